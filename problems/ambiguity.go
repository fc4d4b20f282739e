package problems

import "github.com/fsagrade/fsagrade/grader/regex"

// warnOf records a sign that may not mean what the spec's author thinks. A + is
// not one, since the spec has set its meaning.
func (s *source) warnOf(found regex.Ambiguity) {
	switch {
	case found.Other&regex.CountBraces != 0:
		s.warnings = append(s.warnings, found.Sign+" is read as a set of words, not as a count; "+
			"write a count as in a^{2} or a?, and a set as in (0|1)")
	case found.Other&regex.JoiningDot != 0:
		s.warnings = append(s.warnings,
			"the dot is read as any symbol, not as concatenation; write Σ for any symbol, or leave the dot out")
	}
}
