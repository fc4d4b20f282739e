package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Pair is the comparison of the machines in two files.
type Pair struct {
	A, B     string
	Alphabet *automata.Alphabet
	automata.Comparison
}

// PairFormats returns the ways to write a Pair. The first is the default.
func PairFormats() []Format[Pair] {
	return []Format[Pair]{{"text", writePair}, {"json", writePairJSON}}
}

func writePair(w io.Writer, v Pair, opts Options) error {
	p := newPrinter(w)
	switch {
	case v.Equivalent():
		p.line("%s: they accept the same words.", opts.paint(green, "Equivalent"))
	case v.Different():
		p.line("%s.", opts.paint(red, "Not equivalent"))
		direction := func(file, other string, words []automata.Word) {
			switch {
			case len(words) > 0:
				p.line("  Only %s accepts %s", Plain(file), Plain(nameWord(v.Alphabet, words[0])))
			case v.Complete:
				p.line("  Every word that %s accepts, %s accepts too", Plain(file), Plain(other))
			default:
				p.line("  The search for a word that only %s accepts stopped at the work limit", Plain(file))
			}
		}
		direction(v.A, v.B, v.AOnly)
		direction(v.B, v.A, v.BOnly)
	default:
		p.line("%s: the work limit was reached before any difference was found.", opts.paint(cyan, "Undecided"))
	}
	return p.Flush()
}

func writePairJSON(w io.Writer, v Pair, _ Options) error {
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
	return encodeJSON(w, struct {
		Equivalent   *bool   `json:"equivalent"`
		AOnly        *string `json:"a_only"`
		BOnly        *string `json:"b_only"`
		LimitReached bool    `json:"limit_reached,omitempty"`
	}{equivalent, first(v.AOnly), first(v.BOnly), !v.Complete})
}
