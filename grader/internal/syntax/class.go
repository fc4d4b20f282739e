package syntax

import (
	"slices"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// maxRange is the most characters in a range. No alphabet has more.
const maxRange = 1024

// classOrGroup reads what follows a [. It is a class if it holds only symbols
// and ranges. Otherwise it is a bracket like any other, as in [(ab)*|b]*.
func (p *parser) classOrGroup(start int) *Node {
	inside := p.at
	negated := p.take("^")
	listed := make([]bool, len(p.every))
	for count := 0; count == 0 || !p.takeSign("]"); count++ {
		symbols, found := p.classMember()
		if !found && negated {
			return p.fail("a class lists only symbols and ranges, as in [^a-z0]; close it with ]")
		}
		if !found {
			p.at = inside
			return p.group(start, "]")
		}
		for _, s := range symbols {
			listed[s] = true
		}
		p.takeSign(",")
	}
	leftOut := func(s automata.Symbol) bool { return listed[s] == negated }
	return p.leaf(Class, start, slices.DeleteFunc(slices.Clone(p.every), leftOut))
}

func (p *parser) classMember() (symbols []automata.Symbol, found bool) {
	first := p.peek()
	if p.take(`\`) {
		if symbols, found := p.namedClass(); found {
			return symbols, true
		}
		return p.takeSymbol(true)
	}
	if !isAlphanumeric(first) {
		return p.takeSymbol(false)
	}
	after := p.rest()[utf8.RuneLen(first):]
	if after == "" || after[0] != '-' {
		return p.takeSymbol(false)
	}
	last, size := utf8.DecodeRuneInString(after[1:])
	if !isAlphanumeric(last) {
		return p.takeSymbol(false)
	}
	if last < first || last-first >= maxRange {
		p.fail("the range %c-%c runs backwards or is too wide; write it as in a-z", first, last)
		return nil, false
	}
	p.at += utf8.RuneLen(first) + len("-") + size
	return p.between(first, last), true
}

// namedClass reads the letter of \d or \w, unless that letter is a symbol.
func (p *parser) namedClass() (symbols []automata.Symbol, found bool) {
	if _, size := p.alphabet.Prefix(p.rest()); size > 0 || p.rest() == "" {
		return nil, false
	}
	switch p.rest()[0] {
	case 'd':
		symbols = p.between('0', '9')
	case 'w':
		symbols = slices.Concat(p.between('0', '9'), p.between('A', 'Z'), p.between('_', '_'), p.between('a', 'z'))
	default:
		return nil, false
	}
	if len(symbols) == 0 && p.used == nil {
		return nil, false
	}
	p.at++
	return symbols, true
}

// between returns the symbols of the alphabet that are in a range of characters.
func (p *parser) between(first, last rune) []automata.Symbol {
	var symbols []automata.Symbol
	for r := first; r <= last; r++ {
		symbols = append(symbols, p.alphabet.Lookup(string(r))...)
		if p.used != nil {
			p.used[string(r)] = true
		}
	}
	return symbols
}
