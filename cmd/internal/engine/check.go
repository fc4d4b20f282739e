package engine

import (
	"errors"
	"maps"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/bench"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func (e *Engine) check(all answers, problem int) ([]byte, error) {
	result, read, err := e.grade(all, problem, asRead)
	if err != nil {
		return nil, err
	}
	own := all[result.Problem.ID]
	hasLines := own.drawn() == nil && (len(own.Files) > 0 || strings.Contains(own.Text, "\n"))
	return bench.Verdict(e.assignment.Title, result, own.drawn(), refusalOf(read.Err, hasLines))
}

func (e *Engine) run(all answers, problem int, word string) ([]byte, error) {
	skipMachine := func(a grader.Answer) grader.Answer {
		if a.Machine != nil {
			return grader.Answer{} // it can be run without the cost of grading it
		}
		return a
	}
	result, read, err := e.grade(all, problem, skipMachine)
	if err != nil {
		return nil, err
	}
	if read.Err != nil {
		return nil, errors.New("the answer cannot be read yet, so no word can be run through it")
	}
	if read.Machine != nil {
		result.Machine = read.Machine
	}
	return bench.Run(&result, word)
}

func asRead(a grader.Answer) grader.Answer { return a }

// grade grades one problem, and the earlier ones that it builds on. The answer
// that was read for it is returned, and what prepare makes of that is graded.
func (e *Engine) grade(all answers, problem int, prepare func(grader.Answer) grader.Answer) (
	result grader.Result, read grader.Answer, err error,
) {
	files := map[string][]byte{}
	for at := problem; at >= 0; at = e.earlier(at) {
		p := e.assignment.Problems[at]
		own, err := all[p.ID].files(p)
		if err != nil {
			return grader.Result{}, grader.Answer{}, err
		}
		maps.Copy(files, own)
	}
	work, _ := submissions.OpenFiles(files, e.assignment)
	student := e.assignment.Grade(intercept(work, func(at int, a grader.Answer) grader.Answer {
		if at != problem {
			return a
		}
		read = a
		return prepare(a)
	}))
	return student.Results[problem], read, nil
}

// earlier returns the problem whose answer is given in this one, or -1.
func (e *Engine) earlier(problem int) int {
	given := e.assignment.Problems[problem].GivenAnswer
	if given == nil {
		return -1
	}
	return e.position(given.Problem)
}

// intercept returns work with each answer passed through change on its way to the grader.
func intercept(work grader.Submission, change func(problem int, a grader.Answer) grader.Answer) grader.Submission {
	changed := func(grade func(grader.Answer)) func(grader.Answer) {
		problem := 0
		return func(a grader.Answer) {
			grade(change(problem, a))
			problem++
		}
	}
	out := work
	out.Read = func(grade func(grader.Answer)) []string { return work.Read(changed(grade)) }
	out.ReadPosed = func(posed func(int) *grader.Problem, grade func(grader.Answer)) []string {
		return work.ReadPosed(posed, changed(grade))
	}
	return out
}

// refusalOf words a reader's error without the name of the file, and with a line only if the student sees lines.
func refusalOf(err error, hasLines bool) string {
	if err == nil {
		return ""
	}
	if refusal, ok := errors.AsType[*formats.Error](err); ok && !hasLines {
		return refusal.Message
	}
	if cause := errors.Unwrap(err); cause != nil {
		return cause.Error()
	}
	return err.Error()
}
