package submissions

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file holds the layouts that no platform made: a folder for each
// student, loose files, and cloned repositories.

func ownedBy(id string, f file) upload { return upload{Identity: grader.Identity{ID: id}, file: f} }

// folderUploads takes a zip for a folder, and a stray answer for a student if
// there is one problem. A link in the place of a folder keeps its student on
// the list, though it is not followed.
func folderUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		switch ext := filepath.Ext(f.name); {
		case f.isFolder(), f.kind&fs.ModeSymlink != 0 && ext == "":
			uploads = append(uploads, ownedBy(f.name, f))
		case f.isArchive(), len(top.problems) == 1 && isAnswerExtension(ext) && !strings.EqualFold(ext, ".csv"):
			uploads = append(uploads, ownedBy(stem(f.name), f))
		}
	}
	return uploads, nil
}

// isFiles asks for more files than folders, of which some must be answers.
func isFiles(top *listing) bool {
	folders := 0
	for _, f := range top.entries {
		if f.isFolder() || f.isArchive() {
			folders++
		}
	}
	return folders == 0 || 2*folders < len(top.entries) &&
		slices.ContainsFunc(top.entries, func(f file) bool {
			return isAnswerExtension(filepath.Ext(f.name)) && !strings.HasSuffix(f.name, ".csv")
		})
}

// fileUploads gives each file a student of its own if there is one problem.
// With several, what stands before the problem's id names the student.
func fileUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		switch ext := strings.ToLower(filepath.Ext(f.name)); {
		case f.isFolder():
			uploads = append(uploads, ownedBy(f.name, f))
		case ext == ".toml", strings.EqualFold(stem(f.name), "README"):
		case len(top.problems) == 1 || f.isArchive():
			uploads = append(uploads, ownedBy(stem(f.name), f))
		case top.owner(f) != "":
			uploads = append(uploads, ownedBy(top.owner(f), f))
		case top.named(stem(f.name)) < 0 && (ext == ".tex" || ext == ".pdf"):
			uploads = append(uploads, ownedBy(stem(f.name), f))
		}
	}
	return uploads, nil
}

// cloneFolder matches the folders that GitHub Classroom and Classroom 50 clone
// into. What it captures starts the name of each repository.
var cloneFolder = lazy.Regexp(`^(.+)(?:-submissions|_submissions_.*)$`)

func (top *listing) repositoryPrefix() string {
	if match := cloneFolder().FindStringSubmatch(top.root.name); match != nil {
		return match[1] + "-"
	}
	return ""
}

func isRepositories(top *listing) bool {
	prefix := top.repositoryPrefix()
	return slices.ContainsFunc(top.entries[:min(len(top.entries), 5)], func(f file) bool {
		return f.isFolder() && (prefix != "" && strings.HasPrefix(f.name, prefix) || f.holds(".git"))
	})
}

func repositoryUploads(top *listing) ([]upload, error) {
	var uploads []upload
	prefix := top.repositoryPrefix()
	for _, f := range top.entries {
		id := strings.TrimPrefix(f.name, prefix)
		if id == "" || id != f.name && top.root.holds(id) {
			id = f.name
		}
		if f.isFolder() || f.kind&fs.ModeSymlink != 0 {
			uploads = append(uploads, ownedBy(id, f))
		}
	}
	return uploads, nil
}
