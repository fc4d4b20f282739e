package formats

import (
	"strconv"
	"strings"
)

// This file works out roughly where TikZ puts a node. Positions only make our
// picture look like the student's, so one that is unclear is just unknown.

// pixelsPerCm makes TikZ's usual distances about as long as JFLAP's.
const pixelsPerCm = 50

// length reads a TeX length, in cm.
func length(text string) (float64, bool) {
	text, unit := strings.TrimSpace(text), 1.0
	for suffix, cm := range map[string]float64{"cm": 1, "mm": 0.1, "pt": 0.03515, "in": 2.54, "em": 0.3515, "ex": 0.15} {
		if number, found := strings.CutSuffix(text, suffix); found && letters(number) == 0 && !strings.ContainsAny(number, "cmptinx") {
			text, unit = number, cm
			break
		}
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return value * unit, err == nil && isCoordinate(value)
}

// coordinate reads "1,2" or "30:2cm".
func coordinate(text string) (point, bool) {
	a, b, cartesian := strings.Cut(text, ",")
	if !cartesian {
		a, b, _ = strings.Cut(text, ":")
	}
	x, okX := length(a)
	y, okY := length(b)
	if !cartesian {
		return polar(x, y), okX && okY
	}
	return point{x, y}, okX && okY
}

// locate returns the position of a node that is put at a point, or relative
// to another node.
func (p *tikzPicture) locate(at point, known bool, look *tikzLook) (point, bool) {
	var shift point
	for _, option := range look.place {
		key, value, _ := strings.Cut(option, "=")
		gap, ok := look.distance, true
		switch key {
		case "at":
			at, known = coordinate(strings.Trim(value, "()"))
			continue
		case "xshift", "yshift":
			if gap, _ = length(value); key == "xshift" {
				shift.x += gap
			} else {
				shift.y += gap
			}
			continue
		}
		direction, old := strings.CutSuffix(key, " of")
		if !old {
			before, after, relative := strings.Cut(" "+value, " of ")
			if !relative {
				continue
			}
			if value = after; strings.TrimSpace(before) != "" {
				gap, ok = length(strings.Fields(before)[0])
			}
			gap++ // this form measures between the rims
		}
		other, found := p.nodes[nodeName(value)]
		var step point
		for word := range strings.FieldsSeq(direction) {
			step = step.plus(map[string]point{"right": {gap, 0}, "left": {-gap, 0}, "above": {0, gap}, "below": {0, -gap}}[word])
		}
		if old && step.x != 0 && step.y != 0 {
			step = point{step.x * 0.707, step.y * 0.707}
		}
		at, known = other.at.plus(step), ok && found && other.placed
	}
	return at.plus(shift), known
}
