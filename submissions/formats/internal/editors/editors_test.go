package editors_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

const (
	automatarium = `{"projectType": "FSA", "initialState": 0,
"states": [{"id": 0, "name": "p", "x": 0, "y": 0}, {"id": 1, "name": "q", "x": 9, "y": 0},
{"id": 2, "name": "r", "x": 0, "y": 9, "isFinal": true}],
"transitions": [{"from": 0, "to": 0, "read": "ab"}, {"from": 0, "to": 1, "read": "a"},
{"from": 1, "to": 2, "read": ""}],
"config": {"type": "FSA", "statePrefix": "q", "orOperator": "|"}}`

	simulator = `{"type": "NFA", "nfa": {"startState": "start", "acceptStates": ["s1"],
"transitions": {"start": {"a": ["start", "s0"], "b": ["start"]}, "s0": {"": ["s1"], "ϵ": []}}},
"states": {"start": {"displayId": "p"}, "s0": {"displayId": "q"}, "s1": {"isAccept": true, "displayId": "r"}},
"transitions": [{"stateA": "start", "label": "b", "stateB": "start"}, {"stateA": "s0", "label": "ϵ", "stateB": "s1"}]}`

	automataLib = `{"states": ["p", "q", "r"], "input_symbols": ["a", "b"], "initial_state": "p", "final_states": ["r"],
"transitions": {"p": {"a": ["p", "q"], "b": "p"}, "q": {"": ["r"]}}}`
)

var jsonSamples = []readertest.Sample{
	{Alphabet: "a b", Text: automatarium, Want: readertest.EndsInA},
	{Text: readertest.Edited(automatarium, `"ab"`, `"[a-b]"`), Want: readertest.EndsInA},
	{
		Alphabet: "a b",
		Text:     readertest.Edited(automatarium, `"ab"`, `"a,b"`, `"read": "a"`, `"read": "!(b&c)"`),
		Want:     readertest.EndsInA,
	},
	{
		Text: readertest.Edited(automatarium, `"ab"`, `"!a"`),
		Want: "error: line 4: the move from p to p is labelled \"!a\": its meaning depends on the alphabet",
	},
	{Text: readertest.Edited(automatarium, "FSA", "TM"), Want: "error: a Turing machine"},
	{Text: readertest.Edited(automatarium, `"to": 2`, `"to": 7`), Want: "error: transition 3"},
	{Text: readertest.Edited(automatarium, `"initialState": 0`, `"initialState": null`), Want: "error: no start state"},
	{
		Text: readertest.Edited(automatarium, "true", `"yes"`),
		Want: "error: line 3: \"States.IsFinal\" holds a JSON string",
	},
	{Alphabet: "a b", Text: simulator, Want: readertest.EndsInA},
	{Text: "See (https://automatonsimulator.com/#" + url.PathEscape(simulator) + ")", Want: readertest.EndsInA},
	{Text: readertest.Edited(simulator, `"label": "b"`, `"label": "c"`), Want: "error: the saved machine lacks"},
	{Text: readertest.Edited(simulator, "NFA", "PDA"), Want: "error: pushdown"},
	{Alphabet: "a b", Text: automataLib, Want: readertest.EndsInA},
	{Text: readertest.Edited(automataLib, `""`, `"e"`, `state": "p"`, `state": ["p"]`), Want: readertest.EndsInA},
	{
		Text: strings.ReplaceAll(`{"states": [0], "input_symbols": [], "initial_state": 0, "final_states": [], `+
			`"transitions": {}}`, `"`, "“"),
		Want: ">0;",
	},
	{Text: readertest.Edited(automataLib, `"b": "p"`, `"a": "p"`), Want: `error: line 2: the key "a" is given twice`},
	{
		Text: readertest.Edited(automataLib, `"b": "p"`, `"b": "x"`),
		Want: `error: line 2: the state "x" is not in "states"`,
	},
	{
		Text: readertest.Edited(automataLib, `"input_symbols"`, `"stack_symbols": [], "input_symbols"`),
		Want: "error: pushdown",
	},
	{Text: "// mine\n" + automataLib, Want: "error: line 1: the JSON is damaged"},
	{Text: automataLib[:50], Want: "error: damaged or cut short"},
	{Text: `{"a": ` + strings.Repeat("[", 99999), Want: "error: nested more than 64"},
	{Text: `{"name": "x"}`, Want: "error: not from Automatarium"},
}

func TestJSON(t *testing.T) { readertest.Expect(t, jsonSamples) }

func FuzzJSON(f *testing.F) { readertest.Fuzz(f, editors.ReadJSON, jsonSamples) }

func TestEveryEncoding(t *testing.T) {
	readertest.InEveryEncoding(t, automatarium, simulator, automataLib)
}
