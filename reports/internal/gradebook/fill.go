package gradebook

import (
	"io"
	"math"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A Class is the results to fill in.
type Class struct {
	Assignment *grader.Assignment
	Students   []grader.Student
	Doubts     []grader.Doubt // about the class as a whole
	Layout     string         // of the students that do not give their own
}

// Filled is a copy of a gradebook with the totals in it.
type Filled struct {
	book   *Book
	class  Class
	edits  []cellEdit
	listed map[remark][]string // who each remark is about
}

// Fill puts each total into the rows that no other work claims.
func (b *Book) Fill(class Class) *Filled {
	f := &Filled{book: b, class: class, listed: map[remark][]string{}}
	claimants := make([][]grader.Student, len(b.body))
	for i, c := range b.claims(class) {
		s := class.Students[i]
		for _, row := range c.rows {
			claimants[row] = append(claimants[row], s)
		}
		if c.remark == byName && s.Name != "" {
			f.list(byName, s.Name)
		} else if c.remark != noRemark {
			f.list(c.remark, describeStudent(s))
		}
	}
	separator := b.decimalSeparator()
	for row, students := range claimants {
		switch {
		case len(students) == 1:
			f.fillRow(row, students[0], separator)
		case len(students) > 1:
			var names []string
			for _, s := range students {
				names = append(names, describeStudent(s))
			}
			f.list(severalStudents, b.describe(row)+" ("+strings.Join(names, ", ")+")")
		case b.describe(row) != "":
			f.list(noWork, b.describe(row))
		}
	}
	return f
}

func (f *Filled) fillRow(row int, s grader.Student, separator string) {
	b := f.book
	switch {
	case b.column >= len(b.body[row]):
		f.list(shortRow, b.describe(row))
	case slices.ContainsFunc(s.Results, func(r grader.Result) bool { return r.Pending() }):
		f.list(pending, s.ID)
	case isExcused(b.cell(row, b.column)):
		f.list(excused, s.ID)
	default:
		grade := strings.Replace(formatNumber(f.grade(s)), ".", separator, 1)
		f.edits = append(f.edits, cellEdit{cell: b.body[row][b.column], value: grade})
		if slices.ContainsFunc(s.Results, isUnread) {
			f.list(unread, s.ID)
		}
	}
}

func isUnread(r grader.Result) bool { return r.Status == grader.Invalid && r.Override == nil }

func (f *Filled) list(r remark, who string) {
	isOneGroup := r == pending || r == unread // each member's row brings these up again
	if !isOneGroup || !slices.Contains(f.listed[r], who) {
		f.listed[r] = append(f.listed[r], who)
	}
}

func (f *Filled) scales() bool { return f.book.scaled && f.class.Assignment.Points() > 0 }

func (f *Filled) grade(s grader.Student) float64 {
	if !f.scales() {
		return s.Score()
	}
	most, _ := f.book.maximum(f.book.column)
	return scale(s.Score(), f.class.Assignment.Points(), most)
}

// scale rounds to the hundredths that gradebooks show. Full marks are exactly
// the maximum and nothing is above it, since Moodle would skip such a grade.
func scale(score, points, most float64) float64 {
	if score >= points {
		return most
	}
	return min(math.Round(100*score*most/points)/100, most)
}

// Write writes the copy in the encoding of the original.
func (f *Filled) Write(w io.Writer) error { return f.book.sheet.write(w, f.edits) }

// decimalSeparator follows the numbers that the file has, from the column of
// grades onwards and then before it, or else its delimiter.
func (b *Book) decimalSeparator() string {
	for i := range b.header {
		for _, value := range b.values((b.column + i) % len(b.header)) {
			if match := decimalNumber().FindStringSubmatch(value); match != nil {
				return match[1]
			}
		}
	}
	if b.sheet.delimiter == ';' {
		return ","
	}
	return "."
}
