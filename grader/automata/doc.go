// Package automata holds finite automata and exact algorithms on them.
//
// A [Machine] is an automaton as a person drew it, with names and positions.
// It compiles to an [NFA], in which states and symbols are small integers and
// moves are sorted flat arrays. A [DFA] is a complete transition table.
//
// Every answer is exact. Deciding equivalence takes exponential work in the
// worst case, so whatever can blow up runs under a [Limit] and says when it
// stopped short. Limits count steps and bytes, never time: the same input
// gives the same answer on every computer.
//
// NFAs and DFAs do not change once built and are safe for concurrent use.
// Automata that meet in one call must have the same number of symbols.
package automata
