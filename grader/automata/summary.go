package automata

import "math/big"

const (
	countedLengths = 9 // 0 to 8
	sampleWords    = 5
)

// A Summary describes a language. A fact that could not be worked out within
// the limit is left at its zero value.
type Summary struct {
	MinimalStates     int        // of the complete DFA
	AcceptedPerLength []*big.Int // for the lengths 0 to 8
	Accepted          []Word     // the five shortlex-least
	Rejected          []Word
	Complete          bool // nothing was left out
}

// Summarize describes the language of n.
func (n *NFA) Summarize(limit Limit) Summary {
	var s Summary
	if d, err := n.Minimal(limit); err == nil {
		n = d.NFA()
		s.MinimalStates = d.Len()
	}
	s.AcceptedPerLength = n.countByLength(limit)
	var allIn, allOut bool
	s.Accepted, allIn = n.Least(true, sampleWords, limit)
	s.Rejected, allOut = n.Least(false, sampleWords, limit)
	s.Complete = s.MinimalStates > 0 && s.AcceptedPerLength != nil && allIn && allOut
	return s
}

// Least returns the count least words that n accepts, or that it rejects, and
// false if the limit cut the list short. count must be from 1 to 255.
func (n *NFA) Least(accepted bool, count int, limit Limit) ([]Word, bool) {
	c := Compare(n, constant(n.symbols, !accepted).NFA(), count, limit)
	return append(c.AOnly, c.BOnly...), c.Complete
}

func (n *NFA) countByLength(limit Limit) []*big.Int {
	w := newWorkspace(limit)
	defer w.release()
	w.a.reset(n, &w.work)
	var counts []*big.Int
	ways := []*big.Int{big.NewInt(1)} // by subset: the words of this length that reach it
	for {
		total := new(big.Int)
		for i, count := range ways {
			if count != nil && w.a.accept[i] {
				total.Add(total, count)
			}
		}
		counts = append(counts, total)
		if len(counts) == countedLengths {
			return counts
		}
		var following []*big.Int
		for i, count := range ways {
			if count == nil {
				continue
			}
			row := w.a.row(int32(i))
			w.work.step(len(row) * lookupSteps)
			if w.work.spent() {
				return nil
			}
			following = append(following, make([]*big.Int, len(w.a.accept)-len(following))...)
			for _, to := range row {
				if following[to] == nil {
					following[to] = new(big.Int)
				}
				following[to].Add(following[to], count)
			}
		}
		ways = following
	}
}
