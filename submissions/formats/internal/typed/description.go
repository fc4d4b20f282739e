package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file sorts the lines of a typed machine by what they say.

// A description is what a text says about a machine, with names still as typed.
type description struct {
	source string
	opts   draft.Options

	directives []directive
	legend     []legendEntry
	glosses    []gloss
	moves      []move
	grid       []row // nil if there is no table

	skipped []text.Line
	doubts  []grader.Doubt

	others    []dress.Line // the lines that are not sorted yet
	moveLines []dress.Line
	declared  map[string]bool // the words of sources and directives, once they are needed
	inMoveSet bool            // "δ = {" has not been closed
	subject   string          // the state of the last "q0:", whose moves may follow
}

// undressLine leaves a line alone whose $, `, ~, \ or last full stop is more likely a symbol than markup.
func undressLine(l text.Line, alphabet *automata.Alphabet) dress.Line {
	l.Text = text.QuoteColumns(l.Text, alphabet)
	if alphabet != nil && alphabet.Lookup(`"`) != nil && strings.Contains(l.Text, `"`) {
		// Here a quote opens a name even if it is a symbol, and what it encloses is no markup.
		return dress.Line{Number: l.Number, Raw: l.Text, Plain: l.Text, Text: strings.TrimSpace(l.Text)}
	}
	listsDot := strings.HasSuffix(l.Text, ", .") || strings.HasSuffix(l.Text, ",.") || strings.HasSuffix(l.Text, ": .")
	if !listsDot && !strings.ContainsAny(l.Text, "$`~\\") {
		return dress.Undress(l, alphabet)
	}
	var symbols []string
	if listsDot {
		symbols = append(symbols, ".")
	}
	onlyLoneBackslash := strings.Count(l.Text, `\`) == 1 && strings.Contains(l.Text, `\ `)
	if onlyLoneBackslash || alphabet != nil && alphabet.Lookup(`\`) != nil {
		symbols = append(symbols, `\`)
	}
	for _, sign := range []string{"$", "`", "~"} {
		count := strings.Count(l.Text, sign)
		lone := count%2 == 1 || sign == "~" && !strings.Contains(l.Text, `\`)
		if lone || alphabet != nil && alphabet.Lookup(sign) != nil {
			symbols = append(symbols, sign)
		}
	}
	if kept, err := automata.NewAlphabet(symbols...); err == nil && len(symbols) > 0 {
		alphabet = kept
	}
	return dress.Undress(l, alphabet)
}

func describe(source string, opts draft.Options) (*description, error) {
	const usualLines = 64
	lines := make([]dress.Line, 0, min(strings.Count(source, "\n")+1, usualLines))
	for l := range text.ContentLines(source) {
		line := undressLine(l, opts.Alphabet)
		if strings.TrimSpace(line.Plain) != "" && !isRule(line.Plain) {
			lines = append(lines, line)
		}
	}
	d := &description{source: source, opts: opts}
	err := d.sort(lines, true)
	if err == nil || len(d.moveLines) == 0 || len(d.others) < len(d.moveLines) {
		return d, err
	}
	// An arrow in a header, or after a name, can look like a move.
	table := &description{source: source, opts: opts}
	if tableErr := table.sort(lines, false); tableErr == nil || len(d.directives) == 0 {
		return table, tableErr
	}
	return nil, err
}

func (d *description) sort(lines []dress.Line, withMoves bool) error {
	var loose []dress.Line
	d.moveLines = make([]dress.Line, 0, len(lines))
	for _, l := range d.takeGlosses(lines) {
		switch {
		case l.Text == "" && l.Marker == "": // it is only a label such as "Answer:"
		case l.Text == "}" && len(d.moveLines) > 0: // it closes "δ = {"
		case isKey(strings.TrimSpace(l.Plain)):
			d.skip(l, unrelated)
		case d.takeStatements(l, withMoves):
		case d.continuesDirective(l):
		case isLooseDirective(l.Text):
			loose = append(loose, l)
		default:
			d.others = append(d.others, l)
		}
	}
	d.takeLoose(loose)
	if err := d.parseMoves(); err != nil {
		return err
	}
	if err := d.takeCatchAlls(); err != nil {
		return err
	}
	if err := d.checkOneMachine(); err != nil {
		return err
	}
	err := d.takeOthers()
	slices.SortStableFunc(d.skipped, func(a, b text.Line) int { return a.Number - b.Number })
	return err
}

// takeStatements keeps a line that is made of directives, legend entries and moves.
func (d *description) takeStatements(l dress.Line, withMoves bool) bool {
	l.Text = d.withLabelOnArrow(l.Text)
	parts := d.splitLine(d.withoutSetEnd(withoutCellEdges(l.Text)))
	if parts == nil {
		parts = []string{l.Text}
	}
	for _, part := range parts {
		if withMoves && isMove(part) {
			for _, step := range splitPath(part) {
				l.Text = step
				d.moveLines = append(d.moveLines, l)
			}
		} else if !d.takeStatement(l.Number, part) {
			return false
		}
	}
	return true
}

// isKey recognises a line that only explains the marks, such as "* = accepting, -> = start".
func isKey(written string) bool {
	if written == "" || !strings.ContainsAny(written[:1], "*->(") || strings.ContainsAny(written, `"{∅`) {
		return false
	}
	words := lineWords(written)
	return slices.ContainsFunc(words, isMarkWord) && strings.ContainsAny(written, "=:") &&
		allOf(words, func(word string) bool { return isMarkWord(word) || word == "state" || isIntroduction(word) })
}

// withoutCellEdges takes off the empty cells and quotes that a spreadsheet adds to a line.
func withoutCellEdges(written string) string {
	written = strings.TrimRight(written, " \t,;")
	if inside, quoted := text.Unquote(written); quoted && strings.Contains(inside, ":") {
		return inside
	}
	return written
}

func allOf[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

func (d *description) takeStatement(number int, written string) bool {
	found, isTuple := parseTuple(written)
	if !isTuple {
		found = parseDirective(written)
	}
	for _, each := range found {
		each.line = number
		if each.word == movesKeyword {
			return d.takeMoveSet(number, each.value)
		}
		d.directives = append(d.directives, each)
	}
	if isTuple || len(found) > 0 {
		return true
	}
	entry, isLegend := parseLegend(written)
	if isLegend {
		entry.line = number
		d.legend = append(d.legend, entry)
	}
	return isLegend
}

// takeMoveSet reads what follows "δ =" or "Transitions:".
func (d *description) takeMoveSet(number int, value string) bool {
	if isIntroduction(value) {
		d.inMoveSet = strings.HasSuffix(value, "{")
		return true
	}
	inside, isOpen := strings.CutPrefix(withoutBraces(value), "{")
	isOpen = isOpen && text.BracketedLength(value) == 0
	if !isOpen {
		inside = withoutBraces(value)
	}
	parts := d.splitStatements(strings.TrimSpace(inside))
	if !allOf(parts, isMove) {
		return false
	}
	d.inMoveSet = isOpen
	for _, part := range parts {
		d.moveLines = append(d.moveLines, dress.Line{Number: number, Text: part})
	}
	return true
}

// withoutSetEnd takes off the brace that closes a set of moves which began on an earlier line.
func (d *description) withoutSetEnd(written string) string {
	if !d.inMoveSet || strings.Count(written, "}") <= strings.Count(written, "{") {
		return written
	}
	d.inMoveSet = false
	return strings.TrimSpace(strings.TrimSuffix(written, "}"))
}

// continuesDirective takes a lone name on the line after "Final states:".
func (d *description) continuesDirective(l dress.Line) bool {
	if len(d.directives) == 0 || strings.Contains(l.Plain, "\t") {
		return false
	}
	last := &d.directives[len(d.directives)-1]
	isName := len(text.ListItems(l.Text, true)) == 1 && len(l.Text) > 1 && !strings.ContainsAny(l.Text, "|:") &&
		!d.isSymbol(l.Text) && !isTableWords(l.Text)
	if !isName || last.line != l.Number-1 || last.value != "" && !last.continued {
		return false
	}
	d.directives = append(d.directives, directive{word: last.word, value: l.Text, line: l.Number, continued: true})
	return true
}

// takeLoose decides on lines such as "start q0", which are rows if their first word names a state.
func (d *description) takeLoose(loose []dress.Line) {
	if len(loose) == 0 {
		return
	}
	used := map[string]bool{}
	var settled [keywordCount]bool // by a mark or another directive
	for _, l := range slices.Concat(d.others, d.moveLines) {
		_, marked := cutMarks(strings.Trim(l.Plain, " \t|"))
		settled[startKeyword] = settled[startKeyword] || marked.start
		settled[acceptKeyword] = settled[acceptKeyword] || marked.accept
		addWords(used, l.Text)
	}
	for _, found := range d.directives {
		addWords(used, found.value)
		settled[found.word] = true
	}
	for _, l := range loose {
		found, _ := parseKeyed(l.Text)
		found.line = l.Number
		mayBeHeader := found.word != startKeyword && found.word != acceptKeyword && len(d.moveLines) == 0 &&
			(!strings.ContainsAny(found.value, "{,") || strings.Contains(l.Plain, "\t"))
		isName := len(found.phrase) == 1 && used[strings.ToLower(found.phrase[0].Text)]
		aligned := strings.Contains(l.Text, "  ") || strings.Contains(l.Text, "\t")
		inTable := len(d.moveLines) == 0 && len(d.others) > 0 && d.others[0].Number < l.Number
		if mayBeHeader || isName || inTable && (aligned || settled[found.word]) {
			d.others = append(d.others, l)
		} else {
			d.directives = append(d.directives, found)
		}
	}
	slices.SortStableFunc(d.others, func(a, b dress.Line) int { return a.Number - b.Number })
}

// checkOneMachine refuses a text that starts all over again, and doubts one that may.
func (d *description) checkOneMachine() error {
	var lines [keywordCount][]int
	for _, found := range d.directives {
		if !found.continued && found.letter == "" && !found.inTuple {
			lines[found.word] = append(lines[found.word], found.line)
		}
	}
	starts := lines[startKeyword]
	if len(starts) < 2 {
		return nil
	}
	between := func(l dress.Line) bool { return starts[0] < l.Number && l.Number < starts[len(starts)-1] }
	apart := slices.ContainsFunc(d.moveLines, between) || slices.ContainsFunc(d.others, between)
	if apart && len(lines[acceptKeyword]) > 1 {
		return text.ErrorAt(starts[1], "a second machine seems to begin here; hand in one machine for each problem")
	}
	if apart {
		d.doubts = append(d.doubts, doubt.SecondStart{Line: starts[1]})
	}
	return nil
}

// takeOthers reads the remaining lines as triples, asides or a table.
func (d *description) takeOthers() error {
	rest := d.takeTriples(d.others)
	if len(d.moves) > 0 || len(rest) < 2 {
		names := d.mentionedWords(rest)
		stuck := slices.IndexFunc(rest, func(l dress.Line) bool {
			how := d.judge(l, names)
			return how == partOfAnswer || how == commentary && len(d.moves) == 0 // it may hold all the moves
		})
		if stuck < 0 {
			for _, l := range rest {
				d.skip(l, d.judge(l, names))
			}
			return nil
		}
		if len(rest)-stuck < 2 || d.takeTable(rest) != nil {
			return errUnknownLine(rest[stuck].Number, rest[stuck].Raw)
		}
		return nil
	}
	return d.takeTable(rest)
}

// isSymbol reports whether written can label a move by itself.
func (d *description) isSymbol(written string) bool {
	if _, quoted := text.Unquote(written); quoted || automata.IsEpsilon(written) || written == "Σ" {
		return true
	}
	if d.opts.Alphabet != nil {
		return d.opts.Alphabet.Lookup(written) != nil
	}
	return len(written) == 1
}

// isSymbolList reports whether written is symbols with commas between them.
func (d *description) isSymbolList(written string) bool {
	items := text.ListItems(withoutBraces(written), false)
	return d.isSymbol(written) || len(items) > 0 && allOf(items, d.isSymbol)
}

func errUnknownLine(number int, written string) error {
	return text.ErrorAt(number, "%s is not a move, nor part of a table with a header and rows; %s",
		text.Quote(strings.TrimSpace(written)), moveForm)
}
