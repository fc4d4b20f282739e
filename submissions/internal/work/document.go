package work

import (
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/sections"
)

// This file decides whether a file holds a whole homework, and how it is cut.

// A document is a file that may hold the answers to several problems.
type document struct {
	file       archive.File
	problems   []*grader.Problem
	named      int  // the problem that its name stands for, or match.None
	hasPicture bool // somewhere: its text does not show where
}

// A division is a document as one cut reads it.
type division struct {
	answers map[*grader.Problem]grader.Answer
	read    int  // sections that hold an answer
	prose   int  // sections that only their heading shows to be an answer
	filled  int  // sections that are not blank
	unclear bool // a problem may have its answer in another section

	hasPicture bool
}

// IsDocument reports whether f is of a kind in which people write a whole homework.
func IsDocument(f archive.File) bool {
	switch strings.ToLower(path.Ext(f.Name)) {
	case ".tex", ".md", ".markdown", ".txt", ".docx", ".rtf", ".html", ".htm":
		return true
	}
	return f.Box != nil
}

// CountSections counts the problems that have a section in f, and the sections that hold an answer.
// named is as in [divide].
func CountSections(a *grader.Assignment, f archive.File, named int) (headed, answered int) {
	r := archive.NewReader()
	defer r.Release()
	divided := divide(r, a.Problems, f.Vetted(""), named)
	return len(divided.answers), divided.read + min(divided.prose, divided.read)
}

// divide reads f by its headings. It gives no answers if f is better read as a
// whole. named is the problem that the name of f stands for, or [match.None].
func divide(r *archive.Reader, problems []*grader.Problem, f archive.File, named int) division {
	data, err := r.Contents(f)
	if err != nil && err != archive.ErrPictureInBox {
		return division{}
	}
	text, hasPicture, textErr := formats.DocumentText(data)
	if textErr != nil {
		return division{}
	}
	d := &document{file: f, problems: problems, named: named, hasPicture: hasPicture || err != nil}
	for _, cut := range sections.Cuts(text, problems) {
		divided := d.divide(cut)
		if cut.Finer != nil {
			finer := d.divide(*cut.Finer)
			if finer.read-divided.read >= len(cut.Finer.Sections)-len(cut.Sections) {
				cut = *cut.Finer
				divided = finer
			}
		}
		if d.believes(cut, divided, data) {
			// With one answer to go by, numbers and ids may as well be those of moves and states.
			divided.unclear = divided.unclear || cut.Style < sections.Marked && divided.read < 2 && divided.filled > 1
			divided.hasPicture = d.hasPicture
			return divided
		}
	}
	return division{}
}

// believes reports whether the headings of cut are those of problems.
func (d *document) believes(cut sections.Cut, divided division, data []byte) bool {
	switch {
	case len(divided.answers) == 0:
		return false
	case d.named == match.None:
		return divided.read > 0 || cut.Style == sections.Worded || cut.Style == sections.Marked && len(cut.Sections) > 1
	case cut.Style == sections.Worded && len(cut.Sections) > 1:
		return divided.read > 0 || divided.filled > 1
	}
	p := d.problems[d.named]
	own, found := divided.answers[p]
	if !found || own.Err != nil {
		return false
	}
	whole := parseAnswer(p, d.file, data, nil)
	if divided.read > 1 {
		return whole.Err != nil || whole.Machine != nil // a list may well number its lines
	}
	// One heading changes nothing, unless the file cannot be read with it.
	return whole.Err != nil && (cut.Style == sections.Worded || len(cut.Sections) == 1 && cut.Lead.IsBlank())
}

func (d *document) divide(cut sections.Cut) division {
	divided := division{answers: map[*grader.Problem]grader.Answer{}, unclear: cut.Unclear}
	byProblem := map[*grader.Problem][]grader.Answer{}
	var strays []sections.Section
	for _, section := range cut.Sections {
		if !section.IsBlank() {
			divided.filled++
		}
		if section.Problem == match.None {
			strays = append(strays, section)
			continue
		}
		p := d.problems[section.Problem]
		a := d.read(p, section)
		divided.count(a)
		byProblem[p] = append(byProblem[p], a)
	}
	if d.named != match.None && !cut.Has(d.named) && cut.Style == sections.Worded {
		p := d.problems[d.named]
		if a := d.read(p, cut.Lead); a.Err == nil {
			byProblem[p] = append(byProblem[p], a)
			divided.count(a)
		}
	}
	for p, answers := range byProblem {
		divided.answers[p] = d.amongSections(p, answers)
	}
	for problem, p := range d.problems {
		if a, found := divided.answers[p]; found && contentOf(a) != holdsNothing {
			continue
		}
		hasStray := slices.ContainsFunc(strays, func(s sections.Section) bool { return !s.IsBlank() })
		isNamed := problem == d.named && divided.filled > 0
		isInLead := contentOf(d.read(p, cut.Lead)) == holdsAnswer
		divided.unclear = divided.unclear || hasStray || isNamed || isInLead
	}
	return divided
}

func (divided *division) count(a grader.Answer) {
	if contentOf(a) == holdsAnswer || len(a.Candidates) > 0 {
		divided.read++
	} else if a.Err == nil {
		divided.prose++
	}
}
