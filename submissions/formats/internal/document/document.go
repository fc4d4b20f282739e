// Package document gets the text out of web pages and office documents, in
// linear time, and recognises the files that only a person can look at.
package document

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

// Check returns [ErrByHand], with what the file is, if head is the start
// of a picture or a document that a person must look at.
func Check(head []byte) error {
	if tag := firstTag(head); tag == "mxfile" || tag == "mxgraphmodel" {
		return fmt.Errorf("this is a draw.io picture, which fsagrade does not read (%s): %w", TypeItInstead, ErrByHand)
	}
	if kind := kindOf(head); kind != "" {
		return fmt.Errorf("this is %s, which fsagrade cannot read: %w", kind, ErrByHand)
	}
	return nil
}

// kindOf names a document for a refusal, or returns "" for any other file.
func kindOf(data []byte) string {
	head := string(data[:min(len(data), 16)])
	starts := func(prefixes ...string) bool {
		for _, prefix := range prefixes {
			if strings.HasPrefix(head, prefix) {
				return true
			}
		}
		return false
	}
	has := func(text string) bool { return bytes.Contains(data, []byte(text)) }
	switch {
	case starts("%PDF-"):
		return "a PDF file"
	case starts("\xff\xd8\xff", "\x89PNG", "GIF87a", "GIF89a", "II*\x00", "MM\x00*"),
		starts("RIFF") && strings.Contains(head, "WEBP"),
		starts("BM") && strings.Contains(head, "\x00\x00\x00\x00"),
		starts("\x00\x00\x00") && strings.Contains(head, "ftyp"): // HEIC and AVIF
		return "a photo or picture"
	case starts(`{\rtf`, "\xd0\xcf\x11\xe0"), starts("PK\x03\x04") && has("word/"):
		return "a Word file"
	case starts("PK\x03\x04") && (has("[Content_Types].xml") || has("opendocument") || has("Index/Document")):
		return "an office document"
	case starts("Rar!\x1a"):
		return "a RAR archive"
	case starts("7z\xbc\xaf"):
		return "a 7z archive"
	case starts("\xfd7zXZ", "\x28\xb5\x2f\xfd"):
		return "an xz or Zstandard archive"
		// An archive whose name says that it is a tar has been opened before this point.
	case starts("\x1f\x8b"), starts("BZh") && strings.Contains(head, "1AY&SY"),
		len(data) > 262 && string(data[257:262]) == "ustar":
		return "an archive in the place of a single answer"
	}
	switch firstTag(data) {
	case "svg":
		return "a picture"
	case "html", "head", "meta", "body", "div", "p", "h1", "pre":
		return "a web page"
	}
	return ""
}

// firstTag returns the name of the first element, if data starts with markup.
func firstTag(data []byte) string {
	rest := bytes.TrimLeft(data[:min(len(data), 1024)], "\ufeff \t\r\n")
	if _, afterTag, _ := bytes.Cut(rest, []byte(">")); bytes.HasPrefix(bytes.TrimSpace(afterTag), []byte("::=")) {
		return "" // the first rule of a grammar
	}
	for found := bytes.HasPrefix(rest, []byte("<")); found; {
		_, rest, found = bytes.Cut(rest, []byte("<"))
		if len(rest) > 0 && rest[0] != '?' && rest[0] != '!' {
			return strings.ToLower(string(rest[:max(0, bytes.IndexAny(rest, " \t\r\n/>"))]))
		}
	}
	return ""
}

// TypeItInstead is the cure for a machine in a format that is not read.
const TypeItInstead = `draw the machine in JFLAP, or type lines such as "start: q0", "accept: q1" and "q0 a -> q1"`

// ErrByHand refuses a file that only a person can grade.
var ErrByHand = errors.New("it needs grading by hand")
