package formats_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// columnSpellings replace A, B, C and D by the four columns of two bits.
var columnSpellings = []*strings.Replacer{
	strings.NewReplacer("<A>", "[0,0]", "<B>", "[0,1]", "<C>", "[1,0]", "<D>", "[1,1]"),
	strings.NewReplacer("<A>", "[0, 0]", "<B>", "[0, 1]", "<C>", "[ 1,0 ]", "<D>", "[1, 1]"),
	strings.NewReplacer("<A>", `"[0,0]"`, "<B>", `"[0,1]"`, "<C>", `"[1, 0]"`, "<D>", `"[1,1]"`),
	strings.NewReplacer("<A>", `'[0,0]'`, "<B>", `'[0,1]'`, "<C>", `'[1,0]'`, "<D>", `'[1,1]'`),
}

func columnAlphabet(t *testing.T) *automata.Alphabet {
	alphabet, err := automata.NewAlphabet("[0,0]", "[0,1]", "[1,0]", "[1,1]")
	if err != nil {
		t.Fatal(err)
	}
	return alphabet
}

func TestColumnsInMachinesAndExpressions(t *testing.T) {
	alphabet := columnAlphabet(t)
	want := automata.Tabulate(4, 3,
		func(q int, s automata.Symbol) int { return [][]int{{0, 1, 2, 0}, {2, 2, 2, 2}, {2, 2, 2, 2}}[q][s] },
		func(q int) bool { return q == 1 }).NFA()
	const head = "start: p\naccept: q\n"
	move := func(to, label string) string {
		return "<transition><from>0</from><to>" + to + "</to><read>" + label + "</read></transition>"
	}
	jflap := func(moves string) string {
		return `<structure><type>fa</type><automaton><state id="0" name="p"><initial/></state>` +
			`<state id="1" name="q"><final/></state>` + moves + move("1", "<B>") + "</automaton></structure>"
	}
	for _, template := range []string{
		head + "p <A> -> p\np <D> -> p\np <B> -> q",
		head + "p <A>, <D> -> p\np <B> -> q",
		head + "p <A> p\np <D> p\np <B> q",
		head + "p, <A>, p\np, <D>, p\np, <B>, q",
		head + "p -<A>,<D>-> p\np --<B>--> q",
		head + "p -> p: <A>, <D>\np -> q: <B>",
		head + "δ(p, <A>) = p\nδ(p, <D>) = p\nδ(p, <B>) = q",
		head + "alphabet: <A>, <B>, <C>, <D>\np Σ - {<B>, <C>} -> p\np <B> -> q",
		"    <A> <B> <C> <D>\n->p p q - p\n*q - - - -",
		"state,<A>,<B>,<C>,<D>\n->p,p,q,-,p\n*q,-,-,-,-",
		"| | <A> | <B> | <C> | <D> |\n|---|---|---|---|---|\n| ->p | p | q | - | p |\n| *q | - | - | - | - |",
		"stateDiagram-v2\n[*] --> p\np --> p: <A>, <D>\np --> q: <B>\nq --> [*]",
		jflap(move("0", "<A>") + move("0", "<D>")),
		jflap(move("0", "<A>,<D>")),
		"(<A>|<D>)*<B>",
		"(<A> ∪ <D>)* <B>",
		"{<A>,<D>}*<B>",
		"<A>*(<D><A>*)*<B>",
	} {
		for _, spelling := range columnSpellings {
			answer := spelling.Replace(template)
			opts := formats.Options{Alphabet: alphabet, Expressions: true, Plus: regex.PlusUnion}
			reading, err := formats.Read([]byte(answer), opts)
			if err != nil {
				t.Errorf("%q: %v", answer, err)
			} else if !automata.Compare(reading.Machine.NFA(), want, 1, automata.BriefLimit()).Equivalent() {
				t.Errorf("%q was misread", answer)
			}
		}
	}
}

func TestColumnsInWordLists(t *testing.T) {
	p := &grader.Problem{Type: grader.Words, Alphabet: columnAlphabet(t)}
	for _, template := range []string{
		"in: <A><B>, <D>\nout: <C>",
		"in:\n<A><B>\n<D>\nout:\n<C>",
		"in: <A> <B>, <D>\nout: <C>",
		"in: {<A> <B>,<D>}\nout: <C>",
	} {
		for _, spelling := range columnSpellings {
			written := spelling.Replace(template)
			answer, err := formats.ReadAnswer([]byte(written), p)
			if err != nil {
				t.Errorf("%q: %v", written, err)
				continue
			}
			right := slices.EqualFunc(answer.Words.In, []automata.Word{{0, 1}, {3}}, slices.Equal)
			mayBeTwoWords := strings.ContainsAny(written, `"'`) && len(answer.Alternatives) > 0
			if !right && !mayBeTwoWords || len(answer.Words.Out) != 1 {
				t.Errorf("%q was read as %v", written, answer.Words)
			}
		}
	}
}

func TestColumnsInTraces(t *testing.T) {
	alphabet := columnAlphabet(t)
	given, err := formats.Read([]byte("start: p\naccept: q\np [0,0] p\np [0,1] q"), formats.Options{Alphabet: alphabet})
	if err != nil {
		t.Fatal(err)
	}
	p := &grader.Problem{
		Type:     grader.Trace,
		Points:   1,
		Alphabet: alphabet,
		Given:    given.Machine,
		Runs:     []grader.Run{{Word: automata.Word{0, 1}}},
	}
	for _, template := range []string{
		"<A> <B>: {p} {p} {q} accept",
		"<A><B>: {p} {p} {q} accept",
		"{p} -<A>-> {p} -<B>-> {q} accept",
	} {
		for _, spelling := range columnSpellings[:2] {
			written := spelling.Replace(template)
			answer, err := formats.ReadAnswer([]byte(written), p)
			if err != nil || grader.Grade(p, answer).Status != grader.Correct {
				t.Errorf("%q is not right: %v", written, err)
			}
		}
	}
}
