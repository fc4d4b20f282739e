package formats

import "github.com/fsagrade/fsagrade/submissions/internal/lazy"

var (
	typstSigns  = lazy.Regexp(`(?m)^\s*#(import\s+"|(automaton|diagram|table|figure)\(|(set|let|show)\s+[\w-]+\s*[(=:])`)
	pythonSigns = lazy.Regexp(`(?m)^\s*(from\s+[\w.]+\s+import\s|import\s+[\w.]+\s*$|def\s+\w+\(.*:\s*$)|` +
		`\b\w*[DN]FA\(\s*(\w+\s*=|$)|(=|\A)\s*\{\s*\(?'[^'\n]*'(\s*,\s*'[^'\n]*'\))?\s*:|` +
		`^\s*\w+\s*=\s*\{\s*"[^"\n]*"\s*:`)
)

// unreadLanguage names the language of text that no reader understood, or returns "".
func unreadLanguage(source string) string {
	const enough = 16 << 10
	head := source[:min(len(source), enough)]
	switch {
	case typstSigns().MatchString(head):
		return "Typst"
	case pythonSigns().MatchString(head):
		return "Python"
	}
	return ""
}
