package description

import (
	"fmt"
	"strconv"
	"strings"
)

// english says c, or its negation, as it would follow "the words that". It
// never spells out an expression or a machine.
func (d *Description) english(c *condition, negated bool) string {
	do := ""
	if negated {
		do = "do not "
	}
	switch c.kind {
	case starts:
		return do + "start with " + d.alphabet.Show(c.word)
	case ends:
		return do + "end with " + d.alphabet.Show(c.word)
	case contains:
		return do + "contain " + d.alphabet.Show(c.word)
	case symbolAt:
		return fmt.Sprintf("%shave %s as their %s", do, d.alphabet.Show(c.word), place(c.position))
	case sameAt:
		return fmt.Sprintf("%shave the same %s and %s", do, place(c.position), place(c.other))
	case compare:
		if negated {
			return d.comparison(c.left, c.relation.negated(), c.right)
		}
		return d.comparison(c.left, c.relation, c.right)
	case not:
		return d.english(c.parts[0], !negated)
	case and, or:
		var phrases []string
		for _, part := range c.parts {
			phrases = append(phrases, d.clause(part, negated))
		}
		return strings.Join(phrases, " "+conjunction(c.kind, negated)+" ")
	case implies:
		if negated {
			return d.clause(c.parts[0], false) + " and " + d.clause(c.parts[1], true)
		}
		return d.clause(c.parts[1], false) + " if they " + d.clause(c.parts[0], false)
	case xor, iff:
		first := d.clause(c.parts[0], false)
		second := d.clause(c.parts[1], false)
		if (c.kind == iff) != negated {
			return first + " if and only if they " + second
		}
		return "either " + first + " or " + second + ", but not both"
	}
	return do + "meet the other condition"
}

// clause is english for a part of a longer phrase.
func (d *Description) clause(c *condition, negated bool) string {
	if c.isCompound() {
		return "(" + d.english(c, negated) + ")"
	}
	return d.english(c, negated)
}

func (c *condition) isCompound() bool {
	switch c.kind {
	case and, or, xor, implies, iff:
		return true
	}
	return c.kind == not && c.parts[0].isCompound()
}

func conjunction(k kind, negated bool) string {
	if (k == and) != negated {
		return "and"
	}
	return "or"
}

var relationWords = map[relation]string{
	equal:           "exactly",
	less | greater:  "other than",
	less:            "fewer than",
	less | equal:    "at most",
	greater:         "more than",
	greater | equal: "at least",
}

func (d *Description) comparison(a quantity, r relation, b quantity) string {
	positive := map[relation]string{equal: "", less | greater: "not "}
	not, isEquality := positive[r]
	switch {
	case b.measure != constant || a.measure == constant || a.measure == sum || a.row > 0 || b.n < 0:
		signs := map[relation]string{
			equal:           "=",
			less | greater:  "≠",
			less:            "<",
			less | equal:    "≤",
			greater:         ">",
			greater | equal: "≥",
		}
		return fmt.Sprintf("have %s %s %s", d.formula(a), signs[r], d.formula(b))
	case a.modulus == 2 && isEquality && b.n < 2:
		parity := "even"
		if r.holds(1, b.n) {
			parity = "odd"
		}
		return fmt.Sprintf("have an %s %s", parity, d.noun(a))
	case a.modulus > 0 && isEquality && b.n == 0:
		return fmt.Sprintf("have a %s that is %sa multiple of %d", d.noun(a), not, a.modulus)
	case a.modulus > 0:
		return fmt.Sprintf("have a %s that leaves %s %d when divided by %d", d.noun(a), relationWords[r], b.n, a.modulus)
	case a.measure == value:
		return fmt.Sprintf("have a value of %s %d", strings.Replace(relationWords[r], "fewer", "less", 1), b.n)
	}
	return fmt.Sprintf("have %s %s %s", relationWords[r], numeral(b.n), d.things(a, b.n != 1)+window(a))
}

// things names what a length or a count counts.
func (d *Description) things(q quantity, plural bool) string {
	s := ""
	if plural {
		s = "s"
	}
	switch shown := d.alphabet.Show(q.word); {
	case q.measure == length:
		return "symbol" + s
	case len(shown) > 1:
		return "occurrence" + s + " of " + shown
	case plural && (shown < "0" || shown > "9"):
		return shown + "'s"
	default:
		return shown + s
	}
}

func (d *Description) noun(q quantity) string {
	switch q.measure {
	case length:
		return "length"
	case value:
		if q.row > 0 {
			return fmt.Sprint("value of row ", q.row)
		}
		return "value"
	}
	return "number of " + d.things(q, true) + window(q)
}

// window says where a count is taken, after a blank.
func window(q quantity) string {
	switch {
	case q.window == 1:
		return " in their first symbol"
	case q.window == -1:
		return " in their last symbol"
	case q.window > 0:
		return " within their first " + numeral(q.window) + " symbols"
	case q.window < 0:
		return " within their last " + numeral(-q.window) + " symbols"
	}
	return ""
}

func (d *Description) formula(q quantity) string {
	var text string
	switch q.measure {
	case constant:
		return strconv.Itoa(q.n)
	case sum:
		text = d.sumFormula(q.terms)
		if q.modulus > 0 {
			text = "(" + text + ")"
		}
	case value:
		text = fmt.Sprintf("%s in base %d", d.noun(q), q.n)
	default:
		text = d.noun(q)
	}
	if q.modulus > 0 {
		return fmt.Sprintf("(%s mod %d)", text, q.modulus)
	}
	return text
}

func (d *Description) sumFormula(terms []term) string {
	var text strings.Builder
	for i, t := range terms {
		switch {
		case t.factor < 0 && i == 0:
			text.WriteString("-")
		case t.factor < 0:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		if size := max(t.factor, -t.factor); size != 1 {
			fmt.Fprintf(&text, "%d × ", size)
		}
		text.WriteString(d.formula(t.quantity))
	}
	return text.String()
}

func numeral(n int) string {
	if words := strings.Fields("zero one two three four five six seven eight nine ten"); n < len(words) {
		return words[n]
	}
	return strconv.Itoa(n)
}

func place(position int) string {
	ordinals := strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth")
	n := max(position, -position)
	name := fmt.Sprint("symbol number ", n)
	if n <= len(ordinals) {
		name = ordinals[n-1] + " symbol"
	}
	switch {
	case position == -1:
		return "last symbol"
	case position < 0:
		return name + " from the end"
	}
	return name
}
