// Package htmltext turns what a student typed into the text box of a learning
// management system into plain text.
//
// It reads tags as a stream and builds no tree, so time and memory are in
// proportion to the page, however deeply it nests.
package htmltext

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// Extract returns the text of a page or fragment, and whether it also shows a
// picture or embedded document, which the text lacks.
//
// Blocks become lines, headings start with #, a table's rows become "| a | b |",
// subscripts join their base, and superscripts are written *, ^x or ^{xy}.
func Extract(page string) (text string, hasPicture bool) {
	return new(extractor).run(page)
}

// WithoutTitle is [Extract] without the <h1> that opens the page, if one does.
func WithoutTitle(page string) (text string, hasPicture bool) {
	e := extractor{dropTitle: true}
	return e.run(page)
}

type extractor struct {
	out        flow.Writer
	hasPicture bool
	dropTitle  bool   // an <h1> would be the page's own title
	hiddenBy   string // the element whose content is being dropped
	hiddenOpen int    // how many elements of that name are open
}

func (e *extractor) run(page string) (text string, hasPicture bool) {
	tokens := html.NewTokenizer(strings.NewReader(strings.TrimPrefix(page, "\ufeff")))
	for tokens.Next() != html.ErrorToken { // the only error is the end of the page
		token := tokens.Token()
		switch {
		case e.hiddenOpen > 0:
			e.skip(token)
		case token.Type == html.TextToken:
			e.out.Text(token.Data)
		case token.Type == html.StartTagToken, token.Type == html.SelfClosingTagToken:
			e.start(token)
		case token.Type == html.EndTagToken:
			e.end(token.Data)
		}
	}
	return e.out.Finish(), e.hasPicture
}

// hide drops everything up to the end of the element that tag opens.
func (e *extractor) hide(tag html.Token) {
	if tag.Type == html.StartTagToken {
		e.hiddenBy = tag.Data
		e.hiddenOpen = 1
	}
}

func (e *extractor) skip(token html.Token) {
	switch {
	case token.Data != e.hiddenBy:
	case token.Type == html.StartTagToken:
		e.hiddenOpen++
	case token.Type == html.EndTagToken:
		e.hiddenOpen--
	}
}

func (e *extractor) start(tag html.Token) {
	if tag.Data == "h1" && e.dropTitle && e.out.IsEmpty() {
		e.dropTitle = false
		e.hide(tag)
		return
	}
	switch tag.Data {
	case "title", "script", "style", "template", "noscript": // all of a head that holds text
		e.hide(tag)
	case "del", "s", "strike", "annotation", "annotation-xml": // struck out, or a formula's second copy
		e.hide(tag)
	case "svg", "object", "iframe", "video", "audio", "canvas":
		e.hasPicture = true
		e.hide(tag)
	case "embed":
		e.hasPicture = true
	case "img":
		e.image(tag)
	case "span":
		if hasClass(tag, "hidden-readable") { // Canvas repeats an equation there for screen readers
			e.hide(tag)
		}
	case "br":
		e.out.LineBreak()
	case "sup":
		e.out.StartSuperscript()
	case "pre":
		e.out.EndBlock()
		e.out.Preformatted++
	case "tr", "table":
		e.out.EndRow()
	case "td", "th":
		e.out.StartCell()
	default:
		if isBlock(tag.Data) {
			e.out.EndBlock()
		}
	}
}

func (e *extractor) end(name string) {
	switch name {
	case "h1", "h2", "h3", "h4", "h5", "h6":
		e.out.EndHeading(int(name[1] - '0'))
	case "sup":
		e.out.EndSuperscript()
	case "pre":
		e.out.EndBlock()
		e.out.Preformatted = max(0, e.out.Preformatted-1)
	case "tr", "table":
		e.out.EndRow()
	default:
		if isBlock(name) {
			e.out.EndBlock()
		}
	}
}

func (e *extractor) image(tag html.Token) {
	latex := attribute(tag, "data-equation-content")
	if latex == "" || !hasClass(tag, "equation_image") {
		e.hasPicture = true
		return
	}
	e.out.Text(latex)
}

func isBlock(name string) bool {
	switch name {
	case "p", "div", "li", "ul", "ol", "dl", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "blockquote",
		"caption", "section", "article", "header", "footer", "figure", "figcaption", "address", "center":
		return true
	}
	return false
}

func attribute(tag html.Token, name string) string {
	for _, a := range tag.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func hasClass(tag html.Token, class string) bool {
	return slices.Contains(strings.Fields(attribute(tag, "class")), class)
}
