package main

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

var classSeeds = flag.Uint64("classes", 15, "how many classes TestGeneratedClasses makes for each platform")

// classShares counts answers. A group's answer counts once for each member.
type classShares struct {
	right, marked        int // right answers, and those whose marks are in the right row
	answers, needAPerson int
}

func (s *classShares) add(other classShares) {
	s.right += other.right
	s.marked += other.marked
	s.answers += other.answers
	s.needAPerson += other.needAPerson
}

func (s classShares) markedShare() float64 { return 100 * float64(s.marked) / float64(s.right) }
func (s classShares) personShare() float64 { return 100 * float64(s.needAPerson) / float64(s.answers) }

func (s classShares) String() string {
	return fmt.Sprintf("%.1f%% of %d right answers got their marks; %.1f%% of %d answers need a person",
		s.markedShare(), s.right, s.personShare(), s.answers)
}

// TestGeneratedClasses follows right answers from each platform's download to
// the gradebook. The shares are those of the classes with mishaps alone.
func TestGeneratedClasses(t *testing.T) {
	var all classShares
	for _, platform := range samplePlatforms {
		var shares classShares
		for seed := range *classSeeds {
			t.Run(fmt.Sprintf("%s/%d", platform.name, seed), func(t *testing.T) {
				c := gradeSample(generateClass(t, platform, seed, seed%5 == 0))
				c.checkEveryFileIsAccountedFor()
				c.checkNobodyGetsAnothersGrade()
				counted := c.checkRightAnswers()
				if c.clean {
					c.checkNobodyIsNeeded(counted)
				} else {
					shares.add(counted)
				}
				if t.Failed() {
					t.Logf("problems: %q\nfiles:\n%s\nnotices:\n%s", c.ids,
						strings.Join(slices.Sorted(maps.Keys(c.owners)), "\n"), strings.Join(c.notices, "\n"))
				}
			})
		}
		t.Logf("%s: %v", platform.name, shares)
		all.add(shares)
	}
	t.Logf("in all: %v", all)
	if all.markedShare() <= 95 || all.personShare() >= 5 {
		t.Errorf("%v; want over 95%% and under 5%%", all)
	}
}

// A gradedClass is a sampleClass with what fsagrade made of it.
type gradedClass struct {
	*sampleClass
	path    string
	report  *reports.Report
	cells   map[*person]string // each person's grade in the filled gradebook
	notices []string
}

// gradeSample does what the command grade does with --gradebook.
func gradeSample(sample *sampleClass) *gradedClass {
	t := sample.t
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"assignment.toml": sample.spec()})
	spec, err := problems.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	c := &gradedClass{sampleClass: sample, path: sample.write(dir), cells: map[*person]string{}}
	class, err := submissions.OpenClass(c.path, spec.Assignment, "")
	if err != nil {
		t.Fatal(err)
	}
	defer class.Close()
	students := spec.GradeClass(class.Students, 1, nil)
	c.report = &reports.Report{
		Assignment: spec.Assignment,
		Students:   students,
		Layout:     class.Layout,
		Unmatched:  class.Unmatched,
		PassedOver: class.PassedOver,
		Doubts:     slices.Concat(class.Doubts(), spec.ClassDoubts(students)),
	}
	c.fillGradebook()
	return c
}

func (c *gradedClass) fillGradebook() {
	var exported, filled bytes.Buffer
	if err := csv.NewWriter(&exported).WriteAll(c.gradebook); err != nil {
		c.t.Fatal(err)
	}
	gradebook, err := reports.ReadGradebook("export.csv", exported.Bytes(), "", c.report.Assignment.Title)
	if err != nil {
		c.t.Fatal(err)
	}
	file, notices := gradebook.Fill(c.report)
	c.notices = notices
	if err := file.Write(&filled); err != nil {
		c.t.Fatal(err)
	}
	rows, err := csv.NewReader(&filled).ReadAll()
	if err != nil {
		c.t.Fatal(err)
	}
	for i, row := range rows[len(rows)-len(c.people):] {
		c.cells[c.people[i]] = row[c.gradeColumn]
	}
}

// filesAt returns the generated files that a path in the report stands for:
// one file, or all that are in a folder or an archive.
func (c *gradedClass) filesAt(reported string) []string {
	reported = strings.TrimPrefix(reported, filepath.ToSlash(c.path)+"/")
	reported = strings.TrimPrefix(reported, c.wrapper)
	var files []string
	for path := range c.owners {
		if path == reported || strings.HasPrefix(path, reported+"/") {
			files = append(files, path)
		}
	}
	return files
}

// filesOf returns the generated files that the report mentions under a student.
func (c *gradedClass) filesOf(s grader.Student) []string {
	files := c.filesSetAside(s.Unmatched, s.PassedOver)
	for _, result := range s.Results {
		files = append(files, c.filesAt(result.File)...)
	}
	return files
}

func (c *gradedClass) filesSetAside(unmatched []string, passedOver []grader.PassedFile) []string {
	var files []string
	for _, path := range unmatched {
		files = append(files, c.filesAt(path)...)
	}
	for _, passed := range passedOver {
		files = append(files, c.filesAt(passed.Path)...)
	}
	return files
}

func (c *gradedClass) checkEveryFileIsAccountedFor() {
	accounted := c.filesSetAside(c.report.Unmatched, c.report.PassedOver)
	for _, s := range c.report.Students {
		accounted = append(accounted, c.filesOf(s)...)
	}
	for _, path := range slices.Sorted(maps.Keys(c.owners)) {
		if !slices.Contains(accounted, path) {
			c.t.Errorf("%s is not accounted for", path)
		}
	}
}

// studentsWith returns the graded students who have files of a hand-in.
func (c *gradedClass) studentsWith(h *handIn) []grader.Student {
	var students []grader.Student
	for _, s := range c.report.Students {
		if slices.ContainsFunc(c.filesOf(s), func(path string) bool { return c.owners[path] == h }) {
			students = append(students, s)
		}
	}
	return students
}

func (c *gradedClass) checkNobodyGetsAnothersGrade() {
	earned := map[*person][]string{}
	for _, h := range c.handIns {
		for _, s := range c.studentsWith(h) {
			for _, path := range c.filesOf(s) {
				if owner := c.owners[path]; owner != nil && owner != h {
					c.t.Errorf("%s has the work of %s, and also %s", s.ID, h.people[0].login, path)
				}
			}
			for _, p := range slices.Concat(h.people, h.unnamed) {
				earned[p] = append(earned[p], fmt.Sprint(s.Score()))
			}
		}
	}
	for _, p := range c.people {
		if cell := c.cells[p]; cell != "" && !slices.Contains(earned[p], cell) {
			c.t.Errorf("the row of %s has %s, but their work earned %v", p.login, cell, earned[p])
		}
	}
}

func needsAPerson(r grader.Result) bool {
	return r.Status == grader.Invalid || r.Pending() || len(r.OpenDoubts()) > 0
}

// isInNotices reports whether the gradebook's notices name a person.
func (c *gradedClass) isInNotices(p *person) bool {
	notices := strings.Join(c.notices, "\n")
	return strings.Contains(notices, p.fullName()) || strings.Contains(notices, p.family+", "+p.given)
}

// checkRightAnswers checks that each right answer has its marks or is listed.
// Being named in the notices excuses an empty cell, and never a grade that is too low.
func (c *gradedClass) checkRightAnswers() classShares {
	var shares classShares
	for _, h := range c.handIns {
		students := c.studentsWith(h)
		if len(students) == 0 {
			c.t.Errorf("the work of %s belongs to no student", h.people[0].login)
			continue
		}
		for _, p := range slices.Concat(h.people, h.unnamed) {
			isPending := slices.ContainsFunc(students[0].Results, func(r grader.Result) bool { return r.Pending() })
			if c.cells[p] == "" && !c.isInNotices(p) && !isPending {
				c.t.Errorf("the row of %s is empty, and no notice says so", p.login)
			}
		}
		for _, p := range h.people {
			shares.add(c.checkRow(p, h, students))
		}
	}
	return shares
}

func (c *gradedClass) checkRow(p *person, h *handIn, students []grader.Student) classShares {
	var shares classShares
	total, err := strconv.Atoi(c.cells[p])
	isFilled := err == nil
	for i, id := range c.ids {
		listed := slices.ContainsFunc(students, func(s grader.Student) bool { return needsAPerson(s.Results[i]) })
		marked := total&(1<<i) != 0
		correct := marked
		if !isFilled {
			correct = students[0].Results[i].Status == grader.Correct
		}
		if correct != h.right[i] && !listed {
			result := students[0].Results[i]
			c.t.Errorf("%s, problem %s: right is %v, but it is %s from %q, the row has %q, and nobody is told",
				p.login, id, h.right[i], result.Status, result.File, c.cells[p])
		}
		shares.answers++
		if listed || !isFilled {
			shares.needAPerson++
		}
		if h.right[i] {
			shares.right++
		}
		if h.right[i] && marked {
			shares.marked++
		}
	}
	return shares
}

func (c *gradedClass) checkNobodyIsNeeded(shares classShares) {
	if shares.marked != shares.right || shares.needAPerson > 0 {
		c.t.Errorf("in a clean class, %v", shares)
	}
	for _, doubt := range c.report.Doubts {
		c.t.Errorf("a clean class has the doubt: %v", doubt)
	}
}
