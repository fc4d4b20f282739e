package typed

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file rewrites textbook notations as those that the grammar reads.

var (
	angledTuple   = lazy.Regexp(`^([^=(){}"]*=\s*)?[⟨〈<]([^⟨〈<⟩〉>]*)[⟩〉>]([\pL ,:]*)$`)
	labelledArrow = lazy.Regexp(`-+ ?[^\s>-][^>]*?-+>`)
)

// withRoundBrackets writes M = ⟨Q, Σ, δ, s, F⟩ or <p, a, q> with parentheses.
func withRoundBrackets(written string) string {
	if !strings.ContainsAny(written, "⟨〈<") {
		return written
	}
	return angledTuple().ReplaceAllString(written, "${1}(${2})${3}")
}

// splitPath cuts "p -a-> q -b-> r" into its moves. Each label must be on its
// arrow: in "p a -> q b -> r", the second move may start from p or from q.
func splitPath(written string) []string {
	whole := []string{written}
	if strings.Count(written, "->") < 2 {
		return whole
	}
	arrows := labelledArrow().FindAllString(written, -1)
	states := labelledArrow().Split(written, -1)
	isState := func(marked string) bool {
		name, _ := cutMarks(strings.TrimSpace(marked))
		return len(text.ListItems(name, true)) == 1 && !strings.Contains(name, `"`)
	}
	if len(arrows) < 2 || !allOf(states, isState) {
		return whole
	}
	var moves []string
	for i, arrow := range arrows {
		moves = append(moves, strings.TrimSpace(states[i])+" "+arrow+" "+strings.TrimSpace(states[i+1]))
	}
	return moves
}

// withLabelOnArrow writes "p -> a -> q" as "p -a-> q".
func (d *description) withLabelOnArrow(written string) string {
	if strings.Count(written, " -> ") != 2 {
		return written
	}
	parts := strings.Split(written, " -> ")
	source, label, target := parts[0], parts[1], parts[2]
	if len(text.ListItems(source, true)) != 1 || !d.isSymbolList(label) || d.isSymbol(source) && d.isSymbol(target) {
		return written
	}
	return source + " -" + label + "-> " + target
}
