package grader

import "testing"

func TestEveryExerciseHasAForm(t *testing.T) {
	notMachines := map[Type]Input{
		Regex: ExpressionInput, Short: PhraseInput, ByHand: ProofInput,
		Grammar: LinesInput, Trace: LinesInput, Words: LinesInput,
	}
	for _, kind := range Types() {
		want, ok := notMachines[kind]
		if !ok {
			want = MachineInput
		}
		if got := (&Problem{Type: kind}).Form().Input; got != want {
			t.Errorf("%s has the input %q, want %q", kind, got, want)
		}
	}
	if !(&Problem{Type: NFA}).Form().EmptyMoves || (&Problem{Type: NFA, ForbidEpsilon: true}).Form().EmptyMoves {
		t.Error("an NFA must be offered empty moves exactly when it may have them")
	}
}
