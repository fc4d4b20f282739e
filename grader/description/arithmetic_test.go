package description_test

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func occurrences(w, part string) (n int) {
	for i := range w {
		if strings.HasPrefix(w[i:], part) {
			n++
		}
	}
	return n
}

func numeralValue(w string, base int) int {
	n, _ := strconv.ParseInt("0"+w, base, 64)
	return int(n)
}

func drawCount(t *rapid.T) meaning[int] {
	part := drawWord(t, 1)
	k := rapid.IntRange(1, 4).Draw(t, "window")
	return rapid.SampledFrom([]meaning[int]{
		{fmt.Sprintf("count(%q)", part), func(w string) int { return occurrences(w, part) }},
		{"length", func(w string) int { return len(w) }},
		{strconv.Itoa(k), func(string) int { return k }},
		{fmt.Sprintf("(count(%q) %% %d)", part, k), func(w string) int { return occurrences(w, part) % k }},
		{fmt.Sprintf("count(%q, first=%d)", part, k), func(w string) int {
			return occurrences(w[:min(k, len(w))], part)
		}},
		{fmt.Sprintf("count(%q, last=%d)", part, k), func(w string) int {
			return occurrences(w[max(0, len(w)-k):], part)
		}},
	}).Draw(t, "count")
}

func drawCountOrValue(t *rapid.T) meaning[int] {
	base := rapid.IntRange(1, 3).Draw(t, "base")
	if base == 1 {
		return drawCount(t)
	}
	return meaning[int]{fmt.Sprintf("value(%d)", base), func(w string) int { return numeralValue(w, base) }}
}

func drawSum(t *rapid.T, drawTerm func(*rapid.T) meaning[int]) meaning[int] {
	a := drawTerm(t)
	b := drawTerm(t)
	k := rapid.IntRange(0, 3).Draw(t, "factor")
	return rapid.SampledFrom([]meaning[int]{
		a,
		{fmt.Sprintf("%s + %d*%s", a.text, k, b.text), func(w string) int { return a.of(w) + k*b.of(w) }},
		{fmt.Sprintf("%s*%d-%s", a.text, k, b.text), func(w string) int { return a.of(w)*k - b.of(w) }},
		{fmt.Sprintf("-%d*(%s - %s)", k, a.text, b.text), func(w string) int { return -k * (a.of(w) - b.of(w)) }},
		{fmt.Sprintf("(%s - %s + length) %% 3", a.text, b.text), func(w string) int {
			length := cmp.Or(strings.Count(w, "["), len(w)) // of columns, or of bits
			return ((a.of(w)-b.of(w)+length)%3 + 3) % 3
		}},
	}).Draw(t, "sum")
}

func drawComparison(t *rapid.T, drawTerm func(*rapid.T) meaning[int]) meaning[bool] {
	a := drawSum(t, drawTerm)
	b := drawSum(t, drawTerm)
	return rapid.SampledFrom([]meaning[bool]{
		{a.text + " == " + b.text, func(w string) bool { return a.of(w) == b.of(w) }},
		{a.text + " != " + b.text, func(w string) bool { return a.of(w) != b.of(w) }},
		{a.text + " < " + b.text, func(w string) bool { return a.of(w) < b.of(w) }},
		{a.text + " <= " + b.text, func(w string) bool { return a.of(w) <= b.of(w) }},
	}).Draw(t, "comparison")
}

// agrees fails unless c is built, and has its meaning on the words.
func agrees(t *rapid.T, c meaning[bool], alphabet *automata.Alphabet, words []automata.Word) {
	d, err := description.Parse(c.text, description.Options{Alphabet: alphabet, Machine: options.Machine})
	if err != nil {
		t.Fatalf("%s: %v", c.text, err)
	}
	for _, w := range words {
		if d.NFA().Accepts(w) != c.of(alphabet.Spell(w)) {
			t.Fatalf("%s is wrong on %q", c.text, alphabet.Spell(w))
		}
	}
}

func TestCountsAreBuiltOrProvenIrregular(t *testing.T) {
	words := naive.Words(bits, 8)
	rapid.Check(t, func(t *rapid.T) {
		c := drawComparison(t, drawCount)
		_, err := description.Parse(c.text, options)
		if err == nil || !strings.Contains(err.Error(), "no finite automaton") {
			agrees(t, c, bits, words)
		}
		agrees(t, rapid.SampledFrom([]meaning[bool]{
			{c.text + " and length <= 6", func(w string) bool { return c.of(w) && len(w) <= 6 }},
			{"length > 5 or not " + c.text, func(w string) bool { return len(w) > 5 || !c.of(w) }},
			{"length < 5 implies " + c.text, func(w string) bool { return len(w) >= 5 || c.of(w) }},
			{`count("1") < 3 and (ends("0") xor ` + c.text + ")", func(w string) bool {
				return strings.Count(w, "1") < 3 && strings.HasSuffix(w, "0") != c.of(w)
			}},
		}).Draw(t, "bounded"), bits, words)
	})
}

func TestRemaindersOfMixedSums(t *testing.T) {
	words := naive.Words(bits, 7)
	rapid.Check(t, func(t *rapid.T) {
		a := drawSum(t, drawCountOrValue)
		isOne := func(w string) bool { return ((a.of(w)+len(w))%4+4)%4 == 1 }
		agrees(t, meaning[bool]{"(" + a.text + " + length) % 4 == 1", isOne}, bits, words)
	})
}

func TestRowsAreAddedAndCompared(t *testing.T) {
	columns, err := automata.NewAlphabet("[0,0]", "[0,1]", "[1,0]", "[1,1]")
	if err != nil {
		t.Fatal(err)
	}
	words := naive.Words(columns, 4)
	drawRow := func(t *rapid.T) meaning[int] {
		row := rapid.IntRange(0, 2).Draw(t, "row")
		if row == 0 {
			return meaning[int]{"3", func(string) int { return 3 }}
		}
		return meaning[int]{fmt.Sprintf("value(2, row=%d)", row), func(w string) int {
			digits := ""
			for _, column := range strings.Fields(w) {
				digits += column[2*row-1 : 2*row]
			}
			return numeralValue(digits, 2)
		}}
	}
	rapid.Check(t, func(t *rapid.T) { agrees(t, drawComparison(t, drawRow), columns, words) })
}

func TestRegularityIsDecided(t *testing.T) {
	for text, regular := range map[string]bool{
		`count("01") == count("10")`:                     true,
		`count("0") + count("1") == length`:              true,
		`count("00") + 2 < count("0")`:                   true,
		`2*count("0") == 2*count("1") + 1`:               true,
		`count("0") <= count("1") <= 3`:                  true,
		`count("0") == count("1") and matches("(01)*")`:  true,
		`count("0") == count("1") and matches("0*|1*")`:  true,
		`count("0") == count("1") and length % 2 == 1`:   true,
		`value(2) + length <= 9`:                         true,
		`value(2) == length and length < 9`:              true,
		`count("0") == count("1") and matches("0*1*")`:   false,
		`count("0") == count("1") and length % 2 == 0`:   false,
		`2*count("0") < 2*count("1") + 1`:                false,
		`count("00") == count("11")`:                     false,
		`length < 9 and star(count("0") == count("11"))`: false,
	} {
		_, err := description.Parse(text, options)
		if (err == nil) != regular || err != nil && !strings.Contains(err.Error(), "no finite automaton") {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

// interleaves reports whether w can be dealt out to x and y so that they meet a and b.
func interleaves(w, x, y string, a, b func(string) bool) bool {
	if w == "" {
		return a(x) && b(y)
	}
	return interleaves(w[1:], x+w[:1], y, a, b) || interleaves(w[1:], x, y+w[:1], a, b)
}

func TestConnectivesAndOperations(t *testing.T) {
	const longest = 5
	words := naive.Words(bits, longest)
	some := func(holds func(v string) bool) bool {
		return slices.ContainsFunc(words, func(v automata.Word) bool { return holds(bits.Spell(v)) })
	}
	rapid.Check(t, func(t *rapid.T) {
		a := drawAtom(t)
		b := drawAtom(t)
		k := rapid.IntRange(0, 2).Draw(t, "distance")
		short := fmt.Sprintf("%s and length <= %d", b.text, longest) // so that a search of the words is complete
		isShort := func(w string) bool { return len(w) <= longest && b.of(w) }
		isNear := func(w, v string) bool {
			changes := 0
			for i := range min(len(w), len(v)) {
				if w[i] != v[i] {
					changes++
				}
			}
			return len(w) == len(v) && changes <= k
		}
		for text, of := range map[string]func(w string) bool{
			a.text + " xor " + b.text:     func(w string) bool { return a.of(w) != b.of(w) },
			a.text + " iff " + b.text:     func(w string) bool { return a.of(w) == b.of(w) },
			a.text + " implies " + b.text: func(w string) bool { return !a.of(w) || b.of(w) },
			"prefixes(" + short + ")":     func(w string) bool { return some(func(v string) bool { return isShort(w + v) }) },
			"suffixes(" + short + ")":     func(w string) bool { return some(func(v string) bool { return isShort(v + w) }) },
			"quotient(" + a.text + ", " + short + ")": func(w string) bool {
				return some(func(v string) bool { return b.of(v) && a.of(w+v) })
			},
			"shuffle(" + a.text + ", " + b.text + ")": func(w string) bool { return interleaves(w, "", "", a.of, b.of) },
			fmt.Sprintf("near(%s, %d)", a.text, k): func(w string) bool {
				return some(func(v string) bool { return isNear(w, v) && a.of(v) })
			},
		} {
			agrees(t, meaning[bool]{text, of}, bits, words)
		}
	})
}

func TestNearMissesSayWhatTheyAre(t *testing.T) {
	for _, c := range []struct{ text, misread, accepts string }{
		{`starts("0") iff ends("1")`, `ends("1") implies starts("0")`, "the words that start with 0 if they end with 1"},
		{`not (starts("0") implies ends("1"))`, `starts("0") xor ends("1")`,
			"the words that either start with 0 or end with 1, but not both"},
		{`count("1", last=3) >= 2`, `count("1", first=3) >= 2`,
			"the words that have at least two 1s within their first three symbols"},
		{`(length - 2*count("1")) % 3 == 0`, `(length - 2*count("1")) % 3 == 1`,
			"the words that have ((length - 2 × number of 1s) mod 3) = 1"},
		{`prefixes("011")`, `suffixes("011")`, "the suffixes of the words"},
		{`near("011", 2)`, `near("011", 1)`, "the words with at most one symbol changed"},
	} {
		d, err := description.Parse(c.text, options)
		if err != nil {
			t.Fatal(err)
		}
		misread, err := description.Parse(c.misread, options)
		if err != nil {
			t.Fatal(err)
		}
		var said []string
		for miss := range d.NearMisses() {
			if automata.Compare(miss.NFA, misread.NFA(), 1, automata.BriefLimit()).Equivalent() {
				said = append(said, miss.Accepts)
			}
		}
		if !slices.Contains(said, c.accepts) {
			t.Errorf("%s read as %s: got %q", c.text, c.misread, said)
		}
	}
}
