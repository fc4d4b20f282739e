package machine

import (
	"io"
	"math/big"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// ShownSize is the size above which a machine is too large to show, even as a table.
const ShownSize = 200

// A Portrait is how a file was read, and what its machine accepts.
type Portrait struct {
	File, Format string
	Machine      *automata.Machine
	Summary      automata.Summary
	Notes        []string
}

// WriteText writes the portrait for a person.
func (v Portrait) WriteText(w io.Writer, terminal display.Terminal) error {
	m := v.Machine
	kind := "an NFA"
	if m.Deterministic() && m.Complete() {
		kind = "a complete DFA"
	} else if m.Deterministic() {
		kind = "a DFA with missing moves"
	}
	p := display.NewPrinter(w)
	file := terminal.Paint(display.Bold, display.Plain(v.File))
	states := display.Plural(len(m.States), "state")
	p.Line("File %s (%s) is %s with %s over %s.\n", file, v.Format, kind, states, display.Plain(m.Alphabet.String()))
	if m.Size() <= ShownSize {
		p.Columns("  ", TransitionTable(m))
		p.Line("")
	}
	p.Columns("", summaryRows(m.Alphabet, v.Summary))
	return p.Flush()
}

func summaryRows(alphabet *automata.Alphabet, s automata.Summary) [][]string {
	const unknown = "unknown: the work limit was reached"
	words := func(list []automata.Word) string {
		switch {
		case len(list) > 0:
			var shown []string
			for _, w := range list {
				shown = append(shown, alphabet.Abridge(w))
			}
			return display.Plain(strings.Join(shown, ", "))
		case s.Complete:
			return "none"
		}
		return unknown
	}
	minimal, counts := unknown, unknown
	if s.MinimalStates > 0 {
		minimal = display.Plural(s.MinimalStates, "state")
	}
	if s.AcceptedPerLength != nil {
		var texts []string
		for _, count := range s.AcceptedPerLength {
			texts = append(texts, count.String())
		}
		counts = strings.Join(texts, ", ")
	}
	return [][]string{
		{"Shortest accepted", words(s.Accepted)},
		{"Shortest rejected", words(s.Rejected)},
		{"Accepted of length 0 to 8", counts},
		{"Minimal complete DFA", minimal},
	}
}

type jsonSummary struct {
	MinimalStates     *int       `json:"minimal_states"`
	AcceptedPerLength []*big.Int `json:"accepted_per_length"`
	ShortestAccepted  []string   `json:"shortest_accepted"`
	ShortestRejected  []string   `json:"shortest_rejected"`
	LimitReached      bool       `json:"limit_reached,omitempty"`
}

func newJSONSummary(alphabet *automata.Alphabet, s automata.Summary) jsonSummary {
	out := jsonSummary{
		AcceptedPerLength: s.AcceptedPerLength,
		ShortestAccepted:  display.SpellWords(alphabet, s.Accepted),
		ShortestRejected:  display.SpellWords(alphabet, s.Rejected),
		LimitReached:      !s.Complete,
	}
	if s.MinimalStates > 0 {
		out.MinimalStates = &s.MinimalStates
	}
	return out
}

// WriteJSON writes the portrait for a program.
func (v Portrait) WriteJSON(w io.Writer) error {
	m := v.Machine
	return display.WriteJSON(w, struct {
		Format        string   `json:"format"`
		Alphabet      []string `json:"alphabet"`
		States        int      `json:"states"`
		Deterministic bool     `json:"deterministic"`
		Complete      bool     `json:"complete"`
		jsonSummary
		Notes []string `json:"notes"`
	}{
		Format:        v.Format,
		Alphabet:      m.Alphabet.Names(),
		States:        len(m.States),
		Deterministic: m.Deterministic(),
		Complete:      m.Complete(),
		jsonSummary:   newJSONSummary(m.Alphabet, v.Summary),
		Notes:         display.OrEmpty(v.Notes),
	})
}
