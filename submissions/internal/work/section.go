package work

import (
	"errors"
	"fmt"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/sections"
)

// This file reads one section of a document as the answer to one problem.

// maxSectionText is how many characters of a section are kept to be shown.
const maxSectionText = 20_000

var (
	errPictureInSection  = fmt.Errorf("the answer seems to be a picture: %w", formats.ErrByHand)
	errPictureInDocument = fmt.Errorf("the answer may be in a picture in this document: %w", formats.ErrByHand)
)

// unlessFullMarks raises d if the answer loses any points.
func unlessFullMarks(d grader.Doubt) grader.Alternative {
	return grader.Alternative{Answer: grader.Answer{Err: formats.ErrByHand}, Doubt: d}
}

// read reads section as the answer to p.
func (d *document) read(p *grader.Problem, section sections.Section) grader.Answer {
	hasPicture := section.HasPicture() || d.hasPicture
	if section.IsBlank() && !hasPicture {
		return parseAnswer(p, d.file, nil, formats.ErrStub)
	}
	if p.GradedByHand() {
		return grader.Answer{File: d.file.Path, ForPerson: true, Text: shownText(section)}
	}
	a := d.firstAnswer(p, section.Sources())
	hasUnread := section.HasPicture()
	if machines := d.machinesIn(p, section); len(machines) > 1 {
		a = d.amongMachines(a, machines, section.Line)
	} else if a.Err != nil {
		if rest := d.firstAnswer(p, section.WithoutOpening()); rest.Err == nil && isAnswered(rest) {
			a = rest
			a.Notes = append(a.Notes, doubt.OpeningNote(section.Line))
			hasUnread = true
		} else if section.HasPicture() || hasPicture && contentOf(a) < holdsFaultyAnswer {
			a = parseAnswer(p, d.file, nil, errPictureInSection)
		}
	}
	if a.Err == nil && hasUnread {
		unread := doubt.UnreadInSection{Path: d.file.Path, Line: section.Line}
		a.Alternatives = append(a.Alternatives, unlessFullMarks(unread))
	}
	if a.Expression == nil {
		a.Text = shownText(section)
	}
	return a
}

func shownText(section sections.Section) string {
	return fmt.Sprintf("%.*s", maxSectionText, section.Written())
}

// firstAnswer returns the first of sources that reads, or else the last refusal.
func (d *document) firstAnswer(p *grader.Problem, sources []string) grader.Answer {
	var a grader.Answer
	for _, source := range sources {
		a = parseAnswer(p, d.file, []byte(source), nil)
		if a.Err == nil {
			break
		}
	}
	return a
}

func (d *document) machinesIn(p *grader.Problem, section sections.Section) []grader.Answer {
	var machines []grader.Answer
	for _, piece := range section.Pieces() {
		if a := parseAnswer(p, d.file, []byte(piece), nil); a.Err == nil && a.Machine != nil {
			machines = append(machines, a)
		}
	}
	return machines
}

// amongMachines returns the answer of a section that holds several machines.
// If it reads as a whole too, it may be one machine with several start states.
func (d *document) amongMachines(whole grader.Answer, machines []grader.Answer, line int) grader.Answer {
	if whole.Err != nil {
		err := fmt.Errorf("the section at line %d holds several machines, so none was graded; keep only one", line)
		return d.undecided(machines, err)
	}
	whole.Doubts = append(whole.Doubts, doubt.MachinesInSection{Path: d.file.Path, Line: line})
	return whole
}

func (d *document) undecided(answers []grader.Answer, err error) grader.Answer {
	a := grader.Answer{File: d.file.Path, Err: archive.FileError(d.file.Name, err)}
	if len(answers) <= maxCandidates {
		a.Candidates = answers
	}
	return a
}

// amongSections returns the answer of a problem whose heading occurs once for each of answers.
func (d *document) amongSections(p *grader.Problem, answers []grader.Answer) grader.Answer {
	var filled []grader.Answer
	for _, a := range answers {
		if contentOf(a) != holdsNothing {
			filled = append(filled, a)
		}
	}
	switch len(filled) {
	case 0:
		return parseAnswer(p, d.file, nil, formats.ErrStub)
	case 1:
		return filled[0]
	}
	if p.GradedByHand() {
		for _, more := range filled[1:] {
			filled[0].Text += "\n\n" + more.Text
		}
		return filled[0]
	}
	var readable []grader.Answer
	for _, a := range filled {
		if a.Err == nil {
			readable = append(readable, a)
		}
	}
	var a grader.Answer
	if len(readable) == 1 {
		a = readable[0]
	} else {
		a = d.undecided(readable, errors.New("several headings name "+p.ID+", so no section was graded; keep only one"))
		for _, each := range filled {
			a.Text += each.Text + "\n\n"
		}
	}
	if len(readable) < len(filled) {
		a.Alternatives = append(a.Alternatives, unlessFullMarks(doubt.UnclearNumbering{Path: d.file.Path}))
	}
	return a
}
