package work

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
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

// maxPhraseWords is the most words that look like a short answer, and not like prose.
const maxPhraseWords = 8

// mayAnswer reports whether a holds an answer, or something for a person to grade.
func mayAnswer(a grader.Answer) bool { return a.ForPerson || contentOf(a) == holdsAnswer }

func contentOf(a grader.Answer) content {
	switch {
	case a.ForPerson: // any file is one, so it tells nothing
		return holdsDocument
	case len(a.Phrases) > 0 && len(strings.Fields(a.Phrases[0])) > maxPhraseWords:
		return holdsOther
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

// answerIn reads f as the answer to p, whatever goes wrong.
func answerIn(r *archive.Reader, p *grader.Problem, f archive.File) grader.Answer {
	data, err := r.Contents(f)
	return parseAnswer(p, f, data, err)
}

// parseAnswer turns the result of [archive.Reader.Contents] into an answer.
func parseAnswer(p *grader.Problem, f archive.File, data []byte, err error) grader.Answer {
	var a grader.Answer
	switch err {
	case nil:
		a, err = readSafely(data, p)
	case archive.ErrPictureInBox:
		if whole, textErr := readSafely(data, p); textErr == nil {
			a, err = whole, nil
		}
	}
	if err != nil && p.GradedByHand() {
		a = unreadAnswer(p, err)
	} else if err != nil {
		a = refused(a, archive.FileError(f.Name, err))
		if refusal, ok := errors.AsType[*formats.Error](err); ok {
			a.Line = refusal.Line
		}
	}
	a.File = f.Path
	return a
}

// refused returns the answer for a file that was read with an error. It keeps a
// machine that came with the error, which may still earn partial credit.
func refused(read grader.Answer, err error) grader.Answer {
	if read.Machine == nil {
		return grader.Answer{Err: err}
	}
	return grader.Answer{Err: err, Machine: read.Machine, Notes: read.Notes}
}

// readSafely turns a panic in a format's reader into an error for this one answer.
func readSafely(data []byte, p *grader.Problem) (a grader.Answer, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("fsagrade failed while reading this file (%v). "+
				"That is our fault, not the student's: it needs grading by hand", fault)
		}
	}()
	return readAnswer(data, p)
}

// HoldsAnswer reports whether f can be read as an answer to p.
func HoldsAnswer(p *grader.Problem, f archive.File) bool {
	r := archive.NewReader()
	defer r.Release()
	return mayAnswer(answerIn(r, p, f.Vetted("")))
}
