// Package phrase compares short answers: whether two are the same, and whether
// a person might take one for the other. For a given accepted answer, it takes linear time.
package phrase

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// An answer of at least so many characters may be misspelt by one edit, or by two.
// Shorter ones, such as DFA and NFA, differ by a letter on purpose.
const (
	oneEditLength  = 4
	twoEditsLength = 6
)

var (
	negations        = []string{"not", "non", "never", "isn't", "isnt"}
	negatingPrefixes = []string{"not", "non", "in", "ir", "un"}
	yesWords         = []string{"yes", "y", "yeah", "yep", "true", "t"}
	noWords          = []string{"no", "n", "nope", "false", "f"}
	numberWords      = []string{
		"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve",
	}
)

// Key returns text without what does not matter: case, blanks and a closing full stop.
// Kits hold hashes of it, so it must never change.
func Key(text string) string {
	return strings.TrimSuffix(strings.Join(strings.Fields(plain(text)), ""), ".")
}

// plain returns text in lower case, without a word processor's apostrophes and dashes.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case '‘', '’':
			return '\''
		case '−', '–', '—':
			return '-'
		}
		return unicode.ToLower(r)
	}, text)
}

// MayMean reports whether written holds accepted, or a near spelling of it, and does not negate it.
func MayMean(written, accepted string) bool {
	wanted := words(accepted)
	if len(wanted) == 0 { // it is all signs, as ∅ is
		return strings.Contains(Key(written), Key(accepted))
	}
	whole := strings.Join(wanted, "")
	given := words(written)
	for start := range given {
		if start > 0 && slices.Contains(negations, given[start-1]) {
			continue
		}
		last := min(start+len(wanted)+1, len(given)) // one word may have been split in two
		for end := start + 1; end <= last; end++ {
			if isNear(strings.Join(given[start:end], ""), whole) {
				return true
			}
		}
	}
	return false
}

// words returns the words and numbers of text, with each number, yes and no in one spelling.
func words(text string) []string {
	var found []string
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '\'' && r != '.' }
	for _, field := range strings.FieldsFunc(plain(text), isBreak) {
		field = strings.Trim(field, ".'")
		if number, err := strconv.ParseFloat(field, 64); err == nil && digits(field) != "" {
			found = append(found, strconv.FormatFloat(number, 'f', -1, 64))
		} else if number := slices.Index(numberWords, field); number >= 0 {
			found = append(found, strconv.Itoa(number))
		} else if slices.Contains(yesWords, field) {
			found = append(found, yesWords[0])
		} else if slices.Contains(noWords, field) {
			found = append(found, noWords[0])
		} else {
			found = append(found, strings.FieldsFunc(field, func(r rune) bool { return r == '.' })...)
		}
	}
	return found
}

func digits(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

// isNear reports whether given may be a spelling of wanted. Another number is not, nor is the opposite.
func isNear(given, wanted string) bool {
	isOpposite := func(prefix string) bool { return given == prefix+wanted || wanted == prefix+given }
	if digits(given) != digits(wanted) || slices.ContainsFunc(negatingPrefixes, isOpposite) {
		return false
	}
	length := utf8.RuneCountInString(wanted)
	edits := 0
	if length >= twoEditsLength {
		edits = 2
	} else if length >= oneEditLength {
		edits = 1
	}
	return utf8.RuneCountInString(given) <= length+edits && levenshtein.ComputeDistance(given, wanted) <= edits
}
