package submissions

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestLimits(t *testing.T) {
	nested := files{"q1.fa": answer("deep")}.Zipped()
	for range archive.MaxZipDepth {
		nested = files{"inner.zip": nested}.Zipped()
	}
	crowd := files{}
	for i := range archive.MaxFiles {
		crowd[fmt.Sprint("f", i)] = ""
	}
	huge := strings.Repeat(" ", formats.MaxAnswerBytes+1)
	dir := files{
		"s01/q1.fa":  huge,
		"s02/q1.pdf": "%PDF-1.7" + huge,
		"s03/a.zip":  files{"q1.fa": huge}.Zipped(),
		"s04/a.zip":  nested,
		"s05/a.zip":  crowd.Zipped(),
		"s06/a.zip":  files{strings.Repeat("a/", 100) + "q1.fa": answer("deep")}.Zipped(),
		"s07/q1.fa":  answer("fine") + huge[:archive.LargeBytes],
	}.Write(t, t.TempDir())
	want := `folders
s01: [q1.fa: the file is larger than the limit of 8 MiB…]
s02: [q1.pdf: this is a PDF file…by hand]
s03: [q1.fa: the file is larger than the limit of 8 MiB…]
s04: […zips are nested more than 3 deep…] +inner.zip
s05: [the work holds more than 10000 files…] +s05
s06: [q1.fa: folders are nested more than 32 deep…]
s07: fine`
	if got := describeClass(t, dir, "q1", ""); !testfiles.Matches(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

// Read again for each of the three missing answers, the earlier zip would use
// up all that may be read, and the one answer would be refused.
func TestEarlierAttemptsAreReadOnce(t *testing.T) {
	padding := strings.Repeat(" ", archive.MaxInflatedBytes/3)
	dir := files{
		"HW_s01_attempt_2026-10-05-21-14-09_work.zip": padding + files{"q2.fa": answer("old")}.Zipped(),
		"HW_s01_attempt_2026-10-06-08-00-00_q4.fa":    answer("new"),
	}.Write(t, t.TempDir())
	want := "blackboard\ns01: - -An earlier attempt has …/q2.fa, but only the latest attempt was counted. - new"
	if got := describeClass(t, dir, "q1 q2 q3 q4", ""); !testfiles.Matches(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestLinksStayInsideTheStudentsFolder(t *testing.T) {
	dir := files{"solution/q1.fa": answer("secret"), "class/s01/draft.txt": answer("mine"),
		"class/s02/.keep": "", "class/s03/.keep": "", "class/s04/.keep": ""}.Write(t, t.TempDir())
	for link, target := range map[string]string{
		"s01/q1.fa": "draft.txt", "s02/q1.fa": "../../solution/q1.fa", "s03/work": "../../solution",
		"s04/q1.fa": "../s01/draft.txt", "s05": "../solution",
	} {
		if err := os.Symlink(target, filepath.Join(dir, "class", link)); err != nil {
			t.Skip(err)
		}
	}
	want := "folders\ns01: mine +draft.txt\ns02: […symbolic link…]\ns03: […symbolic link…] +work\n" +
		"s04: […symbolic link…]\ns05: […symbolic link…] +s05"
	if got := describeClass(t, filepath.Join(dir, "class"), "q1", ""); !testfiles.Matches(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}
