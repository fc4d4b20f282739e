package flow

import "testing"

func expectText(t *testing.T, w *Writer, want string) {
	t.Helper()
	if got := w.Finish(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBlanksCollapseUnlessPreformatted(t *testing.T) {
	var w Writer
	w.Text("  p \n a  ")
	w.EndBlock()
	w.Preformatted++
	w.Text("q  b\nr")
	expectText(t, &w, "p a\nq  b\nr")
}

func TestARowIsOneLine(t *testing.T) {
	var w Writer
	w.StartCell()
	w.StartCell()
	w.Text("p,")
	w.LineBreak()
	w.Text("q")
	w.EndRow()
	w.StartCell()
	w.Text("a title")
	expectText(t, &w, "|  | p, q |\na title")
}

func TestRaisedRunsAreOneSuperscript(t *testing.T) {
	var w Writer
	w.Run("a", false)
	w.Run("1", true)
	w.Run("2", true)
	w.Run("b", false)
	w.Run("*", true)
	expectText(t, &w, "a^{12}b*")
}

func TestAHeadingThatMayBeAnAnswerStaysPlain(t *testing.T) {
	var w Writer
	for _, title := range []string{"Problem 2", "start: p"} {
		w.Text(title)
		w.EndHeading(2)
	}
	expectText(t, &w, "## Problem 2\nstart: p")
}
