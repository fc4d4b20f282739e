package engine

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/bench"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// opened is what a file or an archive turned out to hold.
type opened struct {
	Answers answers  `json:"answers"`
	Notes   []string `json:"notes"`
}

// A finding is what was found for one problem.
type finding struct {
	read   grader.Answer
	result grader.Result
	files  []foundFile
}

type foundFile struct {
	name, text string
	data       []byte
}

// open reads a file. If it names no problem, it is taken for the current one.
func (e *Engine) open(name string, data []byte, current int) opened {
	findings, unmatched := e.find(name, data)
	hasFiles := func(f finding) bool { return len(f.files) > 0 }
	if !slices.ContainsFunc(findings, hasFiles) {
		renamed := fileStem(e.assignment.Problems[current]) + extensionOf(name)
		findings, unmatched = e.find(renamed, data)
	}
	saved := savedIn(data)
	out := opened{Answers: answers{}, Notes: []string{}}
	for i, f := range findings {
		id := e.assignment.Problems[i].ID
		note := func(text string) { out.Notes = append(out.Notes, id+": "+text) }
		if !hasFiles(f) {
			if f.read.Err != nil {
				note(f.read.Err.Error())
			}
			continue
		}
		if exact, ok := saved[id].restore(f.files); ok {
			out.Answers[id] = exact
			continue
		}
		for _, text := range f.notes() {
			note(text)
		}
		if !e.adopt(out.Answers, i, f) {
			note("It does not get the same result here as in the file. Compare the two.")
		}
	}
	if len(unmatched) > 0 {
		out.Notes = append(out.Notes, "These files match no problem: "+strings.Join(unmatched, ", ")+".")
	}
	if len(out.Answers) == 0 {
		out.Notes = append(out.Notes, fmt.Sprintf("No answer was found in %s.", name))
	}
	return out
}

// find grades a file as a student's whole work.
func (e *Engine) find(name string, data []byte) (findings []finding, unmatched []string) {
	findings = make([]finding, len(e.assignment.Problems))
	work, sources := submissions.OpenFiles(map[string][]byte{name: data}, e.assignment)
	student := e.assignment.Grade(intercept(work, func(problem int, a grader.Answer) grader.Answer {
		findings[problem].read = a
		return a
	}))
	for i := range findings {
		f := &findings[i]
		f.result = student.Results[i]
		if f.read.Unnamed {
			continue
		}
		for _, source := range sources(i) {
			if slices.Contains(student.Unmatched, source.Path) {
				continue
			}
			if data, text, err := source.Read(); err == nil {
				f.files = append(f.files, foundFile{name: path.Base(source.Path), text: text, data: data})
			}
		}
	}
	return findings, student.Unmatched
}

// notes say how the files were read. The answer that is made of them no longer shows that.
func (f finding) notes() []string {
	notes := slices.Clone(f.read.Notes)
	if f.read.Err != nil {
		notes = append(notes, f.read.Err.Error())
	}
	for _, doubt := range f.result.Doubts {
		notes = append(notes, doubt.String())
	}
	return notes
}

// adopt sets the answer to a problem to the first form of f that gets the same
// mark as f did. If there is none, it takes the first, and returns false.
func (e *Engine) adopt(all answers, problem int, f finding) bool {
	id := e.assignment.Problems[problem].ID
	forms := f.forms()
	for _, form := range forms {
		all[id] = form
		result, _, err := e.grade(all, problem, asRead)
		if err == nil && result.Status == f.result.Status && result.Score == f.result.Score {
			return true
		}
	}
	all[id] = forms[0]
	return false
}

// forms returns the ways to hold what was found, the easiest to edit first.
func (f finding) forms() []answer {
	var attached answer
	for _, file := range f.files {
		attached.Files = append(attached.Files, attachment{Name: file.name, Data: file.data})
	}
	first := f.files[0]
	if f.result.Problem.GradedByHand() {
		if len(f.files) == 1 && f.read.Text != "" && first.text == string(first.data) {
			return []answer{{Text: f.wholeText()}, attached}
		}
		return []answer{attached}
	}
	var forms []answer
	if drawing := f.drawing(); drawing != nil {
		forms = append(forms, answer{Drawing: drawing})
	}
	for _, text := range []string{f.wholeText(), first.text} {
		if text != "" {
			forms = append(forms, answer{Text: text})
		}
	}
	return append(forms, attached)
}

// wholeText returns the text of the answer, or of its file if the answer keeps only the start of that.
func (f finding) wholeText() string {
	start, isCut := strings.CutSuffix(f.read.Text, "…")
	if text := f.files[0].text; isCut && strings.HasPrefix(strings.TrimSpace(text), start) {
		return text
	}
	return f.read.Text
}

// drawing also returns a machine that was refused for a fault that can be mended in the editor.
func (f finding) drawing() *bench.Drawing {
	if f.read.Machine != nil {
		return bench.Draw(f.read.Machine)
	}
	p := f.result.Problem
	if f.read.Err == nil || len(f.read.Candidates) > 0 || p.Form().Input != grader.MachineInput {
		return nil
	}
	for _, alphabet := range []*automata.Alphabet{p.Alphabet, nil} {
		// With partial credit, a machine that has no start state is kept.
		lenient := &grader.Problem{ID: p.ID, Type: grader.NFA, Alphabet: alphabet, PartialCredit: true}
		if read, _ := formats.ReadAnswer(f.files[0].data, lenient); read.Machine != nil {
			return bench.Draw(read.Machine)
		}
	}
	return nil
}
