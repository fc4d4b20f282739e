package match

import "slices"

// A Placement is what one file was taken to answer.
type Placement struct {
	// Problems holds one problem at most by its id, but any number by their patterns.
	Problems []int
	// Others are the problems that the file may have been meant for instead.
	Others []int
	// Unsure is set if a reading that fits as well or better is still open.
	Unsure bool
}

// Place matches all of one student's files to problems. It gives as many
// problems as it can a file of their own, by augmenting paths, and tries each
// file's readings from the best fit down.
func (m *Matcher) Place(files []File) []Placement {
	placements := make([]Placement, len(files))
	s := search{
		readings: make([][]reading, len(files)),
		settled:  make([]bool, len(m.keys)),
		holder:   slices.Repeat([]int{nobody}, len(m.keys)),
	}
	var open []int // files with several readings
	for i, f := range files {
		problems := m.byPattern(f)
		if len(problems) == 0 {
			s.readings[i] = m.readings(f)
		}
		switch len(s.readings[i]) {
		case 0:
		case 1:
			problems = []int{s.readings[i][0].problem}
		default:
			open = append(open, i)
		}
		placements[i].Problems = problems
		for _, problem := range problems {
			// A picture often stands beside the answer, so it leaves the problem open.
			s.settled[problem] = s.settled[problem] || !isPictureName(f.Name)
		}
	}
	slices.SortStableFunc(open, func(a, b int) int { return int(s.readings[b][0].fit - s.readings[a][0].fit) })
	for _, file := range open {
		if !isPictureName(files[file].Name) {
			s.seat(file, make([]bool, len(m.keys)))
		}
	}
	for _, file := range open {
		placements[file] = s.placement(file)
	}
	return placements
}

const nobody = -1

// A search is a matching in the making between problems and the files that
// have several readings.
type search struct {
	readings [][]reading // by file
	settled  []bool      // by problem: a file with no other reading answers it
	holder   []int       // by problem: the file that has it, or nobody
}

// seat gives file a problem of its own, moving other files if it must.
func (s *search) seat(file int, tried []bool) bool {
	for _, r := range s.readings[file] {
		if !s.settled[r.problem] && s.holder[r.problem] == nobody {
			s.holder[r.problem] = file
			return true
		}
	}
	for _, r := range s.readings[file] {
		if s.settled[r.problem] || tried[r.problem] {
			continue
		}
		tried[r.problem] = true
		if s.seat(s.holder[r.problem], tried) {
			s.holder[r.problem] = file
			return true
		}
	}
	return false
}

func (s *search) placement(file int) Placement {
	readings := s.readings[file]
	chosen := readings[0] // a file without a seat shares the problem that fits it best
	if i := slices.IndexFunc(readings, func(r reading) bool { return s.holder[r.problem] == file }); i >= 0 {
		chosen = readings[i]
	}
	p := Placement{Problems: []int{chosen.problem}}
	for _, r := range readings {
		ruledOut := s.settled[r.problem] && r.fit <= chosen.fit
		if r.problem == chosen.problem || ruledOut {
			continue
		}
		p.Others = append(p.Others, r.problem)
		unanswered := !s.settled[r.problem] && s.holder[r.problem] == nobody
		p.Unsure = p.Unsure || r.fit > chosen.fit || r.fit == chosen.fit && unanswered
	}
	return p
}
