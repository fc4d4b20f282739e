package doubt

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestLongListsAreCut(t *testing.T) {
	students := strings.Fields("s01 s02 s03 s04 s05 s06 s07 s08 s09 s10 s11 s12")
	for count, want := range map[int]string{1: ": s01. ", 10: "s09, s10. ", 12: "s09, s10 and 2 more. "} {
		if got := (EarlierAnswers{Students: students[:count]}).String(); !strings.Contains(got, want) {
			t.Errorf("%d students: %q lacks %q", count, got, want)
		}
	}
}

func TestADoubtNamesWhatToLookAt(t *testing.T) {
	for _, c := range []struct {
		doubt grader.Doubt
		want  string
	}{
		{doubt: OtherFile{Path: "a.fa"}, want: "a.fa may be meant as this answer…"},
		{doubt: OtherProblem{Path: "a.fa", Problem: "q2"}, want: "a.fa was counted here…meant for q2."},
		{doubt: EarlierAnswer{Path: "a.fa"}, want: "An earlier attempt has a.fa…"},
		{doubt: LevelTooHigh{Student: "all", People: 3}, want: "all was graded as one student…work of 3.…"},
		{doubt: PerhapsOnePerson{Students: []string{"s01", "s02"}, Shared: "7"}, want: `…"7"…: s01, s02.…`},
	} {
		if got := c.doubt.String(); !testfiles.Matches(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
