package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// A table has a header of symbols and a row for each state:
//
//	δ     0        1
//	→q0   {q0,q1}  {q0}
//	*q1   ∅        ∅

// defineRows adds a state for each row.
func (t *machine) defineRows() error {
	if t.grid == nil {
		return nil
	}
	t.Format = "transition table"
	rows := t.grid[1:]
	weak := t.weakMarksInUse()
	for _, r := range rows {
		name, found := r.head()
		if bare, more := cutWeakMarks(name); more != (marks{}) && more.plus(weak) == weak {
			name = bare
			found = found.plus(more)
		}
		entry, hasSet := parseNamedSet(name)
		if hasSet {
			name = entry.name
		}
		if err := t.defineRow(r, strings.TrimSuffix(name, ":"), found); err != nil {
			return err
		}
		if hasSet {
			entry.line = r.number
			if err := t.applyLegend(entry); err != nil {
				return err
			}
		}
	}
	if err := t.applyLegendInCells(); err != nil {
		return err
	}
	t.singletonRows = !t.opts.NamedBySets && allOf(rows, func(r row) bool {
		name, _ := r.head()
		return len(setItems(name)) == 1
	})
	return nil
}

// head returns the name and the marks in the first cell of a row, which may end in a colon.
func (r row) head() (name string, found marks) {
	return cutMarks(strings.TrimSpace(strings.TrimSuffix(r.cells[0], ":")))
}

func (t *machine) defineRow(r row, name string, found marks) error {
	if name == "" {
		return text.ErrorAt(r.number, "the row does not start with the name of a state; add it")
	}
	if name[0] != '"' && strings.Contains(name, "*") {
		return text.ErrorAt(r.number, "it is unclear what the stars in %s mean; put one before an accepting state",
			text.Quote(r.cells[0]))
	}
	if len(text.Fields(name, true, isComma)) > 1 {
		name = "{" + name + "}"
		t.bareSets = true
	}
	count := len(t.States)
	q := t.define(name)
	if len(t.States) == count && !t.headsColumns(t.grid[0].cells) {
		return errUnknownLine(t.grid[0].number, strings.Join(t.grid[0].cells, " "))
	}
	if len(t.States) == count {
		return text.ErrorAt(r.number, "%s has a second row; put all of its moves in one", text.Quote(name))
	}
	t.mention(q)
	t.mark(q, found)
	return nil
}

// weakMarksInUse says whether -, + and circles are marks. They are if nothing else does their job.
func (t *machine) weakMarksInUse() marks {
	strong := marks{start: len(t.said[startKeyword]) > 0, accept: len(t.said[acceptKeyword]) > 0}
	starts := 0
	for _, r := range t.grid[1:] {
		name, found := r.head()
		strong = strong.plus(found)
		if _, weak := cutWeakMarks(name); weak.start {
			starts++
		}
	}
	for _, heading := range t.grid[0].cells[1:] {
		word := keywordOf(strings.TrimSuffix(heading, "?"))
		strong = strong.plus(marks{start: word == startKeyword, accept: word == acceptKeyword})
	}
	return marks{start: !strong.start && starts == 1, accept: !strong.accept}
}

func (t *machine) readColumns() error {
	if t.grid == nil {
		return nil
	}
	for column := 1; column < len(t.grid[0].cells); column++ {
		isFlags, err := t.readFlags(column)
		if err == nil && !isFlags {
			err = t.readColumn(column)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *machine) readColumn(column int) error {
	header := t.grid[0]
	heading := header.cells[column]
	if heading == "" {
		return text.ErrorAt(header.number, "column %d has no symbol above it; write one, or ε for empty moves", column+1)
	}
	if !t.isSymbol(heading) {
		heading = headingSymbol(heading)
	}
	if len(t.said[alphabetKeyword]) == 0 {
		t.declareSymbols(text.ListItems(heading, false))
	}
	for q, r := range t.grid[1:] {
		targets, err := t.resolve(t.cellItems(r.number, r.cells[column]), func(name string) (int32, error) {
			return t.rowless(r.number, name)
		})
		if err != nil {
			return err
		}
		for _, to := range targets {
			t.AddEdge(int32(q), to, heading, r.number)
		}
	}
	return nil
}

// cellItems returns the names in a cell, without the marks and legend that some repeat there.
func (t *machine) cellItems(line int, cell string) []string {
	if entry, ok := parseNamedSet(cell); ok {
		if q, known := t.find(entry.name); known && keyOf(t.States[q].Label) == keyOf(entry.set) {
			return []string{entry.name}
		}
	}
	if strings.Contains(cell, " ") && isNoMove(cell) {
		return []string{"∅"}
	}
	if spelling.Is(spelling.BlankCell, cell) {
		if _, known := t.find(cell); !known {
			return []string{"∅"}
		}
	}
	items := text.ListItems(cell, true)
	if last := len(items) - 1; last > 0 && isMarkRemark(items[last]) {
		items = items[:last]
	}
	if len(items) > 1 && !t.isOnlyAState(withoutParentheses(items[len(items)-1])) { // which may be circled
		items = t.withoutRemark(line, items)
	}
	for i, item := range items {
		if name, _ := cutMarks(item); name != "" {
			items[i] = name
		}
	}
	return items
}

// readFlags reads a column that marks states, with yes and no or with words such as "final".
// It reports whether the column is one.
func (t *machine) readFlags(column int) (bool, error) {
	heading := strings.TrimSuffix(t.grid[0].cells[column], "?")
	rows := t.grid[1:]
	word := keywordOf(heading)
	isSymbol := t.opts.Alphabet != nil && t.opts.Alphabet.Lookup(heading) != nil
	headed := word == startKeyword || word == acceptKeyword
	unnamed := heading == "" || heading == "F" || spelling.Is(spelling.MarkColumn, heading)
	if isSymbol || !headed && !unnamed || t.namesState(rows[0].cells[column]) {
		return false, nil
	}
	if !headed && slices.ContainsFunc(rows, func(r row) bool { _, known := t.find(r.cells[column]); return known }) {
		return false, nil
	}
	for q, r := range rows {
		set, isFlag := parseFlag(r.cells[column])
		found, isWords := parseMarkWords(r.cells[column])
		switch {
		case isFlag:
			found = marks{start: set && word == startKeyword, accept: set && word != startKeyword}
		case !isWords && !headed:
			return false, nil
		case !isWords:
			return true, text.ErrorAt(r.number, "%s is neither yes nor no; write one of them", text.Quote(r.cells[column]))
		}
		t.mark(int32(q), found)
	}
	return true, nil
}

// namesState tells a column headed by the symbol "start" from one of flags.
func (t *machine) namesState(cell string) bool {
	if _, isFlag := parseFlag(cell); isFlag {
		return false
	}
	_, known := t.find(cell)
	return known || len(setItems(cell)) > 0
}

// rowless decides on a state that has no row. A set is most likely a slip in
// a subset construction, which is for the grader to point out.
func (t *machine) rowless(number int, written string) (int32, error) {
	key, name, set := stateKey(written)
	if q, ok := t.byLower[strings.ToLower(key)]; ok {
		t.Note("%s on line %d was read as %s.", text.Clip(name), number, text.Clip(t.States[q].Name))
		t.Doubt(doubt.RowlessTwin{Name: text.Clip(name), Row: text.Clip(t.States[q].Name)})
		t.StateIndex[key] = q
		return q, nil
	}
	if bare, weak := cutWeakMarks(written); weak != (marks{}) {
		q, known := t.find(bare)
		if known && (!weak.start || t.States[q].Start) && (!weak.accept || t.States[q].Accept) {
			return q, nil
		}
	}
	switch {
	case t.setNamed && set, spelling.Is(spelling.Trap, written):
		t.Note("%s on line %d has no row, so it was read as a state that has no moves and does not accept.",
			text.Clip(name), number)
		return t.define(written), nil
	case strings.Contains(written, "/") && allOf(strings.Split(written, "/"), t.isOnlyAState):
		return 0, text.ErrorAt(number, "it is unclear what the / in %s means; put commas between several states",
			text.Quote(written))
	case strings.Contains(written, "/"):
		return 0, draft.NotAcceptor(number, "a transducer (Mealy machine), with outputs as in "+text.Quote(written))
	case !t.headsColumns(t.grid[0].cells):
		return 0, errUnknownLine(t.grid[0].number, strings.Join(t.grid[0].cells, " "))
	case written == "?":
		return 0, text.ErrorAt(number, "a ? stands where saving the file may have lost a character; "+
			"write - for no move, -> for the start and eps for ε")
	}
	return 0, text.ErrorAt(number, "the state %s has no row; add one or correct its name", text.Quote(written))
}

// isOnlyAState reports whether written names a state, and could not be an output such as 0.
func (t *machine) isOnlyAState(written string) bool {
	_, known := t.find(written)
	return known && text.Letters(written) > 0
}
