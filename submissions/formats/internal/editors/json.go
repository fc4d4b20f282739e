// Package editors reads the JSON that Automatarium, automatonsimulator.com
// and automata-lib save.
package editors

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// IsJSON reports whether text starts as a JSON object does.
func IsJSON(text string) bool {
	rest := strings.TrimLeft(text, " \t\n")
	if strings.HasPrefix(rest, "//") { // not JSON, but the refusal should say so
		_, rest, _ = strings.Cut(rest, "\n")
	}
	rest, found := strings.CutPrefix(rest, "{")
	rest = strings.TrimLeft(rest, " \t\n")
	return found && strings.IndexAny(rest[:min(len(rest), 3)], `"'“”„`) == 0 && strings.Contains(rest, ":")
}

// jsonSigns holds the keys by which each editor's files are known.
type jsonSigns struct {
	ProjectType  present `json:"projectType"`
	InitialState present `json:"initialState"`
	Projects     present `json:"projects"`
	Type         present `json:"type"`
	InputSymbols present `json:"input_symbols"`
	FinalStates  present `json:"final_states"`
}

// present records that a key is there, whatever its value.
type present bool

func (p *present) UnmarshalJSON([]byte) error {
	*p = true
	return nil
}

// ReadJSON tells by its keys which editor saved a file, and reads it.
func ReadJSON(source string, _ draft.Options) (*draft.Draft, error) {
	checked := func(source string) (string, error) { return source, checkJSON(source) }
	source, err := text.StraightenedOnFailure(source, checked)
	if err != nil {
		return nil, err
	}
	var signs jsonSigns
	d := &draft.Draft{Source: source}
	err = unmarshal(source, &signs)
	switch {
	case err != nil:
		return nil, err
	case bool(signs.ProjectType || signs.InitialState || signs.Projects):
		return d, readAutomatarium(d, source)
	case bool(signs.InputSymbols || signs.FinalStates):
		return d, readAutomataLib(d, source)
	case bool(signs.Type):
		return d, readSimulator(d, source)
	}
	return nil, errOtherJSON
}

var errOtherJSON = fmt.Errorf("the JSON is not from Automatarium, automatonsimulator.com or automata-lib: %w",
	text.ErrUnknown)

// checkJSON refuses bad syntax, deep nesting, and a key that is given twice:
// decoding would keep only the second, and so lose moves.
func checkJSON(source string) error {
	if err := text.CheckDensity(source, "{", "objects", text.BytesPerObject); err != nil {
		return err
	}
	type level struct {
		keys    map[string]bool // nil in an array
		inValue bool
	}
	var stack []level
	decoder := json.NewDecoder(strings.NewReader(source))
	decoder.UseNumber()
	line := func() int { return text.LineAt(source, int(decoder.InputOffset())) }
	for {
		token, err := decoder.Token()
		if err == io.EOF && len(stack) == 0 {
			return nil
		} else if err != nil {
			return text.ErrorAt(line(), "the JSON is damaged or cut short (%v); save it again from the editor", err)
		}
		if token == json.Delim('}') || token == json.Delim(']') {
			stack = stack[:len(stack)-1]
			continue
		}
		if last := len(stack) - 1; last >= 0 && stack[last].keys != nil {
			top := &stack[last]
			top.inValue = !top.inValue
			if top.inValue {
				key, _ := token.(string)
				if top.keys[key] {
					return text.ErrorAt(line(), "the key %s is given twice, and one would be lost; merge them",
						text.Quote(key))
				}
				top.keys[key] = true
			}
		}
		switch token {
		case json.Delim('{'):
			stack = append(stack, level{keys: map[string]bool{}})
		case json.Delim('['):
			stack = append(stack, level{})
		}
		if len(stack) > text.MaxNesting {
			return text.ErrorAt(line(), "the JSON is nested more than %d deep; save it again from the editor",
				text.MaxNesting)
		}
	}
}

func unmarshal[T any](source string, into *T) error {
	err := json.Unmarshal([]byte(source), into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return text.ErrorAt(text.LineAt(source, int(mismatch.Offset)), "%s holds a JSON %s, "+
			"which does not belong there; save the file again from the editor", text.Quote(mismatch.Field),
			text.Clip(mismatch.Value))
	} else if err != nil {
		return text.ErrorAt(0, "%v; save the file again from the editor", err)
	}
	return nil
}

// A jsonName is a string or a number that names something.
type jsonName string

func (n *jsonName) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case '"':
		return json.Unmarshal(data, (*string)(n))
	case '[', '{', 't', 'f', 'n':
		return fmt.Errorf("%s stands where a name should be, as a string or a number", text.Quote(string(data)))
	}
	*n = jsonName(data)
	return nil
}

// jsonNames is one name, a list of them, or null.
type jsonNames struct {
	names  []jsonName
	isList bool
}

func (n *jsonNames) UnmarshalJSON(data []byte) error {
	n.isList = data[0] == '['
	if n.isList || data[0] == 'n' {
		return json.Unmarshal(data, &n.names)
	}
	n.names = make([]jsonName, 1)
	return n.names[0].UnmarshalJSON(data)
}

// A jsonTable gives the targets of each state and symbol.
type jsonTable map[string]map[string]jsonNames

// each visits the moves in a fixed order.
func (t jsonTable) each(visit func(from, symbol, to string)) {
	for _, from := range slices.Sorted(maps.Keys(t)) {
		for _, symbol := range slices.Sorted(maps.Keys(t[from])) {
			for _, to := range t[from][symbol].names {
				visit(from, symbol, string(to))
			}
		}
	}
}

// symbolLabel reads a label that is one symbol, or empty for an empty move.
func symbolLabel(c *draft.LabelContext, text string) ([]draft.Spelling, error) {
	switch {
	case text == "":
		return []draft.Spelling{nil}, nil
	case c.Alphabet == nil || c.Has(text):
		if c.Alphabet == nil && automata.IsEpsilon(text) {
			c.Doubt = "was read as a symbol, as the editor reads it; an empty label is an empty move"
		}
		return []draft.Spelling{{text}}, nil
	case draft.IsEmptyMove(text) || c.IsEmptySign(text):
		return c.Lenient([]draft.Spelling{nil}, "the editor itself takes only an empty label for that")
	}
	return nil, cmp.Or(c.Foreign(text), c.Outside(text))
}
