package reports

import (
	"io"
	"math/big"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// shownRows is the size above which a machine's table is left out of a Portrait.
const shownRows = 200

// A Portrait is how a file was read, and what its machine accepts.
type Portrait struct {
	File, Format string
	Machine      *automata.Machine
	Summary      automata.Summary
	Notes        []string
}

// PortraitFormats returns the ways to write a Portrait. The first is the default.
func PortraitFormats() []Format[Portrait] {
	return []Format[Portrait]{{"text", writePortrait}, {"json", writePortraitJSON}}
}

func writePortrait(w io.Writer, v Portrait, opts Options) error {
	m := v.Machine
	kind := "an NFA"
	if m.Deterministic() && m.Complete() {
		kind = "a complete DFA"
	} else if m.Deterministic() {
		kind = "a DFA with missing moves"
	}
	p := newPrinter(w)
	p.line("File %s (%s) is %s with %s over %s.\n", opts.paint(bold, Plain(v.File)), v.Format, kind, plural(len(m.States), "state"), Plain(m.Alphabet.String()))
	if m.Size() <= shownRows {
		printColumns(p, "  ", transitionTable(m))
		p.line("")
	}
	printColumns(p, "", summaryRows(m.Alphabet, v.Summary))
	return p.Flush()
}

func summaryRows(alphabet *automata.Alphabet, s automata.Summary) [][]string {
	const unknown = "unknown: the work limit was reached"
	words := func(list []automata.Word) string {
		switch {
		case len(list) > 0:
			return Plain(strings.Join(showWords(alphabet, list), ", "))
		case s.Complete:
			return "none"
		}
		return unknown
	}
	minimal, counts := unknown, unknown
	if s.MinimalStates > 0 {
		minimal = plural(s.MinimalStates, "state")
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
	out := jsonSummary{nil, s.AcceptedPerLength, spellWords(alphabet, s.Accepted), spellWords(alphabet, s.Rejected), !s.Complete}
	if s.MinimalStates > 0 {
		out.MinimalStates = &s.MinimalStates
	}
	return out
}

func writePortraitJSON(w io.Writer, v Portrait, _ Options) error {
	m := v.Machine
	return encodeJSON(w, struct {
		Format        string   `json:"format"`
		Alphabet      []string `json:"alphabet"`
		States        int      `json:"states"`
		Deterministic bool     `json:"deterministic"`
		Complete      bool     `json:"complete"`
		jsonSummary
		Notes []string `json:"notes"`
	}{v.Format, m.Alphabet.Names(), len(m.States), m.Deterministic(), m.Complete(), newJSONSummary(m.Alphabet, v.Summary), orEmpty(v.Notes)})
}
