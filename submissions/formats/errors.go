package formats

import (
	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// An Error says where and why a file was refused, and what to do about it.
type Error struct {
	Line    int // 0 if the fault is in no one line
	Message string
}

func (e *Error) Error() string { return (*text.Error)(e).Error() }

// Reasons for refusal that callers tell apart with errors.Is.
var (
	ErrEmpty   = text.ErrEmpty
	ErrStub    = text.ErrStub
	ErrByHand  = document.ErrByHand
	ErrUnknown = text.ErrUnknown
)

// publicError turns a reader's refusal into an [Error], which callers can name.
// Every error that leaves this package goes through it. Readers return their
// refusals unwrapped.
func publicError(err error) error {
	if refusal, ok := err.(*text.Error); ok {
		return (*Error)(refusal)
	}
	return err
}
