package problems

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// EncodingWarning returns a warning if the spec or overrides file at path is in
// a legacy code page, which has to be guessed, and otherwise "". A file that
// cannot be read at all gets none, since loading it says why.
func EncodingWarning(path string) string {
	data, err := submissions.ReadFile(path, formats.MaxAnswerBytes)
	if err != nil || utf8.Valid(data) {
		return ""
	}
	isWide := bytes.IndexByte(data, 0) >= 0 // UTF-16 and UTF-32 need no guess
	if _, err := formats.Decode(data); err != nil || isWide {
		return ""
	}
	before, _ := formats.Decode(data[:bytes.IndexRune(data, utf8.RuneError)])
	line := 1 + strings.Count(before, "\n")
	return fmt.Sprintf("%s: line %d: the file is not UTF-8, so it was read as Windows-1252, "+
		"which garbles the letters of other code pages; save it as UTF-8 (in Excel, as \"CSV UTF-8\")", path, line)
}
