package grader

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A ShownMachine is a machine that comes with a problem.
type ShownMachine struct {
	Caption string
	Machine *automata.Machine
}

// Shown returns every machine that students are shown with p, in order.
func (p *Problem) Shown() []ShownMachine {
	machines := p.Operands
	if p.Given != nil {
		machines = []*automata.Machine{p.Given}
	}
	var shown []ShownMachine
	for i, m := range machines {
		shown = append(shown, ShownMachine{Caption: wording.GivenCaption(i, len(machines)), Machine: m})
	}
	return shown
}
