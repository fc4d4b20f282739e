package bench

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

type run struct {
	Symbols  []string `json:"symbols"`
	Steps    []step   `json:"steps"`
	Accepted bool     `json:"accepted"`
}

type step struct {
	States []int    `json:"states"`
	Edges  [][2]int `json:"edges"`
	Says   string   `json:"says"`
}

// Run follows a word, as the student typed it, through the answer of r, and returns the page's JSON.
func Run(r *grader.Result, typed string) ([]byte, error) {
	const nothingToRun = "there is no machine, expression or grammar to run a word through yet"
	alphabet := r.Problem.Alphabet
	if alphabet == nil {
		return nil, errors.New(nothingToRun)
	}
	word, err := alphabet.Parse(typed)
	if err != nil {
		return nil, fmt.Errorf("in that word, %w", err)
	}
	if r.Machine != nil {
		return json.Marshal(newRun(machine.NewRun(r.Machine, word), len(r.Machine.States)))
	}
	language := r.Language()
	if language == nil {
		return nil, errors.New(nothingToRun)
	}
	out := newRun(machine.NewRun(language.Machine(alphabet), word), 0)
	out.Steps = []step{} // the states are not the student's
	return json.Marshal(out)
}

// newRun lights only the first states, which are those that were drawn. The rest lie inside moves that read words.
func newRun(r *machine.Run, drawn int) *run {
	out := &run{Symbols: []string{}, Steps: []step{}, Accepted: r.Accepted}
	for i := range r.Word {
		out.Symbols = append(out.Symbols, r.Symbol(i))
	}
	if !r.CanBeFollowed() {
		return out
	}
	// An inner state has one move in and one move out, so it belongs to one edge.
	before := map[int]int{}
	after := map[int]int{}
	for _, move := range r.Machine.Moves {
		before[move.To] = move.From
		after[move.From] = move.To
	}
	drawnEnd := func(q int, next map[int]int) int {
		for q >= drawn && drawn > 0 {
			q = next[q]
		}
		return q
	}
	for read, set := range r.Sets {
		states := slices.DeleteFunc(append([]int{}, set...), func(q int) bool { return q >= drawn })
		edges := [][2]int{}
		for _, move := range r.MovesTaken(read) {
			edges = append(edges, [2]int{drawnEnd(move.From, before), drawnEnd(move.To, after)})
		}
		out.Steps = append(out.Steps, step{States: states, Edges: edges, Says: visible(r.Caption(read))})
	}
	return out
}

func visible(text string) string { return display.Visible(display.Clip(text, display.LineChars)) }
