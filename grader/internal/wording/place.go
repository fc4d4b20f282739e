package wording

// A Place is the part of an answer that a finding is about.
type Place struct {
	States     []string // by name
	Start, End int      // the bytes of an expression; both are 0 if it is about no part of one
}

// A Located finding is about a part of the answer, which a page can mark.
type Located interface{ Place() Place }

// Place returns the states that must change.
func (f Repair) Place() Place {
	var place Place
	for _, e := range f.Edits {
		if e.namesState() {
			place.States = append(place.States, e.State)
		}
	}
	return place
}

// Place returns the states that both words lead to.
func (f Confused) Place() Place { return Place{States: f.States} }

// Place returns the states that lack the move.
func (f FallsOff) Place() Place { return Place{States: f.States} }
