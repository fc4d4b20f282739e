package typed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file reads a move that is written with an arrow.

// cutMoveArrow cuts at the arrow of a move, which may be in words and may follow a start mark.
func cutMoveArrow(written string) (before, after string, found bool) {
	before, after, found = cutArrow(written)
	if found && strings.Trim(before, " *") == "" {
		marked := len(written) - len(after)
		before, after, found = cutArrow(after)
		// A row such as "->q0 q1 ->q0" repeats its mark.
		found = found && strings.HasPrefix(after, " ")
		return written[:marked] + before, after, found
	}
	if found || !strings.Contains(written, " to ") {
		return strings.TrimSpace(before), after, found
	}
	words := strings.Fields(written)
	at := slices.Index(words, "to")
	const longestSentence = 12
	if at < 1 || len(words) > longestSentence || !slices.ContainsFunc(words, isOnWord) {
		return "", "", false
	}
	head := words[:at]
	if spelling.Is(spelling.ArrowWord, head[at-1]) {
		head = head[:at-1]
	} else if !strings.EqualFold(head[0], "from") && at != 1 {
		return "", "", false
	}
	const longestHead = 6
	return strings.Trim(strings.Join(head, " "), ","), strings.Join(words[at+1:], " "), len(head) <= longestHead
}

// cutArrow cuts text at its first arrow outside quotes.
func cutArrow(written string) (before, after string, found bool) {
	quotes := true
	for i := 0; i+1 < len(written); i++ {
		switch {
		case written[i] == '"' && quotes:
			n := text.QuotedLength(written[i:])
			i += max(n-1, 0)
			quotes = n > 0
		case written[i+1] == '>' && (written[i] == '-' || written[i] == '='):
			before = written[:i]
			if shaft := strings.TrimRight(before, "-"); written[i] == '-' && !strings.HasSuffix(shaft, ",") {
				before = shaft
			}
			return before, written[i+2:], true
		}
	}
	return written, "", false
}

func (d *description) parseArrow(before, after string) move {
	m := move{targets: after}
	if len(text.ListItems(before, true)) > 2 || strings.Contains(before, ":") || hasLabelAfter(after) {
		if shorter := withoutStateWords(before); !d.isSymbolList(shorter) {
			before = shorter
		}
	}
	m.source, m.label = cutSource(before)
	if subject, isSubject := strings.CutSuffix(m.source, ":"); isSubject && m.label != "" {
		m.source = subject
		d.subject = subject
	} else if label := withoutOnWords(before); d.subject != "" && d.isSymbolList(label) &&
		!strings.Contains(strings.ReplaceAll(label, ", ", ","), " ") && !hasLabelAfter(after) {
		return move{source: d.subject, label: label, targets: after}
	}
	if m.label == "" {
		m.targets, m.label, _ = cutLabelAfter(after)
	}
	if m.label == "" {
		m.source, m.label = cutTightLabel(m.source)
	}
	m.label = d.bareLabel(m.label)
	return m
}

// cutSource cuts a state, with its marks, off what stands before an arrow.
func cutSource(before string) (source, label string) {
	rest := before
	if _, found := cutMarks(before); found != (marks{}) {
		rest = strings.TrimLeft(before, "->* ")
	}
	name := text.Split(rest, true, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })[0]
	if head, _, tight := strings.Cut(name, ":"); tight && head != "" && !strings.ContainsAny(head, `"({[`) {
		name = head + ":"
	}
	label = strings.TrimSpace(strings.TrimPrefix(rest, name))
	if strings.HasPrefix(label, "(") {
		if size := text.BracketedLength(label); isMarkRemark(label[:size]) {
			label = strings.TrimSpace(label[size:])
		}
	}
	if strings.HasPrefix(label, ": ") || label == ":" && strings.HasSuffix(before, "):") {
		label = strings.TrimSpace(label[1:])
	}
	return strings.TrimSpace(before[:len(before)-len(label)]), label
}

// cutTightLabel reads q0-a, q0--a and q0(a).
func cutTightLabel(before string) (source, label string) {
	if at := strings.LastIndexAny(before, "-("); at > 0 {
		return strings.TrimRight(before[:at], "-"), strings.TrimPrefix(before[at:], "-")
	}
	return before, ""
}

// bareLabel takes off the comma, shaft, words or parentheses that set a label off.
func (d *description) bareLabel(label string) string {
	if len(label) < 2 {
		return label
	}
	label = strings.TrimSpace(strings.TrimPrefix(label, ","))
	if shaftless := strings.TrimLeft(label, "-"); shaftless != "" && shaftless[0] != ',' {
		label = strings.TrimSpace(shaftless)
	}
	label = withoutOnWords(label)
	inside := withoutBrackets(withoutParentheses(label), '[')
	bracketIsSymbol := d.opts.Alphabet != nil && label != "" && d.isSymbol(label[:1]) || inside == ","
	if d.isSymbolList(inside) && !d.isSymbol(label) && !bracketIsSymbol {
		label = inside
	}
	return strings.ReplaceAll(label, " or ", ",")
}

func hasLabelAfter(after string) bool {
	_, _, found := cutLabelAfter(after)
	return found
}

// cutLabelAfter reads "q1 on a", "q1: a", "q1 (a)" or "(a) q1".
func cutLabelAfter(after string) (targets, label string, found bool) {
	if halves := text.Split(after, true, func(r rune) bool { return r == ':' }); len(halves) == 2 {
		return halves[0], halves[1], halves[0] != "" && halves[1] != ""
	}
	words := withoutComment(text.Fields(after, true, unicode.IsSpace))
	if len(words) < 2 {
		return after, "", false
	}
	if at := slices.IndexFunc(words[1:len(words)-1], isOnWord); at >= 0 {
		return strings.Join(words[:at+1], " "), withoutOnWords(strings.Join(words[at+1:], " ")), true
	}
	last := words[len(words)-1]
	if inside := withoutBrackets(withoutParentheses(last), '['); inside != last && !isMarkRemark(last) &&
		!strings.HasSuffix(words[len(words)-2], ",") {
		return strings.Join(words[:len(words)-1], " "), withoutOnWords(inside), true
	}
	if inside := withoutParentheses(words[0]); inside != words[0] && !strings.HasPrefix(words[1], "(") {
		return strings.Join(words[1:], " "), inside, true
	}
	return after, "", false
}

func isOnWord(word string) bool { return len(word) > 1 && spelling.Is(spelling.OnWord, word) }

// withoutOnWords takes "on input" off the front of a label.
func withoutOnWords(label string) string {
	for {
		word, rest, spaced := strings.Cut(label, " ")
		if !spaced || !isOnWord(word) {
			return label
		}
		label = strings.TrimSpace(rest)
	}
}
