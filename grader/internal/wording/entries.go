package wording

import (
	"fmt"
	"strings"
)

// This file words what several of the entry-by-entry exercises find.

// A WrongSet says how a set of states differs from the right one, without giving that away.
type WrongSet struct {
	Name    string
	Extra   Some[string]
	Missing int
}

func (s WrongSet) say() string {
	var faults []string
	if s.Extra.Count > 0 {
		faults = append(faults, "should not have "+names(s.Extra))
	}
	if s.Missing == 1 {
		faults = append(faults, "lacks a state")
	} else if s.Missing > 1 {
		faults = append(faults, "lacks some states")
	}
	return s.Name + " " + strings.Join(faults, ", and ")
}

// WrongCell is a cell of a table with the wrong set in it.
type WrongCell struct {
	State, Symbol string
	Set           WrongSet
}

func (f WrongCell) Say(Voice) string {
	return fmt.Sprintf("The cell for %s on %s is wrong: %s.", f.State, f.Symbol, f.Set.say())
}
