package reports

import (
	"github.com/fsagrade/fsagrade/reports/internal/page"
)

// A Live serves a student's page, which reloads whenever it is replaced.
//
// It listens on loopback only. Its address has a random part and it answers
// to no other host name, so that neither another user of the computer nor a
// web page can read the student's work.
type Live struct {
	URL string

	server *page.Live
}

// Serve starts a server that shows r.
func Serve(r *Report) (*Live, error) {
	server, err := page.Serve(r.results())
	if err != nil {
		return nil, err
	}
	return &Live{URL: server.URL, server: server}, nil
}

// Close stops the server.
func (l *Live) Close() error { return l.server.Close() }

// Show replaces the page by that of r, which is a class of one student.
func (l *Live) Show(r *Report) { l.server.Show(r.results()) }

// ShowTrouble replaces the page by the reason why there are no results.
func (l *Live) ShowTrouble(text string) { l.server.ShowTrouble(text) }
