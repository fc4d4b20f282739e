package main

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// runAxe leaves in axeFindings a line for each element with a serious or critical issue.
const runAxe = `
window.axeFindings = undefined;
axe.run({preload: false, resultTypes: ["violations"]}).then(
	found => found.violations
		.filter(rule => ["serious", "critical"].includes(rule.impact))
		.flatMap(rule => rule.nodes.map(node => rule.id + " at " + node.target + ": " + node.failureSummary))
		.join("\n"),
	error => "axe-core failed: " + error,
).then(text => { window.axeFindings = text; });
"started"`

// checkAccessible fails if axe-core finds a serious or critical issue on the page that a tab shows.
// Without axe-core, only this check is skipped, unless FSAGRADE_BROWSER says that nothing may be.
func checkAccessible(t *testing.T, ctx context.Context) {
	t.Helper()
	t.Run("axe", func(t *testing.T) {
		axe, err := os.ReadFile(filepath.Join(projectFile(t, ".ci/js"), "node_modules", "axe-core", "axe.min.js"))
		if err != nil && os.Getenv("FSAGRADE_BROWSER") == "" {
			t.Skip("there is no axe-core: run npm ci in .ci/js")
		}
		if err != nil {
			t.Fatalf("%v: run npm ci in .ci/js", err)
		}
		if _, err := chromedp.Run(ctx, chromedp.Evaluate[string](string(axe)+";"+runAxe)); err != nil {
			t.Fatal(err)
		}
		browser{T: t, ctx: ctx}.expect("window.axeFindings !== undefined", "true")
		findings, err := chromedp.Run(ctx, chromedp.Evaluate[string]("window.axeFindings"))
		if err != nil {
			t.Fatal(err)
		}
		if findings != "" {
			t.Error(findings)
		}
	})
}

func TestReportPagesAreAccessible(t *testing.T) {
	b := newBrowser(t)
	for _, name := range courseSheets {
		sheet := projectFile(t, "examples/course/"+name)
		out := t.TempDir()
		expectExit(t, 0, "grade", sheet, filepath.Join(sheet, "class"), "--out", out)
		for _, page := range []string{"index.html", "students/s02.html"} {
			b.do(chromedp.Navigate("file://" + filepath.ToSlash(filepath.Join(out, page))))
			b.expect(revealAll, "true")
			for _, scheme := range []string{"light", "dark"} {
				t.Run(name+"/"+page+"/"+scheme, func(t *testing.T) {
					useColorScheme(t, b.ctx, scheme)
					checkAccessible(t, b.ctx)
				})
			}
		}
	}
}

// revealAll shows what is folded away or not yet laid out, which axe-core would pass over.
const revealAll = `(() => {
	document.querySelectorAll("details").forEach(part => { part.open = true; });
	document.querySelectorAll(".lazy").forEach(part => part.classList.remove("lazy"));
	return true;
})()`

// useColorScheme makes a tab prefer "light" or "dark".
func useColorScheme(t *testing.T, ctx context.Context, scheme string) {
	t.Helper()
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	_, err := chromedp.Call(ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	if err != nil {
		t.Fatal(err)
	}
}
