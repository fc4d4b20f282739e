package wording

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Task is what one problem asks for. Each type of exercise has its own.
type Task interface {
	// Subject names an answer, as in "your DFA".
	Subject() string
	// Extension ends the name of a file for a typed answer.
	Extension() string
	// Demands returns a sentence for each rule that an answer must keep.
	Demands() []string
	// Help shows how to type an answer. symbol is one of the alphabet, as it is typed.
	Help(symbol string) string
}

// The extensions of typed answers.
const (
	machineExtension = ".fa"
	textExtension    = ".txt"
)

// A Statement is all that a problem tells a student, besides its prompt.
type Statement struct {
	Task             Task
	Alphabet         *automata.Alphabet
	Accepts, Rejects []automata.Word

	Earlier string // the problem whose answer is the given machine, or ""
	Open    bool   // several languages may be right
	Size    Amount // nil for any
}

func (s Statement) Say(Voice) string {
	var parts []string
	if s.Alphabet != nil {
		parts = append(parts, fmt.Sprintf("The alphabet is %s.", s.Alphabet))
	}
	parts = append(parts, s.Task.Demands()...)
	if s.Earlier != "" {
		parts = append(parts, "The given machine is your own answer to "+s.Earlier+"; hand in both.")
	}
	if s.Open {
		parts = append(parts, "Any language that meets the conditions is right.")
	}
	if s.Size != nil {
		parts = append(parts, "It must have "+s.Size.String()+".")
	}
	if len(s.Accepts) > 0 {
		parts = append(parts, "In the language: "+showWords(s.Alphabet, s.Accepts, ", ")+".")
	}
	if len(s.Rejects) > 0 {
		parts = append(parts, "Not in it: "+showWords(s.Alphabet, s.Rejects, ", ")+".")
	}
	return strings.Join(parts, " ")
}

func stateLimit(most int) []string {
	if most == 0 {
		return nil
	}
	return []string{"Use at most " + plural(most, "state") + "."}
}

func arrowsHelp(symbol string) string {
	return "Write the machine in this form, with eps for an empty move:\n\nstart: q0\naccept: q1\nq0 " + symbol + " -> q1"
}

func tableHelp(symbol, state string) string {
	return "Write a table with a column for each symbol (and eps for empty moves). Put -> before the start\n" +
		"and * before each accepting state, as in this row:\n\n" +
		fmt.Sprintf("state     %s\n->*%-6s {p,q}", symbol, state)
}
