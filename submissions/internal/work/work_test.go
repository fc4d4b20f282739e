package work

import (
	"os/exec"
	"path"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

// machine returns an answer that can be told by the name of its state.
func machine(name string) string { return "start: " + name + "\naccept:\n" }

// workOf returns files as one zip in memory.
func workOf(ids string, files testfiles.Files) *Work {
	a := testfiles.Assignment(strings.Fields(ids)...)
	zipped := archive.FromBytes("hw.zip", []byte(files.Zipped()))
	return New(a, match.New(a), HandIn{ID: "s01", Roots: []archive.File{zipped}})
}

// describe reads w. It writes each answer, with "?" before each alternative,
// and then "+" before each unmatched file.
func describe(w *Work) string {
	var parts []string
	unmatched := w.Submission(grader.Identity{}).Read(func(a grader.Answer) {
		text := nameOf(a)
		for _, other := range a.Alternatives {
			text += "?" + nameOf(other.Answer)
		}
		parts = append(parts, text)
	})
	for _, file := range unmatched {
		parts = append(parts, "+"+path.Base(file))
	}
	return strings.Join(parts, " ")
}

func nameOf(a grader.Answer) string {
	switch {
	case a.Err != nil:
		return "[" + a.Err.Error() + "]"
	case a.Machine != nil:
		return a.Machine.States[0].Name
	}
	return "-"
}

func TestAZipInMemoryGivesAnswers(t *testing.T) {
	a, b := machine("a"), machine("b")
	for _, c := range []struct {
		name, ids, want string
		files           testfiles.Files
	}{
		{name: "by name", ids: "q1 q2", files: testfiles.Files{"q1.fa": a, "x/q2.fa": b}, want: "a b"},
		{name: "a copy", ids: "q1 q2", files: testfiles.Files{"q1.fa": a, "q1.txt": a}, want: "a -"},
		{name: "two answers", ids: "q1", files: testfiles.Files{"q1.fa": a, "q1.txt": b}, want: "[both …]"},
		{name: "a picture", ids: "q1", files: testfiles.Files{"q1.png": "\x89PNG", "q1.txt": b}, want: "b"},
		{name: "any name", ids: "q1", files: testfiles.Files{"mine.fa": a}, want: "a"},
		{name: "a spare", ids: "q1", files: testfiles.Files{"q1.fa": a, "x.fa": b}, want: "a?b +x.fa"},
		{name: "a sibling", ids: "q1", files: testfiles.Files{"q2.fa": a}, want: "-?a +q2.fa"},
		{name: "a mention", ids: "q1 q2", files: testfiles.Files{"q1_final.fa": a}, want: "a -?a"},
		{name: "no name", ids: "q1 q2", files: testfiles.Files{"q1.fa": a, "x.fa": b}, want: "a?b -?b +x.fa"},
	} {
		if got := describe(workOf(c.ids, c.files)); !testfiles.Matches(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestAPanicSpoilsOneAnswerOnly(t *testing.T) {
	defer func() { readAnswer = formats.ReadAnswer }()
	readAnswer = func(data []byte, p *grader.Problem) (grader.Answer, error) {
		if p.ID == "q1" {
			panic("oops")
		}
		return formats.ReadAnswer(data, p)
	}
	got := describe(workOf("q1 q2", testfiles.Files{"q1.fa": machine("a"), "q2.fa": machine("b")}))
	if !testfiles.Matches(got, "[q1.fa: fsagrade failed…(oops). That is our fault…] b") {
		t.Errorf("got %s", got)
	}
}

// A build for a browser has no folders to watch.
func TestReadingDoesNotDependOnWatching(t *testing.T) {
	out, err := exec.Command("go", "list", "-deps", ".", "../layout").Output()
	if err != nil {
		t.Fatal(err)
	}
	if strings.Contains(string(out), "fsnotify") {
		t.Error("work or layout depends on fsnotify")
	}
}

func TestTheFirstUnreadableFileIsBlamedForAMissingAnswer(t *testing.T) {
	for _, c := range []struct {
		files testfiles.Files
		want  string
	}{
		{files: testfiles.Files{"a.pdf": "%PDF-1", "b.pdf": "%PDF-1", "c.txt": "Hi"}, want: "[…a.pdf…] […a.pdf…] +…"},
		{files: testfiles.Files{"a.txt": "Hi", "b.pdf": "%PDF-1"}, want: "[…in b.pdf…] […b.pdf…] +…"},
	} {
		if got := describe(workOf("q1 q2", c.files)); !testfiles.Matches(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAnEmptyFileIsNoStarter(t *testing.T) {
	files := testfiles.Files{"empty.txt": "", "handout.md": "Hello"}
	got := workOf("q1", files).fingerprints()
	if len(got) != 1 || !got[fingerprintOf([]byte("Hello"))] {
		t.Errorf("got %d fingerprints, want only the handout's", len(got))
	}
}

func TestProse(t *testing.T) {
	for _, c := range []struct {
		text       string
		some, only bool
	}{
		{text: "Sorry, it is late.", some: true, only: true},
		{text: "Thanks!", only: true},
		{text: "My answer is this: (a+b)*", some: true},
		{text: "p a -> q"},
	} {
		if some, only := hasProse(c.text), isAllProse(c.text); some != c.some || only != c.only {
			t.Errorf("%q: has prose %v, is all prose %v", c.text, some, only)
		}
	}
}

func TestSourcesListEachFileOnce(t *testing.T) {
	w := workOf("q1", testfiles.Files{"q1.fa": machine("a"), "q1.png": "\x89PNG"})
	answersOf(w)
	var paths []string
	for _, source := range w.Sources(0) {
		paths = append(paths, path.Base(source.Path))
	}
	if got := strings.Join(paths, " "); got != "q1.fa q1.png" {
		t.Errorf("got %q", got)
	}
}

func TestKindsOfFile(t *testing.T) {
	for name, want := range map[string]bool{"page.html": true, "page.HTM": true, "page.txt": false} {
		if got := IsWorkbench(archive.FromBytes(name, []byte(workbenchMark))); got != want {
			t.Errorf("%s is the workbench: %v", name, got)
		}
	}
	box := archive.File{Name: "box", Box: func(page string) (string, bool) { return page, false }}
	if !IsDocument(box) || IsDocument(archive.File{Name: "q1.jff"}) {
		t.Error("a text box is a document, and a JFLAP file is none")
	}
}
