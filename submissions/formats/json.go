package formats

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
)

func isJSON(text string) bool {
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

func readJSON(text string, _ Options) (*draft, error) {
	text, err := StraightenedOnFailure(text, func(text string) (string, error) { return text, checkJSON(text) })
	if err != nil {
		return nil, err
	}
	var signs jsonSigns
	d := &draft{source: text}
	switch err := unmarshal(text, &signs); {
	case err != nil:
		return nil, err
	case bool(signs.ProjectType || signs.InitialState || signs.Projects):
		return d, readAutomatarium(d, text)
	case bool(signs.InputSymbols || signs.FinalStates):
		return d, readAutomataLib(d, text)
	case bool(signs.Type):
		return d, readSimulator(d, text)
	}
	return nil, errOtherJSON
}

var errOtherJSON = fmt.Errorf("the JSON is not from Automatarium, automatonsimulator.com or automata-lib: %w", ErrUnknown)

// checkJSON refuses bad syntax, deep nesting, and a key that is given twice:
// decoding would keep only the second, and so lose moves.
func checkJSON(text string) error {
	if err := checkDensity(text, "{", "objects", bytesPerObject); err != nil {
		return err
	}
	type level struct {
		keys    map[string]bool // nil in an array
		inValue bool
	}
	var stack []level
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	line := func() int { return lineAt(text, int(decoder.InputOffset())) }
	for {
		token, err := decoder.Token()
		if err == io.EOF && len(stack) == 0 {
			return nil
		} else if err != nil {
			return errorAt(line(), "the JSON is damaged or cut short (%v); save it again from the editor", err)
		}
		if token == json.Delim('}') || token == json.Delim(']') {
			stack = stack[:len(stack)-1]
			continue
		}
		if last := len(stack) - 1; last >= 0 && stack[last].keys != nil {
			top := &stack[last]
			if top.inValue = !top.inValue; top.inValue {
				key, _ := token.(string)
				if top.keys[key] {
					return errorAt(line(), "the key %s is given twice, and one would be lost; merge them", quote(key))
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
		if len(stack) > MaxNesting {
			return errorAt(line(), "the JSON is nested more than %d deep; save it again from the editor", MaxNesting)
		}
	}
}

func unmarshal[T any](text string, into *T) error {
	err := json.Unmarshal([]byte(text), into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return errorAt(lineAt(text, int(mismatch.Offset)), "%s holds a JSON %s, which does not belong there; save the file again from the editor", quote(mismatch.Field), clip(mismatch.Value))
	} else if err != nil {
		return errorAt(0, "%v; save the file again from the editor", err)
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
		return fmt.Errorf("%s stands where a name should be, as a string or a number", quote(string(data)))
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
	if n.isList = data[0] == '['; n.isList || data[0] == 'n' {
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
func symbolLabel(c *labelContext, text string) ([]spelling, error) {
	switch {
	case text == "":
		return []spelling{nil}, nil
	case c.alphabet == nil || c.has(text):
		if c.alphabet == nil && automata.IsEpsilon(text) {
			c.doubt = "was read as a symbol, as the editor reads it; an empty label is an empty move"
		}
		return []spelling{{text}}, nil
	case automata.IsEpsilon(text):
		return c.lenient([]spelling{nil}, "the editor itself takes only an empty label for that")
	}
	return nil, cmp.Or(c.foreign(text), c.outside(text))
}
