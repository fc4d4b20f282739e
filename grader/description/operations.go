package description

import "github.com/fsagrade/fsagrade/grader/automata"

// This file has the operations on languages.

// operate applies the operation of c to the languages of its parts.
func (b builder) operate(c *condition, parts []*automata.NFA) (*automata.NFA, error) {
	n := parts[0]
	switch c.kind {
	case concat:
		for _, next := range parts[1:] {
			n = n.Concat(next)
		}
		return n, nil
	case star:
		return n.Star(), nil
	case reverse:
		return n.Reverse(), nil
	}
	var dfas []*automata.DFA
	for _, part := range parts {
		dfa, err := b.minimal(part)
		if err != nil {
			return nil, err
		}
		dfas = append(dfas, dfa)
	}
	switch c.kind {
	case prefixes:
		anything := automata.Tabulate(b.alphabet.Len(), 1,
			func(int, automata.Symbol) int { return 0 },
			func(int) bool { return true })
		return b.quotient(dfas[0], anything)
	case suffixes:
		return b.suffixes(dfas[0]), nil
	case quotient:
		return b.quotient(dfas[0], dfas[1])
	case shuffle:
		return b.shuffle(dfas[0], dfas[1])
	}
	return b.near(dfas[0], c.distance)
}

// suffixes starts anywhere: every state of a minimal DFA can be reached.
func (b builder) suffixes(minimal *automata.DFA) *automata.NFA {
	m := minimal.Machine(b.alphabet)
	for q := range m.States {
		m.States[q].Start = true
	}
	return m.NFA()
}

// quotient accepts in the states of x from which x accepts some word of y.
func (b builder) quotient(x, y *automata.DFA) (*automata.NFA, error) {
	if !b.affords(x.Len() * y.Len()) {
		return nil, errTooLarge
	}
	both := graph{symbols: b.alphabet.Len()}
	for q := range x.Len() * y.Len() {
		for s := range automata.Symbol(both.symbols) {
			both.next = append(both.next, x.Next(q/y.Len(), s)*y.Len()+y.Next(q%y.Len(), s))
		}
	}
	reaches := both.reaching(func(q int) bool { return x.Accepting(q/y.Len()) && y.Accepting(q%y.Len()) })
	return automata.Tabulate(both.symbols, x.Len(), x.Next, func(q int) bool { return reaches[q*y.Len()] }).NFA(), nil
}

// shuffle gives each symbol to one of x and y.
func (b builder) shuffle(x, y *automata.DFA) (*automata.NFA, error) {
	accepts := func(at pair) bool { return x.Accepting(at.first) && y.Accepting(at.second) }
	return b.guessing(accepts, func(at pair, s automata.Symbol) []pair {
		return []pair{
			{first: x.Next(at.first, s), second: at.second},
			{first: at.first, second: y.Next(at.second, s)},
		}
	})
}

// near pairs each state of x with the number of substitutions made so far.
func (b builder) near(x *automata.DFA, distance int) (*automata.NFA, error) {
	accepts := func(at pair) bool { return x.Accepting(at.first) }
	return b.guessing(accepts, func(at pair, s automata.Symbol) []pair {
		targets := []pair{{first: x.Next(at.first, s), second: at.second}}
		if at.second == distance {
			return targets
		}
		seen := map[int]bool{targets[0].first: true}
		for other := range automata.Symbol(b.alphabet.Len()) {
			if to := x.Next(at.first, other); !seen[to] {
				seen[to] = true
				targets = append(targets, pair{first: to, second: at.second + 1})
			}
		}
		return targets
	})
}

// guessing returns the NFA whose states are the pairs that step reaches from (0, 0).
func (b builder) guessing(accepts func(pair) bool, step func(pair, automata.Symbol) []pair) (*automata.NFA, error) {
	m := &automata.Machine{Alphabet: b.alphabet}
	pairs := []pair{{}}
	numbers := map[pair]int{{}: 0}
	for q := 0; q < len(pairs); q++ {
		if !b.affords(len(m.Moves) / b.alphabet.Len()) {
			return nil, errTooLarge
		}
		m.States = append(m.States, automata.State{Start: q == 0, Accept: accepts(pairs[q])})
		for s := range automata.Symbol(b.alphabet.Len()) {
			for _, target := range step(pairs[q], s) {
				if _, seen := numbers[target]; !seen {
					numbers[target] = len(pairs)
					pairs = append(pairs, target)
				}
				m.Moves = append(m.Moves, automata.Move{From: q, To: numbers[target], Read: b.alphabet.Word(s)})
			}
		}
	}
	return m.NFA(), nil
}
