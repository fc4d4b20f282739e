package regex

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/eliminate"
)

// Of returns a short expression for the language of m, which means the same in every
// [Syntax]. It fails if it finds none of at most 5000 symbols.
func Of(m *automata.Machine) (string, error) {
	return eliminate.Expression(m.NFA(), m.Alphabet, []*automata.Machine{m})
}
