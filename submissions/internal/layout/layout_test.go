package layout

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

// describe finds the students in a zip of files. It writes the layout, each
// student with the names of their uploads, and "+" before what is nobody's.
func describe(t *testing.T, ids string, files testfiles.Files) string {
	t.Helper()
	root, ok := archive.FromBytes("class.zip", []byte(files.Zipped())).AsFolder()
	if !ok {
		t.Fatal("the zip cannot be opened")
	}
	root.Path = ""
	a := testfiles.Assignment(strings.Fields(ids)...)
	class, err := Find(root, a, match.New(a), Unknown)
	if err != nil {
		return err.Error()
	}
	text := string(class.Layout)
	for _, s := range class.Students {
		text += "; " + s.Identity.ID + ":"
		for _, f := range s.HandIn.Roots {
			text += " " + f.Name
		}
	}
	for _, path := range class.Unmatched {
		text += "; +" + path
	}
	return text
}

func TestOwnersByName(t *testing.T) {
	for _, c := range []struct{ ids, names, want string }{
		{ids: "q1 q2", names: "s01/q1.fa s02.zip x.txt", want: "folders; s01: s01; s02: s02.zip; +x.txt"},
		{ids: "q1 q2", names: "s01_q1.fa s01_q2.fa q1.fa", want: "files; s01: s01_q1.fa s01_q2.fa; +q1.fa"},
		{ids: "q1 q2", names: "s01/.git/HEAD s02/q1.fa scores.csv", want: "repos; s01: s01; s02: s02"},
		{ids: "q1", names: "a_7_80_q1.fa b_LATE_8_81_x.fa", want: "canvas; 7: q1.fa; 8: x.fa"},
		{ids: "q1", names: "A_7_assignsubmission_file_q1.fa", want: "moodle; 7: q1.fa"},
		{ids: "q1", names: "HW_s01_attempt_2026-10-05-21-14-09_q1.fa", want: "blackboard; s01: q1.fa"},
		{ids: "q1", names: "a_7_80_q1.fa b.fa c.fa", want: "canvas; 7: q1.fa; b: b.fa; c: c.fa"},
		{
			ids: "q1", names: "submission_metadata.yml submission_1/q1.fa",
			want: "gradescope; submission_1: submission_1",
		},
		{
			ids: "q1", names: "A_7_assignsubmission_file_a.fa B_7_assignsubmission_file_b.fa",
			want: "moodle; 7 (a): a.fa; 7 (b): b.fa",
		},
	} {
		files := testfiles.Files{}
		for name := range strings.FieldsSeq(c.names) {
			files[name] = ""
		}
		if got := describe(t, c.ids, files); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", c.names, got, c.want)
		}
	}
}

func TestSortableDate(t *testing.T) {
	for text, want := range map[string]string{
		"Oct 5, 2026 914 PM":    "2026-10-05 21:14:00",
		"Oct 5, 2026 1205 a.m.": "2026-10-05 00:05:00",
		"5 October 2026 21_14":  "2026-10-05 21:14:00",
		"5 févr. 2026 2114":     "",
	} {
		if got := sortableDate(text); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}
