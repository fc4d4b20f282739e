package doubt

import "fmt"

// OtherStartVariable is an S whose rules do not come first, in a grammar that names no start.
type OtherStartVariable struct{ Taken, Other string }

func (d OtherStartVariable) String() string {
	return fmt.Sprintf("%s was taken as the start variable, because its rule comes first, but %s may be meant. "+
		`A line such as "start: %s" settles it.`, d.Taken, d.Other, d.Other)
}

// VariableMaySplit is a variable such as A1, where A is a variable too and 1 is a symbol.
type VariableMaySplit struct{ Rule string }

func (d VariableMaySplit) String() string {
	return fmt.Sprintf("In the rule %s, the longest name that fits was taken as the variable, "+
		"but part of it may be meant as symbols. Blanks around a variable settle it.", d.Rule)
}

// CapitalMayBeSymbol is a variable without rules that is a symbol but for its case.
type CapitalMayBeSymbol struct{ Variable string }

func (d CapitalMayBeSymbol) String() string {
	return fmt.Sprintf("%s was read as a variable without rules, but may be meant as a symbol.", d.Variable)
}

// BlankRightSide is a rule with nothing after its arrow or beside a bar.
type BlankRightSide struct{ Line int }

func (d BlankRightSide) String() string {
	return fmt.Sprintf("On line %d, a right side with nothing in it was read as the empty word.", d.Line)
}

// StartWithoutRules is a start variable that is the left side of no rule.
type StartWithoutRules struct{ Variable string }

func (d StartWithoutRules) String() string {
	return d.Variable + " was taken as the start variable, but it has no rules, so another may be meant."
}
