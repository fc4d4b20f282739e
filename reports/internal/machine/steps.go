package machine

import (
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file says what a page shows at each step of a run.

// maxStepped is the longest word that a page can step through.
const maxStepped = 200

// CanBeFollowed reports whether the word and the machine are small enough to step through.
func (r *Run) CanBeFollowed() bool {
	return len(r.Word) <= maxStepped && len(r.Machine.States) <= ShownSize
}

// Caption says where the run is when it has read that many symbols.
func (r *Run) Caption(read int) string {
	text := "At the start: " + r.Set(0)
	if read > 0 {
		text = fmt.Sprintf("After %s: %s", r.Machine.Alphabet.Show(r.Word[:read]), r.Set(read))
	}
	switch {
	case read < len(r.Word):
		return text
	case r.Accepted:
		return text + ". Accepted: " + r.Outcome() + "."
	}
	return text + ". Rejected: " + r.Outcome() + "."
}

// MovesTaken returns the moves on the last symbol read, and the empty moves that follow them.
func (r *Run) MovesTaken(read int) []automata.Move {
	var moves []automata.Move
	for _, move := range r.Machine.Moves {
		var taken bool
		if len(move.Read) == 0 {
			taken = slices.Contains(r.Sets[read], move.From)
		} else if read > 0 {
			taken = move.Read[0] == r.Word[read-1] && slices.Contains(r.Sets[read-1], move.From)
		}
		if taken {
			moves = append(moves, move)
		}
	}
	return moves
}
