package house

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

var (
	codeBlock   = regexp.MustCompile("(?ms)^```.*?^```$")
	codeSpan    = regexp.MustCompile("`[^`\n]*`")
	linkTarget  = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	headingLine = regexp.MustCompile(`(?m)^#+ (.+)$`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
)

func TestLinksInTheDocsWork(t *testing.T) {
	module := os.DirFS("../../..")
	for _, pattern := range []string{"README.md", "docs/*.md", "examples/*/README.md"} {
		for _, page := range pagesLike(t, module, pattern) {
			for _, link := range brokenLinks(t, module, page) {
				t.Errorf("%s: the link to %s leads nowhere", page, link)
			}
		}
	}
}

func TestReadmeListsEveryPage(t *testing.T) {
	module := os.DirFS("../../..")
	readme := prose(t, module, "README.md")
	for _, page := range pagesLike(t, module, "docs/*.md") {
		if !strings.Contains(readme, "]("+page+") |") {
			t.Errorf("add %s to the README's table", page)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	module := fstest.MapFS{
		"docs/a.md": {Data: []byte("# Top\n[a](#top) [b](../b.md#1-run-check) `[c](code)` [d](https://example.com)\n" +
			"[e](b.md) [f](#gone) [g](../b.md#comment)\n")},
		"b.md": {Data: []byte("## 1. Run `check`\n```sh\n# comment\n```\n")},
	}
	want := []string{"b.md", "#gone", "../b.md#comment"}
	if got := brokenLinks(t, module, "docs/a.md"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func pagesLike(t *testing.T, module fs.FS, pattern string) []string {
	pages, err := fs.Glob(module, pattern)
	if err != nil || len(pages) == 0 {
		t.Fatalf("no page matches %s: %v", pattern, err)
	}
	return pages
}

// brokenLinks lists the page's relative links to a file or a heading that does not exist.
func brokenLinks(t *testing.T, module fs.FS, page string) []string {
	var broken []string
	text := codeSpan.ReplaceAllString(prose(t, module, page), "")
	for _, match := range linkTarget.FindAllStringSubmatch(text, -1) {
		link := match[1]
		if strings.Contains(link, "://") {
			continue
		}
		file, anchor, _ := strings.Cut(link, "#")
		target := page
		if file != "" {
			target = path.Join(path.Dir(page), file)
		}
		_, err := fs.Stat(module, target)
		if err != nil || anchor != "" && !slices.Contains(anchors(prose(t, module, target)), anchor) {
			broken = append(broken, link)
		}
	}
	return broken
}

// prose returns a page without its code blocks.
func prose(t *testing.T, module fs.FS, page string) string {
	data, err := fs.ReadFile(module, page)
	if err != nil {
		t.Fatal(err)
	}
	return codeBlock.ReplaceAllString(string(data), "")
}

// anchors returns the anchors that GitHub gives to the headings in text.
func anchors(text string) []string {
	var names []string
	for _, heading := range headingLine.FindAllStringSubmatch(text, -1) {
		words := notInAnchor.ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(words, " ", "-"))
	}
	return names
}
