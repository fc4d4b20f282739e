package editors

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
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

func readAutomatarium(d *draft.Draft, source string) error {
	var p automatariumProject
	if err := unmarshal(source, &p); err != nil {
		return err
	}
	if len(p.Projects) > 1 {
		return text.ErrorAt(0, "this Automatarium module holds %d machines; export each as a file of its own",
			len(p.Projects))
	} else if len(p.Projects) == 1 {
		p = p.Projects[0]
	}
	for _, kind := range []string{p.ProjectType, p.Config.Type} {
		kind = strings.ToLower(kind)
		if kind != "fsa" && kind != "" {
			return draft.NotAcceptor(0,
				cmp.Or(draft.OtherKind(kind), "an Automatarium project of the type "+text.Quote(kind)))
		}
	}
	d.Format = "Automatarium"
	d.Placed = true
	d.StartHelp = "in Automatarium, right-click a state and choose Set as initial"
	d.ReadLabel = func(c *draft.LabelContext, text string) ([]draft.Spelling, error) {
		return automatariumLabel(c, text, p.Config.OrOperator)
	}
	prefix := *cmp.Or(p.Config.StatePrefix, new("q"))
	for i, s := range p.States {
		if int(d.State(string(s.ID), cmp.Or(s.Name, prefix+string(s.ID)))) != i {
			return text.ErrorAt(0, "two states have the id %s; export the file again", text.Quote(string(s.ID)))
		}
		state := &d.States[i]
		state.Label = s.Label
		state.Accept = s.IsFinal
		state.Start = slices.Contains(p.InitialState.names, s.ID)
		d.Placed = d.Placed && s.X != nil && s.Y != nil && draft.IsCoordinate(*s.X) && draft.IsCoordinate(*s.Y)
		if d.Placed {
			state.X, state.Y = *s.X, *s.Y
		}
	}
	for i, t := range p.Transitions {
		from, knownFrom := d.StateIndex[string(t.From)]
		to, knownTo := d.StateIndex[string(t.To)]
		switch {
		case t.Pop+t.Push+t.Write != "":
			return draft.NotAcceptor(0, "a pushdown automaton (PDA) or a Turing machine")
		case !knownFrom || !knownTo || t.Read == nil:
			return text.ErrorAt(0,
				`transition %d lacks its "read", or joins a state that is not in the file; export the file again`, i+1)
		}
		d.AddEdge(from, to, *t.Read, draft.Unplaced)
	}
	return nil
}

// automatariumOrder is the order in which Automatarium's ranges run.
const automatariumOrder = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// automatariumLabel reads a set of characters: "ab" is a or b, [a-c] is a
// range, and a leading ! means every other symbol.
func automatariumLabel(c *draft.LabelContext, written, or string) ([]draft.Spelling, error) {
	if written == "" {
		return []draft.Spelling{nil}, nil
	}
	rest, negated := strings.CutPrefix(written, "!")
	negated = negated && rest != ""
	if !negated {
		rest = written
	} else if len(rest) > 2 && rest[0] == '(' && rest[len(rest)-1] == ')' {
		rest = strings.ReplaceAll(rest[1:len(rest)-1], "&", "")
	}
	var words []draft.Spelling
	meant := false // a character was read as it was meant, and not as Automatarium reads it
	for runes := []rune(rest); len(runes) > 0; runes = runes[1:] {
		name := string(runes[0])
		switch {
		case len(runes) >= 5 && runes[0] == '[' && runes[2] == '-' && runes[4] == ']':
			low := strings.IndexRune(automatariumOrder, runes[1])
			high := strings.IndexRune(automatariumOrder, runes[3])
			if low < 0 || high < low {
				return nil, errors.New("the range is empty; " +
					"Automatarium's ranges run through digits, then small letters, then capitals")
			}
			for _, r := range automatariumOrder[low : high+1] {
				words = append(words, draft.Spelling{string(r)})
			}
			runes = runes[4:]
		case name == "!" && len(rest) > 1:
			return nil, errors.New("a ! stands inside the label; give the exclusion a move of its own")
		case unicode.IsSpace(runes[0]), name == or && len(rest) > len(or):
		case c.Alphabet != nil && !c.Has(name) && strings.Contains(",|+", name) && len(rest) > 1:
			meant = true
		case c.Alphabet != nil && !c.Has(name) && automata.IsEpsilon(name):
			words = append(words, nil)
			meant = true
		default:
			if c.Alphabet == nil && (name == "," && len(rest) > 1 || automata.IsEpsilon(name)) {
				c.Doubt = "was read with " + text.Quote(name) + " as a symbol, as Automatarium reads it; " +
					"give the alphabet (--alphabet) to have it read as it was meant"
			}
			words = append(words, draft.Spelling{name})
		}
	}
	switch {
	case len(words) == 0:
		return nil, errors.New("it has no symbol; type one, or leave the label empty for an empty move")
	case negated:
		return c.AllExcept(func(name string) bool {
			return slices.ContainsFunc(words, func(s draft.Spelling) bool { return len(s) == 1 && s[0] == name })
		})
	case meant:
		return c.Lenient(words, "Automatarium itself takes each character as a symbol, and an empty label for ε")
	}
	return words, nil
}
