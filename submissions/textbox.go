package submissions

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/htmltext"
)

// A textBox gets what a student typed out of the page that a platform saved it
// in. The name of such a page says nothing about what it answers.
type textBox func(page string) (text string, hasPicture bool)

var errPictureInBox = fmt.Errorf("the text box has a picture in it: %w", formats.ErrByHand)

// typed returns the text in a page. If there is a picture too, the error says
// so, and the text may still be a whole answer.
func (box textBox) typed(page []byte) ([]byte, error) {
	decoded, err := formats.Decode(append([]byte(notMarkup), page...))
	if err != nil {
		return nil, err
	}
	text, hasPicture := box(strings.TrimPrefix(decoded, notMarkup))
	if hasPicture {
		return []byte(text), errPictureInBox
	}
	return []byte(text), nil
}

// notMarkup keeps Decode from refusing a page as a document.
const notMarkup = "text box\n"

// receiptBox reads the field of a Blackboard receipt that holds the text box.
// In a translated receipt, that is the lines with HTML in them.
func receiptBox(receipt string) (text string, hasPicture bool) {
	_, field, found := strings.Cut(receipt, "\nSubmission Field:")
	if !found {
		for line := range strings.Lines(receipt) {
			if strings.HasPrefix(line, "<") {
				field += line
			}
		}
		return htmltext.Extract(field)
	}
	field, _, _ = strings.Cut(field, "\nComments:")
	field = strings.TrimSpace(field)
	switch {
	case strings.HasPrefix(field, "There is no student submission text"):
		return "", false
	case strings.HasPrefix(field, "<"):
		return htmltext.Extract(field)
	}
	return field, false
}
