package grader

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file holds what the exercises that are graded entry by entry share.

// guessCeiling is the most that a table earns, in percent, with the same in every cell.
const guessCeiling = 20

// A tally counts entries.
type tally struct{ right, total int }

func (t tally) percent() int        { return 100 * t.right / max(t.total, 1) }
func (t tally) plus(u tally) tally  { return tally{right: t.right + u.right, total: t.total + u.total} }
func (t tally) minus(u tally) tally { return tally{right: t.right - u.right, total: t.total - u.total} }

func oneEntry(right bool) tally {
	if right {
		return tally{right: 1, total: 1}
	}
	return tally{total: 1}
}

// A guess fills every cell alike: with one set, or with the name of its own row.
type guess struct {
	set    string // see setKey
	ownRow bool
}

// entries counts the cells, steps or words that a problem asks for. The problem
// alone fixes the total: whatever else an answer holds can only be an extra.
type entries struct {
	noun string // plural
	tally
	sets      tally           // the entries that hold a set of states
	guessable map[guess]tally // those of them that each guess gets right

	first       wording.Finding // the first wrong entry
	extra       wording.Finding // the first fault in what was not asked for
	rowsLeftOut bool            // see compareTables
	displaced   bool            // a wrong word took the place of a right one

	// covers lists the rules whose breaches show as wrong entries, and so cost nothing more by default.
	covers []Rule
}

// check counts one entry. fault says what is wrong with it, if it is not right.
func (e *entries) check(right bool, fault wording.Finding) {
	e.tally = e.plus(oneEntry(right))
	if !right && e.first == nil {
		e.first = fault
	}
}

func (e *entries) wrong(fault wording.Finding) { e.check(false, fault) }

// countSet counts an entry that should hold want.
func (e *entries) countSet(want []int, right bool) {
	e.check(right, nil)
	e.sets = e.sets.plus(oneEntry(right))
	e.countGuess(guess{set: setKey(want)}, right)
}

func (e *entries) countGuess(blind guess, right bool) { e.addGuessable(blind, oneEntry(right)) }

func (e *entries) addGuessable(blind guess, count tally) {
	if e.guessable == nil {
		e.guessable = map[guess]tally{}
	}
	e.guessable[blind] = e.guessable[blind].plus(count)
}

// addExtra notes a fault that belongs to no entry.
func (e *entries) addExtra(fault wording.Finding) {
	if e.extra == nil {
		e.extra = fault
	}
}

// add counts the entries of a later part of the answer.
func (e *entries) add(later *entries) {
	e.tally = e.plus(later.tally)
	e.sets = e.sets.plus(later.sets)
	for blind, count := range later.guessable {
		e.addGuessable(blind, count)
	}
	if e.first == nil {
		e.first = later.first
	}
	e.addExtra(later.extra)
}

// takeBestOf gives e the benefit of another reading of the same entries, by every measure.
func (e *entries) takeBestOf(other *entries) {
	setsRight := max(e.sets.right, other.sets.right)
	for blind, count := range e.guessable {
		count.right = setsRight - max(e.beyond(blind).right, other.beyond(blind).right)
		e.guessable[blind] = count
	}
	e.sets.right = setsRight
	e.right = max(e.right, other.right)
}

func (e *entries) flawless() bool { return e.first == nil && e.extra == nil }

// beyond counts the sets that a guess gets wrong.
func (e *entries) beyond(blind guess) tally { return e.sets.minus(e.guessable[blind]) }

// merit is the share of right entries, unless little of it goes beyond some guess.
// A single wrong entry is a slip, whatever the rest looks like.
func (e *entries) merit() (int, wording.EntriesRight) {
	percent := e.percent()
	merit := wording.EntriesRight{Right: e.right, Total: e.total, Noun: e.noun}
	merit.RowsLeftOut = e.rowsLeftOut
	merit.Displaced = e.displaced
	if e.total-e.right <= 1 {
		return percent, merit
	}
	for blind := range e.guessable {
		hard := e.beyond(blind)
		ceiling := guessCeiling + hard.percent()
		// Of guesses that tie, take the same one in any order.
		tied := ceiling == percent && (hard.total < merit.HardTotal ||
			hard.total == merit.HardTotal && hard.right < merit.HardRight)
		if hard.total > 0 && (ceiling < percent || tied) {
			percent = ceiling
			merit.HardRight = hard.right
			merit.HardTotal = hard.total
		}
	}
	return percent, merit
}

// betterThan compares the counts under two conventions.
func (e *entries) betterThan(other *entries) bool {
	if e.flawless() != other.flawless() {
		return e.flawless()
	}
	mine, _ := e.merit()
	theirs, _ := other.merit()
	return mine > theirs || mine == theirs && e.extra == nil && other.extra != nil
}

// record makes e the answer's entries, and their faults a violation.
func (g *grading) record(e *entries) {
	g.entries = e
	if !e.flawless() {
		g.violate(RuleConstruction, wording.WrongEntry{First: e.first, Extra: e.extra})
	}
	for _, fault := range []wording.Finding{e.first, e.extra} {
		if unread, ok := fault.(wording.UnreadName); ok && g.Verdict == Same {
			g.Doubts = append(g.Doubts, wording.NameDoubt{State: unread.Name()})
			return
		}
	}
}

// coveredByEntries reports whether the entries' merit is all that breaking a rule costs.
func (g *grading) coveredByEntries(rule Rule) bool {
	_, set := g.Problem.Penalties[rule]
	return !set && g.entries != nil && slices.Contains(g.entries.covers, rule)
}

// entriesMerit returns what the recorded entries earn, in percent, and why. The
// ceiling holds for any fault: if it held only for a wrong language, then
// correcting one of two slips that cancel out would lower the score.
func (g *grading) entriesMerit() (int, wording.Merit) {
	percent, merit := g.entries.merit()
	breaksCovered := slices.ContainsFunc(g.findings, func(f finding) bool { return g.coveredByEntries(f.rule) })
	faulty := !g.entries.flawless() || g.Verdict == Different || breaksCovered
	if faulty && percent > wrongCeiling {
		percent = wrongCeiling
		merit.Capped = true
	}
	return percent, merit
}

// setKey returns a string that equal sets of states share.
func setKey(set []int) string {
	var key []byte
	for _, q := range set {
		key = binary.AppendUvarint(key, uint64(q))
	}
	return string(key)
}

// inNameOrder returns m's states, so that the first fault does not depend on their order.
func inNameOrder(m *automata.Machine) []int {
	order := make([]int, len(m.States))
	for q := range order {
		order[q] = q
	}
	slices.SortFunc(order, func(p, q int) int { return strings.Compare(m.States[p].Name, m.States[q].Name) })
	return order
}

// wrongSet compares a set of m's states with the right one.
func wrongSet(m *automata.Machine, got, want []int) wording.WrongSet {
	set := wording.WrongSet{Name: m.SetName(got)}
	for _, q := range got {
		if !slices.Contains(want, q) {
			set.Extra.Add(m.States[q].Name)
		}
	}
	set.Missing = len(want) - len(got) + set.Extra.Count
	return set
}

// A cell is a state and a symbol, which may be [automata.Epsilon].
type cell struct {
	state  int
	symbol automata.Symbol
}

// cellsOf returns the targets in each cell of an expanded machine, in order.
func cellsOf(m *automata.Machine) map[cell][]int {
	cells := map[cell][]int{}
	for _, move := range m.Moves {
		c := cell{move.From, automata.Epsilon}
		if len(move.Read) > 0 {
			c.symbol = move.Read[0]
		}
		cells[c] = append(cells[c], move.To)
	}
	for c, targets := range cells {
		slices.Sort(targets)
		cells[c] = slices.Compact(targets)
	}
	return cells
}
