package engine

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

const testSpec = `alphabet = ["a", "b"]
[[problem]]
id = "q1"
type = "dfa"
regex = "(a|b)*a"
[[problem]]
id = "q2"
type = "table"
given_answer = "q1"
[[problem]]
id = "q3"
type = "regex"
regex = "a*"
feedback = "verdict"
[[problem]]
id = "q4"
type = "manual"
[[problem]]
id = "q5"
type = "nfa"
alphabet = ["[", "]"]
reference = "bracket.fa"
`

// endsInA is a right answer to q1.
const endsInA = `{"drawing": {"byHand": true,
	"states": [{"name": "p", "x": -9, "y": 0, "start": true}, {"name": "q", "x": 99, "y": 0, "accept": true}],
	"edges": [{"from": 0, "to": 0, "symbols": ["b"]}, {"from": 0, "to": 1, "symbols": ["a"], "bend": 20},
		{"from": 1, "to": 1, "symbols": ["a"]}, {"from": 1, "to": 0, "symbols": ["b"]}]}}`

type seenVerdict struct {
	Status    grader.Status
	GivenHTML string
	JSON      string
	Remarks   []struct {
		Text   string
		States []int
		Run    *seenRun
	}
}

type seenRun struct {
	Accepted bool
	Steps    []struct {
		States []int
		Edges  [][2]int
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func decode[T any](text []byte) (value T) {
	must(0, json.Unmarshal(text, &value))
	return value
}

func call(e *Engine, r request, data []byte) []byte { return must(e.Call(must(json.Marshal(r)), data)) }

func start(files map[string][]byte) *Engine {
	e := &Engine{}
	call(e, request{Method: "load", Name: "assignment.toml", Files: files}, nil)
	return e
}

func startTestSpec() *Engine {
	return start(map[string][]byte{
		"assignment.toml": []byte(testSpec),
		"bracket.fa":      []byte("start: p\naccept: q\np \"[\" -> q\n"),
	})
}

func verdictOf(e *Engine, all answers, problem string) seenVerdict {
	return decode[seenVerdict](call(e, request{Method: "check", Answers: all, Problem: problem}, nil))
}

func openFile(e *Engine, name string, data []byte, problem string) opened {
	return decode[opened](call(e, request{Method: "open", Name: name, Problem: problem}, data))
}

func endsInAWith(oldAndNew ...string) answer {
	return decode[answer]([]byte(strings.NewReplacer(oldAndNew...).Replace(endsInA)))
}

func filesIn(folder fs.FS) map[string][]byte {
	files := map[string][]byte{}
	must(0, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = must(io.ReadAll(must(folder.Open(name))))
		}
		return err
	}))
	return files
}

func unzip(data []byte) map[string][]byte {
	return filesIn(must(zip.NewReader(bytes.NewReader(data), int64(len(data)))))
}

func gradeOnDisk(spec *problems.Spec, path string) grader.Student {
	return spec.Grade(must(submissions.OpenStudent([]string{path}, spec.Assignment, nil)))
}

func TestExamplesKeepTheirMarks(t *testing.T) {
	students := must(filepath.Glob("../../../examples/*/class/*"))
	if len(students) == 0 {
		t.Fatal("there are no examples")
	}
	for _, student := range students {
		example := filepath.Dir(filepath.Dir(student))
		spec := must(problems.Load(example))
		e := start(filesIn(os.DirFS(example)))
		all := openFile(e, "work.zip", must(zipOf(filesIn(os.DirFS(student)))), spec.Problems[0].ID).Answers
		download := filepath.Join(t.TempDir(), "answers.zip")
		must(0, os.WriteFile(download, call(e, request{Method: "download", Answers: all}, nil), 0o600))
		handedIn := gradeOnDisk(spec, download)
		if len(handedIn.Unmatched) > 0 {
			t.Errorf("%s: unmatched: %q", student, handedIn.Unmatched)
		}
		for i, want := range gradeOnDisk(spec, student).Results {
			id := want.Problem.ID
			got := handedIn.Results[i]
			shown := verdictOf(e, all, id).Status
			if shown != want.Status || got.Status != want.Status || got.Score != want.Score {
				t.Errorf("%s, %s: the page says %s and the zip gets %s (%g), want %s (%g)",
					student, id, shown, got.Status, got.Score, want.Status, want.Score)
			}
			if want.Machine != nil && all[id].Drawing == nil {
				t.Errorf("%s, %s: the machine did not open as a drawing", student, id)
			}
		}
	}
}

func TestFaultsOfADrawingNameStatesAndNoFile(t *testing.T) {
	e := startTestSpec()
	for _, c := range []struct {
		old, new string
		status   grader.Status
		says     string
		states   []int
	}{
		{old: `"start": true`, new: `"start": false`, status: grader.Invalid, says: "no start state"},
		{old: `0, "symbols": ["b"]}]`, new: `0, "symbols": ["c"]}]`, status: grader.Invalid, says: `"c"`, states: []int{1}},
		{old: `0, "symbols": ["b"]}]`, new: `0, "symbols": []}]`, status: grader.Wrong, says: "A DFA has", states: []int{1}},
		{old: `["a"], "bend"`, new: `["a", "ε"], "bend"`, status: grader.Wrong, says: "a choice", states: []int{0}},
	} {
		v := verdictOf(e, answers{"q1": endsInAWith(c.old, c.new)}, "q1")
		found := false
		for _, r := range v.Remarks {
			found = found || strings.Contains(r.Text, c.says) && slices.Equal(r.States, c.states)
			if strings.Contains(r.Text, ".jff") || strings.Contains(r.Text, "JFLAP") {
				t.Errorf("%s: %s", c.new, r.Text)
			}
		}
		if v.Status != c.status || !found {
			t.Errorf("%s: %s, %+v", c.new, v.Status, v.Remarks)
		}
	}
}

func TestStatuses(t *testing.T) {
	e := startTestSpec()
	wrong := endsInAWith(`"accept": true`, `"accept": false`, `"start": true`, `"start": true, "accept": true`)
	brackets := endsInAWith(`["b"]`, `[]`, `["a"], "bend"`, `["["], "bend"`, `["a"]}`, `[]}`)
	all := answers{"q1": wrong, "q2": wrong, "q3": {Text: " \n"}, "q4": {Text: "By induction."}, "q5": brackets}
	for id, want := range map[string]grader.Status{
		"q1": grader.Wrong, "q2": grader.Correct, "q3": grader.Missing, "q4": grader.Manual, "q5": grader.Correct,
	} {
		v := verdictOf(e, all, id)
		if v.Status != want || (v.GivenHTML != "") != (id == "q2") {
			t.Errorf("%s: %+v, want %s", id, v, want)
		}
	}
	if v := verdictOf(e, all, "q1"); v.Remarks[0].Run == nil {
		t.Errorf("the counterexample has no run: %+v", v.Remarks)
	}
	if v := verdictOf(e, answers{"q3": {Text: "a*|bbb"}}, "q3"); v.Status != grader.Wrong ||
		strings.Contains(v.JSON, "bbb") {
		t.Errorf("the feedback level must hide the counterexample: %+v", v)
	}
}

func TestRun(t *testing.T) {
	e := startTestSpec()
	all := answers{"q1": endsInAWith(`["a"], "bend"`, `["aba"], "bend"`), "q3": {Text: "ab"}}
	run := decode[seenRun](call(e, request{Method: "run", Answers: all, Problem: "q1", Word: "aba"}, nil))
	middle := run.Steps[2]
	if !run.Accepted || len(middle.States) > 0 || !slices.Equal(middle.Edges, [][2]int{{0, 1}}) {
		t.Errorf("through a move that reads a word: %+v", run)
	}
	run = decode[seenRun](call(e, request{Method: "run", Answers: all, Problem: "q3", Word: "ab"}, nil))
	if !run.Accepted || len(run.Steps) > 0 {
		t.Errorf("through an expression: %+v", run)
	}
}

func TestDownloadOpensExactlyUntilItIsChanged(t *testing.T) {
	e := startTestSpec()
	scans := []attachment{{Name: "q1.pdf", Data: []byte("%PDF-1.4 one")}, {Name: "b.pdf", Data: []byte("%PDF-1.4 two")}}
	all := answers{
		"q1": endsInAWith(`"start": true`, `"start": false`, `["b"]`, `[]`),
		"q3": {Text: "# unfinished\n"},
		"q4": {Text: "See the scans.", Files: scans},
	}
	download := call(e, request{Method: "download", Answers: all}, nil)
	if got := openFile(e, "answers.zip", download, "q2"); !reflect.DeepEqual(got.Answers, all) || len(got.Notes) > 0 {
		t.Errorf("got %s", must(json.Marshal(got)))
	}
	files := unzip(download)
	files["q3.txt"] = []byte("a*")
	all["q3"] = answer{Text: "a*"}
	if got := openFile(e, "answers.zip", must(zipOf(files)), "q2"); !reflect.DeepEqual(got.Answers, all) {
		t.Errorf("after a change, got %s", must(json.Marshal(got)))
	}
}

func TestOpen(t *testing.T) {
	e := startTestSpec()
	const typed = "start: p\naccept: q\np b -> p\np a -> q\nq a -> q\nq b -> p\n"
	for name, text := range map[string]string{
		"right.txt":     typed,
		"foreign.txt":   typed + "q c -> q\n",
		"startless.dot": "digraph { q [shape=doublecircle]; p -> q [label=a] }",
	} {
		got := openFile(e, name, []byte(text), "q1")
		if d := got.Answers["q1"].Drawing; d == nil || d.ByHand || d.States[0].X == d.States[1].X {
			t.Errorf("%s: %s", name, must(json.Marshal(got)))
		}
	}
	got := openFile(e, "homework.md", []byte("# q1\n"+typed+"\n# q3\na*\n\n# q4\nBy induction.\n"), "q2").Answers
	if len(got) != 3 || got["q1"].Drawing == nil || got["q3"].Text != "a*" || got["q4"].Text != "By induction." {
		t.Errorf("a whole homework: %s", must(json.Marshal(got)))
	}
	if got := openFile(e, "broken.zip", []byte("PK"), "q1"); len(got.Answers) > 0 || len(got.Notes) == 0 {
		t.Errorf("a damaged zip: %s", must(json.Marshal(got)))
	}
}

func TestOnlyPositionsChosenByHandCountAsDragged(t *testing.T) {
	e := startTestSpec()
	byHand := endsInAWith()
	tidied := call(e, request{Method: "tidy", Drawing: byHand.Drawing}, nil)
	for want, a := range map[bool]answer{true: byHand, false: decode[answer]([]byte(`{"drawing":` + string(tidied) + `}`))} {
		files := unzip(call(e, request{Method: "download", Answers: answers{"q1": a}}, nil))
		if m := must(formats.Read(files["q1.jff"], formats.Options{})).Machine; !m.Placed || m.Dragged != want {
			t.Errorf("placed: %v, dragged: %v, want %v", m.Placed, m.Dragged, want)
		}
	}
}

func TestBadRequestsAreErrors(t *testing.T) {
	e := startTestSpec()
	for _, text := range []string{
		`{`,
		`{"method": "check", "problem": "q9"}`,
		`{"method": "run", "problem": "q4"}`,
		`{"method": "tidy", "drawing": {"states": [], "edges": [{"from": 0, "to": 0, "symbols": []}]}}`,
		`{"method": "load", "name": "absent.toml"}`,
	} {
		if _, err := e.Call([]byte(text), nil); err == nil || strings.Contains(err.Error(), "its fault") {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestThePageLeavesOutHeavyPackages(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "../../workbench")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	packages := string(must(list.Output()))
	for _, heavy := range []string{"net/http", "html/template", "text/template", "go-pretty", "cobra", "fsnotify"} {
		if strings.Contains(packages, heavy) {
			t.Errorf("cmd/workbench depends on %s", heavy)
		}
	}
}
