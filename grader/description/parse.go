package description

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// maxDepth bounds the nesting of a description, and so the stack.
	maxDepth = 200
	// maxNumber bounds a number, each unit of which costs a state.
	maxNumber = 100_000
	// maxTerms bounds a sum, so that it cannot overflow.
	maxTerms = 1000
)

var tokenPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*([A-Za-z_]+|\d+|"[^"]*"|'[^']*'|[=!<>]=|&&|\|\||\S)`)
})

var relations = map[string]relation{
	"==": equal, "=": equal, "!=": less | greater, "≠": less | greater,
	"<": less, "<=": less | equal, "≤": less | equal, ">": greater, ">=": greater | equal, "≥": greater | equal,
}

// An operand is anything that can stand beside a relation. One field is set.
type operand struct {
	condition *condition
	quantity  *quantity
	text      *string
	position  int // of at(...)
}

// A parser reads by recursive descent. After its first error it sees only the end.
type parser struct {
	Options
	text, token string // token is "" at the end
	at, next    int    // where token starts and ends
	depth       int
	err         error
}

func parse(text string, opts Options) (*condition, error) {
	p := &parser{Options: opts, text: text}
	p.advance()
	root := p.condition(p.iff())
	if p.token != "" {
		p.fail("%s is out of place; join conditions with and or or", p.token)
	}
	return root, p.err
}

func (p *parser) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf("character %d: %s", p.character(p.at), fmt.Sprintf(format, args...))
	}
	p.token = ""
	p.next = len(p.text)
}

// character returns the place of a byte as people count it.
func (p *parser) character(at int) int { return utf8.RuneCountInString(p.text[:at]) + 1 }

func (p *parser) advance() string {
	was := p.token
	p.token = ""
	p.at = p.next
	if match := tokenPattern().FindStringSubmatchIndex(p.text[p.next:]); match != nil {
		p.at, p.next = p.next+match[2], p.next+match[3]
		p.token = p.text[p.at:p.next]
	}
	return was
}

func (p *parser) accept(tokens ...string) bool {
	for _, token := range tokens {
		if strings.EqualFold(p.token, token) {
			p.advance()
			return true
		}
	}
	return false
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail("%s is missing here; add it", token)
	}
}

// condition returns the condition in o, and fails if o is any other operand.
func (p *parser) condition(o operand) *condition {
	if o.condition == nil {
		p.fail(`what stands before this is not a condition; ` +
			`compare it, as in length == 2 or at(1) == "0", or write contains("0")`)
		return &condition{}
	}
	return o.condition
}

func (p *parser) iff() operand     { return p.paired(iff, p.implies, "iff") }
func (p *parser) implies() operand { return p.paired(implies, p.or, "implies") }

// paired reads a connective that is not chained, because people read chains of it in different ways.
func (p *parser) paired(k kind, part func() operand, word string) operand {
	first := part()
	if !p.accept(word) {
		return first
	}
	c := joining(k, p.condition(first), p.condition(part()))
	if strings.EqualFold(p.token, word) {
		p.fail("a second %s can be read in two ways; add brackets", word)
	}
	return operand{condition: c}
}

// or reads conditions joined by or, or by xor. Books disagree on which binds tighter.
func (p *parser) or() operand {
	o := p.and()
	if strings.EqualFold(p.token, "xor") {
		for p.accept("xor") {
			o = operand{condition: joining(xor, p.condition(o), p.condition(p.and()))}
		}
	} else {
		o = p.joined(or, o, p.and, "or", "||")
	}
	if slices.Contains([]string{"or", "||", "xor"}, strings.ToLower(p.token)) {
		p.fail("or beside xor can be read in two ways; add brackets")
	}
	return o
}

func (p *parser) and() operand { return p.joined(and, p.not(), p.not, "and", "&&") }

func (p *parser) joined(k kind, first operand, part func() operand, words ...string) operand {
	var parts []*condition
	for p.accept(words...) {
		if parts == nil {
			parts = append(parts, p.condition(first))
		}
		parts = append(parts, p.condition(part()))
	}
	if parts == nil {
		return first
	}
	return operand{condition: &condition{kind: k, parts: parts}}
}

func (p *parser) not() operand {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > maxDepth {
		p.fail("the description is nested more than %d deep; simplify it", maxDepth)
		return operand{}
	}
	if p.accept("not", "!") {
		return operand{condition: negation(p.condition(p.not()))}
	}
	start := p.at
	left := p.sum()
	var chain []*condition // 1 <= length <= 3 has two links
	for relations[p.token] != 0 {
		r := relations[p.advance()]
		right := p.sum()
		chain = append(chain, p.comparison(left, r, right, start))
		left = right
	}
	switch len(chain) {
	case 0:
		return left
	case 1:
		return operand{condition: chain[0]}
	}
	return operand{condition: &condition{kind: and, parts: chain}}
}

func joining(k kind, parts ...*condition) *condition { return &condition{kind: k, parts: parts} }

func negation(c *condition) *condition { return joining(not, c) }

func (p *parser) comparison(a operand, r relation, b operand, start int) *condition {
	if a.text != nil || a.quantity != nil && a.quantity.measure == constant {
		a, b = b, a
		r = r.mirrored()
	}
	c := &condition{}
	switch {
	case a.quantity != nil && b.quantity != nil:
		return &condition{kind: compare, left: *a.quantity, relation: r, right: *b.quantity, character: p.character(start)}
	case a.position == 0 || r != equal && r != equal.negated() || b.position == 0 && b.text == nil:
		p.fail(`these cannot be compared; compare numbers with numbers, and at(...) with a symbol in quotes by == or !=`)
	case b.position != 0:
		c = &condition{kind: sameAt, position: a.position, other: b.position}
	default:
		c = &condition{kind: symbolAt, position: a.position, word: p.word(*b.text)}
		if len(c.word) != 1 {
			p.fail("at(...) is one symbol, and %q is not; use starts, ends or contains for a word", *b.text)
		}
	}
	if r != equal {
		return negation(c)
	}
	return c
}

func (p *parser) number() int {
	sign := 1
	if p.accept("-") {
		sign = -1
	}
	n, err := strconv.Atoi(p.token)
	if err != nil || n > maxNumber {
		p.fail("a whole number up to %d belongs here", maxNumber)
	}
	p.advance()
	return sign * n
}

func (p *parser) quoted() string {
	if len(p.token) < 2 || p.token[0] != '"' && p.token[0] != '\'' {
		p.fail(`text in quotes belongs here, as in "01"`)
		return ""
	}
	token := p.advance()
	return token[1 : len(token)-1]
}

func (p *parser) word(text string) automata.Word {
	w, err := p.Alphabet.Parse(text)
	if err != nil {
		p.fail("in the word %q, %v", text, err)
	}
	return w
}

func (p *parser) primary() operand {
	switch {
	case p.token == "":
		p.fail("the description ends too early; add a condition")
		return operand{}
	case p.accept("("):
		defer p.expect(")")
		return p.iff()
	case p.token[0] == '"' || p.token[0] == '\'':
		return operand{text: new(p.quoted())}
	case '0' <= p.token[0] && p.token[0] <= '9':
		return operand{quantity: &quantity{n: p.number()}}
	case strings.EqualFold(p.token, "given"):
		if p.Given == nil {
			p.fail(`this problem has no given machine; add the key given, or write machine("FILE")`)
		}
		p.advance()
		return operand{condition: &condition{kind: given, nfa: p.Given}}
	case p.accept("length"):
		if p.accept("(") {
			p.expect(")")
		}
		return operand{quantity: &quantity{measure: length}}
	}
	return p.call()
}
