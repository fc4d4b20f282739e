package machine

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestPixelsAgreesWithPrintf(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for i := -200; i < 5000; i++ {
		for _, x := range []float64{float64(i) / 100, float64(i) * rng.Float64(), 1e5 * rng.ExpFloat64() * 9} {
			if got, want := pixels(x), fmt.Sprintf("%.1f", x); got != want {
				t.Fatalf("%v gives %s, want %s", x, got, want)
			}
		}
	}
}
