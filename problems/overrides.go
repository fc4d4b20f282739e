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

var overrideColumns = []string{"student", "problem", "points", "reason"}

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

func parseOverrides(text string, a *grader.Assignment, class []grader.Submission) (overrides []Override, faults []string) {
	rows := csv.NewReader(strings.NewReader(text))
	rows.Comma, rows.Comment, rows.FieldsPerRecord = delimiterOf(text), '#', -1
	rows.TrimLeadingSpace = rows.Comma != '\t'
	place, width := []int{0, 1, 2, 3}, 4 // of each of overrideColumns, and of a row
	lines := map[[2]int]int{}
	for {
		row, err := rows.Read()
		if err == io.EOF {
			return overrides, faults
		} else if err != nil {
			return nil, append(faults, fmt.Sprintf("%v; put a cell with quotes or commas in double quotes, and double each quote in it", err))
		}
		line, _ := rows.FieldPos(0)
		for i := range row {
			row[i] = strings.TrimSpace(row[i])
		}
		if strings.Join(row, "") == "" || strings.HasPrefix(row[0], "sep=") {
			continue
		}
		var header []int
		for _, name := range overrideColumns {
			header = append(header, slices.IndexFunc(row, func(cell string) bool { return strings.EqualFold(cell, name) }))
		}
		if !slices.Contains(header, -1) {
			place, width = header, len(row)
			continue
		}
		cells := make([]string, len(place))
		for i, column := range place {
			if column < len(row) {
				cells[i] = row[column]
			}
		}
		o, fault := parseOverride(cells, a, class)
		if len(row) > width && strings.Join(row[width:], "") != "" {
			fault = "the row has too many cells; put a reason or a number that has a comma in double quotes"
		}
		if key := [2]int{o.Student, o.Problem}; fault == "" && lines[key] > 0 {
			fault = fmt.Sprintf("line %d is for the same answer; keep one", lines[key])
		} else if fault == "" {
			lines[key], overrides = line, append(overrides, o)
		}
		if fault != "" {
			faults = append(faults, fmt.Sprintf("line %d: %s", line, fault))
		}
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

func parseOverride(cells []string, a *grader.Assignment, class []grader.Submission) (o Override, fault string) {
	o.Student = slices.IndexFunc(class, func(s grader.Submission) bool { return s.ID == cells[0] })
	o.Problem = slices.IndexFunc(a.Problems, func(p *grader.Problem) bool { return formats.IDKey(p.ID) == formats.IDKey(cells[1]) })
	points, err := strconv.ParseFloat(strings.Replace(cells[2], ",", ".", 1), 64)
	switch {
	case o.Student < 0:
		return o, fmt.Sprintf("no student has the id %q; write the id as the grade table shows it, in a row of student, problem, points and reason", cells[0])
	case o.Problem < 0:
		return o, fmt.Sprintf("no problem has the id %q; correct it", cells[1])
	case err != nil || math.Signbit(points) || !(points <= a.Problems[o.Problem].Points):
		return o, fmt.Sprintf("the points, %q, must be a number from 0 to %v", cells[2], a.Problems[o.Problem].Points)
	case cells[3] == "":
		return o, "the reason is missing; add one, which the student will read"
	}
	o.Points, o.Reason = points, cells[3]
	return o, ""
}
