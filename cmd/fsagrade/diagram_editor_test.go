package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// editorAlonePage holds the editor without the grader. Its canvas fills the top left of the window.
const editorAlonePage = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="web/editor.css">
<style>body { padding-top: 400px } .editor .editor-canvas { position: fixed; inset: 0; height: 400px }</style>
<body><script type="module">
import { machineInput } from "./web/machine-input.js";
function onChange({ drawing }) {
  const states = drawing.states.map((s) => (s.start ? ">" : "") + s.name + (s.accept ? "*" : ""));
  const edges = drawing.edges.map((e) => e.from + "-" + e.to + ":" + e.symbols);
  window.drawing = drawing;
  window.summary = [...states, ...edges].join(" ");
}
const problem = { id: "1", alphabet: ["a", "b"], emptyMoves: true };
document.body.append(machineInput({ problem, answer: {}, onChange }).element);
</script>`

// A canvasSpot is a place in the window.
type canvasSpot struct{ x, y float64 }

// An editorTab shows editorAlonePage.
type editorTab struct{ browser }

func newEditorTab(t *testing.T) editorTab {
	routes := http.NewServeMux()
	routes.Handle("/web/", http.FileServer(http.Dir(projectFile(t, "reports/internal/workbench"))))
	routes.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, editorAlonePage) })
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	tab := editorTab{newBrowser(t)}
	tab.do(chromedp.EmulateViewport(900, 800), chromedp.Navigate(server.URL))
	tab.expect(`document.querySelectorAll(".editor-canvas").length`, "1")
	return tab
}

// stroke presses the mouse at the first spot and lets go at the last. With one spot it is a click.
func (e editorTab) stroke(spots ...canvasSpot) {
	e.Helper()
	e.do(chromedp.MouseEvent(chromedp.MousePressed, spots[0].x, spots[0].y, chromedp.ButtonLeft))
	for _, spot := range spots[1:] {
		e.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, spot.x, spot.y, chromedp.ButtonLeft))
	}
	last := spots[len(spots)-1]
	e.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, last.x, last.y, chromedp.ButtonLeft))
}

// textWithKeyDown lets a page cancel a key's text, as it can with a real keyboard.
// By itself chromedp sends the text as an event of its own.
func textWithKeyDown(event *input.DispatchKeyEventParams) {
	event.Text = ""
	if event.Type == input.DispatchKeyEventTypeKeyDown && len(event.Key) == 1 {
		event.Text = event.Key
	}
}

// enter presses keys, and checks the machine that results.
func (e editorTab) enter(keys, want string) {
	e.Helper()
	e.do(chromedp.KeyEvent(keys, textWithKeyDown))
	e.expect("window.summary", want)
}

func TestDiagramByMouse(t *testing.T) {
	e := newEditorTab(t)
	left := canvasSpot{x: 120, y: 150}
	right := canvasSpot{x: 360, y: 150}
	below := canvasSpot{x: 240, y: 260}
	e.stroke(left)
	e.stroke(right)
	e.stroke(left, right)
	e.enter("ab"+kb.Enter, ">q0 q1 0-1:a,b")
	e.stroke(right, below, right)
	e.enter("e"+kb.Enter, ">q0 q1 0-1:a,b 1-1:ε")

	e.stroke(right, left)
	e.enter(kb.Enter, ">q0 q1 0-1:a,b 1-1:ε")
	e.expect(texts(".editor-help")+`.startsWith("No arrow was drawn")`, "true")

	e.stroke(canvasSpot{x: 240, y: 150}, canvasSpot{x: 240, y: 90})
	e.expect("drawing.edges[0].bend > 0", "true")
	e.stroke(right, below)
	e.expect("drawing.states[1].y > drawing.states[0].y", "true")
	e.enter(kb.Delete, ">q0")
	e.do(chromedp.Click(chromedp.CSS(`button[title^="Undo"]`)))
	e.expect("summary", ">q0 q1 0-1:a,b 1-1:ε")
}

func TestDiagramByKeys(t *testing.T) {
	e := newEditorTab(t)
	e.do(chromedp.Focus(chromedp.CSS(".editor-canvas")))
	e.enter("nna", ">q0 q1*")
	e.enter("t"+kb.ArrowLeft+kb.Enter+"b"+kb.Enter, ">q0 q1* 1-0:b")
	e.enter(kb.ArrowLeft+"la"+kb.Enter, ">q0 q1* 1-0:b 0-0:a")
	e.enter(kb.ArrowRight+"se"+kb.Delete, "q0 >q1* 0-0:a")

	e.enter("rq0"+kb.Enter, "q0 >q1* 0-0:a")
	e.expect(texts(".editor-help")+`.startsWith("Another state is called q0")`, "true")
	e.enter(kb.Escape+"r<b>"+kb.Enter, "q0 ><b>* 0-0:a")
	e.expect(texts("[data-state='1']"), "<b>")
	e.enter("m"+kb.ArrowLeft+kb.Delete, "")
}
