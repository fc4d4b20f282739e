package main

import (
	"context"
	"os"
	"path/filepath"
	"testing"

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
