package tex

import "testing"

const drawing = `\begin{tikzpicture}\node[state] (p) {};\end{tikzpicture}`

var typedParts = map[string]string{
	"\\documentclass{x}\\newcommand{\\s}[1]{#1^*}\n\\begin{document}\n$\\s{a}$ % b\n\\end{document}c": "\n\n$a^*$\n",
	"\\begin{tabular}[t]{c|c}\\hline\n\\diagbox{Q}{S} & a \\\\[2pt]\\hline\n[p] &\n q \\\\\n\\end{tabular}": "\n" +
		"|  | a |\n| [p] | q |\n",
	`\begin{array}{ccc} & \multicolumn{2}{c}{in} \\ x & = & y\end{array}`: "|  | in |  |\nx = y\n",
	"\\begin{align*}\nx &=\ny \\\\ z \\nonumber\\end{align*}":             "\nx = y\nz\n",
	`\section*{One}\begin{itemize}\item a \item[b:] c\end{itemize}`:       "# One\na\nb: c\n",
	"\\begin{verbatim}\na % & b\n\\end{verbatim}\n\\verb|c|":              "\na % & b\n\nc\n",
	"% problem: q0\n" + drawing + "\n% problem: q1\na\n% problem: q2\nb":  "\n\n\na\n",
	"% problem: q1\na\n% problem: q2\n" + drawing:                         "\na\n",
}

func TestTyped(t *testing.T) {
	for source, want := range typedParts {
		got, err := Typed(source, "q1", true)
		if err != nil || got.Source != want || got.HasPicture || !HasStructure(source) {
			t.Errorf("%q gives %#v, %v; want %q", source, got, err, want)
		}
	}
}

func TestAPictureGoesFirstOnlyForAMachine(t *testing.T) {
	source := "% problem: q1\na\n" + drawing
	if got, err := Typed(source, "q1", true); err != nil || got.Source != source {
		t.Errorf("for a machine: %+v, %v", got, err)
	}
	if got, err := Typed(source, "q1", false); err != nil || got.Source != "\na\n" || !got.HasPicture {
		t.Errorf("for an expression: %+v, %v", got, err)
	}
}

func TestUnclearMarksAreRefused(t *testing.T) {
	for _, source := range []string{"% problem: q2\na", "% problem: q1\na\n% problem: q1\nb"} {
		if got, err := Typed(source, "q1", false); err == nil {
			t.Errorf("%q gives %+v", source, got)
		}
	}
}

func FuzzTyped(f *testing.F) {
	for source := range typedParts {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		got, _ := Typed(source, "q1", false)
		if len(got.Source) > 16*(len(source)+maxExpansion) {
			t.Errorf("%d bytes became %d", len(source), len(got.Source))
		}
	})
}
