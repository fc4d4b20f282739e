package work

import (
	"bytes"
	"path"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/archive"
)

const (
	// workbenchMark is in the head of every page that pack writes for students.
	workbenchMark = `<meta name="generator" content="fsagrade workbench">`
	// workbenchHead leaves room for what a browser puts first when it saves a page.
	workbenchHead = 2048
)

// IsWorkbench recognises the page on which students draw, under any name. It never holds their answers.
func IsWorkbench(f archive.File) bool {
	extension := strings.ToLower(path.Ext(f.Name))
	if f.IsFolder() || extension != ".html" && extension != ".htm" {
		return false
	}
	r := archive.NewReader()
	defer r.Release()
	head, _ := r.Read(f.Vetted(""), workbenchHead) // a longer file gives its start, and an error
	return bytes.Contains(head[:min(len(head), workbenchHead)], []byte(workbenchMark))
}
