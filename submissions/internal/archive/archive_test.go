package archive

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestArchiveStem(t *testing.T) {
	for name, want := range map[string]string{
		"s01.zip": "s01", "s01.tar.gz": "s01", "s.01.TGZ": "s.01", "s01.tar": "s01", "s01.Tar.bz2": "s01",
		"hw.tar-1.gz": "hw-1", "hw-1.tar.gz": "hw-1", "hw.tar (2).gz": "hw (2)",
		"q1.fa.gz": "q1.fa.gz", "a.target.gz": "a.target.gz", "a.gz": "a.gz", "a.rar": "a.rar", "tar": "tar",
	} {
		if got := Stem(name); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

type tarMember struct {
	name, content, link string
	kind                byte
}

func tarOf(members ...tarMember) string {
	var packed bytes.Buffer
	w := tar.NewWriter(&packed)
	for _, m := range members {
		w.WriteHeader(&tar.Header{Name: m.name, Size: int64(len(m.content)), Linkname: m.link, Typeflag: m.kind})
		w.Write([]byte(m.content))
	}
	w.Close()
	return packed.String()
}

func gzipOf(data string) string {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	w.Write([]byte(data))
	w.Close()
	return packed.String()
}

// rawZipOf returns a zip whose q1.fa holds "a", if packed says so by the method.
func rawZipOf(method uint16, packed string) string {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	entry, _ := w.CreateRaw(&zip.FileHeader{
		Name: "q1.fa", Method: method, CRC32: crc32.ChecksumIEEE([]byte("a")),
		CompressedSize64: uint64(len(packed)), UncompressedSize64: 1,
	})
	entry.Write([]byte(packed))
	w.Close()
	return archive.String()
}

// walkArchive lists each file that a walk finds in an archive, with its content or error.
func walkArchive(name, data string, r *Reader) string {
	found, _, err := r.Collect([]File{FromBytes(name, []byte(data))}, nil)
	if err != nil {
		return err.Error()
	}
	var lines []string
	for _, f := range found {
		content, err := r.Read(f, LargeBytes)
		if err != nil {
			content = []byte(err.Error())
		}
		lines = append(lines, fmt.Sprintf("%s: %s", strings.TrimPrefix(f.Path, name+"/"), content))
	}
	return strings.Join(lines, "\n")
}

func TestArchives(t *testing.T) {
	const bzip2OfA = "BZh91AY&SY\x19\x93\x9bk\x00\x00\x00\x01\x00 \x00 \x00!\x18F\x82\xeeH\xa7\n\x12\x032sm`"
	q1 := tarMember{name: "./q1.fa", content: "a"}
	plain := tarOf(tarMember{name: "./", kind: tar.TypeDir}, q1, tarMember{name: "._q1.fa"})
	packed := gzipOf(plain)
	nested := plain
	for range MaxZipDepth {
		nested = tarOf(tarMember{name: "in.tar", content: nested})
	}
	megabyte := gzipOf(strings.Repeat("\x00", 1<<20))
	bomb := packed + strings.Repeat(megabyte, maxZipBytes>>20)
	for _, c := range []struct{ name, data, want string }{
		{"hw.tar", plain, "q1.fa: a"},
		{"hw.tar-1.gz", packed, "q1.fa: a"},
		{"unpacked.tar.gz", plain, "q1.fa: a"},
		{"tar.zip", packed, "q1.fa: a"},
		{"padded.tgz", packed + strings.Repeat("\x00", 512), "q1.fa: a"},
		{"git.tar", tarOf(tarMember{name: "pax_global_header", kind: tar.TypeXGlobalHeader}, q1), "q1.fa: a"},
		{"updated.tar", tarOf(q1, tarMember{name: "q1.fa", content: "b"}), "q1.fa: b"},
		{"hard.tar", tarOf(q1, tarMember{name: "q2.fa", link: "q1.fa", kind: tar.TypeLink}), "q1.fa: a\nq2.fa: a"},
		{"out.tar", tarOf(tarMember{name: "q1.fa", link: "../q1.fa", kind: tar.TypeLink}), "q1.fa: …link…"},
		{"link.tar", tarOf(tarMember{name: "q1.fa", link: "../q1.fa", kind: tar.TypeSymlink}), "q1.fa: …link…"},
		{"pipe.tar", tarOf(tarMember{name: "q1.fa", kind: tar.TypeFifo}), "q1.fa: …not an ordinary file…"},
		{"up.tar", tarOf(tarMember{name: "../s02/q1.fa"}), `(outside) q1.fa: …has ".."…`},
		{"deep.tar", tarOf(tarMember{name: strings.Repeat("a/", 40) + "q1.fa"}), "…more than 32 deep…"},
		{"nested.tar", nested, "…more than 3 deep…"},
		{"cut.tgz", packed[:len(packed)-4], "cut.tgz: the archive is damaged…by hand"},
		{"text.tar", "a", "text.tar: the archive is damaged…by hand"},
		{"bomb.tgz", bomb, "bomb.tgz: …more than the limit of 64 MiB…"},
		{
			"bombs.tar", tarOf(tarMember{name: "a.tgz", content: bomb}, tarMember{name: "b.tgz", content: bomb},
				tarMember{name: "c.tgz", content: bomb}),
			"a.tgz: …\nb.tgz: …\nc.tgz: …limit of 128 MiB…",
		},
		{"rar.zip", "Rar!\x1a\x07\x00", "rar.zip: this is a RAR archive…by hand"},
		{"deflate64.zip", rawZipOf(deflate64Method, "\x4b\x04\x00"), "q1.fa: a"},
		{"bzip2.zip", rawZipOf(bzip2Method, bzip2OfA), "q1.fa: a"},
		{"bad-deflate64.zip", rawZipOf(deflate64Method, "\x07"), "q1.fa: the zip is damaged…"},
		{"bad-bzip2.zip", rawZipOf(bzip2Method, "not bzip2"), "q1.fa: the zip is damaged…"},
	} {
		r := NewReader()
		got := walkArchive(c.name, c.data, r)
		r.Release()
		if !testfiles.Matches(got, c.want) {
			t.Errorf("%s gives %q, want %q", c.name, got, c.want)
		}
	}
}

func FuzzTar(f *testing.F) {
	plain := tarOf(tarMember{name: "a/q1.fa", content: "a"}, tarMember{name: "b", link: "a/q1.fa", kind: tar.TypeLink})
	f.Add(plain)
	f.Add(gzipOf(plain))
	f.Fuzz(func(t *testing.T, data string) {
		r := NewReader()
		defer r.Release()
		walkArchive("hw.tar", data, r)
		if r.total > MaxInflatedBytes+2*maxZipBytes {
			t.Errorf("%d bytes were read", r.total)
		}
	})
}

// Ordinary files stand in for OneDrive's, and a symbolic link for a junction.
func TestWindowsKind(t *testing.T) {
	dir := testfiles.Files{"folder/q1.fa": "a"}.Write(t, t.TempDir())
	if err := os.Symlink("folder", filepath.Join(dir, "junction")); err != nil {
		t.Skip(err)
	}
	for _, c := range []struct {
		path           string
		reported, want fs.FileMode
	}{
		{path: "folder/q1.fa", reported: fs.ModeIrregular, want: 0},
		{path: "folder", reported: fs.ModeIrregular | fs.ModeDir, want: fs.ModeDir},
		{path: "junction", reported: fs.ModeIrregular, want: fs.ModeSymlink},
		{path: "gone", reported: fs.ModeIrregular, want: fs.ModeIrregular},
		{path: "folder/q1.fa", reported: fs.ModeNamedPipe, want: fs.ModeNamedPipe},
		{path: "folder/q1.fa", reported: fs.ModeSocket, want: fs.ModeSocket},
		{path: "folder/q1.fa", reported: fs.ModeDevice, want: fs.ModeDevice},
	} {
		if got := windowsKind(c.reported, filepath.Join(dir, c.path)); got != c.want {
			t.Errorf("%s, reported as %v, is %v; want %v", c.path, c.reported, got, c.want)
		}
	}
}

func TestInflationIsCounted(t *testing.T) {
	dir := testfiles.Files{"q1.fa": "start: p"}.Write(t, t.TempDir())
	r := NewReader()
	defer r.Release()
	r.total = MaxInflatedBytes - 1
	f := File{Disk: filepath.Join(dir, "q1.fa")}
	_, first := r.Read(f, LargeBytes)
	if _, second := r.Read(f, LargeBytes); first != nil || second != errInflated {
		t.Errorf("got %v, then %v", first, second)
	}
}
