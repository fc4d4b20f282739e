package lists

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestMain(m *testing.M) { testfiles.Main(m) }

// problem has three states, of which the last accepts. A run is "word" or "word@state".
func problem(t testing.TB, symbols, states, runs string) *grader.Problem {
	alphabet, err := automata.NewAlphabet(strings.Fields(symbols)...)
	if err != nil {
		t.Fatal(err)
	}
	p := &grader.Problem{Alphabet: alphabet, Given: &automata.Machine{Alphabet: alphabet}}
	for i, name := range strings.Fields(states) {
		p.Given.States = append(p.Given.States, automata.State{Name: name, Start: i == 0, Accept: i == 2})
	}
	for run := range strings.FieldsSeq(runs) {
		written, from, _ := strings.Cut(run, "@")
		word, err := alphabet.Parse(written)
		if err != nil {
			t.Fatal(err)
		}
		p.Runs = append(p.Runs, grader.Run{Word: word, From: from})
	}
	return p
}

// outcome describes what is read. It starts with "unsure" if there is a doubt.
func outcome(p *grader.Problem, source string) string {
	read := ReadTraces
	if len(p.Runs) == 0 {
		read = ReadWords
	}
	var a grader.Answer
	if err := read(source, p, &a); err != nil {
		return "error: " + err.Error()
	}
	var parts []string
	if len(a.Alternatives) > 0 {
		parts = append(parts, "unsure")
	}
	for _, trace := range a.Traces {
		parts = append(parts, fmt.Sprint(trace.Sets))
		if trace.Accepts != nil {
			parts = append(parts, fmt.Sprint(*trace.Accepts))
		}
	}
	if a.Words != nil {
		for _, word := range a.Words.In {
			parts = append(parts, "+"+p.Alphabet.Show(word))
		}
		for _, word := range a.Words.Out {
			parts = append(parts, "-"+p.Alphabet.Show(word))
		}
	}
	return strings.Join(parts, " ")
}

const (
	digits = "0 1"
	qs     = "q0 q1 q2"
	sets10 = "[[q0] [q0] [q0 q1]]"
	sets00 = "[[q0] [q0 q1] [q0 q1 q2]]"
)

var samples = []struct {
	symbols, states, runs string
	want                  string
	texts                 []string
}{
	{digits, qs, "10", sets10 + " false", []string{
		"10: {q0} {q0} {q0,q1} reject",
		"10: q0 q0 [q1, q0] (rejected).",
		"10: {q0} {q0} {q0,q1} - reject # I think",
		"Name: s01\nProblem 1\nTrace for w = 10\n{q0} -1-> {q0} -0-> {q0,q1}\nSo the string is not accepted.",
		"w = 10\nS_0 = {q0}\nS_1 = {q0}\nS_2 = {q0, q1}\nS2 ∩ F = ∅, so 10 ∉ L(M)",
		"Start: q0\nAfter reading 1: q0\nAfter reading 0: q0, q1\nResult: rejected",
		"Step 0: {q0}\nStep 1 (read 1): {q0}\nStep 2 (read 0): {q0,q1}\nAccepted? No",
		"ε: {q0}\n1: {q0}\n10: {q0,q1} no",
		"({q0}, 10) ⊢ ({q0}, 0) ⊢ ({q0,q1}, ε) reject",
		"| step | symbol | states |\n|---|---|---|\n| 0 | - | {q0} |\n| 1 | 1 | {q0} |\n| 2 | 0 | {q0,q1} |\nreject",
		"| input | | 1 | 0 |\n|-|-|-|-|\n| states | q0 | q0 | q0, q1 |\nreject",
		`$\{q_0\} \xrightarrow{1} \{q_0\} \xrightarrow{0} \{q_0, q_1\}$, so $10 \notin L(M)$`,
		`$\hat\delta(q_0,\epsilon)=\{q_0\}$` + "\n" + `$\hat{\delta}(q_0,1)=\{q_0\}$` +
			"\nδ̂(q0,10) = δ(q0,0) ∪ ∅ = {q0,q1}",
		"S0 = E(q0) = {q0}\nδ({q0}, 1) = {q0}\nδ({q0}, 0) = {q0,q1}\nreject since no state is in F",
		"10: {q0} {q0} {q0 and q1}\nSince q1 is not an accepting state, the NFA does not accept 10.",
		"10: {q0} {q0} {q0,q1} no accepting state, so reject",
		"1. {q0}\n2. {q0}\n3. {q0,q1}\n**Rejected** ✗",
		"10 is rejected\n{q0} -> {q0} -> {q0,q1}",
		"10: q0 | q0 | q0 q1 | reject",
		"10: q0; q0; q0,q1; reject",
		"10: q0 -> q0 -> q0, q1 reject",
		"start: q0\n1: q0\n0: q0 q1\nreject",
	}},
	{digits, qs, "10", sets10, []string{"S0 = {q0}\nS1 = {q0}\nS2 = {q0,q1}", "10: {q0} {q0} {q0,q1}"}},
	{digits, qs, "10", "[[q0] [q1] [q2]] true", []string{"| 10 | q0 q1 q2 | accept |", "10: q0 q1 q2; accept"}},
	{digits, qs, "10", "unsure [[q0] [q0] [q0] [q1]] false", []string{"10: q0 q0 q0 q1 reject"}},
	{digits, qs, "10", "[[q0] [q7] []] true", []string{"10: {q0} q7 ∅ accept"}},
	{digits, qs, "10", "[[q0] [] []] false", []string{"10: {q0} - - reject", "10: {q0}, {}, empty set, no"}},
	{digits, qs, "10", "error: line 1: \"banana\" is neither", []string{"10: {q0} banana {q0} {q0,q1} reject"}},
	{digits, qs, "10", "error: line 1: the word is said", []string{"10: {q0} {q0} {q0,q1} accept reject"}},
	{digits, qs, "10", "error: the trace of 10 has no set for 1", []string{"δ*(q0,10) = {q0,q1}"}},
	{digits, qs, "10 00", sets10 + " false " + sets00 + " true", []string{
		"(a) w = 10\n{q0}\n1: {q0}\n0: {q0,q1}\nreject\n(b) w = 00\n{q0}\n0: {q0,q1}\n0: {q0,q1,q2}\naccept",
		"| word | sets | verdict |\n|-|-|-|\n| 10 | {q0} {q0} {q0,q1} | no |\n| 00 | {q0} {q0,q1} {q0,q1,q2} | yes |",
		"δ*(q0,ε) = {q0}\nδ*(q0,1) = {q0}, δ*(q0,10) = {q0,q1}\nδ*(q0,0) = {q0,q1}\nδ*(q0,00) = {q0,q1,q2}",
		"00: {q0} {q0,q1} {q0,q1,q2}\n10: {q0} {q0} {q0,q1}\n00 is accepted\n10 is not in the language",
		"00: {q0} {q0,q1} {q0,q1,q2}\n10: {q0} {q0} {q0,q1}\n00 is accepted, 10 is rejected",
		"({q0},10) |- ({q0},0) |- ({q0,q1},ε) reject\n({q0},00) |- ({q0,q1},0) |- ({q0,q1,q2},ε) accept",
		"String \"10\":\n{q0} {q0} {q0,q1} reject\nString \"00\":\n{q0} {q0,q1} {q0,q1,q2} q2 ∈ F so accept",
		"10: {q0} {q0} {q0,q1} reject; 00: {q0} {q0,q1} {q0,q1,q2} accept",
	}},
	{digits, qs, "10 1", sets10 + " false [[q0] [q0]] false", []string{
		"10:\nstart: {q0}\n1: {q0}\n0: {q0,q1}\nreject\n1:\nstart: {q0}\n1: {q0}\nreject",
	}},
	{digits, "0 1 2", "10", "[[0] [0] [0 1]] false", []string{
		"10: {0} 1 {0} 0 {0,1} reject", "10: 0 0 {0,1} reject", "10: {0} 0 {0,1} reject",
		"start: {0}\n1: {0}\n0: {0,1}\nreject",
	}},
	{"a b", "A B E", "ab", "[[A] [B] [E]] true", []string{
		"(A, ab) ⊢ (B, b) ⊢ (E, λ) accepted", "A a B b E yes", "ab: A B E accept because E is a final state",
	}},
	{digits, qs, "10", sets10 + " false", []string{
		"δ^(q0,ε) = E(q0) = {q0}\nδ^(q0,1) = δ(δ^(q0,ε),1) = {q0}\nδ^(q0,10) = δ({q0},0) = {q0,q1}\nso 10 is rejected",
		"E(q0) = {q0}\nδ*(q0,1) = {q0}\nδ*(q0,10) = {q0,q1}",
		"10: {q0} {q0} {q0,q1}\n{q0,q1} ∩ F = ∅, so reject",
		"10: {q0} {q0} {q0,q1} -> reject (q2 is not in the set)",
		"Input: 10\nStep\tSymbol\tStates\n0\tε\t{q0}\n1\t1\t{q0}\n2\t0\t{q0,q1}\nVerdict: reject",
	}},
	{"( )", qs, "()", "[[q0] [q1] [q2]] true", []string{"(): {q0} {q1} {q2} accept"}},
	{digits, qs, "@q0 @q1", "[[q0]] [[q1 q2]]", []string{
		"ε from q0: {q0}\nε from q1: {q1,q2}",
		"E(q0) = {q0}, E(q1) = {q1, q2}",
		"ε-closure(q0) = q0\nε-closure({q1}) = q1, q2",
		"The epsilon closure of q0 is {q0}.\nThe epsilon closure of q1 is {q1, q2}.",
		"q0: {q0}\nq1 -> {q1,q2}",
		"q0: q0\nq1: q1 q2",
		"q0 -> q0\nq1 -> q1, q2",
		"C_ε(q0) = q0\nC_ε(q1) = q1 and q2",
		"| state | ε-closure |\n|---|---|\n| q0 | {q0} |\n| q1 | {q1,q2} |",
		`$\text{ECLOSE}(q_0) = \{q_0\}$` + "\n" + `$\varepsilon$-closure$(q_1) = \{q_1\} \cup \{q_2\} = \{q_1,q_2\}$`,
	}},
	{digits, qs, "", "+00 +100 -ε -1", []string{
		"in: 00 100\nout: \"\", 1",
		"Name: s01\nQuestion 1\nTwo strings that are in the language: 00 and 100.\n2 words not in L(M): ε and 1.",
		"Members:\n- 00\n- 100\nNon-members:\n1. the empty string\n2. 1",
		"00, 100 ∈ L; λ, 1 ∉ L",
		`$00, 100 \in L$ and $\epsilon, 1 \not\in L$`,
		"| in | out |\n|---|---|\n| 00 | ε |\n| 100 | 1 |",
		"| word | in L? |\n|---|---|\n| 00 | yes |\n| 100 | yes |\n| ε | no |\n| 1 | no |",
		"00: accept\n100 -> accepted\neps (rejected)\n1 does not belong to L",
		"accepted = {00, 100} rejected = {e, 1}",
		"in: 00 (ends in 00), 100\nout: ε (nothing at all), 1",
		"00 is accepted because it ends in 00\n100 ✓\n'' ✗\n1 isn't in the language",
		"The NFA accepts 00 and 100 but rejects ε and 1.",
		"Accepted 00, 100 Not accepted ε, 1",
		"in: 00, 100, not in: ε, 1",
	}},
	{digits, qs, "", "error: line", []string{
		"in: 00 banana", "in: 0.1", "in: 0*", "00, 1", "in: 00 rejected", "00 accepted, 1", "in: 00\n102",
	}},
	{digits, qs, "", "unsure +00 +1", []string{"in: 00\nOthers:\n1"}},
	{digits, qs, "", "unsure +0 +0 +100", []string{"in: 0 0, 100"}},
	{"n o", qs, "", "+no -on", []string{"in: no\nout: on", "in:\nno\nout:\non"}},
	{"go stop", qs, "", "+go stop -go -stop", []string{
		"in: go stop\nout: go, stop", "go stop ∈ L\n{go, stop} are rejected",
	}},
	{"( )", qs, "", "+() -)(", []string{"in: ()\nout: )(", "() accepted\n)( rejected"}},
}

func TestSamples(t *testing.T) {
	for _, sample := range samples {
		p := problem(t, sample.symbols, sample.states, sample.runs)
		for _, source := range sample.texts {
			got := outcome(p, source)
			if got != sample.want && !(strings.HasPrefix(sample.want, "error") && strings.HasPrefix(got, sample.want)) {
				t.Errorf("%q\n got %s\nwant %s", source, got, sample.want)
			}
		}
	}
}

func TestAStrayWordNeverChangesAnAnswerSilently(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		sample := rapid.SampledFrom(samples).Draw(r, "sample")
		p := problem(t, sample.symbols, sample.states, sample.runs)
		source := rapid.SampledFrom(sample.texts).Draw(r, "text")
		fields := strings.Split(source, " ")
		place := rapid.IntRange(0, len(fields)-1).Draw(r, "place")
		fields[place] = rapid.SampledFrom([]string{"banana", "then", "the", "maybe", "."}).Draw(r, "stray") +
			" " + fields[place]
		before := outcome(p, source)
		after := outcome(p, strings.Join(fields, " "))
		flagged := func(got string) bool { return strings.HasPrefix(got, "error") || strings.HasPrefix(got, "unsure") }
		if after != before && !flagged(before) && !flagged(after) {
			r.Fatalf("%q\n got %s\nwant %s", strings.Join(fields, " "), after, before)
		}
	})
}

func FuzzLists(f *testing.F) {
	var problems []*grader.Problem
	for i, sample := range samples {
		problems = append(problems, problem(f, sample.symbols, sample.states, sample.runs))
		for _, source := range sample.texts {
			f.Add(uint8(i), source)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, source string) {
		if got := outcome(problems[int(which)%len(problems)], source); got == "" {
			t.Errorf("%q was read as nothing, without a refusal", source)
		}
	})
}
