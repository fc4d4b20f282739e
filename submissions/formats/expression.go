package formats

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// expressionName matches what people write before an expression, as in "R =".
var expressionName = lazy.Regexp(`(?i)^\s*(regex|regular expression|expression|answer|[lre])\s*([:=])`)

// readExpression reads one line of text, or a JFLAP expression file.
func readExpression(text string, p *grader.Problem, a *grader.Answer) (err error) {
	const notExpression = "this is a machine, but the problem asks for a regular expression; hand in the expression as one line of text"
	if isXML(text) && p.Alphabet.Lookup("<") == nil {
		f, err := parseJFLAP(text)
		switch {
		case err != nil:
			return err
		case f.root != "structure":
			return ErrUnknown
		case otherKind(f.kind) != otherKind("re"):
			return errorAt(0, notExpression)
		}
		a.Text = excerpt(f.expression)
		a.Expression, err = regex.Compile(f.expression, p.Alphabet, regex.JFLAP)
		return err
	}
	if isJSON(text) || isDOT(text) || isTeX(text) || hasDirective(text) {
		return errorAt(0, notExpression)
	}
	var found line
	for l := range contentLines(text) {
		if found.number > 0 {
			return errorAt(l.number, "a second line follows the expression; write it on one line, and start any other with #")
		}
		found = l
	}
	if match := expressionName().FindStringSubmatch(found.text); match != nil && p.Alphabet.Lookup(match[2]) == nil {
		found.text = strings.Repeat(" ", len(match[0])) + found.text[len(match[0]):] // so that columns hold
	}
	a.Text = excerpt(found.text)
	if a.Expression, err = regex.Compile(found.text, p.Alphabet, p.Plus); err != nil {
		return errorAt(found.number, "%v", err)
	}
	return nil
}
