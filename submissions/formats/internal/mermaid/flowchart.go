package mermaid

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads a flowchart, in which a double circle accepts and an arrow
// from a blank node marks the start.

var (
	flowID    = lazy.Regexp(`^[\pL\pN_']+`)
	flowShape = lazy.Regexp(`^([(\[{]+)\s*("[^"]*"|[^()\[\]{}"]*)\s*[)\]}]+`)
	flowData  = lazy.Regexp(`^@\{\s*shape:\s*([\w-]+)\s*(?:,\s*label:\s*("[^"]*")\s*)?\}`)
	flowClass = lazy.Regexp(`^:::(\w+)`)
	// A label stands between bars after an arrow, or in the middle of one.
	plainLink  = lazy.Regexp(`^(<)?(?:--+|==+|-\.+-)>\s*(?:\|("[^"]*"|[^|]*)\|)?`)
	middleLink = lazy.Regexp(`^(<)?(?:--|==|-\.)\s*("[^"]*"|[^-=>"][^>"]*?)\s*(?:--+|==+|\.+-)>`)
	spacerLink = lazy.Regexp(`^~~~+`)
	groupLine  = lazy.Regexp(`^(?:subgraph\s[^;]*|end);?$`)
)

// A flowScanner reads one line of a flowchart.
type flowScanner struct {
	*diagram
	rest string
	line int
}

// take consumes a match of form and the blanks after it, and returns its groups.
func (s *flowScanner) take(form func() *regexp.Regexp) []string {
	parts := form().FindStringSubmatch(s.rest)
	if parts != nil {
		s.rest = strings.TrimLeft(s.rest[len(parts[0]):], " \t")
	}
	return parts
}

func (s *flowScanner) accept(sign string) bool {
	rest, found := strings.CutPrefix(s.rest, sign)
	s.rest = strings.TrimLeft(rest, " \t")
	return found
}

func (s *flowScanner) unexpected() error {
	return text.ErrorAt(s.line, `%s is not a node or an arrow with a head; write each move as "q0 -->|a| q1"`,
		text.Quote(cmp.Or(s.rest, "the end of the line")))
}

func (g *diagram) flowLine(line text.Line) error {
	if g.looks(line) || groupLine().MatchString(line.Text) {
		return nil
	}
	s := &flowScanner{diagram: g, rest: line.Text, line: line.Number}
	for s.rest != "" && !strings.HasPrefix(s.rest, "%%") {
		if err := s.chain(); err != nil {
			return err
		}
	}
	return nil
}

// chain reads groups of nodes with arrows between them, up to a semicolon.
func (s *flowScanner) chain() error {
	from, err := s.group()
	for err == nil && s.rest != "" && !strings.HasPrefix(s.rest, "%%") && !s.accept(";") {
		if s.take(spacerLink) != nil {
			from, err = s.group()
			continue
		}
		link := s.take(plainLink)
		if link == nil {
			link = s.take(middleLink)
		}
		if link == nil {
			return s.unexpected()
		}
		var to []*node
		to, err = s.group()
		label := shown(link[2])
		err = cmp.Or(err, s.join(from, to, label))
		if link[1] != "" {
			err = cmp.Or(err, s.join(to, from, label))
		}
		from = to
	}
	return err
}

func (s *flowScanner) join(tails, heads []*node, label string) error {
	for _, from := range tails {
		for _, to := range heads {
			if err := s.addArrow(arrow{from: from, to: to, label: label, line: s.line}); err != nil {
				return err
			}
		}
	}
	return nil
}

// group reads nodes with & between them.
func (s *flowScanner) group() ([]*node, error) {
	var nodes []*node
	for len(nodes) == 0 || s.accept("&") {
		id := s.take(flowID)
		if id == nil {
			return nil, s.unexpected()
		}
		n := s.node(id[0], s.line)
		if shape := s.take(flowShape); shape != nil {
			n.name = shown(shape[2])
			n.faceless = n.name == ""
			n.accept = n.accept || shape[1] == "((("
		} else if data := s.take(flowData); data != nil {
			n.name = shown(data[2])
			n.faceless = slices.Contains([]string{"sm-circ", "small-circle", "start", "f-circ", "text"}, data[1])
			n.accept = n.accept || data[1] == "dbl-circ" || data[1] == "double-circle"
		}
		if class := s.take(flowClass); class != nil {
			s.describe(n, class[1], s.line)
		}
		nodes = append(nodes, n)
	}
	return nodes, nil
}
