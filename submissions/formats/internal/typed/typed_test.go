package typed_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/typed"
)

const (
	ends00  = ">q0 q1 *q2; q0-0-q0 q0-0-q1 q0-1-q0 q1-0-q2"
	subsets = "*{q0,q1} >{q0}; {q0,q1}-0-{q0,q1} {q0}-0-{q0,q1}"
	pq      = "start: p\naccept: q\n"
)

var arrowSamples = []readertest.Sample{
	{Text: "# two zeros\nstart: q0\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 0 -> q2", Want: ends00},
	{
		Alphabet: "0 1",
		Text: "alphabet: {0, 1}\nStates: {q0, q1, q2}\nSTART = q_0\nFinal states: {q₂}\nq0, 0 → {q0, q1}; " +
			"q0 1->q0;\nq1\t0 –> q2 # last",
		Want: ends00,
	},
	{Text: "start: p\naccept:", Want: ">p;"},
	{Text: "start: p\naccept: ∅\np a -> ∅", Want: ">p;"},
	{Text: pq + "p ε,ϵ,λ,Λ,eps,Epsilon,lambda -> q", Want: ">p *q; p-ε-q"},
	{
		Text: "start: {q0}\naccept: [q1, q0]\n{q0} 0 -> {q0,q1}\n{q1,q0} 0 -> {q0, q1}",
		Want: ">{q0} *{q1,q0}; {q0}-0-{q1,q0} {q1,q0}-0-{q1,q0}",
	},
	{
		Text: "start: stateA\naccept: stateB\nstateA a -> stateB\nstateB a -> stateB",
		Want: ">stateA *stateB; stateA-a-stateB stateB-a-stateB",
	},
	{Text: pq + "p --a--> q\np -b-> q\np -,+ -> q", Want: ">p *q; p-+-q p---q p-a-q p-b-q"},
	{Alphabet: "a b", Text: pq + "p ab -> q", Want: ">p *q; p-ab-q"},
	{Alphabet: "a b", Text: pq + "p Σ -> q", Want: ">p *q; p-a-q p-b-q"},
	{Alphabet: "go stop", Text: pq + "p go, stop -> q", Want: ">p *q; p-go-q p-stop-q"},
	{Text: pq + `p #,",",- -> q`, Want: ">p *q; p-#-q p-,-q p---q"},
	{Text: pq + "p a\np b -> q", Want: `error: line 3: "p a" is not a move`},
	{Text: pq + "p -> q", Want: "error: line 3: the move needs a state and a symbol"},
	{Text: pq + "p a ->", Want: "error: line 3: the arrow points at nothing"},
	{Text: pq + "p a -> q b -> p", Want: "error: more than one arrow"},
	{Text: pq + "p via:a p\np via:b q", Want: "error: is not a move"},
	{Text: pq + "p a b -> q", Want: `error: could mean "or" or "then"`},
	{Text: pq + "p a/b -> q", Want: "error: transducer"},
	{Text: pq + "p a -> {q", Want: `error: "{q" is not the name of a state`},
	{Text: "start: p\naccept: Q\np a -> q", Want: `error: line 2: no move mentions "Q"`},
	{Text: "states: p q\n" + pq + "p a -> r", Want: `error: line 4: "r" is not in the "states:" line`},
	{Text: "alphabet: a\n" + pq + "p b -> q", Want: `error: "b" is not in the alphabet {a}`},
	{Text: "start: p\np a -> p", Want: "error: no line names the accepting states"},
	{Text: "accept: p\np a -> p", Want: "error: no start state"},
	{Text: "# nothing yet\n", Want: "error: no answer in it yet"},
	{Text: "I could not solve this one,\nsorry.", Want: "error: not an automaton in any format"},
	{
		Text: pq + strings.Repeat("p 0..9 -> "+strings.Repeat("q,", 400)+"q\n", 100),
		Want: "error: the limit for a file of this size",
	},
}

var tableSamples = []readertest.Sample{
	{Text: "δ     0        1\n→q0   {q0,q1}  {q0}\nq1    {q2}     ∅\n*q2   ∅        ∅", Want: ends00},
	{Text: "  0  1\n-> q_0  q0, q1  q0\n q₁ q2 {}\n * q2 - -", Want: ends00},
	{Text: "start: q0\naccept: q2\nδ | 0 1\n--+----\nq0 | [q1, q0] q0\nq1 | q2 -\nq2 | - -", Want: ends00},
	{Text: "\t0\t1\n->q0\tq0,q1\tq0\nq1\tq2\t\n*q2\t\t", Want: ends00},
	{Text: "δ\t\t0\t1\n->q0\t{q0,q1}\tq0\nq1\t\tq2\t\t-\n*q2\t-\t-", Want: ends00},
	{Alphabet: "0 1", Text: "Problem 1 answer\n,,\nState,0,1\n'->q0,\"q0,q1\",q0\nq1,*q2,\n*q2,,\n,,", Want: ends00},
	{Text: "sep=;\n;;0;1;\n->;q0;{q0,q1};q0;\n;q1;q2;-;\n*;q2;-;-;", Want: ends00},
	{
		Text: "## Answer\n\n| | `0` | `1` |\n|---|:-:|---|\n| $\\to$ **q0** | {q0, " +
			"q1} | q0 |\n| q1 | q2 | $\\emptyset$ |\n| \\*q2 | | |",
		Want: ends00,
	},
	{Text: "state,start,accepting,0,1\nq0,yes,no,\"{q0,q1}\",q0\nq1,no,no,q2,-\nq2,no,yes,-,-", Want: ends00},
	{Text: "δ  →q0  q1  *q2\n0  {q0,q1}  q2  -\n1  q0  -  -", Want: ends00},
	{Text: "δ 0\n→{q0} {q1,q0}\n*[q0, q1] {q0,q1}", Want: subsets},
	{Text: "0 1\n→*0 0 1\n1 1 0", Want: ">*0 1; 0-0-0 0-1-1 1-0-1 1-1-0"},
	{Text: "δ a ε\n→p ∅ q\n*q ∅ ∅", Want: ">p *q; p-ε-q"},
	{Text: "δ a\n→{p} ∅\n∅ ∅", Want: ">{p} ∅; {p}-a-∅ ∅-a-∅"},
	{Text: "δ coin push\nA B A\n→*B B A", Want: "A >*B; A-coin-B A-push-A B-coin-B B-push-A"},
	{Text: "δ 0 1\n→p p\n*q p q", Want: "error: line 2: the row has 2 cells"},
	{Text: "δ 0 1\n→p p q\n*q p q\nq p q", Want: `error: line 4: "q" has a second row`},
	{Text: "δ 0\n→p r", Want: `error: line 2: the state "r" has no row`},
	{Text: "δ 0\n→p p/1", Want: "error: transducer"},
	{Text: "δ,0\n→p,p" + strings.Repeat(",", 200_000), Want: "error: cells and lines, the limit"},
	{Text: "\f\nδ 0\n\v\n→p p", Want: ">p; p-0-p"},
	{Text: "start: p\n│ │ x\n| # none", Want: `error: line 1: the state "p" has no row`},
	{Text: "start: p\nx\n| # none", Want: "error: line 2: the columns are unclear"},
	{Text: "|δ|Go 0|Go 1|\n|→p|p|p|", Want: `error: line 1: the heading "Go 0" is not one symbol`},
	{Text: "δ 0\np p", Want: "error: no start state"},
	{Alphabet: "0 1", Text: "δ 0 2\n→p p p", Want: `error: "2" is not in the alphabet`},
}

func TestArrows(t *testing.T) { readertest.Expect(t, arrowSamples) }
func TestTables(t *testing.T) { readertest.Expect(t, tableSamples) }

func FuzzMachine(f *testing.F) {
	readertest.Fuzz(f, typed.ReadMachine, slices.Concat(arrowSamples, tableSamples, styleSamples()))
}

func TestEveryEncoding(t *testing.T) {
	readertest.InEveryEncoding(t,
		"start: p\naccept: r\np a,b -> p\np a -> q\nq ε -> r",
		"δ a b ε\n-> p {p,q} p ∅\nq ∅ ∅ r\n* r ∅ ∅ ∅",
		"state,a,b,eps\n->p,\"p,q\",p,\nq,,,r\n*r,,,",
		"state\ta\tb\teps\n->p\tp,q\tp\t\nq\t\t\tr\n*r\t\t\t",
		"| | a | b | ε |\n|--|--|--|--|\n| ->p | p, q | p | |\n| q | | | r |\n| *r | | | |",
	)
}
