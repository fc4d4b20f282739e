package reports

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// class returns a report in which the first student has 8.5 of 10, and the
// second is undecided.
func class(layout string, people ...grader.Identity) *Report {
	alphabet, _ := automata.NewAlphabet("a")
	p := &grader.Problem{ID: "q1", Points: 10, Alphabet: alphabet}
	r := &Report{Assignment: &grader.Assignment{Title: "HW 2", Problems: []*grader.Problem{p}}, Layout: layout}
	for i, who := range people {
		result := grader.Result{Problem: p, Status: grader.Wrong, Score: 8.5}
		if i == 1 {
			result = grader.Result{Problem: p, Status: grader.Undecided}
		}
		r.Students = append(r.Students, grader.Student{Identity: who, Results: []grader.Result{result}})
	}
	return r
}

func ids(layout string, list ...string) *Report {
	var people []grader.Identity
	for _, id := range list {
		people = append(people, grader.Identity{ID: id})
	}
	return class(layout, people...)
}

// In a gradebook here, «old»new« stands for a cell before and after.
func beforeAndAfter(text string) (before, after string) {
	for i, part := range strings.Split(text, "«") {
		old, changed, _ := strings.Cut(part, "»")
		if i%2 == 0 {
			changed = part
		}
		before += old
		after += changed
	}
	return before, after
}

var gradebooks = []struct {
	report         *Report
	column, text   string
	notice, refuse string
}{
	{report: ids("canvas", "41", "42", "43", "44"), notice: "undecided: 42|excused: 43|not in the gradebook: 44|out of 20",
		text: "\ufeffStudent;ID;SIS Login ID;Section;HW 1 (6);HW 2 (7)\r\n    Points Possible;;;;5,00;20,00\r\n\"Ä; \"\"x\"\"\r\ny\";41;42;S;1,00;«»8,5«\r\nB;42;41;S;;3,00\r\nC;43;c;S;;EX\r\n"},
	{report: ids("folders", "S01"), column: "hw 1", text: "Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (6),HW 2 (7)\nCaf\xe9,41,9,s01,S,«\"1,00\"»\"8,5\"«,"},
	{report: ids("moodle", "5207"), notice: "no work was found: Participant 207 B",
		text: "Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant 207,B,,10.00,\nParticipant 5207,A,«»8.5«,10.00,kept\n"},
	{report: ids("moodle", "5207"), column: "Bewertung", text: "ID;Name;Status;Bewertung\nTeilnehmer/in5207;A;x;«»8,5«"},
	{report: class("moodle", grader.Identity{ID: "31", Name: "Blue"}),
		text: "Identifier,Full name,Group,Grade\nParticipant 31,A,Red,\nParticipant 32,B,Blue,«»8.5«\nParticipant 33,C,Blue,«»8.5«\n"},
	{report: class("brightspace", grader.Identity{ID: "7", Name: "A B"}, grader.Identity{ID: "8"},
		grader.Identity{ID: "9", Aliases: []string{"900"}}, grader.Identity{ID: "10", Name: "T W"}),
		notice: "by name alone, so check them: A B|not in the gradebook: 8|group fits: 10 T W",
		text:   "OrgDefinedId,Last Name,First Name,HW 2 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#1,B,A,«»8.5«,#\n#7,Y,X,,#\n#900,Z,Z,«»8.5«,#\n#2,W,T,,#\n#3,W,T,,#\n"},
	{report: ids("blackboard", "s01"), text: "\"Last Name\"\t\"Username\"\t\"Quiz [Total Pts: 5 Score] |1\"\t\"HW 2 [Total Pts: 10 Score] |2\"\n\"A\"\t\"s01\"\t\"4\"\t«\"\"»\"8.5\"«\n"},
	{report: ids("moodle", "41"), notice: "not in the gradebook: 41", text: "Student,ID,Section,HW 2 (7)\nA,41,S,\n"},
	{report: ids("canvas"), text: "Student,ID,Section,A (1),B (2)\n", refuse: `name one of these with --column: "A (1)", "B (2)"`},
	{report: ids("canvas"), text: "a,b\n1,2\n", refuse: "its headings are not those of"},
	{report: ids("canvas"), text: "PK\x03\x04", refuse: "export the gradebook as CSV"},
}

func TestGradebooks(t *testing.T) {
	wide := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	for _, c := range gradebooks {
		before, after := beforeAndAfter(c.text)
		versions := [][2]string{{before, after}}
		if c.report.Layout == "blackboard" {
			a, _ := wide.String(before)
			b, _ := wide.String(after)
			versions = append(versions, [2]string{a, b})
		}
		for _, v := range versions {
			g, err := ReadGradebook("export.csv", []byte(v[0]), c.column, "HW 2")
			if err != nil || c.refuse != "" {
				if err == nil || c.refuse == "" || !strings.Contains(err.Error(), c.refuse) {
					t.Errorf("%q: got %v, want %q", before, err, c.refuse)
				}
				continue
			}
			file, notices := g.Fill(c.report)
			var got bytes.Buffer
			if err := file.Write(&got); err != nil || got.String() != v[1] {
				t.Errorf(" got %q (%v)\nwant %q", &got, err, v[1])
			}
			for want := range strings.SplitSeq(c.notice, "|") {
				if !strings.Contains(strings.Join(notices, "\n"), want) {
					t.Errorf("%q: the notices %q lack %q", before, notices, want)
				}
			}
		}
	}
}

func FuzzGradebook(f *testing.F) {
	for _, c := range gradebooks {
		before, _ := beforeAndAfter(c.text)
		f.Add([]byte(before))
	}
	r := ids("folders", "41", "42", "s01", "5207")
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := ReadGradebook("export.csv", data, "", "HW 2")
		if err != nil {
			return
		}
		var same, filled bytes.Buffer
		file, _ := g.Fill(r)
		if err := file.Write(&filled); err != nil {
			t.Error(err)
		}
		file, _ = g.Fill(ids("folders"))
		mayBeUTF16 := data[0] == 0 || data[0] >= 0xfe || data[1] == 0
		if err := file.Write(&same); err != nil || !mayBeUTF16 && !bytes.Equal(same.Bytes(), data) {
			t.Errorf("with no edits it became %q (%v)", &same, err)
		}
	})
}

func TestFeedbackZips(t *testing.T) {
	canvas := class("canvas", grader.Identity{ID: "41", Upload: "a_LATE_41_9_q1.jff"}, grader.Identity{ID: "42"})
	moodle := class("moodle", grader.Identity{ID: "52", Name: "s01_A B"}, grader.Identity{ID: "Default"})
	for want, r := range map[string]*Report{
		"a_LATE_41_9_q1.jff":                              canvas,
		"s01 A B_52_assignsubmission_file_/feedback.html": moodle,
	} {
		files := ClassFiles(r)
		var b bytes.Buffer
		if err := files[len(files)-1].Write(&b); err != nil {
			t.Fatal(err)
		}
		archive, err := zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))
		if err != nil || len(archive.File) != 1 || archive.File[0].Name != want {
			t.Errorf("got %+v (%v), want only %s", archive, err, want)
		}
	}
}

func TestFeedbackZipsFollowEachStudentsLayout(t *testing.T) {
	r := class("folders", grader.Identity{ID: "31"}, grader.Identity{ID: "52", Name: "s01", Layout: "moodle"})
	zips := slices.DeleteFunc(ClassFiles(r), func(f File) bool { return !strings.HasSuffix(f.Name, ".zip") })
	if len(zips) != 1 || zips[0].Name != "moodle-feedback.zip" {
		t.Fatalf("got %v, want only Moodle's zip", zips)
	}
	var b bytes.Buffer
	if err := zips[0].Write(&b); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))
	if err != nil || len(archive.File) != 1 || !strings.HasPrefix(archive.File[0].Name, "s01_52_") {
		t.Errorf("got %+v (%v), want only participant 52", archive, err)
	}
}

func TestUndecidedIsNeverAZero(t *testing.T) {
	r := ids("", "s01", "s02")
	r.Students = r.Students[1:]
	for _, format := range slices.Concat(ClassFormats(), StudentFormats()) {
		var b strings.Builder
		err := format.Write(&b, r, Options{})
		saysSo := strings.Contains(b.String(), "undecided") || strings.Contains(b.String(), "?/10")
		if err != nil || !saysSo {
			t.Errorf("%s: %v\n%s", format.Name, err, &b)
		}
		if format.Name == "csv" && !strings.Contains(b.String(), "s02,,false,,,10,") {
			t.Errorf("the CSV has a score:\n%s", &b)
		}
	}
}
