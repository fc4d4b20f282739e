package description

import (
	"cmp"
	"iter"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// maxNearMisses bounds the variants of one description that are built.
const maxNearMisses = 300

// A NearMiss is a language that differs from a description by one misreading.
type NearMiss struct {
	NFA *automata.NFA
	// Accepts says what the language is, after "accepts", and Asked what the
	// whole description has instead, after "the problem".
	Accepts, Asked string
}

// NearMisses yields the likelier misreadings first. Some may have the right
// language after all.
func (d *Description) NearMisses() iter.Seq[NearMiss] {
	return func(yield func(NearMiss) bool) {
		b := builder{alphabet: d.alphabet, limit: automata.BriefLimit()}
		variants := d.variants(d.root, false)
		for _, v := range variants[:min(len(variants), maxNearMisses)] {
			n, err := b.build(v.changed)
			if err != nil {
				continue
			}
			miss := NearMiss{NFA: n, Accepts: cmp.Or(v.accepts, "the words that "+d.english(v.changed, false)), Asked: v.asked}
			if !yield(miss) {
				return
			}
		}
	}
}

// A variant is a condition with one misreading in it.
type variant struct {
	changed        *condition
	accepts, asked string // accepts is "" if changed can be put into English
}

// with returns a copy of c that edit has changed.
func (c *condition) with(edit func(c *condition)) *condition {
	changed := *c
	changed.nfa = nil
	changed.err = nil
	changed.parts = slices.Clone(c.parts)
	edit(&changed)
	return &changed
}

// variants returns the misreadings of c, which is under an odd number of nots
// if negated is set.
func (d *Description) variants(c *condition, negated bool) (variants []variant) {
	asked := "asks for words that " + d.english(c, negated)
	add := func(edit func(c *condition)) {
		variants = append(variants, variant{changed: c.with(edit), asked: asked})
	}
	switch c.kind {
	case starts, ends, contains:
		for _, k := range []kind{starts, ends, contains} {
			add(func(c *condition) { c.kind = k })
		}
		add(func(c *condition) {
			c.word = slices.Clone(c.word)
			slices.Reverse(c.word)
		})
	case symbolAt:
		for _, position := range []int{-c.position, c.position - 1, c.position + 1} {
			if position != 0 {
				add(func(c *condition) { c.position = position })
			}
		}
	case compare:
		d.comparisonVariants(c, add)
	case not, and, or:
		return d.logicalVariants(c, negated)
	case xor, implies, iff:
		for _, k := range []kind{and, or, xor, implies, iff} {
			if k != c.kind {
				add(func(c *condition) { c.kind = k })
			}
		}
		add(func(c *condition) {
			c.kind = implies
			slices.Reverse(c.parts)
		})
		if c.hasOpaquePart() {
			variants = nil // the two sides could not be told apart in English
		}
		return append(variants, d.partVariants(c, negated)...)
	case concat, star, prefixes, suffixes, shuffle, near:
		return d.operationVariants(c)
	}
	return variants
}

func (d *Description) comparisonVariants(c *condition, add func(edit func(c *condition))) {
	for _, r := range []relation{equal, greater | equal, less | equal, greater, less, less | greater} {
		if c.left.modulus == 0 || r == c.relation.negated() {
			add(func(c *condition) { c.relation = r })
		}
	}
	for _, step := range []int{-1, 1} {
		if c.right.measure == constant && c.right.n+step >= 0 {
			add(func(c *condition) { c.right.n += step })
		}
		if c.left.modulus > 0 && c.left.modulus+step > 1 {
			add(func(c *condition) { c.left.modulus += step })
		}
	}
	if c.left.measure == count && len(c.left.word) == 1 {
		for s := range automata.Symbol(min(d.alphabet.Len(), 4)) {
			add(func(c *condition) { c.left.word = automata.Word{s} })
		}
		if c.left.window == 0 {
			add(func(c *condition) { c.left.measure = length })
		}
	}
	if w := c.left.window; w != 0 {
		for _, window := range []int{0, -w, w - 1, w + 1} {
			add(func(c *condition) { c.left.window = window })
		}
	}
	if c.left.measure != constant && c.right.measure != constant {
		add(func(c *condition) { c.relation = c.relation.mirrored() })
	}
}

func (d *Description) logicalVariants(c *condition, negated bool) (variants []variant) {
	if c.kind != not {
		opposite := and
		if c.kind == and {
			opposite = or
		}
		word := conjunction(c.kind, negated)
		variants = append(variants, variant{
			changed: c.with(func(c *condition) { c.kind = opposite }),
			asked:   `says "` + word + `", not "` + conjunction(opposite, negated) + `"`,
		})
		forgotten := "also takes words that "
		if word == "and" {
			forgotten = "also asks that they "
		}
		for i, part := range c.parts {
			rest := c.with(func(c *condition) { c.parts = slices.Delete(c.parts, i, i+1) })
			if len(rest.parts) == 1 {
				rest = rest.parts[0]
			}
			variants = append(variants, variant{changed: rest, asked: forgotten + d.english(part, negated)})
			if len(variants) > maxNearMisses {
				return variants
			}
		}
	}
	return append(variants, d.partVariants(c, negated)...)
}

// hasOpaquePart reports whether English would call some of c "the other condition".
func (c *condition) hasOpaquePart() bool {
	switch c.kind {
	case starts, ends, contains, symbolAt, sameAt, compare:
		return false
	case not, and, or, xor, implies, iff:
		return slices.ContainsFunc(c.parts, (*condition).hasOpaquePart)
	}
	return true
}

// partVariants returns c with each misreading of one of its parts.
func (d *Description) partVariants(c *condition, negated bool) (variants []variant) {
	whole := "asks for words that " + d.english(c, negated)
	for i, part := range c.parts {
		for _, v := range d.variants(part, negated != (c.kind == not)) {
			if v.accepts == "" && len(variants) < maxNearMisses {
				if c.kind != not { // what was said of one part leaves out the others
					v.asked = whole
				}
				v.changed = c.with(func(c *condition) { c.parts[i] = v.changed })
				variants = append(variants, v)
			}
		}
	}
	return variants
}

func (d *Description) operationVariants(c *condition) []variant {
	switch c.kind {
	case concat:
		backwards := c.with(func(c *condition) { slices.Reverse(c.parts) })
		either := c.with(func(c *condition) { c.kind = or })
		return []variant{
			{changed: backwards, accepts: "the right parts in the opposite order", asked: "asks for them in the order given"},
			{changed: either, accepts: "any one of the parts alone", asked: "asks for one after another"},
		}
	case star:
		return []variant{
			{changed: c.parts[0], accepts: "exactly one piece", asked: "allows any number of pieces, and also none"},
		}
	case prefixes:
		other := c.with(func(c *condition) { c.kind = suffixes })
		return []variant{
			{changed: other, accepts: "the suffixes of the words", asked: "asks for their prefixes"},
			{changed: c.parts[0], accepts: "only the whole words", asked: "asks for all their prefixes"},
		}
	case suffixes:
		other := c.with(func(c *condition) { c.kind = prefixes })
		return []variant{
			{changed: other, accepts: "the prefixes of the words", asked: "asks for their suffixes"},
			{changed: c.parts[0], accepts: "only the whole words", asked: "asks for all their suffixes"},
		}
	case shuffle:
		inTurn := c.with(func(c *condition) { c.kind = concat })
		return []variant{{changed: inTurn, accepts: "only one part after the other", asked: "lets them interleave"}}
	}
	var variants []variant
	for _, distance := range []int{c.distance - 1, c.distance + 1} {
		if distance >= 0 {
			variants = append(variants, variant{
				changed: c.with(func(c *condition) { c.distance = distance }),
				accepts: "the words with " + substitutions(distance),
				asked:   "allows " + substitutions(c.distance),
			})
		}
	}
	return variants
}

func substitutions(most int) string {
	switch most {
	case 0:
		return "no symbol changed"
	case 1:
		return "at most one symbol changed"
	}
	return "at most " + numeral(most) + " symbols changed"
}
