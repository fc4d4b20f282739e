package grader_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

const entryTrials = 60

// randomGiven returns a problem on an NFA of four states, which are named prefix0 to prefix3.
func randomGiven(seed uint64, kind grader.Type, prefix string) (*grader.Problem, *rand.Rand) {
	rng := rand.New(rand.NewPCG(seed, 1))
	m := &automata.Machine{Alphabet: ab}
	for q := range 4 {
		m.States = append(m.States, automata.State{Name: fmt.Sprint(prefix, q), Start: q == 0, Accept: rng.IntN(3) == 0})
	}
	reads := []automata.Word{{0}, {1}, {0}, {1}, nil}
	for range 8 {
		m.Moves = append(m.Moves, automata.Move{From: rng.IntN(4), To: rng.IntN(4), Read: reads[rng.IntN(len(reads))]})
	}
	p := &grader.Problem{Type: kind, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
	p.Points = 100
	p.PartialCredit = true
	return p, rng
}

// A worksheet is a right answer whose entries can be spoilt.
type worksheet struct {
	problem *grader.Problem
	entries int
	// write spoils the entries that are marked. It may add junk, and reverse whatever has no order.
	write func(spoilt []bool, padded, reversed bool) grader.Answer
}

func machineSheet(seed uint64, kind grader.Type, prefix string) worksheet {
	p, _ := randomGiven(seed, kind, prefix)
	right := p.Given
	if kind == grader.Subset {
		right = must(right.Determinize(automata.BriefLimit()))
	}
	size := len(right.States)
	write := func(spoilt []bool, padded, reversed bool) grader.Answer {
		m := &automata.Machine{Alphabet: ab, States: slices.Clone(right.States)}
		for q := range m.States {
			m.States[q].Accept = m.States[q].Accept != spoilt[q]
		}
		for i, move := range right.Moves {
			// The moves of one cell are spoilt together.
			first := slices.IndexFunc(right.Moves[:i+1], func(other automata.Move) bool {
				return other.From == move.From && slices.Equal(other.Read, move.Read)
			})
			if spoilt[size+first] {
				move.To = (move.To + 1) % size
			}
			if !spoilt[size+first] || first%2 == 0 {
				m.Moves = append(m.Moves, move)
			}
		}
		if padded {
			padMachine(m, p)
		}
		if reversed {
			slices.Reverse(m.States)
			slices.Reverse(m.Moves)
			for i, move := range m.Moves {
				m.Moves[i].From = len(m.States) - 1 - move.From
				m.Moves[i].To = len(m.States) - 1 - move.To
			}
		}
		return grader.Answer{Machine: m}
	}
	return worksheet{problem: p, entries: size + len(right.Moves), write: write}
}

// padMachine adds an unknown state, and to a subset table an empty row for every other set.
func padMachine(m *automata.Machine, p *grader.Problem) {
	m.States = append(m.States, automata.State{Name: "junk", Accept: true})
	for bits := 1; bits < 16 && p.Type == grader.Subset; bits++ {
		set := slices.DeleteFunc([]int{0, 1, 2, 3}, func(q int) bool { return bits>>q&1 == 0 })
		state := automata.State{Name: p.Given.SetName(set), Accept: p.Given.NFA().Accepting(set)}
		if !slices.ContainsFunc(m.States, func(s automata.State) bool { return s.Name == state.Name }) {
			m.States = append(m.States, state)
		}
	}
}

func traceSheet(seed uint64, kind grader.Type, prefix string) worksheet {
	p, rng := randomGiven(seed, kind, prefix)
	word := automata.Word{automata.Symbol(rng.IntN(2)), 0, automata.Symbol(rng.IntN(2)), 1}
	p.Runs = []grader.Run{{Word: word}}
	n := p.Given.NFA()
	write := func(spoilt []bool, padded, reversed bool) grader.Answer {
		var trace grader.RunTrace
		set := n.Start()
		for read := range len(word) + 1 {
			if read > 0 {
				set = n.Step(set, word[read-1])
			}
			var names []string
			for _, q := range set {
				names = append(names, p.Given.States[q].Name)
			}
			if spoilt[read] {
				names = append(names, "junk")
			}
			if reversed {
				slices.Reverse(names)
			}
			trace.Sets = append(trace.Sets, names)
		}
		verdict := n.Accepting(set) != spoilt[len(word)+1]
		trace.Accepts = &verdict
		if padded {
			trace.Sets = append(trace.Sets, []string{"junk"})
		}
		return grader.Answer{Traces: []grader.RunTrace{trace}}
	}
	return worksheet{problem: p, entries: len(word) + 2, write: write}
}

func wordsSheet(_ uint64, kind grader.Type, _ string) worksheet {
	language := grader.NewLanguage(naive.Parse(ab, ">*p; p-a-p").NFA())
	p := &grader.Problem{Type: kind, Alphabet: ab, Language: language, WordsIn: 4, Points: 100, PartialCredit: true}
	write := func(spoilt []bool, padded, reversed bool) grader.Answer {
		var words []automata.Word
		for i, wrong := range spoilt {
			w := make(automata.Word, i+1)
			if wrong {
				w[0] = 1
			}
			words = append(words, w)
		}
		if padded {
			words = append(words, make(automata.Word, 8), make(automata.Word, 9), automata.Word{1, 1})
		}
		if reversed {
			slices.Reverse(words)
		}
		return grader.Answer{Words: &grader.WordLists{In: words}}
	}
	return worksheet{problem: p, entries: p.WordsIn, write: write}
}

func TestEntriesCannotBeFarmed(t *testing.T) {
	sheets := map[grader.Type]func(uint64, grader.Type, string) worksheet{
		grader.Subset: machineSheet, grader.Table: machineSheet, grader.Trace: traceSheet, grader.Words: wordsSheet,
	}
	for kind, newSheet := range sheets {
		for seed := range uint64(entryTrials) {
			t.Run(fmt.Sprint(kind, seed), func(t *testing.T) {
				checkSheet(t, newSheet(seed, kind, "q"), newSheet(seed, kind, "z"), rand.New(rand.NewPCG(seed, 2)))
			})
		}
	}
}

// checkSheet corrects a spoilt answer one entry at a time.
func checkSheet(t *testing.T, sheet, renamed worksheet, rng *rand.Rand) {
	spoilt := make([]bool, sheet.entries)
	for i := range spoilt {
		spoilt[i] = rng.IntN(3) > 0
	}
	before := grader.Grade(sheet.problem, sheet.write(spoilt, false, false))
	for _, i := range rng.Perm(sheet.entries) {
		if !spoilt[i] {
			continue
		}
		spoilt[i] = false
		r := grader.Grade(sheet.problem, sheet.write(spoilt, false, false))
		if r.Score < before.Score || r.Status == grader.Invalid {
			t.Fatalf("correcting: %q, and then %q %s", before.Credit, r.Credit, r.Error)
		}
		padded := grader.Grade(sheet.problem, sheet.write(spoilt, true, false))
		if padded.Score > min(r.Score, 90) || padded.Status != grader.Wrong || len(padded.Violations) == 0 {
			t.Fatalf("padding: %q, and then %q %s", r.Credit, padded.Credit, padded.Error)
		}
		if other := grader.Grade(renamed.problem, renamed.write(spoilt, false, true)); other.Credit != r.Credit {
			t.Fatalf("order and names: %q, and then %q", r.Credit, other.Credit)
		}
		before = r
	}
	if before.Status != grader.Correct {
		t.Errorf("the right answer is %s: %s", before.Status, said(before))
	}
}

func TestGuessesAndSlipsInATable(t *testing.T) {
	m := naive.Parse(ab, ">p q r *s; p-a-q p-b-p q-a-r q-b-p r-a-s r-b-p s-a,b-s")
	p := &grader.Problem{Type: grader.Table, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
	expectAttempts(t, p, []attempt{
		{"δ a b\np q p\nq r p\nr s p\n→*s s s", 90, "start state is wrong"},
		{"δ a b\n→p p p\nq p p\nr p p\n*s p p", 20, "cell for p on a"},
		{"δ a b\n→p p p\nq q q\nr r r\n*s s s", 20, "cell for p on a"},
		{"δ a b\n→p - -\nq - -\nr - -\n*s - -", 15, "cell for p on a"},
		{"δ a b ε\n→p q p p\nq r p -\nr s p -\n*s s s -", 90, "p has an ε-move"},
	})
}

func TestAVerdictIsNoClosure(t *testing.T) {
	p := givenProblem(grader.Trace)
	p.Runs = []grader.Run{{From: "q0"}}
	expectAttempts(t, p, []attempt{
		{"ε from q0: accept", 0, "no sets"},
		{"ε from q0: {q0,q1} accept", 100, ""},
		{"ε from q0: {q0,q1} reject", 90, "verdict is wrong"},
	})
}

func TestAMissingCellIsChargedOnce(t *testing.T) {
	const gap = "δ a b\n→*{q0,q1} - {q1}\n*{q1} ∅ {q1}\n∅ ∅ ∅"
	p := givenProblem(grader.Subset)
	expectAttempts(t, p, []attempt{{gap, 85, "is empty"}})
	p.Penalties = map[grader.Rule]float64{grader.RuleComplete: 0.2}
	expectAttempts(t, p, []attempt{{gap, 68, "is empty"}})
}

func TestWordLabelsDoNotEvadeMinimal(t *testing.T) {
	p := problem(t, ab, "aa|ab", grader.Problem{Type: grader.DFA, Minimal: true, AllowPartial: true})
	if r := grade(p, ">s *f; s-aa-f s-ab-f"); !strings.Contains(said(r), "the 2 drawn count as 4") {
		t.Errorf("got %s: %s", r.Status, said(r))
	}
}
