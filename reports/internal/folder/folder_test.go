package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const testManifest = ".list"

// A tree is the contents of a folder by name. A folder's name ends in a slash.
type tree map[string]string

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readTree(t *testing.T, dir string) tree {
	found := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		if entry.IsDir() {
			found[name+"/"] = ""
			return nil
		}
		if name == lockName { // it is empty, and Windows lets nobody else read it
			found[name] = ""
			return nil
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		found[name] = string(data)
		return err
	}))
	return found
}

// onDisk returns a new folder with these contents.
func (contents tree) onDisk(t *testing.T) string {
	dir := t.TempDir()
	for name, text := range contents {
		must(t, os.MkdirAll(filepath.Join(dir, path.Dir(name)), 0o777))
		if !strings.HasSuffix(name, "/") {
			must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
		}
	}
	return dir
}

func (contents tree) files() []File {
	var files []File
	for name, text := range contents {
		files = append(files, File{Name: name, Write: func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		}})
	}
	return files
}

func (contents tree) with(more tree) tree {
	both := maps.Clone(contents)
	maps.Copy(both, more)
	return both
}

// finished returns what a folder holds when only these contents were ever written into it.
func (contents tree) finished() tree {
	whole := maps.Clone(contents)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		whole[testManifest] += sumOf(contents[name]) + " " + name + "\n"
		for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
			whole[dir+"/"] = ""
		}
	}
	return whole
}

func sumOf(text string) string { return Checksum([]byte(text)) }

func write(t *testing.T, dir string, contents tree) (notices []string) {
	t.Helper()
	notices, err := Write(dir, testManifest, contents.files(), nil)
	must(t, err)
	return notices
}

func expect(t *testing.T, dir string, want tree) {
	t.Helper()
	if got := readTree(t, dir); !maps.Equal(got, want) {
		t.Fatalf("the folder holds\n%q, want\n%q", got, want)
	}
}

// afterKills returns each different state that a kill can leave, when contents
// are written into a folder in one of the states of starts.
func afterKills(t *testing.T, starts []tree, contents tree) []tree {
	states := map[string]tree{}
	for _, start := range starts {
		r := &run{dir: start.onDisk(t), manifestName: testManifest, workers: 1}
		r.afterStep = func() {
			state := readTree(t, r.dir)
			states[fmt.Sprintf("%q", state)] = state
		}
		must(t, r.write(contents.files(), nil))
	}
	return slices.Collect(maps.Values(states))
}

func TestTwoKillsInARowLeaveOneTrueSet(t *testing.T) {
	old := tree{"grades.csv": "0", "students/s01.txt": "0", "students/s02.txt": "0"}
	first := tree{"grades.csv": "1", "students/s01.txt": "1", "more/deep/s03.txt": "1"}
	second := tree{"grades.csv": "2", "students/s02.txt": "2"}
	last := tree{"grades.csv": "3", "students/s01.txt": "0"}
	cases := []struct {
		name  string
		start tree
		kept  tree
	}{
		{name: "new", start: tree{}},
		{
			name:  "edited",
			start: old.finished().with(tree{"grades.csv": "mine", "notes.txt": "notes"}),
			kept:  tree{"grades.edited-" + sumOf("mine")[:8] + ".csv": "mine", "notes.txt": "notes"},
		},
		{
			name: "first release killed",
			start: tree{
				testManifest:               "- grades.csv\n- students/s08.txt\n- students/s09.txt\n",
				"..list.41.tmp":            "- gra",
				"grades.csv":               "0",
				"students/s08.txt":         "0",
				"students/.s09.txt.41.tmp": "",
				".notes.txt.41.tmp":        "not ours",
			},
			kept: tree{".notes.txt.41.tmp": "not ours"},
		},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			once := afterKills(t, []tree{c.start}, first)
			twice := afterKills(t, once, second)
			t.Logf("%d states after one kill, %d after two", len(once), len(twice))
			for _, state := range slices.Concat(once, twice) {
				dir := state.onDisk(t)
				write(t, dir, last)
				expect(t, dir, last.finished().with(c.kept))
			}
		})
	}
}

func TestAnEditAfterAKillIsKept(t *testing.T) {
	last := tree{"grades.csv": "2"}
	for _, state := range afterKills(t, []tree{tree{"grades.csv": "0"}.finished()}, tree{"grades.csv": "1"}) {
		dir := state.with(tree{"grades.csv": "mine"}).onDisk(t)
		notices := write(t, dir, last)
		aside := "grades.edited-" + sumOf("mine")[:8] + ".csv"
		expect(t, dir, last.finished().with(tree{aside: "mine"}))
		if !slices.Equal(notices, []string{"grades.csv had been edited, and is kept as " + aside}) {
			t.Errorf("notices: %q", notices)
		}
	}
}

func TestALateEditOfAClaimedFileIsKept(t *testing.T) {
	dir := tree{testManifest: "- a.txt\n", "a.txt": "mine"}.onDisk(t)
	earlier := time.Now().Add(-time.Hour)
	must(t, os.Chtimes(filepath.Join(dir, testManifest), earlier, earlier))
	next := tree{"a.txt": "1"}
	write(t, dir, next)
	expect(t, dir, next.finished().with(tree{"a.edited-" + sumOf("mine")[:8] + ".txt": "mine"}))
}

func TestAnEditedFileThatIsNoLongerWantedStays(t *testing.T) {
	start := tree{"a.txt": "0", "b.txt": "0"}.finished().with(tree{"b.txt": "mine"})
	dir := start.onDisk(t)
	notices := write(t, dir, tree{"a.txt": "0"})
	expect(t, dir, start)
	if len(notices) != 1 || !strings.HasPrefix(notices[0], "b.txt is out of date") {
		t.Errorf("notices: %q", notices)
	}
}

func TestAnEarlierCopyIsNotOverwritten(t *testing.T) {
	stem := "a.edited-" + sumOf("mine")[:8]
	dir := tree{"a.txt": "0"}.finished().with(tree{"a.txt": "mine", stem + ".txt": "more"}).onDisk(t)
	next := tree{"a.txt": "1"}
	write(t, dir, next)
	expect(t, dir, next.finished().with(tree{stem + ".txt": "more", stem + "-2.txt": "mine"}))
}

func TestARunThatFailsChangesNothing(t *testing.T) {
	start := tree{"a.txt": "0", "input.txt": "0"}.finished().with(tree{"notes.txt": "mine"})
	for name, want := range map[string]string{"notes.txt": "did not write", "input.txt": "an input", "b.txt": "broken"} {
		dir := start.onDisk(t)
		broken := File{Name: name, Write: func(io.Writer) error { return errors.New("broken") }}
		files := append(tree{"a.txt": "1"}.files(), broken)
		_, err := Write(dir, testManifest, files, []string{filepath.Join(dir, "input.txt")})
		if err == nil || !strings.Contains(err.Error(), name) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
		expect(t, dir, start)
	}
}

func TestRunsAtOnceTakeTurns(t *testing.T) {
	dir := t.TempDir()
	setOf := func(id string) tree { return tree{"id": id, "students/" + id: id} }
	var running atomic.Int32
	var runs sync.WaitGroup
	for i := range 32 {
		runs.Go(func() {
			r := &run{dir: dir, manifestName: testManifest, workers: 1}
			r.afterStep = func() {
				if running.Add(1) > 1 {
					t.Error("two runs hold the lock")
				}
				_, _ = os.ReadDir(dir) // a system call lets other runs go on
				running.Add(-1)
			}
			if err := r.write(setOf(fmt.Sprint(i)).files(), nil); err != nil {
				t.Error(err)
			}
		})
	}
	runs.Wait()
	expect(t, dir, setOf(readTree(t, dir)["id"]).finished())
}

func FuzzManifest(f *testing.F) {
	f.Add("- a b.txt\r\n12 a b.txt\n\nnonsense\n34 students/s01.txt")
	f.Fuzz(func(t *testing.T, text string) {
		m := parseManifest(text)
		if again := parseManifest(string(m.text())); !maps.EqualFunc(m, again, slices.Equal) {
			t.Errorf("%q is read back as %q", m, again)
		}
	})
}
