package sections

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func FuzzSectionsAreInOrderAndKeepTheirLines(f *testing.F) {
	f.Add("Problem 1\n(a) start: x\nstart: y\n(b) Answer: a\n## q2\n![](a.png)\n")
	f.Add("1. (a) a\n2) b")
	f.Add("\\documentclass{a}\\def\\a{b}\\begin{document}\\section{Q2}\\begin{enumerate}[start=1]\\item[(a)] %\n\\part")
	problems := testfiles.Assignment("1a", "1b", "q2").Problems
	f.Fuzz(func(t *testing.T, text string) {
		for _, cut := range Cuts(text, problems) {
			cut.Lead.Sources()
			end := 0
			for _, s := range cut.Sections {
				if s.begin < end || s.Line != 1+strings.Count(text[:s.begin], "\n") {
					t.Fatalf("a section at byte %d and line %d follows one that ends at %d", s.begin, s.Line, end)
				}
				end = s.end
				if written := s.Written(); s.HasPicture() && (s.IsBlank() || written == "") {
					t.Fatalf("a picture was lost from %q", written)
				}
				for _, source := range append(append(s.Sources(), s.WithoutOpening()...), s.Pieces()...) {
					if strings.Count(source, "\n") < s.Line-1 {
						t.Fatalf("%q starts before line %d", source, s.Line)
					}
				}
			}
		}
	})
}

func TestSkippedNumbersAreClearOnlyBetweenTheFirstAndTheLast(t *testing.T) {
	problems := testfiles.Assignment("even", "odd", "long", "short").Problems
	for numbers, unclear := range map[string]bool{
		"1 2 3 4": false,
		"1 2 4":   false,
		"1 4":     false,
		"1 2 3":   true,
		"2 3 4":   true,
		"1 2 5":   true,
		"1 4 4":   true,
		"0 1 4":   true,
	} {
		var text strings.Builder
		for number := range strings.FieldsSeq(numbers) {
			text.WriteString("Problem " + number + "\nstart: p\n")
		}
		if got := Cuts(text.String(), problems)[0].Unclear; got != unclear {
			t.Errorf("the headings %s: unclear is %v, want %v", numbers, got, unclear)
		}
	}
}
