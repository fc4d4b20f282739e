package formats

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/lists"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// An answerReader reads the answer to one type of exercise.
type answerReader func(data []byte, p *grader.Problem) (grader.Answer, error)

// answerReaders has a row for every type of exercise.
var answerReaders = map[grader.Type]answerReader{
	grader.DFA:     machineAnswer(draft.Options{}),
	grader.NFA:     machineAnswer(draft.Options{}),
	grader.Subset:  machineAnswer(draft.Options{NamedBySets: true}),
	grader.Table:   machineAnswer(draft.Options{}),
	grader.Regex:   typedAnswer(readExpression),
	grader.Grammar: typedAnswer(readGrammar),
	grader.Trace:   typedAnswer(lists.ReadTraces),
	grader.ByHand:  readForPerson,
	grader.Words:   typedAnswer(lists.ReadWords),

	grader.Product:     readProduct,
	grader.Minimize:    readMinimal,
	grader.EpsilonFree: machineAnswer(draft.Options{}),
	grader.Short:       typedAnswer(readShort),
}

// ReadAnswer reads an answer of the kind that p asks for. If p gives partial credit, a
// machine that lacks only its start mark is returned beside the error, and [grader.Grade] takes both.
func ReadAnswer(data []byte, p *grader.Problem) (grader.Answer, error) {
	read, found := answerReaders[p.Type]
	if !found {
		read = machineAnswer(draft.Options{}) // a problem that was built without a type asks for a machine
	}
	return read(data, p)
}

// machineAnswer returns the reader for an answer that is a machine. The problem fills in the rest of opts.
func machineAnswer(opts draft.Options) answerReader { return machineAnswerBy(readMachine, opts) }

// machineAnswerBy is [machineAnswer] with a reader of its own for the decoded text.
func machineAnswerBy(parse machineReader, opts draft.Options) answerReader {
	return func(data []byte, p *grader.Problem) (grader.Answer, error) {
		opts := opts
		opts.Alphabet = p.Alphabet
		opts.Strict = p.StrictLabels
		opts.Problem = p.ID
		opts.Given = p.Given
		opts.KeepStartless = p.PartialCredit
		reading, err := read(data, opts, parse)
		return grader.Answer{Machine: reading.Machine, Notes: reading.Notes, Alternatives: reading.Alternatives}, err
	}
}

// typedAnswer returns the reader for an answer that is not a machine. It
// decodes the file and checks its size, and then fill reads the text.
func typedAnswer(fill func(source string, p *grader.Problem, a *grader.Answer) error) answerReader {
	return func(data []byte, p *grader.Problem) (grader.Answer, error) {
		var answer grader.Answer
		wanted := request{problem: p.ID, mayStartWithHash: p.Alphabet != nil && p.Alphabet.Lookup("#") != nil}
		notes, err := withText(data, wanted, func(source string) error {
			answer = grader.Answer{} // this may be a second try
			if !text.IsXML(source) {
				if err := text.CheckDensity(source, ",; \n", "words and states", text.BytesPerCell); err != nil {
					return err
				}
			}
			answer.Text = text.Excerpt(source)
			return fill(source, p, &answer)
		})
		answer.Notes = append(answer.Notes, notes...)
		return answer, err
	}
}
