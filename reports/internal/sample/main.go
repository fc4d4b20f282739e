package sample

import (
	"flag"
	"testing"
)

// Main runs a package's tests with a fixed seed for the property tests. Pass
// -rapid.seed=N to try another.
func Main(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}
