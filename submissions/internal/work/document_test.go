package work

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestMain(m *testing.M) { testfiles.Main(m) }

func typedMachine(name string) string {
	return fmt.Sprintf("start: %[1]s\naccept: %[1]s\n%[1]s a -> %[1]s\n", name)
}

func drawnMachine(name string) string {
	return `\begin{tikzpicture}[->]\node[state,initial,accepting] (p) {` + name + "};\n" +
		`\path (p) edge[loop above] node {\sym} (p);\end{tikzpicture}` + "\n"
}

func texFile(body string) string {
	return "\\documentclass{article}\n\\newcommand{\\sym}{a}\n\\begin{document}\n" + body + "\\end{document}\n"
}

// filledIn puts a typed machine for each of <x>, <y> and <z>, and a drawn one for <X>, <Y> and <Z>.
func filledIn(text string) string {
	for _, name := range []string{"x", "y", "z"} {
		text = strings.ReplaceAll(text, "<"+name+">", typedMachine(name))
		text = strings.ReplaceAll(text, "<"+strings.ToUpper(name)+">", drawnMachine(name))
	}
	return text
}

func answersOf(w *Work) []grader.Answer {
	var answers []grader.Answer
	w.read(func(a grader.Answer) { answers = append(answers, a) })
	return answers
}

// outline writes each answer in short, with "?" if it has a doubt or may get one.
func outline(w *Work) string {
	var words []string
	for _, a := range answersOf(w) {
		word := nameOf(a)
		switch {
		case len(a.Candidates) > 0:
			word = nameOf(a.Candidates[0]) + "/" + nameOf(a.Candidates[1])
		case errors.Is(a.Err, formats.ErrByHand):
			word = "person"
		case a.Expression != nil:
			word = a.Text
		}
		if len(a.Doubts)+len(a.Alternatives) > 0 {
			word += "?"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestADocumentIsCutAtItsHeadings(t *testing.T) {
	const prompt = "Build a machine that accepts every word. Use start: q9 if you like."
	for _, c := range []struct{ ids, file, text, want string }{
		{"q1 q2", "hw.md", "# Homework 2\n## Problem 2: Even length (5 points)\n<y>---\n## Problem 1\n<x>", "x y"},
		{"q1 q2", "hw.txt", "Problem 1\n=====\n<x>Q2:\n<y>", "x y"},
		{"q1 q2", "hw.txt", "1. <x>2) <y>", "x y"},
		{"q1 q2", "hw.txt", "1. start: x\n2. accept: x\n3. x a -> x\n", "-? -?"}, // one numbered machine, for either
		{"q1 q2", "q1.txt", "# 1. The start\nstart: x\n# 2. The rest\naccept: x\nx a -> x\n", "x -"},
		{"q1 q2", "q1.txt", "# Problem 2\n<x>", "x -"},
		{"q1 q2", "q1.txt", "# q1: has seen a\n# q2: has not\n<x>", "x -"},
		{"q1 q2", "q1.md", "## Problem 1\n<x>## Problem 2\n<y>", "x y"},
		{"q1 q2", "q1.md", "<x>## Problem 2\n<y>", "x y"},
		{"q1 q2", "q1.fa", "Problem 1\n```\n<x>```\nProblem 2\n```\n<y>```\n", "x y"},
		{"1 2", "hw2.md", "**Question 1.**\n<x>**Question 2.**\n<y>", "x y"},
		{"1a 1b 2", "hw.md", "Problem 1\nTwo machines follow.\n(a)\n<x>(b) <y>Problem 2\n<z>", "x y z"},
		{"1a 1b 2", "hw.md", "1. (a) <x>(b) <y>2. <z>", "x y z"},
		{"q1a q1b", "hw.md", "## Question 1(a)\n<x>## Question 1b\n<y>", "x y"},
		{"ex1.4 ex14", "hw.md", "Exercise 14\n<y>Exercise 1.4\n<x>", "x y"},
		{"even odd", "hw.md", "## odd\n<y>## even\n<x>", "x y"},
		{"even odd", "hw.md", "Problem 1\n<x>Problem 2\n<y>", "x y"},
		{"q1 q2", "hw.md", "[Problem 1]\n<x>[Problem 2]\n<y>", "x y"},
		{"q1 q2", "hw.md", "Aufgabe 1\n<x>For problem 2:\n<y>", "x y"},
		{"q1 q2", "hw.md", "Problem 2.1\n<x>Problem 2.2\n<y>", "x? y?"},
		{"q1 q2", "hw.md", "The first\n<x>The second\n<y>", "-? -?"},
		{"q1 q2", "hw.md", "Problem 1\n<x>Problme 2\n<y>", "x/y -?"},
		{"q1 q2", "problem1.fa", "<x>", "x -?"},
		{"q1 q2", "hw1_P02.fa", "<x>", "-? x"},
		{"q1 q2", "hw2.fa", "<x>", "-? -?"},
		{"a1 b1", "problem1.fa", "<x>", "-? -?"},
		{"even odd", "hw.md", "Problem 4\n<x>Problem 7\n<y>", "x? y?"},
		{"q1 q2", "hw.md", "Problem 1\n<x>Problem 3\n<y>", "x? -?"},
		{"q1 q2", "hw.md", "Problem 1\n<x>Problem 1\n<y>Problem 2\n<z>", "x/y z"},
		{"q1 q2", "hw.md", "Problem 1\n```\n<x>```\nor\n```\n<y>```\nProblem 2\n<z>", "x/y z"},
		{"q1 q2", "hw.md", "Problem 1\n![](one.png)\nProblem 2\n<z>", "person z"},
		{"q1 q2", "hw.md", "## Problem 1\n" + prompt + "\n_Your answer here_\n## Problem 2\n```\n```\n", "- -"},
		{"q1 q2", "hw.md", "Problem 1. " + strings.Replace(prompt, "Use ", "Use\n", 1) + "\n<x>Problem 2\n", "x -"},
		{"q1 q2", "hw.html", "<h2>Problem 1</h2><pre><x></pre><h2>Problem 2</h2><pre><y></pre>", "x y"},
		{"q1 q2", "hw.html", "<h2>Problem 1</h2><pre><x></pre><h2>Problem 2</h2><img src=a.png>", "x person"},
		{"r1 r2", "hw.txt", "r1: (a|a)*\nr2: aa\n", "(a|a)* aa"},
		{"r1 r2", "hw.txt", "Problem 1: a*\n\nProblem 2 - aa\n", "a* aa"},
		{"r1 r2", "hw.md", "## Problem 1: All words\na*\n## Problem 2: Two letters\n", "a* -"},
		{"r1 q2", "hw.tex", texFile("\\section*{Problem 1}\naa\n\\section*{Problem 2}\n<Y>"), "aa y"},
		{"q1 q2", "hw.tex", texFile("\\section{Even}\n<X>% \\section{Old}\n\\section{Odd}\n<Y>"), "x y"},
		{"q1 q2", "hw.tex", texFile("\\section*{Problem 1}\n<X><Y>\\section*{Problem 2}\n<Z>"), "x/y z"},
		{"q1 q2", "hw.tex", texFile("\\section*{Problem 1}\n% problem: q2\n<X>\\section*{Problem 2}\n"), "- x"},
		{"q1 q2", "hw.tex", texFile("\\section*{Problem 1}\n% problem: q1\n<X>\\section*{Problem 2}\n<Y>"), "x y"},
		{"q1 q2", "hw.tex", texFile("\\begin{problem}{2}\n<Y>\\end{problem}\\begin{problem}[1]<X>\\end{problem}"), "x y"},
		{"1a 1b 2", "hw.tex", texFile(`\question[5]\begin{parts}\part <X>\part[2] <Y>\end{parts}\question <Z>`), "x y z"},
		{"1a 1b", "hw.tex", texFile(`\section*{Problem 1}\subsection*{(b)}<Y>\subsection*{Part a}<X>`), "x y"},
		{"1a 1b", "hw.tex", texFile(`\section*{Problem 1}\begin{enumerate}\item <X>\item <Y>\end{enumerate}`), "x y"},
		{"1a 1b 2", "hw.tex", texFile("\\begin{enumerate}\\item\n\\begin{enumerate}[(a)]\\item <X>\\item <Y>" +
			"\\end{enumerate}\n\\item <Z>\\end{enumerate}"), "x y z"},
	} {
		w := workOf(c.ids, testfiles.Files{c.file: filledIn(c.text)})
		for _, p := range w.assignment.Problems {
			p.Prompt = prompt
			if p.ID[0] == 'r' {
				p.Type = grader.Regex
			}
		}
		if got := outline(w); got != c.want {
			t.Errorf("%s for %s: got %q, want %q\n%s", c.file, c.ids, got, c.want, c.text)
		}
	}
}

func TestASectionRivalsAFile(t *testing.T) {
	files := testfiles.Files{"hw.md": filledIn("Problem 1\n<x>Problem 2\n<y>"), "q1.fa": typedMachine("z")}
	if got := outline(workOf("q1 q2", files)); got != "x/z y" {
		t.Errorf("got %q", got)
	}
}

func TestAMisnamedFileRivalsANamedOne(t *testing.T) {
	files := testfiles.Files{"q1.fa": typedMachine("x"), "q2.fa": typedMachine("y"), "mine.fa": typedMachine("z")}
	for _, a := range answersOf(workOf("q1 q2", files)) {
		if len(a.Alternatives) != 1 || nameOf(a.Alternatives[0].Answer) != "z" || !a.Alternatives[0].OnlyIfRight {
			t.Errorf("%s has the alternatives %+v", a.File, a.Alternatives)
		}
	}
}

func TestASectionKeepsItsLinesAndText(t *testing.T) {
	const faulty = "start: y\ny -> ->\naccept: y"
	a := answersOf(workOf("q1 q2", testfiles.Files{"hw.md": filledIn("Problem 1\n<x>Problem 2\n" + faulty)}))[1]
	if a.Err == nil || a.Line != 7 || a.Text != faulty {
		t.Errorf("got line %d, text %q and error %v", a.Line, a.Text, a.Err)
	}
}

func TestTwoMachinesInASectionAreNotQuietlyOne(t *testing.T) {
	a := answersOf(workOf("q1 q2", testfiles.Files{"hw.md": filledIn("Problem 1\n<x>\n<y>Problem 2\n<z>")}))[0]
	want := doubt.MachinesInSection{Path: "hw.zip/hw.md", Line: 1}
	if len(a.Candidates) != 2 && (len(a.Doubts) != 1 || a.Doubts[0] != want) {
		t.Errorf("got %+v", a)
	}
}

func TestAWholeHomeworkGivesWhatItsFilesWould(t *testing.T) {
	plain := []string{"Problem %d\n", "## Question %d: A title\n\n", "Q%d:\n", "**Exercise %d.** ", "%d) ", "### q%d\n"}
	tex := []string{"\\section*{Problem %d}\n", "\\noindent\\textbf{Question %d.}\n", "\\item[%d.] "}
	rapid.Check(t, func(t *rapid.T) {
		isTeX := rapid.Bool().Draw(t, "TeX")
		headings, machine, name := plain, typedMachine, "hw.md"
		if isTeX {
			headings, machine, name = tex, drawnMachine, "hw.tex"
		}
		heading := rapid.SampledFrom(headings).Draw(t, "heading")
		text := rapid.SampledFrom([]string{"", "Homework 3\nName: s01\n\n"}).Draw(t, "lead")
		files := testfiles.Files{}
		for i, n := range rapid.Permutation([]int{1, 2, 3, 4}).Draw(t, "order") {
			text += fmt.Sprintf(heading, n)
			if i < 2 || rapid.Bool().Draw(t, "answered") {
				state := fmt.Sprint("q", rapid.IntRange(0, 4).Draw(t, "state"))
				text += machine(state)
				files[fmt.Sprintf("q%d.fa", n)] = typedMachine(state)
			}
			text += "\n"
		}
		if isTeX {
			text = texFile(text)
		}
		const ids = "q1 q2 q3 q4"
		if got, want := outline(workOf(ids, testfiles.Files{name: text})), outline(workOf(ids, files)); got != want {
			t.Fatalf("got %q, want %q from\n%s", got, want, text)
		}
	})
}
