package match

import (
	"slices"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A key is the letters and digits of a name, in lower case.
type key struct {
	runes []rune
	gap   []bool // for each rune: punctuation stood before it, or it was a capital after a small letter
}

func isKept(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func keyOf(name string) key {
	var k key
	before := ' '
	for _, r := range norm.NFC.String(name) {
		if isKept(r) {
			k.runes = append(k.runes, unicode.ToLower(r))
			k.gap = append(k.gap, !isKept(before) || unicode.IsLower(before) && unicode.IsUpper(r))
		}
		before = r
	}
	return k
}

// A fit says how well a name ends with an id. A higher one is better.
type fit int

const (
	noFit    fit = iota
	looseFit     // the id starts inside a word, as "a" in "lama", or joins two numbers, as "q11" in "q1-1"
	cleanFit     // the id starts at a break in the name
	wholeFit     // the name is the id, or matches one of its problem's patterns
)

func (name key) fit(id key) fit {
	start := len(name.runes) - len(id.runes)
	if start < 0 || len(id.runes) == 0 || !slices.Equal(name.runes[start:], id.runes) {
		return noFit
	}
	if !name.breaksAt(start) {
		if name.digitsMeetAt(start) { // q11 is not problem 1
			return noFit
		}
		return looseFit
	}
	for i := start + 1; i < len(name.runes); i++ {
		if name.gap[i] && name.digitsMeetAt(i) && !id.gap[i-start] {
			return looseFit
		}
	}
	if start == 0 {
		return wholeFit
	}
	return cleanFit
}

func (name key) breaksAt(i int) bool {
	return name.gap[i] || unicode.IsDigit(name.runes[i-1]) != unicode.IsDigit(name.runes[i])
}

func (name key) digitsMeetAt(i int) bool {
	return unicode.IsDigit(name.runes[i-1]) && unicode.IsDigit(name.runes[i])
}

// contains reports whether id stands anywhere in name, with a break on each side.
func (name key) contains(id key) bool {
	for end := len(id.runes); end <= len(name.runes); end++ {
		head := key{runes: name.runes[:end], gap: name.gap[:end]}
		if head.fit(id) >= cleanFit && (end == len(name.runes) || name.breaksAt(end)) {
			return true
		}
	}
	return false
}
