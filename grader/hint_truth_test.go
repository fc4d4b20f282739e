package grader

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/internal/pattern"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A hinted is a wrong machine and its problem, against which hints are checked by brute force.
type hinted struct {
	problem           *Problem
	answer, reference *automata.Machine
	words             []automata.Word
}

func copyOf(m *automata.Machine) *automata.Machine {
	return &automata.Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States), Moves: slices.Clone(m.Moves)}
}

// slipped returns m after some random edits, which keep a DFA deterministic.
func slipped(rng *rand.Rand, m *automata.Machine, p *Problem, edits int) *automata.Machine {
	m = copyOf(m)
	for range edits {
		q, i := rng.IntN(len(m.States)), rng.IntN(len(m.Moves))
		switch kind := rng.IntN(5); {
		case kind == 0:
			m.States[q].Accept = !m.States[q].Accept
		case kind == 1 && (p.Type == NFA || p.AllowPartial) && len(m.Moves) > 1:
			m.Moves = slices.Delete(m.Moves, i, i+1)
		case kind == 2 && p.Type == NFA:
			read := naive.Words(m.Alphabet, 1)[rng.IntN(m.Alphabet.Len()+1)]
			m.Moves = append(m.Moves, automata.Move{From: q, To: rng.IntN(len(m.States)), Read: read})
		default:
			m.Moves[i].To = q
		}
	}
	return m
}

// reordered returns m with its states and moves in another order.
func reordered(rng *rand.Rand, m *automata.Machine) *automata.Machine {
	out := copyOf(m)
	place := rng.Perm(len(m.States))
	for q, state := range m.States {
		out.States[place[q]] = state
	}
	for i, j := range rng.Perm(len(m.Moves)) {
		move := m.Moves[i]
		out.Moves[j] = automata.Move{From: place[move.From], To: place[move.To], Read: move.Read}
	}
	return out
}

// statesAfter returns the sorted names of the states that w leads to.
func (h hinted) statesAfter(w automata.Word) (names []string) {
	for q, state := range h.answer.States {
		m := copyOf(h.answer)
		for other := range m.States {
			m.States[other].Accept = other == q
		}
		if naive.Accepts(m, w) {
			names = append(names, state.Name)
		}
	}
	slices.Sort(names)
	return names
}

func (h hinted) inLanguage(parts ...automata.Word) bool {
	return naive.Accepts(h.reference, slices.Concat(parts...))
}

func (h hinted) otherAcceptanceIsRight() bool {
	m := copyOf(h.answer)
	for choice := range 1 << len(m.States) {
		for q := range m.States {
			m.States[q].Accept = choice>>q&1 == 1
		}
		if automata.Compare(m.NFA(), h.problem.Language.nfa, 1, automata.FullLimit()).Equivalent() {
			return true
		}
	}
	return false
}

func (h hinted) hasTrait(w automata.Word, trait pattern.Trait) bool {
	text, piece := h.answer.Alphabet.Spell(w), h.answer.Alphabet.Spell(trait.Piece)
	switch trait.Kind {
	case pattern.Starts:
		return strings.HasPrefix(text, piece)
	case pattern.Ends:
		return strings.HasSuffix(text, piece)
	case pattern.Contains:
		return strings.Contains(text, piece)
	case pattern.EvenLength:
		return len(w)%2 == 0
	}
	return strings.Count(text, piece)%2 == 0
}

// always reports whether the answer gives one verdict on all short words of a kind.
func (h hinted) always(accepts bool, kind func(automata.Word) bool) bool {
	n := h.answer.NFA()
	return !slices.ContainsFunc(h.words, func(w automata.Word) bool { return kind(w) && n.Accepts(w) != accepts })
}

func (h hinted) isTrue(hint wording.Finding) bool {
	switch f := hint.(type) {
	case wording.Constant:
		return h.always(f.Accepts, func(automata.Word) bool { return true })
	case wording.OnlyAcceptance:
		return h.otherAcceptanceIsRight()
	case wording.Pattern:
		kind := func(w automata.Word) bool { return h.hasTrait(w, f.Trait) == f.Has }
		return h.always(f.Accepts, kind) && kind(f.Witness) && h.inLanguage(f.Witness) != f.Accepts
	case wording.Confused:
		return slices.Equal(h.statesAfter(f.First), f.States) && slices.Equal(h.statesAfter(f.Second), f.States) &&
			h.inLanguage(f.First, f.Suffix) == f.FirstIn && h.inLanguage(f.Second, f.Suffix) != f.FirstIn &&
			(!f.TooSmall || len(h.answer.States) < naive.MinimalSize(h.reference))
	case wording.FallsOff:
		return h.statesAfter(f.Word) == nil && slices.Equal(h.statesAfter(f.Word[:len(f.Word)-1]), f.States) &&
			h.inLanguage(f.Word, f.Completion)
	case wording.Repair, wording.Misread:
		return true // see the tests of package repair, and TestMisreadings
	}
	return false
}

// disagree reports whether one hint says that less must change than another does.
func disagree(hints []wording.Finding) bool {
	var repairable, tooSmall, movesRight, movesWrong bool
	for _, hint := range hints {
		switch f := hint.(type) {
		case wording.Repair:
			repairable = true
			movesRight = !slices.ContainsFunc(f.Edits, func(e wording.Edit) bool { return e.Kind != repair.Flip })
		case wording.OnlyAcceptance:
			repairable = true
			movesRight = true
		case wording.Confused:
			tooSmall = f.TooSmall
			movesWrong = true
		case wording.FallsOff:
			movesWrong = true
		}
	}
	return repairable && tooSmall || movesRight && movesWrong
}

// check fails unless the hints are few, true, in agreement and the same in any
// order of states. It reports whether there are any.
func (h hinted) check(t *testing.T, rng *rand.Rand, r Result) bool {
	var hints []wording.Finding
	for _, f := range r.findings {
		if f.kind == RemarkHint {
			hints = append(hints, f.fact)
		}
	}
	isFalse := func(hint wording.Finding) bool { return !h.isTrue(hint) }
	if len(hints) > maxHints || disagree(hints) || slices.ContainsFunc(hints, isFalse) {
		t.Fatalf("%v against %v: %q", h.answer, h.reference, r.Hints)
	}
	if again := Grade(h.problem, Answer{Machine: reordered(rng, h.answer)}); !slices.Equal(r.Hints, again.Hints) {
		t.Fatalf("%v against %v: %q, but in another order %q", h.answer, h.reference, r.Hints, again.Hints)
	}
	if len(h.answer.States) <= 4 {
		g := &grading{Result: r, nfa: h.answer.NFA()}
		if got := g.onlyAcceptanceWrong(); got != h.otherAcceptanceIsRight() {
			t.Fatalf("%v against %v: onlyAcceptanceWrong is %v", h.answer, h.reference, got)
		}
	}
	return len(hints) > 0
}

func TestHintsAreTrueAndNearlyAlwaysGiven(t *testing.T) {
	const scrambled = 30 // edits, which leave a random machine
	rng := rand.New(rand.NewPCG(5, 6))
	ab := naive.Alphabet("ab")
	words := naive.Words(ab, 7)
	references := map[Type][]*automata.Machine{}
	for _, text := range []string{
		`at(-3) == "a"`, `starts("aba")`, `not contains("bba")`, `starts("ab") and ends("ba")`, `length <= 3`,
		`count("a") % 2 == 0 and count("b") == 2`, `count("a") % 3 == 0`, `at(1) == at(-1)`,
	} {
		d, err := description.Parse(text, description.Options{Alphabet: ab})
		if err != nil {
			t.Fatal(err)
		}
		references[DFA] = append(references[DFA], NewLanguage(d.NFA()).dfa.Machine(ab))
	}
	for _, text := range []string{
		">p q r *s; p-a,b-p p-a-q q-a,b-r r-a,b-s",
		">p q r *s; p-a,b-p p-a-q q-b-r r-b-s s-a,b-s",
		">p q r *s; p-a-q p-b-r q-a,b-q r-a,b-r q-a-s r-b-s",
		">*p q r; p-a-q q-b-p q-b-r r-a-p",
	} {
		references[NFA] = append(references[NFA], naive.Parse(ab, text))
	}
	for _, kind := range []Type{DFA, NFA} {
		for _, edits := range []int{1, 2, 3, scrambled} {
			wrong, helped := 0, 0
			for i := range 320 {
				reference := references[kind][i/2%len(references[kind])]
				p := &Problem{Type: kind, Alphabet: ab, Language: NewLanguage(reference.NFA()), Feedback: ShowHint}
				p.AllowPartial = i%2 == 0
				h := hinted{problem: p, answer: slipped(rng, reference, p, edits), reference: reference, words: words}
				r := Grade(p, Answer{Machine: h.answer})
				if r.Verdict != Different {
					continue
				}
				wrong++
				if h.check(t, rng, r) {
					helped++
				}
			}
			share := fmt.Sprintf("%s, %d edits: %d of %d wrong answers get a hint", kind, edits, helped, wrong)
			t.Log(share)
			if 100*helped < map[Type]int{DFA: 99, NFA: 90}[kind]*wrong {
				t.Error(share)
			}
		}
	}
}
