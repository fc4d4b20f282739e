package wording

import "testing"

func TestWhatLimitsTheEntries(t *testing.T) {
	for ending, count := range map[string]EntriesRight{
		", but only 1 of the 3 sets that cannot be guessed": {HardRight: 1, HardTotal: 3},
		", but none of the 3 sets that cannot be guessed":   {HardTotal: 3},
		", but not the one set that cannot be guessed":      {HardTotal: 1},
		" (any mistake limits the credit)":                  {Capped: true},
	} {
		count.Right = 27
		count.Total = 29
		count.Noun = "entries"
		want := "You have 27 of 29 entries right" + ending
		if got := count.merit(ToStudent); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
