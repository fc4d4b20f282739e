package jflap_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
)

func FuzzXMLScanner(f *testing.F) {
	for _, s := range jflapSamples {
		if len(s.Text) < 4000 {
			f.Add([]byte(s.Text))
		}
	}
	f.Add([]byte(`<a b="é>" c="" />] ]]&#955;&quot;ﬁ<!-- - --><a.b xmlns="x"></a.b>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := formats.Decode(data)
		if err != nil {
			return
		}
		scanned, ok := jflap.Scanned(text)
		if !ok {
			return
		}
		if decoded, err := jflap.Decoded(text); err != nil || scanned != decoded {
			t.Errorf("the scanner gave %q, and encoding/xml %q (%v)", scanned, decoded, err)
		}
	})
}

func TestTheScannerTakesWhatJFLAPWrites(t *testing.T) {
	for _, text := range []string{fileWithLabel("a"), fileWithLabel("&lt;λ"), jflap8,
		`<?xml version="1.0"?>` + "\n<structure><initial /></structure>\n"} {
		if _, ok := jflap.Scanned(text); !ok {
			t.Errorf("it gave up on %s", text)
		}
	}
}
