package htmltext

import (
	"strings"
	"testing"
	"unicode/utf8"
)

var examples = []struct {
	page, text string
	hasPicture bool
}{
	{page: "<p>start: q<sub>0</sub></p>\n<p>q0\n a -&gt; q1<br>x</p>", text: "start: q0\nq0 a -> q1\nx"},
	{page: "<div>a<div>b</div></div><ul><li>c<li>d</ul>", text: "a\nb\nc\nd"},
	{page: "<p>a</p><p>&nbsp;</p><p>b&nbsp; c</p><p><br></p>", text: "a\n\nb  c"},
	{page: "<pre>\n   0\t1\r\nq  p  r\n</pre>a   b", text: "   0\t1\nq  p  r\na b"},
	{page: "a<sup>*</sup>b<sup><b>+</b></sup>c<sup>2</sup>d<sup>10</sup><sup></sup>", text: "a*b^+c^2d^{10}"},
	{page: "a<sup>2<sup>n</sup></sup> b<sup>*", text: "a^{2^n} b*"},
	{page: "T<table><tr><th><th>a</tr> <tr><td><p>q</p><p>r</p><td>&nbsp;</table>z", text: "T\n|  | a |\n| q r |  |\nz"},
	{page: "<head><title>t</title><style>p{}</style><body><script>1<2</script><!-- c -->a", text: "a"},
	{page: `is <img class="x equation_image" data-equation-content="a^*\cup b">`, text: `is a^*\cup b`},
	{page: `a<img src="dfa.png">`, text: "a", hasPicture: true},
	{page: "<svg><svg></svg><text>q</text></svg>a<svg/>b", text: "ab", hasPicture: true},
	{page: "<h2>Problem 2</h2><h3>accept: q1</h3>a<del>b</del>", text: "## Problem 2\naccept: q1\na"},
	{page: "<table><tr><td><p>a</p><p>b</p></table>", text: "a\nb"},
	{page: "<p> </p>"},
}

func TestExtract(t *testing.T) {
	for _, want := range examples {
		text, hasPicture := Extract(want.page)
		if text != want.text || hasPicture != want.hasPicture {
			t.Errorf("%q gives %q, %v; want %q, %v", want.page, text, hasPicture, want.text, want.hasPicture)
		}
	}
}

func TestWithoutTitle(t *testing.T) {
	for page, want := range map[string]string{
		"<title>t</title>\n<h1>Homework: s01</h1><div><h1>q1</h1>a*</div>": "# q1\na*",
		"<p>a</p><h1>b</h1>": "a\n# b",
	} {
		if text, _ := WithoutTitle(page); text != want {
			t.Errorf("%q gives %q, want %q", page, text, want)
		}
	}
}

func TestDeepNestingKeepsTheText(t *testing.T) {
	const depth = 50_000
	text, _ := Extract(strings.Repeat("<div>", depth) + strings.Repeat("a<sup>", depth))
	if count := strings.Count(text, "a"); count != depth {
		t.Errorf("%d letters are left of %d", count, depth)
	}
}

func FuzzExtract(f *testing.F) {
	for _, example := range examples {
		f.Add(example.page)
	}
	f.Fuzz(func(t *testing.T, page string) {
		text, _ := Extract(page)
		if !utf8.ValidString(text) || len(text) > 3*len(page) {
			t.Errorf("%q gives %q", page, text)
		}
	})
}
