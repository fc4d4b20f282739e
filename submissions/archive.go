package submissions

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// archiveStem returns a name without its archive extension: s01.tar.gz gives
// s01. What renaming added stays, so hw.tar-1.gz gives hw-1, as hw-1.zip does.
// The name of anything but an archive is returned whole.
func archiveStem(name string) string {
	extension := path.Ext(name)
	rest := strings.TrimSuffix(name, extension)
	switch strings.ToLower(extension) {
	case ".zip", ".tar", ".tgz", ".tbz2":
		return rest
	case ".gz", ".bz2":
		const tar = ".tar"
		inner := path.Ext(rest)
		if len(inner) < len(tar) || !strings.EqualFold(inner[:len(tar)], tar) {
			return name
		}
		added := inner[len(tar):]
		if first, _ := utf8.DecodeRuneInString(added); !unicode.IsLetter(first) {
			return strings.TrimSuffix(rest, inner) + added
		}
	}
	return name
}

// An archiveEntry is what a zip or a tar says of one of its members.
type archiveEntry struct {
	kind fs.FileMode // only the type bits
	size int64       // as claimed
	open func() (io.ReadCloser, error)
	err  error // why it must not be read
}

// A zipNode is a file or folder in a zip or a tar. Nothing is unpacked to disk.
type zipNode struct {
	name     string
	entry    *archiveEntry // nil for a folder
	err      error
	children []*zipNode
	folders  map[string]*zipNode
}

// asFolder returns the root of an archive as a folder in the place of f.
func (n *zipNode) asFolder(f file) file {
	f.kind = fs.ModeDir
	f.zip = n
	f.disk = ""
	return f
}

// pathParts splits the name of an entry, whatever system wrote it.
func pathParts(name string) []string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // a code page decodes every byte
	}
	name = norm.NFC.String(strings.ReplaceAll(name, `\`, "/"))
	return slices.DeleteFunc(strings.Split(name, "/"), func(part string) bool { return part == "" || part == "." })
}

var errLeavesArchive = errors.New(`its name in the archive has "..", so it was not read; make the archive again`)

// add puts an entry below n, with the folders that lead to it.
func (n *zipNode) add(name string, entry *archiveEntry) {
	parts := pathParts(name)
	if len(parts) == 0 {
		return
	}
	folders := parts[:len(parts)-1]
	leaf := &zipNode{name: parts[len(parts)-1], entry: entry, err: entry.err}
	switch at := slices.Index(parts, ".."); {
	case at >= 0: // it stays where its name began, and so cannot pose as another student's
		folders = parts[:min(at, maxFolderDepth)]
		leaf.name = "(outside) " + leaf.name
		leaf.err = errLeavesArchive
	case len(parts) > maxFolderDepth:
		folders = parts[:maxFolderDepth-1]
		leaf.err = errTooDeep
	case entry.kind.IsDir():
		n.makeFolders(parts)
		return
	}
	parent := n.makeFolders(folders)
	parent.children = append(parent.children, leaf)
}

// makeFolders returns the folder at a path below n, and adds it if need be.
func (n *zipNode) makeFolders(parts []string) *zipNode {
	for _, part := range parts {
		if n.folders[part] == nil {
			if n.folders == nil {
				n.folders = map[string]*zipNode{}
			}
			n.folders[part] = &zipNode{name: part}
			n.children = append(n.children, n.folders[part])
		}
		n = n.folders[part]
	}
	return n
}

func (n *zipNode) list(folder file) []file {
	var files []file
	for _, child := range n.children {
		f := file{path: folder.childPath(child.name), name: child.name, kind: fs.ModeDir, zip: child, err: child.err}
		if child.entry != nil {
			f.kind = child.entry.kind &^ fs.ModeDir
		}
		files = append(files, f)
	}
	slices.SortStableFunc(files, func(a, b file) int { return strings.Compare(a.name, b.name) })
	return files
}

func (n *zipNode) open() (io.ReadCloser, error) {
	source, err := n.entry.open()
	return source, zipError(err)
}
