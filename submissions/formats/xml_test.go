package formats

import (
	"fmt"
	"strings"
	"testing"
)

// A transcript writes down XML events, with text in whatever pieces it comes.
type transcript struct {
	strings.Builder
	depth int
}

func (t *transcript) open(name string, attrs []xmlAttr, offset int) {
	t.depth++
	fmt.Fprintf(t, "\x00%s %q %d\x01", name, attrs, offset)
}

func (t *transcript) close() {
	t.depth--
	t.WriteString("\x02")
}

func (t *transcript) text(chars string) {
	if t.depth > 0 {
		t.WriteString(chars)
	}
}

func FuzzXMLScanner(f *testing.F) {
	for _, s := range jflapSamples {
		if len(s.text) < 4000 {
			f.Add([]byte(s.text))
		}
	}
	f.Add([]byte(`<a b="é>" c="" />] ]]&#955;&quot;ﬁ<!-- - --><a.b xmlns="x"></a.b>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		var scanned, decoded transcript
		if err != nil || !scanXML(text, &scanned) {
			return
		}
		if err := decodeXML(text, &decoded); err != nil || scanned.String() != decoded.String() {
			t.Errorf("the scanner gave %q, and encoding/xml %q (%v)", &scanned, &decoded, err)
		}
	})
}

func TestTheScannerTakesWhatJFLAPWrites(t *testing.T) {
	for _, text := range []string{jflap("a"), jflap("&lt;λ"), jflap8, `<?xml version="1.0"?>` + "\n<structure><initial /></structure>\n"} {
		if !scanXML(text, &transcript{}) {
			t.Errorf("it gave up on %s", text)
		}
	}
}
