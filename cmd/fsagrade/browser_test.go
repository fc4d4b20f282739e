package main

import (
	"bufio"
	"context"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// A browser is a tab of headless Chromium.
type browser struct {
	*testing.T
	ctx context.Context
}

// newBrowser skips the test if there is no Chromium, unless FSAGRADE_BROWSER
// says that there must be.
func newBrowser(t *testing.T) browser {
	path := os.Getenv("FSAGRADE_BROWSER")
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path == "" {
			path, _ = exec.LookPath(name)
		}
	}
	if path == "" {
		t.Skip("there is no Chromium")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 8*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return browser{t, ctx}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

// press sends each character with its key, as a keyboard does. chromedp.KeyEvent
// sends it apart, and so types it even if the page has handled the key.
func (b browser) press(keys string) {
	b.Helper()
	for _, key := range keys {
		events := kb.Encode(key)
		down := events[0]
		down.Text = events[1].Text
		b.do(call(input.DispatchKeyEvent, *down), call(input.DispatchKeyEvent, *events[len(events)-1]))
	}
}

// expect waits for a JavaScript expression to have a value, across reloads.
func (b browser) expect(expression, want string) {
	b.Helper()
	var got string
	var err error
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		got, err = chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
		if err == nil && got == want {
			return
		}
	}
	b.Fatalf("%s is %q (%v), want %q", expression, got, err, want)
}

func texts(selector string) string {
	return `Array.from(document.querySelectorAll("` + selector + `"), e => e.textContent).join(" ")`
}

func TestPagesInABrowser(t *testing.T) {
	b, out := newBrowser(t), t.TempDir()
	example := projectFile(t, "examples/nfa-basics")
	if _, stderr, status := fsagrade(t, "grade", example, filepath.Join(example, "class"), "--out", out); status != 0 {
		t.Fatal(stderr)
	}
	b.do(chromedp.Navigate("file://" + filepath.ToSlash(out) + "/index.html"))
	b.expect(texts("#p0 article h4"), "2 answers")
	total := chromedp.CSS(".grades thead th:nth-child(2) button")
	b.do(chromedp.Click(total))
	b.expect(texts(".grades tbody th"), "s03 s02 s01")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect(texts(".grades tbody th"), "s01 s02 s03")

	b.do(chromedp.Click(chromedp.CSS(`.grades a[href$="s02.html"]`)))
	b.expect(texts("#total"), "60/80")
	b.do(chromedp.Click(chromedp.CSS(`#p0 button[data-by="1"]`)))
	b.expect(texts("#p0 .state.lit"), "q0")
	b.do(chromedp.KeyEvent(kb.ArrowRight))
	b.expect(texts("#p0 .state.lit")+"+"+texts("#p0 output"), "After 1: ∅")

	b.do(chromedp.EmulateViewport(360, 700))
	for _, page := range []string{"index.html", "students/s03.html"} {
		b.do(chromedp.Navigate("file://" + filepath.ToSlash(out) + "/" + page))
		b.expect("document.documentElement.scrollWidth", "360")
	}
}

func TestLivePage(t *testing.T) {
	b, dir := newBrowser(t), t.TempDir()
	writeFiles(t, dir, map[string]string{"assignment.toml": oneProblem})
	watch := exec.Command("fsagrade", "watch", "--open")
	watch.Dir, watch.Env = dir, append(os.Environ(), "BROWSER=true")
	screen, _ := watch.StdoutPipe()
	if err := watch.Start(); err != nil {
		t.Fatal(err)
	}
	defer watch.Wait()
	defer watch.Process.Kill()
	var url string
	for lines, found := bufio.NewScanner(screen), false; !found && lines.Scan(); {
		url, found = strings.CutPrefix(lines.Text(), "The page is at ")
	}
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Fatalf("the page is at %q", url)
	}
	b.do(chromedp.Navigate(url))
	b.expect(texts("#total"), "0/1")
	writeFiles(t, dir, map[string]string{"q1.fa": "start: p\naccept: q\np a -> q"})
	b.expect(texts("#total"), "1/1")
	writeFiles(t, dir, map[string]string{"assignment.toml": "title ="})
	b.expect(texts("h2"), "Nothing can be checked just now")

	// Neither the bare port nor another name for it gives the page away.
	bare, _ := http.NewRequest("GET", url[:strings.Index(url[len("http://"):], "/")+len("http://")], nil)
	renamed, _ := http.NewRequest("GET", url, nil)
	renamed.Host = "elsewhere.invalid"
	for _, request := range []*http.Request{bare, renamed} {
		response, err := new(http.Transport).RoundTrip(request)
		if err != nil || response.StatusCode != http.StatusNotFound {
			t.Fatalf("%s as %s: got %v, %v", request.URL, request.Host, response, err)
		}
		response.Body.Close()
	}
}
