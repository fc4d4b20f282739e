package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// A workbench is a packed page, and a browser to open it in.
type workbench struct {
	chromium context.Context
	spec     string
	url      string
}

// startChromium returns a running browser, whose tabs share their storage.
func startChromium(t *testing.T) context.Context {
	b := newBrowser(t)
	b.do(chromedp.Navigate("about:blank"))
	return b.ctx
}

func packWorkbench(t *testing.T, chromium context.Context, spec string, flags ...string) workbench {
	t.Helper()
	page := filepath.Join(t.TempDir(), "page.html")
	args := append([]string{"pack", spec, "--for", "web", "--out", page}, flags...)
	if _, stderr, status := fsagrade(t, args...); status != 0 {
		t.Fatal(stderr)
	}
	return workbench{chromium: chromium, spec: spec, url: "file://" + filepath.ToSlash(page)}
}

// A benchTab shows a workbench on a laptop's screen.
type benchTab struct {
	browser
	workbench
}

// recordFaults notes each error of a script, and each attempt that the page's policy had to stop.
const recordFaults = `
window.faults = [];
addEventListener("error", event => faults.push(event.message));
addEventListener("unhandledrejection", event => faults.push(event.reason));
addEventListener("securitypolicyviolation", event => faults.push("blocked " + event.blockedURI));`

// openEmpty opens a tab without stored work. It empties the storage once the page
// has loaded: storage that a script touched before then was at times gone after a reload.
func (w workbench) openEmpty(t *testing.T, scripts ...string) benchTab {
	t.Helper()
	tab := w.open(t, scripts...)
	tab.value("localStorage.clear()")
	tab.reload()
	return tab
}

// open opens a tab for the rest of a test, which fails if the page makes a request or a script goes wrong.
// The given scripts run before those of the page.
func (w workbench) open(t *testing.T, scripts ...string) benchTab {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(w.chromium)
	t.Cleanup(closeTab)
	tab := benchTab{browser: browser{T: t, ctx: ctx}, workbench: w}
	tab.do(chromedp.EmulateViewport(1280, 720))
	for _, script := range append(scripts, recordFaults) {
		params := cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script}
		tab.do(call(cdppage.AddScriptToEvaluateOnNewDocument, params))
	}
	tab.watchRequests()
	tab.do(chromedp.Navigate(w.url))
	tab.expect(count(".problem"), "1")
	t.Cleanup(func() {
		if faults := tab.value("faults.join()"); faults != "" {
			t.Errorf("in the page: %s", faults)
		}
	})
	return tab
}

func (tab benchTab) watchRequests() {
	tab.do(call(network.Enable, network.EnableParams{}))
	ctx, stop := context.WithCancel(tab.ctx)
	requests := chromedp.Events(ctx, network.RequestWillBeSent)
	done := make(chan struct{})
	go func() {
		defer close(done)
		sawPage := false
		for event, err := range requests {
			if err != nil {
				break
			}
			address := event.Request.URL
			sawPage = sawPage || address == tab.url
			if address != tab.url && !strings.HasPrefix(address, "data:") && !strings.HasPrefix(address, "blob:") {
				tab.Errorf("the page asked for %s", address)
			}
		}
		if !sawPage {
			tab.Error("requests were not being watched")
		}
	}()
	tab.Cleanup(func() {
		stop()
		<-done
	})
}

func count(selector string) string {
	return "document.querySelectorAll(" + strconv.Quote(selector) + ").length"
}

func element(selector string) string {
	return "document.querySelector(" + strconv.Quote(selector) + ")"
}

func (tab benchTab) value(expression string) string {
	tab.Helper()
	value, err := chromedp.Run(tab.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	if err != nil {
		tab.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (tab benchTab) expectText(selector, part string) {
	tab.Helper()
	text := element(selector) + ".textContent"
	tab.expect(fmt.Sprintf("%s.includes(%q) || %s", text, part, text), "true")
}

func (tab benchTab) expectVerdict(verdict string) {
	tab.Helper()
	tab.expect(texts(".verdict .chip"), verdict)
}

// A spot is a place in the window.
type spot struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

func (tab benchTab) centre(selector string) spot {
	tab.Helper()
	tab.expect(element(selector)+" !== null", "true")
	const centreOf = "(box => JSON.stringify({x: box.x + box.width / 2, y: box.y + box.height / 2}))"
	text := tab.value(centreOf + "(" + element(selector) + ".getBoundingClientRect())")
	var centre spot
	if err := json.Unmarshal([]byte(text), &centre); err != nil {
		tab.Fatal(err)
	}
	return centre
}

func (tab benchTab) clickAt(at spot) {
	tab.Helper()
	tab.do(chromedp.MouseClickXY(at.X, at.Y))
}

func (tab benchTab) click(selector string) {
	tab.Helper()
	tab.clickAt(tab.centre(selector))
}

// drag moves the mouse through some spots with its button down.
func (tab benchTab) drag(path ...spot) {
	tab.Helper()
	held := func(event *input.DispatchMouseEventParams) { event.Buttons = 1 }
	first := path[0]
	last := path[len(path)-1]
	tab.do(chromedp.MouseEvent(chromedp.MousePressed, first.X, first.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	for _, next := range path[1:] {
		tab.do(chromedp.MouseEvent(chromedp.MouseMoved, next.X, next.Y, chromedp.ButtonLeft, held))
	}
	tab.do(chromedp.MouseEvent(chromedp.MouseReleased, last.X, last.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

// tabTo presses Tab, with any modifiers, until an element has the focus.
func (tab benchTab) tabTo(selector string, modifiers ...chromedp.Modifier) {
	tab.Helper()
	for range 80 {
		if tab.value("document.activeElement.matches("+strconv.Quote(selector)+")") == "true" {
			return
		}
		tab.do(chromedp.KeyEvent(kb.Tab, chromedp.KeyModifiers(modifiers...)))
	}
	tab.Fatalf("Tab does not reach %s", selector)
}

func (tab benchTab) goTo(problem string) {
	tab.Helper()
	tab.click(`.problems a[href="#/` + url.PathEscape(problem) + `"]`)
	tab.expect(element(".problem")+".dataset.problem", problem)
}

func (tab benchTab) reload() {
	tab.Helper()
	tab.expect("faults.join()", "")
	tab.do(chromedp.Reload())
	tab.expect(count(".problem"), "1")
}

// choose opens a file as the file chooser does.
func (tab benchTab) choose(path string) {
	tab.Helper()
	tab.do(chromedp.SetUploadFiles(chromedp.CSS("#chooser"), []string{path}))
	tab.expectText(".notices", filepath.Base(path))
}

// drop opens a file by dropping it on the diagram.
func (tab benchTab) drop(path string) {
	tab.Helper()
	at := tab.centre(".editor-canvas")
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		tab.do(call(input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data}))
	}
	tab.expectText(".notices", filepath.Base(path))
}

// download returns the path of the zip that an action downloads.
func (tab benchTab) download(action func()) string {
	tab.Helper()
	downloads := tab.TempDir()
	tab.do(call(cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:     cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		DownloadPath: downloads,
	}))
	action()
	tab.expectText(".notices", "Hand in answers.zip")
	path := filepath.Join(downloads, "answers.zip")
	for tab.ctx.Err() == nil {
		if info, err := os.Stat(path); err == nil && info.Size() > 0 {
			return path
		}
		time.Sleep(20 * time.Millisecond)
	}
	tab.Fatal("answers.zip was not downloaded")
	return ""
}
