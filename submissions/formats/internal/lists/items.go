package lists

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file cuts a line of a trace into items.

type itemKind int

const (
	other   itemKind = iota // a sign or an English word
	set                     // {q0,q1} or ∅
	state                   // a state without braces
	mark                    // a word over the alphabet, or the number of a step
	closure                 // E(q)
	move                    // δ(q, a)
	moves                   // δ*(q, ab)
)

// An item is one or more tokens. Its Text is all of them.
type item struct {
	token.Token
	kind     itemKind
	states   []string // of a set or a state, or those that a function starts from
	argument string   // the word that a function reads
}

func (i item) isSet() bool  { return i.kind == set || i.kind == state }
func (i item) isCall() bool { return i.kind == closure || i.kind == move || i.kind == moves }

func itemAt(items []item, i int) item {
	if i < 0 || i >= len(items) {
		return item{}
	}
	return items[i]
}

func count(items []item, matches func(item) bool) int {
	total := 0
	for _, it := range items {
		if matches(it) {
			total++
		}
	}
	return total
}

var (
	// arrow matches an arrow between two sets, with or without a symbol on it.
	arrow = lazy.Regexp(`[-─=]+(?:[^\s{}\[\]∅>─-]+[-─]+)?>|\\xrightarrow\s*\{[^{}]*\}|` +
		`\\(?:overset|stackrel)\{[^{}]*\}\{->\}`)
	// bracketArrow matches an arrow that may have a column on it.
	bracketArrow = lazy.Regexp(`[-─=]+\s*"?\[[^\[\]]*\]"?\s*[-─=]+>`)
	turnstile    = lazy.Regexp(`(?:⊢|\|-)(?:_?\{?M\}?)?`)
	// extendedDelta matches δ with a star or a hat.
	extendedDelta = lazy.Regexp(`(?i)\\(?:wide)?hat\s*\{?\s*δ\}?|\^δ|` +
		`(?:δ|\bdelta|\bd)(?:\^?\{?\*\}?|[\^ˆ\x{302}]|[-_ ]?hat|[-_ ]?star)`)
)

func (r *traceReader) isState(written string) bool { return r.states[automata.PlainName(written)] }

// looksLikeState also recognises a slip such as q7 among q0, q1 and q2.
func (r *traceReader) looksLikeState(written string) bool {
	name := automata.PlainName(written)
	if r.problem.Given == nil {
		return len(name) == 1 && text.Letters(name) == 1
	}
	return r.states[name] || stem(name) != name && stem(name) != "" && r.stems[stem(name)]
}

func stem(name string) string { return strings.ToLower(strings.TrimRightFunc(name, unicode.IsDigit)) }

func (r *traceReader) items(line string) []item {
	if strings.ContainsAny(line, `>\⊢|(`) {
		line = bracketArrow().ReplaceAllStringFunc(line, r.withoutColumn)
		line = arrow().ReplaceAllString(line, " -> ")
		line = turnstile().ReplaceAllString(line, " ⊢ ")
		line = extendedDelta().ReplaceAllString(line, "δ*")
		line = strings.ReplaceAll(line, `\not`, " not ")
	}
	tokens := r.scan(line, func(written string) bool {
		_, isWord := r.word(written)
		return isWord && written != "-" || r.isState(written)
	})
	closers := matchBrackets(tokens)
	var items []item
	for i := 0; i < len(tokens); {
		it, last := r.item(line, tokens, i, closers)
		if last > i {
			it.End = tokens[last].End
			it.Text = line[it.Begin:it.End]
		}
		items = append(items, it)
		i = last + 1
	}
	return items
}

// withoutColumn takes the column off an arrow. Other brackets hold a set, and stay.
func (r *traceReader) withoutColumn(arrow string) string {
	if text.ColumnLength(arrow[strings.Index(arrow, "["):], r.problem.Alphabet) > 0 {
		return " -> "
	}
	return arrow
}

// matchBrackets maps each opening bracket to its closing one.
func matchBrackets(tokens []token.Token) map[int]int {
	closers := map[int]int{}
	var open []int
	for i, t := range tokens {
		switch {
		case isSign(t, "([{"):
			open = append(open, i)
		case isSign(t, ")]}") && len(open) > 0:
			if len(open) <= text.MaxNesting {
				closers[open[len(open)-1]] = i
			}
			open = open[:len(open)-1]
		}
	}
	return closers
}

// item reads the item that starts at i, and returns the place of its last token.
func (r *traceReader) item(line string, tokens []token.Token, i int, closers map[int]int) (item, int) {
	t := tokens[i]
	it := item{Token: t}
	if last, closed := closers[i]; closed {
		if members, isSet := automata.SetMembers(strings.Clone(line[t.Begin:tokens[last].End])); isSet {
			it.kind = set
			it.states = slices.DeleteFunc(members, func(name string) bool { return name == "and" && !r.states[name] })
			return it, last
		}
	}
	const longestName = 4 // tokens, as in "ε-closure of"
	for open := i + 1; t.Kind == token.Word && open <= i+longestName && open < len(tokens); open++ {
		if last, closed := closers[open]; closed && tokens[open].Is("(") {
			if call, isCall := r.call(it, line[t.Begin:tokens[open].Begin], line[tokens[open].End:tokens[last].Begin]); isCall {
				return call, last
			}
		}
		if r.isState(tokens[open].Text) && spelling.Is(spelling.Closure, line[t.Begin:tokens[open].Begin]) &&
			!r.isState(t.Text) && tokens[open-1].Is("of") {
			it.kind = closure
			it.states = stateNames(tokens[open].Text)
			return it, open
		}
	}
	_, isWord := r.word(t.Text)
	_, isEmptySet := automata.SetMembers(t.Text)
	switch {
	case r.isState(t.Text) && !isEmptySet:
		it.kind = state
		it.states = stateNames(t.Text)
	case isWord && at(tokens, i+1).Is("-") && means(at(tokens, i+2), spelling.Closure):
		return it, i + 2 // the ε of "ε-closure" is no word
	case t.Is("empty") && at(tokens, i+1).Is("set"):
		it.kind = set
		return it, i + 1
	case isEmptySet, means(t, spelling.EmptySet), t.Is("empty"):
		it.kind = set
	case t.Kind != token.Sign && isWord && !isVerdictWord(t), isNumber(t.Text):
		it.kind = mark
	case r.looksLikeState(t.Text):
		it.kind = state
		it.states = stateNames(t.Text)
	}
	return it, i
}

// call reads a use of δ or of the closure.
func (r *traceReader) call(it item, name, inside string) (item, bool) {
	name, starred := strings.CutSuffix(strings.TrimSpace(name), "*")
	isDelta := spelling.Is(spelling.Transitions, name) || name == "d"
	if !isDelta && !spelling.Is(spelling.Closure, name) {
		return it, false
	}
	arguments := text.Split(inside, true, func(c rune) bool { return c == ',' })
	it.states = stateNames(arguments[0])
	it.argument, _ = text.Unquote(arguments[len(arguments)-1])
	switch {
	case !isDelta:
		it.kind = closure
		return it, len(arguments) == 1
	case starred:
		it.kind = moves
	default:
		it.kind = move
	}
	return it, len(arguments) == 2
}

// stateNames reads a set or one state. The names share no memory with the file.
func stateNames(written string) []string {
	written = strings.Clone(written)
	if members, isSet := automata.SetMembers(written); isSet {
		return members
	}
	return []string{automata.PlainName(written)}
}
