package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// Every hint is proved before it is given: a repair by an equivalence check, a
// misreading by equal minimal DFAs, and a lack of states by the words it names.

func (g *grading) hint(mistake *Mistake) {
	if mistake != nil && mistake.Message != "" {
		g.find(RemarkHint, wording.Quoted(mistake.Message))
	}
	if g.Problem.Feedback != ShowHint || g.Verdict != Different || g.Problem.Language.seal != nil {
		return
	}
	for _, try := range g.exercise.hints {
		if hint := try(g); hint != nil {
			g.find(RemarkHint, hint)
		}
	}
}

// openlyWrong reports whether the language is wrong, and the right one is not sealed.
func (g *grading) openlyWrong() bool { return g.Verdict == Different && g.Problem.Language.seal == nil }

// languageHints returns the hints that need only the language of an answer that
// is called subject. The first is the most specific, and the last the least.
func languageHints(subject string) []func(*grading) wording.Finding {
	return []func(*grading) wording.Finding{misreadingHint(subject)}
}

func repairHint(g *grading) wording.Finding {
	var hint wording.Repair
	for _, e := range g.edits() {
		hint.Edits = append(hint.Edits, wording.Edit{Kind: e.Kind, State: g.Machine.Expand().States[e.State].Name})
	}
	if hint.Edits == nil {
		return nil
	}
	return hint
}

// An arrival is a word, and the state of the reference that it leads to.
type arrival struct {
	word      automata.Word
	reference int
}

// sizeHint gives the argument of Myhill and Nerode for a DFA that is too small.
func sizeHint(g *grading) wording.Finding {
	reference := g.Problem.Language.dfa
	if reference == nil || g.Machine.Size() >= reference.Len() || g.breaks(RuleDeterministic) {
		return nil
	}
	m := g.Machine.Expand()
	if !m.Complete() && len(m.States) == reference.Len()-1 && slices.Contains(reference.NFA().Live(), false) {
		return nil // the missing moves stand for the dead state
	}
	// Until two words part in the reference, each of the answer's states is
	// reached with one of the reference's, so one word for each is enough.
	cells, start := cellsOf(m), m.Starts()[0]
	first := map[int]arrival{start: {}}
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		from := first[queue[0]]
		for s := range automata.Symbol(m.Alphabet.Len()) {
			for _, q := range cells[cell{queue[0], s}] {
				next := arrival{word: append(slices.Clip(from.word), s), reference: reference.Next(from.reference, s)}
				earlier, met := first[q]
				if !met {
					first[q] = next
					queue = append(queue, q)
				} else if earlier.reference != next.reference {
					return g.confusion(m.States[q].Name, earlier, next)
				}
			}
		}
	}
	return nil
}

func (g *grading) confusion(state string, first, second arrival) wording.Confused {
	show := g.Problem.Alphabet.Show
	suffix, firstIn := g.Problem.Language.dfa.Separate(first.reference, second.reference)
	hint := wording.Confused{First: show(first.word), Second: show(second.word), State: state}
	hint.In = show(slices.Concat(first.word, suffix))
	hint.Out = show(slices.Concat(second.word, suffix))
	if !firstIn {
		hint.In, hint.Out = hint.Out, hint.In
	}
	if len(suffix) > 0 {
		hint.Suffix = show(suffix)
	}
	return hint
}
