package typed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A move is written as a function, a triple or an arrow:
//
//	δ(q0, a) = {q1}      (q0, a, q1)
//	q0 a -> q1           q0 --a--> q1      q0 -> q1 on a      q0: a -> q1, b -> q0
type move struct {
	line                   int
	source, label, targets string
}

const moveForm = `write a move as "q0 a -> q1", and start a comment with #`

// isMove looks for a function, a triple, or an arrow that has a state before
// it; in a table, an arrow only marks a row or a column.
func isMove(written string) bool {
	if _, ok := parseFunction(written); ok {
		return true
	}
	if _, ok := parseBracketedTriple(written); ok {
		return true
	}
	before, after, found := cutMoveArrow(written)
	if !found || strings.HasPrefix(before, "|") {
		return false
	}
	words := text.ListItems(strings.Trim(before, ` *|"'`), true)
	if len(words) == 0 {
		return before != "" && before[0] == '"' && text.QuotedLength(before) > 0
	}
	if strings.HasSuffix(before, `"`) { // the label may be a quoted sign
		words = text.ListItems(before, true)
	}
	if word := keywordOf(words[0]); word == movesKeyword && len(words) == 1 || isHeadedByKeyword(written) {
		return false
	}
	// not the header of a transposed table
	return len(words) > 1 || !isCorner(words[0]) && len(text.ListItems(after, true)) <= 2 || hasLabelAfter(after)
}

// isHeadedByKeyword recognises "start -> q0" and "δ: q0 a -> q1".
func isHeadedByKeyword(written string) bool {
	if text.Letters(written) < 3 && !strings.HasPrefix(written, "δ") {
		return false
	}
	found, ok := parseKeyed(written)
	if !ok || found.word == movesKeyword {
		return ok && !found.loose
	}
	return !strings.Contains(found.value, ">") && len(text.ListItems(found.value, true)) == 1
}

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

func isOnWord(word string) bool { return len(word) > 1 && spelling.Is(spelling.OnWord, word) }

// splitStatements cuts a line at semicolons, and at each comma that ends a statement.
func (d *description) splitStatements(written string) []string {
	if !strings.ContainsAny(written, ",;") {
		return []string{written}
	}
	var parts []string
	for _, part := range text.Fields(written, true, func(r rune) bool { return r == ';' }) {
		parts = append(parts, d.splitAtCommas(part)...)
	}
	return parts
}

func (d *description) splitAtCommas(written string) []string {
	connects := func(piece string) bool {
		return strings.ContainsAny(piece, ":=>") || strings.Contains(piece, " is ")
	}
	pieces := text.Split(written, true, isComma)
	if allOf(pieces, func(piece string) bool { _, ok := parseBracketedTriple(piece); return ok }) {
		return pieces
	}
	last := len(pieces) - 1
	for last > 0 && !connects(pieces[last]) {
		last--
	}
	first := slices.IndexFunc(pieces, connects)
	if first < 0 || first == last ||
		len(withoutComment(text.ListItems(written, true))) < len(text.ListItems(written, true)) {
		return []string{written}
	}
	var parts []string
	begin := 0
	complete := false
	for i, piece := range pieces {
		opens := connects(piece) || len(text.ListItems(piece, true)) > 1 || d.opts.Alphabet != nil && d.isSymbol(piece)
		if complete && opens && i <= last {
			parts = append(parts, strings.Join(pieces[begin:i], ","))
			begin = i
			complete = false
		}
		_, _, hasArrow := cutArrow(piece)
		complete = complete || hasArrow || connects(piece) && !strings.Contains(written, ">")
	}
	return append(parts, strings.Join(pieces[begin:], ","))
}

// parseFunction reads δ(q0, a) = q1. The name of the function is optional, and an arrow may stand for =.
func parseFunction(written string) (move, bool) {
	const longestName = 12
	open := strings.IndexByte(written[:min(len(written), longestName)], '(')
	if open < 0 {
		return move{}, false
	}
	if name := strings.TrimSpace(written[:open]); name != "" && !isFunctionName(name) {
		return move{}, false
	}
	end := open + text.BracketedLength(written[open:])
	if end == open {
		return move{}, false
	}
	rest := strings.TrimSpace(written[end:])
	targets := strings.TrimLeft(rest, "-=>:")
	connector := rest[:len(rest)-len(targets)]
	arguments := written[open+1 : end-1]
	source := text.Split(arguments, true, isComma)[0]
	label := strings.TrimPrefix(strings.TrimSpace(strings.TrimSpace(arguments)[len(source):]), ",")
	isPairState := open == 0 && (hasLabelAfter(targets) || connector == ":" || strings.Contains(targets, "->"))
	if !strings.ContainsAny(connector, "=>:") || source == "" || label == "" || isPairState {
		return move{}, false
	}
	return move{source: source, label: strings.TrimSpace(label), targets: strings.TrimSpace(targets)}, true
}

// parseChain reads δ(q0,a) = δ(q1,a) = q2, and δ(q0,a) = {q0} ∪ {q1} = {q0,q1}, whose
// middle is working. It returns nil for any other line.
func parseChain(l dress.Line) []move {
	if strings.Count(l.Text, "=") < 2 {
		return nil
	}
	parts := text.Split(l.Text, true, func(r rune) bool { return r == '=' })
	result := parts[len(parts)-1]
	if len(parts) < 3 || len(text.ListItems(result, true)) != 1 {
		return nil
	}
	var moves []move
	for i, part := range parts[:len(parts)-1] {
		m, ok := parseFunction(part + " = q")
		if !ok && (i == 0 || !strings.Contains(part, "∪")) {
			return nil
		}
		// In a subset construction, a second function is the given machine's.
		if ok && (i == 0 || isSet(m.source) == isSet(moves[0].source)) {
			moves = append(moves, move{line: l.Number, source: m.source, label: m.label, targets: result})
		}
	}
	return moves
}

// isFunctionName recognises δ, also with a prime or a subscript.
func isFunctionName(name string) bool {
	name, _, _ = strings.Cut(strings.TrimRight(name, "'0123456789"), "_")
	return spelling.Is(spelling.MoveFunction, name)
}

// parseBracketedTriple reads (q0, a, q1) and ((q0, a), q1).
func parseBracketedTriple(written string) (move, bool) {
	written = withRoundBrackets(written)
	inside := withoutParentheses(written)
	if inside == written {
		return move{}, false
	}
	parts := text.Fields(inside, true, isComma)
	if len(parts) == 2 {
		parts = append(text.Fields(withoutParentheses(parts[0]), true, isComma), parts[1])
	}
	if len(parts) != 3 {
		return move{}, false
	}
	return move{source: parts[0], label: parts[1], targets: parts[2]}, true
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

// parseMoves reads the lines that were sorted as moves.
func (d *description) parseMoves() error {
	if len(d.moveLines) == 0 {
		return nil
	}
	subjects := d.takeSubjects()
	bulleted := allOf(d.moveLines, func(l dress.Line) bool { return l.Marker != "" })
	for _, l := range d.moveLines {
		for len(subjects) > 0 && subjects[0].Number < l.Number {
			d.subject = subjects[0].Text
			subjects = subjects[1:]
		}
		if chain := parseChain(l); chain != nil {
			d.moves = append(d.moves, chain...)
			continue
		}
		m, err := d.parseMove(l)
		if err != nil {
			return err
		}
		if !bulleted && (l.Marker == "*" || l.Marker == ">") {
			m.source = l.Marker + m.source
		}
		m.line = l.Number
		d.moves = append(d.moves, m)
	}
	return nil
}

// takeSubjects takes the lines such as "q0:" that stand above a state's moves, and a lone "-> q0".
func (d *description) takeSubjects() []text.Line {
	hasMove := map[int]bool{}
	for _, l := range d.moveLines {
		hasMove[l.Number] = len(d.others) > 0
	}
	var subjects []text.Line
	d.others = slices.DeleteFunc(d.others, func(l dress.Line) bool {
		subject, hasColon := strings.CutSuffix(l.Text, ":")
		subject = withoutStateWords(subject)
		name, found := cutMarks(subject)
		triple, isTriple := parseBracketedTriple(name)
		switch {
		case isTriple && d.isSymbol(triple.label) && !d.isSymbol(triple.source):
			return false // a move with a stray colon
		case len(text.ListItems(name, true)) != 1 || isNumberedTitle(lineWords(name)):
			return false
		case hasColon && hasMove[l.Number+1]:
			subjects = append(subjects, text.Line{Number: l.Number, Text: subject})
		case found == (marks{}):
			return false
		default:
			d.moves = append(d.moves, move{line: l.Number, source: subject})
		}
		return true
	})
	return subjects
}

// withoutStateWords takes "From state" off the front of a name.
func withoutStateWords(written string) string {
	for _, word := range []string{"from ", "in ", "state "} {
		if len(written) > len(word) && strings.EqualFold(written[:len(word)], word) {
			written = strings.TrimSpace(written[len(word):])
		}
	}
	return written
}

func (d *description) parseMove(l dress.Line) (move, error) {
	m, ok := parseFunction(l.Text)
	if !ok {
		m, ok = parseBracketedTriple(l.Text)
	}
	if !ok {
		before, after, _ := cutMoveArrow(l.Text)
		m = d.parseArrow(strings.TrimSpace(before), strings.TrimSpace(after))
	}
	targets := withoutComment(text.ListItems(m.targets, true))
	switch {
	case m.source == "" || m.label == "":
		return move{}, text.ErrorAt(l.Number, "the move needs a state and a symbol; %s", moveForm)
	case len(targets) == 0:
		return move{}, text.ErrorAt(l.Number, "the arrow points at nothing; name a state after it")
	case slices.ContainsFunc(targets, func(item string) bool { _, _, again := cutArrow(item); return again }):
		return move{}, text.ErrorAt(l.Number, "there is more than one arrow; write each move on a line of its own")
	}
	return m, nil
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
