package problems

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// readExercise reads the keys that only some types of problem have.
func (l *loader) readExercise(at place, s *settings, p *grader.Problem) {
	if slices.Contains(givenTypes, s.kind) && !s.failed["given"] {
		p.Given = l.readGiven(at, s, p.Alphabet)
	}
	switch {
	case s.kind == grader.Trace && p.Given != nil:
		l.readRuns(at, s, p)
	case s.kind == grader.Words:
		p.WordsIn, p.WordsOut = s.wordsIn, s.wordsOut
		if p.WordsIn+p.WordsOut == 0 && !s.failed["words_in"] && !s.failed["words_out"] {
			l.fault(at, "words_in", "say how many words to give in the language and outside it, as in words_in = 2 and words_out = 2")
		}
	}
}

// readGiven takes one line for the name of a file, and several for a machine.
func (l *loader) readGiven(at place, s *settings, alphabet *automata.Alphabet) *automata.Machine {
	if !s.set["given"] {
		l.fault(at, "given", "it is missing; name a file with the machine that students are shown, or type the machine here")
		return nil
	}
	read := l.machineInFile
	if strings.ContainsAny(s.given, "\n;{") {
		read = machineInText
	}
	m, err := read(s.given, formats.Options{Alphabet: alphabet, Problem: s.id})
	if err != nil {
		l.fault(at, "given", "%v", err)
		return nil
	}
	if m.Size() > len(m.States) {
		l.fault(at, "given", "a move reads several symbols, and so hides states that students cannot name; draw them")
		return nil
	}
	names := map[string]bool{}
	for _, state := range m.States {
		name := automata.PlainName(state.Name)
		if names[name] || strings.ContainsAny(name, " #") {
			l.fault(at, "given", "students could not type the state %q unmistakably; give each state a name of its own, without blanks", state.Name)
			return nil
		}
		names[name] = true
	}
	return m
}

func (l *loader) readRuns(at place, s *settings, p *grader.Problem) {
	texts := s.runs
	if !s.set["words"] && len(s.from) > 0 {
		texts = []string{""}
	}
	if len(texts) == 0 && !s.failed["words"] {
		l.fault(at, "words", `list the words to trace, as in words = ["010"], or ask for an ε-closure with from = "q0"`)
	}
	starts := s.from
	for _, name := range starts {
		if !slices.ContainsFunc(p.Given.States, func(q automata.State) bool { return automata.PlainName(q.Name) == automata.PlainName(name) }) {
			l.fault(at, "from", "the given machine has no state %q; correct the name", name)
		}
	}
	if len(starts) == 0 {
		starts = []string{""}
	}
	asked := map[string]bool{}
	for _, w := range l.words(at, "words", texts, p.Alphabet) {
		for _, from := range starts {
			run := grader.Run{Word: w, From: from}
			if label := run.Label(p.Alphabet); asked[label] {
				l.fault(at, "words", "%s is listed twice; remove one", label)
			} else {
				asked[label], p.Runs = true, append(p.Runs, run)
			}
		}
	}
}
