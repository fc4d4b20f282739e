package reports

import (
	"compress/gzip"
	"embed"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

//go:embed kit
var kitFiles embed.FS

func kitText(name string) string { return embedded(kitFiles, "kit/"+name) }

func textFile(name, text string) File {
	return File{name, func(w io.Writer) error { _, err := io.WriteString(w, text); return err }}
}

// WriteKit writes what students need to check their own answers: the prompts,
// a stub for each problem, the sealed spec, and a workflow with its own copy
// of fsagrade for linux/amd64. Otherwise it is like [WriteFolder].
func WriteKit(dir string, a *grader.Assignment, sealed, binary []byte, inputs []string) (notices []string, err error) {
	files := []File{
		textFile("assignment.toml", string(sealed)),
		textFile(".github/workflows/grade.yml", kitText("grade.yml")),
		{".fsagrade/fsagrade.gz", func(w io.Writer) error {
			zipped := gzip.NewWriter(w)
			_, err := zipped.Write(binary)
			return errors.Join(err, zipped.Close())
		}},
	}
	var readme strings.Builder
	fmt.Fprintf(&readme, "# %s\n\n", markdownText((&Report{Assignment: a}).title()))
	for _, p := range a.Problems {
		fmt.Fprintf(&readme, "## %s (%s)\n\n", markdownText(p.ID), pointsText(p.Points))
		for line := range strings.Lines(p.Prompt) {
			fmt.Fprintf(&readme, "%s\n\n", markdownText(strings.TrimSpace(line)))
		}
		if p.Given != nil {
			name := ".fsagrade/" + safeName(p.ID) + ".svg"
			files = append(files, File{name, func(w io.Writer) error { return writeSVG(w, p.Given, Options{}) }})
			fmt.Fprintf(&readme, "![The given machine](%s)\n\n", name)
		}
		fmt.Fprintf(&readme, "%s Answer in `%s`.\n\n", markdownText(strings.Join(statement(p), " ")), answerFile(p))
		files = append(files, textFile(answerFile(p), stub(p)))
	}
	return writeFolder(dir, kitManifest, append(files, textFile("README.md", readme.String()+kitText("README.md"))), inputs)
}

// stub returns a file of comments that shows the form of an answer to p.
func stub(p *grader.Problem) string {
	s := symbolText(p.Alphabet, 0)
	var form string
	switch p.Type {
	case grader.Regex:
		form = "Write the expression on one line, with | for union and ε or eps for the empty word."
	case grader.Words:
		form = "Write two lines, with commas between the words and ε or eps for the empty word:\n\nin:\nout:"
	case grader.Trace:
		form = "Write a line for each, with the set at the start, the set after each symbol, and accept or reject:\n"
		for _, run := range p.Runs {
			form += "\n" + run.Label(p.Alphabet) + ": {...}" + strings.Repeat(" {...}", len(run.Word))
			if !run.IsClosure() {
				form += " accept"
			}
		}
	case grader.Subset, grader.Table:
		name := map[grader.Type]string{grader.Subset: "{p,q}", grader.Table: "p"}[p.Type]
		form = "Write a table with a column for each symbol (and eps for empty moves). Put -> before the start\n" +
			"and * before each accepting state, as in this row:\n\n" + fmt.Sprintf("state     %s\n->*%-6s {p,q}", s, name)
	default:
		form = fmt.Sprintf("Write the machine in this form, with eps for an empty move:\n\nstart: q0\naccept: q1\nq0 %s -> q1", s)
	}
	var b strings.Builder
	for line := range strings.Lines(strings.TrimSpace(p.Prompt + "\n" + strings.Join(statement(p), " ") + "\n\nLines that start with # are comments. " + form)) {
		b.WriteString(strings.TrimSpace("# "+visible(strings.TrimRight(line, "\r\n"))) + "\n")
	}
	return b.String() + "\n"
}
