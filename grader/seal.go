package grader

import (
	"crypto/sha256"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// maxSealedStates bounds the machines that are run on a seal's words.
const maxSealedStates = 10_000

// A Seal lets answers be checked against a language without showing it.
type Seal struct {
	// Hash is the SHA-256 of Salt followed by the [automata.DFA.Key] of the
	// minimal DFA. It gives the exact verdict.
	Salt []byte
	Hash [sha256.Size]byte
	// Words says of each of the first words, in shortlex order, whether it is
	// in the language. They give the counterexamples.
	Words []bool
}

// Seal returns the seal of l, with the given number of words. It fails with
// [automata.ErrLimit] if the minimal DFA is too large.
func (l *Language) Seal(alphabet *automata.Alphabet, salt []byte, words int) (Seal, error) {
	d, err := l.nfa.Minimal(automata.FullLimit())
	if err != nil {
		return Seal{}, err
	}
	return Seal{Salt: salt, Hash: saltedHash(salt, d), Words: firstVerdicts(d.NFA(), alphabet, words)}, nil
}

// SealedLanguage returns the language that only a seal is known of. Answers
// to it get no hints, and no partial credit for a wrong language.
func SealedLanguage(alphabet *automata.Alphabet, s Seal) *Language {
	return &Language{seal: &s, symbols: alphabet.Len()}
}

func saltedHash(salt []byte, d *automata.DFA) [sha256.Size]byte {
	return sha256.Sum256(append(slices.Clip(salt), d.Key()...))
}

// In shortlex order over k symbols, word 0 is ε and word i followed by s is
// word k*i+s+1.

func firstVerdicts(n *automata.NFA, alphabet *automata.Alphabet, count int) []bool {
	verdicts, sets := make([]bool, count), [][]int{n.Start()}
	for i := range verdicts {
		if i > 0 {
			sets = append(sets, n.Step(sets[(i-1)/alphabet.Len()], automata.Symbol((i-1)%alphabet.Len())))
		}
		verdicts[i] = n.Accepting(sets[i])
	}
	return verdicts
}

func nthWord(i, symbols int) automata.Word {
	w := automata.Word{}
	for ; i > 0; i = (i - 1) / symbols {
		w = append(w, automata.Symbol((i-1)%symbols))
	}
	slices.Reverse(w)
	return w
}

// Contains reports whether w is in the language. Of a sealed one, that is
// known only for the first words, and within bounds only where they leave no choice.
func (l *Language) Contains(w automata.Word) (in, known bool) {
	if l.bounds != nil {
		return l.bounds.contains(w)
	}
	if l.seal == nil {
		return l.nfa.Accepts(w), true
	}
	i := 0
	for _, s := range w {
		i = min(l.symbols*i+int(s)+1, len(l.seal.Words))
	}
	return i < len(l.seal.Words) && l.seal.Words[i], i < len(l.seal.Words)
}

func (g *grading) compareSealed() {
	seal, alphabet := g.Problem.Language.seal, g.Problem.Alphabet
	d, err := g.nfa.Minimal(automata.FullLimit())
	if err == nil && saltedHash(seal.Salt, d) == seal.Hash {
		g.Verdict = Same
		return
	}
	n := g.nfa
	if err == nil {
		n = d.NFA()
	}
	if err == nil || n.Len() <= maxSealedStates {
		for i, accepted := range firstVerdicts(n, alphabet, len(seal.Words)) {
			words := &g.WronglyRejected
			if accepted {
				words = &g.WronglyAccepted
			}
			if accepted != seal.Words[i] && len(*words) < counterexamples {
				*words = append(*words, nthWord(i, alphabet.Len()))
			}
		}
	}
	found := len(g.WronglyAccepted)+len(g.WronglyRejected) > 0
	if !found && err != nil {
		g.undecided = wording.TooLargeForSeal{}
		return
	}
	g.Verdict = Different
	if words := len(seal.Words); !found && words > 0 {
		g.find(RemarkNote, wording.BeyondSeal{Words: words, Length: len(nthWord(words, alphabet.Len()))})
	}
}
