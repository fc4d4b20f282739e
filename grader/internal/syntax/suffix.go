package syntax

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	stars        = "*∗⋆"
	asciiDigits  = "0123456789"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
)

func (p *parser) suffixed() *Node {
	n := p.atom()
	for {
		outer := p.suffix(n)
		if p.err != nil || outer == nil {
			return n
		}
		outer.Span = p.since(n.Start)
		outer.Parts = []*Node{n}
		n = p.finish(outer)
	}
}

// suffix reads one suffix of operand, or returns nil. The caller fills in the span and the part.
func (p *parser) suffix(operand *Node) *Node {
	r := p.peek()
	switch {
	case p.take(stars):
		return &Node{Op: Star}
	case p.take("⁺"), p.mode.plus() == PlusRepeat && p.takePlus():
		return &Node{Op: Plus}
	case p.take("?"):
		return &Node{Op: Optional}
	case p.take("^"):
		return p.exponent()
	case r == '{':
		return p.countedRepeat(operand)
	case r != end && strings.ContainsRune(superscripts, r):
		return power(p.digits(superscripts))
	}
	return nil
}

// exponent reads what follows a ^.
func (p *parser) exponent() *Node {
	var n *Node
	braced := p.take("{")
	switch {
	case p.take(stars):
		n = &Node{Op: Star}
	case p.take("+"):
		n = &Node{Op: Plus}
	default:
		digits := p.digits(asciiDigits)
		last := len(digits) - 1
		if last < 0 {
			return p.fail("^ needs a number, * or + after it")
		}
		repeated := strings.HasPrefix(p.rest(), "^") || strings.HasPrefix(p.rest(), "*")
		if !braced && last > 0 && repeated && p.alphabet.Lookup(digits[last:]) != nil {
			return p.fail("it is unclear where the power ^%s ends; put it in braces, as in ^{%s}", digits, digits[:last])
		}
		n = power(digits)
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
	for _, r := range p.rest() {
		digit := slices.Index(chars, r)
		if digit < 0 {
			break
		}
		ascii = append(ascii, byte('0'+digit))
		p.at += utf8.RuneLen(r)
	}
	return string(ascii)
}

func power(digits string) *Node { return &Node{Op: Repeat, Min: number(digits), Max: number(digits)} }

// number returns the value of digits, or one that is just too large. No digits are 0.
func number(digits string) int {
	value, err := strconv.Atoi("0" + digits)
	if err != nil {
		return maxSize + 1
	}
	return min(value, maxSize+1)
}

// countedRepeat reads {3}, {2,}, {,2} or {0,1}. It returns nil, and reads
// nothing, if the braces are to be read as a set.
func (p *parser) countedRepeat(operand *Node) *Node {
	start := p.at
	n, bounds := p.bounds()
	if n == nil {
		p.at = start
		return nil
	}
	afterLoop := operand.Op == Star || operand.Op == Plus // nobody counts a*
	isSet := !slices.ContainsFunc(bounds, func(bound string) bool {
		_, err := p.alphabet.Parse(bound)
		return bound == "" || err != nil && !(afterLoop && p.used != nil)
	})
	if isSet && !afterLoop {
		keepFirst(&p.firstBraces, p.since(start))
	}
	if isSet && (afterLoop || p.mode&CountBraces == 0) {
		p.at = start
		return nil
	}
	return n
}

// bounds reads braces as a count, and also returns its one or two numbers as
// they were written. The node is nil if they are no count.
func (p *parser) bounds() (*Node, []string) {
	var bounds []string
	p.take("{")
	for len(bounds) == 0 || len(bounds) == 1 && p.take(",") {
		p.peek()
		digits := p.digits(asciiDigits)
		if len(digits) > 1 && digits[0] == '0' {
			return nil, nil
		}
		bounds = append(bounds, digits)
	}
	last := bounds[len(bounds)-1]
	n := &Node{Op: Repeat, Min: number(bounds[0]), Max: number(last)}
	switch {
	case !p.take("}"), bounds[0] == "" && last == "":
		return nil, nil
	case last == "":
		n.Max = Unbounded
	case n.Max < n.Min:
		return nil, nil
	}
	return n, bounds
}
