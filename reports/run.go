package reports

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A run is the sets of states that a machine passes through on a word.
type run struct {
	machine  *automata.Machine // expanded
	word     automata.Word
	sets     [][]int // before each symbol, and at the end
	accepted bool
}

func newRun(m *automata.Machine, w automata.Word) *run {
	r := &run{machine: m.Expand(), word: w}
	nfa := r.machine.NFA()
	states := nfa.Start()
	for _, s := range w {
		r.sets = append(r.sets, states)
		states = nfa.Step(states, s)
	}
	r.sets, r.accepted = append(r.sets, states), nfa.Accepting(states)
	return r
}

func (r *run) symbol(i int) string { return r.machine.Alphabet.Show(r.word[i : i+1]) }

func (r *run) set(i int) string {
	if len(r.sets[i]) > shownStates {
		return strings.TrimSuffix(r.machine.SetName(r.sets[i][:shownStates]), "}") + ",…}"
	}
	// A state that is itself named by a set needs no second pair of braces.
	if len(r.sets[i]) == 1 {
		if name := r.machine.States[r.sets[i][0]].Name; strings.HasPrefix(name, "{") {
			return name
		}
	}
	return r.machine.SetName(r.sets[i])
}

func (r *run) path() string {
	var b strings.Builder
	b.WriteString(r.set(0))
	for i := 0; i < len(r.word); i++ {
		if i == shownSteps && len(r.word) > 3*shownSteps {
			i = len(r.word) - shownSteps
			b.WriteString(" … " + r.set(i))
		}
		b.WriteString(" ─" + r.symbol(i) + "→ " + r.set(i+1))
	}
	return b.String()
}

// outcome says why the run ends as it does.
func (r *run) outcome() string {
	for i := range r.word {
		if before := r.sets[i]; len(r.sets[i+1]) > 0 {
			continue
		} else if len(before) == 1 {
			return fmt.Sprintf("%s has no move on %s", r.machine.States[before[0]].Name, r.symbol(i))
		}
		return fmt.Sprintf("no state in %s has a move on %s", r.set(i), r.symbol(i))
	}
	last := r.sets[len(r.word)]
	for _, q := range last {
		if r.machine.States[q].Accept {
			return r.machine.States[q].Name + " is accepting"
		}
	}
	if len(last) == 1 {
		return r.machine.States[last[0]].Name + " is not accepting"
	}
	return "none of these states is accepting"
}

// Runs are words to run through a machine.
type Runs struct {
	Machine *automata.Machine
	Words   []automata.Word
}

// RunFormats returns the ways to write Runs. The first is the default.
func RunFormats() []Format[Runs] {
	return []Format[Runs]{{"text", writeRuns}, {"json", writeRunsJSON}}
}

func writeRuns(w io.Writer, v Runs, opts Options) error {
	p := newPrinter(w)
	for i, word := range v.Words {
		r := newRun(v.Machine, word)
		verdict := opts.paint(red, "✗") + " %s is rejected: %s"
		if r.accepted {
			verdict = opts.paint(green, "✓") + " %s is accepted: %s"
		}
		if i > 0 {
			p.line("")
		}
		p.line(verdict, Plain(v.Machine.Alphabet.Show(word)), Plain(r.outcome()))
		rows := [][]string{{"", "start", Plain(r.machine.SetName(r.sets[0]))}}
		for j := range word {
			rows = append(rows, []string{strconv.Itoa(j + 1), "─" + Plain(r.symbol(j)) + "→", Plain(r.machine.SetName(r.sets[j+1]))})
		}
		printColumns(p, "  ", rows)
	}
	return p.Flush()
}

func writeRunsJSON(w io.Writer, v Runs, _ Options) error {
	type jsonRun struct {
		Word     string     `json:"word"`
		Accepted bool       `json:"accepted"`
		States   [][]string `json:"states"`
	}
	var runs []jsonRun
	for _, word := range v.Words {
		r := newRun(v.Machine, word)
		out := jsonRun{Word: v.Machine.Alphabet.Spell(word), Accepted: r.accepted}
		for _, set := range r.sets {
			names := []string{}
			for _, q := range set {
				names = append(names, r.machine.States[q].Name)
			}
			out.States = append(out.States, names)
		}
		runs = append(runs, out)
	}
	return encodeJSON(w, runs)
}
