package ci

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr,omitempty"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	File    string        `xml:"file,attr,omitempty"`
	Failure *junitMessage `xml:"failure"`
	Error   *junitMessage `xml:"error"`
	Skipped *junitMessage `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

// A junitMessage has all of the feedback as text, which is what GitLab shows.
type junitMessage struct {
	Summary string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes a test case for each problem.
func WriteJUnit(w io.Writer, r *results.Report) error {
	suite := junitSuite{Name: display.Plain(results.Title(r.Assignment)), Tests: len(r.Assignment.Problems)}
	for i := range r.Students[0].Results {
		result := &r.Students[0].Results[i]
		c := junitCase{Class: suite.Name, Name: display.Plain(result.Problem.ID), File: display.Plain(result.File)}
		summary := string(result.Status) + ", " + results.ScoreText(result)
		// GitLab takes [[ATTACHMENT|...]] in output for a link to a file.
		text := strings.ReplaceAll(summary+"\n"+explanation(result), "[[", "[ [")
		message := &junitMessage{Summary: summary, Text: text}
		switch {
		case result.Problem.GradedByHand():
			c.Skipped = message
			suite.Skipped++
		case result.Status == grader.Correct:
			c.Output = message.Text
		case result.Status == grader.Wrong, result.Status == grader.Missing:
			c.Failure = message
			suite.Failures++
		default:
			c.Error = message
			suite.Errors++
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(struct {
		XMLName xml.Name   `xml:"testsuites"`
		Suite   junitSuite `xml:"testsuite"`
	}{Suite: suite}, "", "  ")
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	return err
}
