package watch

import (
	"context"
	"path/filepath"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestSurveySeesWorkAndNotClutter(t *testing.T) {
	dir := testfiles.Files{"q1.fa": "a"}.Write(t, t.TempDir())
	last, _ := survey([]string{dir})
	for _, c := range []struct {
		name    string
		changes bool
	}{
		{name: ".q1.fa.swp"},
		{name: ".git/index"},
		{name: "q1.fa", changes: true},
		{name: "more/q2.fa", changes: true},
	} {
		testfiles.Files{c.name: "b"}.Write(t, dir)
		sum, _ := survey([]string{dir})
		if changed := sum != last; changed != c.changes {
			t.Errorf("writing %s: changed is %v", c.name, changed)
		}
		last = sum
	}
}

func TestRunSeesAFileAppear(t *testing.T) {
	for _, events := range []bool{true, false} {
		dir := t.TempDir()
		ctx, stop := context.WithCancel(t.Context())
		calls := 0
		Run(ctx, func() []string { return []string{filepath.Join(dir, "q1.fa")} }, events, func() {
			calls++
			if calls == 1 {
				testfiles.Files{"q1.fa": "a"}.Write(t, dir)
			} else {
				stop()
			}
		})
		stop()
		if calls != 2 {
			t.Errorf("with events %v: %d calls, want 2", events, calls)
		}
	}
}
