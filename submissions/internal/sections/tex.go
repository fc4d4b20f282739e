package sections

import (
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the structure of a TeX document, and the definitions that a section needs.

const (
	beginDocument = `\begin{document}`
	endDocument   = `\end{document}`
	problemEnvs   = `problem|question|exercise|prob|task|homeworkProblem`
)

var (
	texSign   = lazy.Regexp(`(?m)^[ \t]*\\(?:documentclass|(?:sub)?section|question|item|begin\{(?:` + problemEnvs + `))`)
	texHidden = lazy.Regexp(`(?s)\\iffalse\b.*?(?:\\fi\b|\\else\b|$)|\\begin\{comment\}.*?(?:\\end\{comment\}|$)|` +
		`\\.|%[^\n]*`)
	texStructure = lazy.Regexp(`\\(begin|end)\{(enumerate|itemize|description|questions|parts|` + problemEnvs +
		`)\*?\}|\\(section|subsection|subsubsection|paragraph|item|question|problem|part)\b(\*?)|` +
		`\\setcounter\{(enumi|section|question|problem)\}\{(\d{1,3})\}`)
	texArguments  = lazy.Regexp(`^(?:[ \t]*\[([^\]\n]*)\])?(?:\{((?:[^{}\n]|\{[^{}\n]*\})*)\})?`)
	texStart      = lazy.Regexp(`start *= *(\d{1,3})`)
	texPicture    = lazy.Regexp(`(?s)\\begin\s*\{tikzpicture\}.*?(?:\\end\s*\{tikzpicture\}|$)`)
	texDefinition = lazy.Regexp(`\\(?:(?:re)?newcommand|providecommand|def|let|tikzset|tikzstyle)\b`)
)

// blanked returns text with blanks for everything but its line ends.
func blanked(text string) string {
	out := []byte(text)
	for i, b := range out {
		if b != '\n' {
			out[i] = ' '
		}
	}
	return string(out)
}

// withoutHidden blanks what TeX does not print.
func withoutHidden(text string) string {
	return texHidden().ReplaceAllStringFunc(text, func(found string) string {
		if found[0] == '\\' && len(found) < len(`\iffalse`) {
			return found
		}
		return blanked(found)
	})
}

// definitionsIn blanks all of text but the macros and styles that it defines outside pictures.
func definitionsIn(text string) string {
	text = texPicture().ReplaceAllStringFunc(text, blanked)
	out := []byte(blanked(text))
	end := 0
	for _, found := range texDefinition().FindAllStringIndex(text, -1) {
		if found[0] < end {
			continue
		}
		depth := 0
		for end = found[0]; end < len(text) && (depth > 0 || text[end] != '\n'); end++ {
			switch text[end] {
			case '{', '[':
				depth++
			case '}', ']':
				depth--
			}
		}
		copy(out[found[0]:], text[found[0]:end])
	}
	return string(out)
}

// A texList is an open list environment.
type texList struct {
	isCounted bool
	items     int
}

// texCounters follows the numbers that TeX would print.
type texCounters struct {
	lists                          []texList
	section, subsection, questions int
	parts                          int
}

// texHeadings returns the headings that commands make, and the text without those commands.
func (c *cutter) texHeadings() (headings []heading, rest string) {
	out := []byte(c.text)
	var counters texCounters
	for _, at := range texStructure().FindAllStringIndex(c.text, 4*maxHeadings) {
		found := texStructure().FindStringSubmatch(c.text[at[0]:at[1]])
		edge, environment, command := found[1], found[2], found[3]
		arguments := texArguments().FindStringSubmatch(c.text[at[1]:min(len(c.text), at[1]+2*maxLabelBytes)])
		option, title := arguments[1], arguments[2]
		end := at[1] + len(arguments[0])
		if title != "" && (edge == "end" || command == "item" || command == "question" || command == "part") {
			end -= len("{" + title + "}") // the group starts the answer
			title = ""
		}
		copy(out[at[0]:], blanked(c.text[at[0]:end]))
		h := heading{problem: none}
		switch {
		case found[5] != "":
			counters.set(found[5], found[6])
		case edge != "":
			h = counters.environment(edge, environment, option)
		default:
			h = counters.command(command, found[4] == "*")
		}
		if command == "question" || command == "part" || environment == "enumerate" {
			option = "" // it gives points or a look
		}
		for _, label := range []string{option, title} {
			if written, ok := c.headingIn(label, true); ok {
				if command == "item" && written.style == Marked {
					written.style = Numbered
				}
				written.style = max(written.style, h.style)
				if written.part > 0 {
					written.style = partOnly
				}
				h = written
				h.isTitle = false // its title ends with its argument
			}
		}
		if len(h.number) > 0 || h.part > 0 || h.problem != none {
			h.begin = at[0]
			h.end = end
			headings = append(headings, h)
		}
	}
	return headings, string(out)
}

func (t *texCounters) set(counter, digits string) {
	value, _ := strconv.Atoi(digits) // the pattern admits only small numbers
	switch {
	case counter == "section":
		t.section = value
	case counter != "enumi":
		t.questions = value
	case len(t.lists) > 0:
		t.lists[0].items = value
	}
}

func (t *texCounters) environment(edge, name, option string) heading {
	isList := name == "enumerate" || name == "itemize" || name == "description"
	switch {
	case isList && edge == "begin":
		t.lists = append(t.lists, texList{isCounted: name == "enumerate"})
		if start := texStart().FindStringSubmatch(option); start != nil {
			t.lists[len(t.lists)-1].items = numberOf(start[1])[0] - 1
		}
	case isList:
		t.lists = t.lists[:max(0, len(t.lists)-1)]
	case edge == "begin" && name != "questions" && name != "parts":
		return t.command("question", false)
	}
	return heading{problem: none}
}

func (t *texCounters) command(name string, starred bool) heading {
	h := heading{problem: none}
	switch {
	case starred:
	case name == "question", name == "problem":
		t.questions++
		t.parts = 0
		h.style = Worded
		h.number = number{t.questions}
	case name == "part":
		t.parts++
		h.part = t.parts
	case name == "section":
		t.section++
		t.subsection = 0
		h.style = Short
		h.number = number{t.section}
	case name == "subsection":
		t.subsection++
		h.part = t.subsection
	case name == "item" && len(t.lists) > 0 && t.lists[len(t.lists)-1].isCounted:
		list := &t.lists[len(t.lists)-1]
		list.items++
		h.part = list.items
		if len(t.lists) == 1 {
			h.style = Numbered
			h.number = number{list.items}
		}
	}
	return h
}

// bodyOf returns where the printed text of a TeX document begins and ends.
func bodyOf(text string) (begin, end int) {
	if at := strings.Index(text, beginDocument); at >= 0 {
		begin = at + len(beginDocument)
	}
	if at := strings.Index(text[begin:], endDocument); at >= 0 {
		return begin, begin + at
	}
	return begin, len(text)
}
