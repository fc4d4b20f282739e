package diagram

import (
	"math"
	"math/rand/v2"
	"testing"
)

// randomArrows returns the states in order, and arrows that point to later ones.
func randomArrows(rng *rand.Rand, states int) (order []int, arrows []arrow) {
	order = rng.Perm(states)
	for i, from := range order {
		for _, to := range order[i+1:] {
			if rng.IntN(states) < 3 {
				arrows = append(arrows, arrow{from: from, to: to, labelWidth: 11})
			}
		}
	}
	return order, arrows
}

func TestRankedStatesKeepApartAndArrowsPointRight(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		order, arrows := randomArrows(rng, 1+rng.IntN(maxStates))
		s := sketch{nodes: make([]Node, len(order))}
		points := s.ranked(order, arrows)
		for _, a := range arrows {
			if points[a.to].X-points[a.from].X < 2*Radius+linkGap {
				t.Fatalf("%v is too short or points left in %v", a, arrows)
			}
		}
		for q, p := range points {
			for _, other := range points[:q] {
				if !(p.minus(other).length() >= 2*Radius+linkGap) {
					t.Fatalf("states at %v and %v for %v", p, other, arrows)
				}
			}
		}
	}
}

func TestTreeHasNoCrossings(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		order := rng.Perm(2 + rng.IntN(maxStates-1))
		var arrows []arrow
		for i := 1; i < len(order); i++ {
			arrows = append(arrows, arrow{from: order[rng.IntN(i)], to: order[i]})
		}
		s := sketch{nodes: make([]Node, len(order))}
		points := s.ranked(order, arrows)
		for i, a := range arrows {
			for _, b := range arrows[:i] {
				if crosses(points[a.from], points[a.to], points[b.from], points[b.to]) {
					t.Fatalf("%v crosses %v in %v", a, b, arrows)
				}
			}
		}
	}
}

func TestLoneSourceStandsNextToItsTarget(t *testing.T) {
	arrows := []arrow{{from: 0, to: 1}, {from: 1, to: 2}, {from: 2, to: 4}, {from: 3, to: 4}}
	if rank := ranks([]int{0, 1, 2, 3, 4}, arrows); rank[3] != rank[4]-1 {
		t.Errorf("got the ranks %v", rank)
	}
}

func TestChainIsLevel(t *testing.T) {
	s := sketch{nodes: make([]Node, 3)}
	points := s.ranked([]int{0, 1, 2}, []arrow{{from: 0, to: 1}, {from: 1, to: 2}})
	if math.Abs(points[0].Y-points[1].Y)+math.Abs(points[1].Y-points[2].Y) != 0 {
		t.Errorf("got %v", points)
	}
}
