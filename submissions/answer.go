package submissions

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// choose reads the one of files that answers p. A file that holds an answer,
// even a faulty one, goes before an empty file, a picture or prose. Between
// two different answers there is no choosing.
func (r *reader) choose(p *grader.Problem, files []file) grader.Answer {
	var best grader.Answer // missing, if there are no files
	var bestSum [sha256.Size]byte
	for i, f := range files {
		data, err := r.read(f, formats.MaxAnswerBytes)
		a := parseAnswer(p, f, data, err)
		if len(files) == 1 {
			return a
		}
		switch sum := sha256.Sum256(data); {
		case i == 0 || rank(a) > rank(best):
			best, bestSum = a, sum
		case rank(a) == isAnswer && (sum != bestSum || err != nil):
			return grader.Answer{File: best.File, Err: fmt.Errorf(
				"both %s and %s could be the answer, so neither was graded; keep only one", best.File, a.File)}
		}
	}
	var others []string
	for _, f := range files {
		if f.path != best.File {
			others = append(others, f.path)
		}
	}
	if len(others) > 0 {
		best.Notes = append(best.Notes, fmt.Sprintf("Passed over as a copy, or as holding no readable answer: %s.", strings.Join(others[:min(len(others), 10)], ", ")))
	}
	return best
}

// What a file turned out to hold, the most useful last.
const (
	isOther = iota
	isEmpty
	isDocument
	isAnswer
)

func rank(a grader.Answer) int {
	switch {
	case errors.Is(a.Err, formats.ErrUnknown):
		return isOther
	case errors.Is(a.Err, formats.ErrEmpty), errors.Is(a.Err, formats.ErrStub):
		return isEmpty
	case errors.Is(a.Err, formats.ErrByHand):
		return isDocument
	}
	return isAnswer
}

// readAnswer is a variable so that a test can make it panic.
var readAnswer = formats.ReadAnswer

// parseAnswer turns what was read from f into an answer, whatever goes wrong.
func parseAnswer(p *grader.Problem, f file, data []byte, err error) (a grader.Answer) {
	if err == tooLarge(formats.MaxAnswerBytes) {
		err = cmp.Or(formats.CheckDocument(data), err)
	}
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("fsagrade failed while reading this file (%v). That is our fault, not the student's: it needs grading by hand", fault)
		}
		if err != nil {
			a = grader.Answer{Err: fileError(f.name, err)}
			if refusal, ok := errors.AsType[*formats.Error](err); ok {
				a.Line = refusal.Line
			}
		}
		a.File = f.path
	}()
	if err == nil {
		a, err = readAnswer(data, p)
	}
	return a
}
