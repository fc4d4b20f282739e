package description

import (
	"slices"
	"strconv"
	"strings"
)

// This file reads arithmetic. As usual, * and % bind tighter than + and -.

func (p *parser) sum() operand {
	o := p.product()
	for p.token == "+" || p.token == "-" {
		sign := 1
		if p.advance() == "-" {
			sign = -1
		}
		terms := p.quantity(o).times(1)
		o = p.sumOf(append(terms, p.quantity(p.product()).times(sign)...))
	}
	return o
}

func (p *parser) product() operand {
	o := p.signed()
	for {
		switch {
		case p.accept("*"):
			o = p.multiplied(p.quantity(o), p.quantity(p.signed()))
		case p.accept("%", "mod"):
			o = p.remainder(o, p.number())
		default:
			return o
		}
	}
}

func (p *parser) signed() operand {
	if p.accept("-") {
		return p.sumOf(p.quantity(p.primary()).times(-1))
	}
	return p.primary()
}

// quantity returns the quantity in o, and fails if o is any other operand.
func (p *parser) quantity(o operand) quantity {
	if o.quantity == nil {
		p.fail("+, - and * need a number, length, count or value on each side; join conditions with and or or")
		return quantity{}
	}
	return *o.quantity
}

func (p *parser) multiplied(a, b quantity) operand {
	if b.measure == constant {
		return p.sumOf(a.times(b.n))
	}
	if a.measure != constant {
		p.fail(`one side of * must be a number, as in 2*count("0")`)
	}
	return p.sumOf(b.times(a.n))
}

// sumOf returns a sum, which is a constant if all its terms are.
func (p *parser) sumOf(terms []term) operand {
	total := 0
	for _, t := range terms {
		if t.measure == constant {
			total += t.factor * t.n
		}
		if max(t.factor, -t.factor, total, -total) > maxNumber || len(terms) > maxTerms {
			p.fail("a sum may have %d terms and numbers up to %d; simplify it", maxTerms, maxNumber)
			return operand{}
		}
	}
	if slices.ContainsFunc(terms, func(t term) bool { return t.measure != constant }) {
		return operand{quantity: &quantity{measure: sum, terms: terms}}
	}
	return operand{quantity: &quantity{n: total}}
}

func (p *parser) remainder(o operand, modulus int) operand {
	if o.quantity == nil || o.quantity.measure == constant || o.quantity.modulus != 0 || modulus < 1 {
		p.fail("%% needs length, count or value before it, and a number from 1 after it")
		return operand{}
	}
	o.quantity.modulus = modulus
	return o
}

// count reads the arguments of count.
func (p *parser) count() *quantity {
	q := &quantity{measure: count, word: p.word(p.quoted())}
	if len(q.word) == 0 {
		p.fail("count needs a word that is not empty; use length to count every symbol")
	}
	if !p.accept(",") {
		return q
	}
	switch {
	case p.accept("first"):
		q.window = p.setting()
	case p.accept("last"):
		q.window = -p.setting()
	default:
		p.fail(`first= or last= belongs here, as in count("0", last=3)`)
	}
	if p.token == "," {
		p.fail("count takes one of first= and last=; remove the other")
	}
	return q
}

// setting reads the =3 of last=3.
func (p *parser) setting() int {
	p.expect("=")
	n := p.number()
	if n < 1 {
		p.fail("first, last and row count from 1; use a larger number")
	}
	return n
}

// value reads the arguments of value.
func (p *parser) value() *quantity {
	q := &quantity{measure: value, n: p.number()}
	if p.accept(",") {
		p.expect("row")
		q.row = p.setting()
	}
	for _, name := range p.Alphabet.Names() {
		rows := len(rowsOf(name))
		switch {
		case q.row == 0 && rows > 0:
			p.fail("the symbols are columns; say which row is meant, as in value(%d, row=1)", q.n)
		case q.row > 0 && rows == 0:
			p.fail("the symbol %q is not a column; remove row=, or give the problem the key rows", name)
		case q.row > rows:
			p.fail("the columns have only %d rows; the top one is row=1", rows)
		default:
			symbol := inRow(name, q.row)
			if _, ok := digit(symbol, q.n); !ok {
				p.fail("the symbol %q is not a digit in base %d; change the base, which is from 2 to 36", symbol, q.n)
			}
		}
	}
	return q
}

// rowsOf returns the entries of a column such as [0,1,1], or nil for any other symbol.
func rowsOf(name string) []string {
	if len(name) < 3 || name[0] != '[' || name[len(name)-1] != ']' {
		return nil
	}
	return strings.Split(name[1:len(name)-1], ",")
}

// inRow returns one entry of a column, or for row 0 the whole symbol.
func inRow(name string, row int) string {
	if row == 0 {
		return name
	}
	return rowsOf(name)[row-1]
}

func digit(symbol string, base int) (int, bool) {
	d, err := strconv.ParseUint(symbol, base, 8)
	return int(d), err == nil && len(symbol) == 1 && base >= 2
}
