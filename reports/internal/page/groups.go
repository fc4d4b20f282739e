package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// This file finds what the answers to one problem have in common.

// leastTwinStates is the fewest states whose positions would not agree by chance.
const leastTwinStates = 3

// A wrongGroup is the answers with one wrong language, or, where the language
// is right or there is none, with the same broken rules.
type wrongGroup struct {
	students []int
	example  *grader.Result // the smallest
	language *automata.DFA  // nil unless it is the wrong language that they share, against the spec's
}

// A groupKey is equal for the answers of one group. One of its fields is set.
type groupKey struct {
	language string // the key of the minimal DFA
	rules    string // the broken rules, if the language is not wrong
	student  string // for an answer whose wrong language is too large to compare, or for a problem of its own
}

// classify returns the key of a wrong answer, and its language if that is what is wrong.
func classify(student string, result *grader.Result, asked *grader.Language) (groupKey, *automata.DFA) {
	if result.Verdict == grader.Different {
		language := result.Language()
		if language == nil || result.Problem.Language != asked {
			return groupKey{student: student}, nil
		}
		return groupKey{language: language.Key()}, language
	}
	var key groupKey
	for _, v := range result.Violations {
		key.rules += " " + string(v.Rule)
		if v.Rule == grader.RuleConstruction {
			key.rules += v.Message // a construction can go wrong in many ways
		}
	}
	return key, nil
}

// wrongGroups returns the groups of a problem, the largest first.
func wrongGroups(r *results.Report, problem int) []*wrongGroup {
	var groups []*wrongGroup
	byKey := map[groupKey]*wrongGroup{}
	for i, s := range r.Students {
		result := &s.Results[problem]
		if result.Status != grader.Wrong {
			continue
		}
		key, language := classify(s.ID, result, r.Assignment.Problems[problem].Language)
		g := byKey[key]
		if g == nil {
			g = &wrongGroup{example: result, language: language}
			byKey[key] = g
			groups = append(groups, g)
		}
		if isSmaller(result.Machine, g.example.Machine) {
			g.example = result
		}
		g.students = append(g.students, i)
	}
	slices.SortStableFunc(groups, func(a, b *wrongGroup) int { return len(b.students) - len(a.students) })
	return groups
}

// isSmaller reports whether both are machines, and a has fewer states and moves.
func isSmaller(a, b *automata.Machine) bool {
	return a != nil && b != nil && len(a.States)+len(a.Moves) < len(b.States)+len(b.Moves)
}

// remarks returns what is true of the whole group.
func (g *wrongGroup) remarks() []feedback.Remark {
	if g.example.Verdict == grader.Different {
		// The first remark on a wrong language says how it differs.
		return []feedback.Remark{{Text: g.example.Explain(grader.AboutStudent)[0].Text}}
	}
	var remarks []feedback.Remark
	for _, v := range g.example.Violations {
		remarks = append(remarks, feedback.Remark{Label: string(v.Rule), Text: v.Message})
	}
	return remarks
}

// mistakeBlock returns the TOML that foresees the group's language, or "". Its points
// are a comment, since the members' scores may differ and penalties would be taken twice.
func (g *wrongGroup) mistakeBlock() string {
	p := g.example.Problem
	if g.language == nil || g.language.Len() > machine.ShownSize || !p.Type.TakesMistakes() {
		return ""
	}
	if slices.ContainsFunc(p.Mistakes, g.isForeseenBy) {
		return "" // a spec may not have two mistakes with one language
	}
	m := g.language.Machine(p.Alphabet)
	live := g.language.NFA().Live()
	m.Moves = slices.DeleteFunc(m.Moves, func(move automata.Move) bool { return !live[move.To] })
	points := g.example.Score
	if o := g.example.Override; o != nil {
		points = o.Computed
	}
	return fmt.Sprintf("[[problem.mistake]]\nmessage = \"\"\n"+
		"# points = %s   # remove the first # to give all of them this, less penalties\n"+
		"automaton = '''\n%s'''\n", display.Number(points), machine.ShortText(m))
}

func (g *wrongGroup) isForeseenBy(m grader.Mistake) bool {
	foreseen := m.Language.NFA()
	return foreseen != nil && automata.Compare(foreseen, g.language.NFA(), 1, automata.FullLimit()).Equivalent()
}

// twins returns the sets of students whose states are at identical positions.
// A group's shared file, and the positions of a given machine, do not count.
func twins(r *results.Report, problem int) [][]int {
	layoutOf := func(m *automata.Machine) string {
		if m == nil || !m.Dragged || len(m.States) < leastTwinStates {
			return ""
		}
		var places []string
		for _, state := range m.States {
			places = append(places, fmt.Sprint(state.X, state.Y))
		}
		slices.Sort(places)
		return strings.Join(places, ";")
	}
	byLayout := map[string][]int{}
	for i, s := range r.Students {
		layout := layoutOf(s.Results[problem].Machine)
		isGiven := func(shown grader.ShownMachine) bool { return layoutOf(shown.Machine) == layout }
		if layout != "" && !slices.ContainsFunc(s.Results[problem].Problem.Shown(), isGiven) {
			byLayout[layout] = append(byLayout[layout], i)
		}
	}
	var sets [][]int
	for _, students := range byLayout {
		file := r.Students[students[0]].Results[problem].File
		hasOtherFile := func(i int) bool { return r.Students[i].Results[problem].File != file }
		if slices.ContainsFunc(students, hasOtherFile) {
			sets = append(sets, students)
		}
	}
	slices.SortFunc(sets, func(a, b []int) int { return cmp.Or(len(b)-len(a), a[0]-b[0]) })
	return sets
}
