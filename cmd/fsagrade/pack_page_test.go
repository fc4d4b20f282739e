package main

import (
	"bytes"
	"compress/gzip"
	"encoding/ascii85"
	"errors"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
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
	b.do(chromedp.Navigate("file://" + filepath.ToSlash(packedPage(t))))
	// then runs a function of unpack, and expects what it promises.
	then := func(function, want string) {
		t.Helper()
		b.expect(`void (window.outcome = import("workbench/packed.js").then(m => m.unpack).then(`+function+`)
			.then(String, e => e.name).then(text => window.outcome = text))`, "undefined")
		b.expect("window.outcome", want)
	}
	then(`unpack => unpack(document.getElementById("wasm").textContent).then(WebAssembly.compile)`,
		"[object WebAssembly.Module]")
	then(`() => fetch("data:,text")`, "TypeError")

	// Stored bytes give every length of last group, and groups of zeros.
	random := rand.New(rand.NewPCG(1, 1))
	for length := range 12 {
		data := make([]byte, 8+length)
		for i := range length {
			data[8+i] = byte(random.Uint32())
		}
		var text bytes.Buffer
		encoder := ascii85.NewEncoder(&text)
		zipped, levelErr := gzip.NewWriterLevel(encoder, gzip.NoCompression)
		_, writeErr := zipped.Write(data)
		if err := errors.Join(levelErr, writeErr, zipped.Close(), encoder.Close()); err != nil {
			t.Fatal(err)
		}
		packed := strings.ReplaceAll(text.String(), "<", "~") + "\r\n"
		then(fmt.Sprintf("unpack => unpack(%q).then(data => `[${new Uint8Array(data).join(' ')}]`)", packed),
			fmt.Sprint(data))
	}
}
