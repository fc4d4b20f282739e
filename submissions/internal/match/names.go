package match

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file undoes what systems and platforms do to the name of a file.

var (
	// copySuffix is what a browser, Finder or Explorer adds to a second file of one name.
	copySuffix = lazy.Regexp(`(?i)(?:\s*\(\d+\)|[ _-]+copy(?: \d+)?)+(\.|$)`)
	// clashSuffix is what Canvas adds to a name that was uploaded before. It may stand before any dot.
	clashSuffix = lazy.Regexp(`-(?:\d+|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(\.|$)`)
)

// mostOriginals bounds the names that one file may have had.
const mostOriginals = 8

// originals returns the names that the student may have given f, its own name first.
func originals(f File) []string {
	names := []string{f.Name}
	add := func(name string) {
		if name != "" && len(names) < mostOriginals && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for i := 0; i < len(names); i++ {
		name := names[i]
		add(withoutCopySuffix(name))
		if !f.Renamed {
			continue
		}
		for _, at := range clashSuffix().FindAllStringSubmatchIndex(name, mostOriginals) {
			add(name[:at[0]] + name[at[2]:])
		}
	}
	return names
}

func withoutCopySuffix(name string) string { return copySuffix().ReplaceAllString(name, "$1") }

// Stem takes off an extension, and under it one of an answer, as in q1.jff.txt.
func Stem(name string) string {
	if ext := path.Ext(name); len(ext) > 2 && unicode.IsLetter(rune(ext[1])) {
		name = strings.TrimSuffix(name, ext)
	}
	for HasAnswerExtension(name) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return name
}

// HasAnswerExtension reports whether a name is that of a file made for automata.
func HasAnswerExtension(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".jff", ".jflap", ".fa", ".dfa", ".nfa", ".dot", ".gv", ".tex", ".tikz", ".json", ".ao",
		".csv", ".tsv", ".xml", ".re", ".mmd", ".mermaid":
		return true
	}
	return false
}

func isPictureName(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".pdf", ".png", ".jpg", ".jpeg", ".gif", ".heic", ".webp", ".svg":
		return true
	}
	return false
}

// matchesPattern matches a glob against as many of the last parts of a path as
// the glob has, ignoring case.
func matchesPattern(pattern string, parts []string) bool {
	pattern = strings.TrimPrefix(pattern, "**/")
	tail := parts[max(0, len(parts)-1-strings.Count(pattern, "/")):]
	// A bad pattern is refused when its spec is loaded.
	matched, _ := path.Match(strings.ToLower(pattern), strings.ToLower(strings.Join(tail, "/")))
	return matched
}

// parts returns the folders in the path of f, and then name.
func (f File) parts(name string) []string {
	parts := strings.Split(f.Path, "/")
	parts[len(parts)-1] = name
	return parts
}
