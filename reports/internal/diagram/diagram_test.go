package diagram

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func randomDiagram(rng *rand.Rand) (*automata.Machine, *Diagram) {
	m := &automata.Machine{Placed: rng.IntN(2) == 0}
	var names, captions []string
	for q := range 1 + rng.IntN(9) {
		x, y := 50*float64(rng.IntN(12)), 50*float64(rng.IntN(8))
		m.States = append(m.States, automata.State{Start: q == 0, X: x, Y: y})
		names = append(names, strings.Repeat("q", 1+rng.IntN(2)*rng.IntN(12)))
		captions = append(captions, strings.Repeat("c", rng.IntN(2)*rng.IntN(20)))
	}
	var links []Link
	for from := range m.States {
		for to := range m.States {
			if rng.IntN(len(m.States)) < 2 {
				m.Moves = append(m.Moves, automata.Move{From: from, To: to})
				lines := []string{strings.Repeat("a", 1+rng.IntN(3)*rng.IntN(6)), "b"}
				links = append(links, Link{From: from, To: to, Label: lines[:1+rng.IntN(2)]})
			}
		}
	}
	return m, Draw(m, names, captions, links)
}

func TestNothingCoversAnythingElse(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for i := range 150 {
		m, d := randomDiagram(rng)
		fail := func(what string) { t.Fatalf("diagram %d of %v: %s", i, m, what) }
		var boxes []box
		for _, e := range d.Edges {
			boxes = append(boxes, e.Text.box())
			if gap := d.Nodes[e.To].clearance(e.Points[len(e.Points)-1]); !(gap > -4 && gap < 4) {
				fail(fmt.Sprint("an arrow ends this far from its state: ", gap))
			}
		}
		for q, node := range d.Nodes {
			if node.Caption.Lines != nil {
				boxes = append(boxes, node.Caption.box())
			}
			for _, other := range d.Nodes[:q] {
				if other.clearance(node.Centre) < Radius {
					fail("two states overlap")
				}
			}
		}
		for j, b := range boxes {
			if b.min.X < 0 || b.min.Y < 0 || b.max.X > d.Width || b.max.Y > d.Height {
				fail("text is outside the frame")
			}
			for _, other := range boxes[:j] {
				if b.overlaps(other) {
					fail("two texts overlap")
				}
			}
			for _, node := range d.Nodes {
				if node.covers(b) {
					fail("text covers a state")
				}
			}
		}
	}
}

func TestOwnPositionsAreKept(t *testing.T) {
	m := &automata.Machine{
		Placed: true,
		States: []automata.State{{Start: true, X: 300, Y: 100}, {X: 200, Y: 100}, {X: 200, Y: 220}},
	}
	d := Draw(m, []string{"a", "b", "c"}, make([]string, 3), []Link{{0, 1, []string{"x"}}, {1, 0, []string{"y"}}})
	origin := d.Nodes[1].Centre
	got := fmt.Sprintf("%.0f %.0f", d.Nodes[0].Centre.minus(origin), d.Nodes[2].Centre.minus(origin))
	if got != "{100 0} {0 120}" {
		t.Errorf("got %s", got)
	}
	if d.Edges[0].Bend <= 0 || d.Edges[1].Bend <= 0 {
		t.Errorf("opposite edges bend by %v and %v", d.Edges[0].Bend, d.Edges[1].Bend)
	}
}
