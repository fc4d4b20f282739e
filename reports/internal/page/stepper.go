package page

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

// maxStepped is the longest counterexample that a page can step through.
const maxStepped = 200

// A stepper is a counterexample that can be followed on its machine.
type stepper struct {
	Symbols []string
	Steps   string // as JSON
}

// A step is what a page lights up after some symbols of a word.
type step struct {
	States []int    `json:"states"`
	Edges  []string `json:"edges"`
	Says   string   `json:"says"`
}

// newStepper returns nil for no run, and for one that is too large to follow.
func newStepper(r *machine.Run) *stepper {
	if r == nil || len(r.Word) > maxStepped || len(r.Machine.States) > machine.ShownSize {
		return nil
	}
	var symbols []string
	for i := range r.Word {
		symbols = append(symbols, r.Symbol(i))
	}
	var steps []step
	for read, set := range r.Sets {
		steps = append(steps, step{
			States: append([]int{}, set...),
			Edges:  edgesTaken(r, read),
			Says:   visible(caption(r, read)),
		})
	}
	text, _ := json.Marshal(steps) // numbers and strings cannot fail
	return &stepper{Symbols: symbols, Steps: string(text)}
}

// caption says where the run is when it has read that many symbols.
func caption(r *machine.Run, read int) string {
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

// edgesTaken names the moves on the last symbol read, and the empty moves that follow them.
func edgesTaken(r *machine.Run, read int) []string {
	edges := []string{}
	for _, move := range r.Machine.Moves {
		var taken bool
		if len(move.Read) == 0 {
			taken = slices.Contains(r.Sets[read], move.From)
		} else if read > 0 {
			taken = move.Read[0] == r.Word[read-1] && slices.Contains(r.Sets[read-1], move.From)
		}
		if taken {
			edges = append(edges, fmt.Sprintf("%d-%d", move.From, move.To))
		}
	}
	return edges
}
