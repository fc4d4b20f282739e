package problems

import (
	"bytes"
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A source is one statement of a language.
type source struct {
	key     string
	nfa     *automata.NFA
	machine *automata.Machine // if it was given as one

	description *description.Description // likewise
}

// languageOf prefers a description, for the hints that it allows.
func languageOf(sources []source) *grader.Language {
	for _, src := range sources {
		if src.description != nil {
			return grader.DescribedLanguage(src.description)
		}
	}
	return grader.NewLanguage(sources[0].nfa)
}

// sources reads every statement of the language in s, and checks that they agree.
func (l *loader) sources(at place, s *settings, alphabet *automata.Alphabet, shown *automata.Machine) []source {
	var sources []source
	if shown != nil {
		sources = append(sources, source{key: "given", nfa: shown.NFA(), machine: shown})
	}
	given := slices.Contains(givenTypes, s.kind)
	for _, k := range languageKeys {
		if given = given || s.set[k.name]; !s.set[k.name] || s.failed[k.name] {
			continue
		}
		if src, err := l.source(k.name, s, alphabet); err != nil {
			l.fault(at, k.name, "%v", err)
		} else {
			sources = append(sources, src)
		}
	}
	if !given {
		l.fault(at, "", "no language is given; add regex, language, reference or automaton")
	}
	for i := 1; i < len(sources); i++ {
		first, other := sources[0], sources[i]
		switch c := automata.Compare(other.nfa, first.nfa, 1, automata.FullLimit()); {
		case c.Different():
			if w, accepted := c.Shortest(); accepted {
				l.fault(at, other.key, "it accepts %s, which %s rejects; correct one of them", alphabet.Show(w), first.key)
			} else {
				l.fault(at, other.key, "it rejects %s, which %s accepts; correct one of them", alphabet.Show(w), first.key)
			}
		case !c.Complete:
			l.fault(at, other.key, "it could not be compared with %s within the work limit; keep only one of them", first.key)
		}
	}
	return sources
}

func (l *loader) source(key string, s *settings, alphabet *automata.Alphabet) (src source, err error) {
	src.key = key
	opts := formats.Options{Alphabet: alphabet, Problem: s.id}
	switch key {
	case "regex":
		src.nfa, err = regex.Compile(s.regex, alphabet, s.plus)
	case "reference":
		if src.machine, err = l.machineInFile(s.reference, opts); err != nil {
			if n := l.expressionInFile(s.reference, alphabet); n != nil {
				src.nfa, err = n, nil
			}
		}
	case "language":
		load := func(file string) (*automata.NFA, error) {
			m, err := l.machineInFile(file, formats.Options{Alphabet: alphabet})
			if err != nil {
				return nil, err
			}
			return m.NFA(), nil
		}
		if src.description, err = description.Parse(s.language, description.Options{Alphabet: alphabet, Plus: s.plus, Machine: load}); err == nil {
			src.nfa = src.description.NFA()
		}
	case "automaton":
		src.machine, err = machineInText(s.automaton, opts)
	}
	if src.machine != nil {
		src.nfa = src.machine.NFA()
	}
	return src, err
}

// resolve returns the path of a file that the spec names, and remembers it.
func (l *loader) resolve(name string) string {
	path := filepath.FromSlash(name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(l.path), path)
	} else {
		l.absolute = append(l.absolute, name)
	}
	if !slices.Contains(l.Files, path) {
		l.Files = append(l.Files, path)
	}
	return path
}

func (l *loader) machineInFile(name string, opts formats.Options) (*automata.Machine, error) {
	reading, err := submissions.ReadMachine(l.resolve(name), opts)
	return reading.Machine, err
}

// expressionInFile returns the automaton of a JFLAP expression file, or nil.
func (l *loader) expressionInFile(name string, alphabet *automata.Alphabet) *automata.NFA {
	data, err := submissions.ReadFile(l.resolve(name), formats.MaxAnswerBytes)
	if err != nil || !bytes.Contains(data, []byte("<expression>")) {
		return nil
	}
	answer, _ := formats.ReadAnswer(data, &grader.Problem{Type: grader.Regex, Alphabet: alphabet})
	return answer.Expression
}

func machineInText(text string, opts formats.Options) (*automata.Machine, error) {
	reading, err := formats.Read([]byte(text), opts)
	return reading.Machine, err
}
