package tex

import (
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file works out roughly where TikZ puts a node. Positions only make our
// picture look like the student's, so one that is unclear is just unknown.

// pixelsPerCm makes TikZ's usual distances about as long as JFLAP's.
const pixelsPerCm = 50

var cmPerUnit = map[string]float64{"cm": 1, "mm": 0.1, "pt": 0.03515, "in": 2.54, "em": 0.3515, "ex": 0.15}

// length reads a TeX length, in cm.
func length(written string) (float64, bool) {
	written, unit := strings.TrimSpace(written), 1.0
	for suffix, cm := range cmPerUnit {
		number, found := strings.CutSuffix(written, suffix)
		if found && text.Letters(number) == 0 && !strings.ContainsAny(number, "cmptinx") {
			written = number
			unit = cm
			break
		}
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(written), 64)
	return value * unit, err == nil && draft.IsCoordinate(value)
}

// coordinate reads "1,2" or "30:2cm".
func coordinate(text string) (draft.Point, bool) {
	a, b, cartesian := strings.Cut(text, ",")
	if !cartesian {
		a, b, _ = strings.Cut(text, ":")
	}
	x, okX := length(a)
	y, okY := length(b)
	if !cartesian {
		return draft.Polar(x, y), okX && okY
	}
	return draft.Point{X: x, Y: y}, okX && okY
}

// locate returns the position of a node that is put at a point, or relative
// to another node.
func (p *tikzPicture) locate(at draft.Point, known bool, look *tikzLook) (draft.Point, bool) {
	var shift draft.Point
	for _, option := range look.place {
		key, value, _ := strings.Cut(option, "=")
		gap := look.distance
		ok := true
		switch key {
		case "at":
			at, known = coordinate(strings.Trim(value, "()"))
			continue
		case "xshift", "yshift":
			gap, _ = length(value)
			if key == "xshift" {
				shift.X += gap
			} else {
				shift.Y += gap
			}
			continue
		}
		// The old form is "right of=p", and the newer is "right=of p".
		direction, old := strings.CutSuffix(key, " of")
		if !old {
			before, after, relative := strings.Cut(" "+value, " of ")
			if !relative {
				continue
			}
			value = after
			if strings.TrimSpace(before) != "" {
				gap, ok = length(strings.Fields(before)[0])
			}
			gap++ // this form measures between the rims
		}
		other, found := p.nodes[nodeName(value)]
		var step draft.Point
		for word := range strings.FieldsSeq(direction) {
			switch word {
			case "right":
				step.X += gap
			case "left":
				step.X -= gap
			case "above":
				step.Y += gap
			case "below":
				step.Y -= gap
			}
		}
		if old && step.X != 0 && step.Y != 0 {
			step = draft.Point{X: step.X * 0.707, Y: step.Y * 0.707}
		}
		at = other.at.Plus(step)
		known = ok && found && other.placed
	}
	return at.Plus(shift), known
}
