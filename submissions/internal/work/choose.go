package work

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// maxCandidates is how many different answers to one problem are kept in memory.
const maxCandidates = 4

// choose reads the one of files that answers p. A file that holds an answer
// goes before a faulty one, and that before a picture, prose or an empty file.
// Between two different answers there is no choosing.
func (s *sorting) choose(p *grader.Problem, files []archive.File) grader.Answer {
	switch len(files) {
	case 0:
		return grader.Answer{}
	case 1:
		return s.answerIn(p, files[0])
	}
	var best []grader.Answer // the different ones among those with the most useful content
	var faulty []grader.Answer
	seen := map[[sha256.Size]byte]bool{}
	for _, f := range files {
		data, err := s.reader.Contents(f)
		sum := sha256.Sum256(data)
		if err == nil && seen[sum] {
			continue
		}
		seen[sum] = true
		a, isSection := s.sections[sectionKey{path: f.Path, problem: p}]
		if !isSection {
			a = parseAnswer(p, f, data, err)
		}
		if contentOf(a) == holdsFaultyAnswer {
			faulty = append(faulty, a)
		}
		switch {
		case len(best) == 0 || contentOf(a) > contentOf(best[0]):
			best = []grader.Answer{a}
		case contentOf(a) == contentOf(best[0]) && len(best) <= maxCandidates:
			best = append(best, a)
		}
	}
	chosen := best[0]
	others := slices.DeleteFunc(archive.PathsOf(files), func(path string) bool { return path == chosen.File })
	chosen.Notes = append(chosen.Notes, doubt.BesideNote(others))
	if contentOf(chosen) != holdsAnswer {
		return chosen
	}
	if len(best) > 1 {
		best[0] = chosen
		chosen = undecidedBetween(best)
	}
	for _, a := range faulty[:min(len(faulty), maxCandidates)] {
		alternative := grader.Alternative{Answer: a, Doubt: doubt.OtherFile{Path: a.File}}
		chosen.Alternatives = append(chosen.Alternatives, alternative)
	}
	return chosen
}

func undecidedBetween(answers []grader.Answer) grader.Answer {
	a := grader.Answer{File: answers[0].File}
	a.Err = fmt.Errorf("both %s and %s could be the answer, so neither was graded; keep only one",
		answers[0].File, answers[1].File)
	if len(answers) <= maxCandidates {
		a.Candidates = answers
	}
	return a
}
