package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const benchSpec = `
title = "Endings"
alphabet = ["0", "1"]

[[problem]]
id = "ends-0"
type = "nfa"
points = 10
prompt = "Accept the words that end in 0. <img src=x>"
regex = '(0|1)*0'

[[problem]]
id = "ones"
type = "regex"
points = 5
regex = '1*'

[[problem]]
id = "subset"
type = "subset"
points = 0
given_answer = "ends-0"
`

const (
	endsIn0      = "start: p\naccept: q\np 0 -> p\np 1 -> p\np 0 -> q\n"
	stepForward  = `.remarks button[data-by="1"]`
	answerField  = ".text-input textarea"
	drawnStates  = ".editor-canvas .state"
	typedAnswer  = `document.querySelector(".text-input textarea").value`
	acceptButton = `button[title^="Accepting"]`
)

func endingsWorkbench(t *testing.T, flags ...string) workbench {
	chromium := startChromium(t)
	spec := t.TempDir()
	writeFiles(t, spec, map[string]string{"assignment.toml": benchSpec})
	return packWorkbench(t, chromium, spec, flags...)
}

func TestWorkbench(t *testing.T) {
	w := endingsWorkbench(t)
	t.Run("mouse", w.testMouse)
	t.Run("keyboard", w.testKeyboard)
	t.Run("files", w.testFiles)
	t.Run("two tabs", w.testTwoTabs)
	t.Run("unreadable storage", w.testUnreadableStorage)
	t.Run("no storage", w.testNoStorage)
	t.Run("stale verdicts", w.testStaleVerdicts)
	t.Run("screens", w.testScreens)
}

func (w workbench) testMouse(t *testing.T) {
	tab := w.openEmpty(t)
	middle := tab.centre(".editor-canvas")
	first := spot{X: middle.X - 100, Y: middle.Y}
	second := spot{X: middle.X + 100, Y: middle.Y}
	tab.clickAt(first)
	tab.clickAt(second)
	tab.click(acceptButton)
	tab.drag(first, middle, second)
	tab.press("0\r")
	tab.expectVerdict("✗ wrong")
	tab.expectCounterexample(func() { tab.click(stepForward) })
	if now := tab.centre(".editor-canvas"); now != middle {
		t.Errorf("the diagram moved from %v to %v", middle, now)
	}

	tab.drag(first, spot{X: first.X, Y: first.Y - 70}, first)
	tab.press("0,1\r")
	tab.expectVerdict("✓ correct")
	tab.click(".trial input")
	tab.press("110\r")
	tab.expect(texts(".trial-result"), "Your answer accepts 110.")
	tab.goTo("ones")
	tab.click(answerField)
	tab.press("1*")
	tab.expectVerdict("✓ correct")

	tab.reload()
	tab.expect(texts("#progress"), "2 of 3 correct")
	zip := tab.download(func() { tab.click("#download") })
	w.expectFullMarks(t, zip)

	t.Run("the zip restores the work", func(t *testing.T) {
		tab.goTo("ends-0")
		table := `Array.from(document.querySelectorAll(".editor-side input"), e => e.value + e.checked).join()`
		want := tab.value(table)
		// The first tab would store its work again if it saw the storage emptied.
		fresh := w.open(t, blockStorage)
		fresh.expect(count(drawnStates), "0")
		fresh.choose(zip)
		fresh.expect(texts("#progress"), "2 of 3 correct")
		fresh.expect(table, want)
		fresh.expect(count(drawnStates), "2")
	})
}

func (w workbench) testKeyboard(t *testing.T) {
	tab := w.openEmpty(t)
	tab.tabTo(".editor-canvas")
	tab.press("nna" + kb.ArrowLeft + "t" + kb.ArrowRight + "\r0\r")
	tab.expectVerdict("✗ wrong")
	tab.expectText("#announcer", "ends-0: wrong.")
	tab.expectCounterexample(func() {
		tab.tabTo(stepForward)
		tab.press("\r")
	})

	tab.tabTo(".editor-canvas", kb.ModifierShift)
	tab.press(kb.ArrowLeft + "l0,1\r")
	tab.expectVerdict("✓ correct")
	tab.tabTo(`a[href="#/ones"]`, kb.ModifierShift)
	tab.press("\r")
	tab.tabTo(answerField)
	tab.press("1*")
	tab.expectVerdict("✓ correct")

	tab.reload()
	tab.expect(texts("#progress"), "2 of 3 correct")
	tab.tabTo("#download")
	w.expectFullMarks(t, tab.download(func() { tab.press("\r") }))
}

// expectCounterexample follows 00 through a machine that accepts only 0.
func (tab benchTab) expectCounterexample(step func()) {
	tab.Helper()
	tab.expectText(".remarks .tape", "00")
	for _, lit := range []string{"q0", "q1", ""} {
		step()
		tab.expect(texts(drawnStates+".lit"), lit)
	}
}

func (w workbench) expectFullMarks(t *testing.T, zip string) {
	t.Helper()
	class := t.TempDir()
	writeFiles(t, class, map[string]string{"s01/answers.zip": string(readFile(t, zip))})
	stdout, stderr, status := fsagrade(t, "grade", w.spec, class, "--format", "json")
	var report struct {
		Students []struct {
			Score float64 `json:"score"`
		} `json:"students"`
	}
	if err := json.Unmarshal([]byte(stdout), &report); err != nil || status != 0 {
		t.Fatalf("status %d, %v: %s", status, err, stderr)
	}
	if len(report.Students) != 1 || report.Students[0].Score != 15 {
		t.Errorf("want one student with 15 points, got %s", stdout)
	}
}

func fileToOpen(t *testing.T, name, text string) string {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{name: text})
	return filepath.Join(dir, name)
}

func (w workbench) testFiles(t *testing.T) {
	tab := w.openEmpty(t)
	tab.drop(fileToOpen(t, "first.fa", endsIn0))
	tab.expectVerdict("✓ correct")
	tab.goTo("subset")
	tab.expect(texts(".given .state"), "p q")
	tab.goTo("ends-0")

	tab.choose(fileToOpen(t, "second.fa", "start: r\naccept: r\n"))
	tab.expectVerdict("✗ wrong")
	tab.click(".undo-open")
	tab.expect(texts(drawnStates), "p q")
	tab.expectVerdict("✓ correct")

	tab.reload()
	tab.click("#earlier")
	tab.expect(count(".earlier li"), "2")
	checkAccessible(t, tab.ctx)
	tab.click(".earlier li button")
	tab.expect(texts(drawnStates), "r")
}

func (w workbench) testTwoTabs(t *testing.T) {
	first := w.openEmpty(t)
	first.goTo("ones")
	first.click(answerField)
	first.press("1")

	second := w.open(t)
	second.goTo("ones")
	second.expect(typedAnswer, "1")
	second.click(answerField)
	second.press("*")

	first.do(call(cdppage.BringToFront, struct{}{}))
	first.expect(typedAnswer, "1*")
	first.expectVerdict("✓ correct")
	first.expectText(".notices", "also changed in another tab")
	first.click("#earlier")
	first.click(".earlier li button")
	second.expect(typedAnswer, "1")
}

func (w workbench) testUnreadableStorage(t *testing.T) {
	tab := w.openEmpty(t)
	prefix := "fsagrade/" + tab.value("JSON.parse("+element("#assignment")+".textContent).key") + "/answer/"
	records := []string{
		`{"version":2,"answer":{"text":"later"}}`,
		`{"version":1,"answer":{"text":`,
		`{"version":1,"answer":{"drawing":{"states":[],"edges":[{"from":0,"to":0,"symbols":[]}]}}}`,
		`null`,
	}
	stored := func(place int) string { return fmt.Sprintf(`localStorage["%s%d/ones"]`, prefix, place) }
	for place, record := range records {
		tab.value(fmt.Sprintf("%s = %q", stored(place), record))
	}
	tab.reload()
	tab.expectText(".notices", "ones is damaged, or comes from a newer version")
	tab.goTo("ones")
	tab.click(answerField)
	tab.press("1*")
	tab.expect(typedAnswer, "1*")
	tab.expectVerdict("✓ correct")
	tab.reload()
	tab.expect(typedAnswer, "1*")
	for place, record := range records {
		tab.expect(stored(place), record)
	}
}

// blockStorage does what a browser does when it is told to keep no data.
const blockStorage = `Object.defineProperty(window, "localStorage", {
	get() { throw new DOMException("Access is denied.", "SecurityError"); },
});`

func (w workbench) testNoStorage(t *testing.T) {
	blocked := w.open(t, blockStorage)
	blocked.expectText(".notices", "will not store your work")
	blocked.choose(fileToOpen(t, "mine.fa", endsIn0))
	blocked.expectVerdict("✓ correct")

	full := w.openEmpty(t)
	full.expect(texts("#saving"), "Kept in this browser")
	full.value(`Storage.prototype.setItem = () => { throw new DOMException("Full.", "QuotaExceededError"); }`)
	full.click(".editor-canvas")
	full.expect(texts("#saving"), "Not kept: download it")
	full.expectText(".notices", "will not store your work")
}

// holdWorker keeps every message from the grader's worker while `held` is a list.
const holdWorker = `
window.held = [];
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message) {
	const send = () => post.call(this, message);
	held ? held.push(send) : send();
};
window.release = () => { const waiting = held; held = null; waiting.forEach(send => send()); };`

func (w workbench) testStaleVerdicts(t *testing.T) {
	tab := w.openEmpty(t, holdWorker)
	tab.goTo("ones")
	tab.click(answerField)
	tab.press("1*")
	tab.expectVerdict("… checking")
	tab.value("release()")
	tab.expectVerdict("✓ correct")

	tab.value("held = []")
	tab.press("0")
	tab.expectVerdict("… checking")
	tab.expect(texts("#progress"), "0 of 3 correct")
	tab.value("release()")
	tab.expectVerdict("✗ wrong")
}

func (w workbench) testScreens(t *testing.T) {
	tab := w.openEmpty(t)
	tab.expectText(".prompt", "<img src=x>")
	tab.choose(fileToOpen(t, "mine.fa", "start: p\naccept: q\np 0 -> q\n"))
	tab.expectVerdict("✗ wrong")
	for _, part := range []string{".editor-canvas", ".verdict", stepForward} {
		tab.expect(element(part)+".getBoundingClientRect().bottom <= innerHeight", "true")
	}
	for scheme, width := range map[string]int64{"light": 1280, "dark": 390} {
		features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
		tab.do(call(emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features}))
		tab.do(chromedp.EmulateViewport(width, 800))
		for _, problem := range []string{"ones", "subset", "ends-0"} {
			tab.goTo(problem)
			tab.expect(count(".checking"), "0")
			tab.expect("document.documentElement.scrollWidth <= innerWidth", "true")
			checkAccessible(t, tab.ctx)
		}
	}
}
