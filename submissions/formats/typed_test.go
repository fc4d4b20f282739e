package formats

import (
	"strings"
	"testing"
)

const (
	ends00  = ">q0 q1 *q2; q0-0-q0 q0-0-q1 q0-1-q0 q1-0-q2"
	subsets = "*{q0,q1} >{q0}; {q0,q1}-0-{q0,q1} {q0}-0-{q0,q1}"
	pq      = "start: p\naccept: q\n"
)

var arrowSamples = []sample{
	{"", "# two zeros\nstart: q0\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 0 -> q2", ends00},
	{"0 1", "alphabet: {0, 1}\nStates: {q0, q1, q2}\nSTART = q_0\nFinal states: {q₂}\nq0, 0 → {q0, q1}; q0 1->q0;\nq1\t0 –> q2 # last", ends00},
	{"", "start: p\naccept:", ">p;"},
	{"", "start: p\naccept: ∅\np a -> ∅", ">p;"},
	{"", pq + "p ε,ϵ,λ,Λ,eps,Epsilon,lambda -> q", ">p *q; p-ε-q"},
	{"", "start: {q0}\naccept: [q1, q0]\n{q0} 0 -> {q0,q1}\n{q1,q0} 0 -> {q0, q1}", ">{q0} *{q1,q0}; {q0}-0-{q1,q0} {q1,q0}-0-{q1,q0}"},
	{"", "start: stateA\naccept: stateB\nstateA a -> stateB\nstateB a -> stateB", ">stateA *stateB; stateA-a-stateB stateB-a-stateB"},
	{"", pq + "p --a--> q\np -b-> q\np -,+ -> q", ">p *q; p-+-q p---q p-a-q p-b-q"},
	{"a b", pq + "p ab -> q", ">p *q; p-ab-q"},
	{"a b", pq + "p Σ -> q", ">p *q; p-a-q p-b-q"},
	{"go stop", pq + "p go, stop -> q", ">p *q; p-go-q p-stop-q"},
	{"", pq + `p #,",",- -> q`, ">p *q; p-#-q p-,-q p---q"},
	{"", pq + "p a q\np b -> q", `error: line 3: "p a q" is not a move`},
	{"", pq + "p -> q", "error: line 3: the move needs a state and a symbol"},
	{"", pq + "p a ->", "error: line 3: the arrow points at nothing"},
	{"", pq + "p a -> q b -> p", "error: more than one arrow"},
	{"", pq + "p a b -> q", `error: could mean "or" or "then"`},
	{"", pq + "p a/b -> q", "error: transducer"},
	{"", pq + "p a -> {q", `error: "{q" is not the name of a state`},
	{"", "start: p\naccept: Q\np a -> q", `error: line 2: no move mentions "Q"`},
	{"", "states: p q\n" + pq + "p a -> r", `error: line 4: "r" is not in the "states:" line`},
	{"", "alphabet: a\n" + pq + "p b -> q", `error: "b" is not in the alphabet {a}`},
	{"", "start: p\np a -> p", "error: no line names the accepting states"},
	{"", "accept: p\np a -> p", "error: no start state"},
	{"", "# nothing yet\n", "error: no answer in it yet"},
	{"", "I could not solve this one,\nsorry.", "error: not an automaton in any format"},
	{"", pq + strings.Repeat("p 0..9 -> "+strings.Repeat("q,", 400)+"q\n", 100), "error: the limit for a file of this size"},
}

var tableSamples = []sample{
	{"", "δ     0        1\n→q0   {q0,q1}  {q0}\nq1    {q2}     ∅\n*q2   ∅        ∅", ends00},
	{"", "  0  1\n-> q_0  q0, q1  q0\n q₁ q2 {}\n * q2 - -", ends00},
	{"", "start: q0\naccept: q2\nδ | 0 1\n--+----\nq0 | [q1, q0] q0\nq1 | q2 -\nq2 | - -", ends00},
	{"", "\t0\t1\n->q0\tq0,q1\tq0\nq1\tq2\t\n*q2\t\t", ends00},
	{"", "δ\t\t0\t1\n->q0\t{q0,q1}\tq0\nq1\t\tq2\t\t-\n*q2\t-\t-", ends00},
	{"0 1", "Problem 1 answer\n,,\nState,0,1\n'->q0,\"q0,q1\",q0\nq1,*q2,\n*q2,,\n,,", ends00},
	{"", "sep=;\n;;0;1;\n->;q0;{q0,q1};q0;\n;q1;q2;-;\n*;q2;-;-;", ends00},
	{"", "## Answer\n\n| | `0` | `1` |\n|---|:-:|---|\n| $\\to$ **q0** | {q0, q1} | q0 |\n| q1 | q2 | $\\emptyset$ |\n| \\*q2 | | |", ends00},
	{"", "state,start,accepting,0,1\nq0,yes,no,\"{q0,q1}\",q0\nq1,no,no,q2,-\nq2,no,yes,-,-", ends00},
	{"", "δ  →q0  q1  *q2\n0  {q0,q1}  q2  -\n1  q0  -  -", ends00},
	{"", "δ 0\n→{q0} {q1,q0}\n*[q0, q1] {q0,q1}", subsets},
	{"", "0 1\n→*0 0 1\n1 1 0", ">*0 1; 0-0-0 0-1-1 1-0-1 1-1-0"},
	{"", "δ a ε\n→p ∅ q\n*q ∅ ∅", ">p *q; p-ε-q"},
	{"", "δ a\n→{p} ∅\n∅ ∅", ">{p} ∅; {p}-a-∅ ∅-a-∅"},
	{"", "δ coin push\nA B A\n→*B B A", "A >*B; A-coin-B A-push-A B-coin-B B-push-A"},
	{"", "δ 0 1\n→p p\n*q p q", "error: line 2: the row has 2 cells"},
	{"", "δ 0 1\n→p p q\n*q p q\nq is final", `error: line 4: "q" has a second row`},
	{"", "δ 0\n→p r", `error: line 2: the state "r" has no row`},
	{"", "δ 0\n→p p/1", "error: transducer"},
	{"", "δ,0\n→p,p" + strings.Repeat(",", 200_000), "error: cells and lines, the limit"},
	{"", "\f\nδ 0\n\v\n→p p", ">p; p-0-p"},
	{"", "start: p\n│ │ x\n| # none", "error: line 3: the row does not start"},
	{"", "|δ|On 0|On 1|\n|→p|p|p|", `error: line 1: the heading "On 0" is not one symbol`},
	{"", "δ 0\np p", "error: no start state"},
	{"0 1", "δ 0 2\n→p p p", `error: "2" is not in the alphabet`},
}

func TestArrows(t *testing.T) { expect(t, arrowSamples) }
func TestTables(t *testing.T) { expect(t, tableSamples) }

func FuzzArrows(f *testing.F) { fuzzReader(f, readArrows, arrowSamples) }
func FuzzTable(f *testing.F)  { fuzzReader(f, readTable, tableSamples) }
