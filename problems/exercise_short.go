package problems

import (
	"crypto/rand"
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

var shortExercise = exercise{
	kind:            grader.Short,
	ownKeys:         []anyKey{answersKey},
	onlyKeys:        []anyKey{idKey, promptKey, pointsKey, filesKey, answersKey, sealedKey, creditKey, feedbackKey},
	withoutLanguage: true,
	read:            readAnswers,
	seal:            sealAnswers,
	givesAway:       "its answers are hashed, but a short answer can be guessed by checking one after another",
}

var answersKey = &key[[]string]{name: "answers", read: value.texts}

// sealSeparator stands between the seals of a problem's answers.
const sealSeparator = ", "

func readAnswers(d *draft) {
	if d.settings.has(sealedKey) {
		readSealedAnswers(d)
		return
	}
	d.problem.Answers = answersKey.in(d.settings)
	if len(d.problem.Answers) == 0 && !d.settings.refused(answersKey) {
		d.fault(answersKey, `list the answers that are right, as in answers = ["not regular", "no"]`)
	}
	for _, answer := range d.problem.Answers {
		if strings.TrimSuffix(strings.TrimSpace(answer), ".") == "" {
			d.fault(answersKey, "the answer %q is blank; remove it", answer)
		}
	}
}

func readSealedAnswers(d *draft) {
	if d.settings.owns(answersKey) {
		d.fault(answersKey, "a sealed problem cannot have this too; remove one of them")
	}
	for text := range strings.SplitSeq(sealedKey.in(d.settings), sealSeparator) {
		seal, err := parseSeal(text)
		if err != nil {
			d.fault(sealedKey, "%v", err)
			return
		}
		d.problem.SealedAnswers = append(d.problem.SealedAnswers, seal)
	}
}

func sealAnswers(p *grader.Problem, out *specWriter) {
	seals := p.SealedAnswers
	for _, answer := range p.Answers {
		salt := make([]byte, 16)
		rand.Read(salt)
		seals = append(seals, grader.SealAnswer(answer, salt))
	}
	encode := base64.StdEncoding.EncodeToString
	var texts []string
	for _, seal := range seals {
		texts = append(texts, fmt.Sprintf("%s %s %s", sealVersion, encode(seal.Salt), encode(seal.Hash[:])))
	}
	writeKey(out, sealedKey, strings.Join(texts, sealSeparator))
}
