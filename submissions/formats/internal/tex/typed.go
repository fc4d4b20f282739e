package tex

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the part of a LaTeX document that is a typed answer to a problem.

var (
	structureSigns = lazy.Regexp(
		`(?m)^[^#\n]*\\(begin\{[a-zA-Z*]+\}|newcommand\b|(sub)*section\*?\{)|^[ \t]*(?i:%+\s*problem\s*:)`)
	documentBegin = lazy.Regexp(`\\begin\s*\{document\}`)
	anyPicture    = lazy.Regexp(`(?s)\\begin\s*\{tikzpicture\}.*?(\\end\s*\{tikzpicture\}|\z)`)
	listing       = lazy.Regexp(`(?s)\\begin\{(?:verbatim\}|lstlisting\}(?:\[[^\]\n]*\])?|minted\}[^\n]*)(.*?)` +
		`\\end\{(?:verbatim|lstlisting|minted)\}`)
)

// HasStructure reports whether source is LaTeX with more than inline markup.
func HasStructure(source string) bool {
	mayHave := func(sign string) bool { return strings.Contains(source, sign) }
	signs := []string{`\begin{`, `\newcommand`, `section{`, `section*{`, "%"}
	return Detect(source) || slices.ContainsFunc(signs, mayHave) && structureSigns().MatchString(source)
}

// Typed returns the typed text that answers a problem, on the lines that it was
// on. If the answer is a picture of an automaton, it returns source for [Read].
// With wantsMachine, such a picture goes before any text beside it.
func Typed(source, problem string, wantsMachine bool) (document.Text, error) {
	drawn := document.Text{Source: source}
	masked, listings := maskListings(source)
	doc := parseTeX(masked)
	part, err := doc.partFor(problem)
	hasAutomaton := slices.ContainsFunc(doc.pictures, part.owns)
	if hasAutomaton && wantsMachine || err != nil && wantsMachine && len(doc.pictures) > 0 {
		return drawn, nil
	}
	if err != nil {
		return document.Text{}, err
	}
	plain := []byte(doc.text)
	w := typedWriter{listings: listings, hasPicture: hasAutomaton}
	for _, span := range anyPicture().FindAllIndex(plain, -1) {
		w.hasPicture = w.hasPicture || part.begin <= span[0] && span[1] <= part.end
		blank(plain[span[0]:span[1]])
	}
	macros := texMacros{}
	macros.collect(string(plain[:part.begin]))
	line := text.LineAt(doc.text, part.begin)
	body, err := macros.expand(string(plain[part.begin:part.end]), line)
	if err == nil {
		err = w.write(&scanner{rest: body, line: line})
	}
	typed := document.Text{Source: w.out.String(), HasPicture: w.hasPicture}
	if err == nil && text.IsEmpty(typed.Source) && (hasAutomaton || wantsMachine && len(doc.pictures) > 0) {
		return drawn, nil
	}
	if Detect(source) || w.hasPicture {
		typed.Kind = document.LaTeX
	}
	return typed, err
}

// listingCommand stands for the verbatim text whose number is its argument.
const listingCommand = `\fsagradelisting`

// maskListings sets verbatim text aside, since it is typed text but not TeX.
func maskListings(source string) (masked string, listings []string) {
	uncommented, _ := blankComments(source)
	var out strings.Builder
	at := 0
	for _, span := range listing().FindAllSubmatchIndex(uncommented, -1) {
		lineEnds := strings.Repeat("\n", strings.Count(source[span[0]:span[1]], "\n"))
		fmt.Fprintf(&out, "%s%s{%d}%s", source[at:span[0]], listingCommand, len(listings), lineEnds)
		listings = append(listings, source[span[2]:span[3]])
		at = span[1]
	}
	return out.String() + source[at:], listings
}

// A texPart is the body of a document, or what lies between a mark and the next.
type texPart struct {
	begin, end int
	mark       string // "" for the whole body
}

// owns reports whether a picture is in the part. A mark may be inside its picture.
func (part texPart) owns(p texPicture) bool {
	if len(p.marks) > 0 {
		return p.marks[len(p.marks)-1] == part.mark
	}
	return part.mark == "" || part.begin <= p.begin && p.begin < part.end
}

func (doc *texDocument) partFor(problem string) (texPart, error) {
	part := texPart{end: len(doc.text)}
	if begin := documentBegin().FindStringIndex(doc.text); begin != nil {
		part.begin = begin[1]
	}
	if len(doc.marks) == 0 {
		return part, nil
	}
	for i, mark := range doc.marks {
		if problem != "" && text.IDKey(mark.id) != text.IDKey(problem) {
			continue
		}
		if part.mark != "" {
			return part, text.ErrorAt(text.LineAt(doc.text, mark.offset),
				"this is a second part that is marked as the answer; keep one mark, or choose one with --problem")
		}
		part.mark = mark.id
		part.begin = max(part.begin, mark.offset)
		if i+1 < len(doc.marks) {
			part.end = max(part.begin, doc.marks[i+1].offset)
		}
	}
	if part.mark == "" {
		return part, text.ErrorAt(0,
			`no part is marked as the answer; put the line "%% problem: %s" just above the right one`, problem)
	}
	return part, nil
}
