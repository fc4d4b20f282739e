package reports

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/page"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// doubtfulClass has an open doubt, a settled one, and an answer that may be in an unmatched file.
func doubtfulClass() *Report {
	r := ids("", "s01", "s02", "s03")
	r.Doubts = []grader.Doubt{sample.Doubt("The folder looks a level too high.")}
	r.PassedOver = []grader.PassedFile{{Path: "index.html", Reason: "the platform wrote it"}}
	r.Students[0].Results[0].Doubts = []grader.Doubt{sample.Doubt("Two files answer it.")}
	r.Students[1].Results[0].Doubts = []grader.Doubt{sample.Doubt("Settled.")}
	r.Students[1].Results[0].SetScore(3, "seen")
	r.Students[2].Results[0].Status = grader.Missing
	r.Students[2].Unmatched = []string{"s03/mine.fa"}
	for i := range r.Students {
		r.Students[i].PassedOver = []grader.PassedFile{{Path: "group/<b>.md", Reason: "it is a starter file"}}
	}
	return r
}

func only(r *Report, student int) *Report { return (*Report)(r.results().Only(r.Students[student])) }

func shownBy(t *testing.T, write func(io.Writer, *Report, Options) error, r *Report, opts Options) string {
	t.Helper()
	var text strings.Builder
	if err := write(&text, r, opts); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestTheInstructorSeesDoubts(t *testing.T) {
	wants := map[string][]string{
		"table": {"8.5†", "† in doubt", "Passed over: 2 files", "too high.\n  - s01  q1  Two files answer it.\n"},
		"csv":   {",q1 in doubt,\n", ",,q1: seen\n", ",q1 missing; unmatched: s03/mine.fa,\n"},
		"json": {
			`"review":["The folder`, `"review":["Two files`, `"review":[]`,
			`"passed_over":[{"file":"index.html","reason":"the platform wrote it"}]`, `"passed_over":[{"file":"group/`,
		},
		"page": {"8.5†", "whole class", "Two files answer it.", "2 files passed over", "group/&lt;b&gt;.md"},
	}
	writePage := func(w io.Writer, r *Report, _ Options) error { return page.NewClass(r.results()).Write(w) }
	classPage := Format[*Report]{Name: "page", Write: writePage}
	for _, format := range append(ClassFormats(), classPage) {
		got := shownBy(t, format.Write, doubtfulClass(), Options{})
		for _, want := range wants[format.Name] {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %q:\n%s", format.Name, want, got)
			}
		}
		if strings.Contains(got, "Settled.") {
			t.Errorf("%s shows a settled doubt", format.Name)
		}
	}
}

func TestAStudentSeesOnlyTheirOpenDoubts(t *testing.T) {
	wants := map[string]string{
		"csv":        "q1 in doubt",
		"github":     "Doubt: Two files answer it.%0AA person should look",
		"gradescope": "A person should look at q1. Two files answer it.",
	}
	studentPage := Format[*Report]{Name: "page", Write: withoutOptions(page.WriteStudent)}
	for _, format := range append(StudentFormats(), studentPage) {
		for _, status := range []grader.Status{grader.Correct, grader.Wrong, grader.Missing} {
			r := doubtfulClass()
			r.Students[0].Results[0].Status = status
			got := shownBy(t, format.Write, only(r, 0), Options{})
			said := format.Name == "csv" || strings.Contains(got, "Two files answer it.")
			if !said || !strings.Contains(got, wants[format.Name]) || strings.Contains(got, "too high") {
				t.Errorf("%s, %s:\n%s", format.Name, status, got)
			}
			if got := shownBy(t, format.Write, only(r, 1), Options{}); strings.Contains(got, "Settled.") {
				t.Errorf("%s shows a settled doubt", format.Name)
			}
		}
	}
}

func TestNoTextStartsALogCommand(t *testing.T) {
	for _, blank := range []string{"", " ", "\u00a0", "\n", strings.Repeat("word ", 5)} {
		text := blank + strings.Repeat("::error::x ", 9)
		r := ids("", text)
		r.Assignment.Title = text
		r.Doubts = []grader.Doubt{sample.Doubt(text)}
		result := &r.Students[0].Results[0]
		result.Status = grader.Invalid
		result.Error = text
		result.Doubts = r.Doubts
		for _, format := range slices.Concat(ClassFormats(), StudentFormats()) {
			for line := range strings.Lines(shownBy(t, format.Write, r, Options{Width: 40})) {
				if strings.HasPrefix(strings.TrimSpace(line), "::error::x") {
					t.Errorf("%s has the line %q", format.Name, line)
				}
			}
		}
	}
}
