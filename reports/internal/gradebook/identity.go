package gradebook

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A kind says who gave out an identity. The same text can stand for different
// people in two kinds, so only identities of one kind are ever compared.
type kind int

const (
	personalID        kind = iota // a username, e-mail address or student number
	canvasUser                    // Canvas's own number for a user
	blackboardUser                // a username, as Blackboard writes it
	moodleParticipant             // Moodle's number for a person in one assignment
	moodleGroup                   // the name of a group
	fullName
	nameInAnyOrder
)

// An identity is what a row and a student's work can have in common.
type identity struct {
	kind kind
	key  string
}

// identify brings text into the form in which its kind is compared.
func identify(k kind, text string) identity {
	var key string
	switch k {
	case moodleGroup:
		key = cleanAsMoodle(text)
	case canvasUser:
		key = strings.TrimSuffix(text, ".0") // as a data frame writes a column of numbers with a blank
	case fullName:
		key = strings.Join(words(text), " ")
	case nameInAnyOrder:
		key = strings.Join(slices.Sorted(slices.Values(words(text))), " ")
	default:
		key = fold(strings.TrimPrefix(text, "#"))
	}
	return identity{kind: k, key: key}
}

// fold hides case, and the way in which macOS stores accents.
func fold(text string) string { return strings.ToLower(norm.NFC.String(text)) }

// cleanAsMoodle returns a name as a download has it, folded.
func cleanAsMoodle(name string) string {
	cleaned := strings.Map(func(r rune) rune {
		switch {
		case r == '_':
			return ' '
		case strings.ContainsRune("&<>\"'`|:/\\", r):
			return -1
		}
		return r
	}, fold(name))
	return strings.Join(strings.Fields(cleaned), " ")
}

// words returns the words of a name, without what a file's name may have lost.
func words(name string) []string {
	return strings.FieldsFunc(cleanAsMoodle(name), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark)
	})
}

// A roster finds the rows that have an identity.
type roster map[identity][]int

// add takes rows in order.
func (r roster) add(id identity, row int) {
	rows := r[id]
	if id.key != "" && (len(rows) == 0 || rows[len(rows)-1] != row) {
		r[id] = append(rows, row)
	}
}

// find returns the rows that have any of texts as an identity of kind k.
func (r roster) find(k kind, texts ...string) []int {
	var rows []int
	for _, text := range texts {
		rows = append(rows, r[identify(k, text)]...)
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

func (b *Book) roster() roster {
	r := roster{}
	for row := range b.body {
		if b.describe(row) == "" {
			continue
		}
		for _, id := range b.ids {
			text := b.cell(row, id.column)
			if id.kind == moodleParticipant {
				_, text = splitIdentifier(text)
			}
			r.add(identify(id.kind, text), row)
		}
		r.add(identify(fullName, b.nameOf(row)), row)
		r.add(identify(nameInAnyOrder, b.nameOf(row)), row)
	}
	return r
}

func (b *Book) nameOf(row int) string {
	var parts []string
	for _, column := range b.names {
		parts = append(parts, b.cell(row, column))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// describe names the student of a row, or returns "" if it is no student's.
func (b *Book) describe(row int) string {
	for _, id := range b.ids {
		if text := strings.TrimPrefix(b.cell(row, id.column), "#"); text != "" {
			return strings.TrimSpace(text + " " + b.nameOf(row))
		}
	}
	return ""
}
