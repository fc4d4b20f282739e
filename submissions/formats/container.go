package formats

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/mermaid"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file gets the text out of its container before any reader sees it.

// containerText returns the decoded text of any file. Web pages and office
// documents are unwrapped; LaTeX and Markdown are left as they were typed.
func containerText(data []byte) (document.Text, error) {
	if document.IsJFLAP(data) {
		source, assumed, err := text.DecodeMarkup(data)
		return document.Text{Source: source, AssumedEncoding: assumed}, publicError(err)
	}
	doc, err := document.Open(data)
	if err != nil {
		return document.Text{}, err
	}
	if doc.Kind != document.Plain {
		return normalised(doc)
	}
	if err := document.Check(data); err != nil && !document.IsPage(data) {
		return document.Text{}, err
	}
	source, assumed, err := text.DecodeMarkup(data)
	if err != nil {
		return document.Text{}, publicError(err)
	}
	doc = document.FromSource(source)
	doc.AssumedEncoding = assumed
	return normalised(doc)
}

// normalised gives the text out of a container the plain blanks and line ends of a decoded file.
func normalised(doc document.Text) (document.Text, error) {
	if doc.Kind == document.Plain {
		return doc, nil
	}
	source, _, err := text.DecodeMarkup([]byte(strings.ReplaceAll(doc.Source, "\x00", "")))
	doc.Source = source
	return doc, publicError(err)
}

// A request says which answer is wanted from a file.
type request struct {
	problem   string
	isMachine bool
	// mayStartWithHash says that what looks like a comment may be the answer.
	mayStartWithHash bool
}

const assumedEncoding = "file is not UTF-8 and was read as Windows-1252; " +
	"if a character such as ε came out wrong, save it as UTF-8"

// withText passes the text of a file to read. A document whose text is not an
// answer is left to a person. If the encoding had to be assumed, the note or
// the error says so.
func withText(data []byte, wanted request, read func(source string) error) (notes []string, err error) {
	doc, err := containerText(data)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(doc.Source) == "" {
		return nil, refusal(doc, ErrEmpty)
	}
	doc, err = withoutLaTeX(doc, wanted)
	if err != nil {
		return nil, refusal(doc, publicError(err))
	}
	if text.IsEmpty(doc.Source) && !wanted.mayStartWithHash {
		return nil, refusal(doc, ErrStub)
	}
	notes, err = readAmidProse(doc.Source, read)
	if err != nil {
		return nil, refusal(doc, publicError(err))
	}
	if doc.AssumedEncoding {
		notes = append(notes, "The "+assumedEncoding+".")
	}
	if doc.HasPicture {
		notes = append(notes, "The answer was read from the document's text. Its picture was not looked at.")
	}
	return notes, nil
}

// isMadeByTool reports whether source is in a format that has its own syntax, and so no prose or LaTeX.
func isMadeByTool(source string) bool {
	return text.IsXML(source) || editors.IsJSON(source) || dot.Detect(source) || mermaid.Detect(source)
}

// withoutLaTeX leaves of a LaTeX document the typed answer that is wanted. A picture is left for its reader.
func withoutLaTeX(doc document.Text, wanted request) (document.Text, error) {
	if text.IsXML(doc.Source) || !tex.HasStructure(doc.Source) || isMadeByTool(doc.Source) {
		return doc, nil
	}
	part, err := tex.Typed(doc.Source, wanted.problem, wanted.isMachine)
	doc.Kind = cmp.Or(doc.Kind, part.Kind)
	if err == nil {
		doc.Source = part.Source
		doc.HasPicture = doc.HasPicture || part.HasPicture
	}
	return doc, err
}

// refusal says why the text of doc is not an answer, and who must deal with that.
func refusal(doc document.Text, cause error) error {
	if language := unreadLanguage(doc.Source); language != "" {
		cause = &Error{Message: "this is " + language + ", which fsagrade does not read; " + document.TypeItInstead}
	}
	isBlank := cause == ErrEmpty || cause == ErrStub
	if doc.AssumedEncoding && !isBlank {
		cause = fmt.Errorf("%w (the %s)", cause, assumedEncoding)
	}
	switch {
	case doc.Kind == document.Plain:
		return cause
	case doc.HasPicture:
		return fmt.Errorf("this is %s with a picture in it, and its text is not a whole answer: %w", doc.Kind, ErrByHand)
	case isBlank:
		return fmt.Errorf("this is %s in which fsagrade finds no answer: %w", doc.Kind, ErrByHand)
	}
	return fmt.Errorf("this is %s whose text was not read as an answer (%v): %w", doc.Kind, cause, ErrByHand)
}
