package submissions

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// This file reads one file as the answer to one problem.

// A content is what a file turned out to hold, the most useful last.
type content int

const (
	holdsNothing content = iota // it is empty, or a stub
	holdsOther                  // prose, or anything else in no known format
	holdsDocument
	holdsFaultyAnswer
	holdsAnswer
)

func contentOf(a grader.Answer) content {
	switch {
	case a.Err == nil:
		return holdsAnswer
	case errors.Is(a.Err, formats.ErrEmpty), errors.Is(a.Err, formats.ErrStub):
		return holdsNothing
	case errors.Is(a.Err, formats.ErrUnknown):
		return holdsOther
	case errors.Is(a.Err, formats.ErrByHand):
		return holdsDocument
	}
	return holdsFaultyAnswer
}

// readAnswer is a variable so that a test can make it panic.
var readAnswer = formats.ReadAnswer

// contents returns the bytes of f, or of a text box what was typed into it.
// They are valid until r reads again.
func (r *reader) contents(f file) ([]byte, error) {
	data, err := r.read(f, formats.MaxAnswerBytes)
	if err == tooLarge(formats.MaxAnswerBytes) {
		return data, cmp.Or(formats.CheckDocument(data), err)
	}
	if err == nil && f.box != nil {
		return f.box.typed(data)
	}
	return data, err
}

// answer reads f as the answer to p, whatever goes wrong.
func (r *reader) answer(p *grader.Problem, f file) grader.Answer {
	data, err := r.contents(f)
	return parseAnswer(p, f, data, err)
}

// parseAnswer turns the result of contents into an answer.
func parseAnswer(p *grader.Problem, f file, data []byte, err error) grader.Answer {
	var a grader.Answer
	switch err {
	case nil:
		a, err = readSafely(data, p)
	case errPictureInBox:
		if whole, textErr := readSafely(data, p); textErr == nil {
			a, err = whole, nil
		}
	}
	if err != nil {
		a = grader.Answer{Err: fileError(f.name, err)}
		if refusal, ok := errors.AsType[*formats.Error](err); ok {
			a.Line = refusal.Line
		}
	}
	a.File = f.path
	return a
}

func readSafely(data []byte, p *grader.Problem) (a grader.Answer, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("fsagrade failed while reading this file (%v). "+
				"That is our fault, not the student's: it needs grading by hand", fault)
		}
	}()
	return readAnswer(data, p)
}
