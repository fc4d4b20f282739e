package document

import (
	"errors"
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	for head, kind := range map[string]string{
		"%PDF-1.7\n":                    "a PDF file",
		"\x89PNG\r\n":                   "a photo",
		"\x00\x00\x00\x18ftypheic":      "a photo",
		`{\rtf1\ansi`:                   "a Word file",
		"PK\x03\x04 word/document.xml":  "a Word file",
		"PK\x03\x04 opendocument":       "an office document",
		"Rar!\x1a":                      "a RAR archive",
		"\x1f\x8b":                      "an archive",
		"<?xml version='1.0'?>\n<svg/>": "a picture",
		"<!DOCTYPE html><HTML>":         "a web page",
	} {
		err := Check([]byte(head))
		if !errors.Is(err, ErrByHand) || !strings.Contains(err.Error(), kind) {
			t.Errorf("%q: got %v, want %s", head, err, kind)
		}
	}
	for _, head := range []string{"", "<", "<structure>", "BM a -> q", "RIFF a -> q", "PK\x03\x04 q1.jff"} {
		if err := Check([]byte(head)); err != nil {
			t.Errorf("%q: got %v", head, err)
		}
	}
}
