package workbench

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/prompt"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// An assignment is the Assignment of web/types.js.
type assignment struct {
	Key      string    `json:"key"`
	Title    string    `json:"title"`
	Sealed   bool      `json:"sealed"`
	Problems []problem `json:"problems"`
}

// A problem is the Problem of web/types.js.
type problem struct {
	ID         string       `json:"id"`
	Points     float64      `json:"points"`
	PromptHTML string       `json:"promptHTML"`
	Statement  string       `json:"statement"`
	Alphabet   []string     `json:"alphabet"`
	Input      grader.Input `json:"input"`
	EmptyMoves bool         `json:"emptyMoves"`
	Help       string       `json:"help"`
	Template   string       `json:"template"`
	GivenHTML  string       `json:"givenHTML"`
	BuildsOn   string       `json:"buildsOn"`
}

func newAssignment(a *grader.Assignment, sealed bool) assignment {
	shown := assignment{Key: storageKey(a), Title: results.Title(a), Sealed: sealed, Problems: []problem{}}
	for _, p := range a.Problems {
		alphabet := []string{}
		var symbol string
		if p.Alphabet != nil {
			alphabet = p.Alphabet.Names()
			symbol = machine.SymbolText(p.Alphabet, 0)
		}
		var buildsOn string
		if p.GivenAnswer != nil {
			buildsOn = p.GivenAnswer.Problem
		}
		form := p.Form()
		shown.Problems = append(shown.Problems, problem{
			ID:         p.ID,
			Points:     p.Points,
			PromptHTML: string(prompt.HTML(p)),
			Statement:  p.Statement(),
			Alphabet:   alphabet,
			Input:      form.Input,
			EmptyMoves: form.EmptyMoves,
			Help:       p.AnswerHelp(symbol),
			Template:   form.Template,
			GivenHTML:  machine.GivenHTML(p),
			BuildsOn:   buildsOn,
		})
	}
	return shown
}

// storageKey names the place where a browser keeps the work on a. Mending a prompt or a solution
// must not lose that work, so prompts count only where there is no title to tell assignments apart.
func storageKey(a *grader.Assignment) string {
	var identity strings.Builder
	fmt.Fprintf(&identity, "%q", a.Title)
	for _, p := range a.Problems {
		fmt.Fprintf(&identity, " %q %q", p.ID, p.Type)
		if a.Title == "" {
			fmt.Fprintf(&identity, " %q", p.Prompt)
		}
	}
	return folder.Checksum([]byte(identity.String()))[:24]
}
