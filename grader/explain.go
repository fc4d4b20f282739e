package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A Voice says who a result is explained to.
type Voice int

// The voices.
const (
	ToStudent    = Voice(wording.ToStudent)
	AboutStudent = Voice(wording.AboutStudent)
)

// A RemarkKind says what part a [Remark] plays.
type RemarkKind int

// The kinds of remark.
const (
	RemarkReason RemarkKind = iota // for lost points
	RemarkCounterexample
	RemarkScore
	RemarkDoubt
	RemarkHint
	RemarkNote
)

// A Remark is one thing said about a result.
type Remark struct {
	Kind RemarkKind
	Text string

	// Word is the counterexample, and More a sentence on others like it, or "".
	Word automata.Word
	More string

	// States, or the bytes of Result.Text from Start up to End, are what a hint or a broken rule is about.
	States     []string
	Start, End int
}

// A finding is a fact about an answer, and the part that it plays.
type finding struct {
	kind RemarkKind
	rule Rule // for a RemarkReason
	fact wording.Finding
}

func (g *grading) find(kind RemarkKind, fact wording.Finding) {
	g.findings = append(g.findings, finding{kind: kind, fact: fact})
}

// word fills in the sentences of r from its findings.
func (r *Result) word(voice Voice) {
	r.Violations, r.Hints, r.Notes = nil, nil, nil
	for _, f := range r.findings {
		text := f.fact.Say(wording.Voice(voice))
		switch f.kind {
		case RemarkReason:
			r.Violations = append(r.Violations, Violation{Rule: f.rule, Message: text})
		case RemarkScore:
			r.Credit = text
		case RemarkHint:
			r.Hints = append(r.Hints, text)
		case RemarkNote:
			r.Notes = append(r.Notes, text)
		}
	}
}

// Explain returns all that there is to say about r, in the order to say it.
func (r *Result) Explain(voice Voice) []Remark {
	worded := *r
	if voice != ToStudent && len(r.findings) > 0 {
		worded.word(voice)
	}
	e := explanation{result: &worded, voice: wording.Voice(voice)}
	e.addStatus()
	e.addLanguage()
	var reasons []string
	for _, v := range worded.Violations {
		reasons = append(reasons, v.Message)
	}
	e.addPlaced(RemarkReason, reasons)
	if o := r.Override; o != nil {
		e.add(RemarkScore, wording.Overridden{Points: o.Points, Reason: o.Reason})
	} else {
		e.addText(RemarkScore, worded.Credit)
	}
	for _, doubt := range r.OpenDoubts() {
		e.addText(RemarkDoubt, doubt.String())
	}
	if len(r.OpenDoubts()) > 0 {
		e.add(RemarkReason, wording.InDoubt{})
	}
	e.addPlaced(RemarkHint, worded.Hints)
	e.addText(RemarkNote, worded.Notes...)
	return e.remarks
}

// An explanation is the remarks on a result, in the making.
type explanation struct {
	result  *Result
	voice   wording.Voice
	remarks []Remark
}

func (e *explanation) add(kind RemarkKind, fact wording.Finding) { e.addText(kind, fact.Say(e.voice)) }

func (e *explanation) addText(kind RemarkKind, texts ...string) {
	for _, text := range texts {
		if text != "" {
			e.remarks = append(e.remarks, Remark{Kind: kind, Text: text})
		}
	}
}

// addPlaced adds the sentences that were made from the findings of one kind, each with its finding's place.
func (e *explanation) addPlaced(kind RemarkKind, texts []string) {
	findings := slices.DeleteFunc(slices.Clone(e.result.findings), func(f finding) bool { return f.kind != kind })
	for i, text := range texts {
		var at wording.Place
		if len(findings) == len(texts) { // a caller may have set the sentences itself
			if located, ok := findings[i].fact.(wording.Located); ok {
				at = located.Place()
			}
		}
		e.remarks = append(e.remarks, Remark{Kind: kind, Text: text, States: at.States, Start: at.Start, End: at.End})
	}
}

func (e *explanation) addStatus() {
	r := e.result
	switch {
	case r.Status == Missing && r.File != "":
		e.add(RemarkReason, wording.OnlyComments{})
	case r.Status == Missing:
		e.add(RemarkReason, wording.NoFile{Problem: r.Problem.ID, File: r.Problem.AnswerFile()})
	case r.Status == Invalid:
		e.addText(RemarkReason, r.Error)
	case r.Status == Manual && r.Pending():
		e.add(RemarkReason, wording.AwaitsPerson{})
	case r.Status == Undecided:
		e.add(RemarkReason, wording.NotGraded{Reason: r.Error})
	}
}

// addLanguage explains the first counterexample each way, the shorter one first.
func (e *explanation) addLanguage() {
	r := e.result
	accepted, rejected := r.WronglyAccepted, r.WronglyRejected
	switch {
	case len(accepted) > 0 && len(rejected) > 0 && len(rejected[0]) < len(accepted[0]):
		e.addCounterexamples(rejected, false)
		e.addCounterexamples(accepted, true)
	case len(accepted) > 0 || len(rejected) > 0:
		e.addCounterexamples(accepted, true)
		e.addCounterexamples(rejected, false)
	case r.Verdict == Different:
		e.add(RemarkReason, wording.WrongLanguage{Subject: r.Problem.task().Subject()})
	case r.Verdict == Same && r.Status == Wrong && !r.creditedForLanguage():
		e.add(RemarkReason, wording.RightLanguage{})
	}
}

func (e *explanation) addCounterexamples(words []automata.Word, accepted bool) {
	if len(words) == 0 {
		return
	}
	p := e.result.Problem
	fact := wording.Counterexamples{Subject: p.task().Subject(), Alphabet: p.Alphabet, Words: words, Accepted: accepted}
	fact.Open = p.Language.Bounds() != nil
	remark := Remark{Kind: RemarkCounterexample, Text: fact.Say(e.voice), Word: words[0], More: fact.More()}
	e.remarks = append(e.remarks, remark)
}

// creditedForLanguage reports whether the credit already says that the language is right.
func (r *Result) creditedForLanguage() bool {
	for _, f := range r.findings {
		if credit, ok := f.fact.(wording.Credit); ok {
			return credit.Merit == wording.RightLanguage{}
		}
	}
	return false
}
