package archive

import (
	"archive/zip"
	"compress/bzip2"
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/deflate64"
)

// entryBytes is the least that an entry takes up in a zip's directory.
const entryBytes = 46

// Numbers from the zip specification that package zip has no names for.
const (
	deflate64Method = 9
	bzip2Method     = 12
	encryptedFlag   = 1
)

// openZip returns the archive as a folder in the place of f. An entry is
// inflated when it is read.
func openZip(f File, source io.ReaderAt, size int64) (File, error) {
	// Counting what is read of the directory refuses a huge one before it fills memory.
	counted := &countedReader{ReaderAt: source, left: maxZipEntries * 8 * entryBytes}
	archive, err := zip.NewReader(counted, size)
	if err == errTooManyEntries || archive != nil && len(archive.File) > maxZipEntries {
		return f, errTooManyEntries
	}
	if err != nil && err != zip.ErrInsecurePath {
		return f, errDamagedZip
	}
	counted.left = unlimited
	archive.RegisterDecompressor(deflate64Method, func(r io.Reader) io.ReadCloser {
		return io.NopCloser(deflate64.NewReader(r))
	})
	archive.RegisterDecompressor(bzip2Method, func(r io.Reader) io.ReadCloser {
		return io.NopCloser(bzip2.NewReader(r))
	})
	root := &node{}
	for _, member := range archive.File {
		root.add(member.Name, zipEntry(member))
	}
	return root.asFolder(f), nil
}

var (
	errTooManyEntries = fmt.Errorf("the zip has more than %d entries; put only the answers in it", maxZipEntries)
	errDamagedZip     = errors.New("the zip is damaged, or is not a zip; make it or download it again")
)

const unlimited = -1

// A countedReader fails after left bytes, unless left is unlimited.
type countedReader struct {
	io.ReaderAt
	left int
}

func (r *countedReader) ReadAt(p []byte, offset int64) (int, error) {
	if r.left != unlimited {
		if r.left < len(p) {
			return 0, errTooManyEntries
		}
		r.left -= len(p)
	}
	return r.ReaderAt.ReadAt(p, offset)
}

func zipEntry(member *zip.File) *archiveEntry {
	entry := &archiveEntry{
		kind: member.Mode() & fs.ModeSymlink,
		size: int64(min(member.UncompressedSize64, math.MaxInt64)),
		open: member.Open,
	}
	if strings.HasSuffix(member.Name, "/") || strings.HasSuffix(member.Name, `\`) {
		entry.kind = fs.ModeDir
	}
	if member.Flags&encryptedFlag != 0 {
		entry.err = errors.New("the zip needs a password; make it again without one")
	}
	return entry
}

// ZipError puts a failure to inflate into plain words.
func ZipError(err error) error {
	_, badDeflate := errors.AsType[flate.CorruptInputError](err)
	_, badBzip2 := errors.AsType[bzip2.StructuralError](err)
	switch {
	case badDeflate, badBzip2, err == deflate64.ErrCorrupt,
		err == zip.ErrChecksum, err == zip.ErrFormat, err == io.ErrUnexpectedEOF:
		return errDamagedZip
	case err == zip.ErrAlgorithm:
		return errors.New("the zip uses an unusual kind of compression; make it again with the default")
	}
	return err
}
