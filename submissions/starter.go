package submissions

import (
	"bytes"
	"crypto/sha256"
	"strings"
	"unicode"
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
	head := bytes.ReplaceAll(data[:min(len(data), largeBytes)], []byte("\r"), nil)
	return sha256.Sum256(head[:min(len(head), largeBytes/2)])
}

// recurringFiles returns the contents that at least two students, and at least
// half of a sample of the class, have in common.
func recurringFiles(class []*work) map[fingerprint]bool {
	counts := map[fingerprint]int{}
	sampled := map[string]bool{} // by first entry, which the members of a group share
	size := min(len(class), starterSample)
	for i := range size {
		w := class[i*len(class)/size]
		if len(w.roots) == 0 || sampled[w.roots[0].path] {
			continue
		}
		sampled[w.roots[0].path] = true
		for print := range w.fingerprints() {
			counts[print]++
		}
	}
	recurring := map[fingerprint]bool{}
	for print, count := range counts {
		if count >= 2 && 2*count >= len(sampled) {
			recurring[print] = true
		}
	}
	return recurring
}

func (w *work) fingerprints() map[fingerprint]bool {
	r := newReader()
	defer r.release()
	files, _ := (&walk{reader: r}).collect(w.roots) // too many files are reported when the student is read
	prints := map[fingerprint]bool{}
	for _, f := range files[:min(len(files), maxInspected)] {
		if head, _ := r.read(f, largeBytes); len(head) > 0 && f.box == nil {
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
