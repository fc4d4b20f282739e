package doubt

import "fmt"

// BracesMayCount is braces in an expression that were read as a set, and could be a count.
type BracesMayCount struct{ Braces string }

func (d BracesMayCount) String() string {
	return fmt.Sprintf("%s was read as a set of words, but it may be meant as a count of repeats.", d.Braces)
}

// DotMayJoin is a dot that was read as any symbol, and could be a concatenation.
type DotMayJoin struct{}

func (DotMayJoin) String() string {
	return "The dot was read as any symbol, but it may be meant as concatenation."
}

// OtherPlus is an expression that would be right if + had its other meaning.
type OtherPlus struct{ ReadAsUnion bool }

func (d OtherPlus) String() string {
	if d.ReadAsUnion {
		return "+ was read as union. The expression would be right if + meant one or more."
	}
	return "+ was read as one or more. The expression would be right if + meant union."
}

// OtherExpression is a line from which another expression could have been taken.
type OtherExpression struct{ Read, Other string }

func (d OtherExpression) String() string {
	return fmt.Sprintf(`The expression was read as "%s", but "%s" may be meant.`, d.Read, d.Other)
}

// BesideExpression is text beside an expression that was not understood.
type BesideExpression struct {
	Line int
	Text string
}

func (d BesideExpression) String() string {
	return fmt.Sprintf(`"%s" on line %d was not read, and may be meant as part of the answer.`, d.Text, d.Line)
}

// NotExpressionNote returns the note on text beside an expression that was skipped.
func NotExpressionNote(line int, text string) string {
	return fmt.Sprintf(`"%s" on line %d was skipped, as it is not an expression.`, text, line)
}

// LetterENote is the note on an e that was read as the empty word.
const LetterENote = "e is not in the alphabet, so it was read as ε, the empty word."
