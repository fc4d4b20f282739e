package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Validation is what a close look at a spec found.
type Validation struct {
	*grader.Assignment // without the problems whose language could not be read

	Languages []automata.Summary // beside Problems
	Faults    []string           // each as in [SpecError]
	Warnings  []string
}

// Validate reads the spec at path as [Load] does, and also looks for what
// would not stop grading but is surely not meant. It fails only if the file
// cannot be opened.
func Validate(path string) (*Validation, error) {
	l, err := load(path)
	if err != nil {
		return nil, err
	}
	v := &Validation{Assignment: &grader.Assignment{Title: l.Title, Ignore: l.Ignore}}
	if warning := EncodingWarning(l.path); warning != "" {
		v.Warnings = append(v.Warnings, warning)
	}
	v.Warnings = append(v.Warnings, l.idWarnings()...)
	for i, p := range l.Problems {
		b := &l.built[i]
		if p.Type == grader.Regex && !b.set["plus"] && !b.set["sealed"] {
			l.fault(b.at, "plus", `students will write +, so say what it means: plus = "union" or plus = "repeat"`)
		}
		if p.Language == nil {
			continue
		}
		if p.Language.NFA() == nil { // sealed
			v.Problems, v.Languages = append(v.Problems, p), append(v.Languages, automata.Summary{})
			continue
		}
		summary := p.Language.NFA().Summarize(automata.FullLimit())
		v.Problems, v.Languages = append(v.Problems, p), append(v.Languages, summary)
		if warning := l.checkMaxStates(b, p); warning != "" {
			v.Warnings = append(v.Warnings, warning)
		}
		l.checkMistakes(b.at, p)
		l.checkEnoughWords(b.at, p)
	}
	v.Faults = l.faults
	return v, nil
}

// checkMaxStates is exact for a DFA. The smallest NFA is too hard to find, so
// there it can only warn.
func (l *loader) checkMaxStates(b *built, p *grader.Problem) (warning string) {
	if p.MaxStates == 0 {
		return ""
	}
	needed := 0
	if d, err := p.Language.NFA().Minimal(automata.FullLimit()); err == nil {
		if needed = d.Len(); needed > 1 && (p.AllowPartial || p.Type == grader.NFA) && slices.Contains(d.NFA().Live(), false) {
			needed--
		}
	}
	meets := func(src source) bool {
		return src.machine != nil && grader.Grade(p, grader.Answer{Machine: src.machine}).Status == grader.Correct
	}
	switch {
	case 0 < needed && needed <= p.MaxStates, slices.ContainsFunc(b.sources, meets):
	case p.Type == grader.DFA && needed > 0:
		l.fault(b.at, "max_states", "no DFA for this language has fewer than %d states; raise the limit", needed)
	default:
		return l.describe(b.at, "max_states", "nothing here shows that %d states are enough; add a reference or an automaton that keeps to the rules", p.MaxStates)
	}
	return ""
}

func (l *loader) checkMistakes(at place, p *grader.Problem) {
	same := func(a, b *grader.Language) bool {
		return a != nil && b != nil && automata.Compare(a.NFA(), b.NFA(), 1, automata.FullLimit()).Equivalent()
	}
	for i, m := range p.Mistakes {
		if same(m.Language, p.Language) {
			l.fault(at.mistake(i), "", "it has the right language, so it is no mistake; correct or remove it")
		} else if j := slices.IndexFunc(p.Mistakes[:i], func(earlier grader.Mistake) bool { return same(earlier.Language, m.Language) }); j >= 0 {
			l.fault(at.mistake(i), "", "it has the same language as mistake %d, which hides it; remove one", j+1)
		}
	}
}

func (l *loader) checkEnoughWords(at place, p *grader.Problem) {
	check := func(key string, wanted int, in bool, examples []automata.Word) {
		if wanted == 0 {
			return
		}
		words, complete := p.Language.NFA().Least(in, min(wanted+len(examples), 255), automata.FullLimit())
		found := len(words)
		words = slices.DeleteFunc(words, func(w automata.Word) bool {
			return slices.ContainsFunc(examples, func(example automata.Word) bool { return slices.Equal(example, w) })
		})
		if complete && found < 255 && len(words) < wanted {
			l.fault(at, key, "there are only %d such words besides the examples; ask for fewer", len(words))
		}
	}
	check("words_in", p.WordsIn, true, p.Accepts)
	check("words_out", p.WordsOut, false, p.Rejects)
}
