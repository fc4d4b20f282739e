package page

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// This file lends parts of the reports to the workbench, so that the two look alike.

// Style returns the style sheet that all pages share.
func Style() string { return style }

// GivenHTML returns the machines that p shows, with their captions.
func GivenHTML(p *grader.Problem) (string, error) {
	var b strings.Builder
	err := templates().ExecuteTemplate(&b, "given", givenFigures(p))
	return b.String(), err
}
