package grader

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

// TestBoundsAgainstBruteForce uses that an NFA with n states has infinitely many
// words just if it has one of a length from n to 2n-1.
func TestBoundsAgainstBruteForce(t *testing.T) {
	const longest = 8
	alphabet := naive.Alphabet("ab")
	words := naive.Words(alphabet, longest)
	rapid.Check(t, func(t *rapid.T) {
		least := naive.Machine(alphabet, 3).Draw(t, "least")
		more := naive.Machine(alphabet, 3).Draw(t, "more")
		answer := naive.Machine(alphabet, 3).Draw(t, "answer")
		size := Size{Kind: SizeKind(rapid.IntRange(0, 3).Draw(t, "kind")), Words: rapid.IntRange(0, 4).Draw(t, "words")}
		bounds := Bounds{
			AtLeast: NewLanguage(least.NFA()),
			AtMost:  NewLanguage(least.NFA().Union(more.NFA())),
			Size:    size,
		}
		language, err := BoundedLanguage(alphabet, bounds)
		if err != nil || 2*answer.Size() > longest {
			return
		}
		p := &Problem{Type: NFA, Points: 1, Alphabet: alphabet, Language: language, AllowMultipleStarts: true}
		p.PartialCredit = true
		p.Feedback = ShowHint
		if r := Grade(p, Answer{Machine: language.dfa.Machine(alphabet)}); r.Status != Correct {
			t.Fatalf("the example of a right language is %s", r.Status)
		}
		var forbidden, missed []automata.Word
		count := 0
		for _, w := range words {
			accepted := naive.Accepts(answer, w)
			required := naive.Accepts(least, w)
			if accepted && !required && !naive.Accepts(more, w) {
				forbidden = append(forbidden, w)
			}
			if required && !accepted {
				missed = append(missed, w)
			}
			if accepted && len(w) >= answer.Size() {
				count = endlessWords
			} else if accepted {
				count++
			}
		}
		r := Grade(p, Answer{Machine: answer})
		agrees := func(got, want []automata.Word) bool {
			short := slices.DeleteFunc(slices.Clone(got), func(w automata.Word) bool { return len(w) > longest })
			return slices.EqualFunc(short, want[:min(len(want), counterexamples)], slices.Equal)
		}
		if !agrees(r.WronglyAccepted, forbidden) || !agrees(r.WronglyRejected, missed) {
			t.Fatalf("got %v and %v", r.WronglyAccepted, r.WronglyRejected)
		}
		if (len(r.Violations) == 0) != size.admits(count) {
			t.Fatalf("got %v for %d words", r.Violations, count)
		}
		right := len(r.WronglyAccepted)+len(r.WronglyRejected)+len(r.Violations) == 0
		if right && r.Status != Correct || !right && (r.Status != Wrong || r.Score > 0.9) {
			t.Fatalf("got %s and %v", r.Status, r.Score)
		}
	})
}
