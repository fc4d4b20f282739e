package grader_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
)

func gradeExpression(p *grader.Problem, text string) grader.Result {
	answer, _ := expressionAnswer(text)
	return grader.Grade(p, answer)
}

// slipIn returns the characters that the hint on one edit points at.
func slipIn(r grader.Result) (start, end int, found bool) {
	for _, remark := range r.Explain(grader.ToStudent) {
		if strings.HasPrefix(remark.Text, "One change") {
			return utf8.RuneCountInString(r.Text[:remark.Start]), utf8.RuneCountInString(r.Text[:remark.End]), true
		}
	}
	return 0, 0, false
}

func TestSlipsInExpressions(t *testing.T) {
	for _, c := range []struct{ reference, typed, want string }{
		{"(0|1)*110", "0|1*110", `check what belongs together in "0|1*" (characters 1 to 4).`},
		{"0*10*1", "0*101", `how often, in "0" (character 4).`},
		{"(01)*1", "011", `how often, in "01" (characters 1 to 2).`},
		{"(e|0)1101", "(e ∪ 0) 1111", `check "1" (character 11).`},
		{"0^{3}11", "0^{4}11", `"0^{4}" (characters 1 to 5).`},
		{"00|111", "00111", `how the parts are joined in "01" (characters 2 to 3).`},
		{"(0|1)00", "(0|)00", `check "|)"`},
	} {
		if r := gradeExpression(expressionProblem(c.reference), c.typed); !hasHint(r, c.want) {
			t.Errorf("%s for %s: got %q", c.typed, c.reference, r.Hints)
		}
	}
}

func TestNoPlaceIsNamedInATextThatWasNotCompiled(t *testing.T) {
	for _, text := range []string{"", "0*1(", "0*100"} {
		answer, _ := expressionAnswer("0*101")
		answer.Text = text
		if r := grader.Grade(expressionProblem("0*10*"), answer); r.Status != grader.Wrong || hasHint(r, "(character") {
			t.Errorf("%q is %s, with the hints %q", text, r.Status, r.Hints)
		}
	}
}

func TestEveryOneEditMutantOfAnExpressionIsLocated(t *testing.T) {
	var wrong, atTheSlip int
	for _, reference := range textbookExpressions {
		p := expressionProblem(reference)
		for _, mutant := range expressionMutants(reference) {
			r := gradeExpression(p, mutant.text)
			if r.Verdict != grader.Different {
				continue
			}
			wrong++
			start, end, found := slipIn(r)
			touches := func(m expressionMutant) bool { return m.start <= end && start <= m.end }
			repairs := func(m expressionMutant) bool {
				return touches(m) && gradeExpression(p, m.text).Verdict == grader.Same
			}
			switch {
			case found && touches(mutant):
				atTheSlip++
			case !found || !slices.ContainsFunc(expressionMutants(mutant.text), repairs):
				t.Errorf("%s for %s: got %q", mutant.text, reference, r.Hints)
			}
		}
	}
	t.Logf("of %d wrong mutants, %d are located at the slip, and the rest at a place as good", wrong, atTheSlip)
}

func spoilExpression(rng *rand.Rand, text string, slips int) string {
	for range slips {
		all := expressionMutants(text)
		text = all[rng.IntN(len(all))].text
	}
	return text
}

func TestMostWrongExpressionsGetAHint(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, kind := range []struct {
		name  string
		spoil func(reference string) string
	}{
		{"two edits", func(text string) string { return spoilExpression(rng, text, 2) }},
		{"three edits", func(text string) string { return spoilExpression(rng, text, 3) }},
		{"random", func(string) string { return randomExpression(rng, 2+rng.IntN(8)) }},
	} {
		var wrong, hinted, located int
		for _, reference := range textbookExpressions {
			p := expressionProblem(reference)
			for range 8 {
				r := gradeExpression(p, kind.spoil(reference))
				if r.Verdict == grader.Different {
					wrong++
					hinted += min(len(r.Hints), 1)
				}
				if hasHint(r, "One change") {
					located++
				}
			}
		}
		t.Logf("%s: of %d wrong, %d get a hint, and %d one edit", kind.name, wrong, hinted, located)
		if 100*hinted < 85*wrong {
			t.Errorf("%s: too few hints", kind.name)
		}
	}
}

// BenchmarkWrongExpressions compiles and grades answers that are two slips from right.
func BenchmarkWrongExpressions(b *testing.B) {
	rng := rand.New(rand.NewPCG(5, 6))
	var problems []*grader.Problem
	var answers []string
	for _, reference := range slices.Repeat(textbookExpressions, 5) {
		problems = append(problems, expressionProblem(reference))
		answers = append(answers, spoilExpression(rng, reference, 2))
	}
	for i := 0; b.Loop(); i++ {
		gradeExpression(problems[i%len(problems)], answers[i%len(answers)])
	}
}
