// Package match says which problems a student's files answer, by their names.
//
// A name must end with a problem's id, ignoring case, punctuation and
// extensions. A platform may have changed the name, so one file can have
// several readings. [Matcher.Place] weighs them over all of a student's files
// together, and returns those that it did not choose as well.
package match

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/fsagrade/fsagrade/grader"
)

// None stands for no problem.
const None = -1

// A File is the name of one of a student's files.
type File struct {
	Path    string // with slashes
	Name    string // without what a platform put before it
	Depth   int    // below the student's own folder
	Renamed bool   // Canvas may have added -1, -2 and so on
}

// A Matcher knows the ids and patterns of an assignment's problems, which it
// names by their positions.
type Matcher struct {
	assignment *grader.Assignment
	keys       []key
	byID       map[string]int
}

// New returns the matcher for an assignment.
func New(a *grader.Assignment) *Matcher {
	m := &Matcher{assignment: a, byID: map[string]int{}}
	for i, p := range a.Problems {
		m.keys = append(m.keys, keyOf(p.ID))
		m.byID[p.ID] = i
	}
	return m
}

// A reading is a problem that a file may answer.
type reading struct {
	problem int
	fit     fit
}

// byPattern returns every problem that has a pattern for f.
func (m *Matcher) byPattern(f File) []int {
	var problems []int
	for i, p := range m.assignment.Problems {
		if len(p.Files) > 0 && matchesAny(p.Files, f.parts(f.Name)) {
			problems = append(problems, i)
		}
	}
	return problems
}

func matchesAny(patterns, parts []string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return matchesPattern(pattern, parts) })
}

// readings returns what f may answer, the best fit first. Between equal fits,
// the name as it stands comes first.
func (m *Matcher) readings(f File) []reading {
	if problem, exact := m.byID[Stem(f.Name)]; exact && !f.Renamed {
		return []reading{{problem: problem, fit: wholeFit}}
	}
	var all []reading
	for _, name := range originals(f) {
		original := f
		original.Name = name
		for _, problem := range m.byPattern(original) {
			all = append(all, reading{problem: problem, fit: wholeFit})
		}
		if problem := m.Named(name); problem != None { // an id such as 1.a looks like a name with an extension
			all = append(all, reading{problem: problem, fit: wholeFit})
		}
		if r := m.best(Stem(name)); r.fit == wholeFit || r.fit != noFit && !m.isCopy(name) {
			all = append(all, r)
		}
	}
	if len(all) > 0 && f.Renamed { // in 2_final-1.fa, what looks like an id may be what Canvas added
		for _, name := range originals(f)[1:] {
			if problem := m.Mentioned(name); problem != None {
				all = append(all, reading{problem: problem, fit: cleanFit})
			}
		}
	}
	if len(all) == 0 && f.Depth > 1 && HasAnswerExtension(f.Name) {
		if problem := m.Named(path.Base(path.Dir(f.Path))); problem != None {
			all = append(all, reading{problem: problem, fit: cleanFit})
		}
	}
	slices.SortStableFunc(all, func(a, b reading) int { return int(b.fit - a.fit) })
	var distinct []reading
	for _, r := range all {
		if !slices.ContainsFunc(distinct, func(d reading) bool { return d.problem == r.problem }) {
			distinct = append(distinct, r)
		}
	}
	return distinct
}

// isCopy recognises a name such as "q1 (2).jff", whose last number is not a problem's.
func (m *Matcher) isCopy(name string) bool {
	original := withoutCopySuffix(name)
	return original != name && m.best(Stem(original)).fit != noFit
}

// best returns the problem whose id ends name: the best fit, and then the longest id.
func (m *Matcher) best(name string) reading {
	best := reading{problem: None}
	nameKey := keyOf(name)
	for i, id := range m.keys {
		fit := nameKey.fit(id)
		longer := fit != noFit && fit == best.fit && len(id.runes) > len(m.keys[best.problem].runes)
		if fit > best.fit || longer {
			best = reading{problem: i, fit: fit}
		}
	}
	return best
}

// Named returns the problem whose id is all of name, or [None].
func (m *Matcher) Named(name string) int {
	runes := keyOf(name).runes
	return slices.IndexFunc(m.keys, func(id key) bool { return slices.Equal(id.runes, runes) })
}

// Mentions reports whether a problem's id stands anywhere in a name, as q1 does in q1_final.jff.
func (m *Matcher) Mentions(name string, problem int) bool {
	return keyOf(Stem(name)).contains(m.keys[problem])
}

// Mentioned returns the one problem that a name mentions, or [None]. An id
// that is part of a longer one, as 1 is of 1a, gives way to it.
func (m *Matcher) Mentioned(name string) int {
	var mentioned []int
	longest := None
	for i, id := range m.keys {
		if !m.Mentions(name, i) {
			continue
		}
		mentioned = append(mentioned, i)
		if longest == None || len(id.runes) > len(m.keys[longest].runes) {
			longest = i
		}
	}
	if slices.ContainsFunc(mentioned, func(i int) bool { return !m.keys[longest].contains(m.keys[i]) }) {
		return None
	}
	return longest
}

// Ignores reports whether the spec says that f, or a folder of the student's
// that holds it, is never an answer.
func (m *Matcher) Ignores(f File) bool {
	patterns := m.assignment.Ignore
	if len(patterns) == 0 {
		return false
	}
	for _, name := range originals(f) {
		parts := f.parts(name)
		for up := range min(max(f.Depth, 1), len(parts)) {
			if matchesAny(patterns, parts[:len(parts)-up]) {
				return true
			}
		}
	}
	return false
}

// An Owner is what the name of a loose file says about whose it is.
type Owner struct {
	Name    string // what stands before the problem's id; it may be empty
	Problem int    // or None
	Clean   bool   // there is a break between the two
}

// Owner splits the name of a loose file such as s01_q1.jff.
func (m *Matcher) Owner(name string) Owner {
	name = Stem(withoutCopySuffix(name))
	r := m.best(name)
	if r.fit == noFit {
		return Owner{Problem: None}
	}
	runes := []rune(norm.NFC.String(name))
	for left := len(m.keys[r.problem].runes); left > 0; runes = runes[:len(runes)-1] {
		if isKept(runes[len(runes)-1]) {
			left--
		}
	}
	before := strings.TrimRightFunc(string(runes), func(r rune) bool { return !isKept(r) })
	return Owner{Name: before, Problem: r.problem, Clean: r.fit >= cleanFit}
}

// IsSibling reports whether a file is named like a problem's id but for the
// number, as q10.jff is like q1.
func (m *Matcher) IsSibling(name string) bool {
	unnumbered := func(name string) key {
		return keyOf(strings.TrimRightFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }))
	}
	name = Stem(name)
	if name == strings.TrimRight(name, "0123456789") {
		return false
	}
	return slices.ContainsFunc(m.assignment.Problems, func(p *grader.Problem) bool {
		return unnumbered(name).fit(unnumbered(p.ID)) >= cleanFit
	})
}
