package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file cuts the sides of rules into variables and symbols.

// A preference chooses between variables such as A and A1, where both fit.
type preference int

const (
	longestName preference = iota
	shortestName
)

var (
	subscript = lazy.Regexp(`_\{[^{}]*\}'*|[₀-₉]+'*`)
	// newVariable is what is taken for a variable though it has no rules.
	newVariable = lazy.Regexp(`^(?:<[^<>|]+>|⟨[^⟨⟩|]+⟩|\p{Lu}(?:_[\pL\pN]+)?)`)
	quoted      = lazy.Regexp(`^(?:"[^"]*"|'[^']*')`)
	separator   = lazy.Regexp(`^(?:[|∣│/,]|or\s)`)
)

// withPlainSubscripts writes A_{1} and A₁ as A_1, and a blank to end the name.
func withPlainSubscripts(side string) string {
	return subscript().ReplaceAllStringFunc(side, func(found string) string {
		return "_" + strings.Map(plainSubscript, found) + " "
	})
}

func plainSubscript(char rune) rune {
	switch {
	case '₀' <= char && char <= '₉':
		return char - '₀' + '0'
	case strings.ContainsRune("_{} ", char):
		return -1
	}
	return char
}

func nameOf(side string) string { return strings.TrimSpace(withPlainSubscripts(side)) }

// declareVariables takes every left side for a variable. A1 and A_1 are the same one.
func (r *reader) declareVariables() error {
	r.variables = map[string]string{}
	for _, rule := range r.rules {
		name := nameOf(rule.left)
		switch {
		case r.isSymbol(name):
			return text.ErrorAt(rule.line, "%s is a symbol of the alphabet, so it cannot be a variable too; rename it",
				text.Quote(name))
		case !onlyName().MatchString(rule.left) || len(name) > maxNameBytes || r.isInContext(name):
			return text.ErrorAt(rule.line, "the left side of a rule must be one variable, but it is %s; "+
				"write rules such as %s", text.Quote(rule.left), example)
		}
		if _, declared := r.variables[name]; declared {
			continue
		}
		bare := strings.ReplaceAll(name, "_", "")
		r.variables[name] = name
		if numbered := numberedName().FindStringSubmatch(bare); numbered != nil {
			r.variables[bare] = name
			r.variables[numbered[1]+"_"+numbered[2]] = name
		}
	}
	return nil
}

var numberedName = lazy.Regexp(`^(\pL+)(\d+'*)$`)

// isInContext recognises a left side such as aS, which is a symbol and then a variable.
func (r *reader) isInContext(name string) bool {
	_, size := r.alphabet.Prefix(name)
	next, _ := utf8.DecodeRuneInString(name[size:])
	return size > 0 && unicode.IsUpper(next)
}

// productions returns a rule for each right side.
func (r *reader) productions(prefer preference) ([]grader.Production, error) {
	var all []grader.Production
	for _, rule := range r.rules {
		s := sideScanner{reader: r, prefer: prefer, line: rule.line, rest: withPlainSubscripts(rule.right)}
		left := r.variables[nameOf(rule.left)]
		for more := true; more; more = s.takeSeparator() {
			before := s.rest
			terms, err := s.side()
			if err != nil {
				return nil, err
			}
			written := strings.Join(strings.Fields(strings.TrimSuffix(before, s.rest)), " ")
			if written == "" && !r.isJFLAP {
				r.note(doubt.BlankRightSide{Line: rule.line}.String())
				r.doubt(doubt.BlankRightSide{Line: rule.line})
			}
			if len(terms) == 0 {
				written = "ε"
			}
			if slices.Equal(terms, []grader.Term{noWord}) {
				terms = []grader.Term{{Variable: left}} // a rule that changes nothing derives no word
			}
			all = append(all, grader.Production{Left: left, Right: terms, Text: left + " → " + text.Clip(written)})
		}
	}
	return all, nil
}

// noWord stands for a right side that is the empty set.
var noWord = grader.Term{Variable: "∅"}

// A sideScanner reads the right sides of one written rule.
type sideScanner struct {
	*reader
	prefer preference
	line   int
	rest   string
}

func (s *sideScanner) skipBlanks() { s.rest = strings.TrimLeftFunc(s.rest, unicode.IsSpace) }

// separatorLength is 0 unless a bar comes next. A symbol goes before that meaning of a sign.
func (s *sideScanner) separatorLength() int {
	if _, size := s.alphabet.Prefix(s.rest); size > 0 {
		return 0
	}
	return len(separator().FindString(s.rest))
}

func (s *sideScanner) takeSeparator() bool {
	size := s.separatorLength()
	s.rest = s.rest[size:]
	return size > 0
}

// side reads up to the next bar.
func (s *sideScanner) side() ([]grader.Term, error) {
	s.skipBlanks()
	if terms, isWhole := s.wholeSide(); isWhole {
		return terms, nil
	}
	var terms []grader.Term
	for ; s.rest != "" && s.separatorLength() == 0; s.skipBlanks() {
		next, err := s.terms()
		if err != nil {
			return nil, err
		}
		terms = append(terms, next...)
	}
	return terms, nil
}

// wholeSide reads a side that is just a spelling of the empty word or the empty set.
func (s *sideScanner) wholeSide() (terms []grader.Term, isWhole bool) {
	side, _, _ := strings.Cut(s.rest, "|")
	word := strings.TrimSpace(side)
	if _, isVariable := s.variables[word]; isVariable || s.isSymbol(word) {
		return nil, false
	}
	if parsed, err := s.alphabet.Parse(word); err == nil && len(parsed) > 0 {
		if spelling.Is(spelling.EmptyWord, word) { // such as eps, where e, p and s are symbols
			s.doubt(doubt.UnclearListPart{Line: s.line, Quoted: text.Quote(word)})
		}
		return nil, false
	}
	switch {
	case spelling.Is(spelling.EmptyWord, word):
	case spelling.Is(spelling.EmptyWordSign, word):
		s.note(doubt.EmptyWordSignNote(text.Quote(word)))
	case spelling.Is(spelling.EmptySet, word):
		terms = []grader.Term{noWord}
	default:
		return nil, false
	}
	s.rest = s.rest[len(side):]
	return terms, true
}

// terms reads a variable, a symbol, or a word in quotes.
func (s *sideScanner) terms() ([]grader.Term, error) {
	symbol, symbolSize := s.alphabet.Prefix(s.rest)
	variable, variableSize := s.declaredVariable()
	if variableSize == 0 && symbolSize == 0 {
		variable, variableSize = s.undeclaredVariable()
	}
	char, charSize := utf8.DecodeRuneInString(s.rest)
	switch {
	case variableSize > symbolSize:
		s.rest = s.rest[variableSize:]
		return []grader.Term{{Variable: variable}}, nil
	case symbolSize > 0:
		s.rest = s.rest[symbolSize:]
		return []grader.Term{{Symbol: symbol}}, nil
	case strings.ContainsRune("εϵλ·∘", char): // none of these adds to a word
		s.rest = s.rest[charSize:]
		return nil, nil
	case quoted().MatchString(s.rest):
		return s.quotedWord()
	}
	return nil, text.ErrorAt(s.line, "%s in %s is neither a symbol of the alphabet %s nor a variable with a rule; "+
		"write rules such as %s", text.Quote(string(char)), text.Quote(strings.TrimSpace(s.rest)), s.alphabet, example)
}

func (s *sideScanner) quotedWord() ([]grader.Term, error) {
	found := quoted().FindString(s.rest)
	s.rest = s.rest[len(found):]
	word, err := s.alphabet.Parse(found[1 : len(found)-1])
	if err != nil {
		return nil, text.ErrorAt(s.line, "%s is not a word over the alphabet %s; correct it", text.Clip(found), s.alphabet)
	}
	var terms []grader.Term
	for _, symbol := range word {
		terms = append(terms, grader.Term{Symbol: symbol})
	}
	return terms, nil
}

// declaredVariable returns the left side that comes next, and the bytes that it takes, or 0.
func (s *sideScanner) declaredVariable() (variable string, size int) {
	for end := 1; end <= min(len(s.rest), maxNameBytes+1); end++ {
		name, declared := s.variables[s.rest[:end]]
		if !declared || s.continuesName(s.rest[end:]) {
			continue
		}
		variable = name
		size = end
		if s.prefer == shortestName {
			break
		}
	}
	return variable, size
}

// continuesName reports whether rest begins with what can only be more of the name before it.
func (s *sideScanner) continuesName(rest string) bool {
	_, symbolSize := s.alphabet.Prefix(rest)
	return symbolSize == 0 && rest != "" && strings.ContainsRune("_'0123456789", rune(rest[0]))
}

func (s *sideScanner) undeclaredVariable() (variable string, size int) {
	size = len(newVariable().FindString(s.rest))
	if size == 0 {
		return "", 0
	}
	for s.continuesName(s.rest[size:]) {
		size++
	}
	variable = text.Clip(s.rest[:size])
	if s.isSymbol(strings.ToLower(variable)) {
		s.doubt(doubt.CapitalMayBeSymbol{Variable: variable})
	}
	return variable, size
}
