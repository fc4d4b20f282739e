package main

import "testing"

// recordTimes notes, in milliseconds, when the diagram and the first verdict come onto the page,
// and how long each later verdict comes after the key that caused it.
const recordTimes = `
window.times = {edits: []};
let pressed;
addEventListener("keydown", event => { pressed = event.timeStamp; }, true);
new MutationObserver(() => {
	const now = performance.now();
	if (document.querySelector(".editor-canvas")) {
		times.usable ??= Math.round(now);
	}
	if (document.querySelector(".feedback[data-report]")) {
		times.firstVerdict ??= Math.round(now);
		if (pressed) {
			times.edits.push(Math.round(now - pressed));
		}
		pressed = undefined;
	}
}).observe(document, {subtree: true, childList: true});`

// TestWorkbenchTimes logs how quick the page is. Run it alone, with -v, on a quiet machine.
func TestWorkbenchTimes(t *testing.T) {
	chromium := startChromium(t)
	example := projectFile(t, "examples/nfa-basics")
	for name, flags := range map[string][]string{"sealed": nil, "unsealed": {"--unsealed"}} {
		t.Run(name, func(t *testing.T) {
			tab := packWorkbench(t, chromium, example, flags...).open(t, recordTimes)
			defer tab.value("localStorage.clear()") // so that the next page starts empty too
			tab.expect(count(".checking"), "0")
			t.Logf("the editor is there after %s ms", tab.value("times.usable"))
			t.Logf("the first verdict is there after %s ms", tab.value("times.firstVerdict"))

			tab.choose(fileToOpen(t, "mine.fa", "start: p\naccept: r\np 0 -> p\np 1 -> p\np 0 -> q\nq 0 -> r\n"))
			tab.expectVerdict("✓ correct")
			tab.click(drawnStates)
			// Each key switches whether the start state accepts.
			for range 10 {
				tab.press("a")
				tab.expectVerdict("✗ wrong")
				tab.press("a")
				tab.expectVerdict("✓ correct")
			}
			tab.value("times.edits.sort((a, b) => a - b)")
			t.Logf("from an edit to its verdict: median %s ms, longest %s ms, of %s edits",
				tab.value("times.edits[times.edits.length >> 1]"), tab.value("times.edits.at(-1)"),
				tab.value("times.edits.length"))
		})
	}
}
