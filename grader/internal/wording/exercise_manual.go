package wording

// ManualTask asks for a proof, or anything else that a person grades.
type ManualTask struct{}

func (ManualTask) Subject() string   { return "answer" }
func (ManualTask) Extension() string { return textExtension }
func (ManualTask) Demands() []string { return []string{"A person grades this problem."} }

func (ManualTask) Help(string) string {
	return "Write your answer as text, on lines that do not start with #. Or hand in a PDF, a photo or a\n" +
		"document with the same name and its own extension."
}

// AwaitsPerson is an answer to a manual problem that has no score yet.
type AwaitsPerson struct{}

func (AwaitsPerson) Say(v Voice) string {
	return v.pick("Your instructor grades this problem by hand. It has no score yet.", "This is to be graded by hand.")
}

// MayBeIn is a manual problem for which no file is named.
type MayBeIn struct{ Problem, File string }

func (f MayBeIn) Say(Voice) string {
	return "No file is named for " + f.Problem + ", but the answer may be in " + f.File + "."
}
