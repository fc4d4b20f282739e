package submissions

import (
	"archive/zip"
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// A zipNode is a file or folder in an archive. Nothing is unpacked to disk: an
// entry is inflated when it is read.
type zipNode struct {
	name     string
	entry    *zip.File // nil for a folder
	err      error
	children []*zipNode
	folders  map[string]*zipNode
}

// entryBytes is the least that an entry takes up in a zip's directory.
const entryBytes = 46

// openZip returns the archive as a folder in the place of f.
func openZip(f file, source io.ReaderAt, size int64) (file, error) {
	// Counting what is read of the directory refuses a huge one before it fills memory.
	counted := &countedReader{source, maxZipEntries * 8 * entryBytes}
	archive, err := zip.NewReader(counted, size)
	if err == errTooManyEntries || archive != nil && len(archive.File) > maxZipEntries {
		return f, errTooManyEntries
	} else if err != nil && err != zip.ErrInsecurePath {
		return f, errDamagedZip
	}
	counted.left = -1
	root := &zipNode{}
	for _, entry := range archive.File {
		root.add(entry)
	}
	f.kind, f.zip, f.disk = fs.ModeDir, root, ""
	return f, nil
}

var (
	errTooManyEntries = fmt.Errorf("the zip has more than %d entries; put only the answers in it", maxZipEntries)
	errDamagedZip     = errors.New("the zip is damaged, or is not a zip; make it or download it again")
)

// A countedReader fails after left bytes, unless that is negative.
type countedReader struct {
	io.ReaderAt
	left int
}

func (r *countedReader) ReadAt(p []byte, offset int64) (int, error) {
	if r.left >= 0 {
		if r.left < len(p) {
			return 0, errTooManyEntries
		}
		r.left -= len(p)
	}
	return r.ReaderAt.ReadAt(p, offset)
}

func (n *zipNode) add(entry *zip.File) {
	name := entry.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // a code page decodes every byte
	}
	name = norm.NFC.String(strings.ReplaceAll(name, `\`, "/"))
	parts := slices.DeleteFunc(strings.Split(name, "/"), func(part string) bool { return part == "" || part == "." })
	if len(parts) == 0 {
		return
	}
	leaf := &zipNode{name: parts[len(parts)-1], entry: entry}
	switch at := slices.Index(parts, ".."); {
	case at >= 0: // it stays where its name began, and so cannot pose as another student's
		leaf.name, parts = "(outside) "+leaf.name, parts[:min(at, maxFolderDepth)+1]
		leaf.err = errors.New(`its name in the zip has "..", so it was not read; make the zip again`)
	case len(parts) > maxFolderDepth:
		parts, leaf.err = parts[:maxFolderDepth], errTooDeep
	case strings.HasSuffix(name, "/"):
		parts, leaf = append(parts, ""), nil
	case entry.Flags&1 != 0:
		leaf.err = errors.New("the zip needs a password; make it again without one")
	}
	for _, part := range parts[:len(parts)-1] {
		if n.folders[part] == nil {
			if n.folders == nil {
				n.folders = map[string]*zipNode{}
			}
			n.folders[part] = &zipNode{name: part}
			n.children = append(n.children, n.folders[part])
		}
		n = n.folders[part]
	}
	if leaf != nil {
		n.children = append(n.children, leaf)
	}
}

func (n *zipNode) list(folder file) []file {
	var files []file
	for _, child := range n.children {
		f := file{path: folder.childPath(child.name), name: child.name, kind: fs.ModeDir, zip: child, err: child.err}
		if child.entry != nil {
			f.kind = child.entry.Mode() & fs.ModeSymlink
		}
		files = append(files, f)
	}
	slices.SortStableFunc(files, func(a, b file) int { return strings.Compare(a.name, b.name) })
	return files
}

func (n *zipNode) open() (io.ReadCloser, error) {
	source, err := n.entry.Open()
	return source, zipError(err)
}

// zipError puts a failure to inflate into plain words.
func zipError(err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case corrupt, err == zip.ErrChecksum, err == zip.ErrFormat, err == io.ErrUnexpectedEOF:
		return errDamagedZip
	case err == zip.ErrAlgorithm:
		return errors.New("the zip uses an unusual kind of compression; make it again with the default")
	}
	return err
}
