package problems

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// This file finds the ids that a platform's renaming can confuse. Canvas adds
// -1, -2 and so on to a file that is uploaded again, before its extension or
// its first dot, and browsers add " (1)". File names are matched without their
// punctuation, so q1-1.fa may then answer q1 or q11.

// maxCopyNumber is more than any student uploads or downloads one file.
const maxCopyNumber = 99

// A renaming turns the name of one problem's file into that of another's.
type renaming struct {
	from, to int    // positions of the problems
	number   string // what is added
	name     string // the new name, without its extension
}

// An idFamily is a set of ids that differ only in their digits, and can be confused.
type idFamily struct {
	members []int // positions of the problems, in order
	example renaming
}

func confusingRenamings(ids []string, byKey map[string]int) []renaming {
	var found []renaming
	for from, id := range ids {
		places := []int{len(id)}
		if dot := strings.IndexByte(id, '.'); dot >= 0 {
			places = append(places, dot)
		}
		for _, place := range places {
			for n := 1; n <= maxCopyNumber; n++ {
				number := strconv.Itoa(n)
				name := id[:place] + "-" + number + id[place:]
				if to, ok := byKey[formats.IDKey(name)]; ok {
					found = append(found, renaming{from: from, to: to, number: number, name: name})
				}
			}
		}
	}
	return found
}

func confusableIDs(ids []string) []*idFamily {
	byKey := map[string]int{}
	for i, id := range ids {
		byKey[formats.IDKey(id)] = i
	}
	var families []*idFamily
	byLetters := map[string]*idFamily{}
	for _, r := range confusingRenamings(ids, byKey) {
		letters := strings.Join(strings.FieldsFunc(formats.IDKey(ids[r.from]), unicode.IsDigit), "")
		family := byLetters[letters]
		if family == nil {
			family = &idFamily{example: r}
			byLetters[letters] = family
			families = append(families, family)
		}
		family.members = append(family.members, r.from, r.to)
		// 1-2.fa fits the id 2 as well as 1 and 12.
		if third, ok := byKey[r.number]; ok && letters == "" {
			family.members = append(family.members, third)
		}
	}
	for _, family := range families {
		slices.Sort(family.members)
		family.members = slices.Compact(family.members)
	}
	return families
}

// idWarnings returns one warning for each family of confusable ids.
func (l *loader) idWarnings() []string {
	var ids []string
	var places []place
	for _, d := range l.drafts {
		if formats.IDKey(d.problem.ID) != "" { // otherwise it is a fault already
			ids = append(ids, d.problem.ID)
			places = append(places, d.at)
		}
	}
	var warnings []string
	for _, family := range confusableIDs(ids) {
		var quoted []string
		for _, member := range family.members {
			quoted = append(quoted, strconv.Quote(ids[member]))
		}
		r := family.example
		cause := fmt.Sprintf("Canvas and browsers add a number to a second file of one name, "+
			"so %s.jff can become %s.jff, which also fits %q", ids[r.from], r.name, ids[r.to])
		warnings = append(warnings, l.describe(places[r.from], idKey.name,
			"the ids %s can be confused: %s; write 01 for 1 and so on, or use letters or words in place of numbers",
			strings.Join(quoted, ", "), cause))
	}
	return warnings
}
