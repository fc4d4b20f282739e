package dot_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

func graphWith(body string) string {
	return "digraph {\nin [shape=point]; q [shape=doublecircle]; in -> p\n" + body + "\n}"
}

var dotSamples = []readertest.Sample{
	{Alphabet: "a b", Text: `digraph G { in [shape=point]; r [shape=doublecircle];
		in -> p; p -> p [label="a,b"]; p -> q [label=a]; q -> r [label="ε"] }`, Want: readertest.EndsInA},
	{Text: `// comment
		strict DiGraph "g" { rankdir = LR; /* x */ node [shape = doublecircle;]; 2; node [shape=circle, label=""]
		0 [label=<<b>p</b>>] 1 [label="q"] 2 [label=r] "" -> 0
		subgraph cluster_0 { edge [label="a" + " b"]; 0:n -> 0:s }
		1 -> 0 [dir=back xlabel=a]; 1 -> 2 [label="&epsilon;"]; 0 -> 2 [style=invis] }`,
		Want: readertest.EndsInA},
	{
		Text: "digraph { p, q [peripheries=2]; start → p [label=“start”]; p → {p q} [label=“a\\nb”] }",
		Want: ">*p *q; p-a-p p-a-q p-b-p p-b-q",
	},
	{Text: "Here it is:\n```dot\n" + graphWith("p -> q -> p [label=_]") + "\n```", Want: ">p *q; p-ε-q q-ε-p"},
	{Text: graphWith("p -> q [label=<Epsilon> dir=both]"), Want: ">p *q; p-ε-q q-ε-p"},
	{Text: "digraph { p [root=true]; p -> p [label=a] }", Want: ">p; p-a-p"},
	{
		Text: "digraph { node [shape=doublecircle]; { node [shape=circle] p } q; s [style=invis]; s -> p }",
		Want: ">p *q;",
	},
	{Text: graphWith("p -> q [label=coin]; q -> p [label=push]"), Want: ">p *q; p-coin-q q-push-p"},
	{Text: graphWith("p -> q"), Want: `error: line 3: the arrow from "p" to "q" has no label`},
	{Text: graphWith("p -> q [label=a,b]"), Want: `error: line 3: "b" has no value`},
	{Text: graphWith("p -> q [label=a label=b]"), Want: "error: line 3: there are two labels"},
	{Text: graphWith("p -- q"), Want: "error: line 3: an edge drawn with --"},
	{Text: graphWith("p -> q [label=a dir=none]"), Want: "error: no arrowhead"},
	{Text: graphWith("in -> q [label=a]"), Want: "error: not drawn as a state"},
	{Text: graphWith("out [shape=point]; q -> out"), Want: "error: not drawn as a state"},
	{Text: graphWith(`p -> q [label="a / 1"]`), Want: "error: transducer"},
	{Text: graphWith(`p [label="p/1"]`), Want: "error: Moore machine"},
	{Text: graphWith(`p -> q [label="a, Z -> AZ"]`), Want: "error: pushdown"},
	{Text: graphWith(`p -> q [label="(a|b)*"]`), Want: "error: regular expression"},
	{Text: "strict " + graphWith("p -> q [label=a]\np -> q [label=b]"), Want: "error: line 4: in a strict graph"},
	{Text: graphWith("") + graphWith(""), Want: "error: keep one graph"},
	{Text: "graph { p -- q }", Want: "error: undirected"},
	{Text: "digraph { p -> q [label=a] }", Want: "error: no start state"},
	{Text: `digraph { p -> q [label="a] }`, Want: "error: a string is not closed"},
	{Text: "digraph " + strings.Repeat("{", 9999), Want: "error: nested more than 64"},
}

func TestDOT(t *testing.T) { readertest.Expect(t, dotSamples) }

func FuzzDOT(f *testing.F) { readertest.Fuzz(f, dot.Read, dotSamples) }

func TestEveryEncoding(t *testing.T) {
	readertest.InEveryEncoding(t, dotSamples[0].Text)
}

func TestSeveralMachinesAreInDoubt(t *testing.T) {
	for body, wantDoubt := range map[string]bool{
		"p -> q [label=a]":                                                     false,
		"p -> q [label=a]; in -> q":                                            false,
		"subgraph cluster_2 { in2 [shape=point]; in2 -> q }":                   true,
		"subgraph cluster_2 { in2 [shape=point]; in2 -> p; p -> q [label=a] }": true,
	} {
		answer, err := formats.ReadAnswer([]byte(graphWith(body)), &grader.Problem{Type: grader.NFA})
		if err != nil || len(answer.Alternatives) > 0 != wantDoubt {
			t.Errorf("%s: got %v, %v", body, answer.Alternatives, err)
		}
	}
}

func TestADiagramWithNoAcceptingStateIsInDoubt(t *testing.T) {
	const source = "digraph { in [shape=point]; in -> p; p -> q [label=a]; q [style=bold] }"
	answer, err := formats.ReadAnswer([]byte(source), &grader.Problem{Type: grader.NFA})
	if err != nil || len(answer.Alternatives) != 1 {
		t.Errorf("got %v, %v", answer.Alternatives, err)
	}
}
