package slip

import (
	"iter"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// This file lists the edits. A range of tokens runs from i up to, but not including, j.

// likeliestFirst returns the families of edits, each as a function that tries all its members.
func (s *search) likeliestFirst() []func() {
	return []func(){
		s.changeSuffixes, s.addSuffixes, s.addBrackets, s.removeBrackets, s.changeSymbols, s.removeBars, s.addBars,
		s.removeAlternatives, s.addAlternatives, s.deleteSymbols, s.insertSymbols, s.repeatRuns, s.moveBrackets,
		s.swapNeighbours, s.addWildcards,
	}
}

func signs(r role) []token { return []token{{role: r}} }

func suffixes() []token {
	return []token{newSuffix(syntax.Star), newSuffix(syntax.Plus), newSuffix(syntax.Optional)}
}

// leaves returns each symbol, and the empty word.
func (s *search) leaves() []token {
	var leaves []token
	for symbol := range automata.Symbol(s.alphabet.Len()) {
		leaves = append(leaves, newLeaf(syntax.Symbol, symbol))
	}
	return append(leaves, newLeaf(syntax.EmptyWord))
}

// at places an edit on a range, cut to the tokens that there are. A range that
// shows nothing, such as the ε of (a|), grows until it does.
func (s *search) at(kind Kind, i, j int) Edit {
	span := syntax.Span{Start: s.tokens[max(i, 0)].Start, End: s.tokens[min(j, len(s.tokens))-1].End}
	if span.Start == span.End && j-i < len(s.tokens) {
		return s.at(kind, i-1, j+1)
	}
	return Edit{Kind: kind, Span: span}
}

// replace tries other tokens in place of a range.
func (s *search) replace(edit Edit, i, j int, others ...token) {
	s.try(edit, s.tokens[:i], others, s.tokens[j:])
}

func (s *search) has(i int, r role) bool { return i >= 0 && i < len(s.tokens) && s.tokens[i].role == r }

// each yields the positions of the tokens in a role.
func (s *search) each(r role) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, t := range s.tokens {
			if t.role == r && !yield(i) {
				return
			}
		}
	}
}

// atomEnd returns the end of the leaf or the bracket that starts at i.
func (s *search) atomEnd(i int) int {
	if !s.has(i, opener) {
		return i + 1
	}
	for i++; !s.has(i, closer); {
		i = s.atomEnd(i)
	}
	return i + 1
}

// factorEnd is like atomEnd, but takes in the suffixes.
func (s *search) factorEnd(i int) int {
	j := s.atomEnd(i)
	for s.has(j, suffix) {
		j++
	}
	return j
}

// factors yields the range of every factor with its suffixes.
func (s *search) factors() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i, t := range s.tokens {
			if t.startsFactor() && !yield(i, s.factorEnd(i)) {
				return
			}
		}
	}
}

// runs yields every range of several factors that brackets could enclose.
func (s *search) runs() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i, j := range s.factors() {
			for j < len(s.tokens) && !s.has(j, closer) {
				j = s.atomEnd(j)
				if s.tokens[j-1].endsFactor() && !yield(i, j) {
					return
				}
			}
		}
	}
}

func (s *search) startsFactor(i int) bool { return i < len(s.tokens) && s.tokens[i].startsFactor() }

func (s *search) changeSuffixes() {
	for i, j := range s.factors() {
		for k := s.atomEnd(i); k < j; k++ {
			edit := s.at(Repetition, i, k+1)
			s.replace(edit, k, k+1)
			for _, other := range append(suffixes(), nearCounts(s.tokens[k].node)...) {
				s.replace(edit, k, k+1, other)
			}
		}
	}
}

// nearCounts returns the counts with a bound or both off by one, or with the upper bound set or lifted.
func nearCounts(n *syntax.Node) []token {
	if n.Op != syntax.Repeat {
		return nil
	}
	var counts []token
	for least := max(n.Min-1, 0); least <= n.Min+1; least++ {
		for _, most := range []int{n.Max - 1, n.Max, n.Max + 1, n.Min, syntax.Unbounded} {
			if most >= least || most == syntax.Unbounded {
				count := &syntax.Node{Op: syntax.Repeat, Min: least, Max: most}
				counts = append(counts, token{role: suffix, node: count})
			}
		}
	}
	return counts
}

func (s *search) addSuffixes() {
	for _, added := range suffixes() {
		for i, j := range s.factors() {
			s.replace(s.at(Repetition, i, j), j, j, added)
		}
	}
}

func (s *search) repeatRuns() {
	for _, added := range suffixes() {
		for i, j := range s.runs() {
			if !s.has(j, suffix) {
				ending := []token{{role: closer}, added}
				s.try(s.at(Repetition, i, j), s.tokens[:i], signs(opener), s.tokens[i:j], ending, s.tokens[j:])
			}
		}
	}
}

func (s *search) addBrackets() {
	isBar := func(t token) bool { return t.role == bar }
	for i, j := range s.runs() {
		end := j
		if s.has(j, suffix) {
			end++
		} else if !slices.ContainsFunc(s.tokens[i:j], isBar) {
			continue // the brackets would change nothing
		}
		s.try(s.at(Grouping, i, end), s.tokens[:i], signs(opener), s.tokens[i:j], signs(closer), s.tokens[j:])
	}
}

func (s *search) removeBrackets() {
	for i := range s.each(opener) {
		j := s.atomEnd(i)
		s.replace(s.at(Grouping, i, s.factorEnd(i)), i, j, s.tokens[i+1:j-1]...)
		if s.has(j, suffix) {
			s.replace(s.at(Repetition, i, j+1), i, j+1, s.tokens[i+1:j-1]...)
		}
	}
}

// moveBrackets moves either bracket of a pair, or both equally far. The closing one may take its suffixes along.
func (s *search) moveBrackets() {
	for i := range s.each(opener) {
		j := s.atomEnd(i)
		for _, end := range slices.Compact([]int{j, s.factorEnd(i)}) {
			bare := slices.Concat(s.tokens[:i], s.tokens[i+1:j-1], s.tokens[end:])
			last := j - 2 // where the pair closes in bare
			enclose := func(from, to int) {
				if from >= 0 && from < to && to <= len(bare) && bare[from].startsFactor() && bare[to-1].endsFactor() {
					edit := s.at(Grouping, i, s.factorEnd(i))
					s.try(edit, bare[:from], signs(opener), bare[from:to], s.tokens[j-1:end], bare[to:])
				}
			}
			for k := range len(bare) + 1 {
				enclose(k, last)
				enclose(i, k)
				enclose(k, k+last-i)
			}
		}
	}
}

func (s *search) changeSymbols() {
	leaves := s.leaves()
	for i := range s.each(leaf) {
		for _, other := range slices.Concat(leaves, s.nearClasses(s.tokens[i].node)) {
			s.replace(s.at(Symbol, i, i+1), i, i+1, other)
		}
	}
}

// nearClasses returns the classes with one symbol more or less than n.
func (s *search) nearClasses(n *syntax.Node) []token {
	if n.Op != syntax.Class && n.Op != syntax.Any {
		return nil
	}
	var classes []token
	for symbol := range automata.Symbol(s.alphabet.Len()) {
		members := slices.Clone(n.Symbols)
		if k := slices.Index(members, symbol); k >= 0 {
			members = slices.Delete(members, k, k+1)
		} else {
			members = append(members, symbol)
		}
		s.steps -= len(members)
		if s.exhausted() {
			break
		}
		classes = append(classes, newLeaf(syntax.Class, members...))
	}
	return classes
}

// deleteSymbols deletes a leaf, and leaves its suffixes to the factor before
// it. One that goes with its suffixes is changed to ε by changeSymbols.
func (s *search) deleteSymbols() {
	for i := range s.each(leaf) {
		s.replace(s.at(Symbol, i, i+1), i, i+1)
	}
}

func (s *search) insertSymbols() {
	for _, added := range s.leaves() {
		s.insert(added)
	}
}

// insert tries a leaf before each factor, after it, and before each of its suffixes.
func (s *search) insert(added token) {
	for i, j := range s.factors() {
		edit := s.at(Omission, i, j)
		s.replace(edit, i, i, added)
		for k := s.atomEnd(i); k <= j; k++ {
			s.replace(edit, k, k, added)
		}
	}
}

// addWildcards tries Σ, which often fits by chance where the slip was another.
func (s *search) addWildcards() {
	var every []automata.Symbol
	for symbol := range automata.Symbol(s.alphabet.Len()) {
		every = append(every, symbol)
	}
	wildcard := newLeaf(syntax.Any, every...)
	for i := range s.each(leaf) {
		s.replace(s.at(Symbol, i, i+1), i, i+1, wildcard)
	}
	s.insert(wildcard)
}

func (s *search) removeBars() {
	for i, j := range s.factors() {
		if s.has(j, bar) {
			s.replace(s.at(Joining, i, s.factorEnd(j+1)), j, j+1)
		}
	}
}

// addBars puts a union between neighbours, of all that stands on either side or of just those two.
func (s *search) addBars() {
	for i, j := range s.factors() {
		if s.startsFactor(j) {
			k := s.factorEnd(j)
			edit := s.at(Joining, i, k)
			s.replace(edit, j, j, token{role: bar})
			s.try(edit, s.tokens[:i], signs(opener), s.tokens[i:j], signs(bar), s.tokens[j:k], signs(closer), s.tokens[k:])
		}
	}
}

// alternatives yields the range of every side of a union, and of all that stands in its place.
func (s *search) alternatives() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i, j := range s.factors() {
			if i > 0 && s.tokens[i-1].endsFactor() {
				continue
			}
			for s.startsFactor(j) {
				j = s.factorEnd(j)
			}
			if !yield(i, j) {
				return
			}
		}
	}
}

// removeAlternatives removes those that are a single leaf.
func (s *search) removeAlternatives() {
	for i, j := range s.alternatives() {
		if j == i+1 && len(s.tokens) > 1 {
			s.replace(s.at(Choice, i, j), i, j, newLeaf(syntax.EmptySet))
		}
	}
}

// addAlternatives adds a leaf to the choices in a bracket, or to those of the whole.
func (s *search) addAlternatives() {
	end := len(s.tokens)
	for _, added := range s.leaves() {
		s.replace(s.at(Choice, 0, end), end, end, token{role: bar}, added)
		for i := range s.each(opener) {
			j := s.atomEnd(i)
			s.replace(s.at(Choice, i, j), j-1, j-1, token{role: bar}, added)
		}
	}
}

// swapNeighbours swaps two factors, with their suffixes or under them, or just their suffixes.
func (s *search) swapNeighbours() {
	t := s.tokens
	for i, j := range s.factors() {
		if !s.startsFactor(j) {
			continue
		}
		k := s.factorEnd(j)
		first, second := s.atomEnd(i), s.atomEnd(j)
		edit := s.at(Order, i, k)
		s.try(edit, t[:i], t[j:k], t[i:j], t[k:])
		s.try(edit, t[:i], t[j:second], t[first:j], t[i:first], t[second:])
		s.try(s.at(Repetition, i, k), t[:first], t[second:k], t[j:second], t[first:j], t[k:])
	}
}
