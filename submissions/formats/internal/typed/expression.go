package typed

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// expressionName matches what people write before an expression, as in "R =".
var expressionName = lazy.Regexp(`(?i)^\s*(regex|regular expression|expression|answer|[lre])\s*([:=])`)

// ReadExpression reads one line of text, or a JFLAP expression file.
func ReadExpression(source string, p *grader.Problem, a *grader.Answer) (err error) {
	const notExpression = "this is a machine, but the problem asks for a regular expression; " +
		"hand in the expression as one line of text"
	if text.IsXML(source) && p.Alphabet.Lookup("<") == nil {
		expression, found, err := jflap.ReadExpression(source)
		if err != nil {
			return err
		}
		if !found {
			return text.ErrorAt(0, notExpression)
		}
		a.Text = text.Excerpt(expression)
		a.Expression, err = regex.Compile(strings.Clone(expression), p.Alphabet, regex.JFLAP)
		return err
	}
	if editors.IsJSON(source) || dot.Detect(source) || tex.Detect(source) || HasDirective(source) {
		return text.ErrorAt(0, notExpression)
	}
	var found text.Line
	for l := range text.ContentLines(source) {
		if found.Number > 0 {
			return text.ErrorAt(l.Number,
				"a second line follows the expression; write it on one line, and start any other with #")
		}
		found = l
	}
	if match := expressionName().FindStringSubmatch(found.Text); match != nil && p.Alphabet.Lookup(match[2]) == nil {
		found.Text = strings.Repeat(" ", len(match[0])) + found.Text[len(match[0]):] // so that columns hold
	}
	a.Text = text.Excerpt(found.Text)
	a.Expression, err = regex.Compile(strings.Clone(found.Text), p.Alphabet, p.Plus)
	if err != nil {
		return text.ErrorAt(found.Number, "%v", err)
	}
	return nil
}
