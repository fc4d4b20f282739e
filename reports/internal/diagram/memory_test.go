package diagram

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// smallSketch draws on few shapes and many texts, so that shapes come again.
func smallSketch(rng *rand.Rand) *sketch {
	pick := func(texts ...string) string { return texts[rng.IntN(len(texts))] }
	s := &sketch{machine: &automata.Machine{Placed: rng.IntN(2) == 0}}
	start := rng.IntN(2)
	for q := range 2 {
		state := automata.State{Start: q == start, X: 100 * float64(q), Y: 100 * float64(q*rng.IntN(2))}
		s.machine.States = append(s.machine.States, state)
		s.nodes = append(s.nodes, Node{Name: pick("p", "q"), Stretch: 10 * float64(q*rng.IntN(2))})
		link := Link{From: q, To: rng.IntN(2), Label: []string{pick("a", "b", "a,b")}}
		s.links = append(s.links, link)
		s.machine.Moves = append(s.machine.Moves, automata.Move{From: link.From, To: link.To})
	}
	if caption := pick("", "x", "y"); caption != "" {
		s.nodes[0].Caption = Text{Lines: []string{caption}, small: true}
	}
	return s
}

func TestRememberedLayoutEqualsFreshOne(t *testing.T) {
	const sketches = 2000
	rng := rand.New(rand.NewPCG(7, 8))
	var m memory
	for range sketches {
		s := smallSketch(rng)
		if got, want := s.lettered(m.layout(s)), s.layOut(); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
	if len(m.layouts) > sketches/2 {
		t.Errorf("%d layouts for %d sketches", len(m.layouts), sketches)
	}
}

func TestFullMemoryStartsAgain(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	var m memory
	for range 20 {
		m.layout(smallSketch(rng))
	}
	m.parts = rememberedParts + 1
	for len(m.layouts) > 1 && m.parts > rememberedParts {
		m.layout(smallSketch(rng))
	}
	if len(m.layouts) != 1 {
		t.Errorf("it holds %d layouts", len(m.layouts))
	}
}
