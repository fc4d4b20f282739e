package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// jflapRing returns a JFLAP file whose states form a ring.
func jflapRing(states int) []byte {
	var b strings.Builder
	b.WriteString(`<?xml version="1.0" encoding="UTF-8" standalone="no"?><structure><type>fa</type><automaton>`)
	for q := range states {
		fmt.Fprintf(&b, "\n\t\t<state id=\"%d\" name=\"q%[1]d\"><x>%[1]d.0</x><y>80.0</y><initial/></state>", q)
		for _, symbol := range []string{"a", "b"} {
			const move = "\n\t\t<transition><from>%d</from><to>%d</to><read>%s</read></transition>"
			fmt.Fprintf(&b, move, q, (q+1)%states, symbol)
		}
	}
	b.WriteString("</automaton></structure>")
	return []byte(b.String())
}

func BenchmarkJFLAP(b *testing.B) {
	alphabet, err := automata.NewAlphabet("a", "b")
	if err != nil {
		b.Fatal(err)
	}
	for _, states := range []int{8, 100, 10_000} {
		b.Run(fmt.Sprint(states, " states"), func(b *testing.B) {
			data := jflapRing(states)
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := formats.Read(data, formats.Options{Alphabet: alphabet}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
