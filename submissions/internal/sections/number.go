package sections

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file says which problem a heading names.

// A number is a problem's number and those of its parts: 1(b), q1b and 1.2 are all {1, 2}.
type number []int

var (
	runs   = lazy.Regexp(`\d+|\pL+`)
	romans = []string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii"}
)

func runsOf(label string) []string { return runs().FindAllString(strings.ToLower(label), -1) }

// ordinal returns the place that a letter or a Roman numeral stands for, or 0.
func ordinal(word string) int {
	if i := slices.Index(romans, word); i >= 0 {
		return i + 1
	}
	if len(word) == 1 && 'a' <= word[0] && word[0] <= 'h' {
		return int(word[0]-'a') + 1
	}
	return 0
}

func numberOf(label string) number { return numberIn(runsOf(label)) }

func numberIn(words []string) number {
	var n number
	for _, word := range words {
		if value, err := strconv.Atoi(word); err == nil {
			n = append(n, value)
		} else if len(n) > 0 && ordinal(word) > 0 {
			n = append(n, ordinal(word))
		}
	}
	return n
}

// homeworkPrefix is the start of an id such as hw2-q1, whose number is not the problem's.
var homeworkPrefix = lazy.Regexp(`(?i)^(?:hw|homework|ps|pset|lab|sheet|week|a)[-_]?\d+[-_.]?(\D*\d.*)$`)

func numberOfProblem(p *grader.Problem) number {
	if found := homeworkPrefix().FindStringSubmatch(p.ID); found != nil {
		return numberOf(found[1])
	}
	return numberOf(p.ID)
}

// withID returns the problem whose id is label, but for case and punctuation. 1.1 is not 11.
func (c *cutter) withID(label string) int {
	words := runsOf(label)
	if len(words) == 0 {
		return none
	}
	return slices.IndexFunc(c.ids, func(id []string) bool { return slices.Equal(id, words) })
}

// withNumber returns the only problem that has the number n.
func (c *cutter) withNumber(n number) int {
	found := none
	for problem, own := range c.numbers {
		if len(n) == 0 || !slices.Equal(own, n) {
			continue
		}
		if found != none {
			return none
		}
		found = problem
	}
	return found
}

// hasParts reports whether some problem is a part of n.
func (c *cutter) hasParts(n number) bool {
	return len(n) > 0 && slices.ContainsFunc(c.numbers, func(own number) bool {
		return len(own) > len(n) && slices.Equal(own[:len(n)], n)
	})
}

// name gives each heading its problem: by id, else by number, else by position.
// It reports whether the numbering is unclear.
func (c *cutter) name(headings []heading) (unclear bool) {
	if c.dropSheetNumber(headings) {
		c.name(headings)
		return true
	}
	anyNamed := false
	for i := range headings {
		h := &headings[i]
		if h.problem == none {
			h.problem = c.withNumber(h.number)
		}
		if h.problem == none && len(h.number) > 1 { // the spec may not tell 1(a) from 1(b)
			h.problem = c.withNumber(h.number[:len(h.number)-1])
		}
		anyNamed = anyNamed || h.problem != none || c.hasParts(h.number)
	}
	if anyNamed {
		return false
	}
	oneEach := len(headings) == len(c.problems)
	isPlain := oneEach || countsUpTo(headings, len(c.problems))
	for i := range headings {
		h := &headings[i]
		switch {
		case oneEach && !isPermutation(headings):
			h.problem = i
			unclear = true
		case len(h.number) == 1 && 1 <= h.number[0] && h.number[0] <= len(c.problems):
			h.problem = h.number[0] - 1
			unclear = unclear || !isPlain || len(c.numbers[h.problem]) > 0
		}
	}
	return unclear
}

var dottedNumber = lazy.Regexp(`\d\.\d`)

// dropSheetNumber reads the headings 2.1, 2.2 and 2.3 as 1, 2 and 3, if the spec
// has so many problems and none is numbered like that. It reports whether it did.
func (c *cutter) dropSheetNumber(headings []heading) bool {
	if len(headings) < 2 || len(headings) != len(c.problems) {
		return false
	}
	for i, h := range headings {
		countsUp := len(h.number) == 2 && h.number[0] == headings[0].number[0] && h.number[1] == i+1
		if !countsUp || !dottedNumber().MatchString(h.label) || h.problem != none || c.hasParts(h.number[:1]) {
			return false
		}
	}
	for i := range headings {
		headings[i].number = headings[i].number[1:]
	}
	return true
}

// isPermutation reports whether n headings have the numbers from 1 to n.
func isPermutation(headings []heading) bool {
	seen := map[int]bool{}
	for _, h := range headings {
		if len(h.number) == 1 && 1 <= h.number[0] && h.number[0] <= len(headings) {
			seen[h.number[0]] = true
		}
	}
	return len(seen) == len(headings)
}

// countsUpTo reports whether the headings rise from 1 to last. Whatever they
// skip, they then show as well as a full set that the numbers are positions.
func countsUpTo(headings []heading, last int) bool {
	previous := 0
	for _, h := range headings {
		if len(h.number) != 1 || h.number[0] <= previous {
			return false
		}
		previous = h.number[0]
	}
	return previous == last && headings[0].number[0] == 1
}
