package text_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

func TestWhatIsNotText(t *testing.T) {
	readertest.Expect(t, []readertest.Sample{
		{Alphabet: "", Text: "%PDF-1.7\n", Want: "error: a PDF file, which fsagrade cannot read: it needs grading by hand"},
		{Alphabet: "", Text: "\x00\x00\x00\x18ftypheic", Want: "error: a photo"},
		{Alphabet: "", Text: `{\rtf1\ansi`, Want: "error: a Word file"},
		{Alphabet: "", Text: "<?xml version='1.0'?>\n<svg/>", Want: "error: a picture"},
		{Alphabet: "", Text: "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00", Want: "error: not text"},
		{Alphabet: "", Text: "start: p\naccept: p\np \xff → p", Want: "error: line 3: a character is damaged"},
		{Alphabet: "a", Text: "start: p\naccept: p\np \xe5 -> p", Want: "error: was read as Windows-1252"},
	})
	if reading, _ := formats.Read([]byte("start: p\naccept: p\np \xe5 -> p"), formats.Options{}); len(reading.Notes) != 1 {
		t.Errorf("an assumed code page got the notes %q", reading.Notes)
	}
}
