package testfiles

import (
	"flag"
	"testing"
)

// Main runs a package's tests with a fixed seed for the property tests. Pass
// -rapid.seed=N to try another.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}
