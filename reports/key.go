package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/key"
)

// An AnswerKey is an assignment with a solution to each problem.
type AnswerKey struct {
	*grader.Assignment
	Solutions []*grader.Solution // beside Problems
}

// AnswerKeyFormats returns the ways to write an AnswerKey. The first is the default.
func AnswerKeyFormats() []Format[AnswerKey] {
	markdown := func(w io.Writer, k AnswerKey, _ Options) error { return key.WriteMarkdown(w, key.Key(k)) }
	latex := func(w io.Writer, k AnswerKey, _ Options) error { return key.WriteLaTeX(w, key.Key(k)) }
	return []Format[AnswerKey]{{Name: "markdown", Write: markdown}, {Name: "latex", Write: latex}}
}
