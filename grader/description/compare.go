package description

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file builds a comparison by following the difference of its sides until
// no continuation can change its sign.
//
// For counts that ends unless a word can take a cycle that moves the difference
// one way, and later a cycle that moves it back. Then pumping both shows that an
// inequality is not regular. An equation is not either if, besides, such a word
// has a difference that is a multiple of the cycles' period, because the cycles
// can then bring it to exactly 0. So comparisons of counts are decided exactly.

// An unbuiltError says that a comparison has no automaton of its own. The
// conditions beside it may still leave so few words that the whole has one.
type unbuiltError struct {
	character int
	proven    bool // it is not regular; otherwise the search only gave up
}

func (e *unbuiltError) Error() string {
	reason := "no automaton was found for this comparison of a value with a count or with a value in another base"
	if e.proven {
		reason = "no finite automaton can make this comparison alone, " +
			"because one side can get any distance ahead and the other can still catch up"
	}
	return fmt.Sprintf("character %d: %s; take remainders with %%, or bound it, as in length <= 6 and ...",
		e.character, reason)
}

const (
	// maxBases bounds the bases in one comparison, each of which enlarges every state.
	maxBases = 3
	// maxValue keeps a value far from overflow.
	maxValue = endless >> 10
)

// compare returns an automaton that agrees with c on the words of scope.
func (b builder) compare(c *condition, scope *automata.DFA) (*automata.NFA, error) {
	difference, values, err := b.split(slices.Concat(c.left.times(1), c.right.times(-1)))
	if err != nil {
		return nil, err
	}
	track, err := b.within(difference, scope)
	if err != nil {
		return nil, err
	}
	up, down, err := b.drifts(track)
	if err != nil {
		return nil, err
	}
	isEquation := c.relation == equal || c.relation == equal.negated()
	if len(values) == 0 && isEquation && track.turnsBack(up, down) {
		track, err = b.multiplesOfPeriod(track)
		if err != nil {
			return nil, err
		}
		up, down, err = b.drifts(track)
		if err != nil {
			return nil, err
		}
	}
	if len(values) == 0 && track.turnsBack(up, down) {
		return nil, &unbuiltError{character: c.character, proven: true}
	}
	f := follower{course: track, values: values, up: up, down: down}
	counts := slices.ContainsFunc(difference.gain, func(gain int) bool { return gain != 0 })
	mayNeverEnd := len(values) > 1 || len(values) == 1 && counts
	if mayNeverEnd {
		b.limit = automata.BriefLimit()
	}
	n, err := f.automaton(b, c.relation)
	if err != nil && mayNeverEnd {
		return nil, &unbuiltError{character: c.character}
	}
	return n, err
}

func (b builder) drifts(c *course) (up, down drift, err error) {
	up, err = c.drift(1, b.limit.Steps)
	if err != nil {
		return up, down, err
	}
	down, err = c.drift(-1, b.limit.Steps)
	return up, down, err
}

// within returns the course of m on which the words of scope matter, or all words if that is nil.
func (b builder) within(m *meter, scope *automata.DFA) (*course, error) {
	if scope == nil {
		return newCourse(m, slices.Repeat([]bool{true}, m.states())), nil
	}
	step := func(at pair, s automata.Symbol) int { return scope.Next(at.second, s) }
	return b.refine(m, step, func(at pair) bool { return scope.Accepting(at.second) })
}

// multiplesOfPeriod leaves out the words whose reading no cycles could bring to 0.
func (b builder) multiplesOfPeriod(c *course) (*course, error) {
	period := c.period()
	if period > maxNumber {
		return nil, errTooLarge
	}
	step := func(at pair, s automata.Symbol) int { return modulo(at.second+c.gain[c.move(at.first, s)], period) }
	matters := func(at pair) bool { return c.matters[at.first] && (at.second+c.final[at.first])%period == 0 }
	return b.refine(c.meter, step, matters)
}

// refine pairs each state of m with a second number, which step updates.
func (b builder) refine(m *meter, step func(pair, automata.Symbol) int, matters func(pair) bool) (*course, error) {
	both := func(at pair, s automata.Symbol) (pair, int) {
		move := m.move(at.first, s)
		return pair{first: m.next[move], second: step(at, s)}, m.gain[move]
	}
	var mattering []bool
	refined, err := newMeter(b, both, func(at pair) int {
		mattering = append(mattering, matters(at))
		return m.final[at.first]
	})
	if err != nil {
		return nil, err
	}
	return newCourse(refined, mattering), nil
}

// A follower follows a difference through a word.
type follower struct {
	*course
	values   []numerals
	up, down drift
}

// A standing is what a follower knows after part of a word.
type standing struct {
	settled relation // the outcome of every continuation; if it is set, nothing else is
	state   int
	gained  int
	values  [maxBases]int
}

// automaton takes the sides of a word that does not matter to be unequal.
func (f follower) automaton(b builder, r relation) (*automata.NFA, error) {
	if len(f.values) > maxBases {
		return nil, errTooLarge
	}
	overflowed := false
	g, standings, err := explore(b, standing{}, func(at standing, s automata.Symbol) standing {
		if at.settled != 0 || overflowed {
			return at
		}
		move := f.move(at.state, s)
		at.state = f.next[move]
		at.gained += f.gain[move]
		for i, v := range f.values {
			at.values[i] = at.values[i]*v.base + v.digits[s]
			overflowed = overflowed || max(at.values[i], -at.values[i]) > maxValue
		}
		return f.settle(at)
	})
	if err != nil || overflowed {
		return nil, errTooLarge
	}
	accepts := func(q int) bool { return r&f.outcome(standings[q]) != 0 }
	return automata.Tabulate(g.symbols, g.states(), g.target, accepts).NFA(), nil
}

func (f follower) settle(at standing) standing {
	switch {
	case f.part[at.state] == noPart, f.staysBelow(at, -1, f.down):
		return standing{settled: greater}
	case f.staysBelow(at, 1, f.up):
		return standing{settled: less}
	}
	return at
}

// staysBelow reports whether sign times the difference ends below 0 after every continuation.
func (f follower) staysBelow(at standing, sign int, d drift) bool {
	if d.most[at.state] == endless {
		return false
	}
	most := sign*at.gained + d.most[at.state]
	for i, v := range f.values {
		now := sign * at.values[i]
		if slices.ContainsFunc(v.digits, func(digit int) bool { return now*v.base+sign*digit > now }) {
			return false
		}
		most += now
	}
	return most < 0
}

func (f follower) outcome(at standing) relation {
	if at.settled != 0 {
		return at.settled
	}
	difference := at.gained + f.final[at.state]
	for _, v := range at.values {
		difference += v
	}
	switch {
	case difference > 0 || !f.matters[at.state]:
		return greater
	case difference < 0:
		return less
	}
	return equal
}

func isUnbuilt(err error) bool {
	var unbuilt *unbuiltError
	return errors.As(err, &unbuilt)
}
