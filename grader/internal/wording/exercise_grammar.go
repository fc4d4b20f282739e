package wording

import "fmt"

// GrammarTask asks for a regular grammar.
type GrammarTask struct{}

func (GrammarTask) Subject() string   { return "grammar" }
func (GrammarTask) Extension() string { return textExtension }

func (GrammarTask) Demands() []string {
	return []string{"The grammar must be right-linear or left-linear."}
}

func (GrammarTask) Help(symbol string) string {
	return "Write the rules in this form, those of the start variable first, with ε for the empty word:\n\n" +
		"S -> " + symbol + " A | ε\nA -> " + symbol + " S"
}

const notOneSided = "not being right-linear or left-linear"

// NotLinear is a rule with several variables on its right side, or one between symbols.
type NotLinear struct {
	Rule      string
	Variables int
}

func (NotLinear) Fault() string { return notOneSided }

func (f NotLinear) Say(Voice) string {
	if f.Variables > 1 {
		return fmt.Sprintf("The rule %s has %d variables on its right side, but a regular grammar allows only one.",
			f.Rule, f.Variables)
	}
	return "The rule " + f.Rule + " has symbols on both sides of its variable. " +
		"In a regular grammar the variable comes last in every rule, or first in every rule."
}

// MixedSides is a grammar with a rule of each side.
type MixedSides struct{ RightLinear, LeftLinear string }

func (MixedSides) Fault() string { return notOneSided }

func (f MixedSides) Say(Voice) string {
	return fmt.Sprintf("The rule %s is right-linear, but %s is left-linear. A regular grammar keeps to one side.",
		f.RightLinear, f.LeftLinear)
}

// WithoutRules names the variables that are used and never defined. It breaks no rule.
type WithoutRules struct{ Variables Some[string] }

func (f WithoutRules) Say(Voice) string {
	return "There is no rule for " + names(f.Variables) + ", so no derivation that gets there ends in a word."
}

// GrammarSolution introduces a grammar that is read off a machine.
type GrammarSolution struct{}

func (GrammarSolution) Say(Voice) string {
	return "Take a variable for each state of the minimal DFA, except a dead one. Each move gives a rule that writes " +
		"its symbol and goes on with its target. The variable of an accepting state may also become ε."
}
