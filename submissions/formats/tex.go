package formats

import (
	"bytes"
	"fmt"
	"strings"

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

func isTeX(text string) bool {
	return strings.Contains(text, "{tikzpicture}") || strings.Contains(text, `\documentclass`)
}

// A texDocument is TeX with its comments and hidden parts blanked out.
type texDocument struct {
	text     string
	pictures []texPicture // those that may be automata, or are marked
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
	doc := &texDocument{text: string(blanked)}
	line, at := 1, 0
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
				marks = append(marks, texMark{i, match[1]})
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
		begin, end := at+match[0], len(text)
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
		switch at += match[1]; {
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
func Marks(data []byte) (ids []string, unmarked int) {
	text, err := Decode(data)
	if err != nil || !isTeX(text) {
		return nil, 0
	}
	for _, p := range parseTeX(text).pictures {
		if ids = append(ids, p.marks...); len(p.marks) == 0 {
			unmarked++
		}
	}
	return ids, unmarked
}

// AskForMark is the error for a document in which no picture is marked as the
// answer to a problem.
func AskForMark(problem string) error {
	return errorAt(0, `no picture is marked as the answer; put the line "%% problem: %s" just above the right one`, problem)
}

func (doc *texDocument) choose(problem string) (texPicture, error) {
	var chosen []texPicture
	for _, p := range doc.pictures {
		for _, mark := range p.marks {
			if problem == "" || IDKey(mark) != IDKey(problem) {
				continue
			}
			if len(p.marks) > 1 && IDKey(p.marks[len(p.marks)-1]) != IDKey(problem) {
				return p, errorAt(p.line, "the mark for %s has no picture before the next mark; add the picture or remove the mark", problem)
			}
			chosen = append(chosen, p)
			break
		}
	}
	switch {
	case len(chosen) > 1:
		return chosen[0], errorAt(chosen[1].line, "this picture and the one on line %d are both marked as %s; keep one mark", chosen[0].line, problem)
	case len(chosen) == 1:
		return chosen[0], nil
	case len(doc.pictures) == 0:
		return texPicture{}, fmt.Errorf("the document has no tikzpicture of an automaton: %w", ErrByHand)
	case len(doc.pictures) == 1 && (problem == "" || len(doc.pictures[0].marks) == 0):
		return doc.pictures[0], nil
	case problem == "":
		return texPicture{}, errorAt(0, `there are %d pictures; put a line such as "%% problem: q1" just above one, and choose it with --problem q1`, len(doc.pictures))
	}
	return texPicture{}, AskForMark(problem)
}

func readTeX(text string, opts Options) (*draft, error) {
	doc := parseTeX(text)
	p, err := doc.choose(opts.Problem)
	if err != nil {
		return nil, err
	}
	if p.end < 0 {
		return nil, errorAt(p.line, `the picture is not closed; add \end{tikzpicture}`)
	}
	preamble := doc.outsidePictures(p)
	macros := texMacros{}
	macros.collect(preamble)
	body, err := macros.expand(doc.text[p.begin:p.end], p.line)
	if err != nil {
		return nil, err
	}
	d := &draft{source: text, readLabel: listLabel}
	if isWallace(body) {
		return d, readWallace(d, body, p.line)
	}
	return d, readTikZ(d, preamble, body, p.line)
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
