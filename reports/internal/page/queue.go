package page

import (
	"fmt"
	"html/template"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/prompt"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// This file gathers the answers that need a person. queue.js has the same types.

const (
	// shownChars bounds the text of one file, and queueChars that of all files, so that the page opens quickly.
	shownChars = 50_000
	queueChars = 20_000_000

	// shownFiles bounds the files of one answer. After studentBytes, no more of a student's files are read.
	shownFiles   = 30
	studentBytes = 128 << 20
)

// A queue is the answers that need a person or have an override, by problem.
type queue struct {
	Key      string         `json:"key"` // under which a browser keeps the work on this assignment
	Problems []queueProblem `json:"problems"`
	Items    []queueItem    `json:"items"`
	Exhibits []exhibit      `json:"exhibits"`
}

type queueProblem struct {
	ID         string        `json:"id"`
	PromptHTML template.HTML `json:"promptHTML"`
	Points     float64       `json:"points"`
}

type queueItem struct {
	Student  string   `json:"student"` // the exact id
	Label    string   `json:"label"`   // the id and the name, to be shown
	Page     string   `json:"page"`
	Problem  int      `json:"problem"`
	Kind     string   `json:"kind"` // a word and a style
	Why      []string `json:"why"`
	Computed *float64 `json:"computed"` // nil if only a person can give a score
	Override *mark    `json:"override"`
	Text     string   `json:"text"`     // the answer's part of a document, or any text that no file shows
	Exhibits []int    `json:"exhibits"` // the answer's own file first
	Unshown  int      `json:"unshown"`  // how many files there are besides
	// Fingerprint changes with whatever a mark was given for.
	Fingerprint string `json:"fingerprint"`

	owner int // an index into the students
}

// A mark is a row of the overrides, without whose it is.
type mark struct {
	Points  float64 `json:"points"`
	Comment string  `json:"comment"`
}

func newQueue(r *results.Report, people []person) *queue {
	q := &queue{Exhibits: []exhibit{}}
	identity := []string{r.Assignment.Title}
	for i, p := range r.Assignment.Problems {
		identity = append(identity, p.ID)
		q.Problems = append(q.Problems, queueProblem{ID: p.ID, PromptHTML: prompt.HTML(p), Points: p.Points})
		for owner, who := range people {
			if item, isQueued := newQueueItem(who, i); isQueued {
				item.owner = owner
				q.Items = append(q.Items, item)
			}
		}
	}
	q.Key = fingerprint(identity)
	if r.Sources != nil {
		q.addExhibits(r)
	}
	for i, item := range q.Items {
		result := &people[item.owner].Results[item.Problem]
		parts := []string{string(result.Status), display.OutOf(computedScore(result), result.Problem.Points), item.Text}
		for _, at := range item.Exhibits {
			parts = append(parts, q.Exhibits[at].sum)
			if strings.HasPrefix(strings.TrimSpace(q.Exhibits[at].Text), strings.TrimSpace(item.Text)) {
				q.Items[i].Text = "" // the file shows it
			}
		}
		q.Items[i].Fingerprint = fingerprint(parts)
	}
	return q
}

func fingerprint(parts []string) string { return folder.Checksum(fmt.Appendf(nil, "%q", parts))[:20] }

func computedScore(r *grader.Result) float64 {
	if r.Override != nil {
		return r.Override.Computed
	}
	return r.Score
}

func newQueueItem(who person, problem int) (item queueItem, isQueued bool) {
	result := who.Results[problem]
	kind, why := whyQueued(&result, who.Unmatched)
	if len(why) == 0 {
		return queueItem{}, false
	}
	item = queueItem{
		Student:  who.ID,
		Label:    visible(who.ID),
		Page:     who.Page,
		Problem:  problem,
		Kind:     kind,
		Why:      why,
		Text:     visibleLines(display.Clip(result.Text, shownChars)),
		Exhibits: []int{},
	}
	if who.Name != "" {
		item.Label += " " + visible(who.Name)
	}
	if o := result.Override; o != nil {
		item.Override = &mark{Points: o.Points, Comment: o.Reason}
	}
	if unmarked := (grader.Result{Status: result.Status}); !unmarked.Pending() {
		item.Computed = new(computedScore(&result))
	}
	return item, true
}

// whyQueued returns the reasons for a person to look at an answer, or none.
func whyQueued(r *grader.Result, unmatched []string) (kind string, why []string) {
	kind = string(r.Status)
	switch {
	case r.Status == grader.Manual:
		why = append(why, "This problem is graded by hand.")
		for _, note := range r.Notes {
			why = append(why, visible(note))
		}
	case r.Status == grader.Invalid, r.Status == grader.Undecided:
		why = append(why, visible(r.Error))
	case results.InDoubt(r):
		kind = string(results.DoubtTask)
	case r.Status == grader.Missing && len(unmatched) > 0:
		why = append(why, "No answer was found, but a file that matches no problem may hold it.")
	case r.Override != nil:
		why = append(why, "You set this score.")
	}
	for _, doubt := range r.OpenDoubts() {
		why = append(why, visible(doubt.String()))
	}
	return kind, why
}

// addExhibits reads the files of every item, one at a time. A file that serves several problems is read once.
func (q *queue) addExhibits(r *results.Report) {
	type ownedFile struct {
		owner int
		path  string
	}
	known := map[ownedFile]int{}
	bytesRead := make([]int, len(r.Students))
	mostChars := min(shownChars, queueChars/max(len(q.Items), 1))
	for i := range q.Items {
		item := &q.Items[i]
		for _, source := range r.Sources(item.owner, item.Problem) {
			file := ownedFile{owner: item.owner, path: source.Path}
			at, isKnown := known[file]
			if len(item.Exhibits) == shownFiles || !isKnown && bytesRead[item.owner] > studentBytes {
				item.Unshown++
				continue
			}
			if !isKnown {
				at = len(q.Exhibits)
				known[file] = at
				q.Exhibits = append(q.Exhibits, newExhibit(source, mostChars))
				bytesRead[item.owner] += q.Exhibits[at].size
			}
			item.Exhibits = append(item.Exhibits, at)
		}
	}
}

// copies returns the files that the queue links to. Equal files share a copy.
func (q *queue) copies() []folder.File {
	var files []folder.File
	seen := map[string]bool{}
	for _, e := range q.Exhibits {
		if e.Copy != "" && !seen[e.Copy] {
			seen[e.Copy] = true
			files = append(files, e.copyFile())
		}
	}
	return files
}

// Left counts the answers that have no override.
func (q *queue) Left() int {
	left := 0
	for _, item := range q.Items {
		if item.Override == nil {
			left++
		}
	}
	return left
}
