package gradebook

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

// classOf takes students as "layout|id|name". They have 1, 2, 3... of 10 points.
func classOf(students ...string) Class {
	p := &grader.Problem{ID: "q1", Points: 10}
	class := Class{Assignment: &grader.Assignment{Problems: []*grader.Problem{p}}, Layout: "moodle"}
	for i, text := range students {
		part := strings.Split(text, "|")
		class.Students = append(class.Students, grader.Student{
			Identity: grader.Identity{Layout: part[0], ID: part[1], Name: part[2]},
			Results:  []grader.Result{{Problem: p, Status: grader.Wrong, Score: float64(i + 1)}},
		})
	}
	return class
}

// fill returns the column as it is written, and the notices.
func fill(t rapid.TB, text, column string, class Class) (grades []string, notices string) {
	book, err := Read([]byte(text), column, "HW")
	if err != nil {
		t.Fatal(err)
	}
	filled := book.Fill(class)
	var out bytes.Buffer
	if err := filled.Write(&out); err != nil {
		t.Fatal(err)
	}
	after, err := Read(out.Bytes(), column, "HW")
	if err != nil {
		t.Fatal(err)
	}
	for row := range after.body {
		grades = append(grades, after.cell(row, after.column))
	}
	return grades, strings.Join(filled.Notices(), "\n")
}

func TestRows(t *testing.T) {
	const sheet = "Identifier,Full name,Email address,Group,Grade\n"
	const blue = sheet + "Participant 31,Blue,,Red,\nParticipant 32,s02,,Blue,\nParticipant 33,s03,,Green,\n"
	const two = sheet + "Participant 31,s01 A,s01@example.edu,T_1,\nParticipant 32,s02 O'B,s02@example.edu,T 1,\n"
	const canvas = "Student,ID,SIS Login ID,Section,HW (7)\n\"A, s01\",41,42,S,\n\"B, s02\",42,s02,S,\n"
	for _, c := range []struct{ name, text, column, students, want, notice string }{
		{name: "a folder's number", text: two, students: "folders|31|", want: ",", notice: "not in the gradebook: 31"},
		{name: "added folders", text: two, students: "folders|S01@example.edu|;folders|OB_s02|", want: "1,2",
			notice: "by name alone, so check them: OB_s02"},
		{name: "a folder beside an upload", text: two, students: "|31|s01 A;folders|s01 A|", want: ",",
			notice: "more than one hand-in"},
		{name: "groups that clean alike", text: two, students: "|31|T 1", want: ",", notice: "group fits: 31 T 1"},
		{name: "something in front", text: two, students: "|31|T 1-s01 A;|32|u77 s02 OB", want: "1,2",
			notice: "part of the name, so check them: 32"},
		{name: "named like a group, among people", text: blue, students: "|31|Blue;|33|s03", want: "1,,2"},
		{name: "named like a group, among groups", text: blue, students: "|31|Blue;|9|Green", want: ",1,2"},
		{name: "named like a group, alone", text: blue, students: "|31|Blue", want: ",,", notice: "group fits"},
		{name: "no column of groups", text: "Identifier,Full name,Grade\nParticipant 31,s01,\n", students: "|31|Blue",
			notice: "has that name: 31 Blue"},
		{name: "blind", text: "ID,Status,Bewertung,Bestwertung\nTeilnehmer/in31,x,,\"20,00\"\n",
			students: "|31|Teilnehmerin", want: "1", notice: "out of 20"},
		{name: "an unlisted language", column: "Arvosana", students: "|32|Blue", want: "1,,1", notice: "out of 30",
			text: "Tunniste;Nimi;Ryhmä;Arvosana;Maksimi\nOsallistuja 31;s01;Blue;;30,00\n" +
				"Osallistuja 32;s02;Red;;30,00\nOsallistuja 33;s03;Blue;;30,00\n"},
		{name: "reordered", text: "Username,Grade,Full name,Identifier\ns01,,s01 A,Participant 31\n",
			students: "|31|s01 A", want: "1", notice: "does not say what that column is out of"},
		{name: "another code page", text: sheet + "Participant 31,\xdf1,,,\n", students: "|31|Я1",
			notice: "not in UTF-8"},
		{name: "ids as decimals", text: "Student,ID,Section,HW (7)\ns01,41.0,S,\n", students: "canvas|41|s01",
			want: "1"},
		{name: "a Canvas group", text: canvas, students: "canvas|41|teamblue", want: "1,",
			notice: "does not name: 41 teamblue"},
		{name: "a number of two kinds", text: canvas, students: "folders|42|", want: ",", notice: "group fits: 42"},
		{name: "Canvas translated", students: "canvas|41|s01", want: "20,1", notice: "out of 20",
			text: "Étudiant,ID,Groupe,HW (7),Note actuelle\n Points possibles,,,20,(lecture seule)\ns01,41,S,,\n"},
		{name: "Blackboard translated", students: "blackboard|s01|", want: "1", notice: "out of 12.5",
			text: "Sukunimi;Etunimi;Tunnus;HW [Pisteet: 12,5 Tulos] |4\nA;B;s01;\n"},
		{name: "Blackboard's student id, translated", students: "folders|770|", want: "1", notice: "out of 20",
			text: "Sukunimi;Etunimi;Tunnus;Numero;HW [Pisteet: 20 Tulos] |4\nA;B;s01;770;\n"},
		{name: "Blackboard's fourth column is no id in English", students: "folders|770|",
			text:   "Last Name,First Name,Username,Room,HW [Total Pts: 10 Score] |4\nA,B,s01,770,\n",
			notice: "not in the gradebook: 770"},
		{name: "a constant column is no maximum in English", students: "|31|s01", want: "1",
			text: "Identifier,Full name,Grade,Year\nParticipant 31,s01,,2026\n", notice: "does not say what"},
		{name: "Brightspace translated", students: "folders|s01|", want: "1", notice: "out of 20",
			text: "Code,Tunnus,HW Note <Numérique PointsMax:20 Poids:5>,Fin\n#9,#s01,,#\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			grades, notices := fill(t, c.text, c.column, classOf(strings.Split(c.students, ";")...))
			if strings.Join(grades, ",") != c.want || !strings.Contains(notices, c.notice) {
				t.Errorf("got %q, want %q and the notice %q in\n%s", grades, c.want, c.notice, notices)
			}
		})
	}
}

// Group numbers are drawn from the participants' own, so most of them collide.
func TestGroupsGetTheirOwnGradeOrAreListed(t *testing.T) {
	names := []string{"T_A", "T A", "R&D", "RD", "7", "31", "Blue", "É: x/y"}
	clean := strings.NewReplacer("_", " ", "&", "", ":", "", "/", "").Replace
	rapid.Check(t, func(t *rapid.T) {
		groups := rapid.Permutation(names).Draw(t, "groups")[:4]
		numbers := rapid.Permutation([]int{30, 31, 32, 33, 34, 35}).Draw(t, "numbers")
		heading := rapid.SampledFrom([]string{"Group", "Gruppe", "Ryhmä"}).Draw(t, "heading")
		text := "Id,Name,Status," + heading + ",Grade\n"
		for row := range 8 {
			text += fmt.Sprintf("Participant %d,s0%d,x,%s,\n", 30+row, row, groups[row%4])
		}
		var students, cleaned []string
		for i, group := range groups {
			students = append(students, fmt.Sprintf("|%d|%s", numbers[i], clean(group)))
			cleaned = append(cleaned, clean(group))
		}
		grades, notices := fill(t, text, "", classOf(students...))
		for row, got := range grades {
			own := row % 4
			want := fmt.Sprint(own + 1)
			if slices.Contains(slices.Delete(slices.Clone(cleaned), own, own+1), cleaned[own]) {
				want = ""
			}
			if got != want || got == "" && !strings.Contains(notices, fmt.Sprint(numbers[own], " ", cleaned[own])) {
				t.Fatalf("row %d has %q, want %q\n%s", row, got, want, notices)
			}
		}
	})
}

func TestScaleStaysCloseAndWithinTheMaximum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := rapid.Float64Range(0.5, 200).Draw(t, "points")
		most := rapid.Float64Range(0.001, 200).Draw(t, "most")
		share := rapid.Float64Range(0, 1).Draw(t, "share")
		got := scale(share*points, points, most)
		if got > most || math.Abs(got-share*most) > 0.00501 || scale(points, points, most) != most {
			t.Fatalf("got %v", got)
		}
	})
}

type doubt string

func (d doubt) String() string { return string(d) }

func TestDoubtsAreShownAndHoldNothingBack(t *testing.T) {
	class := classOf("|31|s01", "|32|s02")
	class.Doubts = []grader.Doubt{doubt("About the class.")}
	class.Students[0].Results[0].Doubts = []grader.Doubt{doubt("Open.")}
	class.Students[1].Results[0].Doubts = []grader.Doubt{doubt("Settled.")}
	class.Students[1].Results[0].SetScore(5, "seen")
	grades, notices := fill(t, "Identifier,Full name,Grade\nParticipant 31,s01,\nParticipant 32,s02,\n", "", class)
	want := "importing: About the class.\nReview before importing: 31 s01, q1: Open."
	if !slices.Equal(grades, []string{"1", "5"}) || !strings.HasSuffix(notices, want) {
		t.Errorf("got %q and\n%s", grades, notices)
	}
}
