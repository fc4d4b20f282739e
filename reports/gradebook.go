package reports

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A Gradebook is the file that an instructor exported from Canvas, Moodle,
// Brightspace or Blackboard, with the column that is to be filled in.
type Gradebook struct {
	*sheet
	platform
	extension string
	header    []string
	body      [][]sheetCell
	column    int
}

// ReadGradebook reads an exported gradebook. column names the column to fill
// in; if it is "", that is the only one for grades, or the one named title.
func ReadGradebook(name string, data []byte, column, title string) (*Gradebook, error) {
	s, err := readSheet(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	g := &Gradebook{sheet: s, extension: filepath.Ext(name)}
	for i, row := range s.rows[:min(len(s.rows), 5)] { // a title or a sep= line may come first
		g.header, g.body = values(row), s.rows[i+1:]
		first := ""
		if len(g.body) > 0 {
			first = g.body[0][0].value
		}
		if j := slices.IndexFunc(platforms, func(p platform) bool { return p.is(g.header, first) }); j >= 0 {
			g.platform = platforms[j]
			if g.layout == "moodle" && columnOf(g.header, g.ownID) < 0 { // it is translated
				g.ownID, g.otherIDs = g.header[0], g.header[:1]
			}
			if err := g.chooseColumn(column, title); err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			return g, nil
		}
	}
	return nil, fmt.Errorf("%s: its headings are not those of Canvas, Moodle, Brightspace or Blackboard; export the gradebook again, and keep its first columns", name)
}

func values(row []sheetCell) []string {
	var texts []string
	for _, cell := range row {
		texts = append(texts, cell.value)
	}
	return texts
}

func (g *Gradebook) chooseColumn(column, title string) error {
	var grades, named []int
	var titles []string
	for i, heading := range g.header {
		match := g.grade.FindStringSubmatch(heading)
		if match == nil && g.layout == "canvas" && i > columnOf(g.header, "Section") && !canvasTotal.MatchString(heading) {
			match = []string{heading, heading}
		}
		if match != nil {
			grades, titles = append(grades, i), append(titles, strconv.Quote(heading))
		}
		if wanted := cmp.Or(column, title); column != "" && strings.EqualFold(heading, column) || match != nil && strings.EqualFold(match[1], wanted) {
			named = append(named, i)
		}
	}
	switch {
	case len(named) == 1:
		g.column = named[0]
	case len(grades) == 1 && column == "":
		g.column = grades[0]
	case len(grades) == 0:
		return errors.New("no column for grades was found; name its heading with --column")
	default:
		return fmt.Errorf("it is not clear which column to fill in; name one of these with --column: %s", strings.Join(titles, ", "))
	}
	return nil
}

var (
	canvasTotal  = regexp.MustCompile(`(Current|Final) (Score|Points|Grade)|^Notes$|^$`)
	decimalComma = regexp.MustCompile(`^\d+,\d+$`)
	decimalPoint = regexp.MustCompile(`^\d+\.\d+$`)
)

func (g *Gradebook) cell(row []sheetCell, heading string) string {
	if i := columnOf(g.header, heading); i >= 0 && i < len(row) {
		return row[i].value
	}
	return ""
}

// Fill returns a copy of the gradebook with the totals in it, and what the
// instructor should know before importing it.
func (g *Gradebook) Fill(r *Report) (File, []string) {
	var edits []cellEdit
	var noWork, pending, excused, unread, noRow []string
	owners, byName := g.match(r)
	separator, placed := g.decimalSeparator(), make([]bool, len(r.Students))
	for i, row := range g.body {
		if owners[i] < 0 || g.column >= len(row) {
			if who := g.describe(row); who != "" {
				noWork = append(noWork, who)
			}
			continue
		}
		s := r.Students[owners[i]]
		switch placed[owners[i]] = true; {
		case isPending(s):
			pending = append(pending, s.ID)
		case strings.EqualFold(row[g.column].value, "EX"):
			excused = append(excused, s.ID)
		default:
			edits = append(edits, cellEdit{row[g.column], strings.Replace(number(s.Score()), ".", separator, 1)})
			if slices.ContainsFunc(s.Results, func(r grader.Result) bool { return r.Status == grader.Invalid && r.Override == nil }) {
				unread = append(unread, s.ID)
			}
		}
	}
	for i, s := range r.Students {
		if !placed[i] {
			noRow = append(noRow, strings.TrimSpace(s.ID+" "+s.Name))
		}
	}
	notices := []string{fmt.Sprintf("Filled in %s in the column %q of the %s gradebook.", plural(len(edits), "grade"), g.header[g.column], g.name)}
	if most, known := g.maximum(); known && most != r.Assignment.Points() {
		notices = append(notices, fmt.Sprintf("That column is out of %s, but the assignment is out of %s. Scores were not scaled.", number(most), number(r.Assignment.Points())))
	}
	for _, list := range []struct {
		heading string
		who     []string
	}{
		{"Left unchanged, because an answer is undecided", pending},
		{"Left unchanged, because the student is excused", excused},
		{"Left unchanged, because no work was found", noWork},
		{"Graded, but not in the gradebook", noRow},
		{"Matched by name alone, so check them", byName},
		{"Filled in with 0 for an answer that could not be read", unread},
	} {
		if len(list.who) > 0 {
			notices = append(notices, list.heading+": "+strings.Join(list.who, "; "))
		}
	}
	return File{"gradebook" + g.extension, func(w io.Writer) error { return g.write(w, edits) }}, notices
}

// describe names the student of a row, or returns "" if it is no student's.
func (g *Gradebook) describe(row []sheetCell) string {
	for _, heading := range append([]string{g.ownID}, g.otherIDs...) {
		if id := g.cell(row, heading); id != "" && heading != "" {
			return strings.TrimSpace(strings.TrimPrefix(id, "#") + " " + g.fullName(row))
		}
	}
	return ""
}

func (g *Gradebook) fullName(row []sheetCell) string {
	return cmp.Or(g.cell(row, "Student"), g.cell(row, "Full name"), strings.TrimSpace(g.cell(row, "First Name")+" "+g.cell(row, "Last Name")))
}

// decimalSeparator follows the numbers that the file has, or else its delimiter.
func (g *Gradebook) decimalSeparator() string {
	for _, row := range g.body {
		for _, cell := range row[min(g.column, len(row)):] {
			if decimalComma.MatchString(cell.value) {
				return ","
			} else if decimalPoint.MatchString(cell.value) {
				return "."
			}
		}
	}
	if g.delimiter == ';' {
		return ","
	}
	return "."
}

// maximum returns what the column is out of, if the file says.
func (g *Gradebook) maximum() (float64, bool) {
	text := ""
	if match := maximumInHeading.FindStringSubmatch(g.header[g.column]); match != nil {
		text = match[1]
	}
	for _, row := range g.body {
		if text = cmp.Or(text, g.cell(row, "Maximum Grade")); row[0].value == "Points Possible" && g.column < len(row) {
			text = row[g.column].value
		}
	}
	most, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return most, err == nil
}
