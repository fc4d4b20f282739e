package machine

import (
	"fmt"
	"io"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// WriteExpression writes a regular expression for the language of m.
func WriteExpression(w io.Writer, m *automata.Machine) error {
	text, err := regex.Of(m)
	if err != nil {
		return fmt.Errorf("%w; convert it to another format", err)
	}
	if display.Visible(text) != text {
		return fmt.Errorf("an expression cannot show every symbol of %s; convert it to another format", m.Alphabet)
	}
	_, err = fmt.Fprintln(w, text)
	return err
}
