package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// inputsPage shows the workbench's inputs with no grader behind them, and keeps what they last reported.
const inputsPage = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Inputs</title>
<link rel="stylesheet" href="page/templates/page.css">
<link rel="stylesheet" href="workbench/web/table.css">
<link rel="stylesheet" href="workbench/web/inputs.css">
<body><script type="module">
import { parseSymbols } from "./workbench/web/drawing.js";
import { machineTable } from "./workbench/web/table.js";
import { createInput } from "./workbench/web/inputs.js";
window.parseSymbols = parseSymbols;
function add(id, input) {
	input.element.id = id;
	document.body.append(input.element);
	window[id + "Input"] = input;
}
function onDrawing(drawing) {
	const name = (state) => drawing.states[state].name;
	window.drawing = drawing;
	window.moves = drawing.edges.map((edge) => [name(edge.from), edge.symbols, name(edge.to)].join(" ")).join("; ");
}
add("small", machineTable({problem: {id: "small", alphabet: ["0", "1"], emptyMoves: true}, onChange: onDrawing}));
add("large", machineTable({problem: {id: "large", alphabet: [..."abcdefghijklmnop"]}, onChange: onDrawing}));
for (const input of ["expression", "machine", "proof"]) {
	const problem = {id: input, input, help: "Type it.", template: "", alphabet: ["a"]};
	add(input, createInput({problem, answer: {}, onChange: (answer) => { window.answer = answer; }}));
}
</script>`

func openInputs(t *testing.T) browser {
	files := http.NewServeMux()
	files.Handle("/", http.FileServer(http.Dir(projectFile(t, "reports/internal"))))
	files.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, inputsPage) })
	server := httptest.NewServer(files)
	t.Cleanup(server.Close)
	b := newBrowser(t)
	b.do(chromedp.Navigate(server.URL))
	b.expect("Boolean(window.proofInput)", "true")
	return b
}

func TestTableAndTypedInputs(t *testing.T) {
	b := openInputs(t)
	const focused = `document.activeElement.getAttribute("aria-label")`
	b.expect(`parseSymbols("01, eps x2", ["0", "1"]).join("|")`, "0|1|ε|x2")
	b.expect(`parseSymbols("e , a,λ", ["a", "e", ","]).join("|")`, "e|,|a|ε")
	b.expect(`parseSymbols("[0, 1],[1,1]", ["[0,1]", "[1,1]"]).join("|")`, "[0,1]|[1,1]")

	b.do(chromedp.KeyEvent("\t\rs\t\t\ts, {p,q}\t{p, q}\t∅\r"))
	b.expect("moves", "s 0 s; s 0,1 {p,q}")
	b.expect(focused, "From s on ε")

	// A drawing that is shown in the middle of typing disturbs neither the text nor the caret.
	b.do(chromedp.KeyEvent(kb.ArrowDown + "(x,)" + kb.ArrowLeft))
	b.expect("smallInput.show({...drawing})", "undefined")
	b.do(chromedp.KeyEvent("y\r"))
	b.expect("moves", "s 0 s; s 0,1 {p,q}; {p,q} ε (x,y)")

	b.do(chromedp.Click(chromedp.CSS(`[aria-label="Delete state {p,q}"]`)))
	b.expect("moves", "s 0 s")
	b.do(chromedp.Click(chromedp.CSS("#small > button")), chromedp.KeyEvent("s\r"))
	b.expect(texts("#small .table-status"), "Another state is called s. This one is still called q0.")

	b.do(chromedp.Click(chromedp.CSS("#large > button")), chromedp.KeyEvent("\t\t\ta-c, op\r"))
	b.expect("moves", "q0 a,b,c,o,p q0")

	b.do(chromedp.Click(chromedp.CSS("#expression textarea")), chromedp.KeyEvent("ab"+kb.ArrowLeft))
	b.do(chromedp.Click(chromedp.CSS(`#expression [title="union"]`)))
	b.expect("answer.text", "a∪b")
	b.expect(`expressionInput.replace({text: "b"})`, "undefined")
	b.do(chromedp.Click(chromedp.CSS("#expression .text-keys button:last-child")), chromedp.KeyEvent(kb.End+"*"))
	b.expect("answer.text", "a∪b*")

	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"proof.txt": "abc"})
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#proof input"), []string{filepath.Join(dir, "proof.txt")}))
	b.expect("JSON.stringify(answer)", `{"files":[{"name":"proof.txt","base64":"YWJj"}]}`)
	checkAccessible(t, b.ctx)

	// Text for a machine is shown as text, and outlasts a visit to the diagram.
	b.expect(`machineInput.replace({text: "{p,q}"})`, "undefined")
	otherForm := chromedp.CSS("#machine .input-form button")
	b.do(chromedp.Click(otherForm))
	b.expect("JSON.stringify(answer)", `{"aside":{"text":"{p,q}"}}`)
	b.do(chromedp.Click(otherForm))
	b.expect("JSON.stringify(answer)", `{"text":"{p,q}"}`)
}
