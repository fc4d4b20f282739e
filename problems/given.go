package problems

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// readGivenKeys reads given or given_answer.
func (d *draft) readGivenKeys() {
	d.chooseGiven()
	if d.settings.has(givenAnswerKey) {
		d.readGivenAnswer()
		return
	}
	if d.exercise.open && !d.settings.has(givenKey) {
		return
	}
	d.problem.Given = d.readGiven()
	if d.problem.Given != nil {
		d.givenLanguage = d.problem.Given.NFA()
	}
}

// readGiven reads the machine that students are shown. One line names a file,
// and several are the machine itself. It returns nil after a fault.
func (d *draft) readGiven() *automata.Machine {
	if d.settings.refused(givenKey) {
		return nil
	}
	if !d.settings.has(givenKey) {
		d.fault(givenKey,
			"it is missing; name a file with the machine that students are shown, or type the machine here")
		return nil
	}
	texts := givenKey.in(d.settings)
	if len(texts) != 1 {
		d.fault(givenKey, "the type %q takes one machine, and this lists %d; give just one", d.exercise.kind, len(texts))
		return nil
	}
	return d.readGivenMachine(texts[0])
}

// readGivenMachine reads one item of the key "given". It returns nil after a fault.
func (d *draft) readGivenMachine(text string) *automata.Machine {
	read := d.loader.machineInFile
	if strings.ContainsAny(text, "\n;{") {
		read = machineInText
	}
	m, err := read(text, d.formatOptions())
	if err != nil {
		d.fault(givenKey, "%v", err)
		return nil
	}
	if err := checkNames(m); err != nil && !d.exercise.open {
		d.fault(givenKey, "%v", err)
		return nil
	}
	return m
}

// checkNames returns an error unless an answer could name each state of m.
func checkNames(m *automata.Machine) error {
	if m.Size() > len(m.States) {
		return errors.New("a move reads several symbols, and so hides states that students cannot name; draw them")
	}
	names := map[string]bool{}
	for _, state := range m.States {
		name := automata.PlainName(state.Name)
		if names[name] || strings.ContainsAny(name, " #") {
			return fmt.Errorf("students could not type the state %q unmistakably; "+
				"give each state a name of its own, without blanks", state.Name)
		}
		names[name] = true
	}
	return nil
}
