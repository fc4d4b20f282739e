package sections

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the lines that may be headings.

// A Style is a way to head a section, the surest last.
type Style int

// The styles. All but Worded may also be lines of an answer.
const (
	partOnly Style = iota // "(a)", which needs a problem above it
	Numbered              // "2." or \item
	Short                 // "q2:", or any id
	Marked                // one of those two as a title: "## q2"
	Worded                // "Problem 2" or \question
)

// A heading is text that may start a section.
type heading struct {
	begin, end int // what follows it on its line is not part of it
	style      Style
	label      string
	isTitle    bool   // it is set as one, so the rest of its line may be too
	problem    int    // that the label is the id of, or match.None
	number     number // empty for a part
	part       int    // from 1, if it may be a part of the heading above
}

// maxLabelBytes is how far into a line a heading may reach.
const maxLabelBytes = 120

const (
	partPattern   = `(?:[a-z]|[ivx]{2,4})`
	numberPattern = `\d{1,3}(?:\.\d{1,3})*(?:,? *part +\(?` + partPattern + `\b\)?|\.? ?\(` + partPattern +
		`\)|[.-]?` + partPattern + `\b| ` + partPattern + `\))?`
	problemWord = `(?:(?:answer|solution) (?:to|for) |for )?` +
		`(?:problem|question|exercise|task|answer|solution|prob|ex|ans|no\.|nr\.|aufgabe|ejercicio|exercice|esercizio)`
)

var (
	titleMarkup = lazy.Regexp(`^(?:(?:#{1,6}|//|\[|\*\*|__|\\(?:textbf|underline|emph)\{|\{\\bf(?:series)?\b)\s*)+`)
	leading     = lazy.Regexp(`^(?:\s|[-=]{2,}|\\(?:noindent|newpage|clearpage|par|bigskip|medskip|item)\b)*`)
	wordedLabel = lazy.Regexp(`(?i)^` + problemWord + `\.?[ ~]*(?:\\?#|no\.)? *([qp]?` + numberPattern + `)`)
	wordedID    = lazy.Regexp(`(?i)^` + problemWord + `:?[ ~]+`)
	shortLabel  = lazy.Regexp(`(?i)^(?:[qp]\.?|q |part |#)(` + numberPattern + `)`)
	numberLabel = lazy.Regexp(`(?i)^\(?(` + numberPattern + `)`)
	partLabel   = lazy.Regexp(`(?i)^(?:part +\(?|\()?(` + partPattern + `)\b`)
	idLabel     = lazy.Regexp(`^[\pL\d]+(?:[-_.][\pL\d]+)*`)
	separator   = lazy.Regexp(`(?i)^(?:\*\*|__|\}|\])*` +
		`( *[(\[]\d+(?:\.\d+)? *(?:points?|pts?|marks?)\.?[)\]])?` +
		`( *:|\.?\)[.:]?|\.| +[-–—]+ )?(?:\*\*|__|\})*(?: *(?:[-=#]{2,}|\\\\) *$)?`)
)

// headingIn reads the start of a line. isTitle says that it is known to be set as a title.
func (c *cutter) headingIn(line string, isTitle bool) (h heading, ok bool) {
	head := line[:min(len(line), maxLabelBytes)]
	at := len(leading().FindString(head))
	markup := titleMarkup().FindString(head[at:])
	at += len(markup)
	isTitle = isTitle || markup != ""
	h, ok = c.labelIn(head[at:])
	if !ok {
		return h, false
	}
	at += len(h.label)
	after := separator().FindStringSubmatch(head[at:])
	h.end = at + len(after[0])
	rest := line[h.end:]
	isClosed := after[1] != "" || after[2] != "" || strings.HasSuffix(h.label, ")")
	isAlone := strings.TrimSpace(rest) == ""
	// "Problem 2 is like this one" is a sentence, and "2 q1 q2" is a row of a table.
	switch {
	case isClosed && h.style <= Numbered && !isAlone && rest[0] != ' ' && rest[0] != '\t' && line[h.end-1] != ' ':
		return h, false // "(1)*" is an expression
	case isClosed:
	case isAlone && (isTitle || h.style >= Short || len(h.number) > 1 || hasPartWord(h.label)):
	case strings.HasPrefix(rest, " ") && (isTitle || h.style == Worded) && !sentenceGoesOn().MatchString(rest):
	default:
		return h, false
	}
	h.isTitle = isTitle && strings.Count(head[:h.end], "**") < 2 && !strings.Contains(head[:h.end], "}")
	if isTitle && h.style != partOnly {
		h.style = max(h.style, Marked)
	}
	return h, true
}

var sentenceGoesOn = lazy.Regexp(`^ +[a-z]{2,}[ ,]`)

func hasPartWord(label string) bool { return strings.HasPrefix(strings.ToLower(label), "part") }

// labelIn reads the longest label that text starts with.
func (c *cutter) labelIn(text string) (h heading, ok bool) {
	h.problem = none
	if found := wordedLabel().FindStringSubmatch(text); found != nil {
		h = c.numbered(Worded, found)
	} else if found := shortLabel().FindStringSubmatch(text); found != nil {
		h = c.numbered(Short, found)
	} else if found := numberLabel().FindStringSubmatch(text); found != nil {
		h = c.numbered(Numbered, found)
	} else if found := partLabel().FindStringSubmatch(text); found != nil {
		h.label = found[0]
		h.part = ordinal(strings.ToLower(found[1]))
	}
	word := wordedID().FindString(text)
	id := idLabel().FindString(text[len(word):])
	if problem := c.withID(id); problem != none && len(word)+len(id) >= len(h.label) && h.style != Numbered {
		h = heading{style: Short, label: word + id, problem: problem, number: c.numbers[problem]}
		if word != "" {
			h.style = Worded
		}
	}
	return h, h.label != ""
}

func (c *cutter) numbered(style Style, found []string) heading {
	return heading{style: style, label: found[0], problem: c.withID(found[0]), number: numberOf(found[1])}
}

// lineHeadings returns the headings that start lines.
func (c *cutter) lineHeadings() []heading {
	var headings []heading
	offset := 0
	for line := range strings.Lines(c.text) {
		if len(headings) > maxHeadings {
			break
		}
		if mayBeHeading(line) {
			if h, ok := c.headingIn(strings.TrimSuffix(line, "\n"), false); ok {
				h.begin = offset
				h.end += offset
				headings = append(headings, h)
			}
		}
		offset += len(line)
	}
	return headings
}

// mayBeHeading cheaply rules out empty lines, moves and rows, which are most of an answer.
func mayBeHeading(line string) bool {
	if at := strings.IndexAny(line, ">|"); at >= 0 && !strings.ContainsAny(line[:at], ":.)#*}–—") {
		return strings.Contains(line[:at], "- ") || wordedLabel().MatchString(line[:at])
	}
	return strings.TrimSpace(line) != ""
}
