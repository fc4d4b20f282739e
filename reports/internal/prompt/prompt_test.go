package prompt

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

func shown(text string) string {
	return string(HTML(&grader.Problem{Prompt: text}))
}

var formulas = map[string]string{
	`$\Sigma^*$`:                     "Σ<sup>∗</sup>",
	`\(w\in\{a,b\}^{2n}\)`:           "<i>w</i> ∈ {<i>a</i>,<i>b</i>}<sup>2<i>n</i></sup>",
	`$$q_0 < q_{12}$$`:               "<i>q</i><sub>0</sub> &lt; <i>q</i><sub>12</sub>",
	`$ \#_a \equiv 1 \pmod 3 $`:      "#<sub><i>a</i></sub> ≡ 1 (mod 3)",
	`$w\text{ ends in $ab$}$`:        "<i>w</i> ends in <i>ab</i>",
	`$\overline{L} \cup \mathbb{N}$`: `<span class="overline"><i>L</i></span> ∪ ℕ`,
	`$\unknown{<b>}{x} 1$`:           `\unknown{&lt;b&gt;}{x} 1`,
	`$0$`:                            "0",
	`$1\$1$`:                         "1$1",
}

func TestFormulas(t *testing.T) {
	for tex, inner := range formulas {
		want := `Let <span class="math">` + inner + "</span>."
		if got := shown("Let " + tex + "."); got != want {
			t.Errorf("%s is shown as\n%s, want\n%s", tex, got, want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	for _, text := range []string{
		"It takes $5 and $10.", "$5, $10 or $20", "$5-$10", "5$ or 6$.", "u$v$w", "Over {a,$} or {b,$}.", "a $ or a $ sign",
		`$5 for \undefined or $ more`, "$a^{b$", `\(a`, "$$", "<img src=x> & 日本\nnext",
	} {
		if got := shown(text); got != html.EscapeString(text) {
			t.Errorf("%q is shown as %q", text, got)
		}
	}
	alphabet, err := automata.NewAlphabet("a", "$")
	if err != nil {
		t.Fatal(err)
	}
	if got := HTML(&grader.Problem{Prompt: "Such as $a$.", Alphabet: alphabet}); got != "Such as $a$." {
		t.Errorf("a word with the symbol $ is shown as %q", got)
	}
	if got, want := shown(`\$1 or $5 for $n$`), `$1 or $5 for <span class="math"><i>n</i></span>`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzOnlyOwnMarkup(f *testing.F) {
	for tex := range formulas {
		f.Add(tex)
	}
	f.Add(`$\mathbb{<&"}\text{</span>}\frac^_\$ \(\<\)`)
	ownTag := regexp.MustCompile(`<(/?)(i|b|em|code|sub|sup|span)(?: class="(?:math|overline)")?>`)
	ownEntity := regexp.MustCompile(`&(lt|gt|amp|nbsp|#34|#39);`)
	f.Fuzz(func(t *testing.T, text string) {
		got := shown(text)
		if rest := ownEntity.ReplaceAllString(ownTag.ReplaceAllString(got, ""), ""); strings.ContainsAny(rest, `<>&"'`) {
			t.Fatalf("%q is not escaped", got)
		}
		var open []string
		for _, tag := range ownTag.FindAllStringSubmatch(got, -1) {
			if tag[1] == "" {
				open = append(open, tag[2])
				continue
			}
			if len(open) == 0 || open[len(open)-1] != tag[2] {
				t.Fatalf("%q is not well nested", got)
			}
			open = open[:len(open)-1]
		}
		if len(open) > 0 {
			t.Fatalf("%q leaves %v open", got, open)
		}
	})
}
