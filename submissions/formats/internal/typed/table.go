package typed

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A table has a header of symbols and a row for each state:
//
//	δ     0        1
//	→q0   {q0,q1}  {q0}
//	*q1   ∅        ∅

// maxTitleLines is how many lines may stand above the header.
const maxTitleLines = 5

// IsTable looks for a row marked as a start or accepting state, a directive,
// or the corner of a header. Prose has none of these.
func IsTable(source string) bool {
	count := 0
	signed := false
	for l := range text.ContentLines(source) {
		count++
		word, _ := directive(l.Text)
		first := strings.TrimLeft(l.Text, " \t|,;\"'$`\\")
		cells := text.ListItems(strings.ReplaceAll(first, "|", " "), false)
		signed = signed || word != noKeyword || strings.HasPrefix(first, "->") || strings.HasPrefix(first, "*->") ||
			strings.Contains(first, "rightarrow") ||
			len(cells) > 1 && isCorner(withoutMarkup(cells[0])) && cells[0] != "" ||
			count > 1 && len(first) > 1 && strings.ContainsAny(first[:1], "*>") && first[1] != ' ' && first[1] != '*' ||
			strings.Contains(first, "->") && strings.ContainsAny(l.Text, "|\t,")
		if signed && count > 1 {
			return true
		}
	}
	return false
}

func ReadTable(source string, opts draft.Options) (*draft.Draft, error) {
	t := newMachine("transition table", source)
	var lines []text.Line
	for l := range text.ContentLines(source) {
		if !t.takeDirective(l) && !isRule(l.Text) {
			lines = append(lines, l)
		}
	}
	if len(lines) < 2 {
		number := 0
		for _, l := range lines {
			number = l.Number
		}
		return nil, text.ErrorAt(number, `this is neither a move such as "q0 a -> q1" nor a table with a header and `+
			`rows; complete it or start it with #`)
	}
	title := titleLines(lines, opts.Alphabet)
	for _, l := range lines[:title] {
		t.Note("Line %d, %s, was taken as a title.", l.Number, text.Quote(strings.Trim(l.Text, " \t,;")))
	}
	grid, err := cutTable(lines[title:])
	if err != nil {
		return nil, err
	}
	if t.isTransposed(grid) {
		grid = transpose(grid)
	}
	return &t.Draft, t.readGrid(grid, opts.Alphabet)
}

// titleLines counts the lines above the first that looks like a header. A
// marked row is never passed over.
func titleLines(lines []text.Line, alphabet *automata.Alphabet) int {
	isSymbol := func(cell string) bool {
		for item := range strings.SplitSeq(cell, ",") {
			item = strings.TrimSpace(item)
			if _, quoted := text.Unquote(item); !quoted && utf8.RuneCountInString(item) > 1 &&
				!automata.IsEpsilon(item) &&
				parseKeyword(item) == noKeyword && (alphabet == nil || alphabet.Lookup(item) == nil) {
				return false
			}
		}
		return true
	}
	for i := range min(len(lines)-1, maxTitleLines+1) {
		if hasMark(lines[i].Text) {
			break
		}
		for _, cut := range cuttersFor(lines[i].Text) {
			grid, misfit := cutGrid(lines[i:i+2], cut)
			if header := grid[0].cells; misfit == nil && len(header) > 1 &&
				slices.ContainsFunc(header[1:], func(cell string) bool { return cell != "" }) {
				named := header[0] != "" && isCorner(header[0]) && !isCorner(grid[1].cells[0])
				if named || !slices.ContainsFunc(header[1:], func(cell string) bool { return !isSymbol(cell) }) {
					return i
				}
			}
		}
	}
	return 0
}

func hasMark(text string) bool {
	_, start, accept := cutMarks(withoutMarkup(strings.Trim(text, " \t|,;\"")))
	return start || accept
}

// cutTable returns the grid of the first way of cutting that fits.
func cutTable(lines []text.Line) ([]row, error) {
	var failure error
	furthest := 0
	for _, cut := range cuttersFor(lines[0].Text) {
		grid, misfit := cutGrid(lines, cut)
		if misfit == nil {
			run := slices.IndexFunc(grid[0].cells[1:], isRunOfSymbols)
			if run < 0 {
				return grid, nil
			}
			if len(grid[0].cells) > 2 {
				furthest = math.MaxInt
				failure = text.ErrorAt(grid[0].number, "the heading %s is not one symbol; "+
					"head each column with just its symbol", text.Quote(grid[0].cells[1+run]))
			}
		} else if misfit.number > furthest {
			furthest = misfit.number
			failure = text.ErrorAt(misfit.number, "the row has %d cells, and the header on line %d has %d; "+
				"give each state one cell for each symbol, with ∅ or - for no move, and start any other line with #",
				len(misfit.cells), grid[0].number, len(grid[0].cells))
		}
	}
	if failure == nil {
		failure = text.ErrorAt(lines[0].Number,
			"the columns are unclear; put blanks, tabs, commas or | between all of them")
	}
	return nil, failure
}

// isRunOfSymbols recognises "0 1", which is left when only the names are set
// off by a bar.
func isRunOfSymbols(cell string) bool {
	return len(cutAtBlanks(cell, true)) > 1 && parseKeyword(cell) == noKeyword && !hasMark(cell)
}

// cutMarks takes -> and * off the name of a state.
func cutMarks(cell string) (name string, start, accept bool) {
	name = strings.TrimLeft(cell, "->* ")
	marks := cell[:len(cell)-len(name)]
	if !strings.ContainsAny(marks, ">*") {
		name = cell
		marks = ""
	}
	if before, starred := strings.CutSuffix(name, "*"); starred && before != "" && !strings.Contains(marks, "*") {
		name = strings.TrimSpace(before)
		marks += "*"
	}
	return name, strings.Contains(marks, ">"), strings.Contains(marks, "*")
}

// isTransposed reports whether the states head the columns.
func (t *machine) isTransposed(grid []row) bool {
	starts := func(cell string) bool {
		name, start, _ := cutMarks(cell)
		return name != "" && (start || slices.ContainsFunc(t.directives[startKeyword], func(l text.Line) bool {
			return strings.Trim(l.Text, " \t,;") == name
		}))
	}
	return slices.ContainsFunc(grid[0].cells[1:], starts) && !slices.ContainsFunc(grid[1:], func(r row) bool {
		return starts(r.cells[0])
	})
}

func (t *machine) readGrid(grid []row, alphabet *automata.Alphabet) error {
	header := grid[0]
	rows := grid[1:]
	for _, r := range rows {
		name, start, accept := cutMarks(r.cells[0])
		if name == "" {
			return text.ErrorAt(r.number, "the row does not start with the name of a state; add it")
		}
		if name[0] != '"' && strings.Contains(name, "*") {
			return text.ErrorAt(r.number, "it is unclear what the stars in %s mean; put one before an accepting state",
				text.Quote(r.cells[0]))
		}
		count := len(t.States)
		q := t.define(name)
		if len(t.States) == count {
			return text.ErrorAt(r.number, "%s has a second row; put all of its moves in one", text.Quote(name))
		}
		t.States[q].Start = start
		t.States[q].Accept = accept
	}
	t.declare()
	for column := 1; column < len(header.cells); column++ {
		if err := t.readColumn(header, rows, column, alphabet); err != nil {
			return err
		}
	}
	if len(t.directives[acceptKeyword]) == 0 {
		t.AcceptHelp = "put * before the row of each that is"
	}
	return t.markStates(func(l text.Line, token string) (int32, error) { return t.rowless(l.Number, token) })
}

func (t *machine) readColumn(header row, rows []row, column int, alphabet *automata.Alphabet) error {
	heading := header.cells[column]
	if heading == "" {
		return text.ErrorAt(header.number, "column %d has no symbol above it; write one, or ε for empty moves",
			column+1)
	}
	if word := parseKeyword(strings.TrimSuffix(heading, "?")); (word == startKeyword || word == acceptKeyword) &&
		(alphabet == nil || alphabet.Lookup(heading) == nil) && !t.namesState(rows[0].cells[column]) {
		return t.readFlags(rows, column, word)
	}
	if len(t.directives[alphabetKeyword]) == 0 {
		t.declareSymbols(text.ListItems(heading, false))
	}
	for q, r := range rows {
		items := text.ListItems(r.cells[column], true)
		for i, item := range items {
			if name, _, _ := cutMarks(item); name != "" {
				items[i] = name // some repeat the marks inside cells
			}
		}
		targets, err := t.resolve(items, func(token string) (int32, error) { return t.rowless(r.number, token) })
		if err != nil {
			return err
		}
		for _, to := range targets {
			t.AddEdge(int32(q), to, heading, r.number)
		}
	}
	return nil
}

// namesState tells a column headed by the symbol "start" from one of flags.
func (t *machine) namesState(cell string) bool {
	if _, isFlag := parseFlag(cell); isFlag {
		return false
	}
	_, known := t.find(cell)
	return known || len(setItems(cell)) > 0
}

// readFlags reads a column such as "accepting", with yes or no in its cells.
func (t *machine) readFlags(rows []row, column int, word keyword) error {
	for q, r := range rows {
		set, ok := parseFlag(r.cells[column])
		if !ok {
			return text.ErrorAt(r.number, "%s is neither yes nor no; write one of them", text.Quote(r.cells[column]))
		}
		if set {
			t.mark(int32(q), word)
		}
	}
	return nil
}

func parseFlag(cell string) (set, ok bool) {
	switch strings.ToLower(cell) {
	case "yes", "y", "true", "1", "*", "✓", "✔":
		return true, true
	case "no", "n", "false", "0", "-", "":
		return false, true
	}
	return false, false
}

// rowless decides on a state that has no row. A set is most likely a slip in
// a subset construction, which is for the grader to point out.
func (t *machine) rowless(number int, token string) (int32, error) {
	_, name, isSet := stateKey(token)
	switch {
	case t.setNamed && isSet:
		t.Note("%s on line %d has no row, so it was read as a state that has no moves and does not accept.",
			text.Clip(name), number)
		return t.define(token), nil
	case strings.Contains(token, "/"):
		return 0, draft.NotAcceptor(number, "a transducer (Mealy machine), with outputs as in "+text.Quote(token))
	case token == "?":
		return 0, text.ErrorAt(number, "a ? stands where saving the file may have lost a character; "+
			"write - for no move, -> for the start and eps for ε")
	}
	return 0, text.ErrorAt(number, "the state %s has no row; add one or correct its name", text.Quote(token))
}
