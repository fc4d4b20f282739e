package document

import (
	"bytes"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/htmltext"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A Kind is a kind of container. Its value is its name in a refusal.
type Kind string

// The containers that text is taken out of.
const (
	Plain        Kind = ""
	WebPage      Kind = "a web page"
	RichText     Kind = "a rich text file"
	Word         Kind = "a Word file"
	Spreadsheet  Kind = "a spreadsheet"
	OpenDocument Kind = "an office document"
	LaTeX        Kind = "a LaTeX document"
)

// A Text is what a file says. Out of a container, a table's rows are written
// "| a | b |", headings start with #, and raised text follows a ^.
type Text struct {
	Source          string
	Kind            Kind
	HasPicture      bool // the file also shows something that Source lacks
	AssumedEncoding bool // the file is not UTF-8, and was taken as Windows-1252
}

var (
	htmlTags = []string{
		"html", "head", "meta", "body", "div", "p", "h1", "h2", "h3", "h4", "h5", "h6", "pre", "table", "tbody", "thead",
		"tr", "span", "ul", "ol", "li", "br", "b", "i", "u", "strong", "em", "code", "font", "center", "blockquote",
		"section", "article", "style", "title", "img",
	}
	htmlBreak = lazy.Regexp(`(?i)<(br|p|div|tr|li|pre)[\s/>]`)
)

// IsJFLAP recognises the commonest file, which is no container, by how JFLAP 6 and 7 begin it.
func IsJFLAP(data []byte) bool {
	const start = `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP `
	return bytes.HasPrefix(data, []byte(start))
}

// IsPage reports whether data starts as an HTML page or fragment does.
func IsPage(data []byte) bool {
	return slices.Contains(htmlTags, firstTag(data))
}

// FromSource returns the text of a decoded file, without its tags if it is HTML.
func FromSource(source string) Text {
	var head [1024]byte // on the stack, since every file passes through here
	start := source[:copy(head[:], source)]
	// A fragment may start with text. Braces may be those of DOT, whose labels have tags too.
	isFragment := !strings.Contains(strings.TrimSpace(source), "\n") && strings.Contains(start, "<br") &&
		!strings.HasSuffix(strings.TrimSpace(source), "}")
	if !isFragment && !IsPage(head[:len(start)]) {
		return Text{Source: source}
	}
	if !htmlBreak().MatchString(source) { // only its own line ends can part its lines
		source = "<pre>" + source
	}
	plain, hasPicture := htmltext.Extract(source)
	return Text{Source: plain, Kind: WebPage, HasPicture: hasPicture}
}
