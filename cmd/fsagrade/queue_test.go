package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const withProof = oneProblem + "[[problem]]\nid = 'proof'\ntype = 'manual'\npoints = 5\nprompt = 'Prove it.'\n"

const rightAnswer = "start: p\naccept: q\np a -> q\n"

// A desk is a class in a folder, and a browser on its instructor's page.
type desk struct {
	browser
	dir string
}

func newDesk(t *testing.T, files map[string]string) desk {
	d := desk{browser: newBrowser(t), dir: t.TempDir()}
	files["assignment.toml"] = withProof
	writeFiles(t, d.dir, files)
	d.grade()
	return d
}

// grade grades the class and opens its page.
func (d desk) grade() {
	d.Helper()
	out := filepath.Join(d.dir, "out")
	if _, stderr, status := fsagrade(d, "grade", d.dir, filepath.Join(d.dir, "class"), "--out", out); status != 0 {
		d.Fatal(stderr)
	}
	d.do(chromedp.Navigate("file://" + filepath.ToSlash(out) + "/index.html"))
	d.expect("document.activeElement.id", "points")
}

// call returns a step that sends one command to the browser.
func call[Params, Result any](command cdp.Command[Params, Result], params Params) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		_, err := cdp.Call(ctx, tab, command, params)
		return err
	})
}

// save presses S, moves the download beside the spec, and returns its text.
func (d desk) save() string {
	d.Helper()
	downloads := d.TempDir()
	d.do(call(cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:     cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		DownloadPath: downloads,
	}))
	d.press("s")
	for d.ctx.Err() == nil {
		if data, _ := os.ReadFile(filepath.Join(downloads, "overrides.csv")); len(data) > 0 {
			writeFiles(d, d.dir, map[string]string{"overrides.csv": string(data)})
			return strings.TrimPrefix(string(data), "\ufeff")
		}
		time.Sleep(20 * time.Millisecond)
	}
	d.Fatal("overrides.csv was not downloaded")
	return ""
}

func TestGradingByHandInABrowser(t *testing.T) {
	var photo bytes.Buffer
	if err := png.Encode(&photo, image.NewGray(image.Rect(0, 0, 40, 30))); err != nil {
		t.Fatal(err)
	}
	const markup = `<svg xmlns="http://www.w3.org/2000/svg" onload="document.title='ran'"></svg>`
	d := newDesk(t, map[string]string{
		"overrides.csv":       "s03,q1,0.5,Late\n",
		"class/s01/q1.fa":     rightAnswer,
		"class/s01/proof.txt": "Pump the first block.",
		"class/s02/q1.png":    photo.String(),
		"class/s02/proof.svg": markup,
		"class/s03/q1.fa":     rightAnswer,
		"class/s03/proof.txt": "It is obvious.",
	})
	d.expect(texts("#progress"), "4 of 5 left to grade.")
	d.expect(`document.querySelector("#answer img").naturalWidth`, "40")
	d.press("k")
	d.expect(texts("#item-prompt, #answer pre"), "Prove it. Pump the first block.")
	d.press("6" + kb.Enter)
	d.expect(texts("#fault"), "The points must be a number from 0 to 5.")
	d.press("4,5" + kb.Tab + "Say why, please" + kb.Enter)
	d.expect(texts("#answer pre"), markup)
	d.expect("document.title", "Automata homework")

	d.do(chromedp.Reload())
	d.expect(texts("#progress"), "2 of 5 left to grade.")
	d.press(kb.ArrowDown + kb.Enter + "1" + kb.Enter)
	d.expect(texts("#progress"), "0 of 5 left to grade.")
	d.save()
	d.grade()
	d.expect(texts(".grades td b"), "5.5 4.5 1.5")
	d.expect("localStorage.length", "0")

	// A stored mark gives way to a newer row, and to a changed answer.
	d.press("1" + kb.Enter + "nn2" + kb.Enter)
	d.expect("localStorage.length", "2")
	writeFiles(t, d.dir, map[string]string{"overrides.csv": "s02,q1,0.25,Newer\n"})
	d.grade()
	d.expect(texts("#set-aside-count")+".slice(-2)", "2.")
	d.press("3" + kb.Enter)
	d.expect(texts("#progress"), "2 of 4 left to grade.")
	writeFiles(t, d.dir, map[string]string{"class/s01/proof.txt": "Another proof."})
	d.grade()
	d.expect(texts("#stale")+`.includes("the answer")`, "true")
	if got, want := d.save(), "student,problem,points,reason\n\"s02\",\"q1\",0.25,\"Newer\"\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}

	d.expect(`(Storage.prototype.setItem = () => { throw new Error("full") }, "ready")`, "ready")
	d.press("2" + kb.Enter)
	d.expect(`document.getElementById("unkept").hidden`, "false")
}

func TestSavedOverridesReadBack(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("not every file system has these names")
	}
	ids := []string{"#s01", "=s02", `s,"03"`, "sep=s04", "s05 ", "s06e\u0301", "'=s07", "s\u00a008"}
	files := map[string]string{}
	for _, id := range ids {
		files["class/"+id+"/q1.fa"] = rightAnswer
		files["class/"+id+"/proof.txt"] = fmt.Sprintf("Proof %d.\r\n", len(files))
	}
	d := newDesk(t, files)
	const comment = `"=1+1, \"so\";\n# and more"`
	for range ids {
		d.expect(`(document.getElementById("comment").value = `+comment+`, "ready")`, "ready")
		d.press("2" + kb.Enter)
	}
	rows, err := csv.NewReader(strings.NewReader(d.save())).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, cell := range slices.Concat(rows...) {
		if strings.HasPrefix(cell, "=") {
			t.Errorf("%q is a formula", cell)
		}
	}
	d.grade()
	d.expect(texts(".grades td b"), "3 3 3 3 3 3 3 3")
	d.expect(`document.getElementById("comment").value === `+comment, "true")
	if _, err := os.Stat(filepath.Join(d.dir, "out", "files")); err == nil {
		t.Error("plain text was copied")
	}
}
