package layout

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/work"
)

// This file decides which uploads are one student's.

// A person is what all of one student's uploads agree on.
type person struct {
	platform Name // Unknown for any plain layout
	id, name string
}

// personOf tells people apart by id alone in a plain layout, Gradescope and Blackboard.
// Elsewhere two people can share an id, so the name counts too: Moodle's groups and
// participants share numbers, and some Brightspace sites put a course's number first.
func personOf(u upload) person {
	switch {
	case u.layout.isPlain():
		return person{id: u.ID}
	case u.layout == Gradescope || u.layout == Blackboard:
		return person{platform: u.layout, id: u.ID}
	}
	return person{platform: u.layout, id: u.ID, name: strings.ToLower(u.Name)}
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
		doubts = append(doubts, doubt.PerhapsOnePerson{Students: students, Shared: shared})
	}
	return doubts
}

// distinctID returns an id for u that none of the other people with its id gets.
// A platform's student keeps the id if the others were all added by hand.
func distinctID(u upload, people []person) string {
	who := personOf(u)
	if who.platform == Unknown {
		return u.ID + " (added)"
	}
	rivals := slices.DeleteFunc(slices.Clone(people), func(p person) bool {
		return p == who || p.platform == Unknown
	})
	if len(rivals) == 0 {
		return u.ID
	}
	if slices.ContainsFunc(rivals, func(p person) bool { return p.name == who.name }) {
		return fmt.Sprintf("%s (%s %s)", u.ID, u.layout, who.name)
	}
	return fmt.Sprintf("%s (%s)", u.ID, cmp.Or(who.name, string(u.layout)))
}

// addNamesakes finds entries added by hand under the name of a platform's student.
func addNamesakes(alike map[string][]string, uploads []upload) {
	byName := map[string]string{}
	for _, u := range uploads {
		if !u.layout.isPlain() && u.Name != "" {
			byName[formats.IDKey(u.Name)] = u.ID
		}
	}
	for _, u := range uploads {
		if id, found := byName[formats.IDKey(u.ID)]; found && u.layout.isPlain() {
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

// studentOf joins one student's uploads, which have the latest attempt first.
func studentOf(uploads []upload) Student {
	latest := uploads[0]
	who := latest.Identity
	who.Layout = string(latest.layout)
	handed := work.HandIn{
		ID:         who.ID,
		Uploaded:   !latest.layout.isPlain() || latest.layout == Files,
		Repository: latest.layout == Repos,
	}
	for _, u := range uploads {
		if u.attempt != latest.attempt && u.attempt != "" {
			handed.Earlier = append(handed.Earlier, u.file)
			continue
		}
		handed.Roots = append(handed.Roots, u.file)
		who.Late = who.Late || u.Late
		who.Upload = cmp.Or(who.Upload, u.Upload)
	}
	return Student{Identity: who, HandIn: handed}
}
