package expression

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the expression in one line.

var (
	texCommand = lazy.Regexp(`\\[a-zA-Z]{2}`)
	loneE      = lazy.Regexp(`\be\b`)
	// name matches what stands before "=" to name a language: R, r1, L_{2} or L(M).
	name = lazy.Regexp(`^(?:\p{Lu}\pL?|\pL)'?(?:_?\d+|_\w+|_\{\w+\})?(?: ?\([\pL\d_{}' ]+\))?$`)
	// introduction matches the words before an expression, as in "The regular expression is".
	introduction = lazy.Regexp(`^([\pL\d .()#,']{1,60}?)(?: is:?\s| ?:| ->?\s)\s*`)
	// numbering matches "Q1 ", "Problem 2. " or "1a)".
	numbering = lazy.Regexp(`^(?:\p{Lu}\pL* ?#?\d+[a-z]?[.)]?\s|\d\d?[a-z]?[.)])`)
	// remark matches words after an expression, behind a comment sign or in brackets.
	remark = lazy.Regexp(`(?:\s(?://|#|--)\s.*|,? (?:where|because|since) .*|\s\([\pL\d ,']*\pL{3} [\pL\d ,']*\)\.?)$`)
)

// inLine reads a line. Of a chain such as R = x = y, the last expression is the answer.
func (r *reader) inLine(l dress.Line) (reading, error) {
	// What is an expression as it stands is not markup: a** b** is not bold.
	line := l.Plain
	if !texCommand().MatchString(l.Raw) && r.isExpression(l.Raw) {
		line = l.Raw
	}
	if at := strings.Index(line, " where "); at > 0 && DeclaresAlphabet(line[at+len(" where "):]) {
		r.noteSkipped(l.Number, strings.TrimSpace(line[at:]))
		line = strings.TrimSuffix(line[:at], ",")
	}
	links := []string{line}
	if !r.isSymbol("=") {
		links = strings.SplitN(line, "=", maxLines)
	}
	if len(links) > 1 && r.isName(links[0]) {
		links = links[1:]
	}
	var found []reading
	var unread []string
	var fault error
	for _, link := range links {
		readings, aside, err := r.inLink(link)
		if err != nil {
			fault = err
			unread = append(unread, trim(link))
			continue
		}
		found = append(readings, found...)
		if aside != "" {
			unread = append(unread, aside)
		}
	}
	if len(found) == 0 {
		return reading{}, text.ErrorAt(l.Number, "%v", r.faultInPlace(l, links[len(links)-1], fault))
	}
	for _, words := range unread {
		r.skip(l.Number, words)
	}
	for _, other := range found[1:] {
		meant := doubt.OtherExpression{Read: text.Clip(found[0].text), Other: text.Clip(other.text)}
		r.offer(grader.Alternative{Answer: other.answer(), Doubt: meant, OnlyIfHigher: len(links) == 1})
	}
	return found[0], nil
}

// isName recognises the left side of "Answer: L(M) =".
func (r *reader) isName(link string) bool {
	bare := r.withoutLabel(dress.Undress(text.Line{Text: strings.TrimRight(link, " :")}, r.alphabet).Text)
	bare = strings.TrimRight(bare, " &") // as in LaTeX's align
	return isLabelWord(bare) || isNameOrHeading(bare)
}

func isNameOrHeading(words string) bool {
	return name().MatchString(words) || heading().MatchString(words)
}

// inLink returns the expressions that a text may be, the likeliest first. aside is a remark that they lack.
func (r *reader) inLink(link string) (readings []reading, aside string, err error) {
	readings, err = r.compileAny(r.undressings(link))
	if err == nil {
		return readings, "", nil
	}
	aside = remark().FindString(link)
	if aside == "" {
		return nil, "", err
	}
	readings, err = r.compileAny(r.undressings(strings.TrimSuffix(link, aside)))
	return readings, trim(aside), err
}

// compileAny returns those of texts that are expressions, or else the fault of the last.
func (r *reader) compileAny(texts []string) (readings []reading, fault error) {
	for _, expression := range texts {
		found, err := r.compile(expression, r.syntax)
		if err != nil {
			fault = err
			continue
		}
		readings = append(readings, found)
	}
	if len(readings) > 0 {
		return readings, nil
	}
	for _, expression := range texts {
		if found, ok := r.withLetterE(expression); ok {
			return []reading{found}, nil
		}
	}
	return nil, fault
}

// withLetterE reads an e that stands by itself, and is no symbol, as ε.
func (r *reader) withLetterE(expression string) (found reading, ok bool) {
	if r.alphabet == nil || r.isSymbol("e") || !strings.Contains(expression, "e") {
		return reading{}, false
	}
	found, err := r.compile(loneE().ReplaceAllString(expression, "ε"), r.syntax)
	found.hasLetterE = true
	return found, err == nil
}

// undressings returns link with and without each part that may be dress, the likeliest first.
func (r *reader) undressings(link string) []string {
	link = trim(link)
	line := dress.Undress(text.Line{Text: link}, r.alphabet)
	unmarked := trim(strings.TrimPrefix(link, line.Marker))
	starts := []string{link, unmarked}
	if strings.HasSuffix(line.Marker, ".") && !r.isSymbol(".") { // "1. " numbers a list more often than not
		slices.Reverse(starts)
	}
	// In 01)1* a bracket is missing, and 01 is no number.
	number := numbering().FindString(link)
	endsInDot := strings.HasSuffix(number, ".") && !r.isSymbol(".")
	if number != "" && (endsInDot || !r.isExpression(strings.TrimSuffix(number, ")"))) {
		starts = append(starts, trim(link[len(number):]))
	}
	var texts []string
	for _, start := range starts {
		for _, ending := range r.endings(r.withoutLabel(start)) {
			if bare := r.spelledOut(r.withoutDelimiters(ending)); !slices.Contains(texts, bare) {
				texts = append(texts, bare)
			}
		}
	}
	return texts
}

// endings returns an expression with and without its closing punctuation. A dot
// is more likely a full stop, unless the expression has others.
func (r *reader) endings(expression string) []string {
	last := expression[max(len(expression)-1, 0):]
	if last == "" || !strings.Contains(".,;", last) || r.isSymbol(last) {
		return []string{expression}
	}
	without := trim(strings.TrimSuffix(expression, last))
	if last == "." && strings.Contains(without, ".") {
		return []string{expression, without}
	}
	return []string{without, expression}
}

// withoutLabel takes off "Answer:", "Q1:", "R:" or "The regular expression is".
func (r *reader) withoutLabel(link string) string {
	for range 2 { // as in "Problem 1: Answer:"
		match := introduction().FindStringSubmatch(link)
		if match == nil || r.isSymbol(":") || r.alphabet != nil && r.isExpression(match[0]) {
			break
		}
		label := match[1]
		if !slices.ContainsFunc(strings.Fields(label), isLabelWord) && !isNameOrHeading(label) {
			break
		}
		link = link[len(match[0]):]
	}
	return link
}

// withoutDelimiters takes off quotes, the slashes of /a*/g, and the letter of L(a*) or r"a*".
func (r *reader) withoutDelimiters(expression string) string {
	for _, opening := range []string{"L(", `r"`, "r'"} {
		if letter := opening[:1]; strings.HasPrefix(expression, opening) && r.alphabet != nil && !r.isSymbol(letter) {
			expression = strings.TrimPrefix(expression, letter)
		}
	}
	for _, sign := range []string{`"`, "'", "/"} {
		parts := strings.SplitN(expression, sign, 4)
		if len(parts) == 3 && !r.isSymbol(sign) && parts[0] == "" && strings.Trim(parts[2], "gm") == "" {
			return trim(parts[1])
		}
	}
	return expression
}

// spelledOut turns a whole answer such as "empty set" into its sign.
func (r *reader) spelledOut(expression string) string {
	switch {
	case spelling.Is(spelling.EmptySet, expression) && !r.isExpression(expression):
		return "∅"
	case spelling.Is(spelling.EmptyWord, expression) && !r.isExpression(expression):
		return "ε"
	}
	return expression
}

// faultInPlace says what is wrong with a link once it is undressed, counting
// characters from the start of the line where it can.
func (r *reader) faultInPlace(l dress.Line, link string, fault error) error {
	bare := r.undressings(dress.Undress(text.Line{Text: link}, r.alphabet).Text)[0]
	before, _, found := strings.Cut(l.Raw, bare)
	if !found {
		before = ""
	}
	if _, err := r.compile(strings.Repeat(" ", utf8.RuneCountInString(before))+bare, r.syntax); err != nil {
		return err
	}
	return fault
}

// trim takes off the blanks around an expression, but not one that a backslash makes a symbol.
func trim(expression string) string {
	trimmed := strings.TrimSpace(expression)
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && strings.Contains(expression, trimmed+" ") {
		return trimmed + " "
	}
	return trimmed
}
