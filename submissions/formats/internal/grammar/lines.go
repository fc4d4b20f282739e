package grammar

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file finds the rules and the start variable among typed lines.

// namePattern matches a variable: S, A_{1}, S', <name>, [q0] or {p,q}.
const namePattern = `(?:<[^<>]+>|⟨[^⟨⟩]+⟩|\[[^\[\]]+\]|\{[^{}]+\}|\pL(?:_\{[^{}]*\}|[\pL\pN_'])*)`

var (
	arrow    = lazy.Regexp(`-+>|=+>|::?=`)
	onlyName = lazy.Regexp(`^` + namePattern + `$`)
	// nextLeft is the end of one rule and the left side of the next, on one line.
	nextLeft  = lazy.Regexp(`(?:[,;\t]|  | and )\s*(` + namePattern + `)\s*$`)
	startLine = lazy.Regexp(`^(?:(?i:(?:the |with |where )?(?:start(?:ing)?|initial|axiom)` +
		`(?: variable| symbol| non-?terminal| state)?\s*(?::|=| is |\s))\s*(` + namePattern + `)|` +
		`(` + namePattern + `) (?i:is the (?:start(?:ing)?|initial)(?: variable| symbol| non-?terminal)?))$`)
	tupleLine = lazy.Regexp(`^(?:(?i:let )?[\pL\pN_' ]+[=:]\s*)?[(⟨](.*)[)⟩](?i:[ ,]*(?:where|with)\b[\pL ]*)?:?$`)
	// setLine lists the variables or the terminals, which the rules show anyway.
	setLine = lazy.Regexp(`^(?i:(?:where )?(?:[VNTΣ]_?[NT]?|sigma|alphabet|variables|(?:non-?)?terminals)\s*[=:][^=:]*)+$`)
	// rulesLabel may open a pair of braces around the rules.
	rulesLabel = lazy.Regexp(`^(?:(?:[PRG]|(?i:rules|productions|production rules|grammar))\s*(?:=|:)\s*(\{)?|(\{)$)`)
	comment    = lazy.Regexp(`\s(//|#|%)\s.*`)
)

func (r *reader) findInText(source string) error {
	inBraces := false
	for _, line := range dress.Lines(source, r.alphabet) {
		rest := r.withoutLayout(line.Text)
		if tuple, rules, found := strings.Cut(rest, " where "); found && tupleParts(tuple) != nil &&
			arrow().MatchString(rules) {
			if err := r.readTuple(line.Number, tupleParts(tuple)); err != nil {
				return err
			}
			rest = rules
		}
		label := rulesLabel().FindStringSubmatch(rest)
		if label != nil && !strings.HasPrefix(rest[1:], ":=") && !isRuleStart(rest) {
			inBraces = label[1]+label[2] != ""
			rest = rest[len(label[0]):]
		}
		if inBraces && strings.HasSuffix(rest, "}") && strings.Count(rest, "}") > strings.Count(rest, "{") {
			inBraces = false
			rest = strings.TrimSuffix(rest, "}")
		}
		line.Text = strings.TrimSpace(rest)
		if err := r.readLine(line); err != nil {
			return err
		}
	}
	return nil
}

// withoutLayout takes off a closing comment, and LaTeX's marks of alignment.
func (r *reader) withoutLayout(line string) string {
	if found := comment().FindStringSubmatch(line); found != nil && !r.isSymbol(found[1][:1]) {
		line = strings.TrimSuffix(line, found[0])
	}
	if !r.isSymbol("&") {
		line = strings.ReplaceAll(line, "&", " ")
	}
	return strings.TrimSpace(line)
}

// isRuleStart reports whether line begins with a variable and an arrow.
func isRuleStart(line string) bool {
	sides := arrow().Split(line, 2)
	return len(sides) == 2 && onlyName().MatchString(strings.TrimSpace(sides[0]))
}

func (r *reader) readLine(line dress.Line) error {
	if line.Text == "" {
		return nil
	}
	if parts := tupleParts(line.Text); parts != nil {
		return r.readTuple(line.Number, parts)
	}
	if arrow().MatchString(line.Text) {
		return r.readRules(line.Number, line.Text)
	}
	if found := startLine().FindStringSubmatch(line.Text); found != nil {
		return r.nameStart(line.Number, found[1]+found[2])
	}
	if part, variable, found := strings.Cut(line.Text, " = "); found && r.definesTupleStart(part, variable) {
		return r.nameStart(line.Number, variable)
	}
	switch {
	case r.continuesRule(line.Text):
		r.rules[len(r.rules)-1].right += " " + line.Text
	case setLine().MatchString(line.Text):
	case line.IsAside(r.couldBeInRule):
		r.note(doubt.SkippedListPartNote(line.Number, text.Quote(line.Text)))
	case sentence().MatchString(line.Text):
		r.skip(line.Number, line.Text)
	default:
		return text.ErrorAt(line.Number, "%s is not a rule; write rules such as %s, and start a remark with #",
			text.Quote(line.Text), example)
	}
	return nil
}

// definesTupleStart recognises the S = A that follows G = (V, Σ, R, S).
func (r *reader) definesTupleStart(part, variable string) bool {
	return len(r.rules) == 0 && slices.Contains(r.tupleStarts, part) && isCapitalized().MatchString(variable)
}

var isCapitalized = lazy.Regexp(`^\p{Lu}[\pN_']*$`)

var sentence = lazy.Regexp(`\pL\p{Ll}{2,},? \p{Ll}{2,}`)

// skip passes over words that may change the grammar.
func (r *reader) skip(line int, words string) {
	r.note(doubt.SkippedListPartNote(line, text.Quote(words)))
	r.doubt(doubt.UnclearListPart{Line: line, Quoted: text.Quote(words)})
}

// couldBeInRule reports whether word has only symbols and capitals.
func (r *reader) couldBeInRule(word string) bool {
	_, err := r.alphabet.Parse(capitals().ReplaceAllString(word, ""))
	return err == nil
}

var capitals = lazy.Regexp(`\p{Lu}`)

// maxContinuedBytes bounds a rule that runs over several lines.
const maxContinuedBytes = 4 << 10

// continuesRule reports whether a bar, or an arrow with nothing after it, joins line to the last rule.
func (r *reader) continuesRule(line string) bool {
	if len(r.rules) == 0 {
		return false
	}
	right := strings.TrimSpace(r.rules[len(r.rules)-1].right)
	isJoined := strings.HasPrefix(line, "|") || strings.HasSuffix(right, "|") || right == ""
	return isJoined && len(right) < maxContinuedBytes
}

func (r *reader) nameStart(line int, variable string) error {
	if r.start != "" && r.start != variable {
		return text.ErrorAt(line, "both %s and %s are named as the start variable; name only one",
			text.Quote(r.start), text.Quote(variable))
	}
	r.start = variable
	return nil
}

// readRules reads a line with one arrow or more.
func (r *reader) readRules(line int, rules string) error {
	pieces := arrow().Split(rules, -1)
	left := strings.TrimSpace(pieces[0])
	if left == "" && len(r.rules) > 0 { // the arrow stands under that of the last rule
		left = r.rules[len(r.rules)-1].left
	}
	if r.isDerivation(pieces) {
		r.skip(line, rules)
		return nil
	}
	last := len(pieces) - 1
	for _, piece := range pieces[1:last] {
		next := nextLeft().FindStringSubmatch(piece)
		if next == nil {
			return text.ErrorAt(line, "it is not clear where one rule ends in %s; put each on a line of its own",
				text.Quote(rules))
		}
		right := strings.TrimRight(strings.TrimSuffix(piece, next[0]), " ")
		if !r.isSymbol(",") {
			right = strings.TrimSuffix(right, ",")
		}
		r.rules = append(r.rules, writtenRule{line: line, left: left, right: right})
		left = next[1]
	}
	r.rules = append(r.rules, writtenRule{line: line, left: left, right: pieces[last]})
	return nil
}

// isDerivation recognises the pieces of a chain such as S => aS => ab.
func (r *reader) isDerivation(pieces []string) bool {
	last := len(pieces) - 1
	if _, err := r.alphabet.Parse(pieces[last]); err != nil || last < 2 {
		return false
	}
	return !slices.ContainsFunc(pieces[1:last], func(piece string) bool {
		return strings.ContainsAny(strings.TrimSpace(piece), " \t,;|")
	})
}

// tupleParts returns the four parts of a line such as G = (V, Σ, R, S), or nil.
func tupleParts(line string) []string {
	found := tupleLine().FindStringSubmatch(line)
	if found == nil {
		return nil
	}
	inside := found[1]
	var parts []string
	depth := 0
	begin := 0
	for i, char := range inside {
		switch {
		case char == '{':
			depth++
		case char == '}':
			depth--
		case char == ',' && depth == 0:
			parts = append(parts, strings.TrimSpace(inside[begin:i]))
			begin = i + 1
		}
	}
	if len(parts) != 3 {
		return nil
	}
	return append(parts, strings.TrimSpace(inside[begin:]))
}

// readTuple takes the start and the rules in either order, as the textbooks differ.
func (r *reader) readTuple(line int, parts []string) error {
	for _, part := range []string{parts[3], parts[2]} {
		if !arrow().MatchString(part) {
			r.tupleStarts = append(r.tupleStarts, part)
			continue
		}
		rules := strings.TrimSuffix(strings.TrimPrefix(part, "{"), "}")
		if err := r.readRules(line, rules); err != nil {
			return err
		}
	}
	return nil
}
