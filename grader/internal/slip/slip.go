// Package slip finds where a regular expression goes wrong: the one edit that
// would make it right, and the way that it takes through a word.
package slip

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// The limits on the work for one expression.
const (
	maxTokens = 300
	maxMoves  = 4000 // with the counts written out
	maxSteps  = 3_000_000
	maxProofs = 60
)

func proofLimit() automata.Limit { return automata.Limit{Steps: 400_000, Bytes: 8 << 20} }

// An Expression is an answer as it was written.
type Expression struct {
	text     string
	alphabet *automata.Alphabet
	root     *syntax.Node
	tokens   []token
}

// Read returns nil unless text is an expression of modest size with the language of compiled.
func Read(text string, alphabet *automata.Alphabet, mode syntax.Mode, compiled *automata.NFA) *Expression {
	tree, err := syntax.Parse(text, alphabet, mode)
	if err != nil || moves(tree.Root) > maxMoves {
		return nil
	}
	if !automata.Compare(tree.Root.Machine(alphabet).NFA(), compiled, 1, automata.BriefLimit()).Equivalent() {
		return nil
	}
	return &Expression{text: text, alphabet: alphabet, root: tree.Root, tokens: appendTokens(nil, tree.Root)}
}

// moves estimates the size of n's automaton, and stops counting just above maxMoves.
func moves(n *syntax.Node) int {
	total := max(len(n.Symbols), 1)
	for _, part := range n.Parts {
		total += moves(part)
	}
	return min(min(total, maxMoves+1)*min(max(n.Min, n.Max, 1), maxMoves+1), maxMoves+1)
}

// A Kind says what an [Edit] changes.
type Kind int

// The kinds of edit.
const (
	Repetition Kind = iota // a suffix is added, removed or changed
	Grouping               // brackets are added, removed or moved
	Joining                // union for concatenation, or the reverse
	Symbol                 // a symbol is changed or deleted
	Omission               // a symbol is inserted
	Choice                 // an alternative is added or removed
	Order                  // neighbours are swapped
)

// An Edit is a change to a part of the text that makes the language right.
type Edit struct {
	Kind Kind
	syntax.Span
}

// A sample is a word that candidates are tried on before any proof.
type sample struct {
	*matcher
	inLanguage bool
}

// A search tries edits on one expression.
type search struct {
	*Expression
	reference *automata.NFA
	samples   []sample
	steps     int // that are left
	proofs    int // that are left

	assembler assembler
	edited    []token
	best      *Edit
}

// FindEdit returns the likeliest edit that is proved to give e the language of
// reference, or nil. known compares e with reference.
func (e *Expression) FindEdit(reference *automata.NFA, known automata.Comparison) *Edit {
	if len(e.tokens) > maxTokens {
		return nil
	}
	s := &search{Expression: e, reference: reference, steps: maxSteps, proofs: maxProofs}
	s.learn(known)
	for _, tryAll := range s.likeliestFirst() {
		tryAll()
		if s.best != nil || s.exhausted() {
			break
		}
	}
	return s.best
}

func (s *search) exhausted() bool { return s.steps < 0 || s.proofs == 0 }

// learn makes samples of the words on which an expression and the reference differ.
func (s *search) learn(c automata.Comparison) {
	for i, w := range slices.Concat(c.AOnly, c.BOnly) {
		if len(w) <= longestWord {
			learnt := sample{matcher: newMatcher(w, s.alphabet, &s.steps), inLanguage: i >= len(c.AOnly)}
			s.samples = append(s.samples, learnt)
		}
	}
}

// try keeps edit if the pieces together are a right expression, and no better edit is known.
func (s *search) try(edit Edit, pieces ...[]token) {
	if s.exhausted() || s.best != nil && s.comparePlaces(edit.Span, s.best.Span) >= 0 {
		return
	}
	s.edited = s.edited[:0]
	for _, piece := range pieces {
		s.edited = append(s.edited, piece...)
	}
	s.steps -= len(s.edited)
	root := s.assembler.tree(s.edited)
	if root != nil && s.fitsSamples(root) && s.prove(root) {
		s.best = &Edit{Kind: edit.Kind, Span: edit.Span}
	}
}

// comparePlaces puts the narrower first. It goes by their text before their
// position, so that the order of alternatives does not matter.
func (e *Expression) comparePlaces(a, b syntax.Span) int {
	return cmp.Or((a.End-a.Start)-(b.End-b.Start), strings.Compare(a.In(e.text), b.In(e.text)), a.Start-b.Start)
}

// fitsSamples moves a sample that refutes root to the front, as it is likely to refute the next too.
func (s *search) fitsSamples(root *syntax.Node) bool {
	for i, word := range s.samples {
		if word.matches(root) != word.inLanguage {
			s.samples[0], s.samples[i] = word, s.samples[0]
			return false
		}
	}
	return true
}

func (s *search) prove(root *syntax.Node) bool {
	if moves(root) > maxMoves {
		return false
	}
	s.proofs--
	c := automata.Compare(root.Machine(s.alphabet).NFA(), s.reference, 2, proofLimit())
	s.learn(c)
	return c.Equivalent()
}
