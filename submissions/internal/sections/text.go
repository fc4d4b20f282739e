package sections

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file makes of a section the text that a reader is given.

// maxPieces bounds the machines that are told apart in one section.
const maxPieces = 8

var (
	picture  = lazy.Regexp(`!\[[^\]\n]*\][(\[].*|\\includegraphics.*|<img\b.*`)
	wrapping = lazy.Regexp(`\\(?:begin|end)\{(?:solution|answer|proof|center|verbatim|lstlisting)\}|` +
		`\\(?:newpage|clearpage|noindent|maketitle|pagebreak|(?:big|med|small)skip)\b|\\vspace\*?\{[^}\n]*\}|` +
		`(?m:^ *(?:-{3,}|={3,}|_{3,}) *\n\s*\z)|\A *\n(?:-{3,}|={3,}) *\n|(?s:<!--.*?-->)`)
	placeholder = lazy.Regexp(`(?i)^[^\pL\pN_]*(?:(?:answer|solution)[^\pL\pN_]*)?` +
		`(?:todo|tbd|(?:\w+ )?(?:your )?(?:answer|solution)(?: goes)? here)?[^\pL\pN]*$`)
	answerLabel = lazy.Regexp(`(?im)^[ #*]*(?:\\textbf\{)?(?:my )?(?:answer|solution)[*}]*(?:[:.][*}]*| *$)`)
	sentence    = lazy.Regexp(`(?:^|[ (])\pL+,? \pL{2,},? \pL{2,}`)
	answerSign  = lazy.Regexp(`[:=>→|*+{\\∪]|\pL\d`)
	points      = lazy.Regexp(`(?i)^[ *]*[(\[]\d+ *(?:points?|pts?|marks?)[)\]]`)
	machineOpen = lazy.Regexp(`(?im)\\begin\s*\{tikzpicture\}|^ *digraph\b|^[ *-]*(?:start|initial)(?: state)? *[:=]`)
)

// Written returns the section as the student wrote it.
func (s Section) Written() string { return strings.TrimSpace(s.doc.original[s.begin:s.end]) }

// HasPicture reports whether the section shows an image.
func (s Section) HasPicture() bool { return picture().MatchString(s.doc.text[s.begin:s.end]) }

// content returns the section with blanks for its title, its prompt and its images.
func (s Section) content() string {
	text := picture().ReplaceAllStringFunc(s.doc.text[s.begin:s.end], blanked)
	text = wrapping().ReplaceAllStringFunc(text, blanked)
	text = points().ReplaceAllStringFunc(text, blanked)
	if s.Problem == none {
		return text
	}
	p := s.doc.problems[s.Problem]
	text = withoutPrompt(text, p.Prompt)
	first, body, _ := strings.Cut(text, "\n")
	// A list may be all words, so only the reader can tell its first line from a title.
	input := p.Form().Input
	mayBeList := input == grader.LinesInput && strings.TrimSpace(body) != ""
	mayBeExpression := input == grader.ExpressionInput && !s.isTitle
	mayBeProse := (input == grader.PhraseInput || input == grader.ProofInput) &&
		(!s.isTitle || strings.TrimSpace(body) == "")
	if !mayBeList && !mayBeExpression && !mayBeProse && s.isTitleText(first, p) {
		return blanked(first) + text[len(first):]
	}
	return text
}

// isTitleText reports whether the rest of the heading's line is words that could be no answer to p.
func (s Section) isTitleText(rest string, p *grader.Problem) bool {
	rest = strings.TrimRight(rest, "*: ")
	if answerSign().MatchString(rest) || !s.isTitle && !sentence().MatchString(rest) {
		return false
	}
	words := strings.Fields(rest)
	isForeign := func(r rune) bool {
		return unicode.IsLetter(r) && (p.Alphabet == nil || p.Alphabet.Lookup(string(r)) == nil)
	}
	mayBeExpression := len(words) <= 1 && p.Form().Input == grader.ExpressionInput
	return !mayBeExpression && slices.ContainsFunc(words, func(word string) bool {
		return len(word) > 2 && strings.ContainsFunc(word, isForeign)
	})
}

func keyOf(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

// withoutPrompt blanks the lines that restate prompt, however they are wrapped and marked up.
// Only a sentence can start the restatement, since an answer may quote the rest.
func withoutPrompt(text, prompt string) string {
	whole := keyOf(prompt)
	left := "" // of the prompt, after the last line that restated it
	var out strings.Builder
	for line := range strings.Lines(text) {
		key := keyOf(line)
		switch {
		case key == "":
		case strings.HasPrefix(left, key):
			left = left[len(key):]
			line = blanked(line)
		case strings.Contains(whole, key) && (key == whole && len(key) > 8 || sentence().MatchString(line)):
			_, left, _ = strings.Cut(whole, key)
			line = blanked(line)
		case sentence().MatchString(prompt) && strings.Contains(line, prompt):
			line = strings.Replace(line, prompt, blanked(prompt), 1)
		default:
			left = ""
		}
		out.WriteString(line)
	}
	return out.String()
}

// IsBlank reports whether the section holds no more than a template would.
func (s Section) IsBlank() bool {
	for line := range strings.Lines(s.content()) {
		line = strings.TrimSpace(line)
		isComment := strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "##") || strings.HasPrefix(line, "```")
		isEmpty := strings.Trim(line, "._…") == ""
		if !isComment && !isEmpty && (keyOf(line) == "" || !placeholder().MatchString(line)) {
			return false
		}
	}
	return !s.HasPicture()
}

// Sources returns the section as a file of its own, in which each line has the
// number that it has in the document. TeX comes with its preamble, and then without.
func (s Section) Sources() []string { return s.asFiles(s.content()) }

func (s Section) asFiles(content string) []string {
	d := s.doc
	bare := strings.Repeat("\n", strings.Count(d.text[:s.begin], "\n")) + strings.TrimRight(content, " \n") + "\n"
	if d.printed == "" {
		return []string{bare}
	}
	preamble := texPicture().ReplaceAllStringFunc(d.printed[:d.body], blanked)
	whole := preamble + definitionsIn(d.printed[d.body:s.begin]) + content
	if d.body > 0 {
		whole += "\n" + endDocument
	}
	if texPicture().MatchString(content) {
		return []string{whole}
	}
	return []string{whole, bare}
}

// WithoutOpening is like Sources, but leaves out what may restate the problem in
// other words: all before "Answer:", or else the heading's line and the sentences after it.
func (s Section) WithoutOpening() []string {
	text := s.content()
	end := 0
	if label := answerLabel().FindStringIndex(text); label != nil {
		end = label[1]
	} else {
		for line := range strings.Lines(text) {
			if end > 0 && strings.TrimSpace(line) != "" && !isOpening(line) {
				break
			}
			end += len(line)
		}
	}
	if strings.TrimSpace(text[:end]) == "" || strings.TrimSpace(text[end:]) == "" {
		return nil
	}
	return s.asFiles(blanked(text[:end]) + text[end:])
}

func isOpening(line string) bool {
	return sentence().MatchString(line) && !strings.Contains(line, "->") && !machineOpen().MatchString(line)
}

// Pieces returns a file for each machine that seems to begin in the section, if there are several.
func (s Section) Pieces() []string {
	text := s.content()
	opens := machineOpen().FindAllStringIndex(text, maxPieces)
	if len(opens) < 2 {
		return nil
	}
	var pieces []string
	for i, open := range opens {
		end := len(text)
		if i+1 < len(opens) {
			end = opens[i+1][0]
		}
		piece, _, _ := strings.Cut(text[open[0]:end], "```")
		pieces = append(pieces, s.asFiles(definitionsIn(text[:open[0]]) + piece)[0])
	}
	return pieces
}
