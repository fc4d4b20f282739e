package engine

import (
	"fmt"
	"path"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/bench"
)

// An answer is what a student has for one problem.
type answer struct {
	Drawing *bench.Drawing `json:"drawing,omitempty"`
	Text    string         `json:"text,omitempty"`
	Files   []attachment   `json:"files,omitempty"`
}

// answers are by the id of the problem.
type answers map[string]answer

type attachment struct {
	Name string `json:"name"`
	Data []byte `json:"base64"`
}

// drawn returns nil unless the answer has a drawing with something in it.
func (a answer) drawn() *bench.Drawing {
	if a.Drawing == nil || len(a.Drawing.States) == 0 {
		return nil
	}
	return a.Drawing
}

func (a answer) isValid() bool { return a.Drawing == nil || a.Drawing.Valid() }

// files returns what is handed in for p, by name. Every name is made from the
// id of p, since an attachment's own could be taken for another problem's.
func (a answer) files(p *grader.Problem) (map[string][]byte, error) {
	if !a.isValid() {
		return nil, fmt.Errorf("in problem %s, %w", p.ID, errBrokenDrawing)
	}
	files := map[string][]byte{}
	add := func(extension string, data []byte) {
		name := fileStem(p) + extension
		for n := 2; files[name] != nil; n++ {
			name = fmt.Sprintf("%s (%d)%s", fileStem(p), n, extension)
		}
		files[name] = append([]byte{}, data...)
	}
	if d := a.drawn(); d != nil {
		add(d.File(p.Alphabet))
	} else if strings.TrimSpace(a.Text) != "" {
		add(".txt", []byte(a.Text))
	}
	for _, f := range a.Files {
		add(extensionOf(f.Name), f.Data)
	}
	return files, nil
}

func fileStem(p *grader.Problem) string {
	name := p.AnswerFile()
	return strings.TrimSuffix(name, path.Ext(name))
}

// extensionOf returns an extension that is harmless on every system, or "".
func extensionOf(name string) string {
	extension := strings.ToLower(strings.TrimPrefix(path.Ext(name), "."))
	if extension == "" {
		return ""
	}
	return "." + grader.FileName(extension)
}
