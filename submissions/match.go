package submissions

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A matcher says which problem a file answers. The name must end with the
// problem's id, ignoring case, punctuation and extensions.
type matcher struct {
	problems []*grader.Problem
	ids      []nameKey
	exact    map[string]int
	patterns bool // some problem has them
}

func newMatcher(a *grader.Assignment) *matcher {
	m := &matcher{problems: a.Problems, exact: map[string]int{}}
	for i, p := range a.Problems {
		m.ids = append(m.ids, keyOf(p.ID))
		m.exact[p.ID] = i
		m.patterns = m.patterns || len(p.Files) > 0
	}
	return m
}

// A nameKey is the letters and digits of a name, in lower case.
type nameKey struct {
	runes []rune
	gap   []bool // punctuation or a capital stood before this one
}

func isKept(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func keyOf(name string) nameKey {
	var k nameKey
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

const cleanFit = 1 << 16

// fit says how well name ends with id: 0 if it does not, and otherwise more
// for a clean break before the id, and then for a longer id.
func (name nameKey) fit(id nameKey) int {
	at := len(name.runes) - len(id.runes)
	if at < 0 || len(id.runes) == 0 || !slices.Equal(name.runes[at:], id.runes) {
		return 0
	}
	digits := func(i int) bool { return unicode.IsDigit(name.runes[i-1]) && unicode.IsDigit(name.runes[i]) }
	clean := name.gap[at] || unicode.IsDigit(name.runes[at-1]) != unicode.IsDigit(name.runes[at])
	if !clean && digits(at) { // q11 is not problem 1
		return 0
	}
	for i := at + 1; i < len(name.runes); i++ {
		clean = clean && !(name.gap[i] && digits(i) && !id.gap[i-at]) // hw1_1 is hardly problem 11
	}
	if clean {
		return cleanFit + len(id.runes)
	}
	return len(id.runes)
}

var (
	// What a browser, Finder or Explorer adds to a second file of one name.
	copySuffix = lazy.Regexp(`(?i)(\s*\(\d+\)|[ _-]+copy( \d+)?)+$`)
	// What Canvas adds.
	clashSuffix = lazy.Regexp(`-(\d+|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$`)
)

// stem takes off an extension, and under it one of an answer, as in q1.jff.txt.
func stem(name string) string {
	for first := true; ; first = false {
		ext := path.Ext(name)
		if !isAnswerExtension(ext) && !(first && len(ext) > 2 && unicode.IsLetter(rune(ext[1]))) {
			return name
		}
		name = strings.TrimSuffix(name, ext)
	}
}

func isAnswerExtension(ext string) bool {
	switch strings.ToLower(ext) {
	case ".jff", ".jflap", ".fa", ".dfa", ".nfa", ".dot", ".gv", ".tex", ".tikz", ".json", ".ao", ".csv", ".tsv", ".xml", ".re":
		return true
	}
	return false
}

// match returns the problems that f answers: one at most by its id, but any
// number by their patterns. clashes allows for Canvas's renaming.
func (m *matcher) match(f file, clashes bool, found []int) []int {
	if m.patterns {
		for i, p := range m.problems {
			if slices.ContainsFunc(p.Files, func(pattern string) bool { return matchesPattern(pattern, f) }) {
				found = append(found, i)
			}
		}
		if len(found) > 0 {
			return found
		}
	}
	name := stem(f.name)
	if i, ok := m.exact[name]; ok {
		return append(found, i)
	}
	original := name
	if bare := copySuffix().ReplaceAllString(name, ""); bare != name {
		original = stem(bare + ".txt")
	}
	best := m.named(f.name)
	if best < 0 {
		best = m.best(original, name)
	}
	if best < 0 && clashes {
		best = m.best(stem(clashSuffix().ReplaceAllString(original, "") + ".txt"))
	}
	if best < 0 && f.depth > 1 && isAnswerExtension(path.Ext(f.name)) { // a folder for each problem
		best = m.named(path.Base(path.Dir(f.path)))
	}
	if best < 0 {
		return found
	}
	return append(found, best)
}

// owner returns what stands before a problem's id in a file's name, or "".
func (m *matcher) owner(f file) string {
	name := copySuffix().ReplaceAllString(stem(f.name), "")
	problem := m.best(name)
	if problem < 0 {
		return ""
	}
	runes := []rune(norm.NFC.String(name))
	for left := len(m.ids[problem].runes); left > 0; runes = runes[:len(runes)-1] {
		if isKept(runes[len(runes)-1]) {
			left--
		}
	}
	return strings.TrimRightFunc(string(runes), func(r rune) bool { return !isKept(r) })
}

// isSibling reports whether a file is named like a problem's id but for the
// number, as q10.jff is like q1.
func (m *matcher) isSibling(f file) bool {
	unnumbered := func(name string) nameKey {
		return keyOf(strings.TrimRightFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }))
	}
	name := stem(f.name)
	return strings.ContainsAny(name[max(len(name)-1, 0):], "0123456789") &&
		slices.ContainsFunc(m.problems, func(p *grader.Problem) bool { return unnumbered(name).fit(unnumbered(p.ID)) > cleanFit })
}

// named returns the problem whose id is all of name, or -1.
func (m *matcher) named(name string) int {
	key := keyOf(name)
	return slices.IndexFunc(m.ids, func(id nameKey) bool { return slices.Equal(id.runes, key.runes) })
}

// best returns the problem that fits one of the names best, or -1.
func (m *matcher) best(names ...string) int {
	best, bestFit := -1, 0
	for _, name := range names {
		key := keyOf(name)
		for i, id := range m.ids {
			if fit := key.fit(id); fit > bestFit {
				best, bestFit = i, fit
			}
		}
	}
	return best
}

// matchesPattern matches a glob against as many of the last parts of the
// file's path as the glob has, ignoring case.
func matchesPattern(pattern string, f file) bool {
	pattern = strings.TrimPrefix(pattern, "**/")
	parts := strings.Split(f.path, "/")
	parts[len(parts)-1] = f.name
	tail := parts[max(0, len(parts)-1-strings.Count(pattern, "/")):]
	matched, _ := path.Match(strings.ToLower(pattern), strings.ToLower(strings.Join(tail, "/"))) // specs check their patterns
	return matched
}
