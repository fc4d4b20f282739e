package tex

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// The LaTeX export of Evan Wallace's FSM designer is pure geometry. A state is
// a circle, with a smaller one inside if it accepts. A move is a stroke, a
// filled triangle whose first corner is the tip, and a label.

const (
	wallaceRadius = 3.0
	// wallaceSlack allows for coordinates that are rounded to two decimals.
	wallaceSlack = 0.15
	// wallacePixels is the size of one unit on the designer's canvas, with
	// a state's radius scaled to JFLAP's.
	wallacePixels = 8
)

// wallaceShape compiles the form of one command, in which N stands for a
// number and a blank for any or none. Like [lazy.Regexp], it waits until it is used.
func wallaceShape(form string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp {
		spelled := strings.NewReplacer("P", `\( N , N \)`, "O", `(?:\[[^\]]*\])?`).Replace(form)
		return regexp.MustCompile(`(?s)^` +
			strings.NewReplacer("N", `(-?[\d.]+(?:e-?\d+)?)`, " ", `\s*`).Replace(spelled))
	})
}

var (
	wallaceSign   = lazy.Regexp(`circle\s*\(3\)`)
	wallaceStyle  = wallaceShape(`\\tikzstyle \{[^}]*\} \+?= O`)
	wallaceCircle = wallaceShape(`\\draw O P circle \( N \) ;`)
	wallaceText   = wallaceShape(`\\draw O P node (\[[^\]]*\])?`)
	wallaceLine   = wallaceShape(`\\draw O P -- P ;`)
	wallaceArc    = wallaceShape(`\\draw O P arc \( N : N : N \) ;`)
	wallaceTip    = wallaceShape(`\\fill O P -- P -- P ;`)
)

func isWallace(body string) bool {
	return wallaceSign().MatchString(body) && !strings.Contains(body, `\node`)
}

type wallacePicture struct {
	*draft.Draft
	scanner
	centres []draft.Point
	link    *wallaceLink
}

// A wallaceLink is a stroke, and what has followed it so far.
type wallaceLink struct {
	ends   [2]draft.Point
	curved bool
	tip    *draft.Point
	label  *string
	line   int
}

func readWallace(d *draft.Draft, body string, line int) error {
	d.Format = "FSM designer TikZ"
	d.Placed = true
	d.StartHelp = "in the designer, shift-drag from an empty spot to a state"
	p := &wallacePicture{Draft: d, scanner: scanner{rest: body, line: line}}
	p.brackets()
	for p.more() {
		if err := p.command(); err != nil {
			return err
		}
	}
	return p.finishLink()
}

// match consumes a command of the given shape, and returns its numbers.
func (p *wallacePicture) match(shape func() *regexp.Regexp) (numbers []float64, ok bool) {
	parts := shape().FindStringSubmatch(p.rest[:min(len(p.rest), 300)])
	if parts == nil {
		return nil, false
	}
	for _, part := range parts[1:] {
		if part == "" || part[0] == '[' {
			numbers = append(numbers, float64(len(part))) // zero only if there are no options
		} else if x, err := strconv.ParseFloat(part, 64); err == nil && draft.IsCoordinate(x) {
			numbers = append(numbers, x)
		} else {
			return nil, false
		}
	}
	p.consume(len(parts[0]))
	return numbers, true
}

func (p *wallacePicture) command() error {
	line := p.line
	if _, ok := p.match(wallaceStyle); ok {
		return nil
	}
	if n, ok := p.match(wallaceCircle); ok {
		return p.circle(draft.Point{X: n[0], Y: n[1]}, n[2], line)
	}
	if n, ok := p.match(wallaceText); ok {
		return p.text(draft.Point{X: n[0], Y: n[1]}, n[2] == 0, line)
	}
	if n, ok := p.match(wallaceLine); ok {
		return p.stroke(wallaceLink{ends: [2]draft.Point{{X: n[0], Y: n[1]}, {X: n[2], Y: n[3]}}, line: line})
	}
	if n, ok := p.match(wallaceArc); ok {
		start := draft.Point{X: n[0], Y: n[1]}
		end := start.Plus(draft.Polar(n[2], -n[4])).Plus(draft.Polar(n[3], n[4]))
		return p.stroke(wallaceLink{ends: [2]draft.Point{start, end}, curved: true, line: line})
	}
	if n, ok := p.match(wallaceTip); ok && p.link != nil && p.link.tip == nil {
		p.link.tip = &draft.Point{X: n[0], Y: n[1]}
		return nil
	} else if ok {
		return text.ErrorAt(line, "an arrowhead has no line before it; export the picture again")
	}
	written, _, _ := strings.Cut(p.rest, "\n")
	return text.ErrorAt(line, "%s is not part of an export from the FSM designer; "+
		"export the picture again, and do not edit it", text.Quote(written))
}

func (p *wallacePicture) circle(centre draft.Point, radius float64, line int) error {
	last := len(p.centres) - 1
	switch {
	case radius < wallaceRadius && last >= 0 && p.centres[last] == centre:
		p.States[last].Accept = true
	case radius != wallaceRadius || p.link != nil:
		return text.ErrorAt(line, "this circle is not a state as the FSM designer draws one; export the picture again")
	case len(p.centres) == text.MaxDrawnStates:
		return text.ErrorAt(line, "the picture has more than %d states; hand the machine in as a table",
			text.MaxDrawnStates)
	default:
		p.centres = append(p.centres, centre)
		p.States = append(p.States, automata.State{
			Name: fmt.Sprint("state ", len(p.centres)),
			X:    centre.X * wallacePixels,
			Y:    -centre.Y * wallacePixels,
		})
	}
	return nil
}

func (p *wallacePicture) text(at draft.Point, centred bool, line int) error {
	tex, closed := p.braces()
	last := len(p.centres) - 1
	switch {
	case !closed || !p.accept(";"):
		return text.ErrorAt(line, "the text is not closed; add } and a semicolon")
	case p.link == nil && centred && last >= 0 && p.centres[last].Distance(at) < wallaceSlack:
		p.States[last].Name = cmp.Or(nameFromTeX(tex), p.States[last].Name)
		return draft.CheckStateText(line, p.States[last].Name)
	case p.link == nil || p.link.label != nil:
		return text.ErrorAt(line, "the text %s belongs to no state or arrow; remove it", text.Quote(tex))
	}
	label, err := labelFromTeX(tex, line)
	p.link.label = &label
	return err
}

func (p *wallacePicture) stroke(next wallaceLink) error {
	err := p.finishLink()
	p.link = &next
	return err
}

func (p *wallacePicture) finishLink() error {
	l := p.link
	if l == nil {
		return nil
	}
	if l.tip == nil {
		return text.ErrorAt(l.line, "the line has no arrowhead; export the picture again")
	}
	// Arcs may be written backwards, so the tip gives the direction.
	tail := l.ends[0]
	head := l.ends[1]
	if tail.Distance(*l.tip) < head.Distance(*l.tip) {
		tail, head = head, tail
	}
	from := p.onRim(tail)
	to := p.onRim(*l.tip)
	label := ""
	if l.label != nil {
		label = *l.label
	}
	switch {
	case len(from) > 1 || len(to) > 1:
		return text.ErrorAt(l.line, "the arrow touches two states at one end; move the states apart")
	case len(to) == 0 || head.Distance(*l.tip) > 4*wallaceSlack || len(from) == 0 && l.curved:
		return text.ErrorAt(l.line, "the arrow does not join two states; draw it again")
	case len(from) == 0:
		p.States[to[0]].Start = true
		if label != "" && !draft.IsStartWord(label) {
			p.Note("The arrow into %s comes from no state, so it marks the start and its label %s means nothing.",
				text.Clip(p.States[to[0]].Name), text.Quote(label))
		}
	case label == "":
		return draft.Unlabelled(l.line, p.States[from[0]].Name, p.States[to[0]].Name)
	default:
		p.AddEdge(from[0], to[0], label, l.line)
	}
	return nil
}

// onRim returns the states whose circle passes through a point.
func (p *wallacePicture) onRim(at draft.Point) []int32 {
	var states []int32
	for q, centre := range p.centres {
		if math.Abs(centre.Distance(at)-wallaceRadius) < wallaceSlack {
			states = append(states, int32(q))
		}
	}
	return states
}
