package page

import (
	"encoding/json"
	"fmt"

	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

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
	if r == nil || !r.CanBeFollowed() {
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
			Says:   visible(r.Caption(read)),
		})
	}
	text, _ := json.Marshal(steps) // numbers and strings cannot fail
	return &stepper{Symbols: symbols, Steps: string(text)}
}

// edgesTaken names the edges as a picture does.
func edgesTaken(r *machine.Run, read int) []string {
	edges := []string{}
	for _, move := range r.MovesTaken(read) {
		edges = append(edges, fmt.Sprintf("%d-%d", move.From, move.To))
	}
	return edges
}
