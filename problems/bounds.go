package problems

import (
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file reads, checks and seals an open question, to which many languages are right.

var (
	atLeastKey = &key[string]{name: "at_least", read: value.text}
	atMostKey  = &key[string]{name: "at_most", read: value.text}
	sizeKey    = &key[grader.Size]{name: "size", read: readSize}
)

func boundKeys() []anyKey { return []anyKey{atLeastKey, atMostKey, sizeKey} }

// maxSize keeps the example of a right answer small.
const maxSize = 1000

var sizeChoices = []choice[grader.Size]{
	{word: "finite", value: grader.Size{Kind: grader.FiniteSize}},
	{word: "infinite", value: grader.Size{Kind: grader.InfiniteSize}},
}

func readSize(v value, into *grader.Size) error {
	if choose(v, into, sizeChoices) == nil {
		return nil
	}
	*into = grader.Size{Kind: grader.ExactSize}
	if v.count(&into.Words, 0, maxSize) != nil {
		return fmt.Errorf(`it must be "finite", "infinite", or a whole number from 0 to %d without quotes`, maxSize)
	}
	return nil
}

// hasBounds lets a problem's own language go before bounds from the top of the file.
func (d *draft) hasBounds() bool {
	s := d.settings
	if !d.exercise.open || !slices.ContainsFunc(boundKeys(), s.has) {
		return false
	}
	return slices.ContainsFunc(boundKeys(), s.owns) || !slices.ContainsFunc(languageKeys(), s.owns)
}

// readBounds sets the problem's language from at_least, at_most and size.
func (d *draft) readBounds() {
	s := d.settings
	for _, k := range languageKeys() {
		if s.owns(k) {
			d.fault(k, "at_least, at_most and size stand in place of one language; remove this or them")
		}
	}
	if d.givenLanguage != nil && !s.has(atLeastKey) && !s.has(atMostKey) {
		d.fault(sizeKey, `say what the given machine has to do with the answer, as in at_most = "given"`)
	}
	alphabet := d.problem.Alphabet
	bounds := grader.Bounds{
		AtLeast: d.readBound(atLeastKey, constantLanguage(alphabet, false)),
		AtMost:  d.readBound(atMostKey, constantLanguage(alphabet, true)),
		Size:    sizeKey.in(s),
	}
	if bounds.AtLeast == nil || bounds.AtMost == nil || slices.ContainsFunc(boundKeys(), s.refused) {
		return
	}
	language, err := grader.BoundedLanguage(alphabet, bounds)
	if err != nil {
		d.loader.fault(d.at, wholeTable, "%v", err)
		return
	}
	d.problem.Language = language
	for _, w := range d.problem.Accepts {
		if in, _ := language.Contains(w); !in {
			d.fault(acceptsKey, "%s is listed, but at_least does not require it; correct one of them", alphabet.Show(w))
		}
	}
	for _, w := range d.problem.Rejects {
		if in, known := language.Contains(w); in || !known {
			d.fault(rejectsKey, "%s is listed, but at_most allows it; correct one of them", alphabet.Show(w))
		}
	}
}

// readBound returns nil after a fault.
func (d *draft) readBound(k *key[string], unstated *automata.NFA) *grader.Language {
	if !d.settings.has(k) || d.settings.refused(k) {
		return grader.NewLanguage(unstated)
	}
	src, err := d.descriptionSource(k.in(d.settings))
	if err != nil {
		d.fault(k, "%v", err)
		return nil
	}
	for _, warning := range src.warnings {
		d.loader.Warnings = append(d.loader.Warnings, d.loader.describe(d.at, k.name, "%s", warning))
	}
	d.noteNames(src)
	return grader.NewLanguage(src.nfa)
}

func constantLanguage(alphabet *automata.Alphabet, accepts bool) *automata.NFA {
	stay := func(q int, _ automata.Symbol) int { return q }
	return automata.Tabulate(alphabet.Len(), 1, stay, func(int) bool { return accepts }).NFA()
}

// validateBounds warns of bounds and rules that ask for less than they seem to.
func (d *draft) validateBounds() {
	p := d.problem
	if p.Language.Bounds() == nil || d.automaton() == nil {
		return
	}
	if p.Minimal {
		d.warn(minimalKey, "a DFA need only be minimal for the language that the student chose; "+
			"to ask for the smallest of all, use max_states")
	}
	if d.admits(constantLanguage(p.Alphabet, false)) {
		d.warn(atMostKey, "an answer that accepts nothing is right; add at_least, or a size that rules it out")
	} else if d.admits(constantLanguage(p.Alphabet, true)) {
		d.warn(atLeastKey, "an answer that accepts everything is right; add at_most, or a size that rules it out")
	}
}

// admits reports whether n has a right language, whatever the rules on an answer's form.
func (d *draft) admits(n *automata.NFA) bool {
	open := &grader.Problem{Type: grader.Regex, Alphabet: d.problem.Alphabet, Language: d.problem.Language}
	return grader.Grade(open, grader.Answer{Expression: n}).Status == grader.Correct
}

// The seal of bounds is "v1-bounds SIZE REQUIRED ALLOWED". SIZE is "any", "finite", "infinite"
// or a number, and the others have a bit for each word, as in v1.
const (
	boundsSealVersion = "v1-bounds"
	anySizeWord       = "any"
)

func sealBounds(alphabet *automata.Alphabet, b *grader.Bounds) (string, error) {
	fields := []string{boundsSealVersion, sizeWord(b.Size)}
	for _, bound := range []*grader.Language{b.AtLeast, b.AtMost} {
		seal, err := bound.Seal(alphabet, nil, sealedWords)
		if err != nil {
			return "", fmt.Errorf("its bounds are too large to seal (%w); leave the problem out of the kit", err)
		}
		fields = append(fields, base64.StdEncoding.EncodeToString(packBits(seal.Words)))
	}
	return strings.Join(fields, " "), nil
}

func sizeWord(size grader.Size) string {
	for _, c := range sizeChoices {
		if c.value == size {
			return c.word
		}
	}
	if size.Kind == grader.ExactSize {
		return strconv.Itoa(size.Words)
	}
	return anySizeWord
}

func parseSizeWord(word string) (size grader.Size, ok bool) {
	for _, c := range sizeChoices {
		if c.word == word {
			return c.value, true
		}
	}
	if words, err := strconv.Atoi(word); err == nil {
		return grader.Size{Kind: grader.ExactSize, Words: words}, 0 <= words && words <= maxSize
	}
	return grader.Size{}, word == anySizeWord
}

var errDamagedSeal = errors.New("it is damaged; get the kit again")

// parseSealedBounds reads the fields that follow the version.
func parseSealedBounds(alphabet *automata.Alphabet, fields []string) (*grader.Language, error) {
	if len(fields) != 3 {
		return nil, errDamagedSeal
	}
	size, ok := parseSizeWord(fields[0])
	required, requiredErr := base64.StdEncoding.DecodeString(fields[1])
	allowed, allowedErr := base64.StdEncoding.DecodeString(fields[2])
	whole := len(required) == sealedWords/8 && len(allowed) == sealedWords/8
	if !ok || !whole || errors.Join(requiredErr, allowedErr) != nil {
		return nil, errDamagedSeal
	}
	return grader.BoundedLanguage(alphabet, grader.Bounds{
		AtLeast: grader.SealedLanguage(alphabet, grader.Seal{Words: unpackBits(required)}),
		AtMost:  grader.SealedLanguage(alphabet, grader.Seal{Words: unpackBits(allowed)}),
		Size:    size,
	})
}
