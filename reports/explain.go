package reports

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file puts a result into a student's words, for every output.

const (
	// A longer run or word keeps only this many steps or characters at each end.
	shownSteps = 8
	shownChars = 60

	// shownStates is how many states of a set are named.
	shownStates = 12
)

// A remark is one thing said about a result.
type remark struct {
	Label   string // "Score", "Doubt", "Hint", "Note", or "" for a reason
	Text    string
	Details []string // lines that belong under it, in a fixed font

	run *run // of the counterexample, if it is one and there is a machine
}

func (r remark) String() string {
	if r.Label == "" {
		return r.Text
	}
	return r.Label + ": " + r.Text
}

func explain(r *grader.Result) []remark {
	var remarks []remark
	say := func(label string, texts ...string) {
		for _, text := range texts {
			if text != "" {
				remarks = append(remarks, remark{Label: label, Text: text})
			}
		}
	}
	switch r.Status {
	case grader.Missing:
		if r.File != "" {
			say("", "The file has no answer in it yet. Lines that start with # are comments.")
			break
		}
		say("", fmt.Sprintf("No answer was found. Put it in a file whose name ends with %s, such as %s.", r.Problem.ID, answerFile(r.Problem)))
	case grader.Invalid:
		say("", r.Error)
	case grader.Undecided:
		say("", "Not graded automatically: "+r.Error+".")
	}
	remarks = append(remarks, counterexamples(r)...)
	if r.Status == grader.Wrong && r.Verdict == grader.Same && !strings.HasPrefix(r.Credit, "The language is right") {
		say("", "The language is right.")
	}
	for _, v := range r.Violations {
		say("", v.Message)
	}
	if o := r.Override; o != nil {
		say("Score", fmt.Sprintf("Your instructor set the score to %s: %s", number(o.Points), o.Reason))
	} else {
		say("Score", r.Credit)
	}
	if inDoubt(r) {
		say("Doubt", sentences(r.OpenDoubts())...)
		say("", "A person should look at this mark. Ask your instructor if you cannot clear up the doubt yourself.")
	}
	say("Hint", r.Hints...)
	say("Note", r.Notes...)
	return remarks
}

// answerFile returns a good name for the file that answers p.
func answerFile(p *grader.Problem) string {
	if p.Type == grader.Regex || p.Type == grader.Trace || p.Type == grader.Words {
		return safeName(p.ID) + ".txt"
	}
	return safeName(p.ID) + ".fa"
}

func subject(p *grader.Problem) string {
	switch p.Type {
	case grader.NFA:
		return "NFA"
	case grader.Regex:
		return "expression"
	case grader.Table:
		return "table"
	}
	return "DFA"
}

// counterexamples explains the first each way, the shorter one first.
func counterexamples(r *grader.Result) []remark {
	var remarks []remark
	alphabet := r.Problem.Alphabet
	add := func(words []automata.Word, verb, where string) {
		if len(words) == 0 {
			return
		}
		rem := remark{Text: fmt.Sprintf("Your %s %s %s, which is %s the language.", subject(r.Problem), verb, nameWord(alphabet, words[0]), where)}
		if r.Machine != nil {
			rem.run = newRun(r.Machine, words[0])
			rem.Details = append(rem.Details, rem.run.path()+"      "+rem.run.outcome())
		}
		if len(words) > 1 {
			rem.Details = append(rem.Details, fmt.Sprintf("It also wrongly %s %s.", verb, strings.Join(showWords(alphabet, words[1:]), " and ")))
		}
		remarks = append(remarks, rem)
	}
	add(r.WronglyAccepted, "accepts", "not in")
	add(r.WronglyRejected, "rejects", "in")
	if len(remarks) == 2 && len(r.WronglyRejected[0]) < len(r.WronglyAccepted[0]) {
		remarks[0], remarks[1] = remarks[1], remarks[0]
	}
	if len(remarks) == 0 && r.Verdict == grader.Different {
		return []remark{{Text: fmt.Sprintf("The language of your %s is not the one asked for.", subject(r.Problem))}}
	}
	return remarks
}

// nameWord is showWord for the middle of a sentence.
func nameWord(alphabet *automata.Alphabet, w automata.Word) string {
	if len(w) == 0 {
		return "ε (the empty word)"
	}
	return showWord(alphabet, w)
}

func showWord(alphabet *automata.Alphabet, w automata.Word) string {
	if len(w) <= 3*shownChars {
		return alphabet.Show(w)
	}
	return fmt.Sprintf("%s…%s (%d symbols)", alphabet.Show(w[:shownChars]), alphabet.Show(w[len(w)-shownChars:]), len(w))
}

func showWords(alphabet *automata.Alphabet, words []automata.Word) []string {
	shown := make([]string, len(words))
	for i, w := range words {
		shown[i] = showWord(alphabet, w)
	}
	return shown
}

func spellWords(alphabet *automata.Alphabet, words []automata.Word) []string {
	spelled := make([]string, len(words))
	for i, w := range words {
		spelled[i] = alphabet.Spell(w)
	}
	return spelled
}
