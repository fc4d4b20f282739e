package syntax

import "github.com/fsagrade/fsagrade/grader/automata"

// Machine returns the automaton of n by Thompson's construction. Its states have no names.
func (n *Node) Machine(alphabet *automata.Alphabet) *automata.Machine {
	b := builder{&automata.Machine{Alphabet: alphabet, States: []automata.State{{Start: true}, {Accept: true}}}}
	b.build(n, 0, 1)
	return b.Machine
}

type builder struct{ *automata.Machine }

func (b builder) newState() int {
	b.States = append(b.States, automata.State{})
	return len(b.States) - 1
}

func (b builder) emptyMove(from, to int) {
	b.Moves = append(b.Moves, automata.Move{From: from, To: to})
}

// build adds no move into from and none out of to, which is what lets the
// parts of a union share both.
func (b builder) build(n *Node, from, to int) {
	switch n.Op {
	case Symbol, Any, Class:
		for _, s := range n.Symbols {
			b.Moves = append(b.Moves, automata.Move{From: from, To: to, Read: b.Alphabet.Word(s)})
		}
	case EmptyWord:
		b.emptyMove(from, to)
	case Union, Group:
		for _, part := range n.Parts {
			b.build(part, from, to)
		}
	case Concat:
		last := len(n.Parts) - 1
		for _, part := range n.Parts[:last] {
			from = b.extend(part, from)
		}
		b.build(n.Parts[last], from, to)
	case Star:
		b.loop(n.Parts[0], from, to)
		b.emptyMove(from, to)
	case Plus:
		b.loop(n.Parts[0], from, to)
	case Optional:
		b.build(n.Parts[0], from, to)
		b.emptyMove(from, to)
	case Repeat:
		b.repeat(n, from, to)
	}
}

// extend builds n from a state to a new one, which it returns.
func (b builder) extend(n *Node, from int) int {
	next := b.newState()
	b.build(n, from, next)
	return next
}

// loop builds one or more of n.
func (b builder) loop(n *Node, from, to int) {
	in := b.newState()
	out := b.extend(n, in)
	b.emptyMove(from, in)
	b.emptyMove(out, in)
	b.emptyMove(out, to)
}

func (b builder) repeat(n *Node, from, to int) {
	for range n.Min {
		from = b.extend(n.Parts[0], from)
	}
	b.emptyMove(from, to)
	if n.Max == Unbounded {
		b.loop(n.Parts[0], from, to)
		return
	}
	for range n.Max - n.Min {
		from = b.extend(n.Parts[0], from)
		b.emptyMove(from, to)
	}
}
