package doubt

import "github.com/fsagrade/fsagrade/grader"

// A Reason says why a file needs no look. It continues "It is passed over because".
type Reason string

// The reasons for passing a file over.
const (
	Clutter  Reason = "it is hidden, or made by a system or an editor"
	Spec     Reason = "it belongs to the assignment"
	Platform Reason = "the platform added it"
	Ignored  Reason = "the spec ignores it"
	Starter  Reason = "it recurs through the class and holds no answer"
	Handout  Reason = "it comes with every repository"
	Earlier  Reason = "it is from an earlier attempt"
	EmptyBox Reason = "nothing was typed into the text box"
	Remark   Reason = "it is a remark beside the answers"
	Beside   Reason = "another file holds the answer"
	Page     Reason = "it is the page for drawing, and holds no answers; its Download answers button gives them"
)

// PassOver returns the record that the file at path was passed over for reason why.
func PassOver(path string, why Reason) grader.PassedFile {
	return grader.PassedFile{Path: path, Reason: string(why)}
}
