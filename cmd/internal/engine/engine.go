// Package engine is the grader behind the workbench page: the Engine of reports/internal/workbench/web/types.js.
//
// An answer is graded by writing the file that the student would hand in, and reading
// that as fsagrade grade does, so the two cannot disagree.
package engine

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports/bench"
)

// An Engine serves one page. It must be sent "load" first.
type Engine struct{ assignment *grader.Assignment }

// A request names a method, and holds the arguments that it takes.
type request struct {
	Method  string            `json:"method"`
	Name    string            `json:"name"`
	Files   map[string][]byte `json:"files"`
	Answers answers           `json:"answers"`
	Problem string            `json:"problem"`
	Word    string            `json:"word"`
	Drawing *bench.Drawing    `json:"drawing"`
}

var errBrokenDrawing = errors.New("the drawing is damaged; undo the last change, or draw it again")

// Call answers a request in JSON. data is the file to open. The reply is JSON, or the zip to download.
func (e *Engine) Call(requestJSON, data []byte) (reply []byte, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("the checker failed (%v); that is its fault, and not yours", fault)
		}
	}()
	var r request
	if err := json.Unmarshal(requestJSON, &r); err != nil {
		return nil, fmt.Errorf("the checker could not read the page's request: %w", err)
	}
	if r.Method == "load" {
		return []byte("null"), e.load(r.Name, r.Files)
	}
	if e.assignment == nil {
		return nil, errors.New("the assignment is not loaded; load the page again")
	}
	switch r.Method {
	case "tidy":
		return tidy(r.Drawing)
	case "download":
		return e.download(r.Answers)
	}
	problem := e.position(r.Problem)
	if problem < 0 {
		return nil, fmt.Errorf("the assignment has no problem %q", r.Problem)
	}
	switch r.Method {
	case "check":
		return e.check(r.Answers, problem)
	case "run":
		return e.run(r.Answers, problem, r.Word)
	case "open":
		return json.Marshal(e.open(r.Name, data, problem))
	}
	return nil, fmt.Errorf("the checker has no method %q", r.Method)
}

func (e *Engine) load(name string, files map[string][]byte) error {
	spec, err := problems.LoadFiles(name, files)
	if err != nil {
		return err
	}
	e.assignment = spec.Assignment
	return nil
}

// position returns -1 if no problem has that id.
func (e *Engine) position(id string) int {
	return slices.IndexFunc(e.assignment.Problems, func(p *grader.Problem) bool { return p.ID == id })
}

func tidy(d *bench.Drawing) ([]byte, error) {
	if d == nil || !d.Valid() {
		return nil, errBrokenDrawing
	}
	d.Tidy()
	return json.Marshal(d)
}
