package token

import (
	"strings"
	"testing"
)

func TestScan(t *testing.T) {
	for line, want := range map[string]string{
		`q_{0}--a-->q1'`:      `q_{0}|-|-|a|-->|q1'`,
		`δ({q₀}, "a b") => ∅`: `δ|(|{|q₀|}|,|a b|)|=>|∅`,
		`'00', "x`:            `00|,|"|x`,
	} {
		var texts []string
		for c := (Cursor{Rest: Scan(line)}); !c.Done(); {
			texts = append(texts, c.Next().Text)
		}
		if got := strings.Join(texts, "|"); got != want {
			t.Errorf("%s: got %s", line, got)
		}
	}
}

func FuzzScanDropsOnlyBlanks(f *testing.F) {
	f.Add(`q_{0} --"a"--> 'q1`)
	f.Fuzz(func(t *testing.T, line string) {
		end := 0
		for _, token := range append(Scan(line), Token{Begin: len(line)}) {
			if gap := line[end:token.Begin]; strings.TrimSpace(gap) != "" {
				t.Fatalf("%q was dropped", gap)
			}
			end = token.End
		}
	})
}
