package reports

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"slices"
	"sync"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file holds what the student's and the instructor's pages share. A page
// is one file, and its policy lets it load nothing and run only its own script.

//go:embed pages
var pageFiles embed.FS

var pages = sync.OnceValue(func() *template.Template {
	style, script := embedded(pageFiles, "pages/page.css"), embedded(pageFiles, "pages/page.js")
	sum := sha256.Sum256([]byte(script))
	policy := "default-src 'none'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	return template.Must(template.New("").Funcs(template.FuncMap{
		"style":   func() template.CSS { return template.CSS(style) },
		"script":  func() template.JS { return template.JS(script) },
		"policy":  func() string { return policy },
		"visible": func(text string) string { return visible(clip(text, lineChars)) },
		"number":  number,
		"outOf":   outOf,
		"plural":  plural,
		"sign":    func(status grader.Status) string { mark, _ := sign(status); return mark },
	}).ParseFS(pageFiles, "pages/*.html"))
})

// A figure is a machine on a page: a picture, or for a large one its table.
type figure struct {
	SVG    template.HTML
	Header []string
	Rows   [][]string
}

// newFigure returns nil for no machine, and for one too large even for a table.
func newFigure(m *automata.Machine) *figure {
	if m == nil || m.Size() > shownRows {
		return nil
	}
	if d := picture(m); d != nil {
		return &figure{SVG: template.HTML(svgOf(m, d, ""))}
	}
	table := transitionTable(m)
	return &figure{Header: table[0], Rows: table[1:]}
}

// maxStepped is the longest counterexample that a page can step through.
const maxStepped = 200

// A step is what a page lights up after some symbols of a word.
type step struct {
	States []int    `json:"states"`
	Edges  []string `json:"edges"`
	Says   string   `json:"says"`
}

// A stepper is a counterexample that can be followed on its machine.
type stepper struct {
	Symbols []string
	Steps   string // as JSON
}

// Stepper returns nil if the remark is not about a run that can be followed.
func (rem remark) Stepper() *stepper {
	r := rem.run
	if r == nil || len(r.word) > maxStepped || len(r.machine.States) > shownRows {
		return nil
	}
	var s stepper
	var steps []step
	for i, set := range r.sets {
		now := step{States: append([]int{}, set...), Edges: []string{}, Says: "At the start: " + r.set(0)}
		if i > 0 {
			s.Symbols, now.Says = append(s.Symbols, r.symbol(i-1)), fmt.Sprintf("After %s: %s", r.machine.Alphabet.Show(r.word[:i]), r.set(i))
		}
		if i == len(r.word) {
			now.Says += map[bool]string{true: ". Accepted: ", false: ". Rejected: "}[r.accepted] + r.outcome() + "."
		}
		for _, move := range r.machine.Moves {
			taken := len(move.Read) == 0 && slices.Contains(set, move.From) ||
				len(move.Read) > 0 && i > 0 && move.Read[0] == r.word[i-1] && slices.Contains(r.sets[i-1], move.From)
			if taken {
				now.Edges = append(now.Edges, fmt.Sprintf("%d-%d", move.From, move.To))
			}
		}
		now.Says = visible(clip(now.Says, lineChars))
		steps = append(steps, now)
	}
	text, _ := json.Marshal(steps) // numbers and strings always can be
	s.Steps = string(text)
	return &s
}
