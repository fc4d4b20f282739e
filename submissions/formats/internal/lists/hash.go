package lists

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// quoteHashWords puts quotes around each word over the alphabet that starts a
// line with #, which would otherwise make the line a comment. A # with a blank
// after it still starts one.
func quoteHashWords(source string, alphabet *automata.Alphabet) string {
	if alphabet == nil || alphabet.Lookup("#") == nil {
		return source
	}
	var quoted strings.Builder
	for line := range strings.Lines(source) {
		bare := strings.TrimLeft(line, " \t")
		end := strings.IndexAny(bare+"\n", ":,; \t\n")
		_, err := alphabet.Parse(bare[:end])
		if strings.HasPrefix(bare, "#") && !strings.HasPrefix(bare, "# ") && err == nil && !isHeadingMark(bare, end) {
			line = `"` + bare[:end] + `"` + bare[end:]
		}
		quoted.WriteString(line)
	}
	return quoted.String()
}

// isHeadingMark recognises the ## of a Markdown heading, and the lone # of an empty comment.
func isHeadingMark(line string, end int) bool {
	onlyHashes := strings.Trim(line[:end], "#") == ""
	return onlyHashes && (strings.HasPrefix(line[end:], " ") || strings.TrimSpace(line) == "#")
}
