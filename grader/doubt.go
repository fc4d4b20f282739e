package grader

// A Doubt is a reason for a person to look at a mark. It never changes a
// status or a score. The stage that finds one gives it a type of its own.
type Doubt interface {
	// String returns the doubt as one or two whole sentences.
	String() string
}

// An Alternative is another plausible reading of what a student handed in.
type Alternative struct {
	Answer Answer
	// Doubt is raised if this reading would give another mark. One that only a
	// person could grade might give any mark up to full marks.
	Doubt Doubt
	// OnlyIfHigher keeps quiet about a reading that would give a lower mark.
	OnlyIfHigher bool
	// OnlyIfRight keeps quiet about a reading that is not correct.
	OnlyIfRight bool
}

// A PassedFile is a file that was not graded, and that nobody needs to look at.
type PassedFile struct {
	Path   string
	Reason string // continues "It is passed over because"
}

// OpenDoubts returns the doubts about r, unless an override has settled them.
func (r *Result) OpenDoubts() []Doubt {
	if r.Override != nil {
		return nil
	}
	return r.Doubts
}

// weighDoubts returns the doubts about an answer that earned score.
func weighDoubts(p *Problem, a Answer, score float64) []Doubt {
	doubts := append([]Doubt(nil), a.Doubts...)
	for _, other := range a.Alternatives {
		result := gradeReading(p, other.Answer)
		if other.OnlyIfRight && result.Status != Correct {
			continue
		}
		markUnknown := result.Status == Undecided || result.Status == Invalid
		higher := result.Score > score || markUnknown && score < p.Points
		lower := result.Score < score && !markUnknown
		if higher || lower && !other.OnlyIfHigher {
			doubts = append(doubts, other.Doubt)
		}
	}
	return doubts
}

// gradeCandidates returns the result of the first candidate, and whether all of
// them were graded and got the same mark.
func gradeCandidates(p *Problem, candidates []Answer) (first Result, agreed bool) {
	for i, candidate := range candidates {
		r := gradeReading(p, candidate)
		if i == 0 {
			first = r
		}
		graded := r.Status == Correct || r.Status == Wrong
		if !graded || r.Status != first.Status || r.Score != first.Score {
			return Result{}, false
		}
	}
	return first, len(candidates) > 0
}
