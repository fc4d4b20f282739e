package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file finds what the answers to one problem have in common.

// leastTwinStates is the fewest states whose positions would not agree by chance.
const leastTwinStates = 3

// A wrongGroup is the answers with one wrong language, or, where the language
// is right or there is none, with the same broken rules.
type wrongGroup struct {
	students []int
	example  *grader.Result // the smallest
	language *automata.DFA  // nil unless it is the wrong language that they share
}

// wrongGroups returns the groups of a problem, the largest first.
func (r *Report) wrongGroups(problem int) []*wrongGroup {
	var groups []*wrongGroup
	byKey := map[string]*wrongGroup{}
	for i, s := range r.Students {
		result := &s.Results[problem]
		if result.Status != grader.Wrong {
			continue
		}
		var language *automata.DFA
		key := "rules"
		for _, v := range result.Violations {
			if key += " " + string(v.Rule); v.Rule == grader.RuleConstruction {
				key += v.Message
			}
		}
		if result.Verdict == grader.Different {
			if language, key = result.Language(), "alone "+s.ID; language != nil {
				key = "language " + language.Key()
			}
		}
		g := byKey[key]
		if g == nil {
			g = &wrongGroup{example: result, language: language}
			byKey[key], groups = g, append(groups, g)
		}
		if m, least := result.Machine, g.example.Machine; m != nil && least != nil && len(m.States)+len(m.Moves) < len(least.States)+len(least.Moves) {
			g.example = result
		}
		g.students = append(g.students, i)
	}
	slices.SortStableFunc(groups, func(a, b *wrongGroup) int { return len(b.students) - len(a.students) })
	return groups
}

// remarks returns what is true of the whole group.
func (g *wrongGroup) remarks() []remark {
	if g.example.Verdict == grader.Different {
		rem := counterexamples(g.example)[0]
		rem.Text, rem.Details = strings.Replace(rem.Text, "Your ", "The ", 1), nil
		return []remark{rem}
	}
	var remarks []remark
	for _, v := range g.example.Violations {
		remarks = append(remarks, remark{Label: string(v.Rule), Text: v.Message})
	}
	return remarks
}

// mistakeBlock returns the TOML that foresees the group's language, or "".
func (g *wrongGroup) mistakeBlock() string {
	p := g.example.Problem
	if g.language == nil || g.language.Len() > shownRows || p.Type == grader.Table {
		return ""
	}
	m, live := g.language.Machine(p.Alphabet), g.language.NFA().Live()
	m.Moves = slices.DeleteFunc(m.Moves, func(move automata.Move) bool { return !live[move.To] })
	var lines []string
	for line := range strings.Lines(MachineText(m)) {
		if !strings.HasPrefix(line, "alphabet:") && !strings.HasPrefix(line, "states:") {
			lines = append(lines, line)
		}
	}
	points := g.example.Score
	if o := g.example.Override; o != nil {
		points = o.Computed
	}
	return fmt.Sprintf("[[problem.mistake]]\nmessage = \"\"\npoints = %s\nautomaton = '''\n%s'''\n", number(points), strings.Join(lines, ""))
}

// twins returns the sets of students whose states are at identical positions.
// A group's shared file, and the positions of a given machine, do not count.
func (r *Report) twins(problem int) [][]int {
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
	given := layoutOf(r.Assignment.Problems[problem].Given)
	byLayout := map[string][]int{}
	for i, s := range r.Students {
		if layout := layoutOf(s.Results[problem].Machine); layout != "" && layout != given {
			byLayout[layout] = append(byLayout[layout], i)
		}
	}
	var sets [][]int
	for _, students := range byLayout {
		file := r.Students[students[0]].Results[problem].File
		if slices.ContainsFunc(students, func(i int) bool { return r.Students[i].Results[problem].File != file }) {
			sets = append(sets, students)
		}
	}
	slices.SortFunc(sets, func(a, b []int) int { return cmp.Or(len(b)-len(a), a[0]-b[0]) })
	return sets
}
