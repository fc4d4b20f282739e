package problems

import (
	"crypto/rand"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// The value of the key "sealed" is "v1 SALT HASH WORDS", each in base64. WORDS
// has a bit for each word, the lowest bit of the first byte for ε, and is left
// out if there are none. Kits are kept by students, so v1 must always be read.
const sealVersion = "v1"

// sealedWords covers every word of up to 11 symbols over two, and 7 over three.
const sealedWords = 4096

// sealText returns the value of the key "sealed" for the language of p.
func sealText(e *exercise, p *grader.Problem) (string, error) {
	if p.Language.NFA() == nil {
		return "", errors.New("it is sealed already; pack the instructor's own spec")
	}
	if bounds := p.Language.Bounds(); bounds != nil {
		return sealBounds(p.Alphabet, bounds)
	}
	words := sealedWords
	if p.Feedback == grader.ShowVerdict && !e.needsSealedWords {
		words = 0 // they would only give away the counterexamples
	}
	salt := make([]byte, 16)
	rand.Read(salt)
	seal, err := p.Language.Seal(p.Alphabet, salt, words)
	if err != nil {
		return "", fmt.Errorf("its minimal DFA is too large to seal (%w); leave the problem out of the kit", err)
	}
	encode := base64.StdEncoding.EncodeToString
	fields := []string{sealVersion, encode(salt), encode(seal.Hash[:]), encode(packBits(seal.Words))}
	return strings.TrimSpace(strings.Join(fields, " ")), nil
}

func packBits(words []bool) []byte {
	bits := make([]byte, len(words)/8)
	for i, in := range words {
		if in {
			bits[i/8] |= 1 << (i % 8)
		}
	}
	return bits
}

func unpackBits(bits []byte) []bool {
	var words []bool
	for i := range 8 * len(bits) {
		bit := bits[i/8] >> (i % 8) & 1
		words = append(words, bit == 1)
	}
	return words
}

// readSeal sets the problem's language from the key "sealed".
func (d *draft) readSeal() {
	excluded := []anyKey{mistakeKey}
	if !d.settings.has(givenAnswerKey) { // with it, the seal is for a student who has no earlier answer
		excluded = slices.Concat(languageKeys(), boundKeys(), excluded)
	}
	for _, k := range excluded {
		if d.settings.has(k) {
			d.fault(k, "a sealed problem cannot have this too; remove one of them")
		}
	}
	language, err := d.sealedLanguage(sealedKey.in(d.settings))
	if err != nil {
		d.fault(sealedKey, "%v", err)
		return
	}
	d.problem.Language = language
	d.checkExamples(sealedKey)
}

func (d *draft) sealedLanguage(text string) (*grader.Language, error) {
	if rest, isBounds := strings.CutPrefix(text, boundsSealVersion+" "); isBounds && d.exercise.open {
		return parseSealedBounds(d.problem.Alphabet, strings.Fields(rest))
	}
	seal, err := parseSeal(text)
	if err != nil {
		return nil, err
	}
	return grader.SealedLanguage(d.problem.Alphabet, seal), nil
}

func parseSeal(text string) (grader.Seal, error) {
	fields := strings.Fields(text)
	if len(fields) > 0 && fields[0] != sealVersion && strings.HasPrefix(fields[0], "v") {
		return grader.Seal{}, errors.New("it was made by a later fsagrade; update yours")
	}
	if len(fields) == 3 {
		fields = append(fields, "") // no words
	}
	if len(fields) != 4 || fields[0] != sealVersion {
		return grader.Seal{}, errDamagedSeal
	}
	salt, saltErr := base64.StdEncoding.DecodeString(fields[1])
	hash, hashErr := base64.StdEncoding.DecodeString(fields[2])
	bits, bitsErr := base64.StdEncoding.DecodeString(fields[3])
	seal := grader.Seal{Salt: salt}
	if errors.Join(saltErr, hashErr, bitsErr) != nil || len(hash) != len(seal.Hash) || len(bits) > sealedWords/8 {
		return grader.Seal{}, errDamagedSeal
	}
	copy(seal.Hash[:], hash)
	seal.Words = unpackBits(bits)
	return seal, nil
}
