package typed

import (
	"slices"
	"strings"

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

// parseMoves reads the lines that were sorted as moves.
func (d *description) parseMoves() error {
	if len(d.moveLines) == 0 {
		return nil
	}
	d.moves = slices.Grow(d.moves, len(d.moveLines))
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

// takeCatchAlls deals with a move that stands for many, as "δ(q, 1) = q0 for all q" does.
// One that leads nowhere adds nothing, and is passed over.
func (d *description) takeCatchAlls() error {
	isQuantifier := func(item string) bool { return spelling.Is(spelling.Quantifier, item) && !d.isDeclared(item) }
	var kept []move
	for _, m := range d.moves {
		targets := withoutComment(text.ListItems(m.targets, true))
		switch {
		case len(targets) < 2 || !slices.ContainsFunc(targets[1:], isQuantifier) || isCommaList(m.targets):
			kept = append(kept, m)
		case isNoMove(targets[0]):
			d.skip(dress.Line{Number: m.line, Raw: m.targets}, commentary)
		default:
			return text.ErrorAt(m.line, "%s makes one move stand for many; write each of them on a line of its own",
				text.Quote(strings.Join(targets[1:], " ")))
		}
	}
	d.moves = kept
	return nil
}

// isDeclared reports whether word is the source of a move, or is in a directive.
func (d *description) isDeclared(word string) bool {
	if d.declared == nil {
		d.declared = map[string]bool{}
		for _, m := range d.moves {
			addWords(d.declared, m.source)
		}
		for _, found := range d.directives {
			addWords(d.declared, found.value)
		}
	}
	return d.declared[strings.ToLower(word)]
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
