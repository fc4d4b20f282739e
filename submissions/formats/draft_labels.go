package formats

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file turns the labels of a draft into words.

// readLabels sets the alphabet of m, and returns the words of each label.
func (d *draft) readLabels(m *automata.Machine, opts Options) ([][]automata.Word, error) {
	c := labelContext{alphabet: opts.Alphabet, strict: opts.Strict, labels: d.labels}
	if c.alphabet == nil && d.declared != nil {
		var err error
		if c.alphabet, err = sortedAlphabet(slices.Clone(d.declared)); err != nil {
			return nil, err
		}
	}
	words := make([][]automata.Word, len(d.labels))
	if m.Alphabet = c.alphabet; d.plainLabels(words, c.alphabet) {
		return words, nil
	}
	spelled := make([][]spelling, len(d.labels))
	size := 0
	for i, l := range d.labels {
		c.doubt = ""
		var err error
		if spelled[i], err = c.read(d.readLabel, l.text); err != nil {
			return nil, errorAt(d.lineOfLabel(l), "%s is labelled %s: %v", d.describe(l), quote(l.text), err)
		}
		for _, s := range spelled[i] {
			if size += max(len(s), 1); size > d.maxMoves() {
				return nil, d.tooManyMoves()
			}
		}
		if c.doubt != "" {
			d.note("The label %s on %s %s.", quote(l.text), d.describe(l), c.doubt)
		}
	}
	if m.Alphabet == nil {
		var err error
		if m.Alphabet, err = usedAlphabet(spelled); err != nil {
			return nil, err
		}
	}
	for i, alternatives := range spelled {
		words[i] = nil
		for _, s := range alternatives {
			words[i] = append(words[i], s.word(m.Alphabet))
		}
	}
	return words, nil
}

// plainLabels fills in words if each label is a letter or digit of the
// alphabet, which is the usual case and means the same in every format.
func (d *draft) plainLabels(words [][]automata.Word, alphabet *automata.Alphabet) bool {
	all := make([]automata.Word, len(words))
	for i, l := range d.labels {
		if alphabet == nil || len(l.text) != 1 || letters(l.text) == 0 && l.text[0]-'0' > 9 {
			return false
		}
		if all[i], words[i] = alphabet.Lookup(l.text), all[i:i+1]; all[i] == nil {
			return false
		}
	}
	return alphabet != nil
}

func (d *draft) lineOfLabel(l label) int {
	if l.place == unplaced {
		return lineOf(d.source, `"`+l.text+`"`)
	}
	if d.byOffset {
		return lineAt(d.source, l.place)
	}
	return l.place
}

func (d *draft) describe(l label) string {
	e := d.edges[l.edge]
	return fmt.Sprintf("the move from %s to %s", clip(d.states[e.from].Name), clip(d.states[e.to].Name))
}

func usedAlphabet(labels [][]spelling) (*automata.Alphabet, error) {
	used := map[string]bool{}
	for _, alternatives := range labels {
		for _, s := range alternatives {
			for _, name := range s {
				used[name] = true
			}
		}
	}
	return sortedAlphabet(slices.Collect(maps.Keys(used)))
}

func sortedAlphabet(names []string) (*automata.Alphabet, error) {
	for i, name := range names {
		names[i] = strings.Clone(name)
	}
	slices.Sort(names)
	return automata.NewAlphabet(slices.Compact(names)...)
}
