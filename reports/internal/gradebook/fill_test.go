package gradebook

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

func TestWhoIsListed(t *testing.T) {
	const canvas = "Student,ID,SIS Login ID,Section,HW (7)\ns01,41,u01,S,\n77,42,,S,\n"
	for _, c := range []struct {
		name, text, student, want string
		remarks                   []remark
	}{
		{name: "a Canvas user", text: canvas, student: "canvas|41|s01", want: "1,"},
		{name: "a Canvas group", text: canvas, student: "canvas|41|blue", want: "1,", remarks: []remark{canvasGroup}},
		{name: "a stranger", text: canvas, student: "canvas|43|s03", want: ",", remarks: []remark{noRow}},
		{name: "a Blackboard user in Canvas", text: canvas, student: "blackboard|u01|", want: "1,"},
		{name: "a number is no name", text: canvas, student: "folders|77|", want: ",", remarks: []remark{noRow}},
		{name: "a blank id is nobody's", text: canvas, student: "gradescope||", want: ",", remarks: []remark{noRow}},
		{name: "one id in two columns", text: "Student,ID,SIS User ID,SIS Login ID,Section,HW (7)\ns01,41,u1,u1,S,\n",
			student: "folders|u1|", want: "1"},
		{name: "a translated name column", text: "Nom,ID,Section,HW (7)\ns01,41,S,\n",
			student: "canvas|41|s01", want: "1"},
	} {
		class := classOf(c.student)
		grades, notices := fill(t, c.text, "", class)
		listed := fillBook(t, c.text, class).listed
		delete(listed, noWork)
		if strings.Join(grades, ",") != c.want || !slices.Equal(slices.Collect(maps.Keys(listed)), c.remarks) {
			t.Errorf("%s: got %q, want %q\n%s", c.name, grades, c.want, notices)
		}
	}
}

func fillBook(t *testing.T, text string, class Class) *Filled {
	t.Helper()
	book, err := Read([]byte(text), "", "HW")
	if err != nil {
		t.Fatal(err)
	}
	return book.Fill(class)
}

func TestUnreadWorkIsListedUntilItIsOverridden(t *testing.T) {
	class := classOf("|31|s01", "|32|s02")
	class.Students[0].Results[0].Status = grader.Invalid
	class.Students[1].Results[0].Status = grader.Invalid
	class.Students[1].Results[0].SetScore(5, "seen")
	filled := fillBook(t, "Identifier,Full name,Grade\nParticipant 31,s01,\nParticipant 32,s02,\n", class)
	if got := filled.listed[unread]; !slices.Equal(got, []string{"31"}) {
		t.Errorf("got %q", got)
	}
}

func TestOnlyTheGradeChanges(t *testing.T) {
	utf16 := func(ascii string) string { return "\xff\xfe" + strings.Join(strings.Split(ascii, ""), "\x00") + "\x00" }
	const head = "Identifier,Full name,Grade,Maximum Grade\r\nParticipant 31,s01,"
	for _, c := range []struct{ name, before, after string }{
		{name: "an old grade", before: head + "9.5,10\r\n", after: head + "1.5,10\r\n"},
		{name: "quotes", before: head + `"9",10`, after: head + `"1.5",10`},
		{name: "a decimal comma", before: head + `,"10,00"`, after: head + `"1,5","10,00"`},
		{name: "UTF-16", before: utf16(head + ",10"), after: utf16(head + "1.5,10")},
	} {
		class := classOf("|31|s01")
		class.Students[0].Results[0].Score = 1.5
		var out strings.Builder
		if err := fillBook(t, c.before, class).Write(&out); err != nil || out.String() != c.after {
			t.Errorf("%s: got %q (%v), want %q", c.name, out.String(), err, c.after)
		}
	}
}

func TestCanvasGradeColumns(t *testing.T) {
	const text = "Student,ID,SIS Login ID,Section,HW (7),Added,Remark,Current Score\ns01,41,7,S,,3,good,80\n"
	book, err := Read([]byte(text), "", "HW")
	if err != nil {
		t.Fatal(err)
	}
	var titles []string
	for _, column := range book.grades {
		titles = append(titles, column.title)
	}
	if !slices.Equal(titles, []string{"HW", "Added"}) {
		t.Errorf("got %q", titles)
	}
}

func TestStartsLikeMoodle(t *testing.T) {
	for text, want := range map[string]bool{
		"Tunniste,Nimi,Tila,HW\nOsallistuja 31,s01,x,\n": true,
		"Tunniste,Nimi,HW\nOsallistuja 31,s01,\n":        false,
		"Username,Nimi,Tila,HW\nOsallistuja 31,s01,x,\n": false,
	} {
		s, err := readSheet([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if got := startsLikeMoodle(tableAt(s, 0)); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
