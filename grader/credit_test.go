package grader_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions"
)

// A solved problem gives partial credit and hints, and has no rules to speak of.
type solved struct {
	name    string
	problem *grader.Problem
	machine *automata.Machine
}

func solve(name string, kind grader.Type, m *automata.Machine) solved {
	return solved{name, &grader.Problem{
		Type: kind, Points: 100, Alphabet: m.Alphabet, Language: grader.NewLanguage(m.NFA()),
		AllowPartial: true, PartialCredit: true, Feedback: grader.ShowHint,
	}, m}
}

// exampleReferences returns each machine that the examples ask for, as their
// sample student s01 drew it and as its minimal DFA.
func exampleReferences(t *testing.T) []solved {
	var all []solved
	specs, _ := filepath.Glob("../examples/*/assignment.toml")
	for _, path := range specs {
		spec, err := problems.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		work, err := submissions.OpenStudent(
			[]string{filepath.Join(filepath.Dir(path), "class", "s01")},
			spec.Assignment,
			nil,
		)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range spec.Grade(work).Results {
			p := r.Problem
			if r.Status != grader.Correct {
				t.Fatalf("%s: s01 is %s", p.ID, r.Status)
			} else if p.Type == grader.DFA || p.Type == grader.NFA {
				d, _ := r.Machine.NFA().Minimal(automata.FullLimit())
				all = append(all, solve(p.ID, p.Type, r.Machine), solve(p.ID+" (minimal)", grader.DFA, d.Machine(p.Alphabet)))
			}
		}
	}
	if len(all) == 0 {
		t.Fatal("no examples were found")
	}
	return all
}

// mutants returns every machine that is one edit from m.
func mutants(m *automata.Machine, kind grader.Type) []*automata.Machine {
	var all []*automata.Machine
	edit := func(change func(*automata.Machine)) {
		mutant := &automata.Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States), Moves: slices.Clone(m.Moves)}
		change(mutant)
		if kind == grader.NFA || mutant.Deterministic() {
			all = append(all, mutant)
		}
	}
	for i := range m.Moves {
		edit(func(m *automata.Machine) { m.Moves = slices.Delete(m.Moves, i, i+1) })
	}
	for q := range m.States {
		edit(func(m *automata.Machine) { m.States[q].Accept = !m.States[q].Accept })
		edit(func(m *automata.Machine) { m.States[m.Starts()[0]].Start, m.States[q].Start = false, true })
		for i := range m.Moves {
			edit(func(m *automata.Machine) { m.Moves[i].To = q })
		}
		for to := range m.States {
			for _, w := range naive.Words(m.Alphabet, 1) {
				edit(func(m *automata.Machine) { m.Moves = append(m.Moves, automata.Move{From: q, To: to, Read: w}) })
			}
		}
	}
	return all
}

func randomMachine(rng *rand.Rand, like *automata.Machine, kind grader.Type) *automata.Machine {
	m := &automata.Machine{Alphabet: like.Alphabet}
	for q := range like.States {
		m.States = append(m.States, automata.State{Name: fmt.Sprint("q", q), Start: q == 0, Accept: rng.IntN(2) == 0})
		for s := range automata.Symbol(m.Alphabet.Len()) {
			moves := 1
			if kind == grader.NFA {
				moves = rng.IntN(3)
			}
			for _, to := range rng.Perm(len(like.States))[:moves] {
				m.Moves = append(m.Moves, automata.Move{From: q, To: to, Read: automata.Word{s}})
			}
		}
	}
	return m
}

func hasHint(r grader.Result, part string) bool {
	return slices.ContainsFunc(r.Hints, func(hint string) bool { return strings.Contains(hint, part) })
}

func TestCreditAndRepairOnTextbookProblems(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	leastMedian, mostMean := 100.0, 0.0
	all := exampleReferences(t)
	for _, text := range []string{
		`at(-3) == "1"`, `at(3) == "0"`, `value(2) % 5 == 0`, `length % 4 == 0`, `length <= 3`, `starts("010")`, `not contains("110")`,
		`starts("01") and ends("10")`, `count("0") % 2 == 0 and count("1") % 2 == 1`, `count("1") >= 3`, `at(1) == at(-1)`,
		`matches("010|1100|0001")`, `matches("0110")`, `length == 3`, `not matches("0000")`, `not matches("01|110")`, `length >= 3`,
	} {
		d, _ := describe(t, text).NFA().Minimal(automata.FullLimit())
		all = append(all, solve(text, grader.DFA, d.Machine(bits)))
	}
	for _, s := range all {
		var scores []float64
		for _, m := range mutants(s.machine, s.problem.Type) {
			if r := grader.Grade(s.problem, grader.Answer{Machine: m}); r.Verdict == grader.Different {
				scores = append(scores, r.Score)
				if r.Score > 90 || r.Credit == "" || !hasHint(r, "One change") {
					t.Fatalf("%s: %v earns %v (%s) with the hints %q", s.name, m, r.Score, r.Credit, r.Hints)
				}
			}
		}
		every := strings.Join(s.machine.Alphabet.Names(), ",")
		for _, trivial := range []string{">p;", ">p; p-" + every + "-p", ">*p; p-" + every + "-p"} {
			if r := grade(s.problem, trivial); r.Status != grader.Correct && r.Score != 0 {
				t.Errorf("%s: %s earns %v", s.name, trivial, r.Score)
			}
		}
		if len(s.machine.States) < 4 {
			continue
		}
		const tries = 300
		mean := 0.0
		for range tries {
			mean += grader.Grade(s.problem, grader.Answer{Machine: randomMachine(rng, s.machine, s.problem.Type)}).Score / tries
		}
		slices.Sort(scores)
		median := scores[len(scores)/2]
		t.Logf("%s: median %v, mean %.1f", s.name, median, mean)
		if median < 65 || mean > 12 {
			t.Errorf("%s: one slip earns a median of %v, and a random machine a mean of %.1f", s.name, median, mean)
		}
		leastMedian, mostMean = min(leastMedian, median), max(mostMean, mean)
	}
	t.Logf(
		"the least median for one slip is %v%%, and the greatest mean for random machines %.1f%%",
		leastMedian,
		mostMean,
	)
}

// shuffled returns m with its states and moves in another order, under other names.
func shuffled(t *rapid.T, m *automata.Machine) *automata.Machine {
	place := make([]int, len(m.States))
	for q := range place {
		place[q] = q
	}
	place = rapid.Permutation(place).Draw(t, "places")
	out := &automata.Machine{
		Alphabet: m.Alphabet,
		States:   make([]automata.State, len(place)),
		Moves:    rapid.Permutation(m.Moves).Draw(t, "moves"),
	}
	for q, state := range m.States {
		state.Name = fmt.Sprint("x", place[q])
		out.States[place[q]] = state
	}
	for i, move := range out.Moves {
		out.Moves[i].From, out.Moves[i].To = place[move.From], place[move.To]
	}
	return out
}

func TestCreditIgnoresNames(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := solve("", grader.NFA, naive.Machine(ab, 5).Draw(t, "reference"))
		m := s.machine
		for range rapid.IntRange(1, 3).Draw(t, "edits") {
			m = rapid.SampledFrom(mutants(m, grader.NFA)).Draw(t, "mutant")
		}
		a, b := grader.Grade(
			s.problem,
			grader.Answer{Machine: m},
		), grader.Grade(
			s.problem,
			grader.Answer{Machine: shuffled(t, m)},
		)
		if a.Score != b.Score || a.Credit != b.Credit || a.Verdict == grader.Different && a.Score > 90 {
			t.Fatalf("%v (%s), and renamed %v (%s)", a.Score, a.Credit, b.Score, b.Credit)
		}
	})
}

// The guided search must find as few edits as trying them all does.
func TestRepairAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	three := naive.Parse(ab, ">p q r;")
	counts := map[int]int{}
	for i := range 120 {
		kind := []grader.Type{grader.DFA, grader.NFA}[i%2]
		s, m := solve("", kind, randomMachine(rng, three, kind)), randomMachine(rng, three, kind)
		right := func(m *automata.Machine) bool {
			return automata.Compare(m.NFA(), s.problem.Language.NFA(), 1, automata.FullLimit()).Equivalent()
		}
		once := func(m *automata.Machine) bool { return slices.ContainsFunc(mutants(m, kind), right) }
		want := 3
		switch {
		case right(m):
			continue
		case once(m):
			want = 1
		case slices.ContainsFunc(mutants(m, kind), once):
			want = 2
		}
		counts[want]++
		r := grader.Grade(s.problem, grader.Answer{Machine: m})
		wantTwo := want == 2 && !hasHint(r, "Only the choice of accepting states")
		if hasHint(r, "One change") != (want == 1) || hasHint(r, "Two changes") != wantTwo {
			t.Fatalf("%v against %v: want %d edits, got %q", m, s.machine, want, r.Hints)
		}
	}
	if len(counts) != 3 {
		t.Errorf("the cases needed only these numbers of edits: %v", counts)
	}
}

func TestPenaltiesAndMistakes(t *testing.T) {
	const right, partial, choice = ">p *q; p-a-q p-b-p q-a-q q-b-p", ">p *q; p-a-q q-a-q", ">p *q; p-a,b-p p-a-q"
	mistake := grader.Mistake{
		Language: problem(t, ab, "a+", grader.Problem{}).Language,
		Message:  "Mind the b.",
		Points:   new(4.0),
	}
	for _, c := range []struct {
		language, machine string
		problem           grader.Problem
		score             float64
		credit            string
	}{
		{"a+", partial, grader.Problem{PartialCredit: true}, 9, "The language is right, which earns 100% of the points, less 10% of that for missing moves."},
		{"a+", partial, grader.Problem{
			PartialCredit: true, MaxStates: 1, Penalties: map[grader.Rule]float64{grader.RuleComplete: 0.5},
		}, 2.5,
			"The language is right, which earns 100% of the points, less 75% of that for missing moves and too many states."},
		{"Σ*a", choice, grader.Problem{PartialCredit: true, AllowPartial: true}, 0, "You lose all of the points for not being deterministic."},
		{"Σ*a", partial, grader.Problem{AllowPartial: true, Mistakes: []grader.Mistake{mistake}}, 4, "Your instructor gives this mistake 4 of 10 points."},
		{"Σ*a", partial, grader.Problem{Mistakes: []grader.Mistake{mistake}}, 3.6, "Your instructor gives this mistake 4 of 10 points, less 10% of that for missing moves."},
		{"Σ*b", right, grader.Problem{Mistakes: []grader.Mistake{mistake}}, 0, ""},
		// The worked example of docs/credit.md.
		{"Σ*aa", right, grader.Problem{PartialCredit: true}, 6,
			"Up to length 12, your answer accepts 100% of the words in the language and rejects 67% of the others, which earns 60% of the points."},
	} {
		c.problem.Type = grader.DFA
		r := grade(problem(t, ab, c.language, c.problem), c.machine)
		if r.Status != grader.Wrong || r.Score != c.score || r.Credit != c.credit ||
			hasHint(r, "Mind") != strings.Contains(c.credit, "instructor") {
			t.Errorf("%s for %s: got %v, %q, %q", c.machine, c.language, r.Score, r.Credit, r.Hints)
		}
	}
}
