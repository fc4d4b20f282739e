package draft

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file turns the labels of a draft into words.

// readLabels sets the alphabet of m, and returns the words of each label.
func (d *Draft) readLabels(m *automata.Machine, opts Options) ([][]automata.Word, error) {
	m.Alphabet = opts.Alphabet
	if m.Alphabet == nil && d.Declared != nil {
		var err error
		m.Alphabet, err = sortedAlphabet(slices.Clone(d.Declared))
		if err != nil {
			return nil, err
		}
	}
	words := make([][]automata.Word, len(d.Labels))
	if d.plainLabels(words, m.Alphabet) {
		return words, nil
	}
	c := LabelContext{Alphabet: m.Alphabet, strict: opts.Strict, labels: d.Labels}
	spelled := make([][]Spelling, len(d.Labels))
	size := 0
	for i, l := range d.Labels {
		c.Doubt = ""
		var err error
		spelled[i], err = c.read(d.ReadLabel, l.text)
		if err != nil {
			return nil,
				text.ErrorAt(d.lineOfLabel(l), "%s is labelled %s: %v", d.describe(m, l), text.Quote(l.text), err)
		}
		for _, s := range spelled[i] {
			size += max(len(s), 1)
			if size > d.maxMoves() {
				return nil, d.tooManyMoves()
			}
		}
		if c.Doubt != "" {
			d.Note("The label %s on %s %s.", text.Quote(l.text), d.describe(m, l), c.Doubt)
		}
	}
	if m.Alphabet == nil {
		var err error
		m.Alphabet, err = usedAlphabet(spelled)
		if err != nil {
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
func (d *Draft) plainLabels(words [][]automata.Word, alphabet *automata.Alphabet) bool {
	all := make([]automata.Word, len(words))
	for i, l := range d.Labels {
		if alphabet == nil || !isLetterOrDigit(l.text) {
			return false
		}
		all[i] = alphabet.Lookup(l.text)
		words[i] = all[i : i+1]
		if all[i] == nil {
			return false
		}
	}
	return alphabet != nil
}

func (d *Draft) lineOfLabel(l label) int {
	if l.place == Unplaced {
		return text.LineOf(d.Source, `"`+l.text+`"`)
	}
	if d.ByOffset {
		return text.LineAt(d.Source, l.place)
	}
	return l.place
}

func (d *Draft) describe(m *automata.Machine, l label) string {
	e := d.Edges[l.edge]
	return fmt.Sprintf("the move from %s to %s", text.Clip(m.States[e.From].Name), text.Clip(m.States[e.To].Name))
}

func usedAlphabet(labels [][]Spelling) (*automata.Alphabet, error) {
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

// isLetterOrDigit reports whether label is one ASCII letter or digit.
func isLetterOrDigit(label string) bool {
	return len(label) == 1 && (text.Letters(label) == 1 || '0' <= label[0] && label[0] <= '9')
}
