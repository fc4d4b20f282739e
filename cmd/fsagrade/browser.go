package main

import (
	"cmp"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// openBrowser asks $BROWSER or the system to show a page. The address is
// printed as well, so a failure needs no message.
func openBrowser(url string) {
	system := map[string]string{"darwin": "open", "windows": "rundll32 url.dll,FileProtocolHandler"}[runtime.GOOS]
	words := strings.Fields(cmp.Or(strings.TrimSpace(os.Getenv("BROWSER")), system, "xdg-open"))
	go exec.Command(words[0], append(words[1:], url)...).Run()
}
