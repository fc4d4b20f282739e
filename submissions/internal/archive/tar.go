package archive

import (
	"archive/tar"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

var (
	errDamagedTar  = fmt.Errorf("the archive is damaged, or is not a tar archive: %w", formats.ErrByHand)
	errTarTooLarge = fmt.Errorf("the archive unpacks to more than the limit of %d MiB: %w",
		maxZipBytes>>20, formats.ErrByHand)
)

const (
	gzipMagic  = "\x1f\x8b"
	bzip2Magic = "BZh"
)

// isTar reports whether data is a tar, or is compressed as one may be.
func isTar(data []byte) bool {
	return bytes.HasPrefix(data, []byte(gzipMagic)) || bytes.HasPrefix(data, []byte(bzip2Magic)) || isPlainTar(data)
}

func isPlainTar(data []byte) bool {
	_, err := tar.NewReader(bytes.NewReader(data)).Next()
	return err == nil || err == tar.ErrInsecurePath
}

func decompressed(data []byte) (io.Reader, error) {
	source := bytes.NewReader(data)
	switch {
	case isPlainTar(data):
		return source, nil
	case bytes.HasPrefix(data, []byte(gzipMagic)):
		return gzip.NewReader(source)
	}
	return bzip2.NewReader(source), nil
}

// openTar returns the archive as a folder in the place of f. A tar has no
// directory, so all of it is unpacked into memory, and counted as read by r.
func openTar(f File, data []byte, r *Reader) (File, error) {
	source, err := decompressed(data)
	if err != nil {
		return f, errDamagedTar
	}
	stream := &meteredReader{source: source, reader: r}
	root, err := readTar(stream)
	r.total += max(0, stream.count-len(data)) // r has counted data itself
	switch {
	case stream.count > maxZipBytes:
		return f, errTarTooLarge
	case err != nil:
		return f, errDamagedTar
	}
	return root.asFolder(f), nil
}

// A meteredReader fails after maxZipBytes. As a header takes 512 bytes, that
// also keeps a tar below maxZipEntries.
type meteredReader struct {
	source io.Reader
	reader *Reader
	count  int
}

func (m *meteredReader) Read(p []byte) (int, error) {
	if m.count > maxZipBytes {
		return 0, errTarTooLarge
	}
	n, err := m.source.Read(p)
	m.count += n
	if m.count > LargeBytes {
		m.reader.waitUntilAlone()
	}
	return n, err
}

func readTar(stream *meteredReader) (*node, error) {
	root := &node{}
	entries := map[string]*archiveEntry{}
	key := func(name string) string { return strings.Join(pathParts(name), "/") }
	archive := tar.NewReader(stream)
	for {
		header, err := archive.Next()
		if err == io.EOF {
			return root, verifyChecksum(stream)
		}
		if err != nil && err != tar.ErrInsecurePath {
			return nil, err
		}
		if header.Typeflag == tar.TypeXGlobalHeader { // git archive writes one
			continue
		}
		entry, err := readTarEntry(archive, header, stream)
		if err != nil {
			return nil, err
		}
		if target := entries[key(header.Linkname)]; header.Typeflag == tar.TypeLink && target != nil {
			*entry = *target
		}
		name := key(header.Name)
		if earlier := entries[name]; earlier != nil && earlier.kind.IsDir() == entry.kind.IsDir() {
			*earlier = *entry // tar updates a file by appending it again
			continue
		}
		entries[name] = entry
		root.add(name, entry)
	}
}

func readTarEntry(archive *tar.Reader, header *tar.Header, stream *meteredReader) (*archiveEntry, error) {
	var kind fs.FileMode
	var content []byte
	switch header.Typeflag {
	case tar.TypeDir:
		kind = fs.ModeDir
	case tar.TypeSymlink, tar.TypeLink:
		kind = fs.ModeSymlink
	case tar.TypeReg, tar.TypeGNUSparse:
		start := stream.count
		if header.Size > int64(maxZipBytes-start) {
			stream.count = maxZipBytes + 1
			return nil, errTarTooLarge
		}
		if header.Size > LargeBytes {
			stream.reader.waitUntilAlone()
		}
		content = make([]byte, header.Size)
		_, err := io.ReadFull(archive, content)
		stream.count = start + len(content) // the holes of a sparse file count too
		if err != nil {
			return nil, err
		}
	default:
		kind = fs.ModeIrregular
	}
	entry := entryOf(content)
	entry.kind = kind
	return entry, nil
}

// verifyChecksum reads to the end of the stream, where its checksum is.
func verifyChecksum(stream io.Reader) error {
	_, err := io.Copy(io.Discard, stream)
	if err == gzip.ErrHeader { // padding after a sound stream
		return nil
	}
	return err
}
