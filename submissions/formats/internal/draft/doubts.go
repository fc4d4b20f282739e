package draft

import (
	"errors"

	"github.com/fsagrade/fsagrade/grader"
)

// An alternative is another way to read the file that a draft came from.
type alternative struct {
	draft *Draft // nil if only a person can say what was meant
	doubt grader.Doubt

	onlyIfHigher bool
}

// maxAlternatives bounds the other readings of one file, each of which is graded.
const maxAlternatives = 4

// Doubt says that d may not be what was meant. The doubt is raised unless the
// answer gets full marks as it was read.
func (d *Draft) Doubt(doubt grader.Doubt) { d.Alternative(nil, doubt) }

// Alternative gives another plausible reading. The doubt is raised if that
// would get another mark.
func (d *Draft) Alternative(other *Draft, doubt grader.Doubt) {
	if len(d.alternatives) < maxAlternatives {
		d.alternatives = append(d.alternatives, alternative{draft: other, doubt: doubt})
	}
}

// AlternativeIfHigher gives a reading that matters only if it would get a higher mark.
func (d *Draft) AlternativeIfHigher(other *Draft, doubt grader.Doubt) {
	if len(d.alternatives) < maxAlternatives {
		d.alternatives = append(d.alternatives, alternative{draft: other, doubt: doubt, onlyIfHigher: true})
	}
}

// Unsure returns an alternative that raises doubt unless the answer gets full marks.
func Unsure(doubt grader.Doubt) grader.Alternative {
	return grader.Alternative{Answer: grader.Answer{Err: errUnsure}, Doubt: doubt}
}

var errUnsure = errors.New("only a person can say what was meant")

// finishAlternatives leaves out those that turn out not to be machines.
func (d *Draft) finishAlternatives(opts Options) []grader.Alternative {
	var finished []grader.Alternative
	for _, other := range d.alternatives {
		if other.draft == nil {
			finished = append(finished, Unsure(other.doubt))
		} else if reading, err := other.draft.Finish(opts); err == nil {
			answer := grader.Answer{Machine: reading.Machine}
			finished = append(finished, grader.Alternative{Answer: answer, Doubt: other.doubt, OnlyIfHigher: other.onlyIfHigher})
		}
	}
	return finished
}
