package page

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A Live serves a student's page, which reloads whenever it is replaced. It
// listens on loopback only, at a random path, and answers to no other host name.
type Live struct {
	URL    string
	server *http.Server

	mu      sync.Mutex
	page    studentPage
	changed chan struct{} // closed when page is replaced
}

// Serve starts a server that shows r.
func Serve(r *results.Report) (*Live, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("the page cannot be served (%w); use check --out instead", err)
	}
	path := "/" + rand.Text() + "/"
	l := &Live{URL: "http://" + listener.Addr().String() + path, changed: make(chan struct{})}
	l.Show(r)
	mux := http.NewServeMux()
	mux.HandleFunc("GET 127.0.0.1"+path+"{$}", l.servePage)
	mux.HandleFunc("GET 127.0.0.1"+path+"events", l.serveEvents)
	l.server = &http.Server{Handler: mux, ReadHeaderTimeout: 10 * time.Second}
	go l.server.Serve(listener)
	return l, nil
}

// Close stops the server.
func (l *Live) Close() error { return l.server.Close() }

// Show replaces the page by that of r, which is a class of one student.
func (l *Live) Show(r *results.Report) { l.replace(newStudentPage(r)) }

// ShowTrouble replaces the page by the reason why there are no results.
func (l *Live) ShowTrouble(text string) { l.replace(studentPage{Title: "fsagrade", Trouble: text}) }

func (l *Live) replace(page studentPage) {
	l.mu.Lock()
	defer l.mu.Unlock()
	page.Live = l.page.Live + 1
	close(l.changed)
	l.page = page
	l.changed = make(chan struct{})
}

func (l *Live) current() (studentPage, <-chan struct{}) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.page, l.changed
}

func (l *Live) servePage(w http.ResponseWriter, _ *http.Request) {
	page, _ := l.current()
	var b bytes.Buffer
	if err := templates().ExecuteTemplate(&b, "student.html", page); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Cache-Control", "no-store")
	w.Write(b.Bytes())
}

func (l *Live) serveEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for {
		page, changed := l.current()
		fmt.Fprintf(w, "data: %d\n\n", page.Live)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-changed:
		case <-r.Context().Done():
			return
		}
	}
}
