package mermaid_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/mermaid"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

const (
	states = "stateDiagram-v2\n[*] --> p\n"
	flow   = "flowchart LR\nstart --> p\n"
)

var samples = []readertest.Sample{
	{Text: states + "direction LR\np --> p: a, b\np-->q : a %% on\nq --> r : ε\nr --> [*]", Want: readertest.EndsInA},
	{
		Text: "---\ntitle: M\n---\n" + states + "state \"q\" as x\np --> x:::final : a\nnote left of p\nhi\nend note",
		Want: ">p *q; p-a-q",
	},
	{Text: "So p -> q:\n```mermaid\n" + states + "p --> q : a\nclass q accepting\n```", Want: ">p *q; p-a-q"},
	{
		Text: "graph TD; i[ ] --> p((p)) -- a --> q & p; p -->|b| p\nq -. \"#949;\" .-> x(((\"r\")))",
		Want: readertest.EndsInA,
	},
	{Text: flow + "subgraph M\np <-->|0| q@{ shape: dbl-circ }\nend", Want: ">p *q; p-0-q q-0-p"},
	{Text: "graph LR\ni --> p\nstyle i stroke:none\np--0-->p", Want: ">p; p-0-p"},
	{Text: flow + "p --> q", Want: `error: line 3: the arrow from "p" to "q" has no label`},
	{Text: flow + "p ---|a| q", Want: "error: line 3: \"---|a| q\" is not a node or an arrow with a head"},
	{Text: flow + flow, Want: "error: line 3: a second diagram"},
	{Text: states + "p --> [*] : a", Want: "error: line 3: [*] is not a state"},
	{Text: states + "state p {", Want: "error: no states inside others"},
	{Text: states + "note left of p\np --> p : a", Want: "error: line 3: the note is not closed"},
	{Text: states + "p --> p : a/1", Want: "error: transducer"},
}

func TestMermaid(t *testing.T) { readertest.Expect(t, samples) }

func FuzzMermaid(f *testing.F) { readertest.Fuzz(f, mermaid.Read, samples) }

func TestAStyleThatMayAcceptIsInDoubt(t *testing.T) {
	source := flow + "p -->|a| q\nstyle q stroke-width:4px"
	answer, err := formats.ReadAnswer([]byte(source), &grader.Problem{Type: grader.NFA})
	if err != nil || len(answer.Alternatives) != 1 {
		t.Errorf("got %v, %v", answer.Alternatives, err)
	}
}
