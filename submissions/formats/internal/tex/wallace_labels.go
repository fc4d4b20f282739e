package tex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file gives the texts of an FSM designer picture to their strokes. An
// export writes each label after its stroke, which settles even a crowded
// picture. Once that order is disturbed, a label belongs to the nearest stroke.

const (
	// besideGap is how far from its stroke a label usually is, in radii.
	besideGap = 1.0
	// longLabelGap is how far the designer may set a long label.
	longLabelGap = 3.0
)

func (p *wallacePicture) gap(t textShape, stroke int) float64 {
	return p.strokes[stroke].distance(t.at) / p.radius
}

func (p *wallacePicture) byStroke(t textShape) ranking {
	return rank(len(p.strokes), func(i int) float64 { return p.gap(t, i) })
}

func (p *wallacePicture) attachLabels() error {
	p.dropRemarks()
	inOrder := p.labelsAreInOrder() && !p.labelsChangedPlaces()
	for _, t := range p.texts {
		owner := t.after
		if !inOrder {
			r := p.byStroke(t)
			if r.distance > doubtfulGap {
				return text.ErrorAt(t.line, "the text %s belongs to no state or arrow; remove it", text.Quote(t.tex))
			}
			if !r.isClear() {
				return text.ErrorAt(t.line, "the text %s is as near to one arrow as to another; "+
					"write each label just after its arrow", text.Quote(t.tex))
			}
			owner = r.nearest
		}
		p.strokes[owner].texts = append(p.strokes[owner].texts, t)
	}
	return nil
}

// dropRemarks takes out the texts that stand apart and cannot be labels, such as a title.
func (p *wallacePicture) dropRemarks() {
	var labels []textShape
	for _, t := range p.texts {
		shown := nameFromTeX(t.tex)
		isFirst := t.after != none && (len(labels) == 0 || labels[len(labels)-1].after != t.after)
		inLabelsPlace := isFirst && p.gap(t, t.after) <= longLabelGap
		if inLabelsPlace || looksLikeLabel(shown) || p.byStroke(t).distance <= besideGap {
			labels = append(labels, t)
		} else if !isStartText(shown) {
			p.Note("The text %s on line %d is not part of the machine.", text.Quote(cmp.Or(shown, t.tex)), t.line)
		}
	}
	p.texts = labels
}

// labelsAreInOrder reports whether each move is followed by one text, which lies by it.
func (p *wallacePicture) labelsAreInOrder() bool {
	labelled := make([]bool, len(p.strokes))
	for _, t := range p.texts {
		if t.after == none || labelled[t.after] {
			return false
		}
		reach := longLabelGap
		if !p.joinsStates(&p.strokes[t.after]) {
			reach = besideGap
		}
		if p.gap(t, t.after) > reach && p.byStroke(t).nearest != t.after {
			return false
		}
		labelled[t.after] = true
	}
	for i := range p.strokes {
		s := &p.strokes[i]
		if !labelled[i] && len(s.texts) == 0 && p.isMove(s, "") {
			return false
		}
	}
	return true
}

// labelsChangedPlaces reports whether some labels are far from the strokes that
// they follow, and stand beside each other's strokes instead.
func (p *wallacePicture) labelsChangedPlaces() bool {
	var followed, beside []int
	anyIsFar := false
	for _, t := range p.texts {
		r := p.byStroke(t)
		gap := p.gap(t, t.after)
		if r.distance > besideGap || gap-r.distance <= clearLead {
			continue
		}
		followed = append(followed, t.after)
		beside = append(beside, r.nearest)
		anyIsFar = anyIsFar || gap > besideGap
	}
	slices.Sort(followed)
	slices.Sort(beside)
	return anyIsFar && slices.Equal(followed, beside)
}

// label returns all that is written on a stroke.
func (s *strokeShape) label() (string, error) {
	var labels []string
	for _, t := range s.texts {
		label, err := labelFromTeX(t.tex, t.line)
		if err != nil {
			return "", err
		}
		labels = append(labels, label)
	}
	return strings.Join(slices.DeleteFunc(labels, func(label string) bool { return label == "" }), "\n"), nil
}
