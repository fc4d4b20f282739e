package reports

import (
	"io"
	"strings"
	"testing"
)

func TestKeeperMakesAFileOnceIfThereIsRoom(t *testing.T) {
	for held, wantCalls := range map[int64]int{0: 1, keptBytes + 1: 2} {
		var k keeper
		k.held.Store(held)
		calls := 0
		write := k.twice(func(w io.Writer) error {
			calls++
			_, err := io.WriteString(w, "page ")
			return err
		})
		var got strings.Builder
		for range 2 {
			if err := write(&got); err != nil {
				t.Fatal(err)
			}
		}
		if got.String() != "page page " || calls != wantCalls || k.held.Load() != held {
			t.Errorf("with %d bytes held: %q in %d calls, and %d bytes held", held, &got, calls, k.held.Load())
		}
	}
}
