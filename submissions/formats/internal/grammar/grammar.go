// Package grammar reads a context-free grammar, typed or saved by JFLAP. Whether
// it is one-sided is for the grader to say.
//
// It first finds the rules as text. Their left sides are the variables, and only
// with those known are the right sides cut up. It takes linear time.
package grammar

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

const (
	// maxBytes bounds a grammar. Nobody writes more by hand.
	maxBytes = 256 << 10
	// maxNameBytes bounds the name of a variable, and so the search for one at each place in a rule.
	maxNameBytes = 48
	// maxRemarks bounds the notes, and the doubts, about one file.
	maxRemarks = 4

	example = `"S -> aS | b"`
)

// ErrMachine refuses a machine where a grammar is wanted.
var ErrMachine = text.ErrorAt(0, "this is a machine, but the problem asks for a grammar; write rules such as "+example)

// A writtenRule is a left side, and all the right sides that follow its arrow.
type writtenRule struct {
	line        int
	left, right string
}

// A reader reads one file.
type reader struct {
	alphabet *automata.Alphabet
	isJFLAP  bool

	rules       []writtenRule
	start       string   // if the file names it
	tupleStarts []string // the parts of a 4-tuple that may be the start, the likeliest first

	variables map[string]string // each spelling of a left side, and the variable that it names

	notes  []string
	unsure []grader.Doubt
}

// Read reads the answer to p.
func Read(source string, p *grader.Problem, a *grader.Answer) error {
	if len(source) > maxBytes {
		return text.ErrorAt(0, "the grammar is larger than %d KB, the limit; make it smaller", maxBytes>>10)
	}
	r := &reader{alphabet: p.Alphabet}
	r.isJFLAP = text.IsXML(source) && strings.Contains(source, "<structure")
	find := r.findInText
	if r.isJFLAP {
		find = r.findInJFLAP
	}
	if err := find(source); err != nil {
		return err
	}
	if len(r.rules) == 0 && text.IsEmpty(source) {
		return text.ErrStub
	}
	if len(r.rules) == 0 {
		return text.ErrorAt(0, "no rule of a grammar was found; write rules such as "+example)
	}
	if err := r.declareVariables(); err != nil {
		return err
	}
	rules, err := r.productions(longestName)
	if err != nil {
		return err
	}
	named := r.namedStart()
	a.Grammar = &grader.Productions{Start: cmp.Or(named, rules[0].Left), Rules: rules}
	a.Notes = r.notes
	for _, d := range r.unsure {
		a.Alternatives = append(a.Alternatives, draft.Unsure(d))
	}
	if named == "" {
		a.Alternatives = append(a.Alternatives, r.otherStart(a.Grammar)...)
	}
	a.Alternatives = append(a.Alternatives, r.otherCut(a.Grammar)...)
	if r.isJFLAP {
		a.Text = listing(a.Grammar)
	}
	return nil
}

func (r *reader) findInJFLAP(source string) error {
	file, err := jflap.ReadGrammar(source)
	if err != nil {
		return err
	}
	if file == nil {
		return text.ErrorAt(0, "this JFLAP file does not hold a grammar; save one from JFLAP's Grammar editor")
	}
	r.start = file.Start
	line := 1
	offset := 0
	for _, p := range file.Productions {
		line += strings.Count(source[offset:max(offset, p.Offset)], "\n")
		offset = max(offset, p.Offset)
		r.rules = append(r.rules, writtenRule{line: line, left: p.Left, right: p.Right})
	}
	return nil
}

// listing writes a grammar out, to be shown in place of its XML.
func listing(g *grader.Productions) string {
	lines := []string{"start: " + g.Start}
	for _, rule := range g.Rules {
		lines = append(lines, rule.Text)
	}
	return text.Excerpt(strings.Join(lines, "\n"))
}

// namedStart returns "" if the file does not say which variable starts.
func (r *reader) namedStart() string {
	if variable, declared := r.variables[nameOf(r.start)]; declared {
		return variable
	}
	if r.start != "" {
		undeclared := text.Clip(nameOf(r.start))
		r.doubt(doubt.StartWithoutRules{Variable: undeclared})
		return undeclared
	}
	for _, part := range r.tupleStarts {
		if variable, declared := r.variables[nameOf(part)]; declared {
			return variable
		}
	}
	return ""
}

// otherStart offers S as the start, if its rules do not come first.
func (r *reader) otherStart(g *grader.Productions) []grader.Alternative {
	other := cmp.Or(r.variables["S"], r.variables["<S>"], r.variables["<start>"], g.Start)
	if other == g.Start {
		return nil
	}
	return []grader.Alternative{{
		Answer:       grader.Answer{Grammar: &grader.Productions{Start: other, Rules: g.Rules}},
		Doubt:        doubt.OtherStartVariable{Taken: g.Start, Other: other},
		OnlyIfHigher: true,
	}}
}

// otherCut offers A1 as the variable A and the symbol 1, if it can be that too.
func (r *reader) otherCut(g *grader.Productions) []grader.Alternative {
	quiet := &reader{alphabet: r.alphabet, isJFLAP: r.isJFLAP, rules: r.rules, variables: r.variables}
	rules, err := quiet.productions(shortestName)
	if err != nil {
		return nil
	}
	for i := range min(len(rules), len(g.Rules)) {
		if !slices.Equal(rules[i].Right, g.Rules[i].Right) {
			return []grader.Alternative{{
				Answer:       grader.Answer{Grammar: &grader.Productions{Start: g.Start, Rules: rules}},
				Doubt:        doubt.VariableMaySplit{Rule: g.Rules[i].Text},
				OnlyIfHigher: true,
			}}
		}
	}
	return nil
}

func (r *reader) isSymbol(sign string) bool { return r.alphabet.Lookup(sign) != nil }

func (r *reader) note(note string) {
	if len(r.notes) < maxRemarks && !slices.Contains(r.notes, note) {
		r.notes = append(r.notes, note)
	}
}

// doubt is raised unless the grammar gets full marks as it was read.
func (r *reader) doubt(d grader.Doubt) {
	if len(r.unsure) < maxRemarks && !slices.Contains(r.unsure, d) {
		r.unsure = append(r.unsure, d)
	}
}
