package workbench

import (
	"embed"
	"encoding/base64"
	"io/fs"
	"path"
	"regexp"
	"strings"
)

//go:embed web
var webFiles embed.FS

const (
	// workerFile is a classic script. Every other script is a module.
	workerFile = "worker.js"
	// modulePrefix replaces "./" in imports, since nothing is relative to a data: URL.
	modulePrefix = "workbench/"
)

// assets are the files of the folder web, as the page holds them.
type assets struct {
	modules map[string]string // data: URLs, by the name under which they are imported
	worker  string
	style   string
}

func readAssets(files fs.FS) (assets, error) {
	names, err := fs.Glob(files, "web/*")
	if err != nil {
		return assets{}, err
	}
	relativeImport := regexp.MustCompile(`(\b(?:from|import)\s*\(?\s*["'])\./`)
	found := assets{modules: map[string]string{}}
	for _, name := range names {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return assets{}, err
		}
		switch {
		case path.Ext(name) == ".css":
			found.style += string(data)
		case path.Base(name) == workerFile:
			found.worker = string(data)
		case path.Ext(name) == ".js":
			module := relativeImport.ReplaceAll(data, []byte("${1}"+modulePrefix))
			url := "data:text/javascript;base64," + base64.StdEncoding.EncodeToString(module)
			found.modules[modulePrefix+path.Base(name)] = url
		}
	}
	return found, nil
}

// inScript keeps the strings and comments of a script from ending its element.
func inScript(script string) string {
	return strings.NewReplacer("</script", `<\/script`, "<!--", `<\!--`).Replace(script)
}
