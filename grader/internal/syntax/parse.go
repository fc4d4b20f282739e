package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// end is what peek returns after the last character.
const end = -1

// A parser reads an expression by recursive descent. After its first error it
// skips to the end of the text, so that every loop stops.
type parser struct {
	text     string
	at       int
	alphabet *automata.Alphabet
	mode     Mode
	every    []automata.Symbol
	closers  []string        // of the brackets that are open
	used     map[string]bool // the symbols met, if the alphabet is still to be found

	root *Node
	err  error

	// The first of each sign that has two meanings, or the zero span.
	firstPlus, firstBraces, firstDot Span
}

func newParser(text string, alphabet *automata.Alphabet, mode Mode) *parser {
	p := &parser{text: text, alphabet: alphabet, mode: mode}
	for s := range automata.Symbol(alphabet.Len()) {
		p.every = append(p.every, s)
	}
	return p
}

func (p *parser) run() *parser {
	p.root = p.union()
	if r := p.peek(); r != end {
		p.fail("%c closes nothing; remove it or add its opening bracket", r)
	}
	return p
}

func (p *parser) rest() string { return p.text[p.at:] }

func (p *parser) fail(format string, args ...any) *Node {
	if p.err == nil {
		column := utf8.RuneCountInString(p.text[:p.at]) + 1
		p.err = fmt.Errorf("character %d: %s", column, fmt.Sprintf(format, args...))
	}
	p.at = len(p.text)
	return &Node{Op: EmptyWord, size: 1}
}

func (p *parser) tooDeep() *Node {
	return p.fail("the expression is nested more than %d deep; simplify it", maxDepth)
}

func (p *parser) tooLarge() *Node {
	return p.fail("written out, the expression needs more than %d moves; shorten it or use smaller powers", maxSize)
}

// peek skips blanks and returns the next character.
func (p *parser) peek() rune {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.rest(), unicode.IsSpace))
	if p.at == len(p.text) {
		return end
	}
	r, _ := utf8.DecodeRuneInString(p.rest())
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

// sees reports whether sign comes next, and is not the start of a symbol.
func (p *parser) sees(sign string) bool {
	p.peek()
	if !strings.HasPrefix(p.rest(), sign) {
		return false
	}
	_, size := p.alphabet.Prefix(p.rest())
	return size == 0
}

// takeSign consumes the first of signs that p sees.
func (p *parser) takeSign(signs ...string) bool {
	for _, sign := range signs {
		if p.sees(sign) {
			p.at += len(sign)
			return true
		}
	}
	return false
}

// takePlus consumes a bare +.
func (p *parser) takePlus() bool {
	if !p.take("+") {
		return false
	}
	keepFirst(&p.firstPlus, Span{Start: p.at - 1, End: p.at})
	return true
}

func keepFirst(first *Span, found Span) {
	if *first == (Span{}) {
		*first = found
	}
}

// finish checks a node against the limits.
func (p *parser) finish(n *Node) *Node {
	n.measure()
	switch {
	case n.depth > 3*maxDepth: // a starred bracket is three nodes deep
		return p.tooDeep()
	case n.size > maxSize:
		return p.tooLarge()
	}
	return n
}

// since returns the span of what has been consumed since start.
func (p *parser) since(start int) Span { return Span{Start: start, End: p.at} }

// list reads parts for as long as more says that another follows.
func (p *parser) list(op Op, part func() *Node, more func() bool) *Node {
	var parts []*Node
	size := 0
	for len(parts) == 0 || more() {
		n := part()
		parts = append(parts, n)
		size += n.size
		if size > maxSize {
			return p.tooLarge()
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	span := Span{Start: parts[0].Start, End: parts[len(parts)-1].End}
	return p.finish(&Node{Op: op, Span: span, Parts: parts})
}

func (p *parser) union() *Node { return p.list(Union, p.alternative, p.takeUnionSign) }

// closer returns the bracket that would close the innermost group, or "".
func (p *parser) closer() string {
	if len(p.closers) == 0 {
		return ""
	}
	return p.closers[len(p.closers)-1]
}

func (p *parser) takeUnionSign() bool {
	return p.take("|∪∣") ||
		p.mode.plus() != PlusRepeat && p.takePlus() ||
		p.closer() == "}" && p.take(",") ||
		p.closer() != "" && p.takeSign(",") ||
		p.takeSign("U", "⋃", "∨") ||
		p.used == nil && p.takeSign("u") ||
		p.takeOr()
}

// takeOr consumes the word "or". Without an alphabet, only a blank tells it from two symbols.
func (p *parser) takeOr() bool {
	if p.used != nil && !strings.HasSuffix(p.text[:p.at], " ") {
		return false
	}
	return p.takeSign("or", "OR", "Or")
}

// alternative reads one side of a union. Anchors change nothing, since the whole word must match.
func (p *parser) alternative() *Node {
	start := p.at
	if p.atEmptyAlternative() {
		return p.finish(&Node{Op: EmptyWord, Span: Span{Start: start, End: start}})
	}
	if p.closer() != "" {
		return p.concat()
	}
	if p.takeSign("^") && p.takeAnchor() {
		return p.finish(&Node{Op: EmptyWord, Span: p.since(start)})
	}
	n := p.concat()
	p.takeAnchor()
	return n
}

// takeAnchor consumes a $ that ends an alternative outside all brackets.
func (p *parser) takeAnchor() bool {
	if p.closer() != "" || !p.sees("$") {
		return false
	}
	after := strings.TrimLeftFunc(p.rest()[1:], unicode.IsSpace)
	return (after == "" || after[0] == '|') && p.take("$")
}

// atEmptyAlternative recognises (), (|a) and (a|). Beside a + nothing may be
// left out, since (a+) is one or more, and a||b is more likely a plain union.
func (p *parser) atEmptyAlternative() bool {
	before := p.text[:p.at]
	next := p.peek()
	opened := strings.HasSuffix(before, "(") || strings.HasSuffix(before, "(?:")
	return p.closer() == ")" && (opened && next == '|' || next == ')' && (opened || strings.HasSuffix(before, "|")))
}

func (p *parser) concat() *Node { return p.list(Concat, p.suffixed, p.continuesConcat) }

func (p *parser) continuesConcat() bool {
	if p.take("∘·⋅◦•") {
		return true
	}
	if p.sees(".") {
		keepFirst(&p.firstDot, Span{Start: p.at, End: p.at + 1})
		if p.mode&JoiningDot != 0 {
			p.take(".")
		}
		return true
	}
	if r := p.peek(); r == end || r == ')' || r == '}' || p.sees("]") {
		return false
	}
	here := p.at
	ends := p.takeUnionSign() || p.takeAnchor()
	p.at = here
	return !ends
}
