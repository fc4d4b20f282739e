package wording

// ShortTask asks for a word, a number or a phrase.
type ShortTask struct{}

func (ShortTask) Subject() string    { return "answer" }
func (ShortTask) Extension() string  { return textExtension }
func (ShortTask) Demands() []string  { return []string{"Give a word, a number or a short phrase."} }
func (ShortTask) Help(string) string { return "Write the answer alone on one line, without reasons." }

// WrongPhrase is a short answer that is none of the accepted ones.
type WrongPhrase struct{}

func (WrongPhrase) Say(v Voice) string {
	return v.pick("Your", "The") + " answer is not one that this problem accepts."
}

// SealedPhrase says what a kit cannot tell about a short answer.
type SealedPhrase struct{}

func (SealedPhrase) Say(Voice) string {
	return "This check knows only the exact wording, so check the spelling and leave out any reasons."
}

// PhraseDoubt is a wrong short answer that a person might accept. Students read
// it too, so it does not say which part is near what.
type PhraseDoubt struct{}

func (PhraseDoubt) String() string {
	return "Only the wording was compared, and a person may read this answer differently."
}
