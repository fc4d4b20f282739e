package machine

import (
	"io"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// A Pair is the comparison of the machines in two files.
type Pair struct {
	A, B     string
	Alphabet *automata.Alphabet
	automata.Comparison
}

// WriteText writes the pair for a person.
func (v Pair) WriteText(w io.Writer, terminal display.Terminal) error {
	p := display.NewPrinter(w)
	switch {
	case v.Equivalent():
		p.Line("%s: they accept the same words.", terminal.Paint(display.Green, "Equivalent"))
	case v.Different():
		p.Line("%s.", terminal.Paint(display.Red, "Not equivalent"))
		direction := func(file, other string, words []automata.Word) {
			switch {
			case len(words) > 0 && len(words[0]) == 0:
				p.Line("  Only %s accepts ε (the empty word)", display.Plain(file))
			case len(words) > 0:
				p.Line("  Only %s accepts %s", display.Plain(file), display.Plain(v.Alphabet.Abridge(words[0])))
			case v.Complete:
				p.Line("  Every word that %s accepts, %s accepts too", display.Plain(file), display.Plain(other))
			default:
				p.Line("  The search for a word that only %s accepts stopped at the work limit", display.Plain(file))
			}
		}
		direction(v.A, v.B, v.AOnly)
		direction(v.B, v.A, v.BOnly)
		if v.MayNotBeShortest {
			p.Line("  The word may not be the shortest: the search for that stopped at the work limit")
		}
	default:
		undecided := terminal.Paint(display.Cyan, "Undecided")
		p.Line("%s: the work limit was reached before any difference was found.", undecided)
	}
	return p.Flush()
}

// WriteJSON writes the pair for a program.
func (v Pair) WriteJSON(w io.Writer) error {
	first := func(words []automata.Word) *string {
		if len(words) == 0 {
			return nil
		}
		return new(v.Alphabet.Spell(words[0]))
	}
	var equivalent *bool
	if v.Complete || v.Different() {
		equivalent = new(v.Equivalent())
	}
	return display.WriteJSON(w, struct {
		Equivalent       *bool   `json:"equivalent"`
		AOnly            *string `json:"a_only"`
		BOnly            *string `json:"b_only"`
		LimitReached     bool    `json:"limit_reached,omitempty"`
		MayNotBeShortest bool    `json:"may_not_be_shortest,omitempty"`
	}{
		Equivalent:       equivalent,
		AOnly:            first(v.AOnly),
		BOnly:            first(v.BOnly),
		LimitReached:     !v.Complete,
		MayNotBeShortest: v.MayNotBeShortest,
	})
}
