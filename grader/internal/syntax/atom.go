package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func (p *parser) leaf(op Op, start int, symbols []automata.Symbol) *Node {
	return p.finish(&Node{Op: op, Span: p.since(start), Symbols: symbols})
}

func (p *parser) atom() *Node {
	r := p.peek()
	start := p.at
	switch {
	case r == end:
		return p.fail("the expression ends too early; add the missing part, or ε for the empty word")
	case p.take("("):
		if strings.HasPrefix(p.rest(), "?:") {
			p.at += len("?:")
		}
		return p.group(start, ")")
	case p.take("{"):
		if p.take("}") {
			return p.leaf(EmptySet, start, nil)
		}
		return p.group(start, "}")
	case p.take(`\`):
		if symbols, found := p.namedClass(); found {
			return p.leaf(Class, start, symbols)
		}
		return p.symbol(start)
	case strings.ContainsRune(")}|∪*?+^⁺∘·", r):
		return p.fail(`%c needs an expression before it; write ε for the empty word, or \%c for the symbol`, r, r)
	case p.takeEmptyWordName():
		return p.leaf(EmptyWord, start, nil)
	case !p.sees(string(r)):
		return p.symbol(start)
	case automata.IsEpsilon(string(r)), r == 'Λ', r == '!' && p.mode.plus() == JFLAP:
		p.at += utf8.RuneLen(r)
		return p.leaf(EmptyWord, start, nil)
	case p.take("∅Øø⌀φϕΦ"):
		return p.leaf(EmptySet, start, nil)
	case p.take("Σ∑"), p.mode&JoiningDot == 0 && p.take("."):
		return p.leaf(Any, start, p.every)
	case p.take("["):
		return p.classOrGroup(start)
	}
	return p.symbol(start)
}

func (p *parser) takeEmptyWordName() bool {
	for _, name := range []string{"epsilon", "lambda", "eps"} {
		if !strings.HasPrefix(p.rest(), name) {
			continue
		}
		if w, err := p.alphabet.Parse(name); err == nil && len(w) == 0 {
			p.at += len(name)
			return true
		}
	}
	return false
}

func (p *parser) group(start int, closer string) *Node {
	if len(p.closers) == maxDepth {
		return p.tooDeep()
	}
	p.closers = append(p.closers, closer)
	inner := p.union()
	p.closers = p.closers[:len(p.closers)-1]
	if !p.take(closer) {
		return p.fail("a bracket is not closed; add %s", closer)
	}
	return p.finish(&Node{Op: Group, Span: p.since(start), Parts: []*Node{inner}})
}

// symbol reads a symbol that began at start, perhaps with a backslash.
func (p *parser) symbol(start int) *Node {
	if symbol, found := p.takeSymbol(start < p.at); found {
		return p.leaf(Symbol, start, symbol)
	}
	if p.at == len(p.text) {
		return p.fail(`\ needs a symbol after it`)
	}
	r, _ := utf8.DecodeRuneInString(p.rest())
	return p.fail("%q is not in the alphabet %s; write | for union, ε for the empty word and Σ for any symbol",
		r, p.alphabet)
}

// takeSymbol consumes a symbol. While the alphabet is still to be found, it only records one.
func (p *parser) takeSymbol(escaped bool) (symbol automata.Word, found bool) {
	if s, size := p.alphabet.Prefix(p.rest()); size > 0 {
		p.at += size
		return p.alphabet.Word(s), true
	}
	r, size := utf8.DecodeRuneInString(p.rest())
	if p.used == nil || size == 0 || !escaped && !isAlphanumeric(r) && r != '#' {
		return nil, false
	}
	p.used[p.rest()[:size]] = true
	p.at += size
	return nil, true
}

func isAlphanumeric(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsDigit(r)) && r != 'Σ' && !automata.IsEpsilon(string(r))
}
