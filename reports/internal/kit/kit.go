// Package kit packs an assignment for use elsewhere: the students' starter kit,
// and the autograders for Gradescope and Classroom 50.
package kit

import (
	"compress/gzip"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// kitManifest lists the files that were written into a kit.
const kitManifest = ".fsagrade/files"

var (
	//go:embed templates/opening.md
	readmeOpening string
	//go:embed templates/README.md
	readmeEnding string
	//go:embed templates/grade.yml
	workflow string
	//go:embed templates/setup.sh
	gradescopeSetup string
	//go:embed templates/run_autograder
	gradescopeScript string
	//go:embed templates/autograder.py
	classroom50Script string
)

// Write writes the students' kit: the prompts, a stub for each problem, the
// sealed spec, and a workflow with its own copy of the program. page is the
// workbench, or nil for a kit without one.
func Write(
	dir string, a *grader.Assignment, sealed, program, page []byte, inputs []string,
) (notices []string, err error) {
	files := []folder.File{
		folder.TextFile("assignment.toml", string(sealed)),
		folder.TextFile(".github/workflows/grade.yml", workflow),
		{Name: ".fsagrade/fsagrade.gz", Write: func(w io.Writer) error { return compress(w, program) }},
	}
	for _, p := range a.Problems {
		for i, shown := range p.Shown() {
			draw := func(w io.Writer) error { return machine.WriteSVG(w, shown.Machine) }
			files = append(files, folder.File{Name: pictureName(p, i), Write: draw})
		}
		files = append(files, folder.TextFile(p.AnswerFile(), stub(p)))
	}
	var opening string
	if page != nil {
		files = append(files, folder.TextFile("index.html", string(page)))
		opening = readmeOpening + "\n"
	}
	files = append(files, folder.TextFile("README.md", readme(a, opening)))
	return folder.Write(dir, kitManifest, files, inputs)
}

func compress(w io.Writer, data []byte) error {
	zipped := gzip.NewWriter(w)
	_, err := zipped.Write(data)
	return errors.Join(err, zipped.Close())
}

// pictureName returns the file that shows one of the machines of p. Later ones
// have a folder, so that their names cannot be those of another problem's.
func pictureName(p *grader.Problem, place int) string {
	if place == 0 {
		return ".fsagrade/" + grader.FileName(p.ID) + ".svg"
	}
	return fmt.Sprintf(".fsagrade/%d/%s.svg", place+1, grader.FileName(p.ID))
}

func readme(a *grader.Assignment, opening string) string {
	var b strings.Builder
	fmt.Fprintf(&b, "# %s\n\n%s", display.Markdown(results.Title(a)), opening)
	for _, p := range a.Problems {
		fmt.Fprintf(&b, "## %s (%s)\n\n", display.Markdown(p.ID), display.Points(p.Points))
		for line := range strings.Lines(p.Prompt) {
			fmt.Fprintf(&b, "%s\n\n", display.Markdown(strings.TrimSpace(line)))
		}
		machines := p.Shown()
		for i, shown := range machines {
			if len(machines) > 1 {
				fmt.Fprintf(&b, "%s:\n\n", shown.Caption)
			}
			fmt.Fprintf(&b, "![%s](%s)\n\n", shown.Caption, pictureName(p, i))
		}
		fmt.Fprintf(&b, "%s Answer in `%s`.\n\n", display.Markdown(p.Statement()), p.AnswerFile())
	}
	return b.String() + readmeEnding
}

// stub returns a file of comments that shows the form of an answer to p.
// Package formats knows an untouched one by these words, in isStubOf.
func stub(p *grader.Problem) string {
	var symbol string
	if p.Alphabet != nil {
		symbol = machine.SymbolText(p.Alphabet, 0)
	}
	help := p.AnswerHelp(symbol)
	text := p.Prompt + "\n" + p.Statement() + "\n\nLines that start with # are comments. " + help
	var b strings.Builder
	for line := range strings.Lines(strings.TrimSpace(text)) {
		comment := "# " + display.Visible(strings.TrimRight(line, "\r\n"))
		b.WriteString(strings.TrimSpace(comment) + "\n")
	}
	return b.String() + "\n"
}
