//go:build linux

package main

// mostSlowdown is how many times an earlier fsagrade's time a row may take.
const mostSlowdown = 1.1

// A row is one of our trials, under its name in the table.
type row struct {
	name string
	ours *trial
}

// raceWithBaseline races rows against others. If there is a baseline, it runs
// each row too, and the two are compared.
func (b *bench) raceWithBaseline(rows []row, others ...*trial) {
	var earlier []*trial
	for _, r := range rows {
		others = append(others, r.ours)
		if b.baseline != "" {
			earlier = append(earlier, command(append([]string{b.baseline}, r.ours.args[1:]...)...))
			others = append(others, earlier[len(earlier)-1])
		}
	}
	b.race(others...)
	for i, t := range earlier {
		b.report(rows[i].name, rows[i].ours.median(), "the baseline", t.median(), mostSlowdown)
	}
}
