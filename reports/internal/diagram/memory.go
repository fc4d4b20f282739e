package diagram

import (
	"encoding/binary"
	"math"
	"slices"
	"sync"
)

// This file remembers layouts, since many students hand in the same shape.

// rememberedParts bounds the states and edges of the remembered layouts, to about 20 MB.
const rememberedParts = 40_000

// A shape is all that a layout depends on. Of a text, that is only its size.
type shape string

// A memory holds layouts by shape. When it is full it starts again.
type memory struct {
	mutex   sync.Mutex
	layouts map[shape]func() *Diagram
	parts   int
}

var remembered memory

// layout returns the layout of s, which may have the texts of another sketch and must not be changed.
func (m *memory) layout(s *sketch) *Diagram {
	key := s.shape()
	m.mutex.Lock()
	layout := m.layouts[key]
	if layout == nil {
		if m.layouts == nil || m.parts > rememberedParts {
			m.layouts = map[shape]func() *Diagram{}
			m.parts = 0
		}
		layout = sync.OnceValue(s.layOut)
		m.layouts[key] = layout
		m.parts += len(s.nodes) + len(s.links)
	}
	m.mutex.Unlock()
	return layout()
}

func (s *sketch) shape() shape {
	var key []byte
	addInts := func(numbers ...int) {
		for _, n := range numbers {
			key = binary.AppendUvarint(key, uint64(n))
		}
	}
	addPoint := func(p Point) {
		key = binary.BigEndian.AppendUint64(key, math.Float64bits(p.X))
		key = binary.BigEndian.AppendUint64(key, math.Float64bits(p.Y))
	}
	starts := s.machine.Starts()
	depth, order := distances(s.machine)
	addInts(len(s.nodes), len(s.links), len(starts))
	addInts(starts...)
	addInts(depth...)
	addInts(order...)
	for _, node := range s.nodes {
		addPoint(Point{X: node.Stretch})
		addPoint(node.Caption.half())
	}
	for _, l := range s.links {
		addInts(l.From, l.To)
		addPoint(Text{Lines: l.Label}.half())
	}
	if s.machine.Placed {
		for _, p := range Positions(s.machine) {
			addPoint(p)
		}
	}
	return shape(key)
}

// lettered returns a copy of a layout of the shape of s, with the texts of s. The points of the strokes are shared.
func (s *sketch) lettered(layout *Diagram) *Diagram {
	d := *layout
	d.Nodes = slices.Clone(d.Nodes)
	d.Edges = slices.Clone(d.Edges)
	for q, node := range s.nodes {
		d.Nodes[q].Name = node.Name
		d.Nodes[q].Caption.Lines = node.Caption.Lines
	}
	for i, l := range s.links {
		d.Edges[i].Link = l
		d.Edges[i].Text.Lines = l.Label
	}
	return &d
}
