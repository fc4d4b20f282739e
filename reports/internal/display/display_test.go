package display

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

func TestSpelling(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{got: Plain("a\x1b[2J\u202eb é"), want: `a\x1b[2J\u202eb é`},
		{got: Plain(" ::error::x ##[group]"), want: ` \::error::x ##\[group]`},
		{got: Markdown("<b>*x* @s01"), want: `&lt;b&gt;\*x\* @<!-- -->s01`},
		{got: Clip("äöüß", 3), want: "äö…"},
		{got: Clip("äöü", 3), want: "äöü"},
		{got: OutOf(7.5, 10), want: "7.5/10"},
		{got: Points(1) + ", " + Points(0.5), want: "1 point, 0.5 points"},
		{got: ShortList(strings.Split("abcdefghijk", "")), want: "a, b, c, d, e, f, g, h, i, j and 1 other"},
		{got: Terminal{Color: true}.Paint(Red, "x"), want: "\x1b[31mx\x1b[0m"},
		{got: Terminal{}.Paint(Red, "x"), want: "x"},
		{got: Terminal{Width: 26}.Wrap("one  two three four ::five"), want: "one  two three four\n    \\::five"},
		{got: Terminal{Width: 26}.Wrap(strings.Repeat("x", 40)), want: strings.Repeat("x", 40)},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestColumnsLineUpByCharacters(t *testing.T) {
	var b strings.Builder
	p := NewPrinter(&b)
	p.Columns(" ", [][]string{{"δ", "a"}, {"q10", "b"}})
	if err := p.Flush(); err != nil || b.String() != " δ     a\n q10   b\n" {
		t.Errorf("got %q (%v)", &b, err)
	}
}

func TestJSONIsInertAndKeepsItsValue(t *testing.T) {
	const text = "##[error]\u202e\u0085é"
	var b bytes.Buffer
	if err := WriteJSON(&b, text); err != nil {
		t.Fatal(err)
	}
	if line := strings.TrimSpace(b.String()); Plain(line) != line {
		t.Errorf("%q is not safe to print", line)
	}
	var back string
	if err := json.Unmarshal(b.Bytes(), &back); err != nil || back != text {
		t.Errorf("it reads back as %q (%v)", back, err)
	}
}
