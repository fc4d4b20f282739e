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
