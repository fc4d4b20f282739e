package grader_test

import (
	"math/rand/v2"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// textbookExpressions are over {0, 1}, with + for one or more. Of the last four, two are finite and two co-finite.
var textbookExpressions = []string{
	"(0|1)*001", "0*10*", "(0|1)*1(0|1)(0|1)", "1*(01+)*", "((0|1)(0|1))*", "0(0|1)*0|1(0|1)*1|0|1", "(0|10*1)*",
	"1?(01)*0?", "(0|1)*101(0|1)*", "0*(10*)^{3}",
	"010|1100|0001", "(0|e)(1|e)01", "(0|1)(0|1)(0|1)+", "e|0|1|(0|10)(0|1)*|11(0|1)+",
}

// expressionAnswer compiles text over {0, 1}, and reports whether it is an expression. An e is the empty word.
func expressionAnswer(text string) (grader.Answer, bool) {
	text = strings.ReplaceAll(text, "e", "ε")
	n, err := regex.Compile(text, bits, regex.PlusRepeat)
	return grader.Answer{Expression: n, Text: text, Syntax: regex.PlusRepeat}, err == nil
}

// expressionProblem is worth 100 points, with partial credit and hints.
func expressionProblem(reference string) *grader.Problem {
	answer, _ := expressionAnswer(reference)
	return &grader.Problem{
		Type:          grader.Regex,
		Alphabet:      bits,
		Language:      grader.NewLanguage(answer.Expression),
		Points:        100,
		PartialCredit: true,
		Feedback:      grader.ShowHint,
	}
}

// An expressionMutant differs from its original in the characters from start up to end.
type expressionMutant struct {
	text       string
	start, end int
}

// expressionMutants returns the expressions that are one slip from text. It
// works on characters, and so shares nothing with the search for edits.
func expressionMutants(text string) []expressionMutant {
	var all []expressionMutant
	seen := map[string]bool{text: true}
	put := func(start, end int, other string) {
		mutant := text[:start] + other + text[end:]
		if !seen[mutant] && isTidyExpression(mutant) {
			all = append(all, expressionMutant{text: mutant, start: start, end: start + len(other)})
		}
		seen[mutant] = true
	}
	for i := range len(text) + 1 {
		for _, added := range "01*+?|" {
			put(i, i, string(added))
		}
	}
	for i, char := range text {
		if i > 0 && text[i-1] == '{' {
			put(i, i+1, string(char-1))
			put(i, i+1, string(char+1))
			continue
		}
		put(i, i+1, "")
		for _, alike := range []string{"01e", "*+?"} {
			for _, other := range alike {
				if strings.ContainsRune(alike, char) {
					put(i, i+1, string(other))
				}
			}
		}
		if strings.HasPrefix(text[i:], "01") || strings.HasPrefix(text[i:], "10") {
			put(i, i+2, text[i+1:i+2]+text[i:i+1])
		}
		if char == ')' {
			put(i, i, "|e")
		}
		for j := i + 2; j <= len(text); j++ {
			mutateBrackets(text[i:j], func(other string) { put(i, j, other) })
		}
	}
	return all
}

// mutateBrackets puts brackets around part, removes those around it, or moves one of them inwards.
func mutateBrackets(part string, put func(other string)) {
	if !isTidyExpression(part) {
		return
	}
	put("(" + part + ")")
	put("(" + part + ")*")
	inner := part[1 : len(part)-1]
	if part != "("+inner+")" || !isTidyExpression(inner) {
		return
	}
	put(inner)
	for k := 1; k < len(inner); k++ {
		if isTidyExpression(inner[:k]) && isTidyExpression(inner[k:]) {
			put(inner[:k] + "(" + inner[k:] + ")")
			put("(" + inner[:k] + ")" + inner[k:])
		}
	}
}

// isTidyExpression rules out an unwritten empty word, and braces that are not a count of one digit.
func isTidyExpression(text string) bool {
	for _, untidy := range []string{"()", "(|", "|)"} {
		if strings.Contains(text, untidy) {
			return false
		}
	}
	for _, count := range "0123456789" {
		text = strings.ReplaceAll(text, "^{"+string(count)+"}", "*")
	}
	_, readable := expressionAnswer(text)
	return readable && !strings.ContainsAny(text, "^{}")
}

// randomExpression returns one with that many symbols.
func randomExpression(rng *rand.Rand, symbols int) string {
	if symbols == 1 {
		return []string{"0", "1", "0", "1", "0*", "1*"}[rng.IntN(6)]
	}
	split := 1 + rng.IntN(symbols-1)
	left := randomExpression(rng, split)
	right := randomExpression(rng, symbols-split)
	return []string{
		left + right, left + right, left + right,
		"(" + left + "|" + right + ")", "(" + left + "|" + right + ")*", "(" + left + right + ")*",
	}[rng.IntN(6)]
}
