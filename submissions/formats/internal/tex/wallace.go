package tex

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// The LaTeX export of Evan Wallace's FSM designer is pure geometry. A state is
// a circle, with a smaller one inside if it accepts. A move is a stroke, an
// arrowhead and a label. Forks draw at other sizes and students edit by hand,
// so shapes are matched by where they lie, in units of a state's radius.

const (
	// exactGap allows for coordinates that are rounded to two decimals.
	exactGap = 0.05
	// touchingGap is how far outside a state an arrow may begin or end.
	touchingGap = 0.5
	// doubtfulGap is how near a state a labelled arrow from nowhere may be meant to leave it.
	doubtfulGap = 2.0
	// clearLead is how much nearer one shape must be than the next, to be the one that is meant.
	clearLead = 0.15
	// radiusPixels is the radius of a state when it is drawn again.
	radiusPixels = 24
)

// none stands for no state or stroke.
const none = -1

var (
	circleAtPoint = lazy.Regexp(`\)\s*circle\s*\(`)
	stateNode     = lazy.Regexp(`\\node[^;\[]*\[[^\]]*\bstate\b`)
)

func isWallace(body string) bool {
	return circleAtPoint().MatchString(body) && !stateNode().MatchString(body)
}

type wallacePicture struct {
	*draft.Draft
	shapes
	rims         []circleShape // the outer circle of each state
	radius       float64       // the largest
	looseStrokes int           // those that do not join two states
}

func readWallace(d *draft.Draft, preamble, body string, line int) error {
	d.Format = "FSM designer TikZ"
	d.Placed = true
	d.StartHelp = "in the designer, shift-drag from an empty spot to a state"
	p := &wallacePicture{Draft: d}
	p.scanner = scanner{rest: body, line: line}
	p.styles = tikzStyles{defined: map[string][]string{}, room: maxExpansion + 16*len(body)}
	var look tikzLook
	p.styles.collect(preamble, &look)
	if err := p.read(look); err != nil {
		return err
	}
	for _, step := range []func() error{p.addStates, p.nameStates, p.attachHeads, p.attachLabels} {
		if err := step(); err != nil {
			return err
		}
	}
	for i := range p.strokes {
		if !p.joinsStates(&p.strokes[i]) {
			p.looseStrokes++
		}
	}
	for i := range p.strokes {
		if err := p.addArrow(&p.strokes[i]); err != nil {
			return err
		}
	}
	return nil
}

// A ranking keeps the two nearest of some shapes.
type ranking struct {
	nearest        int
	distance, next float64
}

func rank(count int, distance func(int) float64) ranking {
	r := ranking{nearest: none, distance: math.Inf(1), next: math.Inf(1)}
	for i := range count {
		if d := distance(i); d < r.distance {
			r = ranking{nearest: i, distance: d, next: r.distance}
		} else {
			r.next = min(r.next, d)
		}
	}
	return r
}

// isClear reports whether the nearest shape is the only one that can be meant.
func (r ranking) isClear() bool {
	return r.next-r.distance > clearLead || r.distance < exactGap && r.next >= exactGap
}

// byCentre ranks the states by how far their centres are from a point.
func (p *wallacePicture) byCentre(at draft.Point) ranking {
	return rank(len(p.rims), func(q int) float64 { return p.rims[q].centre.Distance(at) / p.rims[q].radius })
}

// byRim ranks the states by how far their rims are from a point. Any point
// inside a state touches it.
func (p *wallacePicture) byRim(at draft.Point) ranking {
	return rank(len(p.rims), func(q int) float64 {
		gap := p.rims[q].centre.Distance(at)/p.rims[q].radius - 1
		if gap < 0 {
			return min(-gap, touchingGap)
		}
		return gap
	})
}

func (p *wallacePicture) addStates() error {
	for _, c := range p.circles {
		p.radius = max(p.radius, c.radius)
		r := p.byCentre(c.centre)
		if r.distance > clearLead {
			if len(p.rims) == text.MaxDrawnStates {
				return text.ErrorAt(c.line, "the picture has more than %d states; hand the machine in as a table",
					text.MaxDrawnStates)
			}
			r.nearest = len(p.rims)
			p.rims = append(p.rims, c)
			p.States = append(p.States, automata.State{})
		}
		rim := &p.rims[r.nearest]
		if c.radius != rim.radius || c.look.double || c.look.accepting {
			p.States[r.nearest].Accept = true
		}
		rim.radius = max(rim.radius, c.radius)
	}
	for q, rim := range p.rims {
		p.States[q].X = rim.centre.X * radiusPixels / p.radius
		p.States[q].Y = -rim.centre.Y * radiusPixels / p.radius
		p.Placed = p.Placed && draft.IsCoordinate(p.States[q].X) && draft.IsCoordinate(p.States[q].Y)
	}
	if len(p.rims) == 0 {
		return text.ErrorAt(p.line, "the picture has no states; draw your answer and export it again")
	}
	return nil
}

// nameStates takes the texts that name or mark a state, and leaves the others.
func (p *wallacePicture) nameStates() error {
	var others []textShape
	for _, t := range p.texts {
		r := p.byCentre(t.at)
		state := &p.States[max(r.nearest, 0)]
		marks := t.look.initial || t.look.accepting
		if marks && (r.distance > 1+doubtfulGap || !r.isClear()) {
			return text.ErrorAt(t.line, "it is unclear which state this node marks; put it at the state's centre")
		}
		state.Start = state.Start || t.look.initial
		state.Accept = state.Accept || t.look.accepting
		shown, unknown := plainText(t.tex)
		switch {
		case r.distance < touchingGap && state.Name == "" && (!t.beside || t.after == none):
			state.Name = nameFromTeX(t.tex)
			if err := draft.CheckStateText(t.line, state.Name); err != nil {
				return err
			}
		case shown != "" || unknown != "":
			others = append(others, t)
		}
	}
	p.texts = others
	for q := range p.States {
		p.States[q].Name = cmp.Or(p.States[q].Name, fmt.Sprint("state ", q+1))
	}
	return nil
}

// attachHeads gives each arrowhead to the stroke before it, or else to the one that ends at it.
func (p *wallacePicture) attachHeads() error {
	for _, head := range p.heads {
		gap := func(i int) float64 {
			return min(p.strokes[i].first().Distance(head.tip), p.strokes[i].last().Distance(head.tip)) / p.radius
		}
		owner := head.after
		if owner == none || gap(owner) > exactGap {
			r := rank(len(p.strokes), gap)
			if r.distance > touchingGap {
				return text.ErrorAt(head.line, "an arrowhead is at the end of no line; export the picture again")
			}
			if owner == none || gap(owner) > r.distance+clearLead {
				if !r.isClear() {
					return text.ErrorAt(head.line, "several lines end at this arrowhead; write it just after its own")
				}
				owner = r.nearest
			}
		}
		s := &p.strokes[owner]
		if s.first().Distance(head.tip) < s.last().Distance(head.tip) {
			s.tips.back = true
			s.points[0] = head.tip
		} else {
			s.tips.forward = true
			s.points[len(s.points)-1] = head.tip
		}
	}
	return nil
}

// addArrow makes a move or a start of a stroke.
func (p *wallacePicture) addArrow(s *strokeShape) error {
	label, err := s.label()
	if err != nil {
		return err
	}
	headless := s.tips == tikzTips{}
	if s.tips.back && !s.tips.forward || headless && p.byRim(s.first()).distance < p.byRim(s.last()).distance {
		s.reverse()
	}
	tail := p.byRim(s.first())
	head := p.byRim(s.last())
	if head.distance > touchingGap {
		return text.ErrorAt(s.line, "the arrow does not join two states; draw it again")
	}
	isMove := p.isMove(s, label)
	switch {
	case !head.isClear() || isMove && !tail.isClear():
		return text.ErrorAt(s.line, "the arrow touches two states at one end; move the states apart")
	case !isMove:
		return p.addStart(s, label)
	case headless && tail.nearest != head.nearest:
		return text.ErrorAt(s.line, "the line has no arrowhead; export the picture again")
	case label == "":
		return draft.Unlabelled(s.line, p.States[tail.nearest].Name, p.States[head.nearest].Name)
	}
	if max(tail.distance, head.distance) > exactGap {
		p.Note("The arrow on line %d does not quite meet its states, and was read as a move from %s to %s.",
			s.line, text.Clip(p.States[tail.nearest].Name), text.Clip(p.States[head.nearest].Name))
	}
	p.AddEdge(int32(tail.nearest), int32(head.nearest), label, s.line)
	if s.tips.back && s.tips.forward {
		p.AddEdge(int32(head.nearest), int32(tail.nearest), label, s.line)
	}
	return nil
}

func (p *wallacePicture) joinsStates(s *strokeShape) bool {
	tail := p.byRim(s.first())
	head := p.byRim(s.last())
	isStub := tail.nearest == head.nearest && len(s.points) == 2
	return max(tail.distance, head.distance) <= touchingGap && !isStub
}

// isMove tells a move from a start arrow, which may begin near a state by chance.
func (p *wallacePicture) isMove(s *strokeShape, label string) bool {
	onRim := p.byRim(s.first()).distance < exactGap
	return p.joinsStates(s) && (onRim || label != "" && !isStartText(label))
}

// isStartText is [draft.IsStartWord] for text that may have a colon after it.
func isStartText(label string) bool { return draft.IsStartWord(strings.TrimSuffix(label, ":")) }

func (p *wallacePicture) addStart(s *strokeShape, label string) error {
	target := p.byRim(s.last()).nearest
	name := text.Clip(p.States[target].Name)
	p.States[target].Start = true
	if isStartText(label) {
		return nil
	}
	nearOther := func(gap float64) bool {
		tail := p.byRim(s.first())
		return tail.nearest != target && tail.distance <= gap || tail.next <= gap
	}
	unclear := nearOther(touchingGap)
	if s.tips == (tikzTips{}) {
		unclear = true
		p.Note("The line into %s has no arrowhead, and was read as marking the start.", name)
	}
	if label != "" {
		if s.curved {
			return text.ErrorAt(s.line, "the arrow labelled %s does not join two states, since it begins outside "+
				"any; draw it again from its state", text.Quote(label))
		}
		unclear = unclear || nearOther(doubtfulGap) || p.looseStrokes > 1
		p.Note("The arrow into %s comes from no state, so it marks the start and its label %s means nothing.",
			name, text.Quote(label))
	}
	if unclear {
		p.Doubt(doubt.UnclearStart{State: name, Line: s.line})
	}
	return nil
}
