package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/reports/internal/ci"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A Format is a named way to write a T.
type Format[T any] struct {
	Name  string
	Write func(w io.Writer, value T, opts Options) error
}

// ClassFormats returns the ways to write a class. The first is the default.
func ClassFormats() []Format[*Report] {
	return []Format[*Report]{
		{Name: "table", Write: writeTable},
		{Name: "json", Write: withoutOptions(results.WriteJSON)},
		{Name: "csv", Write: withoutOptions(results.WriteCSV)},
	}
}

// StudentFormats returns the ways to write a class of one student. The first
// is the default.
func StudentFormats() []Format[*Report] {
	return []Format[*Report]{
		{Name: "text", Write: writeFeedback},
		{Name: "json", Write: withoutOptions(results.WriteJSON)},
		{Name: "csv", Write: withoutOptions(results.WriteCSV)},
		{Name: "markdown", Write: withoutOptions(feedback.WriteMarkdown)},
		{Name: "github", Write: withEnvironment(ci.WriteGitHub)},
		{Name: "junit", Write: withoutOptions(ci.WriteJUnit)},
		{Name: "gradescope", Write: withoutOptions(ci.WriteGradescope)},
		{Name: "classroom50", Write: withEnvironment(ci.WriteClassroom50)},
	}
}

func writeTable(w io.Writer, r *Report, opts Options) error {
	return results.WriteTable(w, r.results(), opts.terminal())
}

func writeFeedback(w io.Writer, r *Report, opts Options) error {
	return feedback.WriteText(w, r.results(), opts.terminal(), opts.Focus)
}

// A reportWriter is the Write of a Format for reports.
type reportWriter = func(io.Writer, *Report, Options) error

func withoutOptions(write func(io.Writer, *results.Report) error) reportWriter {
	return func(w io.Writer, r *Report, _ Options) error { return write(w, r.results()) }
}

func withEnvironment(write func(io.Writer, *results.Report, ci.Environment) error) reportWriter {
	return func(w io.Writer, r *Report, opts Options) error { return write(w, r.results(), opts.environment()) }
}
