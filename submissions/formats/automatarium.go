package formats

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
)

type automatariumProject struct {
	ProjectType  string    `json:"projectType"`
	InitialState jsonNames `json:"initialState"`
	States       []struct {
		ID          jsonName
		Name, Label string
		X, Y        *float64
		IsFinal     bool
	}
	Transitions []struct {
		From, To         jsonName
		Read             *string
		Pop, Push, Write string
	}
	Config struct {
		Type        string
		StatePrefix *string
		OrOperator  string
	}
	Projects []automatariumProject // in a module
}

func readAutomatarium(d *draft, text string) error {
	var p automatariumProject
	if err := unmarshal(text, &p); err != nil {
		return err
	}
	if len(p.Projects) > 1 {
		return errorAt(0, "this Automatarium module holds %d machines; export each as a file of its own", len(p.Projects))
	} else if len(p.Projects) == 1 {
		p = p.Projects[0]
	}
	for _, kind := range []string{p.ProjectType, p.Config.Type} {
		if kind = strings.ToLower(kind); kind != "fsa" && kind != "" {
			return notAcceptor(0, cmp.Or(otherKind(kind), "an Automatarium project of the type "+quote(kind)))
		}
	}
	d.format, d.placed = "Automatarium", true
	d.startHelp = "in Automatarium, right-click a state and choose Set as initial"
	d.readLabel = func(c *labelContext, text string) ([]spelling, error) {
		return automatariumLabel(c, text, p.Config.OrOperator)
	}
	prefix := *cmp.Or(p.Config.StatePrefix, new("q"))
	for i, s := range p.States {
		if int(d.state(string(s.ID), cmp.Or(s.Name, prefix+string(s.ID)))) != i {
			return errorAt(0, "two states have the id %s; export the file again", quote(string(s.ID)))
		}
		state := &d.states[i]
		state.Label, state.Accept, state.Start = s.Label, s.IsFinal, slices.Contains(p.InitialState.names, s.ID)
		if d.placed = d.placed && s.X != nil && s.Y != nil && isCoordinate(*s.X) && isCoordinate(*s.Y); d.placed {
			state.X, state.Y = *s.X, *s.Y
		}
	}
	for i, t := range p.Transitions {
		from, knownFrom := d.stateIndex[string(t.From)]
		to, knownTo := d.stateIndex[string(t.To)]
		switch {
		case t.Pop+t.Push+t.Write != "":
			return notAcceptor(0, "a pushdown automaton (PDA) or a Turing machine")
		case !knownFrom || !knownTo || t.Read == nil:
			return errorAt(0, `transition %d lacks its "read", or joins a state that is not in the file; export the file again`, i+1)
		}
		d.addEdge(from, to, *t.Read, unplaced)
	}
	return nil
}

// automatariumOrder is the order in which Automatarium's ranges run.
const automatariumOrder = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// automatariumLabel reads a set of characters: "ab" is a or b, [a-c] is a
// range, and a leading ! means every other symbol.
func automatariumLabel(c *labelContext, text, or string) ([]spelling, error) {
	if text == "" {
		return []spelling{nil}, nil
	}
	rest, negated := strings.CutPrefix(text, "!")
	if negated = negated && rest != ""; !negated {
		rest = text
	} else if len(rest) > 2 && rest[0] == '(' && rest[len(rest)-1] == ')' {
		rest = strings.ReplaceAll(rest[1:len(rest)-1], "&", "")
	}
	var words []spelling
	meant := false
	for runes := []rune(rest); len(runes) > 0; runes = runes[1:] {
		switch name := string(runes[0]); {
		case len(runes) >= 5 && runes[0] == '[' && runes[2] == '-' && runes[4] == ']':
			low, high := strings.IndexRune(automatariumOrder, runes[1]), strings.IndexRune(automatariumOrder, runes[3])
			if low < 0 || high < low {
				return nil, errors.New("the range is empty; Automatarium's ranges run through digits, then small letters, then capitals")
			}
			for _, r := range automatariumOrder[low : high+1] {
				words = append(words, spelling{string(r)})
			}
			runes = runes[4:]
		case name == "!" && len(rest) > 1:
			return nil, errors.New("a ! stands inside the label; give the exclusion a move of its own")
		case unicode.IsSpace(runes[0]), name == or && len(rest) > len(or):
		case c.alphabet != nil && !c.has(name) && strings.Contains(",|+", name) && len(rest) > 1:
			meant = true
		case c.alphabet != nil && !c.has(name) && automata.IsEpsilon(name):
			words, meant = append(words, nil), true
		default:
			if c.alphabet == nil && (name == "," && len(rest) > 1 || automata.IsEpsilon(name)) {
				c.doubt = "was read with " + quote(name) + " as a symbol, as Automatarium reads it; give the alphabet (--alphabet) to have it read as it was meant"
			}
			words = append(words, spelling{name})
		}
	}
	switch {
	case len(words) == 0:
		return nil, errors.New("it has no symbol; type one, or leave the label empty for an empty move")
	case negated:
		return c.allExcept(func(name string) bool {
			return slices.ContainsFunc(words, func(s spelling) bool { return len(s) == 1 && s[0] == name })
		})
	case meant:
		return c.lenient(words, "Automatarium itself takes each character as a symbol, and an empty label for ε")
	}
	return words, nil
}
