package submissions

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

type files = testfiles.Files

// answer returns a machine that can be told by the name of its state.
func answer(name string) string { return "start: " + name + "\naccept:\n" }

func picture(mark, name string) string {
	return fmt.Sprintf("%s\n\\begin{tikzpicture}\\node[state,initial] (%s) {};\\end{tikzpicture}\n", mark, name)
}

// describeClass reads a class, and writes a line for it and for each student.
func describeClass(t testing.TB, path, ids, layout string) string {
	t.Helper()
	c, err := OpenClass(path, testfiles.Assignment(strings.Fields(ids)...), layout)
	if err != nil {
		return err.Error()
	}
	defer c.Close()
	lines := []string{strings.Join(append([]string{c.Layout}, c.Unmatched...), " +")}
	for _, s := range c.Students {
		line := s.ID
		if s.Name != "" {
			line += " (" + s.Name + ")"
		}
		if s.Late {
			line += " late"
		}
		line += ":"
		unmatched := s.Read(func(a grader.Answer) {
			switch {
			case a.Err != nil:
				line += " [" + a.Err.Error() + "]"
			case a.Machine != nil:
				line += " " + a.Machine.States[0].Name
			default:
				line += " -"
				for _, doubt := range a.Doubts {
					line += doubt.String()
				}
			}
		})
		for _, name := range unmatched {
			line += " +" + filepath.Base(name)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

var classes = []struct {
	name, ids string
	files     files
	want      string
}{
	{"submissions", "q1 q2", files{
		"studenta_4101_880012_q1.fa":   answer("a1"),
		"studenta_4101_880377_q2-1.fa": answer("a2"),
		"studenta_LATE_4102_880400_my_1_2.zip": files{"hw/q1.fa": answer("b1"),
			"__MACOSX/hw/._q1.fa": "\x00\x05", "hw/.git/q2": "x"}.Zipped(),
		"LATE_anon_Xk3pQ_880500_Q2 (1).fa": answer("c2"),
		"7_4103_880600_q1.fa.txt":          answer("d1"),
		"studente_4104_text.html":          "<!DOCTYPE html><html><body>q0</body></html>",
		"stray.txt":                        "",
	}, `canvas +stray.txt
4101 (studenta): a1 a2
4102 (studenta) late: b1 -
4103 (7): d1 -
4104 (studente): […does not say which problem…needs grading by hand] […by hand] +studente_4104_text.html
Xk3pQ late: - c2`},
	{"course-hw-17", "q1", files{
		"Student A_5207_assignsubmission_file_/q1.fa":      answer("a"),
		"Student A_5208_assignsubmission_file/sub/mine.fa": answer("b"),
		"s03_Student C_5209_assignsubmission_file_q_1.fa":  answer("c"),
		"Default group_assignsubmission_file/q1.fa":        answer("d"),
	}, "moodle\n5207 (Student A): a\n5208 (Student A): b\n5209 (s03_Student C): c\nDefault group (Default group): d"},
	{"gradebook", "q1 q2", files{
		"HW_2_s_01_attempt_2026-10-05-21-14-09.txt":   "Name: Student A (s_01)\r\nAssignment: HW_2\r\n",
		"HW_2_s_01_attempt_2026-10-05-21-14-09_q1.fa": answer("old"),
		"HW_2_s_01_attempt_2026-10-05-21-14-09_q2.fa": answer("old"),
		"HW_2_s_01_attempt_2026-10-06-08-00-00.txt": "Name: Student A (s_01)\nFiles:\n" +
			"\tOriginal filename: q 1.fa\n\tFilename: HW_2_s_01_attempt_2026-10-06-08-00-00_q201.fa\n",
		"HW_2_s_01_attempt_2026-10-06-08-00-00_q201.fa": answer("new"),
		"HW_2_s_02_attempt_2026-10-05-10-00-00_q2.fa":   answer("b2"),
		"HW_2_s_03_attempt_2026-10-05-10-00-00.txt":     "Name: Student C (s_03)\n",
	}, "blackboard\n" +
		"s_01 (Student A): new -An earlier attempt has …_q2.fa, but only the latest attempt was counted.\n" +
		"s_02: - b2\ns_03 (Student C): - -"},
	{"download", "q1", files{
		"index.html": "<html>",
		"70412-99120 - Student A - Oct 5, 2026 914 PM/q1.fa":            answer("new"),
		"70412-99120 - Student A - Oct 5, 2026 1030 AM/q1.fa":           answer("old"),
		"70412-99120 - Student A - Sep 30, 2026 1159 PM/q1.fa":          answer("older"),
		"70413-99120 - Student A - 900123 - Oct 5, 2026 914 PM - q1.fa": answer("b"),
		"70414-99120 - Student C - 5 févr. 2026 2114/q1.fa":             answer("c"),
		"70414-99120 - Student C - 6 févr. 2026 2114/q1.fa":             answer("cc"),
	}, "brightspace\n70412 (Student A): new\n70413 (Student A): b\n70414 (Student C): [both … could be the answer…]"},
	{"export", "q1", files{
		"assignment_555_export/submission_metadata.yml": `---
submission_9001:
  :submitters:
  - :name: Student A
    :sid: '00123'
    :email: s01@example.edu
  - :name: Student B
    :email: s02@example.edu
  :created_at: 2026-10-05 21:14:09.000000000 Z
  :results: &1
    output: 'not: [closed

'
  :history:
  - :submitters: *1
submission_9002:
  :submitters:
submission_9003:
  :submitters:
  - :name: Student A
    :sid: 0124
`,
		"assignment_555_export/submission_9001/q1.fa": answer("a"),
		"assignment_555_export/submission_9002/q1.fa": answer("b"),
		"assignment_555_export/submission_9003/q1.fa": answer("c"),
	}, "gradescope\n00123 (Student A): a\n0124 (Student A): c\ns02@example.edu (Student B): a\nsubmission_9002: b"},
	{"cs301-hw2_submissions_20261005", "q1", files{
		"scores.csv": "", "cs301-hw2-s-01/q1.fa": answer("a"), "cs301-hw2-s-01/README.md": "Hello",
		"cs301-hw2-s-01/.git/q1":           "x",
		"cs301-hw2-group-2/.github/q1.yml": "", "cs301-hw2-group-2/assignment.toml": "",
	}, "repos\ngroup-2: -\ns-01: a"},
	{"wrapped", "q1 q2", files{
		"hw/s01/hw2.tex":  picture("% problem: Q2", "two") + picture("%problem:q1", "one"),
		"hw/s02/hw2.tex":  picture("", "x") + picture("% problem: q2", "two"),
		"hw/s03/scan.pdf": "%PDF-1.4", "hw/s03/q1.fa": answer("a"), "hw/s03/q1.png": "\x89PNG\r\n",
		"hw/s04/q1.fa": answer("a"), "hw/s04/q1 (2).fa": answer("a"), "hw/s04/q2.fa": "# stub\n",
		"hw/s04/q2.txt":   answer("b"),
		"hw/s05.zip":      files{"q1.fa": answer("a"), "../s04/q2.fa": answer("forged")}.Zipped(),
		"hw/s06/work.zip": "PK\x03\x04 torn",
		"hw/s07/q1.jpg":   "\xff\xd8\xff\xe0", "hw/s07/q2.docx": files{"word/document.xml": ""}.Zipped(),
	}, `folders
s01: one two
s02: [hw2.tex: no picture is marked as the answer; put the line "% problem: q1" just above the right one] two
s03: a [no file is named for q2, but the answer may be in scan.pdf: this is a PDF file…needs grading by hand] +scan.pdf
s04: a b
s05: a […has "..", so it was not read…]
s06: […work.zip: the zip is damaged…] […] +work.zip
s07: [q1.jpg: this is a photo…by hand] [q2.docx: this is a Word file…by hand]`},
	{"one student", "q1 q2", files{"s01/q1.fa": answer("a"), "s01/q2.fa": answer("b")}, "folders\ns01: a b"},
	{"loose", "q1", files{"s01_2026_10_q1.fa": answer("a"), "s02_2026_10_q1.fa": answer("b"),
		"README.md": "Hello"}, "files +README.md\ns01_2026_10_q1: a\ns02_2026_10_q1: b"},
	{"loose", "q1 q2", files{"s01_q1.fa": answer("a"), "s01-Q_2.fa": answer("b"), "s02_q2.fa": answer("c"),
		"q1.fa": ""}, "files +q1.fa\ns01: a b\ns02: - c"},
	{"other problem", "q1", files{"a_1_2_hw_q10.fa": answer("a"), "b_3_4_hw2.fa": answer("b")},
		"canvas\n1 (a): - +a_1_2_hw_q10.fa\n3 (b): b"},
	{"empty", "q1 q2", files{"q1.fa": ""}, "…no students were found…"},
}

func TestLayouts(t *testing.T) {
	for _, c := range classes {
		dir := t.TempDir()
		c.files.Write(t, filepath.Join(dir, c.name))
		files{c.name + ".zip": c.files.Zipped()}.Write(t, dir)
		for _, name := range []string{c.name, c.name + ".zip"} {
			if got := describeClass(t, filepath.Join(dir, name), c.ids, ""); !testfiles.Matches(got, c.want) {
				t.Errorf("%s:\n%s\nwant:\n%s", name, got, c.want)
			}
		}
	}
}

func TestAWrappingFolderOrOneStudent(t *testing.T) {
	loose := files{"hw/a_q1.fa": answer("a"), "hw/b_q1.fa": answer("b")}
	dir := files{"class.zip": loose.Zipped()}.Write(t, t.TempDir())
	for path, want := range map[string]string{
		filepath.Join(dir, "class.zip"): "files\na_q1: a\nb_q1: b",
		loose.Write(t, t.TempDir()):     "folders\nhw: [both hw/a_q1.fa and hw/b_q1.fa could be the answer…]",
	} {
		if got := describeClass(t, path, "q1", ""); !testfiles.Matches(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestALayoutCanBeNamed(t *testing.T) {
	dir := files{"a_1_2_q1.fa": answer("a")}.Write(t, t.TempDir())
	if got, want := describeClass(t, dir, "q1", "files"), "files\na_1_2_q1: a"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestZipNamesFromOtherSystems(t *testing.T) {
	dir := files{"class.zip": files{"s\x81\\q1.fa": answer("a"),
		"/s02/./q1.fa": answer("b")}.Zipped()}.Write(t, t.TempDir())
	if got, want := describeClass(t, filepath.Join(dir, "class.zip"), "q1", ""), "folders\ns02: b\nsü: a"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func FuzzClass(f *testing.F) {
	for _, c := range classes {
		for name, text := range c.files {
			f.Add(name, text)
		}
	}
	m := testfiles.Assignment("q1", "q2")
	f.Fuzz(func(t *testing.T, name, text string) {
		data := files{name: text, name + ".zip": text}.Zipped()
		root, ok := archive.FromBytes("class.zip", []byte(data)).AsFolder()
		var c Class
		if !ok || c.find(root, m, "") != nil {
			return
		}
		for _, s := range c.Students {
			answers := 0
			s.Read(func(grader.Answer) { answers++ })
			if answers != 2 {
				t.Errorf("%d answers for two problems", answers)
			}
		}
	})
}
