package problems

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// readMistakes reads the wrong languages that the instructor foresaw.
func (d *draft) readMistakes() {
	l := d.loader
	p := d.problem
	d.givenMistakes = map[int]string{}
	for i, t := range mistakeKey.in(d.settings) {
		at := d.at.mistake(i)
		s := l.readKeys(at, t, nil, mistakeKeys())
		mistake := grader.Mistake{Message: strings.TrimSpace(messageKey.in(s))}
		points := pointsKey.in(s)
		if s.has(pointsKey) {
			mistake.Points = &points
		}
		if points > p.Points {
			l.fault(at, pointsKey.name, "that is more than the problem's %v; lower it", p.Points)
		}
		if !s.has(pointsKey) && !s.has(messageKey) {
			l.fault(at, wholeTable, "it would change nothing; add a message or points")
		}
		l.requireLanguage(at, s)
		sources := d.readSources(at, s)
		d.checkAgreement(at, sources)
		if len(sources) > 0 {
			mistake.Language = languageOf(sources)
		}
		if slices.ContainsFunc(sources, func(src source) bool { return src.namesGiven }) {
			d.givenMistakes[i] = descriptionKey.in(s)
		}
		p.Mistakes = append(p.Mistakes, mistake)
	}
}

// validateMistakes finds the mistakes that could never apply to an answer.
func (d *draft) validateMistakes() {
	p := d.problem
	for i, m := range p.Mistakes {
		at := d.at.mistake(i)
		if d.isRight(m.Language) {
			d.loader.fault(at, wholeTable, "it has the right language, so it is no mistake; correct or remove it")
			continue
		}
		hidesIt := func(earlier grader.Mistake) bool { return sameLanguage(earlier.Language, m.Language) }
		if j := slices.IndexFunc(p.Mistakes[:i], hidesIt); j >= 0 {
			d.loader.fault(at, wholeTable, "it has the same language as mistake %d, which hides it; remove one", j+1)
		}
	}
}

func (d *draft) isRight(l *grader.Language) bool {
	if l != nil && d.problem.Language.Bounds() != nil {
		return d.admits(l.NFA())
	}
	return sameLanguage(l, d.problem.Language)
}

func sameLanguage(a, b *grader.Language) bool {
	return a != nil && b != nil && automata.Compare(a.NFA(), b.NFA(), 1, automata.FullLimit()).Equivalent()
}
