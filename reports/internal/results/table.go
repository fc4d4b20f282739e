// The workbench has no terminal, and the library for tables would add to its size.
//go:build !js

package results

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

const (
	// idsWidth is the most that the problems' ids may take up as headings.
	// Past it, the columns are numbered as in the summary.
	idsWidth = 60

	// pageRows is how many students stand under one row of headings.
	pageRows = 50

	nameWidth = 28

	legend = "✓ correct   ✗ wrong   2.5 partial credit   ! invalid   - missing   ? undecided   * set by you"

	// shownTasks is how many things to look at are listed of each kind.
	shownTasks = 40
)

// WriteTable writes the class for a terminal. It ends with what the instructor
// should see first, since that is what stays on the screen.
func WriteTable(w io.Writer, r *Report, terminal display.Terminal) error {
	p := display.NewPrinter(w)
	if title := r.Assignment.Title; title != "" {
		p.Line("%s", terminal.Paint(display.Bold, display.Plain(title)))
	}
	p.Line("%s", studentTable(r, terminal))
	tasks := r.Tasks()
	key := legend
	if slices.ContainsFunc(tasks, func(t Task) bool { return t.Kind == DoubtTask && t.HasStudent() }) {
		key += "   " + doubtMark + " in doubt"
	}
	left := leftToGrade(r)
	if left != "" {
		key += "   ✎ to grade by hand"
	}
	p.Line("%s\n", terminal.Paint(display.Faint, key))
	p.Line("%s", summaryTable(r))
	if count := r.PassedFiles().Count; count > 0 {
		p.Line("Passed over: %s, which --out and --format json list.", display.Plural(count, "file"))
	}
	printTasks(p, r, tasks, terminal)
	if left != "" {
		p.Line("\n%s %s", terminal.Paint(display.Bold, "Left to grade by hand:"), left)
		p.Line("Totals and means lack those points until you set them, on the page that --out writes.")
	}
	return p.Flush()
}

// leftToGrade counts the manual answers without a score, or returns "" if there are none.
func leftToGrade(r *Report) string {
	var all Tally
	var byProblem []string
	for i, problem := range r.Assignment.Problems {
		t := r.Tally(i)
		all.Manual += t.Manual
		all.Ungraded += t.Ungraded
		if t.Ungraded > 0 {
			byProblem = append(byProblem, fmt.Sprintf("%s: %d", display.Plain(problem.ID), t.Ungraded))
		}
	}
	if all.Ungraded == 0 {
		return ""
	}
	answers := display.Plural(all.Manual, "answer")
	return fmt.Sprintf("%d of %s (%s).", all.Ungraded, answers, strings.Join(byProblem, ", "))
}

func newTable(header table.Row) table.Writer {
	t := table.NewWriter()
	t.SetStyle(table.StyleRounded)
	t.Style().Format.Header = text.FormatDefault
	t.Style().Format.Footer = text.FormatDefault
	t.Style().Options.SeparateColumns = false
	t.AppendHeader(header)
	return t
}

func alignRight(t table.Writer, first, last int) {
	var columns []table.ColumnConfig
	for n := first; n <= last; n++ {
		columns = append(columns, table.ColumnConfig{
			Number:      n,
			Align:       text.AlignRight,
			AlignHeader: text.AlignRight,
			AlignFooter: text.AlignRight,
		})
	}
	t.SetColumnConfigs(columns)
}

func studentTable(r *Report, terminal display.Terminal) string {
	named := slices.ContainsFunc(r.Students, func(s grader.Student) bool { return s.Name != "" })
	header := table.Row{"Student"}
	if named {
		header = append(header, "Name")
	}
	firstMark := len(header) + 1
	width := 0
	for _, problem := range r.Assignment.Problems {
		width += utf8.RuneCountInString(problem.ID) + 2
	}
	for i, problem := range r.Assignment.Problems {
		if width > idsWidth {
			header = append(header, strconv.Itoa(i+1))
		} else {
			header = append(header, display.Plain(problem.ID))
		}
	}
	header = append(header, "/"+display.Number(r.Assignment.Points()))
	t := newTable(header)
	alignRight(t, firstMark, len(header))
	for i, s := range r.Students {
		if i > 0 && i%pageRows == 0 {
			t.AppendSeparator()
			t.AppendRow(header)
			t.AppendSeparator()
		}
		row := table.Row{shorten(display.Plain(s.ID))}
		if s.Late {
			row[0] = shorten(display.Plain(s.ID)) + " (late)"
		}
		if named {
			row = append(row, shorten(display.Plain(s.Name)))
		}
		for j := range s.Results {
			row = append(row, markCell(&s.Results[j], terminal))
		}
		t.AppendRow(append(row, TotalText(s)))
	}
	return t.Render()
}

// markCell shows the sign of a status, or the score where the sign would not tell it.
func markCell(r *grader.Result, terminal display.Terminal) string {
	mark, tint := Sign(r.Status)
	if r.Override != nil {
		mark = display.Number(r.Score) + "*"
	} else if r.Status != grader.Correct && r.Score > 0 {
		mark = display.Number(r.Score)
	}
	return terminal.Paint(tint, mark) + terminal.Paint(display.Yellow, MarkOfDoubt(r))
}

// shorten keeps both ends of a long name, for either may be what differs.
func shorten(name string) string {
	if utf8.RuneCountInString(name) <= nameWidth {
		return name
	}
	runes := []rune(name)
	return string(runes[:nameWidth/2]) + "…" + string(runes[len(runes)-nameWidth/2+1:])
}

func summaryTable(r *Report) string {
	t := newTable(table.Row{"#", "Problem", "Correct", "Wrong", "Invalid", "Missing", "Undecided", "Mean"})
	alignRight(t, 3, 8)
	var all Tally
	for i, problem := range r.Assignment.Problems {
		c := r.Tally(i)
		id := display.Plain(problem.ID)
		mean := display.OutOf(c.Mean, problem.Points)
		if c.Ungraded > 0 {
			mean = display.Number(c.Mean) + "+?/" + display.Number(problem.Points)
		}
		t.AppendRow(table.Row{i + 1, id, c.Correct, c.Wrong, c.Invalid, c.Missing, c.Undecided, mean})
		all.Correct += c.Correct
		all.Wrong += c.Wrong
		all.Invalid += c.Invalid
		all.Missing += c.Missing
		all.Undecided += c.Undecided
	}
	students := display.Plural(len(r.Students), "student")
	mean := display.OutOf(r.Mean(), r.Assignment.Points())
	t.AppendFooter(table.Row{"", students, all.Correct, all.Wrong, all.Invalid, all.Missing, all.Undecided, mean})
	return t.Render()
}

func printTasks(p display.Printer, r *Report, tasks []Task, terminal display.Terminal) {
	for _, section := range []struct {
		kind    TaskKind
		heading string
	}{
		{kind: UndecidedTask, heading: "Undecided, to be graded by hand"},
		{kind: InvalidTask, heading: "Could not be read"},
		{kind: UnmatchedTask, heading: "Files that match no problem"},
		{kind: DoubtTask, heading: "In doubt, for a person to look at"},
	} {
		count := 0
		for _, t := range tasks {
			if t.Kind != section.kind {
				continue
			}
			count++
			if count == 1 {
				p.Line("\n%s", terminal.Paint(display.Bold, section.heading+":"))
			}
			words := []string{t.Text}
			if t.Problem != "" {
				words = []string{r.Students[t.Student].ID, t.Problem, t.Text}
			}
			if count <= shownTasks {
				p.Line("  - %s", terminal.Wrap(display.Plain(strings.Join(words, "  "))))
			}
		}
		if count > shownTasks {
			p.Line("  and %d more, which --out and --format json list", count-shownTasks)
		}
	}
}
