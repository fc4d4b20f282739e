package reports

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	File    string        `xml:"file,attr,omitempty"`
	Failure *junitMessage `xml:"failure"`
	Error   *junitMessage `xml:"error"`
	Output  string        `xml:"system-out,omitempty"`
}

// A junitMessage has all of the feedback as text, which is what GitLab shows.
type junitMessage struct {
	Summary string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

func writeJUnit(w io.Writer, r *Report, _ Options) error {
	suite := junitSuite{Name: Plain(r.title()), Tests: len(r.Assignment.Problems)}
	for i := range r.Students[0].Results {
		result := &r.Students[0].Results[i]
		c := junitCase{Class: suite.Name, Name: Plain(result.Problem.ID), File: Plain(result.File)}
		summary := string(result.Status) + ", " + scoreText(result)
		// GitLab takes [[ATTACHMENT|...]] in output for a link to a file.
		message := &junitMessage{summary, strings.ReplaceAll(summary+"\n"+strings.Join(feedbackLines(result), "\n"), "[[", "[ [")}
		switch result.Status {
		case grader.Correct:
			c.Output = message.Text
		case grader.Wrong, grader.Missing:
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
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	}
	return err
}
