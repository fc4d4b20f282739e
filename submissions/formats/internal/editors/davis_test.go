package editors_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

const davisSets = `// ends in a
states = {p, q,
  r}
input_alphabet = {a,b}
start_state = p
accept_states = {r} // one
delta =
  p,a -> {p,q}; p,b->p;
  q, -> r;
`

const davisYAML = `# ends in a
states: [p, q, r]
input_alphabet: [a, b]
start_state: p
accept_states:
  - r
delta:
  p:
    a: [p, q]
    b: p
  q: {'': r}
  r:
`

var davisSamples = []readertest.Sample{
	{Text: davisSets, Want: readertest.EndsInA},
	{Text: davisYAML, Want: readertest.EndsInA},
	{
		Text: "states: [no, 01]\ninput_alphabet: [0, 1]\nstart_state: no\naccept_states: [01]\n" +
			"delta:\n  no: &row {0: 01}\n  01: *row",
		Want: "*01 >no; 01-0-01 no-0-01",
	},
	{Text: davisSets + "q,a -> z;", Want: `error: line 10: the state "z" is not in states`},
	{Text: davisSets + "q a r", Want: `error: line 10: "q a r" is not a move`},
	{Text: davisSets + davisSets, Want: "error: states is given twice"},
	{Text: davisYAML + "reject_state: r", Want: "error: Turing machine"},
	{Text: davisYAML + "---\n" + davisYAML, Want: "error: keep one machine"},
	{Text: davisYAML + "    a: &x [*x]", Want: "error: line 13: a state or a symbol belongs here"},
	{Text: davisYAML + "    a: [", Want: "error: not sound YAML"},
	{
		Text: davisYAML + "    a: &x [" + strings.Repeat("p,", 999) + "]\n" + strings.Repeat("    b: *x\n", 999),
		Want: "error: too large for a file of this size",
	},
}

func TestDavis(t *testing.T) { readertest.Expect(t, davisSamples) }

func FuzzDavis(f *testing.F) { readertest.Fuzz(f, editors.ReadDavis, davisSamples) }
