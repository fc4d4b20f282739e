package description_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestMain(m *testing.M) { naive.Main(m) }

var (
	bits    = naive.Alphabet("01")
	options = description.Options{
		Alphabet: bits,
		Machine:  func(string) (*automata.NFA, error) { return naive.Parse(bits, ">*p; p-01-p").NFA(), nil },
	}
)

// A meaning is some text and its direct evaluation on a word.
type meaning[T any] struct {
	text string
	of   func(w string) T
}

func drawWord(t *rapid.T, least int) string {
	return rapid.StringOfN(rapid.RuneFrom([]rune("01")), least, 3, -1).Draw(t, "word")
}

func drawQuantity(t *rapid.T, bounded bool) meaning[int] {
	part := drawWord(t, 1)
	q := rapid.SampledFrom([]meaning[int]{
		{"length", func(w string) int { return len(w) }},
		{fmt.Sprintf("count(%q)", part), func(w string) int { return occurrences(w, part) }},
		{"value(3)", func(w string) int { n, _ := strconv.ParseInt("0"+w, 3, 64); return int(n) }},
	}).Draw(t, "quantity")
	n := rapid.IntRange(0, 4).Draw(t, "number")
	switch form := rapid.IntRange(0, 2).Draw(t, "form"); {
	case form == 0:
		return meaning[int]{fmt.Sprintf("%s %% %d", q.text, n+1), func(w string) int { return q.of(w) % (n + 1) }}
	case bounded:
		return meaning[int]{strconv.Itoa(n), func(string) int { return n }}
	}
	return q
}

func drawAtom(t *rapid.T) meaning[bool] {
	part, symbol := drawWord(t, 0), drawWord(t, 1)[:1]
	positions := rapid.SampledFrom([]int{1, 2, 3, -1, -2, -3})
	i, j := positions.Draw(t, "i"), positions.Draw(t, "j")
	at := func(w string, i int) string {
		if i < 0 {
			i += len(w) + 1
		}
		if i < 1 || i > len(w) {
			return ""
		}
		return w[i-1 : i]
	}
	a, b := drawQuantity(t, false), drawQuantity(t, true)
	if rapid.Bool().Draw(t, "swap") {
		a, b = b, a
	}
	compared := func(sign string, holds func(x, y int) bool) meaning[bool] {
		return meaning[bool]{a.text + sign + b.text, func(w string) bool { return holds(a.of(w), b.of(w)) }}
	}
	return rapid.SampledFrom([]meaning[bool]{
		compared("==", func(x, y int) bool { return x == y }),
		compared(" < ", func(x, y int) bool { return x < y }),
		compared(">=", func(x, y int) bool { return x >= y }),
		compared("!=", func(x, y int) bool { return x != y }),
		{fmt.Sprintf("starts(%q)", part), func(w string) bool { return strings.HasPrefix(w, part) }},
		{fmt.Sprintf("ends(%q)", part), func(w string) bool { return strings.HasSuffix(w, part) }},
		{fmt.Sprintf("contains('%s')", part), func(w string) bool { return strings.Contains(w, part) }},
		{fmt.Sprintf("at(%d) == %q", i, symbol), func(w string) bool { return at(w, i) == symbol }},
		{fmt.Sprintf("%q != at(%d)", symbol, i), func(w string) bool { return at(w, i) != symbol }},
		{fmt.Sprintf("at(%d) == at(%d)", i, j), func(w string) bool { return at(w, i) != "" && at(w, i) == at(w, j) }},
		{"1 < length <= 3", func(w string) bool { return len(w) == 2 || len(w) == 3 }},
		{`matches("0*1*")`, func(w string) bool { return !strings.Contains(w, "10") }},
		{`machine("m")`, func(w string) bool { return w == strings.Repeat("01", len(w)/2) }},
	}).Draw(t, "atom")
}

func drawCondition(t *rapid.T, depth int) meaning[bool] {
	if depth == 0 {
		return drawAtom(t)
	}
	a, b, word := drawCondition(t, depth-1), drawCondition(t, depth-1), drawWord(t, 0)
	cut := func(w string, least int, head, tail func(string) bool) bool {
		for i := least; i <= len(w); i++ {
			if head(w[:i]) && tail(w[i:]) {
				return true
			}
		}
		return false
	}
	var starred func(w string) bool
	starred = func(w string) bool { return w == "" || cut(w, 1, a.of, starred) }
	return rapid.SampledFrom([]meaning[bool]{
		{"(" + a.text + " or " + b.text + ")", func(w string) bool { return a.of(w) || b.of(w) }},
		{a.text + " and " + b.text, func(w string) bool { return a.of(w) && b.of(w) }},
		{"not (" + a.text + ")", func(w string) bool { return !a.of(w) }},
		{"concat(" + a.text + ", " + b.text + ")", func(w string) bool { return cut(w, 0, a.of, b.of) }},
		{fmt.Sprintf("concat(%q, %s)", word, b.text), func(w string) bool {
			return strings.HasPrefix(w, word) && b.of(w[len(word):])
		}},
		{"star(" + a.text + ")", starred},
		{"reverse(" + a.text + ")", func(w string) bool { r := []byte(w); slices.Reverse(r); return a.of(string(r)) }},
	}).Draw(t, "condition")
}

func TestAgainstDirectEvaluation(t *testing.T) {
	words := naive.Words(bits, 6)
	rapid.Check(t, func(t *rapid.T) {
		c := drawCondition(t, rapid.IntRange(0, 2).Draw(t, "depth"))
		d, err := description.Parse(c.text, options)
		if err != nil {
			t.Fatalf("%s: %v", c.text, err)
		}
		for _, w := range words {
			if d.NFA().Accepts(w) != c.of(bits.Spell(w)) {
				t.Fatalf("%s is wrong on %q", c.text, bits.Spell(w))
			}
		}
	})
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		``:                                       "ends too early",
		`length`:                                 "is not a condition",
		`count("0") == count("1")`:               "no finite automaton can make this comparison alone",
		`length * length == 4`:                   "must be a number",
		`ends("0") + 1 == 2`:                     "on each side",
		`ends("0") or ends("1") xor length == 1`: "add brackets",
		`ends("0") iff ends("1") iff length == 1`: "add brackets",
		`count("0", first=1, last=1) == 1`:        "one of first= and last=",
		`value(2, row=1) == 1`:                    "not a column",
		`value(2) == value(3) - length`:           "no automaton was found",
		`not given`:                               "no given machine",
		`at(0) == "1"`:                            "positions count from 1",
		`at(1) == "01"`:                           "one symbol",
		`at(1) < "1"`:                             "cannot be compared",
		`begins("0")`:                             "character 1: begins is not known",
		`starts(0)`:                               "text in quotes",
		`ends("2")`:                               `"2" is not in the alphabet`,
		`value(1) == 0`:                           "not a digit in base 1",
		`length % 0 == 0`:                         "a number from 1",
		`ends("0"`:                                ") is missing",
		`ends("0") ends("1")`:                     "out of place",
		`matches("0+1")`:                          "+ could mean",
		`count("") == 1`:                          "not empty",
		`length == 1000000`:                       "up to 100000",
		`value(2) % 99991 == length % 99989`:      "work limit",
		strings.Repeat("not ", 999):               "nested more than 200",
	} {
		if _, err := description.Parse(text, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		`count("0") % 2 == 0 and not count("1") >= 2`,
		`at(-2) != at(1) or 1 < value(2) <= 3`,
		`concat("0", star(ends('1')), reverse(matches("01*")))`,
		`(count("0") - 2*count("1", last=2)) % 3 == -1 + count("01", first=3)`,
		`length < 4 implies (count("0") == count("1") xor given) iff count("01") == count("10")`,
		`near(shuffle(prefixes("01"), quotient(suffixes("101"), "1")), 1) or value(2, row=1) > 2`,
	} {
		f.Add(seed)
	}
	slow := regexp.MustCompile(`\d\d|\^|[⁰¹²³⁴⁵⁶⁷⁸⁹]`)
	f.Fuzz(func(t *testing.T, text string) {
		if slow.MatchString(strings.ReplaceAll(text, "01", "")) || len(text) > 200 {
			return
		}
		d, err := description.Parse(text, options)
		if err != nil {
			return
		}
		for miss := range d.NearMisses() {
			if miss.NFA == nil || miss.Accepts == "" || miss.Asked == "" {
				t.Errorf("%q has the near miss %+v", text, miss)
			}
		}
	})
}
