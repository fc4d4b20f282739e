package work

import (
	"bytes"
	"crypto/sha256"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/internal/archive"
)

// This file recognises the files that an instructor handed out, and that came
// back unchanged.

const (
	// starterSample is how many students are looked at, spread through the class.
	starterSample = 16

	// proseWords is how many words in a row make a sentence, and not an answer.
	proseWords = 4
)

// A fingerprint stands for the start of a file, whatever its line ends.
type fingerprint [sha256.Size]byte

func fingerprintOf(data []byte) fingerprint {
	head := bytes.ReplaceAll(data[:min(len(data), archive.LargeBytes)], []byte("\r"), nil)
	return sha256.Sum256(head[:min(len(head), archive.LargeBytes/2)])
}

// FindStarters tells each work which files recur through the class.
func FindStarters(class []*Work) {
	recurring := recurringFiles(class)
	for _, w := range class {
		w.recurring = recurring
	}
}

// recurringFiles returns the contents that at least two students, and at least
// half of a sample of the class, have in common.
func recurringFiles(class []*Work) map[fingerprint]bool {
	counts := map[fingerprint]int{}
	sampled := map[string]bool{} // by the path of the first upload, so that a group counts once
	size := min(len(class), starterSample)
	for i := range size {
		w := class[i*len(class)/size]
		if len(w.handIn.Roots) == 0 || sampled[w.handIn.Roots[0].Path] {
			continue
		}
		sampled[w.handIn.Roots[0].Path] = true
		for sum := range w.fingerprints() {
			counts[sum]++
		}
	}
	recurring := map[fingerprint]bool{}
	for sum, count := range counts {
		if count >= 2 && 2*count >= len(sampled) {
			recurring[sum] = true
		}
	}
	return recurring
}

func (w *Work) fingerprints() map[fingerprint]bool {
	r := archive.NewReader()
	defer r.Release()
	files, _, _ := r.Collect(w.handIn.Roots, nil) // too many files are reported when the student is read
	prints := map[fingerprint]bool{}
	for _, f := range files[:min(len(files), maxInspected)] {
		if head, _ := r.Read(f, archive.LargeBytes); len(head) > 0 && f.Box == nil {
			prints[fingerprintOf(head)] = true
		}
	}
	return prints
}

// hasProse reports whether some line of text reads like a sentence.
func hasProse(text string) bool {
	for line := range strings.Lines(text) {
		run := 0
		for word := range strings.FieldsSeq(line) {
			run++
			if !isWord(word) {
				run = 0
			}
			if run >= proseWords {
				return true
			}
		}
	}
	return false
}

// isAllProse reports whether text has words and nothing else.
func isAllProse(text string) bool {
	for word := range strings.FieldsSeq(text) {
		if !isWord(word) {
			return false
		}
	}
	return true
}

func isWord(text string) bool {
	text = strings.TrimRight(text, ".,:;!?")
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && r != '\'' && r != '’'
	})
}
