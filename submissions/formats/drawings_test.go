package formats

import (
	"net/url"
	"strings"
	"testing"
)

// endsInA is the machine that every format writes below.
const endsInA = ">p q *r; p-a-p p-a-q p-b-p q-ε-r"

func dot(body string) string {
	return "digraph {\nin [shape=point]; q [shape=doublecircle]; in -> p\n" + body + "\n}"
}

var dotSamples = []sample{
	{"a b", `digraph G { in [shape=point]; r [shape=doublecircle];
		in -> p; p -> p [label="a,b"]; p -> q [label=a]; q -> r [label="ε"] }`, endsInA},
	{"", `// comment
		strict DiGraph "g" { rankdir = LR; /* x */ node [shape = doublecircle;]; 2; node [shape=circle, label=""]
		0 [label=<<b>p</b>>] 1 [label="q"] 2 [label=r] "" -> 0
		subgraph cluster_0 { edge [label="a" + " b"]; 0:n -> 0:s } 1 -> 0 [dir=back xlabel=a]; 1 -> 2 [label="&epsilon;"]; 0 -> 2 [style=invis] }`, endsInA},
	{"", "digraph { p, q [peripheries=2]; start → p [label=“start”]; p → {p q} [label=“a\\nb”] }", ">*p *q; p-a-p p-a-q p-b-p p-b-q"},
	{"", "Here it is:\n```dot\n" + dot("p -> q -> p [label=_]") + "\n```", ">p *q; p-ε-q q-ε-p"},
	{"", dot("p -> q [label=<Epsilon> dir=both]"), ">p *q; p-ε-q q-ε-p"},
	{"", "digraph { p [root=true]; p -> p [label=a] }", ">p; p-a-p"},
	{"", "digraph { node [shape=doublecircle]; { node [shape=circle] p } q; s [style=invis]; s -> p }", ">p *q;"},
	{"", dot("p -> q [label=coin]; q -> p [label=push]"), ">p *q; p-coin-q q-push-p"},
	{"", dot("p -> q"), `error: line 3: the arrow from "p" to "q" has no label`},
	{"", dot("p -> q [label=a,b]"), `error: line 3: "b" has no value`},
	{"", dot("p -> q [label=a label=b]"), "error: line 3: there are two labels"},
	{"", dot("p -- q"), "error: line 3: an edge drawn with --"},
	{"", dot("p -> q [label=a dir=none]"), "error: no arrowhead"},
	{"", dot("in -> q [label=a]"), "error: not drawn as a state"},
	{"", dot("out [shape=point]; q -> out"), "error: not drawn as a state"},
	{"", dot(`p -> q [label="a / 1"]`), "error: transducer"},
	{"", dot(`p [label="p/1"]`), "error: Moore machine"},
	{"", dot(`p -> q [label="a, Z -> AZ"]`), "error: pushdown"},
	{"", dot(`p -> q [label="(a|b)*"]`), "error: regular expression"},
	{"", "strict " + dot("p -> q [label=a]\np -> q [label=b]"), "error: line 4: in a strict graph"},
	{"", dot("") + dot(""), "error: keep one graph"},
	{"", "graph { p -- q }", "error: undirected"},
	{"", "digraph { p -> q [label=a] }", "error: no start state"},
	{"", `digraph { p -> q [label="a] }`, "error: a string is not closed"},
	{"", "digraph " + strings.Repeat("{", 9999), "error: nested more than 64"},
}

func tikz(body string) string {
	return "\\begin{tikzpicture}[->]\n\\node[state,initial] (p) {$p$}; \\node[state,accepting,right of=p] (q) {};\n" + body + "\n\\end{tikzpicture}\n"
}

var tikzSamples = []sample{
	{"a b", `\begin{tikzpicture}
		\node[state,initial] (p) {$p$};
		\node (q) [state,right=of p] {$q$};
		\draw (4,0) node[state,accepting] (r) {};
		\path[->] (p) edge[loop above] node {$a,b$} () edge node {$a$} (q) % edge node {b} (q)
		          (q) edge node[below] {$\varepsilon$} (r);
		\end{tikzpicture}`, endsInA},
	{"", `\documentclass{article}\newcommand{\s}[1]{\mathtt{#1}} \def\e{\lambda}\let\empty\e \renewcommand*{\a}{\s a}
		\newcommand{\move}[4][]{\draw[->] (#2) to[#1] node{#3} (#4);}
		\tikzset{final/.style={state,double}, >=stealth} \tikzstyle{first}=[state, initial above]
		\begin{document} \iffalse` + tikz("") + `\fi \begin{tikzpicture} \draw (0,0) grid (2,2); \end{tikzpicture}
		\begin{tikzpicture}[accepting/.style={double}, initial text=]
		\node[first] at (0,0) (0) {\texttt{p}}; \begin{scope}[every node/.style={circle,draw}] \node (1) {q}; \end{scope} \node[final] (2) {r};
		\move[loop]{0}{\a, \s{b}}{0} \draw[stealth-] (1.west) -- ++(0,1) -| (0) node[midway] {\a};
		\path (1) edge["$\empty$"', -{Latex[length=2mm]}] (2); \end{tikzpicture} \end{document}` + tikz(""), endsInA},
	{"", `\tikzstyle{every state}=[fill=red,draw=none]` + tikz(`\draw (p) edge node {a} (q);`), ">p *q; p-a-q"},
	{"", tikz(`\draw (p) to node {a} (q) to node {b} (p);`), ">p *q; p-a-q q-b-p"},
	{"", tikz(`\draw (p) edge[<->] node[above] {a} node[below] {b} (q);`), ">p *q; p-a-q p-b-q q-a-p q-b-p"},
	{"", tikz(`\node[state] (r) {$q_{10}$} edge[<-] node {\shortstack{a,\\b}} (p);`), ">p *q q10; p-a-q10 p-b-q10"},
	{"", tikz(`\draw (p) .. controls +(1,1) and (2,2) .. node {\#} (q);`), ">p *q; p-#-q"},
	{"", tikz(`\draw (p) edge[loop above] node {a} (q);`), ">p *q; p-a-p"},
	{"a b", tikz(`\draw (p) edge node {$\Sigma$} (q);`), ">p *q; p-a-q p-b-q"},
	{"", `\begin{tikzpicture}\node[circle,draw] (p) {p}; \draw[->] (-1,0) -- node {start} (p); \node at (0,2) {My answer};\end{tikzpicture}`, ">p;"},
	{"", tikz(`\draw (p) edge (q);`), `error: line 3: the arrow from "p" to "q" has no label`},
	{"", tikz(`\draw (p) edge node {a} (r);`), `error: line 3: no node before this line is named "r"`},
	{"", tikz(`\draw (p) edge node {\x} (q);`), `error: line 3: the label "\x" uses \x`},
	{"", tikz(`\draw (p) edge node {a} (q); \node at (1,1) {b};`), "error: neither a state nor the label"},
	{"", tikz(`\foreach \x in {a,b} \draw (p) edge node {\x} (q);`), `error: line 3: fsagrade does not understand "\foreach"`},
	{"", tikz(`\draw (p) arc (0:90:1);`), `error: does not understand "arc"`},
	{"", tikz(`\draw (0,1) -- node {a} (q);`), "error: does not start at a state"},
	{"", tikz(`\draw (0,1) -- (q);`), "error: comes from no state"},
	{"", tikz(`\draw (q) -- (3,1);`), "error: does not end at a state"},
	{"", tikz(`\path (p) -- node {a} (q);`), "error: is not drawn"},
	{"", tikz(`\draw (p) edge node {a} (q)`), "error: add a semicolon"},
	{"", tikz(`\draw (p) edge node {$a\cup b$} (q);`), "error: regular expression"},
	{"", tikz(`\draw (p) edge node {$a,\epsilon\to\$$} (q);`), "error: pushdown"},
	{"", tikz(`\node[state with output] (r) {r \nodepart{lower} 1};`), "error: Moore machine"},
	{"", tikz("") + tikz(""), "error: there are 2 pictures"},
	{"", tikz("")[:60], "error: is not closed"},
	{"", `\documentclass{article}\includegraphics{q1.png}`, "error: needs grading by hand"},
	{"", `\def\x{\x}` + tikz(`\x`), `error: \x nests macros more than 64 deep`},
	{"", `\def\x#1{#1#1#1#1#1#1#1#1}` + tikz(strings.Repeat(`\x{`, 20)+"a"+strings.Repeat("}", 20)), "error: expands to more than 1 MiB"},
	{"", `\tikzset{a/.style={a,a}}` + tikz(`\node[a] {};`), "error: styles are nested"},
	{"", tikz(strings.Repeat("{", 9999)), "error: nested more than 64"},
}

const wallace = `\begin{tikzpicture}[scale=0.2]
\tikzstyle{every node}+=[inner sep=0pt]
\draw [black] (10,-10) circle (3);
\draw (10,-10) node {$p$};
\draw [black] (30,-10) circle (3);
\draw (30,-10) node {$q$};
\draw [black] (50,-10) circle (3);
\draw (50,-10) node {$r$};
\draw [black] (50,-10) circle (2.4);
\draw [black] (1,-10) -- (7,-10);
\fill [black] (7,-10) -- (6.2,-9.5) -- (6.2,-10.5);
\draw [black] (8.677,-7.32) arc (234:-54:2.25);
\draw (10,-2.75) node [above] {$a,\mbox{ }b$};
\fill [black] (11.32,-7.32) -- (12.2,-6.97) -- (11.39,-6.38);
\draw [black] (27,-10) arc (45:135:9.9);
\fill [black] (27,-10) -- (26.2,-9.5) -- (26.2,-10.5);
\draw (20,-6) node [above] {$a$};
\draw [black] (33,-10) -- (47,-10);
\fill [black] (47,-10) -- (46.2,-9.5) -- (46.2,-10.5);
\draw (40,-10.5) node [below] {$\epsilon$};
\end{tikzpicture}`

var wallaceSamples = []sample{
	{"a b", wallace, endsInA},
	{"", edited(wallace, `\draw (40,-10.5) node [below] {$\epsilon$};`, ""), `error: line 18: the arrow from "q" to "r" has no label`},
	{"", edited(wallace, `\fill [black] (47,-10)`, `%`), "error: line 18: the line has no arrowhead"},
	{"", edited(wallace, "(47,-10)", "(44,-10)"), "error: line 18: the arrow does not join two states"},
	{"", edited(wallace, "(33,-10) --", "(33,-10) rectangle"), "error: line 18: \"\\draw [black] (33,-10) rectangle"},
	{"", edited(wallace, "{$a$}", "{$a/1$}"), "error: transducer"},
}

const (
	automatarium = `{"projectType": "FSA", "initialState": 0,
"states": [{"id": 0, "name": "p", "x": 0, "y": 0}, {"id": 1, "name": "q", "x": 9, "y": 0}, {"id": 2, "name": "r", "x": 0, "y": 9, "isFinal": true}],
"transitions": [{"from": 0, "to": 0, "read": "ab"}, {"from": 0, "to": 1, "read": "a"}, {"from": 1, "to": 2, "read": ""}],
"config": {"type": "FSA", "statePrefix": "q", "orOperator": "|"}}`

	simulator = `{"type": "NFA", "nfa": {"startState": "start", "acceptStates": ["s1"],
"transitions": {"start": {"a": ["start", "s0"], "b": ["start"]}, "s0": {"": ["s1"], "ϵ": []}}},
"states": {"start": {"displayId": "p"}, "s0": {"displayId": "q"}, "s1": {"isAccept": true, "displayId": "r"}},
"transitions": [{"stateA": "start", "label": "b", "stateB": "start"}, {"stateA": "s0", "label": "ϵ", "stateB": "s1"}]}`

	automataLib = `{"states": ["p", "q", "r"], "input_symbols": ["a", "b"], "initial_state": "p", "final_states": ["r"],
"transitions": {"p": {"a": ["p", "q"], "b": "p"}, "q": {"": ["r"]}}}`
)

var jsonSamples = []sample{
	{"a b", automatarium, endsInA},
	{"", edited(automatarium, `"ab"`, `"[a-b]"`), endsInA},
	{"a b", edited(automatarium, `"ab"`, `"a,b"`, `"read": "a"`, `"read": "!(b&c)"`), endsInA},
	{"", edited(automatarium, `"ab"`, `"!a"`), "error: line 3: the move from p to p is labelled \"!a\": its meaning depends on the alphabet"},
	{"", edited(automatarium, "FSA", "TM"), "error: a Turing machine"},
	{"", edited(automatarium, `"to": 2`, `"to": 7`), "error: transition 3"},
	{"", edited(automatarium, `"initialState": 0`, `"initialState": null`), "error: no start state"},
	{"", edited(automatarium, "true", `"yes"`), "error: line 2: \"States.IsFinal\" holds a JSON string"},
	{"a b", simulator, endsInA},
	{"", "See (https://automatonsimulator.com/#" + url.PathEscape(simulator) + ")", endsInA},
	{"", edited(simulator, `"label": "b"`, `"label": "c"`), "error: the saved machine lacks"},
	{"", edited(simulator, "NFA", "PDA"), "error: pushdown"},
	{"a b", automataLib, endsInA},
	{"", edited(automataLib, `""`, `"e"`, `state": "p"`, `state": ["p"]`), endsInA},
	{"", strings.ReplaceAll(`{"states": [0], "input_symbols": [], "initial_state": 0, "final_states": [], "transitions": {}}`, `"`, "“"), ">0;"},
	{"", edited(automataLib, `"b": "p"`, `"a": "p"`), `error: line 2: the key "a" is given twice`},
	{"", edited(automataLib, `"b": "p"`, `"b": "x"`), `error: line 2: the state "x" is not in "states"`},
	{"", edited(automataLib, `"input_symbols"`, `"stack_symbols": [], "input_symbols"`), "error: pushdown"},
	{"", "// mine\n" + automataLib, "error: line 1: the JSON is damaged"},
	{"", automataLib[:50], "error: damaged or cut short"},
	{"", `{"a": ` + strings.Repeat("[", 99999), "error: nested more than 64"},
	{"", `{"name": "x"}`, "error: not from Automatarium"},
}

func TestDOT(t *testing.T)     { expect(t, dotSamples) }
func TestTikZ(t *testing.T)    { expect(t, tikzSamples) }
func TestWallace(t *testing.T) { expect(t, wallaceSamples) }
func TestJSON(t *testing.T)    { expect(t, jsonSamples) }

func FuzzDOT(f *testing.F)     { fuzzReader(f, readDOT, dotSamples) }
func FuzzTikZ(f *testing.F)    { fuzzReader(f, readTeX, tikzSamples) }
func FuzzWallace(f *testing.F) { fuzzReader(f, readTeX, wallaceSamples) }
func FuzzJSON(f *testing.F)    { fuzzReader(f, readJSON, jsonSamples) }

func TestMarksChooseThePicture(t *testing.T) {
	text := []byte("% problem: q1\n" + tikz(`\draw (p) edge node {a} (q);`) + tikz("% Problem: Q-2\n"+`\draw (p) edge node {b} (q);`))
	for problem, want := range map[string]string{"q1": ">p *q; p-a-q", "q2": ">p *q; p-b-q"} {
		if reading, err := Read(text, Options{Problem: problem}); err != nil || outline(reading.Machine) != want {
			t.Errorf("%s: got %v, %v", problem, reading, err)
		}
	}
	if _, err := Read(text, Options{Problem: "q3"}); err == nil || !strings.Contains(err.Error(), `"% problem: q3"`) {
		t.Errorf("got %v", err)
	}
}
