package submissions

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

const (
	readsA  = "start: p\naccept: q\np a -> q\n"
	readsAA = "start: p\naccept: r\np a -> q\nq a -> r\n"
)

// gradeFiles grades problems whose language is {a}, and writes what became of every file.
func gradeFiles(t *testing.T, kind grader.Type, ids string, class files) string {
	t.Helper()
	a := testfiles.Assignment(strings.Fields(ids)...)
	a.Ignore = []string{"example*"}
	for _, p := range a.Problems {
		language, _ := regex.Compile("a", p.Alphabet, regex.PlusUnion)
		p.Type = kind
		p.Language = grader.NewLanguage(language)
		p.Points = 1
	}
	c, err := OpenClass(class.Write(t, t.TempDir()), a, "")
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, s := range a.GradeClass(c.Students, 2, nil) {
		line := s.ID + ":"
		for _, r := range s.Results {
			line += " " + string(r.Status)
			for _, doubt := range r.Doubts {
				line += fmt.Sprintf("(%T)", doubt)
			}
		}
		for _, path := range s.Unmatched {
			line += " +" + filepath.Base(path)
		}
		for _, f := range s.PassedOver {
			line += " -" + filepath.Base(f.Path)
		}
		lines = append(lines, line)
	}
	for _, doubt := range c.Doubts() {
		lines = append(lines, fmt.Sprintf("%T", doubt))
	}
	return strings.ReplaceAll(strings.Join(append(lines, c.Unmatched...), "; "), "doubt.", "")
}

func TestEveryFileIsAccountedFor(t *testing.T) {
	const handout = "Write an expression for one letter."
	for _, c := range []struct {
		name  string
		kind  grader.Type
		ids   string
		files files
		want  string
	}{
		{"an unmatched right answer", grader.NFA, "q1 q2",
			files{"s01/q1.fa": readsAA, "s01/q1_final.fa": readsA, "s01/.DS_Store": "x", "s02/q2.fa": readsA},
			"s01: wrong(OtherFile) missing(OtherFile) +q1_final.fa -.DS_Store; s02: missing correct"},
		{"an unmatched file that changes nothing", grader.NFA, "q1 q2",
			files{"s01/q1.fa": readsA, "s01/draft.fa": readsAA, "s01/example_q2.fa": readsA},
			"s01: correct missing +draft.fa -example_q2.fa"},
		{"an id inside the name", grader.NFA, "q1 q2 q3",
			files{"s01/q1_final.fa": readsA, "s01/q2_old.fa": readsAA, "s01/q2_new.fa": readsAA, "s01/q3.fa": readsA},
			"s01: correct missing(OtherFile) correct +q2_new.fa +q2_old.fa"},
		{"an id inside a renamed file's name", grader.NFA, "1 2",
			files{"a_1_2_1_final-1.fa": readsAA, "a_1_3_2_final-1.fa": readsA}, "1: wrong correct"},
		{"a Canvas group whose name ends in a number", grader.NFA, "q1",
			files{"team_1_4102_8800_q1.fa": readsA, "team_2_4103_8801_q1.fa": readsA}, "4102: correct; 4103: correct"},
		{"a loose expression beside a folder", grader.Regex, "q1",
			files{"s01.txt": "a", "s02/q1.txt": "a", "list.txt": "Section A"}, "s01: correct; s02: correct; list.txt"},
		{"an earlier attempt under any name", grader.NFA, "q1 q2", files{
			"HW_s01_attempt_2026-10-04-21-14-09_mine.fa": readsA,
			"HW_s01_attempt_2026-10-05-21-14-09_q1.fa":   readsA,
		}, "s01: correct missing(EarlierAnswer) -HW_s01_attempt_2026-10-04-21-14-09_mine.fa; EarlierAnswers"},
		{"two answers", grader.NFA, "q1 q2",
			files{"s01/q1.fa": readsA, "s01/q1.txt": readsA + "#", "s01/q2.fa": readsA, "s01/q2.txt": readsAA},
			"s01: correct invalid -q1.txt -q2.txt"},
		{"a faulty answer beside a wrong one", grader.NFA, "q1",
			files{"s01/q1.fa": readsAA, "s01/q1.txt": "start: p\np b -> p"}, "s01: wrong(OtherFile) -q1.txt"},
		{"a renamed file with two readings", grader.NFA, "1 2",
			files{"a_1_2_hw2-1.fa": readsA}, "1: correct(OtherProblem) missing(OtherFile)"},
		{"any name in a folder", grader.NFA, "q1",
			files{"s01/MyNFA.fa": readsA, "s01/notes.txt": "Thanks", "s02/notes.txt": "Sorry"},
			"s01: correct +notes.txt; s02: missing +notes.txt"},
		{"starter files", grader.Regex, "1 2",
			files{"s01/hw1.md": handout, "s01/hw.pdf": "%PDF-1", "s01/p1.txt": "a", "s02/hw1.md": handout,
				"s02/hw.pdf": "%PDF-1"},
			"s01: correct missing -hw.pdf -hw1.md; s02: missing missing -hw.pdf -hw1.md"},
		{"a shared faulty answer is no starter", grader.Regex, "1 2",
			files{"s01/1.txt": "(a", "s02/1.txt": "(a"}, "s01: invalid missing; s02: invalid missing"},
		{"nor is a group's photo", grader.NFA, "q1",
			files{"T-A_1_assignsubmission_file/x.png": "\x89PNG", "T-B_2_assignsubmission_file/x.png": "\x89PNG"},
			"1: invalid; 2: invalid"},
		{"text boxes", grader.Regex, "q1", files{
			"A_1_assignsubmission_onlinetext/onlinetext.html": "<p>a</p>",
			"B_2_assignsubmission_onlinetext/onlinetext.html": "<p>Sorry it is late.</p>",
			"B_2_assignsubmission_file/mine.txt":              "a",
			"C_3_assignsubmission_onlinetext_onlinetext.html": "<p>&nbsp;</p>",
			"D_4_assignsubmission_onlinetext/onlinetext.html": `<img src="x.png">`,
			"e_5_text.html":                          "<h1>HW: E</h1><div>a</div>",
			"HW_s06_attempt_2026-10-05-21-14-09.txt": "Name: F (s06)\nSubmission Field:\n<p>a</p>\n\nComments:\nNone",
		}, "1: correct; 2: correct -onlinetext.html; 3: missing -C_3_assignsubmission_onlinetext_onlinetext.html; " +
			"4: invalid; 5: correct; s06: correct"},
		{"entries added by hand", grader.NFA, "q1 q2", files{
			"A_1_assignsubmission_file/q1.fa": readsA, "1/q1.fa": readsAA, "s03_q2.fa": readsA, "list.txt": "",
			"late.zip": files{"D_4_assignsubmission_file/q1.fa": readsA}.Zipped(),
		}, "1: correct missing; 1 (added): wrong missing; 4: correct missing; s03: missing correct; " +
			"PerhapsOnePerson; list.txt"},
		{"a level too high", grader.NFA, "q1",
			files{"all/s01/q1.fa": readsA, "all/s02/q1.fa": readsAA, "docs/a.txt": ""},
			"all: invalid -q1.fa; docs: missing +a.txt; LevelTooHigh"},
		{"a draft is no class", grader.NFA, "q1",
			files{"s01/q1.fa": readsA, "s01/old/q1.fa": readsA, "s02/q1.fa": readsA},
			"s01: correct -q1.fa; s02: correct"},
		{"an earlier upload", grader.NFA, "q1 q2",
			files{"7-9 - A - Oct 5, 2026 914 PM/q1.fa": readsA, "7-9 - A - Oct 6, 2026 914 PM/q2.fa": readsA},
			"7: missing(EarlierAnswer) correct -q1.fa; EarlierAnswers"},
	} {
		if got := gradeFiles(t, c.kind, c.ids, c.files); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", c.name, got, c.want)
		}
	}
}
