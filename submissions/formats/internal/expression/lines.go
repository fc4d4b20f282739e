package expression

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file tells the line with the expression from those around it.

var (
	// texFrame matches the lines of a LaTeX document that show nothing.
	texFrame = lazy.Regexp(`^\s*(?:%|\\(?:documentclass|usepackage|maketitle)|\\(?:begin|end)\{[\w*]+\}\s*$)`)
	// heading matches "Problem 2(b)", "Q1:" or "Part a)".
	heading = lazy.Regexp(`^(?:(?:\pL{3,} +#?|\p{Lu}+)\d+\.?[a-z\d]?|\p{Lu}\pL{2,} +[a-z]\b)\)? ?(?:\(\w+\))?[.:]?$`)
	// longWord matches a word of a sentence, or a student's number.
	longWord = lazy.Regexp(`(?:^|\s)(?:\pL{3,}|\d{5,})[.,:;!?]?(?:\s|$)`)
)

func (r *reader) inText(source string) (reading, error) {
	lines, err := r.lines(source)
	if err != nil {
		return reading{}, err
	}
	var found reading
	var foundOn int
	var fault error // of the first line that is neither an expression nor words
	for _, l := range lines {
		if DeclaresAlphabet(l.Plain) && len(lines) > 1 {
			r.noteSkipped(l.Number, strings.TrimSpace(l.Plain))
			continue
		}
		here, err := r.inLine(l)
		switch {
		case err == nil && foundOn > 0:
			return reading{}, secondLine(l.Number)
		case err == nil:
			found = here
			foundOn = l.Number
		case r.passOver(l):
		case foundOn > 0:
			return reading{}, secondLine(l.Number)
		case fault == nil:
			fault = err
		}
	}
	if fault != nil || foundOn > 0 {
		return found, fault
	}
	if hashed, ok := r.behindHash(source); ok {
		return hashed, nil
	}
	if len(lines) == 0 {
		return reading{}, text.ErrStub
	}
	last := lines[len(lines)-1]
	if DeclaresAlphabet(last.Plain) {
		return reading{}, text.ErrorAt(last.Number, "there is an alphabet, but no expression; type one on a line of its own")
	}
	return r.inLine(last)
}

func secondLine(number int) error {
	return text.ErrorAt(number, "a second line follows the expression; write it on one line, and start any other with #")
}

// lines returns the lines that show something. One that ends in = or a union
// sign is joined to the next, and so is one whose next starts with either.
func (r *reader) lines(source string) ([]dress.Line, error) {
	var joined []text.Line
	count := 0
	for l := range text.ContentLines(source) {
		isFrame := texFrame().MatchString(l.Text) && !(r.isSymbol("%") && !strings.Contains(source, `\begin`))
		if isFrame || strings.TrimSpace(dress.WithoutMarkup(l.Text, r.alphabet)) == "" {
			continue
		}
		count++
		if count > maxLines {
			return nil, text.ErrorAt(l.Number, "there are more than %d lines; hand in just the expression", maxLines)
		}
		if last := len(joined) - 1; last >= 0 && r.continues(joined[last].Text, l.Text) {
			joined[last].Text += " " + l.Text
			continue
		}
		joined = append(joined, l)
	}
	var lines []dress.Line
	for _, l := range joined {
		lines = append(lines, dress.Undress(l, r.alphabet))
	}
	return lines, nil
}

func (r *reader) continues(line, next string) bool {
	line = strings.TrimSpace(dress.WithoutMarkup(line, r.alphabet))
	next = strings.TrimSpace(dress.WithoutMarkup(next, r.alphabet))
	for _, sign := range []string{"=", "|", "∪"} {
		if !r.isSymbol(sign) && (strings.HasSuffix(line, sign) || strings.HasPrefix(next, sign)) {
			return true
		}
	}
	return false
}

// passOver skips a line that is no expression if it is a label, a heading, a name or a sentence.
func (r *reader) passOver(l dress.Line) bool {
	switch {
	case l.Text == "" || isLabelWord(strings.TrimSuffix(l.Text, ":")):
	case len(l.Text) > 2 && strings.Trim(l.Text, "-_") == "": // a rule, as around Markdown's front matter
	case heading().MatchString(l.Text) || l.IsAside(r.isExpression):
		r.noteSkipped(l.Number, strings.TrimSpace(l.Plain))
	case isSentence(l.Text):
		r.skip(l.Number, strings.TrimSpace(l.Plain))
	default:
		return false
	}
	return true
}

// isSentence recognises words. With operators among them, it takes several long ones.
func isSentence(line string) bool {
	needed := 1
	if strings.ContainsAny(line, "*|+^∪") {
		needed = 3
	}
	return strings.Contains(line, " ") && len(longWord().FindAllString(line, needed)) == needed
}

// DeclaresAlphabet recognises a line such as "Σ = {a,b}", which may stand beside an expression.
func DeclaresAlphabet(line string) bool {
	line = dress.WithoutMarkup(line, nil)
	at := strings.IndexAny(line, "=:")
	return at >= 0 && spelling.Is(spelling.Alphabet, line[:at])
}

func (r *reader) isExpression(words string) bool {
	_, err := r.compile(words, r.syntax)
	return err == nil && r.alphabet != nil // without an alphabet, every word would be one
}

func isLabelWord(words string) bool {
	return spelling.Is(spelling.AnswerLabel, words) || spelling.Is(spelling.ExpressionLabel, words)
}

// behindHash reads a line that looks like a comment, but starts with the symbol #.
// Among other comments, a # that stands alone or before a blank is one more.
func (r *reader) behindHash(source string) (found reading, ok bool) {
	if !r.isSymbol("#") || strings.Count(source, "\n#") > maxLines {
		return reading{}, false
	}
	isOnlyLine := !strings.Contains(strings.TrimSpace(source), "\n")
	for line := range strings.Lines(source) {
		line = text.Straighten(strings.TrimRight(line, " \t\n"))
		isComment := line == "#" || strings.HasPrefix(line, "# ")
		if !strings.HasPrefix(line, "#") || isComment && !isOnlyLine {
			continue
		}
		here, err := r.compile(line, r.syntax)
		if err != nil {
			continue
		}
		if ok {
			return reading{}, false
		}
		found = here
		ok = true
	}
	return found, ok
}
