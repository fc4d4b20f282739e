package jflap

import (
	"fmt"
	"strings"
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

// Scanned returns the events that the fast scanner finds, if it takes the text.
func Scanned(source string) (string, bool) {
	var events transcript
	ok := scanXML(source, &events)
	return events.String(), ok
}

// Decoded returns the events that encoding/xml finds.
func Decoded(source string) (string, error) {
	var events transcript
	err := decodeXML(source, &events)
	return events.String(), err
}
