package editors

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// UC Davis's simulator has two syntaxes with the same five keys. This file
// holds what they share, and the older one: "states = {p,q}" and "p,a -> q;".

var (
	davisKey = lazy.Regexp(`(?m)^[ \t]*(states|input_alphabet|start_state|accept_states|delta|` +
		`tape_alphabet\w*|reject_state)[ \t]*([=:])`)
	davisComment = lazy.Regexp(`//.*`)
	davisMove    = lazy.Regexp(`^([^\s,;{}]+)\s*,\s*([^\s]??|[^\s;{}]+?)\s*->\s*(\{[^{};]*\}|[^\s,;{}]+)[\s;]*`)
)

// davisSign returns the sign after the keys of a file from the simulator, or "" for any other file.
func davisSign(source string) string {
	if !strings.Contains(source, "input_alphabet") || !strings.Contains(source, "delta") {
		return ""
	}
	if key := davisKey().FindStringSubmatch(source); key != nil {
		return key[2]
	}
	return ""
}

// IsDavis reports whether source is in either syntax of UC Davis's simulator.
func IsDavis(source string) bool { return davisSign(source) != "" }

// A davisName is a state or a symbol, and the line that it is on.
type davisName = text.Line

type davisFile struct {
	lists map[string][]davisName // by key
	moves []davisMoveRow
}

type davisMoveRow struct{ from, symbol, to davisName }

// ReadDavis reads a .dfa or .nfa file of UC Davis's simulator.
func ReadDavis(source string, _ draft.Options) (*draft.Draft, error) {
	f := &davisFile{lists: map[string][]davisName{}}
	parse := f.parseSets
	if davisSign(source) == ":" {
		parse = f.parseYAML
	}
	if err := parse(source); err != nil {
		return nil, err
	}
	return f.draft(source)
}

// addKey checks a key, and records that it is there.
func (f *davisFile) addKey(key davisName) error {
	switch key.Text {
	case "states", "input_alphabet", "start_state", "accept_states", "delta":
	case "tape_alphabet", "tape_alphabet_extra", "reject_state", "accept_state":
		return draft.NotAcceptor(key.Number, draft.OtherKind("turing"))
	default:
		return text.ErrorAt(key.Number, "%s is not a key of the simulator's files; indent it under delta, or remove it",
			text.Quote(key.Text))
	}
	if _, twice := f.lists[key.Text]; twice {
		return text.ErrorAt(key.Number, "%s is given twice; keep one machine in a file", key.Text)
	}
	f.lists[key.Text] = nil
	return nil
}

func (f *davisFile) parseSets(source string) error {
	source = davisComment().ReplaceAllString(text.Straighten(source), "")
	keys := davisKey().FindAllStringSubmatchIndex(source, maxDavisKeys)
	if len(keys) == 0 {
		return text.ErrUnknown
	}
	for stray := range text.ContentLines(source[:keys[0][0]]) {
		return text.ErrorAt(stray.Number, "%s is not part of the machine; put // before it", text.Quote(stray.Text))
	}
	for i, at := range keys {
		end := len(source)
		if i+1 < len(keys) {
			end = keys[i+1][0]
		}
		key := davisName{Number: text.LineAt(source, at[2]), Text: source[at[2]:at[3]]}
		if err := f.addKey(key); err != nil {
			return err
		}
		value := source[at[1]:end]
		if key.Text != "delta" {
			f.lists[key.Text] = davisSet(value, key.Number)
		} else if err := f.parseMoves(value, key.Number); err != nil {
			return err
		}
	}
	return nil
}

// maxDavisKeys is more keys than a sound file has, so one of them is refused.
const maxDavisKeys = 8

// davisSet returns the names in "{p, q}", or the one in "p".
func davisSet(written string, line int) []davisName {
	inner := strings.TrimSuffix(strings.TrimPrefix(strings.Trim(written, " \t\n;"), "{"), "}")
	var names []davisName
	for name := range strings.SplitSeq(inner, ",") {
		name = strings.TrimSpace(name)
		if name != "" {
			names = append(names, davisName{Number: line, Text: name})
		}
	}
	return names
}

func (f *davisFile) parseMoves(written string, line int) error {
	rest := strings.TrimLeft(written, " \t\n")
	line += strings.Count(written[:len(written)-len(rest)], "\n")
	for rest != "" {
		move := davisMove().FindStringSubmatch(rest)
		if move == nil {
			first, _, _ := strings.Cut(rest, "\n")
			return text.ErrorAt(line, `%s is not a move; write it as "p,a -> q;"`, text.Quote(first))
		}
		from := davisName{Number: line, Text: move[1]}
		symbol := davisName{Number: line, Text: move[2]}
		for _, to := range davisSet(move[3], line) {
			f.moves = append(f.moves, davisMoveRow{from: from, symbol: symbol, to: to})
		}
		line += strings.Count(move[0], "\n")
		rest = rest[len(move[0]):]
	}
	return nil
}

func (f *davisFile) draft(source string) (*draft.Draft, error) {
	for _, key := range []string{"states", "accept_states", "delta"} {
		if _, given := f.lists[key]; !given {
			return nil, text.ErrorAt(0, "%s is missing; add it on a line of its own", key)
		}
	}
	d := &draft.Draft{
		Format: "UC Davis simulator", Source: source, ReadLabel: draft.ListLabel,
		StartHelp: "name it under start_state",
	}
	for _, name := range f.lists["states"] {
		d.State(name.Text, name.Text)
	}
	for _, symbol := range f.lists["input_alphabet"] {
		d.Declared = append(d.Declared, symbol.Text)
	}
	used := slices.Concat(f.lists["start_state"], f.lists["accept_states"])
	for _, move := range f.moves {
		used = append(used, move.from, move.to)
	}
	for _, name := range used {
		if _, listed := d.StateIndex[name.Text]; !listed {
			return nil, text.ErrorAt(name.Number, "the state %s is not in states; add it there or correct its name",
				text.Quote(name.Text))
		}
	}
	for _, name := range f.lists["start_state"] {
		d.States[d.StateIndex[name.Text]].Start = true
	}
	for _, name := range f.lists["accept_states"] {
		d.States[d.StateIndex[name.Text]].Accept = true
	}
	for _, move := range f.moves {
		label := cmp.Or(move.symbol.Text, `""`)
		d.AddEdge(d.StateIndex[move.from.Text], d.StateIndex[move.to.Text], label, move.symbol.Number)
	}
	return d, nil
}
