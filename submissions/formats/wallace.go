package formats

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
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
		return regexp.MustCompile(`(?s)^` + strings.NewReplacer("N", `(-?[\d.]+(?:e-?\d+)?)`, " ", `\s*`).Replace(spelled))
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
	*draft
	texScanner
	centres []point
	link    *wallaceLink
}

// A wallaceLink is a stroke, and what has followed it so far.
type wallaceLink struct {
	ends   [2]point
	curved bool
	tip    *point
	label  *string
	line   int
}

func readWallace(d *draft, body string, line int) error {
	d.format, d.placed = "FSM designer TikZ", true
	d.startHelp = "in the designer, shift-drag from an empty spot to a state"
	p := &wallacePicture{draft: d, texScanner: texScanner{body, line}}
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
		} else if x, err := strconv.ParseFloat(part, 64); err == nil && isCoordinate(x) {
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
		return p.circle(point{n[0], n[1]}, n[2], line)
	}
	if n, ok := p.match(wallaceText); ok {
		return p.text(point{n[0], n[1]}, n[2] == 0, line)
	}
	if n, ok := p.match(wallaceLine); ok {
		return p.stroke(wallaceLink{ends: [2]point{{n[0], n[1]}, {n[2], n[3]}}, line: line})
	}
	if n, ok := p.match(wallaceArc); ok {
		start := point{n[0], n[1]}
		end := start.plus(polar(n[2], -n[4])).plus(polar(n[3], n[4]))
		return p.stroke(wallaceLink{ends: [2]point{start, end}, curved: true, line: line})
	}
	if n, ok := p.match(wallaceTip); ok && p.link != nil && p.link.tip == nil {
		p.link.tip = &point{n[0], n[1]}
		return nil
	} else if ok {
		return errorAt(line, "an arrowhead has no line before it; export the picture again")
	}
	text, _, _ := strings.Cut(p.rest, "\n")
	return errorAt(line, "%s is not part of an export from the FSM designer; export the picture again, and do not edit it", quote(text))
}

func (p *wallacePicture) circle(centre point, radius float64, line int) error {
	last := len(p.centres) - 1
	switch {
	case radius < wallaceRadius && last >= 0 && p.centres[last] == centre:
		p.states[last].Accept = true
	case radius != wallaceRadius || p.link != nil:
		return errorAt(line, "this circle is not a state as the FSM designer draws one; export the picture again")
	case len(p.centres) == maxDrawnStates:
		return errorAt(line, "the picture has more than %d states; hand the machine in as a table", maxDrawnStates)
	default:
		p.centres = append(p.centres, centre)
		p.states = append(p.states, automata.State{Name: fmt.Sprint("state ", len(p.centres)), X: centre.x * wallacePixels, Y: -centre.y * wallacePixels})
	}
	return nil
}

func (p *wallacePicture) text(at point, centred bool, line int) error {
	tex, closed := p.braces()
	last := len(p.centres) - 1
	switch {
	case !closed || !p.accept(";"):
		return errorAt(line, "the text is not closed; add } and a semicolon")
	case p.link == nil && centred && last >= 0 && p.centres[last].distance(at) < wallaceSlack:
		p.states[last].Name = cmp.Or(nameFromTeX(tex), p.states[last].Name)
		return checkStateText(line, p.states[last].Name)
	case p.link == nil || p.link.label != nil:
		return errorAt(line, "the text %s belongs to no state or arrow; remove it", quote(tex))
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
		return errorAt(l.line, "the line has no arrowhead; export the picture again")
	}
	// Arcs may be written backwards, so the tip gives the direction.
	tail, head := l.ends[0], l.ends[1]
	if tail.distance(*l.tip) < head.distance(*l.tip) {
		tail, head = head, tail
	}
	from, to, label := p.onRim(tail), p.onRim(*l.tip), ""
	if l.label != nil {
		label = *l.label
	}
	switch {
	case len(from) > 1 || len(to) > 1:
		return errorAt(l.line, "the arrow touches two states at one end; move the states apart")
	case len(to) == 0 || head.distance(*l.tip) > 4*wallaceSlack || len(from) == 0 && l.curved:
		return errorAt(l.line, "the arrow does not join two states; draw it again")
	case len(from) == 0:
		if p.states[to[0]].Start = true; label != "" && !isStartWord(label) {
			p.note("The arrow into %s comes from no state, so it marks the start and its label %s means nothing.", clip(p.states[to[0]].Name), quote(label))
		}
	case label == "":
		return unlabelled(l.line, p.states[from[0]].Name, p.states[to[0]].Name)
	default:
		p.addEdge(from[0], to[0], label, l.line)
	}
	return nil
}

// onRim returns the states whose circle passes through a point.
func (p *wallacePicture) onRim(at point) []int32 {
	var states []int32
	for q, centre := range p.centres {
		if math.Abs(centre.distance(at)-wallaceRadius) < wallaceSlack {
			states = append(states, int32(q))
		}
	}
	return states
}
