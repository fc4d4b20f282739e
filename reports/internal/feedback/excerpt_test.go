package feedback

import (
	"strings"
	"testing"
)

func TestAnExcerptIsUnderlinedWhereItFits(t *testing.T) {
	for _, c := range []struct {
		before, part string
		width        int
		want         string
	}{
		{"(ε|\t", "01*", 0, "  (ε| 01*)\n      ^^^"},
		{strings.Repeat("0", 50), "1", 80, "  …" + strings.Repeat("0", 30) + "1)\n" + strings.Repeat(" ", 33) + "^"},
		{strings.Repeat("0", 50), "1", 30, ""},
		{"(字", "1", 0, ""},
		{"(\x1b", "1", 0, ""},
	} {
		excerpt := newExcerpt(c.before+c.part+")", len(c.before), len(c.before+c.part))
		if got := strings.Join(excerpt.underlined(c.width), "\n"); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}
