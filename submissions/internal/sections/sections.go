// Package sections cuts a document that holds a whole homework at its headings.
//
// It reads no answer, so it cannot tell "2." before a problem from "2." before a
// move. It offers a [Cut] for each style of heading, and the caller believes the
// first whose sections read as answers. Finding the cuts takes linear time, and
// so does building the text of one section.
package sections

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

const (
	// MaxBytes bounds the text of a document that is cut. Each section may be read several times.
	MaxBytes = 1 << 20

	// maxHeadings bounds the lines that look like headings.
	maxHeadings = 2000

	// maxSections bounds the sections of one cut.
	maxSections = 200

	none = match.None
)

// A Cut is one way to divide a document.
type Cut struct {
	Style    Style
	Lead     Section // what stands before the first heading
	Sections []Section
	Unclear  bool // the sections got their problems by position, and their numbers do not bear that out

	// Finer is this cut with the short headings of problems that it lacks, or nil.
	Finer *Cut
}

// A Section is what stands under one heading.
type Section struct {
	Problem int // or match.None
	Line    int // of its heading

	doc        *document
	begin, end int
	isTitle    bool // as its heading is
}

type document struct {
	original string
	text     string // as long as the original, with blanks for TeX's comments, preamble and structure
	printed  string // for TeX: with blanks only for what is hidden
	body     int    // for TeX: where the preamble ends
	problems []*grader.Problem
}

type cutter struct {
	*document
	ids     [][]string // by problem
	numbers []number   // by problem
	end     int        // of what is printed
}

// Cuts returns the ways to divide text among problems, the surest first.
func Cuts(text string, problems []*grader.Problem) []Cut {
	if len(text) > MaxBytes {
		return nil
	}
	c := &cutter{document: &document{original: text, text: text, problems: problems}, end: len(text)}
	for _, p := range problems {
		c.ids = append(c.ids, runsOf(p.ID))
		c.numbers = append(c.numbers, numberOfProblem(p))
	}
	headings := c.headings()
	if len(headings) > maxHeadings {
		return nil
	}
	var cuts []Cut
	for style := Worded; style > partOnly; style-- {
		cut := c.cut(headings, func(h heading) bool { return h.style == style })
		if len(cut.Sections) == 0 {
			continue
		}
		finer := c.cut(headings, func(h heading) bool { return h.style == style || c.fillsGap(cut, h) })
		if len(finer.Sections) > len(cut.Sections) {
			finer.Style = style
			cut.Finer = &finer
		}
		cut.Style = style
		cuts = append(cuts, cut)
	}
	return cuts
}

// headings returns every heading in order.
func (c *cutter) headings() []heading {
	var headings []heading
	if strings.Contains(c.text, `\`) && texSign().MatchString(c.text) {
		c.printed = withoutHidden(c.text)
		c.body, c.end = bodyOf(c.printed)
		c.text = blanked(c.printed[:c.body]) + c.printed[c.body:c.end]
		headings, c.text = c.texHeadings()
	}
	written := c.lineHeadings()
	// In `\item Problem 3`, what is written says more than the counter.
	headings = slices.DeleteFunc(headings, func(h heading) bool {
		return slices.ContainsFunc(written, func(w heading) bool {
			return w.style >= Marked && w.begin <= h.begin && h.begin < w.end
		})
	})
	headings = append(headings, written...)
	slices.SortStableFunc(headings, func(a, b heading) int { return a.end - b.end })
	return headings
}

// fillsGap reports whether h names a problem that cut has no section for.
func (c *cutter) fillsGap(cut Cut, h heading) bool {
	problem := h.problem
	if problem == none {
		problem = c.withNumber(h.number)
	}
	return problem != none && !cut.Has(problem)
}

// Has reports whether a problem has a section.
func (cut Cut) Has(problem int) bool {
	return slices.ContainsFunc(cut.Sections, func(s Section) bool { return s.Problem == problem })
}

// cut divides the document at the headings for which isMain holds, and at their parts.
func (c *cutter) cut(all []heading, isMain func(heading) bool) Cut {
	headings := c.withParts(all, isMain)
	if len(headings) == 0 || len(headings) > maxSections {
		return Cut{}
	}
	cut := Cut{Unclear: c.name(headings)}
	cut.Lead = Section{Problem: none, Line: 1, doc: c.document, begin: c.body, end: max(c.body, headings[0].begin)}
	line := 1
	counted := 0
	for i, h := range headings {
		line += strings.Count(c.text[counted:h.end], "\n")
		counted = h.end
		s := Section{Problem: h.problem, Line: line, doc: c.document, begin: h.end, end: c.end, isTitle: h.isTitle}
		if i+1 < len(headings) {
			next := headings[i+1]
			s.end = max(s.begin, next.begin)
			if h.problem == none && len(next.number) > len(h.number) && c.hasParts(h.number) {
				continue // it only introduces its parts
			}
		}
		cut.Sections = append(cut.Sections, s)
	}
	return cut
}

// withParts returns the main headings, and under each those of the parts that are problems.
func (c *cutter) withParts(all []heading, isMain func(heading) bool) []heading {
	var headings []heading
	var parent number
	for _, h := range all {
		switch {
		case isMain(h):
			headings = append(headings, h)
			parent = h.number
			if len(parent) > 1 && !c.hasParts(parent) {
				parent = parent[:len(parent)-1]
			}
			if part, ok := c.partAfter(h); ok && c.hasParts(h.number) {
				headings = append(headings, part)
			}
		case !c.hasParts(parent):
		case h.part > 0:
			h.number = append(slices.Clone(parent), h.part)
			headings = append(headings, h)
		case len(h.number) > len(parent) && slices.Equal(h.number[:len(parent)], parent):
			headings = append(headings, h)
		}
	}
	return headings
}

// partAfter finds a part that starts on the line of its problem, as in "1. (a)".
func (c *cutter) partAfter(h heading) (part heading, ok bool) {
	rest, _, _ := strings.Cut(c.text[h.end:], "\n")
	part, ok = c.headingIn(rest, false)
	part.begin = h.end
	part.end += h.end
	part.number = append(slices.Clone(h.number), part.part)
	return part, ok && part.part > 0 && h.label != ""
}
