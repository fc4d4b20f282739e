package text

import (
	"errors"
	"fmt"
	"strings"
)

// An Error says where and why a file was refused, and what to do about it.
type Error struct {
	Line    int // 0 if the fault is in no one line
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

// ErrorAt returns an [Error] with a formatted message.
func ErrorAt(line int, format string, args ...any) error {
	return &Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// LineAt returns the number of the line that holds the byte at offset.
func LineAt(text string, offset int) int {
	return 1 + strings.Count(text[:min(offset, len(text))], "\n")
}

// LineOf returns the number of the first line that holds part, or 0.
func LineOf(text, part string) int {
	if at := strings.Index(text, part); at >= 0 {
		return LineAt(text, at)
	}
	return 0
}

// Clip shortens a user's text for a message.
func Clip(text string) string {
	const most = 60
	count := 0
	for i := range text {
		count++
		if count > most {
			return text[:i] + "…"
		}
	}
	return text
}

// Quote shows a user's text in a message.
func Quote(text string) string { return `"` + strings.ReplaceAll(Clip(text), "\n", `\n`) + `"` }

// Reasons for refusal that callers tell apart with errors.Is.
var (
	ErrEmpty   = errors.New("the file is empty; save your answer in it")
	ErrStub    = errors.New("the file has no answer in it yet; type one on lines that do not start with #")
	ErrUnknown = errors.New("this is not an automaton in any format that fsagrade reads; " +
		`hand in the file that your editor saves, or type lines such as "start: q0", "accept: q1" and "q0 a -> q1"`)
)

// Excerpt returns as much of a typed answer as a report shows.
func Excerpt(text string) string {
	const most = 4000
	text = strings.TrimSpace(text)
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "…"
	}
	return strings.Clone(text)
}
