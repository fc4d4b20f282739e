package archive

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A TextBox gets what a student typed out of the page that a platform saved it
// in. The name of such a page says nothing about what it answers.
type TextBox func(page string) (text string, hasPicture bool)

// ErrPictureInBox comes with the text of a box that holds a picture too.
var ErrPictureInBox = fmt.Errorf("the text box has a picture in it: %w", formats.ErrByHand)

// typed returns the text in a page. If there is a picture too, the error says
// so, and the text may still be a whole answer.
func (box TextBox) typed(page []byte) ([]byte, error) {
	decoded, err := formats.Decode(append([]byte(notMarkup), page...))
	if err != nil {
		return nil, err
	}
	text, hasPicture := box(strings.TrimPrefix(decoded, notMarkup))
	if hasPicture {
		return []byte(text), ErrPictureInBox
	}
	return []byte(text), nil
}

// notMarkup keeps Decode from refusing a page as a document.
const notMarkup = "text box\n"
