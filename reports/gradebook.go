package reports

import (
	"fmt"
	"path/filepath"

	"github.com/fsagrade/fsagrade/reports/internal/gradebook"
)

// A Gradebook is the file that an instructor exported from Canvas, Moodle,
// Brightspace or Blackboard, with the column that is to be filled in.
type Gradebook struct {
	name string
	book *gradebook.Book
}

// ReadGradebook reads an exported gradebook. column names the column to fill
// in; if it is "", that is the only one for grades, or the one named title.
func ReadGradebook(name string, data []byte, column, title string) (*Gradebook, error) {
	book, err := gradebook.Read(data, column, title)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Gradebook{name: name, book: book}, nil
}

// Scale has [Gradebook.Fill] scale the totals to the column's maximum. It
// fails if the file does not say what that is.
func (g *Gradebook) Scale() error {
	if err := g.book.Scale(); err != nil {
		return fmt.Errorf("%s: %w", g.name, err)
	}
	return nil
}

// Fill returns a copy of the gradebook with the totals in it, and what the
// instructor should know before importing it.
func (g *Gradebook) Fill(r *Report) (File, []string) {
	filled := g.book.Fill(gradebook.Class{
		Assignment: r.Assignment,
		Students:   r.Students,
		Doubts:     r.Doubts,
		Layout:     r.Layout,
	})
	return File{Name: "gradebook" + filepath.Ext(g.name), Write: filled.Write}, filled.Notices()
}
