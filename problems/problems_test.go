package problems

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

const header = "alphabet = ['0', '1']\ntype = 'nfa'\n[[problem]]\nid = 'q1'\n"

func write(t testing.TB, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func mustLoad(t *testing.T, text string) *Spec {
	t.Helper()
	spec, err := Load(write(t, t.TempDir(), "hw.toml", text))
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

func TestDefaults(t *testing.T) {
	spec := mustLoad(t, `points = 3
allow_epsilon = false
minimal = true
accepts = ["0"]
`+header+`regex = '0'
[[problem]]
ID = "q2"
Type = "DFA"
alphabet = ["go", "stop"]
points = 0.5
accepts = ["go stop"]
regex = 'go stop'
[[problem]]
id = "q3"
regex = '0|1'`)
	a, b, c := spec.Problems[0], spec.Problems[1], spec.Problems[2]
	if a.Points != 3 || !a.ForbidEpsilon || a.Minimal || b.Points != 0.5 || b.Type != grader.DFA ||
		!b.Minimal || len(b.Accepts[0]) != 2 || c.Alphabet.String() != "{0, 1}" || len(c.Accepts[0]) != 1 {
		t.Errorf("got %+v, %+v and %+v", a, b, c)
	}
	p := mustLoad(t, header+"regex = '0'").Problems[0]
	if p.Points != 1 || p.ForbidEpsilon || p.AllowMultipleStarts || p.AllowPartial || p.StrictLabels {
		t.Errorf("got %+v", p)
	}
}

// expectFaults loads each spec and looks for the message.
func expectFaults(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		_, err := Load(write(t, t.TempDir(), "hw.toml", text))
		_, ok := errors.AsType[*SpecError](err)
		if !ok || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "hw.toml: ") {
			t.Errorf("%.300s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestFaults(t *testing.T) {
	expectFaults(t, map[string]string{
		"":     "there are no problems",
		header: `line 3: problem "q1": no language is given`,

		header + "regex = '0'\npoinst = 2": `line 6: problem "q1": poinst: unknown key; did you mean points?`,

		header + "regex = '0'\ntitle = 'T'":                           "belongs higher up",
		header + "regex = '0'\npoints = nan":                          "points: it must be a number",
		header + "regex = '0'\npoints = -1":                           "points: it must be a number",
		header + "regex = '0'\nmax_states = 2.5":                      "max_states: it must be a whole number from 1",
		header + "regex = '0'\nminimal = true":                        `minimal: it does not apply to the type "nfa"`,
		header + "regex = '0'\nlabels = 'lax'":                        `"lax" is not one of "lenient", "strict"`,
		header + "regex = '0'\nRegex = '1'":                           "given twice",
		header + "regex = '0'\nfiles = ['[']":                         "is not a pattern",
		header + "regex = '0+1'":                                      `regex: character 2: + could mean`,
		header + `regex = "\d"`:                                       "single quotes",
		header + "regex = '0'\naccepts = ['']":                        "accepts: ε is listed, but regex rejects it",
		header + "regex = '0'\nrejects = ['0']":                       "rejects: 0 is listed, but regex accepts it",
		header + "regex = '0'\naccepts = ['2']":                       `"2" is not in the alphabet`,
		header + "reference = 'gone.jff'":                             "gone.jff: there is no such file",
		header + "regex = '0*'\nautomaton = \"start: p\\naccept: p\"": "automaton: it rejects 0, which regex accepts",
		header + "regex = '0'\n[[problem]]\nid = 'Q-1'\nregex = '0'":  `cannot tell it from the earlier id "q1"`,
		header + "regex = '0'\n[[problem]]\nregex = '0'":              "problem 2: id: each problem needs an id",
		"[[problem]]\nid = 'q'\ntype = 'nfa'\nregex = '0'":            "alphabet: it is missing",
		"[[problem]]\nid = 'q'\nalphabet = ['0']\nregex = '0'":        "type: it is missing",
		"[[problem]]\nid = 'q'\ntype = 'nfa'\nalphabet = ['0', '0']":  "listed twice",
		"[problem]\nid = 'q'":                                         "start each with [[problem]]",
		"a = " + strings.Repeat("[", 1e6):                             "nested more than 64",
		"a = " + strings.Repeat("{a=", 4000):                          "nested more than 64",
		strings.Repeat("a.", 5000) + "a = 1":                          "nested more than 64",
	})
}

func TestEveryFaultIsListedWithItsOwnLine(t *testing.T) {
	text := header + "points = 'x'\nregex = '('\n[[problem]]\nid = 'q2'\npoints = 2\nregex = '2'"
	_, err := Load(write(t, t.TempDir(), "hw.toml", text))
	bad, _ := errors.AsType[*SpecError](err)
	if bad == nil || len(bad.Faults) != 3 {
		t.Fatalf("got %v, want three faults", err)
	}
	for i, want := range []string{
		`line 5: problem "q1": points`,
		`line 6: problem "q1": regex`,
		`line 10: problem "q2": regex`,
	} {
		if !strings.Contains(bad.Faults[i], want) {
			t.Errorf("got %s, want %s", bad.Faults[i], want)
		}
	}
}

func TestSpecsAsPeopleSaveThem(t *testing.T) {
	for text, title := range map[string]string{
		"\ufefftitle\u00a0= \"a “b”\"\r\n": "a “b”",
		"title = “a”\n":                    "a",
		"title = 'caf\xe9'\n":              "café",
	} {
		if got := mustLoad(t, text+header+"regex = '0'").Title; got != title {
			t.Errorf("%q: got %q, want %q", text, got, title)
		}
	}
}

func FuzzDocument(f *testing.F) {
	for _, seed := range []string{
		header + "regex = '0*'",
		"a = '''x''''\n[[problem]] # [\nb.c = {d = [1.5, \"\\\"\"]}",
		header + "automaton = \"\"\"\nstart: p\naccept: p\"\"\"",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		doc, err := parseDocument(data)
		if err != nil {
			return
		}
		l := &loader{doc: doc}
		s := l.readKeys(place{}, doc.top, nil, topKeys())
		if len(l.faults) == 0 && len(s) != len(doc.top) {
			t.Errorf("%d keys were stored out of %d, with no fault", len(s), len(doc.top))
		}
	})
}
