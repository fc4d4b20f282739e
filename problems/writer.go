package problems

import (
	"bytes"
	"fmt"

	"github.com/BurntSushi/toml"
)

// A specWriter writes a spec as TOML, key by key.
type specWriter struct {
	text bytes.Buffer
	err  error // the first failure
}

// startProblem starts a [[problem]] table.
func (out *specWriter) startProblem() {
	if out.text.Len() > 0 {
		out.text.WriteString("\n")
	}
	fmt.Fprintf(&out.text, "[[%s]]\n", problemKey)
}

// writePairs writes a line for each key of pairs.
func writePairs[K ~string, T any](out *specWriter, pairs map[K]T) {
	if out.err == nil {
		out.err = toml.NewEncoder(&out.text).Encode(pairs)
	}
}

func writeKey[T any](out *specWriter, k *key[T], v T) {
	writePairs(out, map[string]T{k.name: v})
}

func writeUnlessZero[T comparable](out *specWriter, k *key[T], v T) {
	var zero T
	if v != zero {
		writeKey(out, k, v)
	}
}

// writeList leaves out an empty list.
func writeList[T any](out *specWriter, k *key[[]T], list []T) {
	if len(list) > 0 {
		writeKey(out, k, list)
	}
}

// writeChoice writes the word for v. It leaves out the zero value, which is the default.
func writeChoice[T comparable](out *specWriter, k *key[T], choices []choice[T], v T) {
	var zero T
	for _, c := range choices {
		if c.value == v && v != zero {
			writePairs(out, map[string]string{k.name: c.word})
		}
	}
}
