package lists

import (
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// A verdict is what a phrase says of a word.
type verdict int

const (
	unsaid verdict = iota
	accepted
	rejected
	contradictory
)

// and returns what two phrases say together.
func (v verdict) and(other verdict) verdict {
	switch {
	case v == unsaid:
		return other
	case other == unsaid || other == v:
		return v
	}
	return contradictory
}

func isVerdictWord(t token.Token) bool {
	return means(t, spelling.Accepted, spelling.Rejected, spelling.Member, spelling.NonMember)
}

func isNegation(t token.Token) bool { return means(t, spelling.Negation) }

// isPhraseWord recognises the words that verdicts and headings are made of.
func isPhraseWord(t token.Token) bool {
	return isVerdictWord(t) || means(t, spelling.Negation, spelling.ListFiller, spelling.Language, spelling.Therefore)
}

// verdictOf reads a phrase such as "so it is not accepted". Among states, "in"
// speaks of the word only if the language follows, as it does not in "q2 ∈ F".
func verdictOf(phrase []token.Token, amongStates bool) verdict {
	result := unsaid
	negated := false
	said := false // the clause has its verdict, so the "in" of "rejected in M" is none
	for i, t := range phrase {
		next := at(phrase, i+1)
		membership := means(t, spelling.Member, spelling.NonMember)
		switch {
		case isSign(t, "?:") && result == accepted && means(next, spelling.Rejected) && i+2 == len(phrase):
			return rejected // as in "Accepted? No"
		case isSign(t, ",;.()|") || means(t, spelling.Therefore, spelling.Because):
			negated = negated && means(at(phrase, i-1), spelling.Negation)
			said = false
		case means(t, spelling.Negation), t.Is("no") && next.Kind == token.Word && !isPhraseWord(next):
			negated = true
		case !isVerdictWord(t), said && !negated && means(t, spelling.Member):
		case amongStates && membership && !namesLanguage(phrase[i+1:]):
		case amongStates && (namesStates(next) || t.Is("no") && namesStates(at(phrase, i+2))):
		default:
			if means(t, spelling.Accepted, spelling.Member) != negated {
				result = result.and(accepted)
			} else {
				result = result.and(rejected)
			}
			negated = false
			said = true
		}
	}
	return result
}

func namesStates(t token.Token) bool { return t.Is("state") || t.Is("states") }

// namesLanguage reports whether "L", "the language" or "to the language" comes next.
func namesLanguage(rest []token.Token) bool {
	for _, t := range rest[:min(3, len(rest))] {
		if !means(t, spelling.ListFiller) {
			return means(t, spelling.Language)
		}
	}
	return false
}
