package grader

// ClassDoubts returns the doubts about the spec that a graded class gives rise to.
func (a *Assignment) ClassDoubts(students []Student) []Doubt { return nil }
