package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports"
)

// maxPageBytes is what a page may weigh, so that any course site or mail will take it.
const maxPageBytes = 5_000_000

func packedPage(t *testing.T, flags ...string) string {
	t.Helper()
	page := filepath.Join(t.TempDir(), "page.html")
	args := append([]string{"pack", projectFile(t, "examples/nfa-chapter"), "--for", "web", "--out", page}, flags...)
	if _, stderr, status := fsagrade(t, args...); status != 0 {
		t.Fatal(stderr)
	}
	return page
}

func TestPageSize(t *testing.T) {
	for _, flags := range [][]string{nil, {"--unsealed"}} {
		size := len(readFile(t, packedPage(t, flags...)))
		t.Logf("with %v the page has %d bytes", flags, size)
		if size > maxPageBytes {
			t.Errorf("that is more than %d", maxPageBytes)
		}
	}
}

func TestPageUnpacksAndRefusesRequests(t *testing.T) {
	b := newBrowser(t)
	// expect opens a page, and checks what a function of its unpacked program promises.
	expect := func(page, function, want string) {
		t.Helper()
		b.do(chromedp.Navigate("file://" + filepath.ToSlash(page)))
		b.expect(`void import("workbench/packed.js").then(m => m.unpack(document.getElementById("wasm").textContent))
			.then(`+function+`).then(String, e => e.name).then(text => window.outcome = text)`, "undefined")
		b.expect("window.outcome", want)
	}
	page := packedPage(t)
	expect(page, "WebAssembly.compile", "[object WebAssembly.Module]")
	expect(page, `() => fetch("data:,text")`, "TypeError")

	// Stored bytes give every length of last group.
	for length := range 6 {
		data := bytes.Repeat([]byte{255}, 12+length)
		var program bytes.Buffer
		zipped, levelErr := gzip.NewWriterLevel(&program, gzip.NoCompression)
		_, writeErr := zipped.Write(data)
		closeErr := zipped.Close()
		small := reports.Workbench{Assignment: &grader.Assignment{}, Sealed: []byte{}, Program: program.Bytes()}
		page := filepath.Join(t.TempDir(), "small.html")
		if err := errors.Join(levelErr, writeErr, closeErr, small.Write(page)); err != nil {
			t.Fatal(err)
		}
		expect(page, "data => `[${new Uint8Array(data).join(' ')}]`", fmt.Sprint(data))
	}
}
