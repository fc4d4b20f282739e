package page

import (
	"errors"
	"io"
	"path"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func sourceOf(name, data, text string) grader.Source {
	return grader.Source{Path: name, Read: func() ([]byte, string, error) { return []byte(data), text, nil }}
}

func TestACopyIsNamedByItsBytes(t *testing.T) {
	const markup = "<svg onload='alert(1)'></svg>"
	for _, c := range []struct{ name, data, text, extension string }{
		{name: "q1.html", data: "\x89PNG\r\n\x1a\n\x00", extension: ".png"},
		{name: "q1.txt", data: "%PDF-1.4", text: "%PDF-1.4", extension: ".pdf"},
		{name: "q1.jpg", data: "\x00\x00\x00\x18ftypheic", extension: ".heic"},
		{name: "q1.png", data: markup, text: markup},
		{name: "q1.pdf", data: "<html>%PDF-1.4", text: "%PDF-1.4", extension: ".bin"},
		{name: "q1.bmp", data: "BM is regular", text: "BM is regular"},
		{name: "q1.exe", data: "MZ\x00", extension: ".bin"},
		{name: "long.txt", data: strings.Repeat("a", 101), text: strings.Repeat("a", 101), extension: ".bin"},
	} {
		e := newExhibit(sourceOf(c.name, c.data, c.text), 100)
		if path.Ext(e.Copy) != c.extension || e.IsCut != (c.name == "long.txt") {
			t.Errorf("%s: got %+v", c.name, e)
		}
		if e.Copy != "" && sample.Written(t, e.copyFile().Write) != c.data {
			t.Errorf("%s: the copy differs", c.name)
		}
	}
}

func TestAFileThatChangesIsNotCopied(t *testing.T) {
	data := "%PDF-1.4"
	e := newExhibit(grader.Source{Read: func() ([]byte, string, error) { return []byte(data), "", nil }}, 100)
	data = "<html>"
	if e.copyFile().Write(io.Discard) == nil {
		t.Error("bytes that nobody had recognised were copied")
	}
}

func TestQueueHoldsWhatNeedsAPerson(t *testing.T) {
	right := sample.Cycle(2, 2)
	r := sample.Class(right, right, right, nil, nil, nil, nil)
	r.Students[1].Results[0].Doubts = []grader.Doubt{sample.Doubt("Look again.")}
	r.Students[2].Results[0].SetScore(4, "late")
	r.Students[3].Results[0].Status = grader.Manual
	r.Students[4].Results[0].Status = grader.Invalid
	r.Students[5].Unmatched = []string{"notes"}
	const hostile = "</script><script>alert(1)</script>"
	broken := grader.Source{Path: "b", Read: func() ([]byte, string, error) { return nil, "", errors.New("damaged") }}
	r.Sources = func(int, int) []grader.Source {
		return []grader.Source{sourceOf("a", hostile, hostile), broken, sourceOf("c", "%PDF-", "")}
	}
	page := NewClass(r)
	var got []string
	for _, item := range page.Queue.Items {
		got = append(got, item.Student+" "+item.Kind)
		if (item.Computed == nil) != (item.Kind == "manual") {
			t.Errorf("%s has the computed score %v", item.Student, item.Computed)
		}
	}
	if want := "s02 doubt, s03 correct, s04 manual, s05 invalid, s06 missing"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
	written := sample.Written(t, page.Write)
	sample.Contains(t, written, "4 of 5 left to grade.", "<td>Look again. ", `"fault":"damaged"`)
	if strings.Contains(written, "<script>alert") || len(page.Copies()) != 1 {
		t.Errorf("got %d copies, and:\n%s", len(page.Copies()), written)
	}
}
