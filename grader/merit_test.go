package grader_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// gradeFile grades text as the contents of a file.
func gradeFile(p *grader.Problem, text string) grader.Result {
	answer, err := formats.ReadAnswer([]byte(text), p)
	answer.Err = err
	return grader.Grade(p, answer)
}

// partlyCredited returns a problem of 100 points over 0 and 1.
func partlyCredited(t testing.TB, kind grader.Type, description string) *grader.Problem {
	return &grader.Problem{
		Type: kind, Points: 100, Alphabet: bits, Plus: regex.PlusRepeat, PartialCredit: true,
		Language: grader.DescribedLanguage(describe(t, description)),
	}
}

func problemMatching(t testing.TB, expression string) *grader.Problem {
	return partlyCredited(t, grader.Regex, `matches("`+expression+`")`)
}

const (
	twoOnes    = "δ 0 1\n->a a b\nb b c\n*c c d\nd d d"
	noneAccept = "δ 0 1\n->a a b\nb b c\nc c d\nd d d"
)

func TestMeasures(t *testing.T) {
	for _, c := range []struct {
		kind             grader.Type
		language, answer string
		score            float64
		credit           string
	}{
		{grader.DFA, `not matches("0000")`, "δ 0 1\n->s s t\n*t t t", 12, "only 7% of the words that your answer rejects"},
		{grader.Regex, `matches("010|1100|0001")`, "ΣΣΣΣ?", 21, "only 12% of the words that your answer accepts"},
		{grader.DFA, `count("1") == 3`, twoOnes, 50, "a slightly different problem"},
		{grader.DFA, `count("1") <= 2`, noneAccept, 50, "other accepting states"},
		{grader.DFA, `count("1") <= 1`, noneAccept, 37, "other accepting states"},
		{grader.DFA, `length >= 2`, "δ 0 1\n->a b c\nb d e\nc f g\nd d d\ne e e\nf f f\ng g g", 21, "other accepting"},
		{grader.NFA, `matches("0*")`, "δ 0 1\n->a a -", 0, "every word alike"},
		{grader.Regex, `count("0") % 2 == 0`, "1*(0101*)*", 67, "one change"},
		{grader.Regex, `matches("(01)*")`, "(0|1)*", 0, "every word alike"},
		{grader.Regex, `matches("01")`, "0", 0, "accepts 0%"},
	} {
		r := gradeFile(partlyCredited(t, c.kind, c.language), c.answer)
		if r.Score != c.score || !strings.Contains(r.Credit, c.credit) {
			t.Errorf("%q for %s: got %v, %q %s", c.answer, c.language, r.Score, r.Credit, r.Error)
		}
	}
}

func TestVerdictFeedbackGivesNoFigures(t *testing.T) {
	for _, language := range []string{`value(2) % 11 == 0`, `count("1") >= 2`, `count("1") == 3`, `contains("1")`} {
		p := partlyCredited(t, grader.DFA, language)
		open := gradeFile(p, twoOnes)
		p.Feedback = grader.ShowVerdict
		r := gradeFile(p, twoOnes)
		if r.Score != open.Score || r.Credit == "" || strings.ContainsAny(r.Credit, "0123456789") {
			t.Errorf("%s: got %v and %q, for %v", language, r.Score, r.Credit, open.Score)
		}
	}
}

func TestMissingStart(t *testing.T) {
	startless := strings.Replace(twoOnes, "->", "", 1)
	dfa := partlyCredited(t, grader.DFA, `count("1") == 2`)
	table := partlyCredited(t, grader.Table, `count("1") == 2`)
	table.Given = gradeFile(dfa, twoOnes).Machine
	misplaced := strings.Replace(startless, "\nb b", "\n->b b", 1)
	for _, p := range []*grader.Problem{dfa, table} {
		r := gradeFile(p, startless)
		want := gradeFile(p, misplaced).Score
		if r.Status != grader.Wrong || len(r.Doubts) != 1 || r.Score < want || r.Score > want+2 || want < 60 {
			t.Errorf("%s: got %s, %v and %v; a misplaced start earns %v", p.Type, r.Status, r.Score, r.Doubts, want)
		}
		p.PartialCredit = false
		if r := gradeFile(p, startless); r.Status != grader.Invalid || !strings.Contains(r.Error, "no start state") {
			t.Errorf("%s without partial credit: got %s, %q", p.Type, r.Status, r.Error)
		}
	}
}

func TestMissingStartIgnoresOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := solve("", grader.NFA, naive.Machine(ab, 4).Draw(t, "reference"))
		m := rapid.SampledFrom(mutants(s.machine, grader.NFA)).Draw(t, "mutant")
		for q := range m.States {
			m.States[q].Start = false
		}
		a := grader.Grade(s.problem, grader.Answer{Machine: m, Err: formats.ErrUnknown})
		b := grader.Grade(s.problem, grader.Answer{Machine: shuffled(t, m), Err: formats.ErrUnknown})
		if a.Status != grader.Wrong || a.Score > 90 || a.Score != b.Score || a.Credit != b.Credit {
			t.Fatalf("%s, %v (%s), and renamed %v (%s)", a.Status, a.Score, a.Credit, b.Score, b.Credit)
		}
	})
}

// typos returns the texts with one symbol or operator changed, dropped or added, or one pair of brackets dropped.
func typos(text string) []string {
	var all []string
	var open []int
	for i, c := range text {
		before, after := text[:i], text[i+1:]
		switch c {
		case '(':
			open = append(open, i)
		case ')':
			at := open[len(open)-1]
			open = open[:len(open)-1]
			all = append(all, text[:at]+text[at+1:i]+after)
		case '*':
			all = append(all, before+after, before+"+"+after)
		case '|':
			all = append(all, before+after)
		default:
			all = append(all, before+after, before+"0"+after, before+"1"+after, text[:i+1]+"*"+after)
		}
	}
	return all
}

// mirroredExpressions returns a random expression of that many symbols, and the same with each union reversed.
func mirroredExpressions(rng *rand.Rand, symbols int) (text, mirrored string) {
	if symbols == 1 {
		text = []string{"0", "1"}[rng.IntN(2)]
		mirrored = text
	} else {
		split := 1 + rng.IntN(symbols-1)
		left, leftMirrored := mirroredExpressions(rng, split)
		right, rightMirrored := mirroredExpressions(rng, symbols-split)
		text = left + right
		mirrored = leftMirrored + rightMirrored
		if rng.IntN(3) == 0 {
			text = "(" + left + "|" + right + ")"
			mirrored = "(" + rightMirrored + "|" + leftMirrored + ")"
		}
	}
	if rng.IntN(4) == 0 {
		return "(" + text + ")*", "(" + mirrored + ")*"
	}
	return text, mirrored
}

func TestCreditOnTextbookProblemsWithExpressions(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, text := range []string{
		"(0|1)*011", "010(0|1)*", "(0|1)*110(0|1)*", "1*(01*01*)*", "0*10*10*", "(0|1)*1(0|1)(0|1)", "((0|1)(0|1)(0|1))*",
		"(0|10)*11", "0(0|1)*0|1(0|1)*1", "010|1100|0001", "(0|1)(0|1)01", "(0|1)(0|1)(0|1)(0|1)*",
	} {
		p := problemMatching(t, text)
		var scores []float64
		for _, typo := range typos(text) {
			if r := gradeFile(p, typo); r.Verdict == grader.Different {
				scores = append(scores, r.Score)
			}
		}
		slices.Sort(scores)
		median := scores[len(scores)/2]
		const tries = 100
		mean := 0.0
		for range tries {
			random, _ := mirroredExpressions(rng, strings.Count(text, "0")+strings.Count(text, "1"))
			mean += gradeFile(p, random).Score / tries
		}
		t.Logf("%s: median %v, mean %.1f", text, median, mean)
		if median < 65 || mean > 12 {
			t.Errorf("%s: one slip earns a median of %v, and a random expression a mean of %.1f", text, median, mean)
		}
	}
}

func TestOnlyASlipDependsOnTheOrderOfAlternatives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		text, mirrored := mirroredExpressions(rng, 2+rng.IntN(6))
		reference, err := regex.Compile(rapid.SampledFrom(typos(text)).Draw(t, "reference"), bits, regex.PlusRepeat)
		if err != nil {
			return
		}
		p := &grader.Problem{
			Type: grader.Regex, Points: 100, Alphabet: bits, PartialCredit: true, Language: grader.NewLanguage(reference),
		}
		a, b := gradeFile(p, text), gradeFile(p, mirrored)
		// An edit is made in the text as written: 1(1|0) is a pair of brackets from 11|0, and 1(0|1) is not.
		if strings.Contains(a.Credit, "one change") != strings.Contains(b.Credit, "one change") {
			t.Skip("only one order is a slip")
		}
		if a.Score != b.Score || a.Credit != b.Credit {
			t.Fatalf("%s earns %v (%s), and %s earns %v (%s)", text, a.Score, a.Credit, mirrored, b.Score, b.Credit)
		}
	})
}
