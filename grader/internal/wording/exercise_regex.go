package wording

import "github.com/fsagrade/fsagrade/grader/regex"

// RegexTask asks for a regular expression.
type RegexTask struct{ Plus regex.Syntax }

func (RegexTask) Subject() string   { return "expression" }
func (RegexTask) Extension() string { return textExtension }

func (RegexTask) Help(string) string {
	return "Write the expression on one line, with | for union and ε or eps for the empty word."
}

func (t RegexTask) Demands() []string {
	switch t.Plus {
	case regex.PlusUnion:
		return []string{"+ means union."}
	case regex.PlusRepeat:
		return []string{"+ means one or more."}
	}
	return nil
}
