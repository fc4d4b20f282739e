package problems

import (
	"cmp"
	"fmt"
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
	key         anyKey
	nfa         *automata.NFA
	machine     *automata.Machine        // if it was stated as a machine
	compiled    *automata.Machine        // if it was stated as an expression
	description *description.Description // if it was stated as a description
	warnings    []string                 // of what may have been misread

	namesGiven, namesFile bool // a description does; the first is known only if there is a given_answer
}

var descriptionKey = &key[string]{name: "language", read: value.text}

// sourceReaders has each key that states a language, with the function that reads its text.
var sourceReaders = []struct {
	key  *key[string]
	read func(d *draft, text string) (source, error)
}{
	{key: &key[string]{name: "regex", read: value.text}, read: (*draft).regexSource},
	{key: &key[string]{name: "reference", read: value.text}, read: (*draft).referenceSource},
	{key: &key[string]{name: "automaton", read: value.text}, read: (*draft).automatonSource},
	{key: descriptionKey, read: (*draft).descriptionSource},
}

func languageKeys() []anyKey {
	var keys []anyKey
	for _, reader := range sourceReaders {
		keys = append(keys, reader.key)
	}
	return keys
}

// readLanguage sets the problem's language, from the given machine and the language keys.
func (d *draft) readLanguage() {
	if d.hasBounds() {
		d.readBounds()
		return
	}
	if d.givenLanguage != nil && !(d.exercise.open && d.statesLanguage()) {
		d.sources = append(d.sources, source{key: givenKey, nfa: d.givenLanguage, machine: d.problem.Given})
	}
	hasGiven := d.settings.has(givenKey) || d.settings.has(givenAnswerKey)
	if !d.exercise.uses(givenKey) || d.exercise.open && !hasGiven {
		d.loader.requireLanguage(d.at, d.settings)
	}
	for _, src := range d.readSources(d.at, d.settings) {
		d.sources = append(d.sources, src)
		d.noteNames(src)
	}
	d.checkAgreement(d.at, d.sources)
	if len(d.sources) > 0 {
		d.problem.Language = languageOf(d.sources)
		d.problem.References = machinesOf(d.sources)
		d.checkExamples(d.sources[0].key)
	}
}

func machinesOf(sources []source) []*automata.Machine {
	var machines []*automata.Machine
	for _, src := range sources {
		if m := cmp.Or(src.machine, src.compiled); m != nil {
			machines = append(machines, m)
		}
	}
	return machines
}

func (d *draft) statesLanguage() bool {
	return slices.ContainsFunc(languageKeys(), d.settings.has) || d.hasBounds()
}

func (d *draft) noteNames(src source) {
	d.namesGiven = d.namesGiven || src.namesGiven
	d.namesFile = d.namesFile || src.namesFile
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

func (l *loader) requireLanguage(at place, s settings) {
	if !slices.ContainsFunc(languageKeys(), s.has) {
		l.fault(at, wholeTable, "no language is given; add regex, language, reference or automaton")
	}
}

// readSources reads the language keys in s, which is the problem's table or one of its mistakes.
func (d *draft) readSources(at place, s settings) []source {
	var sources []source
	for _, reader := range sourceReaders {
		if !s.has(reader.key) || s.refused(reader.key) {
			continue
		}
		src, err := reader.read(d, reader.key.in(s))
		if err != nil {
			d.loader.fault(at, reader.key.name, "%v", err)
			continue
		}
		for _, warning := range src.warnings {
			d.loader.Warnings = append(d.loader.Warnings, d.loader.describe(at, reader.key.name, "%s", warning))
		}
		src.key = reader.key
		sources = append(sources, src)
	}
	return sources
}

// checkAgreement compares each source with the first.
func (d *draft) checkAgreement(at place, sources []source) {
	if len(sources) == 0 {
		return
	}
	l := d.loader
	first := sources[0]
	for _, other := range sources[1:] {
		name := other.key.String()
		comparison := automata.Compare(other.nfa, first.nfa, 1, automata.FullLimit())
		switch {
		case comparison.Different():
			w, accepted := comparison.Shortest()
			word := d.problem.Alphabet.Show(w)
			if accepted {
				l.fault(at, name, "it accepts %s, which %s rejects; correct one of them", word, first.key)
			} else {
				l.fault(at, name, "it rejects %s, which %s accepts; correct one of them", word, first.key)
			}
		case !comparison.Complete:
			l.fault(at, name,
				"it could not be compared with %s within the work limit; keep only one of them", first.key)
		}
	}
}

func (d *draft) regexSource(text string) (source, error) {
	m, ambiguities, err := regex.Read(text, d.problem.Alphabet, d.problem.Plus)
	if err != nil {
		return source{}, err
	}
	src := source{nfa: m.NFA(), compiled: m}
	for _, found := range ambiguities {
		src.warnOf(found)
	}
	return src, nil
}

// referenceSource reads a file that holds a machine or an expression.
func (d *draft) referenceSource(name string) (source, error) {
	opts := d.formatOptions()
	opts.Expressions = true
	opts.Plus = d.problem.Plus
	reading, err := d.loader.readMachine(name, opts)
	switch {
	case err != nil:
		return source{}, err
	case reading.Format == formats.ExpressionFormat:
		return source{nfa: reading.Machine.NFA(), compiled: reading.Machine, warnings: reading.Notes}, nil
	}
	return source{nfa: reading.Machine.NFA(), machine: reading.Machine}, nil
}

func (d *draft) automatonSource(text string) (source, error) {
	m, err := machineInText(text, d.formatOptions())
	if err != nil {
		return source{}, err
	}
	return source{nfa: m.NFA(), machine: m}, nil
}

func (d *draft) descriptionSource(text string) (source, error) {
	p := d.problem
	var src source
	load := func(file string) (*automata.NFA, error) {
		src.namesFile = true
		if known := d.machines[file]; known != nil {
			return known, nil
		}
		m, err := d.loader.machineInFile(file, formats.Options{Alphabet: p.Alphabet})
		if err != nil {
			return nil, err
		}
		if d.machines == nil {
			d.machines = map[string]*automata.NFA{}
		}
		d.machines[file] = m.NFA()
		return d.machines[file], nil
	}
	opts := description.Options{Alphabet: p.Alphabet, Plus: p.Plus, Machine: load, Ambiguous: src.warnOf}
	opts.Given = d.givenLanguage
	described, err := description.Parse(text, opts)
	if err != nil {
		return source{}, err
	}
	src.nfa = described.NFA()
	src.description = described
	if p.GivenAnswer != nil && p.Given == nil {
		opts.Given = nil
		opts.Ambiguous = nil
		_, err := description.Parse(text, opts)
		src.namesGiven = err != nil
	}
	return src, nil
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

// readMachine reads a file that the spec names. Its errors name the file.
func (l *loader) readMachine(name string, opts formats.Options) (formats.Reading, error) {
	path := l.resolve(name)
	if l.inMemory == nil {
		return submissions.ReadMachine(path, opts)
	}
	data, found := l.inMemory[filepath.ToSlash(path)]
	if !found {
		return formats.Reading{}, notAmongFiles(path)
	}
	reading, err := formats.Read(data, opts)
	if err != nil {
		return reading, fmt.Errorf("%s: %w", path, err)
	}
	return reading, nil
}

func (l *loader) machineInFile(name string, opts formats.Options) (*automata.Machine, error) {
	reading, err := l.readMachine(name, opts)
	return reading.Machine, err
}

func machineInText(text string, opts formats.Options) (*automata.Machine, error) {
	reading, err := formats.Read([]byte(text), opts)
	return reading.Machine, err
}
