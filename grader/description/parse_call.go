package description

import (
	"errors"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// This file parses the calls of functions, and the languages that are their arguments.

var kindsByName = map[string]kind{
	"starts":   starts,
	"ends":     ends,
	"contains": contains,
	"concat":   concat,
	"star":     star,
	"reverse":  reverse,
	"prefixes": prefixes,
	"suffixes": suffixes,
	"quotient": quotient,
	"shuffle":  shuffle,
	"near":     near,
}

func (p *parser) call() (o operand) {
	name := strings.ToLower(p.token)
	_, known := kindsByName[name]
	if !known && !slices.Contains([]string{"count", "value", "at", "matches", "machine"}, name) {
		p.fail("%s is not known; use starts, ends, contains, count, length, at, value, "+
			"matches, machine, given, concat, star, reverse, prefixes, suffixes, quotient, shuffle or near", p.token)
		return o
	}
	p.advance()
	p.expect("(")
	defer p.expect(")")
	switch name {
	case "starts", "ends", "contains":
		o.condition = &condition{kind: kindsByName[name], word: p.word(p.quoted())}
	case "count":
		o.quantity = p.count()
	case "value":
		o.quantity = p.value()
	case "at":
		o.position = p.number()
		if o.position == 0 {
			p.fail("positions count from 1: at(1) is the first symbol, and at(-1) the last")
		}
	case "matches", "machine":
		o.condition = &condition{kind: given, nfa: p.automaton(name, p.quoted())}
	default:
		o.condition = p.operation(kindsByName[name])
	}
	return o
}

// operation reads the arguments of an operation on languages.
func (p *parser) operation(k kind) *condition {
	c := joining(k, p.language())
	switch k {
	case concat:
		for p.accept(",") {
			c.parts = append(c.parts, p.language())
		}
	case quotient, shuffle:
		p.expect(",")
		c.parts = append(c.parts, p.language())
	case near:
		p.expect(",")
		c.distance = p.number()
		if c.distance < 0 {
			p.fail("near needs a number of substitutions from 0")
		}
	}
	return c
}

// language reads an argument of an operation. A word in quotes
// stands for the language of just that word.
func (p *parser) language() *condition {
	o := p.iff()
	if o.text != nil {
		return &condition{kind: is, word: p.word(*o.text)}
	}
	return p.condition(o)
}

func (p *parser) automaton(function, argument string) (n *automata.NFA) {
	var err error
	switch {
	case p.err != nil:
	case function == "matches":
		n, err = p.expression(argument)
	case p.Machine == nil:
		err = errors.New("no file can be read here")
	default:
		n, err = p.Machine(argument)
	}
	if err != nil {
		p.fail("in %s(...), %v", function, err)
	}
	return n
}

func (p *parser) expression(text string) (*automata.NFA, error) {
	m, ambiguities, err := regex.Read(text, p.Alphabet, p.Plus)
	if err != nil {
		return nil, err
	}
	if p.Ambiguous != nil {
		for _, found := range ambiguities {
			p.Ambiguous(found)
		}
	}
	return m.NFA(), nil
}
