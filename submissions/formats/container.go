package formats

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file gets the text out of its container before any reader sees it.

// containerText returns the decoded text of any file. Web pages and office
// documents are unwrapped; LaTeX and Markdown are left as they were typed.
func containerText(data []byte) (document.Text, error) {
	if err := document.Check(data); err != nil && !document.IsPage(data) {
		return document.Text{}, err
	}
	source, assumed, err := text.DecodeMarkup(data)
	if err != nil {
		return document.Text{}, publicError(err)
	}
	doc := document.FromSource(source)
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
	switch {
	case strings.TrimSpace(doc.Source) == "":
		err = ErrEmpty
	case text.IsEmpty(doc.Source) && !wanted.mayStartWithHash:
		err = ErrStub
	default:
		err = publicError(read(doc.Source))
	}
	if err != nil {
		return nil, refusal(doc, err)
	}
	if doc.AssumedEncoding {
		notes = append(notes, "The "+assumedEncoding+".")
	}
	if doc.HasPicture {
		notes = append(notes, "The answer was read from the document's text. Its picture was not looked at.")
	}
	return notes, nil
}

// refusal says why the text of doc is not an answer, and who must deal with that.
func refusal(doc document.Text, cause error) error {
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
