package grader

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// drawGivenMachine draws a DFA that may lack moves, and adds empty moves to it.
func drawGivenMachine(t *rapid.T, alphabet *automata.Alphabet, emptyMoves int) *automata.Machine {
	m := &automata.Machine{Alphabet: alphabet}
	size := rapid.IntRange(1, 5).Draw(t, "size")
	for q := range size {
		accept := rapid.Bool().Draw(t, "accept")
		m.States = append(m.States, automata.State{Name: fmt.Sprint("q", q), Start: q == 0, Accept: accept})
		for _, s := range symbolsOf(alphabet) {
			if to := rapid.IntRange(0, size).Draw(t, "to"); to < size {
				m.Moves = append(m.Moves, automata.Move{From: q, To: to, Read: automata.Word{s}})
			}
		}
	}
	state := rapid.IntRange(0, size-1)
	for range emptyMoves {
		m.Moves = append(m.Moves, automata.Move{From: state.Draw(t, "from"), To: state.Draw(t, "to")})
	}
	return m
}

func verdictsOf(m *automata.Machine) []bool { return firstVerdicts(m.NFA(), m.Alphabet, 127) }

// checkConstructed checks that m has the verdicts and full marks, and that a wrong mark on its start costs.
func checkConstructed(t *rapid.T, p *Problem, m *automata.Machine, want []bool) {
	if !slices.Equal(verdictsOf(m), want) {
		t.Fatalf("wrong language: %v", m)
	}
	if r := Grade(p, Answer{Machine: m}); r.Status != Correct {
		t.Fatalf("%v is %s: %s %v", m, r.Status, r.Error, r.Violations)
	}
	spoilt := *m
	spoilt.States = slices.Clone(m.States)
	for _, q := range m.Starts() {
		spoilt.States[q].Accept = !want[0]
	}
	if r := Grade(p, Answer{Machine: &spoilt}); r.Status != Wrong || r.Score > 0.9 || len(r.Violations) == 0 {
		t.Fatalf("%v is %s with %v: %s %v", spoilt, r.Status, r.Score, r.Error, r.Violations)
	}
}

func constructionProblem(kind Type, m *automata.Machine) *Problem {
	return &Problem{Type: kind, Points: 1, PartialCredit: true, Alphabet: m.Alphabet, Language: NewLanguage(m.NFA())}
}

func TestConstructedProduct(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a", "b")
	rapid.Check(t, func(t *rapid.T) {
		first := drawGivenMachine(t, alphabet, 0)
		second := drawGivenMachine(t, alphabet, 0)
		inSecond := verdictsOf(second)
		want := map[Operation][]bool{}
		for i, in := range verdictsOf(first) {
			want[Intersection] = append(want[Intersection], in && inSecond[i])
			want[Union] = append(want[Union], in || inSecond[i])
			want[Difference] = append(want[Difference], in && !inSecond[i])
		}
		for operation, verdicts := range want {
			p := constructionProblem(Product, operation.Apply(first, second))
			p.Operands = []*automata.Machine{first, second}
			p.Operation = operation
			solution, _ := solveProduct(p)
			checkConstructed(t, p, solution.Machine, verdicts)
		}
	})
}

func TestConstructedMinimalDFA(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a", "b")
	rapid.Check(t, func(t *rapid.T) {
		given := drawGivenMachine(t, alphabet, 0)
		p := constructionProblem(Minimize, given)
		p.Given = given
		solution, _ := solveMinimize(p)
		checkConstructed(t, p, solution.Machine, verdictsOf(given))

		x := newMerging(p)
		var states []int
		byVerdicts := map[string][]int{}
		for q := range given.States {
			states = append(states, q)
			key := fmt.Sprint(firstVerdicts(x.startingAt(q), alphabet, 127))
			byVerdicts[key] = append(byVerdicts[key], q)
		}
		var groups []string
		for _, group := range byVerdicts {
			groups = append(groups, given.SetName(group))
		}
		if r := Grade(p, Answer{Groups: groups}); r.Status != Correct {
			t.Fatalf("%v is %s: %s %v", groups, r.Status, r.Error, r.Violations)
		}
		rounds := x.refine(states)
		if last := rounds[len(rounds)-1]; len(last) != len(groups) {
			t.Fatalf("refined to %v, want %v", last, groups)
		}
		merged := Grade(p, Answer{Groups: []string{given.SetName(states)}})
		if (merged.Status == Correct) != (len(groups) == 1) {
			t.Fatalf("one set is %s, and the sets are %v", merged.Status, groups)
		}
	})
}

func TestConstructedRemovals(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a", "b")
	rapid.Check(t, func(t *rapid.T) {
		given := drawGivenMachine(t, alphabet, 3)
		p := constructionProblem(EpsilonFree, given)
		p.Given = given
		for _, way := range removals {
			checkConstructed(t, p, way.apply(given), verdictsOf(given))
		}
	})
}
