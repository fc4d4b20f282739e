package automata

import "fmt"

// keptSymbols is how much of each end of a long word is shown.
const keptSymbols = 60

// Abridge is like [Alphabet.Show], but leaves out the middle of a very long word.
func (a *Alphabet) Abridge(w Word) string {
	if len(w) <= 3*keptSymbols {
		return a.Show(w)
	}
	return fmt.Sprintf("%s…%s (%d symbols)", a.Show(w[:keptSymbols]), a.Show(w[len(w)-keptSymbols:]), len(w))
}
