package formats

import (
	"errors"
	"strings"
	"testing"
)

func TestAMachineIsReadOutOfItsContainer(t *testing.T) {
	const table = "| | a |\n|---|---|\n| ->p | q |\n| *q | p |\n"
	for _, source := range []string{
		"<p>start: p<br>accept: q</p><p>p a -&gt; q</p><img src=x>",
		"start: p<br>accept: q<br>p a -&gt; q",
		`{\rtf1 start: p\par accept: q\par p a \u8594? q}`,
		`\documentclass{article}\begin{document}\begin{tabular}{cc} & a \\ ->p & q \\ *q & p\end{tabular}\end{document}`,
		"Here is my table:\n\n" + table + "\nIt remembers whether the length is odd, which suffices.",
	} {
		reading, err := Read([]byte(source), Options{})
		if err != nil || len(reading.Machine.States) != 2 {
			t.Errorf("%q: got %+v, %v", source, reading, err)
		}
	}
}

func TestWhatIsNotReadSaysWhy(t *testing.T) {
	for _, want := range []struct {
		source, cause string
		byHand        bool
	}{
		{source: "<p>See below</p><img src=x>", cause: "with a picture", byHand: true},
		{source: `{\rtf1 accept: q\par p a -> q}`, cause: "start", byHand: true},
		{source: "<mxfile/>", cause: "draw.io", byHand: true},
		{source: "#import \"@preview/finite:0.3.0\": automaton\n#automaton((p: ()))", cause: "Typst"},
		{source: "m = NFA(\n  states={'p'},\n)", cause: "Python"},
		{source: "{'p': {'a': 'q'}}", cause: "Python"},
	} {
		_, err := Read([]byte(want.source), Options{})
		if err == nil || !strings.Contains(err.Error(), want.cause) || errors.Is(err, ErrByHand) != want.byHand {
			t.Errorf("%q: got %v, want %s", want.source, err, want.cause)
		}
	}
}

func TestOnlyIdleSentencesAreProse(t *testing.T) {
	inBlock := map[string]bool{"q": true}
	for line, want := range map[string]bool{
		"**My table:**":                     true,
		"This keeps track of the parity.":   true,
		"The only accepting state is q.":    false,
		"From q the machine stays put.":     false,
		"Another answer would be just a*b.": false,
	} {
		if isProse(line, inBlock) != want {
			t.Errorf("%q: want %v", line, want)
		}
	}
}
