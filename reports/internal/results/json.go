package results

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"runtime"
	"sync"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// jsonSchema changes only if a field is removed or changes its meaning.
const jsonSchema = 1

// creditRules is the version of the rules in docs/credit.md. It changes whenever a score may.
const creditRules = 2

// A jsonReport is all that comes before the students.
type jsonReport struct {
	Schema      int              `json:"schema"`
	CreditRules int              `json:"credit_rules"`
	Title       string           `json:"title"`
	Layout      string           `json:"layout,omitempty"`
	Unmatched   []string         `json:"unmatched"`
	Review      []string         `json:"review"`
	PassedOver  []jsonPassedFile `json:"passed_over"`
}

type jsonPassedFile struct {
	Path   string `json:"file"`
	Reason string `json:"reason"`
}

type jsonStudent struct {
	ID         string           `json:"id"`
	Name       string           `json:"name,omitempty"`
	Late       bool             `json:"late"`
	Score      float64          `json:"score"`
	MaxScore   float64          `json:"max_score"`
	Results    []jsonResult     `json:"results"`
	Unmatched  []string         `json:"unmatched"`
	PassedOver []jsonPassedFile `json:"passed_over"`
}

type jsonResult struct {
	Problem          string          `json:"problem"`
	File             *string         `json:"file"`
	Files            []string        `json:"files,omitempty"`
	Status           grader.Status   `json:"status"`
	Score            float64         `json:"score"`
	MaxScore         float64         `json:"max_score"`
	Credit           string          `json:"credit,omitempty"`
	Equivalent       *bool           `json:"equivalent"`
	WronglyAccepted  []string        `json:"wrongly_accepted"`
	WronglyRejected  []string        `json:"wrongly_rejected"`
	MayNotBeShortest bool            `json:"may_not_be_shortest,omitempty"`
	Violations       []jsonViolation `json:"violations"`
	Hints            []string        `json:"hints"`
	Notes            []string        `json:"notes"`
	Review           []string        `json:"review"`
	Error            *string         `json:"error"`
	Override         *jsonOverride   `json:"override,omitempty"`
}

type jsonOverride struct {
	Points   float64 `json:"points"`
	Reason   string  `json:"reason"`
	Computed float64 `json:"computed"`
}

type jsonViolation struct {
	Rule    grader.Rule `json:"rule"`
	Message string      `json:"message"`
}

// batchStudents is how many students one core encodes at a time.
const batchStudents = 32

// WriteJSON encodes a few students at a time, so that a large class is never in
// memory twice. In a class each takes one line, and a student alone is indented.
func WriteJSON(w io.Writer, r *Report) error {
	p := display.NewPrinter(w)
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(jsonReport{
		Schema:      jsonSchema,
		CreditRules: creditRules,
		Title:       r.Assignment.Title,
		Layout:      r.Layout,
		Unmatched:   display.OrEmpty(r.Unmatched),
		Review:      sentences(r.Doubts),
		PassedOver:  newJSONPassedFiles(r.PassedOver),
	})
	unclosed := bytes.TrimSuffix(text.Bytes(), []byte("}\n"))
	p.Line(`%s,"students":[`, display.InertJSON(unclosed))
	batches := make([]studentBatch, runtime.GOMAXPROCS(0))
	for first := 0; first < len(r.Students); first += len(batches) * batchStudents {
		var encoders sync.WaitGroup
		for i := range batches {
			encoders.Go(func() { batches[i].encode(r, first+i*batchStudents) })
		}
		encoders.Wait()
		for i := range batches {
			p.Write(batches[i].text)
			err = cmp.Or(err, batches[i].err)
		}
	}
	p.Line("]}")
	return cmp.Or(err, p.Flush())
}

// A studentBatch is some students as JSON. The next batch uses its memory again.
type studentBatch struct {
	text []byte
	err  error

	results []jsonResult
	student bytes.Buffer
}

func (b *studentBatch) encode(r *Report, first int) {
	encoder := json.NewEncoder(&b.student)
	encoder.SetEscapeHTML(false)
	if len(r.Students) == 1 {
		encoder.SetIndent("", "  ")
	}
	b.text = b.text[:0]
	for n := first; n < min(first+batchStudents, len(r.Students)); n++ {
		s := &r.Students[n]
		b.results = b.results[:0]
		for i := range s.Results {
			b.results = append(b.results, newJSONResult(&s.Results[i]))
		}
		b.student.Reset()
		b.err = cmp.Or(b.err, encoder.Encode(jsonStudent{
			ID:         s.ID,
			Name:       s.Name,
			Late:       s.Late,
			Score:      s.Score(),
			MaxScore:   r.Assignment.Points(),
			Results:    b.results,
			Unmatched:  display.OrEmpty(s.Unmatched),
			PassedOver: newJSONPassedFiles(s.PassedOver),
		}))
		b.text = append(b.text, display.InertJSON(bytes.TrimSuffix(b.student.Bytes(), []byte("\n")))...)
		if n+1 < len(r.Students) {
			b.text = append(b.text, ',')
		}
		b.text = append(b.text, '\n')
	}
}

func newJSONResult(r *grader.Result) jsonResult {
	out := jsonResult{
		Problem:          r.Problem.ID,
		File:             orNull(r.File),
		Files:            r.Files,
		Status:           r.Status,
		Score:            r.Score,
		MaxScore:         r.Problem.Points,
		Credit:           r.Credit,
		WronglyAccepted:  display.SpellWords(r.Problem.Alphabet, r.WronglyAccepted),
		WronglyRejected:  display.SpellWords(r.Problem.Alphabet, r.WronglyRejected),
		MayNotBeShortest: r.MayNotBeShortest,
		Violations:       []jsonViolation{},
		Hints:            display.OrEmpty(r.Hints),
		Notes:            display.OrEmpty(r.Notes),
		Error:            orNull(r.Error),
		Override:         (*jsonOverride)(r.Override),
		Review:           sentences(r.OpenDoubts()),
	}
	if r.Verdict != grader.Unknown {
		out.Equivalent = new(r.Verdict == grader.Same)
	}
	for _, v := range r.Violations {
		out.Violations = append(out.Violations, jsonViolation(v))
	}
	return out
}

func newJSONPassedFiles(files []grader.PassedFile) []jsonPassedFile {
	list := make([]jsonPassedFile, len(files))
	for i, file := range files {
		list[i] = jsonPassedFile(file)
	}
	return list
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
