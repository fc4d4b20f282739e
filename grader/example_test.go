package grader_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func ExampleGrade() {
	alphabet, err := automata.NewAlphabet("0", "1")
	if err != nil {
		log.Fatal(err)
	}
	reference, err := regex.Compile("(0|1)*00", alphabet, regex.Either)
	if err != nil {
		log.Fatal(err)
	}
	problem := &grader.Problem{Type: grader.NFA, Points: 10, Alphabet: alphabet, Language: grader.NewLanguage(reference)}

	// The bytes may be in any format that fsagrade reads.
	answer, err := formats.ReadAnswer([]byte("start: p\naccept: r\np 0 -> p, q\nq 0 -> r"), problem)
	answer.Err = err // an unreadable answer is a result too

	result := grader.Grade(problem, answer)
	fmt.Println(result.Status, result.Score, alphabet.Show(result.WronglyRejected[0]))
	// Output: wrong 0 100
}

// A description allows hints on how the problem was misread.
func ExampleDescribedLanguage() {
	alphabet, err := automata.NewAlphabet("a")
	if err != nil {
		log.Fatal(err)
	}
	asked, err := description.Parse("length == 1", description.Options{Alphabet: alphabet})
	if err != nil {
		log.Fatal(err)
	}
	problem := &grader.Problem{
		Type: grader.NFA, Points: 10, Alphabet: alphabet, Language: grader.DescribedLanguage(asked),
		PartialCredit: true, Feedback: grader.ShowHint,
	}
	drawn := &automata.Machine{
		Alphabet: alphabet,
		States:   []automata.State{{Name: "p", Start: true}, {Name: "q", Accept: true}},
		Moves:    []automata.Move{{From: 0, To: 1, Read: alphabet.Lookup("a")}, {From: 1, To: 1, Read: alphabet.Lookup("a")}},
	}
	result := grader.Grade(problem, grader.Answer{Machine: drawn})
	fmt.Println(result.Credit)
	for _, hint := range result.Hints {
		fmt.Println(strings.ReplaceAll(hint, "; ", ";\n"))
	}
	// Output:
	// Your machine is one change away from a right one, which earns 60% of the points.
	// Your machine accepts the words that have at least one symbol;
	// the problem asks for words that have exactly one symbol.
	// One change would make the language right: one move out of q is wrong.
}

func ExampleAssignment_GradeClass() {
	spec, err := problems.Load("../examples/nfa-basics/assignment.toml")
	if err != nil {
		log.Fatal(err)
	}
	class, err := submissions.OpenClass("../examples/nfa-basics/class", spec.Assignment, "")
	if err != nil {
		log.Fatal(err)
	}
	defer class.Close()
	for _, student := range spec.GradeClass(class.Students, 4, nil) {
		fmt.Println(student.ID, student.Score())
	}
	// Output:
	// s01 80
	// s02 60
	// s03 30
}
