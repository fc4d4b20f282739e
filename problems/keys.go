package problems

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// settings holds the keys of one table, over the defaults from above it.
type settings struct {
	title    string
	ignore   []string
	problems []table

	id, prompt       string
	kind             grader.Type
	points           float64
	alphabet, files  []string
	accepts, rejects []string

	regex, reference, automaton, language string

	given             string
	runs, from        []string
	wordsIn, wordsOut int
	partial           bool
	penalties         map[grader.Rule]float64
	mistakes          []table
	sealed            string
	message           string

	maxStates                                                int
	minimal, allowPartial, allowEpsilon, allowMultipleStarts bool

	strictLabels bool
	plus         regex.Syntax
	feedback     grader.Feedback

	set    map[string]bool // the keys that have a value, here or by default
	own    map[string]bool // those of them that this table gave
	failed map[string]bool // the keys whose value was refused
}

func (s settings) inherit() settings {
	s.set, s.failed = maps.Clone(s.set), maps.Clone(s.failed)
	return s
}

// A key is one key of a spec, and how to store its value.
type key struct {
	name string
	read func(v value, s *settings) error
}

var languageKeys = []key{
	{"regex", func(v value, s *settings) error { return v.text(&s.regex) }},
	{"reference", func(v value, s *settings) error { return v.text(&s.reference) }},
	{"automaton", func(v value, s *settings) error { return v.text(&s.automaton) }},
	{"language", func(v value, s *settings) error { return v.text(&s.language) }},
}

var pointsKey = key{"points", func(v value, s *settings) error { return v.number(&s.points, maxPoints) }}

var mistakeKeys = append([]key{
	{"message", func(v value, s *settings) error { return v.text(&s.message) }},
	pointsKey,
}, languageKeys...)

var problemKeys = append([]key{
	{"id", func(v value, s *settings) error { return v.text(&s.id) }},
	{"prompt", func(v value, s *settings) error { return v.text(&s.prompt) }},
	{"type", func(v value, s *settings) error { return choose(v, &s.kind, typeChoices) }},
	pointsKey,
	{"alphabet", func(v value, s *settings) error { return v.symbols(&s.alphabet) }},
	{"files", func(v value, s *settings) error { return v.patterns(&s.files) }},
	{"accepts", func(v value, s *settings) error { return v.texts(&s.accepts) }},
	{"rejects", func(v value, s *settings) error { return v.texts(&s.rejects) }},
	{"max_states", func(v value, s *settings) error { return v.count(&s.maxStates, 1, math.MaxInt32) }},
	{"minimal", func(v value, s *settings) error { return v.flag(&s.minimal) }},
	{"allow_partial", func(v value, s *settings) error { return v.flag(&s.allowPartial) }},
	{"allow_epsilon", func(v value, s *settings) error { return v.flag(&s.allowEpsilon) }},
	{"allow_multiple_starts", func(v value, s *settings) error { return v.flag(&s.allowMultipleStarts) }},
	{"given", func(v value, s *settings) error { return v.text(&s.given) }},
	{"words", func(v value, s *settings) error { return v.texts(&s.runs) }},
	{"from", func(v value, s *settings) error { return v.oneOrMore(&s.from) }},
	{"words_in", func(v value, s *settings) error { return v.count(&s.wordsIn, 0, maxWords) }},
	{"words_out", func(v value, s *settings) error { return v.count(&s.wordsOut, 0, maxWords) }},
	{"credit", func(v value, s *settings) error { return choose(v, &s.partial, creditChoices) }},
	{"penalties", func(v value, s *settings) error { return v.shares(&s.penalties) }},
	{"sealed", func(v value, s *settings) error { return v.text(&s.sealed) }},
	{"mistake", func(v value, s *settings) error { return v.tables(&s.mistakes, "[[problem.mistake]]") }},
	{"labels", func(v value, s *settings) error { return choose(v, &s.strictLabels, labelChoices) }},
	{"plus", func(v value, s *settings) error { return choose(v, &s.plus, plusChoices) }},
	{"feedback", func(v value, s *settings) error { return choose(v, &s.feedback, feedbackChoices) }},
}, languageKeys...)

var topKeys = append([]key{
	{"title", func(v value, s *settings) error { return v.text(&s.title) }},
	{"ignore", func(v value, s *settings) error { return v.patterns(&s.ignore) }},
	{"problem", func(v value, s *settings) error { return v.tables(&s.problems, "[[problem]]") }},
}, problemKeys...)

var typeChoices = []choice[grader.Type]{
	{"dfa", grader.DFA}, {"nfa", grader.NFA}, {"regex", grader.Regex},
	{"subset", grader.Subset}, {"table", grader.Table}, {"trace", grader.Trace}, {"words", grader.Words},
}

var (
	creditChoices   = []choice[bool]{{"none", false}, {"partial", true}}
	labelChoices    = []choice[bool]{{"lenient", false}, {"strict", true}}
	plusChoices     = []choice[regex.Syntax]{{"union", regex.PlusUnion}, {"repeat", regex.PlusRepeat}}
	feedbackChoices = []choice[grader.Feedback]{{"verdict", grader.ShowVerdict}, {"counterexample", grader.ShowCounterexample}, {"hint", grader.ShowHint}}
)

const (
	// maxPoints keeps sums of scores exact.
	maxPoints = 1e6
	// maxWords bounds the words that a problem asks for each way.
	maxWords = 100
)

// readKeys stores the values of t in s. Keys may be in any case.
func (l *loader) readKeys(at place, t table, s *settings, keys []key) {
	s.own = map[string]bool{}
	if s.set == nil {
		s.set, s.failed = map[string]bool{}, map[string]bool{}
	}
	names := slices.Sorted(maps.Keys(t))
	slices.SortStableFunc(names, func(a, b string) int { return l.doc.line(at.section, a) - l.doc.line(at.section, b) })
	for _, written := range names {
		name := normalKey(written)
		i := slices.IndexFunc(keys, func(k key) bool { return k.name == name })
		switch {
		case i < 0:
			l.fault(at, written, "unknown key; %s", suggestKey(name, keys))
		case s.own[name]:
			l.fault(at, written, "the key is given twice, in different case; remove one")
		default:
			err := keys[i].read(value{&l.doc.meta, t[written]}, s)
			if err != nil {
				l.fault(at, written, "%v", err)
			}
			s.own[name], s.set[name], s.failed[name] = true, true, err != nil
		}
	}
}

func suggestKey(name string, keys []key) string {
	if slices.ContainsFunc(topKeys, func(k key) bool { return k.name == name }) {
		return "it belongs higher up in the file, above this table's heading"
	}
	var names []string
	best, least := "", len(name)/3+2
	for _, k := range keys {
		names = append(names, k.name)
		distance := levenshtein.ComputeDistance(name[:min(len(name), 40)], k.name)
		if len(name) > 3 && (strings.Contains(k.name, name) || strings.HasPrefix(name, k.name)) {
			distance = min(distance, 2)
		}
		if distance < least {
			best, least = k.name, distance
		}
	}
	if best != "" {
		return "did you mean " + best + "?"
	}
	return "the keys here are " + strings.Join(names, ", ")
}
