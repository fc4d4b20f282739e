package regex

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	end          = -1 // what peek returns after the last character
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
)

// A parser reads an expression by recursive descent. After its first error it
// skips to the end of the text, so that every loop stops.
type parser struct {
	text     string
	at       int
	alphabet *automata.Alphabet
	syntax   Syntax
	anyOne   *node // Σ
	depth    int
	plus     int // the column of the first bare +, or 0
	err      error
}

// parse also returns the column of the first bare + that it met, or 0.
func parse(text string, alphabet *automata.Alphabet, syntax Syntax) (*node, int, error) {
	p := &parser{text: text, alphabet: alphabet, syntax: syntax}
	var symbols []*node
	for s := range automata.Symbol(alphabet.Len()) {
		symbols = append(symbols, literal(s))
	}
	p.anyOne = combine(opUnion, symbols...)
	tree := p.union(false)
	if r := p.peek(); r != end {
		p.fail("%c closes nothing; remove it or add its opening bracket", r)
	}
	return tree, p.plus, p.err
}

func (p *parser) column() int { return utf8.RuneCountInString(p.text[:p.at]) + 1 }

func (p *parser) fail(format string, args ...any) *node {
	if p.err == nil {
		p.err = fmt.Errorf("character %d: %s", p.column(), fmt.Sprintf(format, args...))
	}
	p.at = len(p.text)
	return literal()
}

// peek skips blanks and returns the next character.
func (p *parser) peek() rune {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], unicode.IsSpace))
	if p.at == len(p.text) {
		return end
	}
	r, _ := utf8.DecodeRuneInString(p.text[p.at:])
	if r == '+' && p.plus == 0 {
		p.plus = p.column()
	}
	return r
}

// take consumes the next character if it is one of chars.
func (p *parser) take(chars string) bool {
	r := p.peek()
	if r == end || !strings.ContainsRune(chars, r) {
		return false
	}
	p.at += utf8.RuneLen(r)
	return true
}

func (p *parser) checked(n *node) *node {
	switch {
	case n.depth > 3*maxDepth: // a starred bracket is three nodes deep
		return p.tooDeep()
	case n.size > maxSize:
		return p.tooLarge()
	}
	return n
}

func (p *parser) tooDeep() *node {
	return p.fail("the expression is nested more than %d deep; simplify it", maxDepth)
}

func (p *parser) tooLarge() *node {
	return p.fail("written out, the expression needs more than %d moves; shorten it or use smaller powers", maxSize)
}

func (p *parser) union(inBraces bool) *node {
	separators := "|∪∣"
	if p.syntax != PlusRepeat {
		separators += "+"
	}
	if inBraces {
		separators += ","
	}
	var parts []*node
	size := 0
	for len(parts) == 0 || p.take(separators) {
		part := p.concat(separators)
		parts = append(parts, part)
		size += part.size
		if size > maxSize {
			return p.tooLarge()
		}
	}
	return p.checked(combine(opUnion, parts...))
}

func (p *parser) concat(separators string) *node {
	var parts []*node
	size := 0
	for {
		part := p.suffixed()
		parts = append(parts, part)
		size += part.size
		if size > maxSize {
			return p.tooLarge()
		}
		if p.take("∘·⋅◦•") {
			continue
		}
		if r := p.peek(); r == end || r == ')' || r == '}' || strings.ContainsRune(separators, r) {
			return p.checked(combine(opConcat, parts...))
		}
	}
}

func (p *parser) suffixed() *node {
	for n := p.atom(); ; n = p.checked(n) {
		switch r := p.peek(); {
		case p.take("*∗⋆"):
			n = star(n)
		case p.take("⁺"), p.syntax == PlusRepeat && p.take("+"):
			n = combine(opPlus, n)
		case p.take("?"):
			n = combine(opUnion, n, literal())
		case p.take("^"):
			n = p.exponent(n)
		case r != end && strings.ContainsRune(superscripts, r):
			n = p.power(n, p.digits(superscripts))
		default:
			return n
		}
	}
}

func star(n *node) *node { return combine(opUnion, combine(opPlus, n), literal()) }

// exponent reads what follows a ^.
func (p *parser) exponent(n *node) *node {
	plus := p.plus // restored below, since the + of ^+ is not a bare one
	braced := p.take("{")
	switch {
	case p.take("*∗⋆"):
		n = star(n)
	case p.take("+"):
		n = combine(opPlus, n)
		p.plus = plus
	default:
		digits := p.digits("0123456789")
		last := len(digits) - 1
		if last < 0 {
			return p.fail("^ needs a number, * or + after it")
		}
		repeated := strings.HasPrefix(p.text[p.at:], "^") || strings.HasPrefix(p.text[p.at:], "*")
		if !braced && last > 0 && repeated && p.alphabet.Lookup(digits[last:]) != nil {
			return p.fail("it is unclear where the power ^%s ends; put it in braces, as in ^{%s}", digits, digits[:last])
		}
		n = p.power(n, digits)
	}
	if braced && !p.take("}") {
		return p.fail("the power is not closed; add }")
	}
	return n
}

// digits reads a run of the ten characters of set and returns it in ASCII.
func (p *parser) digits(set string) string {
	var ascii []byte
	chars := []rune(set)
	for _, r := range p.text[p.at:] {
		digit := slices.Index(chars, r)
		if digit < 0 {
			break
		}
		ascii = append(ascii, byte('0'+digit))
		p.at += utf8.RuneLen(r)
	}
	return string(ascii)
}

func (p *parser) power(n *node, digits string) *node {
	count, err := strconv.Atoi(digits)
	switch {
	case err != nil || count > maxSize/n.size:
		return p.tooLarge()
	case count == 0:
		return literal()
	}
	return combine(opConcat, slices.Repeat([]*node{n}, count)...)
}

func (p *parser) atom() *node {
	r := p.peek()
	switch {
	case r == end:
		return p.fail("the expression ends too early; add the missing part, or ε for the empty word")
	case p.take("("):
		return p.group(")")
	case p.take("{"):
		if p.take("}") {
			return combine(opUnion)
		}
		return p.group("}")
	case p.take(`\`):
		return p.symbol()
	case strings.ContainsRune(")}|∪*?+^⁺∘·", r):
		return p.fail(`%c needs an expression before it; write ε for the empty word, or \%c for the symbol`, r, r)
	}
	word := p.text[p.at:min(p.at+len("epsilon"), len(p.text))]
	for _, name := range []string{"epsilon", "lambda", "eps"} {
		if strings.HasPrefix(word, name) {
			if w, err := p.alphabet.Parse(name); err == nil && len(w) == 0 {
				p.at += len(name)
				return literal()
			}
		}
	}
	if _, size := p.alphabet.Prefix(p.text[p.at:]); size > 0 {
		return p.symbol()
	}
	switch {
	case automata.IsEpsilon(string(r)), r == '!' && p.syntax == JFLAP:
		p.at += utf8.RuneLen(r)
		return literal()
	case p.take("∅Øø⌀"):
		return combine(opUnion)
	case p.take("Σ∑"):
		return p.anyOne
	}
	return p.symbol()
}

func (p *parser) group(closer string) *node {
	p.depth++
	if p.depth > maxDepth {
		return p.tooDeep()
	}
	n := p.union(closer == "}")
	p.depth--
	if !p.take(closer) {
		return p.fail("a bracket is not closed; add %s", closer)
	}
	return n
}

func (p *parser) symbol() *node {
	s, size := p.alphabet.Prefix(p.text[p.at:])
	if size > 0 {
		p.at += size
		return literal(s)
	}
	if p.at == len(p.text) {
		return p.fail(`\ needs a symbol after it`)
	}
	r, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return p.fail("%q is not in the alphabet %s; write | for union, ε for the empty word and Σ for any symbol",
		r, p.alphabet)
}
