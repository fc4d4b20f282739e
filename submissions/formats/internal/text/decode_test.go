package text_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

func TestWhatIsNotText(t *testing.T) {
	readertest.Expect(t, []readertest.Sample{
		{
			Text: "%PDF-1.7\n",
			Want: "error: a PDF file, which fsagrade cannot read: it needs grading by hand",
		},
		{Text: "\x00\x00\x00\x18ftypheic", Want: "error: a photo"},
		{Text: `{\rtf1\ansi`, Want: "error: a rich text file"},
		{Text: "<?xml version='1.0'?>\n<svg/>", Want: "error: a picture"},
		{Text: "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00", Want: "error: not text"},
		{Text: "start: p\naccept: p\np \xff → p", Want: "error: line 3: a character is damaged"},
		{Alphabet: "a", Text: "start: p\naccept: p\np \xe5 -> p", Want: "error: was read as Windows-1252"},
	})
	if reading, _ := formats.Read([]byte("start: p\naccept: p\np \xe5 -> p"),
		formats.Options{}); len(reading.Notes) != 1 {
		t.Errorf("an assumed code page got the notes %q", reading.Notes)
	}
}

func TestDecodedTextOutlivesItsBuffer(t *testing.T) {
	data := []byte("start: p")
	decoded, _, err := text.Decode(data)
	clear(data)
	if err != nil || decoded != "start: p" {
		t.Errorf("got %q, %v", decoded, err)
	}
}
