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

// EntriesRight counts the entries of an answer.
type EntriesRight struct {
	Right, Total int
	Noun         string // plural

	// HardRight of HardTotal sets are right among those that a guess gets wrong. Both are 0 unless that limits the score.
	HardRight, HardTotal int

	RowsLeftOut bool // some rows had nothing right but by luck
	Displaced   bool // wrong words took the place of right ones
	Capped      bool // the count alone would earn more than a faulty answer may
}

func (m EntriesRight) merit(v Voice) string {
	text := fmt.Sprintf("%s %d of %d %s right", v.pick("You have", "The answer has"), m.Right, m.Total, m.Noun)
	if m.RowsLeftOut {
		text += " (a row counts once a right move leads into it or out of it)"
	}
	if m.Displaced {
		text += " (in a longer list than was asked for, the wrong words count first)"
	}
	if m.HardTotal > 0 {
		text += ", but " + m.hardSets() + " that cannot be guessed"
	}
	if m.Capped {
		text += " (any mistake limits the credit)"
	}
	return text
}

// hardSets says how many are right of the sets that a guess gets wrong.
func (m EntriesRight) hardSets() string {
	switch {
	case m.HardRight > 0:
		return fmt.Sprintf("only %d of the %d sets", m.HardRight, m.HardTotal)
	case m.HardTotal == 1:
		return "not the one set"
	}
	return fmt.Sprintf("none of the %d sets", m.HardTotal)
}

// An UnreadName is a state of a construction whose name does not say what it stands for.
type UnreadName interface {
	Finding
	Name() string
}

// NameDoubt is the doubt about a construction that has the right language and an [UnreadName].
type NameDoubt struct{ State string }

func (d NameDoubt) String() string {
	return "The language is right, and the answer may say what " + d.State +
		" stands for in a way that fsagrade does not know."
}
