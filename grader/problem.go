package grader

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// An Assignment is a list of problems.
type Assignment struct {
	Title    string
	Problems []*Problem
	Ignore   []string // patterns for the names of files that are never answers
}

// Points returns the most that a student can earn.
func (a *Assignment) Points() float64 {
	total := 0.0
	for _, p := range a.Problems {
		total += p.Points
	}
	return roundScore(total)
}

// A Type is a kind of exercise.
type Type string

// The types of exercise.
const (
	DFA Type = "dfa" // draw a DFA for the language
	NFA Type = "nfa" // draw an NFA for the language

	Grammar Type = "grammar" // write a right-linear or left-linear grammar for the language

	Regex  Type = "regex"  // write an expression for the language
	Words  Type = "words"  // give words in the language and outside it
	Subset Type = "subset" // apply the subset construction to the given machine
	Table  Type = "table"  // write down the given machine
	Trace  Type = "trace"  // run the given machine on words

	Product     Type = "product"      // build the product of two given DFAs
	Minimize    Type = "minimize"     // merge the states of the given DFA
	EpsilonFree Type = "epsilon_free" // remove the given machine's empty moves

	ByHand Type = "manual" // hand in anything, for a person to grade
	Short  Type = "short"  // give a word, number or phrase
)

// A Feedback level says how much a student is told about a wrong answer.
type Feedback int

// The feedback levels.
const (
	ShowCounterexample Feedback = iota
	ShowVerdict
	ShowHint
)

// A Problem is one exercise. Type must be set, and so must Alphabet and Language
// unless the type is [ByHand] or [Short]. The zero value of every other setting is
// its default. It must not be changed once grading has begun.
type Problem struct {
	ID       string
	Prompt   string
	Type     Type
	Points   float64
	Alphabet *automata.Alphabet
	Language *Language

	// Accepts and Rejects are the examples shown to students.
	Accepts, Rejects []automata.Word

	MaxStates           int  // 0 for no limit
	Minimal             bool // a DFA must be as small as its language allows
	AllowPartial        bool // a DFA may lack moves
	ForbidEpsilon       bool // an NFA may not have empty moves
	AllowMultipleStarts bool // an NFA may have several start states

	// Given is the machine that students are shown. If the answer names its states,
	// Language is its language, and none of its moves may read several symbols.
	Given *automata.Machine
	// GivenAnswer stands in place of Given. [Assignment.Grade] then makes a
	// problem for each student, which is the Problem of their result.
	GivenAnswer *GivenAnswer
	// Operands are the two DFAs of a Product problem, which has no Given.
	Operands  []*automata.Machine
	Operation Operation
	// References are the spec's own machines for Language, on which [Solve] may draw.
	// The states of one that was compiled from an expression have no names.
	References []*automata.Machine
	// Runs are the questions of a Trace problem.
	Runs []Run
	// WordsIn and WordsOut are how many words a Words problem asks for.
	WordsIn, WordsOut int
	// Answers are those that a Short problem accepts. A kit has only SealedAnswers.
	Answers       []string
	SealedAnswers []Seal

	PartialCredit bool
	Penalties     map[Rule]float64 // the share that a broken rule costs, if not the default
	Mistakes      []Mistake
	Feedback      Feedback

	// How answers are found and read. Grade does not look at these.
	Files        []string // patterns for file names, besides the ID
	StrictLabels bool     // refuse a label such as "a,b" in a JFLAP file
	Plus         regex.Syntax
}

// A Run is a word to run through a problem's given machine.
type Run struct {
	Word automata.Word
	From string // the state to start in, or "" for the machine's own start
}

// A Mistake is a wrong language that the instructor foresaw.
type Mistake struct {
	Language *Language
	Message  string
	Points   *float64 // nil to keep the usual credit
}

// An Answer is what one student handed in for one problem, as it was read.
// The zero Answer is a missing one.
type Answer struct {
	File  string
	Notes []string // on how the file was read

	// One of these is set, over the problem's alphabet, as its type asks.
	Machine    *automata.Machine
	Expression *automata.NFA
	Grammar    *Productions
	Traces     []RunTrace // one for each of the problem's runs
	Words      *WordLists
	Groups     []string // the sets of states that a minimal DFA merges, each as it was typed

	// Phrases is the answer to a [Short] problem, with less and less of its dress taken off.
	Phrases []string

	// ForPerson is set if something was handed in for a [ByHand] problem. Files are
	// then all the files that hold it, or if Unnamed is set, those that may.
	ForPerson bool
	Files     []string
	Unnamed   bool

	// Text is the answer as it was typed, if it is not a machine. Of an
	// expression it is just the text that was compiled, with Syntax.
	Text   string
	Syntax regex.Syntax

	// With Err, Machine may hold a machine whose only fault is that it has no start state.
	Err  error // why the file could not be read
	Line int   // where, or 0

	// Candidates are the answers between which Err says there is no choosing.
	// If all of them get the same mark, that is the mark after all.
	Candidates []Answer

	Doubts       []Doubt       // raised whatever the mark is
	Alternatives []Alternative // raised if they would change the mark
}

// A RunTrace is a student's account of one [Run]. The zero value is none.
type RunTrace struct {
	Sets    [][]string // of state names; the set before the first symbol may be left out
	Accepts *bool
}

// WordLists holds the words that a student says are in a language, and not in it.
type WordLists struct{ In, Out []automata.Word }

func (a Answer) isMissing() bool {
	if a.Groups != nil || a.ForPerson || len(a.Phrases) > 0 {
		return false
	}
	return a.Machine == nil && a.Expression == nil && a.Grammar == nil && a.Traces == nil && a.Words == nil
}
