package formats

import (
	"bytes"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// readForPerson takes any file that is not blank as the answer to a manual
// problem, with its text if it has any.
func readForPerson(data []byte, p *grader.Problem) (grader.Answer, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return grader.Answer{}, ErrEmpty
	}
	doc, err := containerText(data)
	if err != nil {
		return grader.Answer{ForPerson: true}, nil
	}
	if doc.Kind == document.Plain && isStubOf(p, doc.Source) {
		return grader.Answer{}, ErrStub
	}
	return grader.Answer{ForPerson: true, Text: text.Excerpt(doc.Source)}, nil
}

// isStubOf reports whether source says nothing that p itself does not say. A
// comment of the student's own may well be the answer.
func isStubOf(p *grader.Problem, source string) bool {
	if !text.IsEmpty(source) {
		return false
	}
	said := text.IDKey(p.Prompt + p.Statement() + "Lines that start with # are comments." + p.AnswerHelp(""))
	return strings.Contains(said, text.IDKey(source))
}
