package tex_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
)

func tikz(body string) string {
	return "\\begin{tikzpicture}[->]\n\\node[state,initial] (p) {$p$}; \\node[state,accepting,right of=p] (q) {};\n" +
		body + "\n\\end{tikzpicture}\n"
}

var tikzSamples = []readertest.Sample{
	{Alphabet: "a b", Text: `\begin{tikzpicture}
		\node[state,initial] (p) {$p$};
		\node (q) [state,right=of p] {$q$};
		\draw (4,0) node[state,accepting] (r) {};
		\path[->] (p) edge[loop above] node {$a,b$} () edge node {$a$} (q) % edge node {b} (q)
		          (q) edge node[below] {$\varepsilon$} (r);
		\end{tikzpicture}`, Want: readertest.EndsInA},
	{Text: `\documentclass{article}\newcommand{\s}[1]{\mathtt{#1}}
		\def\e{\lambda}\let\empty\e \renewcommand*{\a}{\s a}
		\newcommand{\move}[4][]{\draw[->] (#2) to[#1] node{#3} (#4);}
		\tikzset{final/.style={state,double}, >=stealth} \tikzstyle{first}=[state, initial above]
		\begin{document} \iffalse` + tikz("") + `\fi \begin{tikzpicture} \draw (0,0) grid (2,2); \end{tikzpicture}
		\begin{tikzpicture}[accepting/.style={double}, initial text=]
		\node[first] at (0,0) (0) {\texttt{p}};
		\begin{scope}[every node/.style={circle,draw}] \node (1) {q}; \end{scope} \node[final] (2) {r};
		\move[loop]{0}{\a, \s{b}}{0} \draw[stealth-] (1.west) -- ++(0,1) -| (0) node[midway] {\a};
		\path (1) edge["$\empty$"', -{Latex[length=2mm]}] (2); \end{tikzpicture} \end{document}` + tikz(""),
		Want: readertest.EndsInA},
	{Text: `\tikzstyle{every state}=[fill=red,draw=none]` + tikz(`\draw (p) edge node {a} (q);`), Want: ">p *q; p-a-q"},
	{Text: tikz(`\draw (p) to node {a} (q) to node {b} (p);`), Want: ">p *q; p-a-q q-b-p"},
	{Text: tikz(`\draw (p) edge[<->] node[above] {a} node[below] {b} (q);`), Want: ">p *q; p-a-q p-b-q q-a-p q-b-p"},
	{
		Text: tikz(`\node[state] (r) {$q_{10}$} edge[<-] node {\shortstack{a,\\b}} (p);`),
		Want: ">p *q q10; p-a-q10 p-b-q10",
	},
	{Text: tikz(`\draw (p) .. controls +(1,1) and (2,2) .. node {\#} (q);`), Want: ">p *q; p-#-q"},
	{Text: tikz(`\draw (p) edge[loop above] node {a} (q);`), Want: ">p *q; p-a-p"},
	{Alphabet: "a b", Text: tikz(`\draw (p) edge node {$\Sigma$} (q);`), Want: ">p *q; p-a-q p-b-q"},
	{
		Text: `\begin{tikzpicture}\node[circle,draw] (p) {p}; \draw[->] (-1,0) -- node {start} (p); ` +
			`\node at (0,2) {My answer};\end{tikzpicture}`,
		Want: ">p;",
	},
	{Text: tikz(`\draw (p) edge (q);`), Want: `error: line 3: the arrow from "p" to "q" has no label`},
	{Text: tikz(`\draw (p) edge node {a} (r);`), Want: `error: line 3: no node before this line is named "r"`},
	{Text: tikz(`\draw (p) edge node {\x} (q);`), Want: `error: line 3: the label "\x" uses \x`},
	{Text: tikz(`\draw (p) edge node {a} (q); \node at (1,1) {b};`), Want: "error: neither a state nor the label"},
	{
		Text: tikz(`\foreach \x in {a,b} \draw (p) edge node {\x} (q);`),
		Want: `error: line 3: fsagrade does not understand "\foreach"`,
	},
	{Text: tikz(`\draw (p) arc (0:90:1);`), Want: `error: does not understand "arc"`},
	{Text: tikz(`\draw (0,1) -- node {a} (q);`), Want: "error: does not start at a state"},
	{Text: tikz(`\draw (0,1) -- (q);`), Want: "error: comes from no state"},
	{Text: tikz(`\draw (q) -- (3,1);`), Want: "error: does not end at a state"},
	{Text: tikz(`\path (p) -- node {a} (q);`), Want: "error: is not drawn"},
	{Text: tikz(`\draw (p) edge node {a} (q)`), Want: "error: add a semicolon"},
	{Text: tikz(`\draw (p) edge node {$a\cup b$} (q);`), Want: "error: regular expression"},
	{Text: tikz(`\draw (p) edge node {$a,\epsilon\to\$$} (q);`), Want: "error: pushdown"},
	{Text: tikz(`\node[state with output] (r) {r \nodepart{lower} 1};`), Want: "(r,1) >p *q;"},
	{
		Text: `\begin{tikzpicture}\node[state with output,initial] {r \nodepart{lower} 1};\end{tikzpicture}`,
		Want: "error: Moore machine",
	},
	{Text: tikz(`\draw (p) edge[loop above] node {a} (nowhere);`), Want: ">p *q; p-a-p"},
	{Alphabet: "a b", Text: tikz(`\draw (p) edge node {$\Sigma\setminus\{a\}$} (q);`), Want: ">p *q; p-b-q"},
	{Text: tikz("") + tikz(""), Want: "error: there are 2 pictures"},
	{Text: tikz("")[:60], Want: "error: is not closed"},
	{Text: `\documentclass{article}\includegraphics{q1.png}`, Want: "error: needs grading by hand"},
	{Text: `\def\x{\x}` + tikz(`\x`), Want: `error: \x nests macros more than 64 deep`},
	{
		Text: `\def\x#1{#1#1#1#1#1#1#1#1}` + tikz(strings.Repeat(`\x{`, 20)+"a"+strings.Repeat("}", 20)),
		Want: "error: expands to more than 1 MiB",
	},
	{Text: `\tikzset{a/.style={a,a}}` + tikz(`\node[a] {};`), Want: "error: styles are nested"},
	{Text: tikz(strings.Repeat("{", 9999)), Want: "error: nested more than 64"},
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

var wallaceSamples = []readertest.Sample{
	{Alphabet: "a b", Text: wallace, Want: readertest.EndsInA},
	{
		Text: readertest.Edited(wallace, `\draw (40,-10.5) node [below] {$\epsilon$};`, ""),
		Want: `error: line 18: the arrow from "q" to "r" has no label`,
	},
	{
		Text: readertest.Edited(wallace, `\fill [black] (47,-10)`, `%`),
		Want: "error: line 18: the line has no arrowhead",
	},
	{
		Text: readertest.Edited(wallace, "(47,-10)", "(44,-10)"),
		Want: "error: line 18: the arrow does not join two states",
	},
	{
		Text: readertest.Edited(wallace, "(33,-10) --", "(33,-10) rectangle"),
		Want: "error: line 18: \"\\draw [black] (33,-10) rectangle",
	},
	{Text: readertest.Edited(wallace, "{$a$}", "{$a/1$}"), Want: "error: transducer"},
}

func TestTikZ(t *testing.T)    { readertest.Expect(t, tikzSamples) }
func TestWallace(t *testing.T) { readertest.Expect(t, wallaceSamples) }

func FuzzTikZ(f *testing.F)    { readertest.Fuzz(f, tex.Read, tikzSamples) }
func FuzzWallace(f *testing.F) { readertest.Fuzz(f, tex.Read, wallaceSamples) }

func TestMarksChooseThePicture(t *testing.T) {
	text := []byte("% problem: q1\n" + tikz(`\draw (p) edge node {a} (q);`) +
		tikz("% Problem: Q-2\n"+`\draw (p) edge node {b} (q);`))
	for problem, want := range map[string]string{"q1": ">p *q; p-a-q", "q2": ">p *q; p-b-q"} {
		if reading, err := formats.Read(text, formats.Options{Problem: problem}); err != nil ||
			readertest.Outline(reading.Machine) != want {
			t.Errorf("%s: got %v, %v", problem, reading, err)
		}
	}
	if _, err := formats.Read(text, formats.Options{Problem: "q3"}); err == nil ||
		!strings.Contains(err.Error(), `"% problem: q3"`) {
		t.Errorf("got %v", err)
	}
}

func TestEveryEncoding(t *testing.T) {
	readertest.InEveryEncoding(t, tikzSamples[0].Text, wallace)
}
