package workbench

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

func oneProblem(title, prompt string) *grader.Assignment {
	return &grader.Assignment{Title: title, Problems: []*grader.Problem{{ID: "q1", Type: grader.ByHand, Prompt: prompt}}}
}

// scriptsOf returns the text of each script that has an id, as a browser reads it.
func scriptsOf(t *testing.T, c Contents) map[string]string {
	t.Helper()
	text, err := Render(c)
	if err != nil {
		t.Fatal(err)
	}
	document, err := html.Parse(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	scripts := map[string]string{}
	for node := range document.Descendants() {
		if node.Type == html.ElementNode && node.Data == "img" {
			t.Error("somebody's text became an element")
		}
		for _, attribute := range node.Attr {
			if node.Data == "script" && attribute.Key == "id" && node.FirstChild != nil {
				scripts[attribute.Val] = node.FirstChild.Data
			}
		}
	}
	return scripts
}

func TestTextStaysText(t *testing.T) {
	const markup = `</title></script><img src=x><!--<script>`
	scripts := scriptsOf(t, Contents{
		Assignment: oneProblem(markup, markup),
		Sealed:     []byte(markup),
		Program:    []byte("program"),
		Loader:     `"` + markup + `"`,
	})
	var shown assignment
	if err := json.Unmarshal([]byte(scripts["assignment"]), &shown); err != nil {
		t.Fatal(err)
	}
	if shown.Title != markup || !shown.Sealed || strings.Contains(shown.Problems[0].PromptHTML, "<img") {
		t.Errorf("the assignment is %+v", shown)
	}
	if scripts["wasm"] != string(packedText([]byte("program"))) {
		t.Errorf("the program is %q", scripts["wasm"])
	}
}

func TestOnlyAPracticePageHoldsTheSpec(t *testing.T) {
	dir := t.TempDir()
	inputs := []string{filepath.Join(dir, "hw", "hw.toml"), filepath.Join(dir, "key.fa")}
	for _, input := range inputs {
		if err := os.MkdirAll(filepath.Dir(input), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(input, []byte("key"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	c := Contents{Assignment: oneProblem("", ""), Inputs: inputs}
	if got := scriptsOf(t, c)["spec"]; got != `{"name":"hw/hw.toml","files":{"hw/hw.toml":"a2V5","key.fa":"a2V5"}}` {
		t.Errorf("a practice page has %s", got)
	}
	c.Sealed = []byte("abc")
	if got := scriptsOf(t, c)["spec"]; got != `{"name":"assignment.toml","files":{"assignment.toml":"YWJj"}}` {
		t.Errorf("a sealed page has %s", got)
	}
}

func TestStorageKey(t *testing.T) {
	if storageKey(oneProblem("One", "Porve it")) != storageKey(oneProblem("One", "Prove it")) {
		t.Error("mending a prompt loses the stored work")
	}
	if storageKey(oneProblem("One", "")) == storageKey(oneProblem("Two", "")) {
		t.Error("two titles share their work")
	}
	if storageKey(oneProblem("", "this")) == storageKey(oneProblem("", "that")) {
		t.Error("two untitled assignments share their work")
	}
}

func TestEveryImportIsInTheMap(t *testing.T) {
	web, err := readAssets(webFiles)
	if err != nil {
		t.Fatal(err)
	}
	imports := regexp.MustCompile(`(?m)^(?:import|(?:import|export|\}).* from) "(.*)";`)
	for name, url := range web.modules {
		_, encoded, _ := strings.Cut(url, ",")
		source, err := base64.StdEncoding.DecodeString(encoded)
		if err != nil {
			t.Fatal(err)
		}
		for _, found := range imports.FindAllStringSubmatch(string(source), -1) {
			if web.modules[found[1]] == "" {
				t.Errorf("%s imports %s, which the page lacks", name, found[1])
			}
		}
	}
}

func TestPackedText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := rapid.SliceOf(rapid.OneOf(rapid.Byte(), rapid.Just[byte](255))).Draw(t, "data")
		text := packedText(data)
		var back []byte
		for group := range slices.Chunk(text, 7) {
			var value int64
			for _, code := range group {
				digit := int64(code)
				for _, skipped := range []byte(notDigits) {
					if skipped < code {
						digit--
					}
				}
				value = value*116 + digit
			}
			back = append(back, big.NewInt(value).FillBytes(make([]byte, len(group)-1))...)
		}
		if !bytes.Equal(back, data) || bytes.ContainsAny(text, "\x00\r\n<") {
			t.Fatalf("%q gives %v", text, back)
		}
	})
}
