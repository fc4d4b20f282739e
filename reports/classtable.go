package reports

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/fsagrade/fsagrade/grader"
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

// writeClassTable ends with what the instructor should see first, since that
// is what stays on the screen.
func writeClassTable(w io.Writer, r *Report, opts Options) error {
	p := newPrinter(w)
	if title := r.Assignment.Title; title != "" {
		p.line("%s", opts.paint(bold, Plain(title)))
	}
	p.line("%s", studentTable(r, opts))
	tasks := r.tasks()
	key := legend
	if slices.ContainsFunc(tasks, func(t task) bool { return t.Kind == doubtTask && t.Student != nobody }) {
		key += "   " + doubtMark + " in doubt"
	}
	p.line("%s\n", opts.paint(faint, key))
	p.line("%s", summaryTable(r))
	if count := r.passedFiles().Count; count > 0 {
		p.line("Passed over: %s, which --out and --format json list.", plural(count, "file"))
	}
	printTasks(p, r, tasks, opts)
	return p.Flush()
}

func newTable(header table.Row) table.Writer {
	t := table.NewWriter()
	t.SetStyle(table.StyleRounded)
	t.Style().Format.Header, t.Style().Format.Footer = text.FormatDefault, text.FormatDefault
	t.Style().Options.SeparateColumns = false
	t.AppendHeader(header)
	return t
}

func alignRight(t table.Writer, first, last int) {
	var columns []table.ColumnConfig
	for n := first; n <= last; n++ {
		columns = append(columns, table.ColumnConfig{Number: n, Align: text.AlignRight, AlignHeader: text.AlignRight, AlignFooter: text.AlignRight})
	}
	t.SetColumnConfigs(columns)
}

func studentTable(r *Report, opts Options) string {
	named := slices.ContainsFunc(r.Students, func(s grader.Student) bool { return s.Name != "" })
	header := table.Row{"Student"}
	if named {
		header = append(header, "Name")
	}
	first, width := len(header)+1, 0
	for _, problem := range r.Assignment.Problems {
		width += utf8.RuneCountInString(problem.ID) + 2
	}
	for i, problem := range r.Assignment.Problems {
		if width > idsWidth {
			header = append(header, strconv.Itoa(i+1))
		} else {
			header = append(header, Plain(problem.ID))
		}
	}
	header = append(header, "/"+number(r.Assignment.Points()))
	t := newTable(header)
	alignRight(t, first, len(header))
	for i, s := range r.Students {
		if i > 0 && i%pageRows == 0 {
			t.AppendSeparator()
			t.AppendRow(header)
			t.AppendSeparator()
		}
		row := table.Row{shorten(Plain(s.ID))}
		if s.Late {
			row[0] = shorten(Plain(s.ID)) + " (late)"
		}
		if named {
			row = append(row, shorten(Plain(s.Name)))
		}
		for j := range s.Results {
			mark, tint := sign(s.Results[j].Status)
			if result := &s.Results[j]; result.Override != nil {
				mark = number(result.Score) + "*"
			} else if result.Status != grader.Correct && result.Score > 0 {
				mark = number(result.Score)
			}
			row = append(row, opts.paint(tint, mark)+opts.paint(yellow, markOfDoubt(&s.Results[j])))
		}
		t.AppendRow(append(row, totalText(s)))
	}
	return t.Render()
}

// totalText marks a total that an undecided answer may still raise.
func totalText(s grader.Student) string {
	if isPending(s) {
		return number(s.Score()) + "+?"
	}
	return number(s.Score())
}

func isPending(s grader.Student) bool {
	return slices.ContainsFunc(s.Results, func(r grader.Result) bool { return r.Pending() })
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
	var all tally
	for i, problem := range r.Assignment.Problems {
		c := r.tally(i)
		t.AppendRow(table.Row{i + 1, Plain(problem.ID), c.Correct, c.Wrong, c.Invalid, c.Missing, c.Undecided, outOf(c.Mean, problem.Points)})
		all = tally{all.Correct + c.Correct, all.Wrong + c.Wrong, all.Invalid + c.Invalid, all.Missing + c.Missing, all.Undecided + c.Undecided, 0}
	}
	t.AppendFooter(table.Row{"", plural(len(r.Students), "student"), all.Correct, all.Wrong, all.Invalid, all.Missing, all.Undecided,
		outOf(r.mean(), r.Assignment.Points())})
	return t.Render()
}

func printTasks(p printer, r *Report, tasks []task, opts Options) {
	for _, section := range []struct {
		kind    taskKind
		heading string
	}{
		{kind: undecidedTask, heading: "Undecided, to be graded by hand"},
		{kind: invalidTask, heading: "Could not be read"},
		{kind: unmatchedTask, heading: "Files that match no problem"},
		{kind: doubtTask, heading: "In doubt, for a person to look at"},
	} {
		count := 0
		for _, t := range tasks {
			if t.Kind != section.kind {
				continue
			}
			count++
			if count == 1 {
				p.line("\n%s", opts.paint(bold, section.heading+":"))
			}
			words := []string{t.Text}
			if t.Problem != "" {
				words = []string{r.Students[t.Student].ID, t.Problem, t.Text}
			}
			if count <= shownTasks {
				p.line("  - %s", wrapped(Plain(strings.Join(words, "  ")), opts.Width-4, "\n    "))
			}
		}
		if count > shownTasks {
			p.line("  and %d more, which --out and --format json list", count-shownTasks)
		}
	}
}
