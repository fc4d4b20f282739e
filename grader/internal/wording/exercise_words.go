package wording

import "fmt"

// WordsTask asks for words in a language and outside it.
type WordsTask struct{ In, Out int }

func (WordsTask) Subject() string   { return "answer" }
func (WordsTask) Extension() string { return textExtension }

func (WordsTask) Help(string) string {
	return "Write two lines, with commas between the words and ε or eps for the empty word:\n\nin:\nout:"
}

func (t WordsTask) Demands() []string {
	return []string{fmt.Sprintf("Give %s in the language, and %d not in it.", plural(t.In, "word"), t.Out)}
}

// WordOnBothSides is a word that is listed as in the language and as outside it.
type WordOnBothSides struct{ Word string }

func (f WordOnBothSides) Say(v Voice) string {
	return v.pick("You list ", "The answer lists ") + f.Word + " both as in the language and as not in it."
}

// WordOnWrongSide is a word that is listed on the side that In names, and belongs on the other.
type WordOnWrongSide struct {
	Word string
	In   bool
}

func (f WordOnWrongSide) Say(v Voice) string {
	return v.pick("You list ", "The answer lists ") + f.Word + " as " + side(f.In) + " the language, but that is wrong."
}

// TooFewWords is a list that is short.
type TooFewWords struct {
	Wanted, Given int
	In            bool
}

func (f TooFewWords) Say(v Voice) string {
	return fmt.Sprintf("The problem asks for %d different words that are %s the language, and %s %d.",
		f.Wanted, side(f.In), v.pick("you give", "the answer gives"), f.Given)
}

// WordIsExample is a word that the problem gave away.
type WordIsExample struct{ Word string }

func (f WordIsExample) Say(Voice) string {
	return f.Word + " is an example from the problem, so it does not count."
}

// WordBeyondSeal is a word that a kit cannot check.
type WordBeyondSeal struct{ Word string }

func (f WordBeyondSeal) Say(Voice) string {
	return f.Word + " is too long to check here: give a shorter word, or leave it to your instructor's own run"
}
