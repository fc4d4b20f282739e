package dress

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// withPlainLetters writes the letters of an equation editor (𝑞) and full-width
// signs (（) as ordinary ones, and the lines of a drawn table as | and -. Symbols stay
// as they are, and without an alphabet any letter may be one.
func withPlainLetters(line string, alphabet *automata.Alphabet) string {
	if !utf8.ValidString(line) {
		return line
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
			return r
		case strings.ContainsRune("│┃║", r) && !isSymbol(alphabet, string(r)):
			return '|'
		case r == '─' && !isSymbol(alphabet, "─"):
			return '-'
		case isStyled(r) && alphabet != nil && !isSymbol(alphabet, string(r)):
			plain, _ := utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
			return plain
		}
		return r
	}, line)
}

func isStyled(r rune) bool {
	isFullWidth := '！' <= r && r <= '～'
	isMathematical := '𝐀' <= r && r <= '𝟿' || r == 'ℎ' // Unicode keeps the italic h apart
	return isFullWidth || isMathematical
}
