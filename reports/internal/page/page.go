// Package page writes the student's and the instructor's web pages, and serves
// a student's page while they work. A page is one file, and its policy lets it
// run only its own scripts, and load only the pictures and PDFs of the queue.
package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"html/template"
	"slices"
	"sync"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/prompt"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

var (
	//go:embed templates/*.html
	templateFiles embed.FS
	//go:embed templates/page.css
	style string
	//go:embed templates/page.js
	script string
	//go:embed templates/queue.css
	queueStyle string
	//go:embed templates/queue.js
	queueScript string
)

var templates = sync.OnceValue(func() *template.Template {
	return parseTemplates(style, "img-src data:; connect-src 'self'; script-src "+ScriptHash(script))
})

// Browsers differ on whether 'self' covers the files beside a page on a disk.
var classTemplates = sync.OnceValue(func() *template.Template {
	const copies = "img-src data: 'self' file:; frame-src 'self' file:; "
	return parseTemplates(style+queueStyle, copies+"script-src "+ScriptHash(script)+" "+ScriptHash(queueScript))
})

// ScriptHash returns the source by which a policy allows one inline script.
func ScriptHash(script string) string {
	sum := sha256.Sum256([]byte(script))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// parseTemplates returns the templates with a style sheet, and a policy that forbids all but what is allowed.
func parseTemplates(style, allowed string) *template.Template {
	policy := "default-src 'none'; style-src 'unsafe-inline'; " + allowed
	return template.Must(template.New("").Funcs(template.FuncMap{
		"style":       func() template.CSS { return template.CSS(style) },
		"script":      func() template.JS { return template.JS(script) },
		"queueScript": func() template.JS { return template.JS(queueScript) },
		"queueData":   queueData,
		"policy":      func() string { return policy },
		"visible":     visible,
		"outOf":       display.OutOf,
		"plural":      display.Plural,
		"prompt":      prompt.HTML,
		"sign":        sign,
		"stepper":     newStepper,
	}).ParseFS(templateFiles, "templates/*.html"))
}

// queueData returns the queue as JSON in which no markup or hidden character stands as itself.
func queueData(q *queue) (template.JS, error) {
	data, err := json.Marshal(q)
	return template.JS(display.InertJSON(data)), err
}

func visible(text string) string { return display.Visible(display.Clip(text, display.LineChars)) }

func sign(status grader.Status) string {
	mark, _ := results.Sign(status)
	return mark
}

// A figure is a machine on a page: a picture, or for a large one its table.
type figure struct {
	SVG    template.HTML
	Header []string
	Rows   [][]string
	Hinted []int // the states that the feedback names
}

// IsHinted reports whether a hint names state q.
func (f *figure) IsHinted(q int) bool { return slices.Contains(f.Hinted, q) }

// newFigure returns nil for no machine, and for one too large even for a table.
func newFigure(m *automata.Machine, hinted ...int) *figure {
	if m == nil || m.Size() > machine.ShownSize {
		return nil
	}
	if svg, ok := machine.InlineSVG(m, hinted...); ok {
		return &figure{SVG: template.HTML(svg), Hinted: hinted}
	}
	table := machine.TransitionTable(m)
	return &figure{Header: table[0], Rows: table[1:], Hinted: hinted}
}
