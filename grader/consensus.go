package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file finds a wrong language that most of a class agrees on. Answers with
// one language have the same counterexamples, so one linear vote on those finds
// the only candidate. Nothing is minimized unless that candidate is large enough.

const (
	// leastConsensus is the fewest answers whose agreement is not put down to chance.
	leastConsensus = 5

	// consensusLead is how many times they must outnumber the answers with the
	// spec's language. A common mistake leaves many right, and a faulty spec few.
	consensusLead = 2
)

// ClassDoubts returns the doubts about the spec that a graded class gives rise to.
//
// A problem is in doubt if one wrong language is shared by at least five
// answers, by over half of those whose language was decided, and by at least
// twice as many as have the right one. A file that several students share
// counts once. Overrides and foreseen mistakes settle the answers they apply to.
func (a *Assignment) ClassDoubts(students []Student) []Doubt {
	var doubts []Doubt
	for i, p := range a.Problems {
		if doubt, found := findConsensus(p, comparedResults(students, i, p.Language)); found {
			doubts = append(doubts, doubt)
		}
	}
	return doubts
}

// comparedResults returns a result for each file whose language was decided. It leaves
// out the students whose own earlier answer made the problem ask for another language.
func comparedResults(students []Student, problem int, asked *Language) []*Result {
	results := make([]*Result, 0, len(students))
	seen := make(map[string]bool, len(students))
	for i := range students {
		r := &students[i].Results[problem]
		if r.Verdict == Unknown || r.Problem.Language != asked || r.File != "" && seen[r.File] {
			continue
		}
		seen[r.File] = true
		results = append(results, r)
	}
	return results
}

func findConsensus(p *Problem, results []*Result) (wording.Consensus, bool) {
	doubt := wording.Consensus{Problem: p.ID, Compared: len(results)}
	var wrong []*Result
	for _, r := range results {
		switch {
		case r.Verdict == Same:
			doubt.Right++
		case r.Override == nil && len(r.WronglyAccepted)+len(r.WronglyRejected) > 0:
			wrong = append(wrong, r)
		}
	}
	needed := max(leastConsensus, len(results)/2+1, consensusLead*doubt.Right)
	example, sharing := sharedLanguage(majorityCandidates(wrong), needed)
	if example == nil || isForeseen(example) {
		return wording.Consensus{}, false
	}
	doubt.Sharing = sharing
	words := automata.Comparison{AOnly: example.WronglyAccepted, BOnly: example.WronglyRejected}
	word, accepted := words.Shortest()
	doubt.Word = p.Alphabet.Show(word)
	doubt.Accepted = accepted
	return doubt, true
}

// majorityCandidates returns results with the same counterexamples: the
// majority, if there is one. It is Boyer and Moore's vote, and overwrites results.
func majorityCandidates(results []*Result) []*Result {
	var leader *Result
	lead := 0
	for _, r := range results {
		if lead == 0 {
			leader = r
		}
		if sameCounterexamples(r, leader) {
			lead++
		} else {
			lead--
		}
	}
	return slices.DeleteFunc(results, func(r *Result) bool { return !sameCounterexamples(r, leader) })
}

func sameCounterexamples(a, b *Result) bool {
	return slices.EqualFunc(a.WronglyAccepted, b.WronglyAccepted, slices.Equal) &&
		slices.EqualFunc(a.WronglyRejected, b.WronglyRejected, slices.Equal)
}

// sharedLanguage returns one of the results with the commonest language, and
// how many have it. It returns nil as soon as they cannot be as many as needed.
func sharedLanguage(results []*Result, needed int) (example *Result, sharing int) {
	counts := map[string]int{}
	for i, r := range results {
		if left := len(results) - i; sharing+left < needed {
			break
		}
		language := r.Language()
		if language == nil {
			continue
		}
		key := language.Key()
		counts[key]++
		if counts[key] > sharing {
			example = r
			sharing = counts[key]
		}
	}
	if sharing < needed {
		return nil, 0
	}
	return example, sharing
}

// isForeseen reports whether the spec lists r's language, which must be known, as a mistake.
func isForeseen(r *Result) bool {
	g := grading{Result: *r, nfa: r.Language().NFA()}
	return g.foreseenMistake() != nil
}
