package machine

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

const (
	// shownSteps is how many steps the path of a long run keeps at each end.
	shownSteps = 8
	// shownStates is how many states of a set are named.
	shownStates = 12
)

// A Run is the sets of states that a machine passes through on a word.
type Run struct {
	Machine  *automata.Machine // expanded
	Word     automata.Word
	Sets     [][]int // before each symbol, and at the end
	Accepted bool
}

// NewRun runs w through m.
func NewRun(m *automata.Machine, w automata.Word) *Run {
	r := &Run{Machine: m.Expand(), Word: w}
	nfa := r.Machine.NFA()
	states := nfa.Start()
	for _, s := range w {
		r.Sets = append(r.Sets, states)
		states = nfa.Step(states, s)
	}
	r.Sets = append(r.Sets, states)
	r.Accepted = nfa.Accepting(states)
	return r
}

// Symbol shows the symbol at index i of the word.
func (r *Run) Symbol(i int) string { return r.Machine.Alphabet.Show(r.Word[i : i+1]) }

// Set shows the states that the machine is in after i symbols.
func (r *Run) Set(i int) string {
	set := r.Sets[i]
	if len(set) > shownStates {
		return strings.TrimSuffix(r.Machine.SetName(set[:shownStates]), "}") + ",…}"
	}
	// A state that is itself named by a set needs no second pair of braces.
	if len(set) == 1 && strings.HasPrefix(r.name(set[0]), "{") {
		return r.name(set[0])
	}
	return r.Machine.SetName(set)
}

func (r *Run) name(state int) string { return r.Machine.States[state].Name }

// Path shows the run on one line, without the middle of a long one.
func (r *Run) Path() string {
	var b strings.Builder
	b.WriteString(r.Set(0))
	for i := 0; i < len(r.Word); i++ {
		if i == shownSteps && len(r.Word) > 3*shownSteps {
			i = len(r.Word) - shownSteps
			b.WriteString(" … " + r.Set(i))
		}
		b.WriteString(" ─" + r.Symbol(i) + "→ " + r.Set(i+1))
	}
	return b.String()
}

// Outcome says why the run ends as it does.
func (r *Run) Outcome() string {
	for i := range r.Word {
		if len(r.Sets[i+1]) > 0 {
			continue
		}
		if len(r.Sets[i]) == 1 {
			return fmt.Sprintf("%s has no move on %s", r.name(r.Sets[i][0]), r.Symbol(i))
		}
		return fmt.Sprintf("no state in %s has a move on %s", r.Set(i), r.Symbol(i))
	}
	last := r.Sets[len(r.Word)]
	for _, q := range last {
		if r.Machine.States[q].Accept {
			return r.name(q) + " is accepting"
		}
	}
	if len(last) == 1 {
		return r.name(last[0]) + " is not accepting"
	}
	return "none of these states is accepting"
}

// Runs are words to run through a machine.
type Runs struct {
	Machine *automata.Machine
	Words   []automata.Word
}

// WriteText writes each word's verdict, and a line for each step.
func (v Runs) WriteText(w io.Writer, terminal display.Terminal) error {
	p := display.NewPrinter(w)
	for i, word := range v.Words {
		if i > 0 {
			p.Line("")
		}
		r := NewRun(v.Machine, word)
		shown := display.Plain(v.Machine.Alphabet.Show(word))
		outcome := display.Plain(r.Outcome())
		if r.Accepted {
			p.Line("%s %s is accepted: %s", terminal.Paint(display.Green, "✓"), shown, outcome)
		} else {
			p.Line("%s %s is rejected: %s", terminal.Paint(display.Red, "✗"), shown, outcome)
		}
		rows := [][]string{{"", "start", display.Plain(r.Machine.SetName(r.Sets[0]))}}
		for j := range word {
			arrow := "─" + display.Plain(r.Symbol(j)) + "→"
			rows = append(rows, []string{strconv.Itoa(j + 1), arrow, display.Plain(r.Machine.SetName(r.Sets[j+1]))})
		}
		p.Columns("  ", rows)
	}
	return p.Flush()
}

type jsonRun struct {
	Word     string     `json:"word"`
	Accepted bool       `json:"accepted"`
	States   [][]string `json:"states"`
}

// WriteJSON writes the runs for a program.
func (v Runs) WriteJSON(w io.Writer) error {
	var runs []jsonRun
	for _, word := range v.Words {
		r := NewRun(v.Machine, word)
		out := jsonRun{Word: v.Machine.Alphabet.Spell(word), Accepted: r.Accepted}
		for _, set := range r.Sets {
			names := []string{}
			for _, q := range set {
				names = append(names, r.name(q))
			}
			out.States = append(out.States, names)
		}
		runs = append(runs, out)
	}
	return display.WriteJSON(w, runs)
}
