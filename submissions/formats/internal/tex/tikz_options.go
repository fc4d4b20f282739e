package tex

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A tikzLook is what the options of a picture, path, node or edge add up to.
type tikzLook struct {
	// Of a node.
	state, circle, initial, accepting, double, output, coordinate, filled bool
	onEdge                                                                bool // it has a position along its path
	name                                                                  string
	place                                                                 []string // options such as "right=of p"

	// Of a line.
	drawn, hidden, loop bool
	tips                tikzTips
	labels              []string // as TeX

	distance float64 // between nodes, in cm
	scale    float64
}

// tikzTips says which ends of a line have an arrowhead.
type tikzTips struct{ back, forward bool }

// tikzStyles holds the styles that a document defines.
type tikzStyles struct {
	defined map[string][]string
	room    int // options that may still be applied
	err     error
}

// collect takes the \tikzset and \tikzstyle commands in text, applying to look
// the options that are not definitions.
func (t *tikzStyles) collect(text string, look *tikzLook) {
	for s := (&scanner{rest: text, line: 1}); s.rest != ""; {
		s.skipToCommand()
		if command := s.token(); (command == `\tikzset` || command == `\tikzstyle`) && !t.command(command, s, look) {
			return
		}
	}
}

// command reads the rest of a \tikzset or \tikzstyle.
func (t *tikzStyles) command(command string, s *scanner, look *tikzLook) bool {
	line := s.line
	argument, ok := s.braces()
	if command == `\tikzset` {
		t.apply(look, argument, line)
		return ok
	}
	name := strings.TrimSpace(argument)
	if !s.accept("+") {
		delete(t.defined, name)
	}
	s.accept("=")
	options, closed := s.brackets()
	t.defined[name] = append(t.defined[name], options)
	return ok && closed
}

func (t *tikzStyles) apply(look *tikzLook, options string, line int) {
	t.expand(look, options, line, 0)
}

func (t *tikzStyles) expand(look *tikzLook, options string, line, depth int) {
	if depth > 0 {
		t.room -= len(options) + 1
	}
	if depth > text.MaxNesting || t.room < 0 {
		if t.err == nil {
			t.err = text.ErrorAt(line, "styles are nested more than %d deep, or expand to too much; simplify them",
				text.MaxNesting)
		}
		t.room = -1
		return
	}
	for _, option := range splitOptions(options) {
		key, value, _ := strings.Cut(option, "=")
		key = strings.TrimSpace(key)
		value = strings.TrimSpace(value)
		if len(value) > 1 && value[0] == '{' && value[len(value)-1] == '}' {
			value = value[1 : len(value)-1]
		}
		name, handler, _ := strings.Cut(strings.TrimPrefix(key, "/tikz/"), "/.")
		switch {
		case option[0] == '"':
			look.labels = append(look.labels, option[1:max(1, strings.LastIndexByte(option, '"'))])
		case handler == "style":
			t.defined[strings.TrimSpace(name)] = []string{value}
		case handler == "append style", handler == "prefix style":
			t.defined[strings.TrimSpace(name)] = append(t.defined[strings.TrimSpace(name)], value)
		case key == "style":
			t.expand(look, value, line, depth+1)
		case handler == "":
			look.set(key, value)
			if key == "state" {
				t.expand(look, "every state", line, depth+1)
			}
			for _, body := range t.defined[key] {
				t.expand(look, strings.ReplaceAll(body, "#1", value[:min(len(value), 64)]), line, depth+1)
			}
		}
	}
}

const (
	tipNames = `latex|stealth|to|triangle|angle|open triangle|straight barb|classical tikz rightarrow`
	arrowTip = `(<+|>+|\|[<>]?|(?i:` + tipNames + `)[ '\d]*(?:\[.*\])?|\{.*\})?`
)

var (
	arrowSpec = lazy.Regexp(`^` + arrowTip + ` ?- ?` + arrowTip + `$`)
	edgeNode  = lazy.Regexp(`(?s)^\s*node\s*(?:\[[^\]]*\])?\s*\{(.*)\}\s*$`)
)

// maxPlaceOptions bounds the options that place one node. Real nodes have a few.
const maxPlaceOptions = 8

func isDirection(word string) bool {
	return word == "above" || word == "below" || word == "left" || word == "right"
}

func (look *tikzLook) set(key, value string) {
	first, rest, _ := strings.Cut(key, " ")
	side := rest == "" || isDirection(rest) || strings.HasPrefix(rest, "by ")
	switch {
	case key == "state", key == "state without output":
		look.state = true
	case key == "state with output", key == "circle split":
		look.state = true
		look.output = true
	case first == "initial" && side:
		look.initial = true
	case first == "accepting" && side:
		look.accepting = true
	case key == "double", key == "double distance":
		look.double = value != "none"
	case key == "circle", key == "ellipse", key == "shape" && (value == "circle" || value == "ellipse"):
		look.circle = true
	case key == "coordinate":
		look.coordinate = true
	case key == "name":
		look.name = value
	case key == "draw":
		look.drawn = value != "none"
		look.hidden = value == "none" || value == "white"
	case key == "fill":
		look.filled = value != "none" && value != "white"
	case key == "opacity", key == "draw opacity":
		look.hidden = look.hidden || value == "0"
	case key == "transparent":
		look.hidden = true
	case first == "loop":
		look.loop = true
	case key == "midway", key == "pos", strings.HasSuffix(key, "near start"), strings.HasSuffix(key, "near end"):
		look.onEdge = true
	case key == "edge label", key == "edge label'":
		look.labels = append(look.labels, value)
	case key == "edge node":
		look.labels = append(look.labels, edgeNode().ReplaceAllString(value, "$1"))
	case key == "arrows":
		look.setTips(value)
	case key == "node distance":
		if cm, ok := length(strings.Fields(value + " ?")[0]); ok {
			look.distance = cm
		}
	case key == "scale":
		if factor, ok := length(value); ok && factor > 0 {
			look.scale *= factor
		}
	case isDirection(first), key == "at", key == "xshift", key == "yshift":
		if len(look.place) < maxPlaceOptions {
			look.place = append(slices.Clip(look.place), key+"="+value)
		}
	case strings.Contains(key, "-") && value != "":
		look.setTips(key + "=" + value) // the = was inside the options of a tip
	case strings.Contains(key, "-"):
		look.setTips(key)
	}
}

func (look *tikzLook) setTips(spec string) {
	if match := arrowSpec().FindStringSubmatch(spec); match != nil {
		// A tip such as > at the start points forwards, and a bar nowhere.
		back := strings.Trim(match[1], "|")
		forward := strings.Trim(match[2], "|")
		look.tips = tikzTips{
			back:    back != "" && back[0] != '>' || strings.HasPrefix(forward, "<"),
			forward: forward != "" && forward[0] != '<' || strings.HasPrefix(back, ">"),
		}
	}
}
