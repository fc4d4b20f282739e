// Package wording turns what grading finds into sentences.
//
// Each finding is a value of its own type that holds only facts. It can be said
// to the student, or about the student to an instructor. No other package words
// a grade, and none looks inside a sentence.
package wording

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Finding is one fact about an answer.
type Finding interface {
	// Say returns the fact as one or more whole sentences.
	Say(v Voice) string
}

// A Voice says who is being spoken to.
type Voice int

// The voices.
const (
	ToStudent Voice = iota
	AboutStudent
)

func (v Voice) pick(toStudent, aboutStudent string) string {
	if v == AboutStudent {
		return aboutStudent
	}
	return toStudent
}

// opening names the student's answer at the start of a sentence.
func (v Voice) opening(noun string) string { return v.pick("Your ", "The ") + noun }

// the names the student's answer inside a sentence.
func (v Voice) the(noun string) string { return v.pick("your ", "the ") + noun }

// Quoted is a sentence that comes from elsewhere: an instructor's message, or a
// reader's note.
type Quoted string

func (q Quoted) Say(Voice) string { return string(q) }

// listed is how many items a sentence names before it only counts.
const listed = 6

// A Some holds the first few of many items, and counts them all.
type Some[T any] struct {
	First []T
	Count int
}

// Add counts an item, and keeps it if a sentence would name it.
func (s *Some[T]) Add(item T) {
	s.Count++
	if s.Count <= listed {
		s.First = append(s.First, item)
	}
}

// enumerate writes "a, b and c", or "a, b and 9 more".
func enumerate[T any](s Some[T], say func(T) string) string {
	items := make([]string, len(s.First))
	for i, item := range s.First {
		items[i] = say(item)
	}
	if s.Count > len(items) {
		items = append(items, fmt.Sprintf("%d more", s.Count-len(items)))
	}
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

func names(s Some[string]) string { return enumerate(s, func(name string) string { return name }) }

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// nameWord shows a word in the middle of a sentence.
func nameWord(alphabet *automata.Alphabet, w automata.Word) string {
	if len(w) == 0 {
		return "ε (the empty word)"
	}
	return alphabet.Abridge(w)
}

func showWords(alphabet *automata.Alphabet, words []automata.Word, separator string) string {
	shown := make([]string, len(words))
	for i, w := range words {
		shown[i] = alphabet.Abridge(w)
	}
	return strings.Join(shown, separator)
}
