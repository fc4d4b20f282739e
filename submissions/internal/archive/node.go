package archive

import (
	"bytes"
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

// Stem returns a name without its archive extension: s01.tar.gz gives
// s01. What renaming added stays, so hw.tar-1.gz gives hw-1, as hw-1.zip does.
// The name of anything but an archive is returned whole.
func Stem(name string) string {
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

// entryOf returns an ordinary file with that content.
func entryOf(content []byte) *archiveEntry {
	return &archiveEntry{
		size: int64(len(content)),
		open: func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(content)), nil },
	}
}

// A node is a file or folder in a zip or a tar. Nothing is unpacked to disk.
type node struct {
	name     string
	entry    *archiveEntry // nil for a folder
	err      error
	children []*node
	folders  map[string]*node
}

// AsFolder returns the root of an archive as a folder in the place of f.
func (n *node) asFolder(f File) File {
	f.kind = fs.ModeDir
	f.node = n
	f.Disk = ""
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
func (n *node) add(name string, entry *archiveEntry) {
	parts := pathParts(name)
	if len(parts) == 0 {
		return
	}
	folders := parts[:len(parts)-1]
	leaf := &node{name: parts[len(parts)-1], entry: entry, err: entry.err}
	at := slices.Index(parts, "..")
	switch {
	case at >= 0: // keep it in the folder before "..", so that it cannot land in another student's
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
func (n *node) makeFolders(parts []string) *node {
	for _, part := range parts {
		if n.folders[part] == nil {
			if n.folders == nil {
				n.folders = map[string]*node{}
			}
			n.folders[part] = &node{name: part}
			n.children = append(n.children, n.folders[part])
		}
		n = n.folders[part]
	}
	return n
}

func (n *node) list(folder File) []File {
	var files []File
	for _, child := range n.children {
		f := File{Path: folder.childPath(child.name), Name: child.name, kind: fs.ModeDir, node: child, Err: child.err}
		if child.entry != nil {
			f.kind = child.entry.kind &^ fs.ModeDir
		}
		files = append(files, f)
	}
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	return files
}

func (n *node) open() (io.ReadCloser, error) {
	source, err := n.entry.open()
	return source, ZipError(err)
}
