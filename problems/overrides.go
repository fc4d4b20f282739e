package problems

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// An Override is the instructor's own score for one answer.
type Override struct {
	Student, Problem int // positions in the class and the assignment
	Points           float64
	Reason           string
}

// OverridesFile returns the overrides.csv beside the spec, or "" if there is none.
func (s *Spec) OverridesFile() string {
	if path := filepath.Join(filepath.Dir(s.Files[0]), "overrides.csv"); isFile(path) {
		return path
	}
	return ""
}

// LoadOverrides reads a CSV file of student, problem, points and reason. A row
// that fits nobody is a fault, since it would leave a grade wrong. If the file
// is at fault, the error is a [*SpecError].
func (s *Spec) LoadOverrides(path string, class []grader.Submission) ([]Override, error) {
	data, err := submissions.ReadFile(path, formats.MaxAnswerBytes)
	if err != nil {
		return nil, err
	}
	text, err := formats.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: it cannot be read as text; save it as CSV in UTF-8", path)
	}
	overrides, faults := parseOverrides(text, s.Assignment, class)
	for i := range faults {
		faults[i] = path + ": " + faults[i]
	}
	if len(faults) > 0 {
		return nil, &SpecError{Faults: faults}
	}
	return overrides, nil
}

// An overrideRow holds the cells of one override, as they were typed.
type overrideRow struct{ student, problem, points, reason string }

// An overrideLayout says which column holds each cell.
type overrideLayout struct {
	student, problem, points, reason int
	width                            int // the number of columns
}

// layoutOf returns the layout that a row of headings sets. ok is false for any other row.
func layoutOf(cells []string) (layout overrideLayout, ok bool) {
	column := func(heading string) int {
		return slices.IndexFunc(cells, func(cell string) bool { return strings.EqualFold(cell, heading) })
	}
	layout = overrideLayout{
		student: column("student"),
		problem: column("problem"),
		points:  column("points"),
		reason:  column("reason"),
		width:   len(cells),
	}
	return layout, min(layout.student, layout.problem, layout.points, layout.reason) >= 0
}

func (layout overrideLayout) row(cells []string) overrideRow {
	cell := func(column int) string {
		if column < len(cells) {
			return cells[column]
		}
		return ""
	}
	return overrideRow{
		student: cell(layout.student),
		problem: cell(layout.problem),
		points:  cell(layout.points),
		reason:  cell(layout.reason),
	}
}

func parseOverrides(
	text string, a *grader.Assignment, class []grader.Submission,
) (overrides []Override, faults []string) {
	rows := csv.NewReader(strings.NewReader(text))
	rows.Comma = delimiterOf(text)
	rows.Comment = '#'
	rows.FieldsPerRecord = -1
	rows.TrimLeadingSpace = rows.Comma != '\t'
	layout := overrideLayout{student: 0, problem: 1, points: 2, reason: 3, width: 4}
	type answer struct{ student, problem int }
	lineOf := map[answer]int{}
	for {
		cells, err := rows.Read()
		if err == io.EOF {
			return overrides, faults
		}
		if err != nil {
			const cure = "put a cell with quotes or commas in double quotes, and double each quote in it"
			return nil, append(faults, fmt.Sprintf("%v; %s", err, cure))
		}
		line, _ := rows.FieldPos(0)
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		namesDelimiter := strings.HasPrefix(cells[0], "sep=") && strings.Join(cells[1:], "") == ""
		if strings.Join(cells, "") == "" || namesDelimiter {
			continue
		}
		if headed, ok := layoutOf(cells); ok {
			layout = headed
			continue
		}
		o, fault := parseOverride(layout.row(cells), a, class)
		target := answer{student: o.Student, problem: o.Problem}
		switch {
		case len(cells) > layout.width && strings.Join(cells[layout.width:], "") != "":
			fault = "the row has too many cells; put a reason or a number that has a comma in double quotes"
		case fault == "" && lineOf[target] > 0:
			fault = fmt.Sprintf("line %d is for the same answer; keep one", lineOf[target])
		}
		if fault != "" {
			faults = append(faults, fmt.Sprintf("line %d: %s", line, fault))
			continue
		}
		lineOf[target] = line
		overrides = append(overrides, o)
	}
}

// delimiterOf returns the first comma, semicolon or tab outside comments.
func delimiterOf(text string) rune {
	for line := range strings.Lines(text) {
		if at := strings.IndexAny(line, ",;\t"); at >= 0 && line[0] != '#' {
			return rune(line[at])
		}
	}
	return ','
}

func parseOverride(row overrideRow, a *grader.Assignment, class []grader.Submission) (o Override, fault string) {
	o.Student = slices.IndexFunc(class, func(s grader.Submission) bool { return s.ID == row.student })
	if o.Student < 0 {
		o.Student = onlyStudentReadAs(row.student, class)
	}
	if o.Student < 0 {
		return o, fmt.Sprintf("no student has the id %q; write the id as the grade table shows it, "+
			"in a row of student, problem, points and reason", row.student)
	}
	o.Problem = slices.IndexFunc(a.Problems, func(p *grader.Problem) bool {
		return formats.IDKey(p.ID) == formats.IDKey(row.problem)
	})
	if o.Problem < 0 {
		return o, fmt.Sprintf("no problem has the id %q; correct it", row.problem)
	}
	most := a.Problems[o.Problem].Points
	points, err := strconv.ParseFloat(strings.Replace(row.points, ",", ".", 1), 64)
	if err != nil || math.IsNaN(points) || math.Signbit(points) || points > most {
		return o, fmt.Sprintf("the points, %q, must be a number from 0 to %v", row.points, most)
	}
	if row.reason == "" {
		return o, "the reason is missing; add one, which the student will read"
	}
	o.Points = points
	o.Reason = row.reason
	return o, ""
}

// onlyStudentReadAs returns the one student whose id becomes cell when it is decoded and trimmed, or -1.
func onlyStudentReadAs(cell string, class []grader.Submission) int {
	fits := func(s grader.Submission) bool {
		id, err := formats.Decode([]byte(s.ID))
		return err == nil && cell != "" && strings.TrimSpace(id) == cell
	}
	first := slices.IndexFunc(class, fits)
	if slices.ContainsFunc(class[first+1:], fits) {
		return -1
	}
	return first
}
