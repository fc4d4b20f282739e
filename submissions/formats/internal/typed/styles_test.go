package typed_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

// Every style below writes this machine.
const (
	oddOnes    = ">s0 *s1; s0-0-s0 s0-1-s1 s1-0-s1 s1-1-s0"
	oddHead    = "start: s0\naccept: s1\n"
	oddMoves   = "s0 0 -> s0\ns0 1 -> s1\ns1 0 -> s1\ns1 1 -> s0\n"
	oddColumns = "δ 0 1\ns0 s0 s1\ns1 s1 s0\n"
)

var headStyles = []string{
	oddHead,
	"start s0\nfinal s1\n",
	"Init: s0   Accept: s1\n",
	"s0 is the start state and s1 is the accept state.\n",
	"States: s0 (start), s1 (accept)\n",
	"The start state is s0.\nThe only accepting state is s1.\n",
	"s0 is the initial state\ns1 is a final state\n",
	"s0 : Initial state\nF = {s1}\n",
	"Q = {s0, s1}, Σ = {0, 1}, q0 = s0, F = {s1}\n",
	"M = ({s0,s1}, {0,1}, δ, s0, {s1}) where\n",
	"M = (Q, Σ, δ, q_0, F)\n1. Q = {s0,s1},\n2. q_0 = s0, and\n3. F = {s1}.\nδ is given by:\n",
	"Start state (q0): s0\nAccept state(s): s1\nTransitions:\n",
	"- **Start:** $s_0$\n- **Final states** $F = \\{s_1\\}$\n",
	"Name: s01\nProblem 1\nstart: s0, accept: s1\n",
	"Start state:\ns0\nFinal states:\n- s1\n",
	"start -> s0\naccept - s1\n",
	"Set of final states: {s1}\nInitial state = s0\n",
	"Let M = (Q, Σ, δ, s0, F) be a DFA where Q = {s0, s1}, Σ = {0, 1}, F = {s1}, and δ is given by:\n",
	"Start: state s0\nAccept: just s1\n",
	"Q = {s0, ..., s1}\nq0_D = s0\nF_D = {s1}\n",
	"start: 𝑠0\n𝐹 = ｛𝑠1｝\n",
}

// Each is a move from S on A to T.
var moveStyles = []string{
	"S A -> T", "S -A-> T", "S--A-->T", "S -(A)-> T", "S --[A]--> T", "S(A) -> T", "S, A => T", "S on A -> T",
	"S -> T on A", "S -> T : A", "S -> T (A)", "S -> T [A]", "S ->(A) T", "S -> T on input A", "S: A -> T",
	"δ(S, A) = T", "delta(S,A) = {T},", "d(S,A) -> T", "(S, A) → T", `$\delta(S, A) = \{T\}$ \\`, "(S, A, T)",
	"S,A,T", "S A T", "| S | A | T |", "* S A -> T", "1) S A -> T.", "S goes to T on A", "From S on A go to T",
	"S:\n  A -> T", "State S:\n- on A -> T", "S -> A -> T", "S ─A→ T", "State S: A -> State T",
}

func movesIn(style string) string {
	var all strings.Builder
	for _, m := range [][3]string{{"s0", "0", "s0"}, {"s0", "1", "s1"}, {"s1", "0", "s1"}, {"s1", "1", "s0"}} {
		all.WriteString(readertest.Edited(style, "State", "State", "S", m[0], "A", m[1], "T", m[2]) + "\n")
	}
	return all.String()
}

var wholeStyles = []string{
	oddHead + "s0: 0 -> s0, 1 -> s1\ns1: 0 -> s1, 1 -> s0",
	oddHead + "δ(s0,0) = s0, δ(s0,1) = s1\nδ(s1,0) = s1; δ(s1,1) = s0",
	oddHead + "δ = {(s0,0,s0), (s0,1,s1), (s1,0,s1), (s1,1,s0)}",
	oddHead + "From To Symbol\ns0 s0 0\ns0 s1 1\ns1 s1 0\ns1 s0 1",
	oddHead + "δ 0\ns0 s0\ns1 s1\ns0 1 -> s1\ns1 1 -> s0",
	"->s0 0 -> s0\ns0 1 -> s1 (accept)\ns1 0 -> s1\ns1 1 -> s0",
	"s0 (start) 0 -> s0\ns0 1 -> *s1\n*s1 0 -> s1\ns1 1 -> s0",
	oddHead + "δ = {\nδ(s0,0) = δ(s1,1) = s0\nδ(s0,1) = δ(s1,0) = {s1} ∪ ∅ = {s1}\n}",
	"δ 0 1\n->s0 s0 s1\n*s1 s1 s0\n* = accepting, -> = start",
	"δ 0 1\n-s0 s0 s1\n+s1 s1 s0",
	"δ 0 1\ns0- s0 s1\ns1+ s1 s0",
	"δ 0 1\n> s0 s0 s1\n(s1) (s1) s0",
	"δ 0 1\n→s0 s0 s1\n←s1 s1 s0",
	"δ 0 1\ns0 (start) s0 s1\ns1 (final) s1 s0",
	"δ 0 1\ns0 s0 s1 start\ns1 s1 s0 accept",
	"δ 0 1 Final?\n->s0 s0 s1\ns1 s1 s0 x",
	"δ\t0\t1\t\n->s0\ts0\ts1\tno\ns1\ts1\ts0\tyes",
	"Accept|State|0|1\nno|->s0|s0|s1\nyes|s1|s1|s0",
	"q δ(q,0) δ(q,1)\n->s0 s0 s1\n*s1 s1 s0",
	"Present State Input 0 Input 1\n->s0 s0 s1\n*s1 s1 s0",
	"|Present state|Next state||\n||x = 0|x = 1|\n|->s0|s0|s1|\n|*s1|s1|s0|",
	"State \\ Input  0  1\n->s0  s0  s1\n*s1  s1  s0\nThanks for reading",
	"δ 0 1\n->s0 S0 S1\n*s1 S1 S0",
	"┌───┬──┬──┐\n│δ│0│1│\n├───┼──┼──┤\n│→s0│s0│s1│\n│*s1│s1│s0│\n└───┴──┴──┘",
	"δ 0 1\ns0 (S) s0 s1\ns1 (F) s1 s0",
	"δ 0 1\n->s0 s0 s1 (new)\n*s1 s1 s0",
	"s0 = an even number of 1s (start)\ns1: accepting, an odd number\n" + oddColumns,
	"s0 = nothing odd so far\n" + oddHead + oddMoves,
	oddHead + "q σ δ(q,σ)\ns0 0 s0\ns0 1 s1\ns1 0 s1\ns1 1 s0",
	oddHead + "Δ = {(s0,0,s0), (s0,1,s1),\n     (s1,0,s1), (s1,1,s0)}",
	oddHead + "δ(s0,0) = s0   δ(s0,1) = s1\ns1 0 -> s1\ts1 1 -> s0",
	oddHead + "s0 0 -> itself\ns0 1 -> s1\ns1 0 -> itself\ns1 1 -> s0",
	oddHead + oddMoves + "δ(q,a) = ∅ otherwise",
	"-> s0 -1-> s1 -0-> s1 (final)\ns0 -0-> s0\ns1 -1-> s0",
}

func styleSamples() []readertest.Sample {
	texts := append([]string(nil), wholeStyles...)
	for _, head := range headStyles {
		texts = append(texts, head+oddColumns, oddMoves+head)
		for _, style := range moveStyles {
			texts = append(texts, head+movesIn(style))
		}
	}
	var samples []readertest.Sample
	for _, text := range texts {
		samples = append(samples, readertest.Sample{Alphabet: "0 1", Text: text, Want: oddOnes})
	}
	return samples
}

func TestEveryStyleGivesTheSameMachine(t *testing.T) { readertest.Expect(t, styleSamples()) }

func TestNamesThatLookLikeSomethingElse(t *testing.T) {
	readertest.Expect(t, []readertest.Sample{
		{Text: "δ a\n->start accept\naccept final\n*final start", Want: "accept *final >start; " +
			"accept-a-final final-a-start start-a-accept"},
		{Text: "δ a\n↔p dead\ndead dead", Want: "dead >*p; dead-a-dead p-a-dead"},
		{Text: "start: (p,q)\naccept:\n(p,q) a -> (q, p)", Want: ">(p,q) (q,p); (p,q)-a-(q,p)"},
		{Text: pq + "p $ -> q\np ~ -> q\np : -> q\np = -> q\np ( -> q", Want: ">p *q; p-$-q p-(-q p-:-q p-=-q p-~-q"},
		{Text: "alphabet: \\ , .\n" + pq + "p \\ -> q\np . -> p", Want: `>p *q; p-.-p p-\-q`},
		{Text: "state,on,read\n->p,p,q\n*q,q,q", Want: ">p *q; p-on-p p-read-q q-on-q q-read-q"},
		{Text: "δ\n->p\n*q", Want: ">p *q;"},
		{Text: pq + "m = f(\n)", Want: "error: line 3"},
		{Text: "δ a\n->p p\nstart p", Want: ">p start; p-a-p start-a-p"},
		{Text: pq + "p a -> p or q", Want: ">p *q; p-a-p p-a-q"},
		{Text: "δ a\n->{p} {p,q}\n*{q} none", Want: ">{p} *{q}; {p}-a-{p} {p}-a-{q}"},
		{Text: "δ a\n->p p,q\n*p,q p,q", Want: ">p *{p,q}; p-a-{p,q} {p,q}-a-{p,q}"},
		{Text: "E = {p}\nF = {p,q}\nδ a\n->E F\n*F F", Want: ">E *F; E-a-F F-a-F"},
		{Text: pq + "p a -> q\n" + pq + "p b -> q", Want: "error: line 4: a second machine"},
		{Text: pq + "p a -> *p", Want: "error: make the two agree"},
		{Text: pq + "δ(r,a) = q for all r", Want: `error: line 3: "for all r" makes one move stand for many`},
		{Text: "start: p\naccept: all\np a -> p all", Want: "*all >p; p-a-all p-a-p"},
		{Text: "start: p\naccept: all but p\np a -> q", Want: `error: line 2: "all but p" describes states`},
		{Text: "start: p\naccept:\np a -> loop", Want: "loop >p; p-a-loop"},
		{Text: "δ a b\n->even: odd even\n*odd: even odd", Want: ">even *odd; " +
			"even-a-odd even-b-even odd-a-even odd-b-odd"},
		{Text: "accept: even\nδ a b\n->s: even odd\neven: odd odd\nodd: odd odd", Want: "*even odd >s; " +
			"even-a-odd even-b-odd odd-a-odd odd-b-odd s-a-even s-b-odd"},
		{Text: "start: p\naccept: both\np a -> p, both", Want: "*both >p; p-a-both p-a-p"},
		{Text: "δ a\n->y x\n*z z", Want: `error: line 2: the state "x" has no row`},
		{Text: "start: p\naccept: p, every\np a -> state, any", Want: "any *every >*p state; p-a-any p-a-state"},
		{Text: "start: p\naccept: none, p\np a -> none", Want: "*none >*p; p-a-none"},
		{Text: "δ a b\n->p {both,p} p\nboth both {both,p}", Want: "both >p; " +
			"both-a-both both-b-both both-b-p p-a-both p-a-p p-b-p"},
		{Alphabet: "𝑎 a", Text: pq + "p 𝑎 -> q", Want: ">p *q; p-𝑎-q"},
		{Alphabet: "a b", Text: pq + "p + a = q\np + b = q", Want: `error: line 3: "p + a = q" is not a move`},
		{Text: "δ a\n->p p/q\n*q /", Want: `error: line 2: it is unclear what the / in "p/q" means`},
		{Text: "δ a\n->A={p} B={p,q}\n*B B", Want: ">A *B; A-a-B B-a-B"},
		{Text: pq + "p a -> q\nand then q loops on every symbol", Want: "error: line 4"},
	})
}

// A reading with no mark to weigh tells its doubts as notes.
func TestAWordThatMovesOnlyLeadToIsDoubted(t *testing.T) {
	source := oddHead + "s0 0 -> back\ns0 1 -> s1\ns1 0 -> s1\ns1 1 -> back"
	answer, err := formats.ReadAnswer([]byte(source), &grader.Problem{Type: grader.DFA})
	if err != nil || len(answer.Alternatives) != 1 || !strings.Contains(answer.Alternatives[0].Doubt.String(), "back") {
		t.Errorf("got %v, %v", answer.Alternatives, err)
	}
}

func TestAStrayWordNeverChangesAMachineSilently(t *testing.T) {
	for _, text := range append([]string{oddHead + oddMoves, oddHead + oddColumns}, wholeStyles...) {
		for at, r := range text + "\n" {
			if r != ' ' && r != '\n' {
				continue
			}
			for _, stray := range []string{" banana", " so", ".", "!", "?"} {
				changed := text[:at] + stray + text[at:]
				reading, err := formats.Read([]byte(changed), readertest.Over("0 1"))
				if err == nil && len(reading.Notes) == 0 && readertest.Outline(reading.Machine) != oddOnes {
					t.Errorf("%q was read as %s", changed, readertest.Outline(reading.Machine))
				}
			}
		}
	}
}
