package match

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

const problemWord = `(?:problem|prob|p|question|q|exercise|ex|task)`

var (
	numberedName = lazy.Regexp(`(?i)(?:^|(?:^|[^a-z])` + problemWord + `[ _.#-]*)0*(\d+[a-z]?)$`)
	numberedID   = lazy.Regexp(`(?i)^\D*0*(\d+[a-z]?)$`)
)

// Numbered returns the one problem whose number a name gives in other words,
// as problem1.jff, Q01.jff and 1.jff do for q1. Otherwise it returns [None].
func (m *Matcher) Numbered(name string) int {
	written := numberedName().FindStringSubmatch(Stem(withoutCopySuffix(name)))
	if written == nil {
		return None
	}
	found := None
	for i, p := range m.assignment.Problems {
		own := numberedID().FindStringSubmatch(p.ID)
		if own == nil || !strings.EqualFold(own[1], written[1]) {
			continue
		}
		if found != None {
			return None
		}
		found = i
	}
	return found
}
