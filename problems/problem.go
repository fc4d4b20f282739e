package problems

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// buildProblem goes as far as the faults allow, so that one run finds them all.
func (l *loader) buildProblem(b *built) *grader.Problem {
	at, s := b.at, &b.settings
	p := &grader.Problem{
		ID: s.id, Prompt: strings.TrimSpace(s.prompt), Type: s.kind, Points: 1,
		Minimal:      s.minimal && s.kind == grader.DFA,
		AllowPartial: s.allowPartial, ForbidEpsilon: s.set["allow_epsilon"] && !s.allowEpsilon,
		AllowMultipleStarts: s.allowMultipleStarts,
		PartialCredit:       s.partial, Penalties: s.penalties, Feedback: s.feedback,
		Files: s.files, StrictLabels: s.strictLabels, Plus: s.plus,
	}
	if s.kind == grader.DFA || s.kind == grader.NFA {
		p.MaxStates = s.maxStates
	}
	if s.set["points"] {
		p.Points = s.points
	}
	if !s.set["type"] {
		l.fault(at, "type", "it is missing; add one of %s", listChoices(typeChoices))
	}
	l.checkApplicable(at, s)
	if p.Alphabet = l.buildAlphabet(at, s); p.Alphabet == nil {
		return p
	}
	p.Accepts = l.words(at, "accepts", s.accepts, p.Alphabet)
	p.Rejects = l.words(at, "rejects", s.rejects, p.Alphabet)
	l.readExercise(at, s, p)
	if s.set["sealed"] {
		l.readSeal(at, s, p)
		return p
	}
	if b.sources = l.sources(at, s, p.Alphabet, p.Given); len(b.sources) > 0 {
		p.Language = languageOf(b.sources)
		l.checkExamples(at, p, b.sources[0].key)
	}
	if slices.Contains(languageTypes, s.kind) {
		l.readMistakes(at, s, p)
	}
	return p
}

// The types whose answer has a language, and those that show a machine.
var (
	languageTypes = []grader.Type{grader.DFA, grader.NFA, grader.Regex, grader.Subset}
	givenTypes    = []grader.Type{grader.Subset, grader.Table, grader.Trace}
)

func (l *loader) readMistakes(at place, s *settings, p *grader.Problem) {
	for i, t := range s.mistakes {
		m := settings{id: s.id, plus: s.plus}
		at := at.mistake(i)
		l.readKeys(at, t, &m, mistakeKeys)
		mistake := grader.Mistake{Message: strings.TrimSpace(m.message)}
		if m.set["points"] {
			mistake.Points = &m.points
		}
		if m.points > p.Points {
			l.fault(at, "points", "that is more than the problem's %v; lower it", p.Points)
		}
		if !m.set["points"] && !m.set["message"] {
			l.fault(at, "", "it would change nothing; add a message or points")
		}
		if sources := l.sources(at, &m, p.Alphabet, nil); len(sources) > 0 {
			mistake.Language = languageOf(sources)
		}
		p.Mistakes = append(p.Mistakes, mistake)
	}
}

// checkApplicable refuses a rule that the problem's type would ignore. A
// default from the top of the file just passes such a problem by.
func (l *loader) checkApplicable(at place, s *settings) {
	for _, rule := range []struct {
		key    string
		active bool
		types  []grader.Type
	}{
		{"max_states", true, []grader.Type{grader.DFA, grader.NFA}},
		{"given", true, givenTypes},
		{"mistake", true, languageTypes},
		{"words", true, []grader.Type{grader.Trace}},
		{"from", true, []grader.Type{grader.Trace}},
		{"words_in", true, []grader.Type{grader.Words}},
		{"words_out", true, []grader.Type{grader.Words}},
		{"minimal", s.minimal, []grader.Type{grader.DFA}},
		{"allow_epsilon", s.allowEpsilon, []grader.Type{grader.NFA}},
		{"allow_multiple_starts", s.allowMultipleStarts, []grader.Type{grader.NFA}},
	} {
		if s.kind != "" && s.own[rule.key] && rule.active && !slices.Contains(rule.types, s.kind) {
			l.fault(at, rule.key, "it does not apply to the type %q; remove it, or use the type %q", s.kind, rule.types[0])
		}
	}
}

func (l *loader) buildAlphabet(at place, s *settings) *automata.Alphabet {
	if s.failed["alphabet"] {
		return nil
	}
	if len(s.alphabet) == 0 {
		l.fault(at, "alphabet", `it is missing; list the symbols, as in alphabet = ["0", "1"]`)
		return nil
	}
	for _, name := range s.alphabet {
		switch {
		case name == "ε" || name == "ϵ":
			l.fault(at, "alphabet", "%s is the empty word and not a symbol; remove it", name)
			return nil
		case utf8.RuneCountInString(name) > 1 && strings.ContainsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || r == ',' }):
			l.fault(at, "alphabet", `the symbol %q has a blank or comma in it; give each symbol its own quotes, as in ["0", "1"]`, name)
			return nil
		}
	}
	alphabet, err := automata.NewAlphabet(s.alphabet...)
	if err != nil {
		l.fault(at, "alphabet", "%v", err)
	}
	return alphabet
}

func (l *loader) words(at place, key string, texts []string, alphabet *automata.Alphabet) []automata.Word {
	var words []automata.Word
	for _, text := range texts {
		if w, err := alphabet.Parse(text); err != nil {
			l.fault(at, key, "in the word %q, %v; correct the word or the alphabet", text, err)
		} else {
			words = append(words, w)
		}
	}
	return words
}

func (l *loader) checkExamples(at place, p *grader.Problem, source string) {
	for _, w := range p.Accepts {
		if in, known := p.Language.Contains(w); known && !in {
			l.fault(at, "accepts", "%s is listed, but %s rejects it; correct one of them", p.Alphabet.Show(w), source)
		}
	}
	for _, w := range p.Rejects {
		if in, _ := p.Language.Contains(w); in {
			l.fault(at, "rejects", "%s is listed, but %s accepts it; correct one of them", p.Alphabet.Show(w), source)
		}
	}
}
