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

// Place returns the states that no word reaches.
func (f Unreachable) Place() Place { return Place{States: f.States.First} }

// Place returns the states that have a choice.
func (f NotDeterministic) Place() Place {
	var place Place
	for _, c := range f.Choices.First {
		place.States = append(place.States, c.states()...)
	}
	return place
}

func (c StartChoice) states() []string { return c.Starts.First }
func (c EmptyMove) states() []string   { return []string{c.From} }
func (c TwoTargets) states() []string  { return []string{c.From} }
func (c PrefixMoves) states() []string { return []string{c.From} }

// Place returns the states that lack a move.
func (f Incomplete) Place() Place {
	var place Place
	for _, gap := range f.Gaps.First {
		place.States = append(place.States, gap.State)
	}
	return place
}

// Place returns the start states.
func (f SeveralStarts) Place() Place { return Place{States: f.Starts.First} }

// Place returns the states that the empty moves leave.
func (f EmptyMoves) Place() Place {
	var place Place
	for _, move := range f.Moves.First {
		place.States = append(place.States, move.From)
	}
	return place
}

// Place returns the state that is not needed, and its twin.
func (f NotMinimal) Place() Place {
	if f.Twin == "" {
		return placeOf(f.State)
	}
	return placeOf(f.Twin, f.State)
}

// Place returns the states that its findings are about.
func (f WrongEntry) Place() Place {
	var place Place
	for _, part := range []Finding{f.First, f.Extra} {
		if located, ok := part.(Located); ok {
			place.States = append(place.States, located.Place().States...)
		}
	}
	return place
}

func placeOf(states ...string) Place { return Place{States: states} }

// The wrong entries of a construction are each about the states that they name.

func (f NotASet) Place() Place             { return placeOf(f.State) }
func (f SetTwice) Place() Place            { return placeOf(f.First, f.Second) }
func (f EmptyCell) Place() Place           { return placeOf(f.State) }
func (f CrowdedCell) Place() Place         { return placeOf(f.State) }
func (f WrongSetAcceptance) Place() Place  { return placeOf(f.Set) }
func (f UnknownState) Place() Place        { return placeOf(f.State) }
func (f WrongAcceptance) Place() Place     { return placeOf(f.State) }
func (f StateTwice) Place() Place          { return placeOf(f.First, f.Second) }
func (f ExtraEmptyMove) Place() Place      { return placeOf(f.State) }
func (f NotAPair) Place() Place            { return placeOf(f.State) }
func (f PairTwice) Place() Place           { return placeOf(f.First, f.Second) }
func (f WrongMove) Place() Place           { return placeOf(f.State) }
func (f WrongPairAcceptance) Place() Place { return placeOf(f.Pair) }
func (f NotAGroup) Place() Place           { return placeOf(f.State) }
func (f EmptyMoveLeft) Place() Place       { return placeOf(f.From) }

func (f WrongCell) Place() Place { return placeOf(f.State) }
