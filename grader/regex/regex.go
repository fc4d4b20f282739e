// Package regex reads regular expressions as textbooks write them and turns
// them into automata, in time linear in the expression with its powers
// written out.
//
// The syntax is | or ∪ for union; ∘, · or nothing for concatenation; the
// suffixes *, ^*, ^+, ⁺, ? and ^3; parentheses; set braces, as in {a,b};
// Σ for any symbol; ε or λ; and ∅. A backslash makes the next character a
// symbol, and blanks mean nothing. [Syntax] says what a bare + means.
package regex

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Syntax settles what a bare + means.
type Syntax int

const (
	// Either reads + in the one way that parses, and fails if both do.
	Either Syntax = iota
	// PlusUnion reads 0+1 as 0 or 1.
	PlusUnion
	// PlusRepeat reads 0+ as one or more 0s.
	PlusRepeat
	// JFLAP is PlusUnion with ! for the empty word.
	JFLAP
)

const (
	// maxDepth bounds the nesting of brackets and suffixes, and so the stack.
	maxDepth = 200
	// maxSize bounds the moves of the automaton, since powers multiply.
	maxSize = 500_000
)

// Compile returns an automaton for the expression text.
func Compile(text string, alphabet *automata.Alphabet, syntax Syntax) (*automata.NFA, error) {
	tree, err := parseAs(text, alphabet, syntax)
	if err != nil {
		return nil, err
	}
	m := &automata.Machine{Alphabet: alphabet, States: []automata.State{{Start: true}, {Accept: true}}}
	tree.build(m, 0, 1)
	return m.NFA(), nil
}

func parseAs(text string, alphabet *automata.Alphabet, syntax Syntax) (*node, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the expression is empty; write ε for the empty word or ∅ for the empty language")
	}
	if syntax != Either {
		tree, _, err := parse(text, alphabet, syntax)
		return tree, err
	}
	repeat, plus, repeatErr := parse(text, alphabet, PlusRepeat)
	if plus == 0 {
		return repeat, repeatErr
	}
	union, _, unionErr := parse(text, alphabet, PlusUnion)
	switch {
	case repeatErr != nil && unionErr != nil:
		return nil, repeatErr
	case repeatErr != nil:
		return union, nil
	case unionErr != nil:
		return repeat, nil
	}
	return nil, fmt.Errorf(`character %d: + could mean union or one or more; write | for union and ^+ for one or more, `+
		`or set plus = "union" or plus = "repeat" in the assignment`, plus)
}

type op int

const (
	opWord   op = iota // word, which may be empty
	opUnion            // of parts; with none, the empty language
	opConcat           // of one or more parts
	opPlus             // one or more of parts[0]
)

// A node is an expression. Powers share their operand, so size counts the
// moves that build makes and not the nodes.
type node struct {
	op          op
	word        automata.Word
	parts       []*node
	size, depth int
}

func literal(w ...automata.Symbol) *node { return &node{op: opWord, word: w, size: 1} }

func combine(op op, parts ...*node) *node {
	if len(parts) == 1 && op != opPlus {
		return parts[0]
	}
	n := &node{op: op, parts: parts, size: 3}
	for _, part := range parts {
		n.size = min(n.size+part.size, maxSize+1)
		n.depth = max(n.depth, part.depth+1)
	}
	return n
}

// build is Thompson's construction. It adds no move into from and none out of
// to, which is what lets the parts of a union share both.
func (n *node) build(m *automata.Machine, from, to int) {
	fresh := func() int {
		m.States = append(m.States, automata.State{})
		return len(m.States) - 1
	}
	switch n.op {
	case opWord:
		m.Moves = append(m.Moves, automata.Move{From: from, To: to, Read: n.word})
	case opUnion:
		for _, part := range n.parts {
			part.build(m, from, to)
		}
	case opConcat:
		last := len(n.parts) - 1
		for _, part := range n.parts[:last] {
			next := fresh()
			part.build(m, from, next)
			from = next
		}
		n.parts[last].build(m, from, to)
	case opPlus:
		in, out := fresh(), fresh()
		n.parts[0].build(m, in, out)
		m.Moves = append(
			m.Moves,
			automata.Move{From: from, To: in},
			automata.Move{From: out, To: in},
			automata.Move{From: out, To: to},
		)
	}
}
