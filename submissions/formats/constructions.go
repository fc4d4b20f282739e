package formats

import (
	"errors"
	"fmt"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/lists"
)

// readProduct reads a machine whose states are named by pairs.
func readProduct(data []byte, p *grader.Problem) (grader.Answer, error) {
	withPairs := func(source string, opts draft.Options) (draft.Reading, error) {
		reading, err := readMachine(lists.WithRoundPairs(source, p), opts)
		if err != nil && reading.Machine == nil {
			return readMachine(source, opts) // the brackets may be the format's own
		}
		return reading, err
	}
	return machineAnswerBy(withPairs, draft.Options{})(data, p)
}

// readMinimal reads the sets that a minimal DFA merges, or else the DFA.
func readMinimal(data []byte, p *grader.Problem) (grader.Answer, error) {
	sets, err := typedAnswer(readGroups)(data, p)
	if err == nil && sets.Groups != nil {
		return sets, nil
	}
	machine, err := machineAnswer(draft.Options{NamedBySets: true})(data, p)
	if errors.Is(err, ErrUnknown) && !errors.Is(err, ErrByHand) {
		err = fmt.Errorf("%w; to give only the merged states, write them as sets, as in {A,B} {C}", err)
	}
	return machine, err
}

func readGroups(source string, p *grader.Problem, a *grader.Answer) error {
	if p.Given == nil {
		return nil
	}
	groups, rounds := lists.ReadGroups(source, p.Given)
	a.Groups = groups
	if rounds > 1 {
		a.Notes = append(a.Notes, "The states are sorted into sets several times. The last time is taken as the answer.")
	}
	return nil
}
