package grader

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
)

// Every hint is proved before it is given: a repair by an equivalence check, a
// misreading by equal minimal DFAs, and a lack of states by the words it names.

// maxSwapped is the largest alphabet in which swapped symbols are looked for.
const maxSwapped = 6

func (g *grading) hint(mistake *Mistake) {
	if mistake != nil && mistake.Message != "" {
		g.Hints = append(g.Hints, mistake.Message)
	}
	if g.Problem.Feedback != ShowHint || g.Verdict != Different || g.entries != nil || g.Problem.Language.seal != nil {
		return
	}
	for _, hint := range []string{g.misreadingHint(), g.repairHint(), g.sizeHint()} {
		if hint != "" {
			g.Hints = append(g.Hints, hint)
		}
	}
}

func (g *grading) misreadingHint() string {
	subject := "Your machine "
	if g.Problem.Type == Regex {
		subject = "Your expression "
	}
	if words := slices.Concat(g.WronglyAccepted, g.WronglyRejected); g.comparison.Complete && len(words) == 1 && len(words[0]) == 0 {
		return subject + "is right on every word but the empty word."
	}
	l := g.Problem.Language
	l.misreadingsOnce.Do(func() { l.findMisreadings(g.Problem.Alphabet) })
	if d := g.minimalDFA(); d != nil {
		if hint := l.misreadings[d.Key()]; hint != "" {
			return subject + hint
		}
	}
	return ""
}

func (l *Language) findMisreadings(alphabet *automata.Alphabet) {
	l.misreadings = map[string]string{}
	add := func(n *automata.NFA, hint string) {
		// To accept all or nothing is no reading of the problem.
		if d, err := n.Minimal(automata.BriefLimit()); err == nil && d.Len() > 1 && l.misreadings[d.Key()] == "" {
			l.misreadings[d.Key()] = hint
		}
	}
	if l.description != nil {
		for miss := range l.description.NearMisses() {
			add(miss.NFA, fmt.Sprintf("accepts %s; the problem %s.", miss.Accepts, miss.Asked))
		}
	}
	if l.dfa != nil {
		add(l.dfa.Complement().NFA(), "accepts exactly the words that it should reject (the complement).")
	}
	add(l.nfa.Reverse(), "accepts the right words read backwards (the reversal).")
	if l.dfa == nil || alphabet.Len() > maxSwapped {
		return
	}
	for b := range automata.Symbol(alphabet.Len()) {
		for a := range b {
			next := func(q int, s automata.Symbol) int {
				if s == a || s == b {
					s = a + b - s
				}
				return l.dfa.Next(q, s)
			}
			add(automata.Tabulate(alphabet.Len(), l.dfa.Len(), next, l.dfa.Accepting).NFA(),
				fmt.Sprintf("has %s and %s swapped.", alphabet.Name(a), alphabet.Name(b)))
		}
	}
}

func (g *grading) repairHint() string {
	edits := g.edits()
	if edits == nil {
		return ""
	}
	states := g.Machine.Expand().States
	var places []string
	for _, e := range edits {
		name := states[e.State].Name
		switch e.Kind {
		case repair.Add:
			places = append(places, "a move out of "+name+" is missing")
		case repair.Flip:
			places = append(places, "check whether "+name+" should accept")
		case repair.MoveStart:
			places = append(places, "check which state is the start")
		default:
			places = append(places, "one move out of "+name+" is wrong")
		}
	}
	if len(places) == 1 {
		return "One change would make the language right: " + places[0] + "."
	}
	if places[0] == places[1] {
		places[1] = "so is another"
	}
	return "Two changes would make the language right: " + strings.Join(places, ", and ") + "."
}

// sizeHint gives the argument of Myhill and Nerode for a DFA that is too small.
func (g *grading) sizeHint() string {
	reference, alphabet := g.Problem.Language.dfa, g.Problem.Alphabet
	if g.Problem.Type != DFA || reference == nil || g.Machine.Size() >= reference.Len() ||
		slices.ContainsFunc(g.Violations, func(v Violation) bool { return v.Rule == RuleDeterministic }) {
		return ""
	}
	m := g.Machine.Expand()
	if !m.Complete() && len(m.States) == reference.Len()-1 && slices.Contains(reference.NFA().Live(), false) {
		return "" // the missing moves stand for the dead state
	}
	// Until two words part in the reference, each of the answer's states is
	// reached with one of the reference's, so one word for each is enough.
	type arrival struct {
		word      automata.Word
		reference int
	}
	cells, start := cellsOf(m), m.Starts()[0]
	first := map[int]arrival{start: {}}
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		from := first[queue[0]]
		for s := range automata.Symbol(alphabet.Len()) {
			for _, q := range cells[cell{queue[0], s}] {
				next := arrival{append(slices.Clip(from.word), s), reference.Next(from.reference, s)}
				earlier, met := first[q]
				if !met {
					first[q], queue = next, append(queue, q)
					continue
				}
				if earlier.reference == next.reference {
					continue
				}
				suffix, earlierIn := reference.Separate(earlier.reference, next.reference)
				in, out := earlier.word, next.word
				if !earlierIn {
					in, out = out, in
				}
				after := "as they stand"
				if len(suffix) > 0 {
					after = "with " + alphabet.Show(suffix) + " after them"
				}
				return fmt.Sprintf("Your DFA needs more states. %s and %s both lead to %s, so it treats them alike from there on; but %s, %s is in the language and %s is not.",
					alphabet.Show(earlier.word), alphabet.Show(next.word), m.States[q].Name, after,
					alphabet.Show(slices.Concat(in, suffix)), alphabet.Show(slices.Concat(out, suffix)))
			}
		}
	}
	return ""
}
