package problems

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

const given = "given = \"start: p\\naccept: q\\np 0 -> q\"\n"

func TestExerciseFaults(t *testing.T) {
	expectFaults(t, map[string]string{
		header + "type = 'subset'":                             "given: it is missing",
		header + "type = 'subset'\nregex = '1'\n" + given:      "regex: it accepts 1, which given rejects",
		header + "type = 'words'\nregex = '0'\n" + given:       `given: it does not apply to the type "words"`,
		header + "type = 'trace'\n" + given:                    "list the words to trace",
		header + "type = 'trace'\nfrom = 'x'\n" + given:        `no state "x"`,
		header + "type = 'words'\nregex = '0'":                 "say how many words",
		header + "type = 'regex'\nregex = '0'\nmax_states = 2": "max_states: it does not apply",
		header + "language = 'length'":                         "language: character 7:",
		header + "language = 'machine(\"gone\")'":              "gone: there is no such file",
		header + "regex = '0'\npenalties = { neat = 0.1 }":     `"neat" is not a rule`,
		header + "regex = '0'\npenalties = { complete = 10 }":  "a share from 0 to 1",
		header + "regex = '0'\npenalties = 0.5":                "a table of shares",

		header + "regex = '0'\n[[problem.mistake]]\nregex = '2'": `line 7: problem "q1": mistake 1: regex: character 1`,

		header + "regex = '0'\n[[problem.mistake]]\npoints = 2":      "more than the problem's 1",
		header + "regex = '0'\n[[problem.mistake]]\nmesage = 'Hmm.'": "did you mean message?",
	})
}

func TestPenaltiesAddToTheDefaults(t *testing.T) {
	spec := mustLoad(t, "penalties = { complete = 0.2, minimal = 0 }\n"+header+
		"regex = '0'\npenalties.complete = 1\n[[problem]]\nid = 'q2'\nregex = '0'")
	a, b := spec.Problems[0].Penalties, spec.Problems[1].Penalties
	if len(a) != 2 || a[grader.RuleComplete] != 1 || b[grader.RuleComplete] != 0.2 {
		t.Errorf("got %v and %v", a, b)
	}
}

func TestValidate(t *testing.T) {
	const mistake = "\n[[problem.mistake]]\npoints = 0\nregex = "
	for text, want := range map[string]string{

		"type = 'dfa'\nregex = '0'\nmax_states = 2": "fault: no DFA for this language has fewer than 3 states",

		"type = 'dfa'\nregex = '0'\nmax_states = 2\nallow_partial = true": "",

		"regex = 'Σ*1ΣΣ'\nmax_states = 4": "warning: nothing here shows that 4 states are enough",

		"max_states = 3\nautomaton = \"start: p\\naccept: r\\np 0,1 -> p\\np 1 -> q\\nq 0,1 -> r\"": "",

		"type = 'regex'\nregex = '0'": "fault: students will write +",

		"regex = '0*'" + mistake + "'(00?)*'": "fault: mistake 1: it has the right language",

		"regex = '0*'" + mistake + "'1'" + mistake + "'1|1'": "fault: the same language as mistake 1",

		"type = 'words'\nregex = '0|1'\naccepts = ['0']\nwords_in = 2": "fault: only 1 such words",

		"regex = '0'\naccepts = ['1']": "fault: 1 is listed",
	} {
		v, err := Validate(write(t, t.TempDir(), "hw.toml", header+text))
		if err != nil {
			t.Fatal(err)
		}
		kind, part, _ := strings.Cut(want, ": ")
		found := map[string][]string{"fault": v.Faults, "warning": v.Warnings}
		count := len(v.Faults) + len(v.Warnings)
		if count != min(len(want), 1) || !strings.Contains(strings.Join(found[kind], ""), part) {
			t.Errorf("%s\n got %v\nwant %s", text, found, want)
		}
	}
}
