// Package tex reads an automaton from a TikZ picture in a LaTeX document,
// whether it was written by hand or exported by Evan Wallace's FSM designer.
package tex

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the pictures in a TeX document, and the one that answers a problem.

var (
	pictureBegin = lazy.Regexp(`\\begin\s*\{tikzpicture\}`)
	pictureEnd   = lazy.Regexp(`\\end\s*\{tikzpicture\}`)
	problemMark  = lazy.Regexp(`(?i)^%+\s*problem\s*:\s*(.*\S)`)
	hiddenBegin  = lazy.Regexp(`\\begin\{(comment|verbatim|lstlisting|minted)\}|\\iffalse\b|\\end\{document\}`)
	conditional  = lazy.Regexp(`\\(if[a-z]*|fi|else)\b`)
	stateSigns   = lazy.Regexp(`\b(state|initial|accepting|circle|edge|loop)\b`)
)

// Detect reports whether text is a LaTeX document or a TikZ picture.
func Detect(text string) bool {
	return strings.Contains(text, "{tikzpicture}") || strings.Contains(text, `\documentclass`)
}

// A texDocument is TeX with its comments and hidden parts blanked out.
type texDocument struct {
	text     string
	pictures []texPicture // those that may be automata, or are marked
	marks    []texMark
}

type texPicture struct {
	begin, end int // of its body; end is -1 if it is not closed
	line       int
	marks      []string
}

type texMark struct {
	offset int
	id     string
}

func parseTeX(text string) *texDocument {
	blanked, marks := blankComments(text)
	marks = blankHidden(blanked, marks)
	doc := &texDocument{text: string(blanked), marks: marks}
	line := 1
	at := 0
	for {
		begin := pictureBegin().FindStringIndex(doc.text[at:])
		if begin == nil {
			return doc
		}
		line += strings.Count(doc.text[at:at+begin[1]], "\n")
		p := texPicture{begin: at + begin[1], end: -1, line: line}
		at = len(doc.text)
		if end := pictureEnd().FindStringIndex(doc.text[p.begin:]); end != nil {
			p.end = p.begin + end[0]
			at = p.end
		}
		// A mark belongs to the picture that it is in, or else to the next.
		if stateSigns().MatchString(doc.text[p.begin:at]) || len(marks) > 0 && marks[0].offset < at {
			for ; len(marks) > 0 && marks[0].offset < at; marks = marks[1:] {
				p.marks = append(p.marks, marks[0].id)
			}
			doc.pictures = append(doc.pictures, p)
		}
		line += strings.Count(doc.text[p.begin:at], "\n")
	}
}

func blank(text []byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = ' '
		}
	}
}

func blankComments(text string) ([]byte, []texMark) {
	blanked := []byte(text)
	var marks []texMark
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '%':
			comment, _, _ := strings.Cut(text[i:], "\n")
			if match := problemMark().FindStringSubmatch(comment); match != nil {
				marks = append(marks, texMark{offset: i, id: match[1]})
			}
			blank(blanked[i : i+len(comment)])
			i += len(comment)
		}
	}
	return blanked, marks
}

// blankHidden blanks what TeX does not draw, and returns the marks outside it.
func blankHidden(text []byte, marks []texMark) []texMark {
	var kept []texMark
	for at := 0; ; {
		match := hiddenBegin().FindSubmatchIndex(text[at:])
		if match == nil {
			return append(kept, marks...)
		}
		begin := at + match[0]
		end := len(text)
		if match[2] >= 0 {
			closer := `\end{` + string(text[at+match[2]:at+match[3]]) + `}`
			if n := bytes.Index(text[begin:], []byte(closer)); n >= 0 {
				end = begin + n + len(closer)
			}
		} else if text[begin+1] == 'i' {
			end = begin + falseBranchLength(text[begin:])
		}
		for ; len(marks) > 0 && marks[0].offset < end; marks = marks[1:] {
			if marks[0].offset < begin {
				kept = append(kept, marks[0])
			}
		}
		blank(text[begin:end])
		at = end
	}
}

// falseBranchLength measures from an \iffalse to its \else or \fi.
func falseBranchLength(text []byte) int {
	for at, depth := 0, 0; ; {
		match := conditional().FindIndex(text[at:])
		if match == nil {
			return len(text)
		}
		word := string(text[at+match[0] : at+match[1]])
		at += match[1]
		switch {
		case word == `\fi` && depth == 1, word == `\else` && depth == 1:
			return at
		case word == `\fi`:
			depth--
		case word != `\else` && word != `\iff` && word != `\ifthenelse`:
			depth++
		}
	}
}

// Marks returns the ids in the "% problem: ID" comments of a TeX document, and
// the number of automata in it that have none.
func Marks(text string) (ids []string, unmarked int) {
	doc := parseTeX(text)
	for _, mark := range doc.marks {
		ids = append(ids, strings.Clone(mark.id)) // so that it does not keep the file in memory
	}
	for _, p := range doc.pictures {
		if len(p.marks) == 0 {
			unmarked++
		}
	}
	return ids, unmarked
}

// AskForMark is the error for a document in which no picture is marked as the
// answer to a problem.
func AskForMark(problem string) error {
	return text.ErrorAt(0, `no picture is marked as the answer; put the line "%% problem: %s" just above the right one`,
		problem)
}

func (doc *texDocument) choose(problem string) (texPicture, error) {
	var chosen []texPicture
	for _, p := range doc.pictures {
		for _, mark := range p.marks {
			if problem == "" || text.IDKey(mark) != text.IDKey(problem) {
				continue
			}
			if len(p.marks) > 1 && text.IDKey(p.marks[len(p.marks)-1]) != text.IDKey(problem) {
				return p, text.ErrorAt(p.line,
					"the mark for %s has no picture before the next mark; add the picture or remove the mark", problem)
			}
			chosen = append(chosen, p)
			break
		}
	}
	switch {
	case len(chosen) > 1:
		return chosen[0], text.ErrorAt(chosen[1].line,
			"this picture and the one on line %d are both marked as %s; keep one mark", chosen[0].line, problem)
	case len(chosen) == 1:
		return chosen[0], nil
	case len(doc.pictures) == 0:
		return texPicture{}, fmt.Errorf("the document has no tikzpicture of an automaton: %w", document.ErrByHand)
	case len(doc.pictures) == 1 && (problem == "" || len(doc.pictures[0].marks) == 0):
		return doc.pictures[0], nil
	case problem == "":
		return texPicture{}, text.ErrorAt(0, `there are %d pictures; `+
			`put a line such as "%% problem: q1" just above one, and choose it with --problem q1`, len(doc.pictures))
	}
	return texPicture{}, AskForMark(problem)
}

// Read reads the picture that answers opts.Problem.
func Read(source string, opts draft.Options) (*draft.Draft, error) {
	doc := parseTeX(source)
	p, err := doc.choose(opts.Problem)
	if err != nil {
		return nil, err
	}
	if p.end < 0 {
		return nil, text.ErrorAt(p.line, `the picture is not closed; add \end{tikzpicture}`)
	}
	preamble := doc.outsidePictures(p)
	macros := texMacros{}
	macros.collect(preamble)
	body, err := macros.expand(doc.text[p.begin:p.end], p.line)
	if err != nil {
		return nil, err
	}
	d := &draft.Draft{Source: source, ReadLabel: draft.ListLabel}
	read := readTikZ
	if isWallace(body) {
		read = readWallace
	}
	if err := read(d, preamble, body, p.line); err != nil {
		return nil, err
	}
	d.CheckOneMachine()
	return d, nil
}

// outsidePictures returns the text before p whose definitions reach p.
func (doc *texDocument) outsidePictures(p texPicture) string {
	text := []byte(doc.text[:p.begin])
	for _, other := range doc.pictures {
		if other.begin < p.begin {
			blank(text[other.begin:other.end])
		}
	}
	return string(text)
}
