package submissions

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// This file decides which uploads are one student's.

// A person is what all of one student's uploads agree on.
type person struct {
	platform string // "" for any plain layout
	id, name string
}

// personOf takes the name along with the id, unless an e-mail address or a
// receipt vouches for the id. Moodle's groups and participants share numbers,
// and some Brightspace sites put a course's number first.
func personOf(u upload) person {
	switch {
	case isPlain(u.Layout):
		return person{id: u.ID}
	case u.Layout == "gradescope" || u.Layout == "blackboard":
		return person{platform: u.Layout, id: u.ID}
	}
	return person{platform: u.Layout, id: u.ID, name: strings.ToLower(u.Name)}
}

// separatePeople gives the uploads of different people different ids, and
// returns a doubt wherever they might be one person after all.
func separatePeople(uploads []upload) []grader.Doubt {
	sharing := map[string][]person{}
	for _, u := range uploads {
		if who := personOf(u); !slices.Contains(sharing[u.ID], who) {
			sharing[u.ID] = append(sharing[u.ID], who)
		}
	}
	alike := map[string][]string{} // students, by the id or name that they share
	for i, u := range uploads {
		if people := sharing[u.ID]; len(people) > 1 {
			uploads[i].ID = distinctID(u, people)
			alike[u.ID] = append(alike[u.ID], uploads[i].ID)
		}
	}
	addNamesakes(alike, uploads)
	var doubts []grader.Doubt
	for _, shared := range slices.Sorted(maps.Keys(alike)) {
		students := slices.Compact(slices.Sorted(slices.Values(alike[shared])))
		doubts = append(doubts, perhapsOnePerson{students: students, shared: shared})
	}
	return doubts
}

// distinctID lets a platform's student keep an id that only an entry added by hand shares.
func distinctID(u upload, people []person) string {
	who := personOf(u)
	if who.platform == "" {
		return u.ID + " (added)"
	}
	rivals := slices.DeleteFunc(slices.Clone(people), func(p person) bool { return p == who || p.platform == "" })
	if len(rivals) == 0 {
		return u.ID
	}
	if slices.ContainsFunc(rivals, func(p person) bool { return p.name == who.name }) {
		return fmt.Sprintf("%s (%s %s)", u.ID, u.Layout, who.name)
	}
	return fmt.Sprintf("%s (%s)", u.ID, cmp.Or(who.name, u.Layout))
}

// addNamesakes finds entries added by hand under the name of a platform's student.
func addNamesakes(alike map[string][]string, uploads []upload) {
	byName := map[string]string{}
	for _, u := range uploads {
		if !isPlain(u.Layout) && u.Name != "" {
			byName[formats.IDKey(u.Name)] = u.ID
		}
	}
	for _, u := range uploads {
		if id, found := byName[formats.IDKey(u.ID)]; found && isPlain(u.Layout) {
			alike[u.ID] = append(alike[u.ID], id, u.ID)
		}
	}
}

// byStudent groups uploads in order of id, each student's latest attempt first.
func byStudent(uploads []upload) [][]upload {
	slices.SortStableFunc(uploads, func(a, b upload) int {
		return cmp.Or(strings.Compare(a.ID, b.ID), strings.Compare(b.attempt, a.attempt))
	})
	var students [][]upload
	for i, u := range uploads {
		if i == 0 || u.ID != uploads[i-1].ID {
			students = append(students, nil)
		}
		students[len(students)-1] = append(students[len(students)-1], u)
	}
	return students
}
