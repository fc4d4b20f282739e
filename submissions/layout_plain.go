package submissions

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file holds the layouts that no platform made: cloned repositories,
// loose files, and a folder for each student.

const (
	layoutRepos   = "repos"
	layoutFiles   = "files"
	layoutFolders = "folders"
)

var plainLayouts = []string{layoutRepos, layoutFiles, layoutFolders}

func ownedBy(id string, f file) upload { return newUpload(grader.Identity{ID: id}, f, "") }

// arrangePlain takes the entries that no platform knows.
func (a *arrangement) arrangePlain(rest *listing) {
	a.passOver(rest, reasonIgnored, func(f file) bool { return rest.matcher.Ignores(f.forMatching()) })
	if a.layout == "" {
		a.layout = rest.plainLayout()
	}
	if a.layout == layoutRepos {
		a.passOver(rest, reasonPlatform, func(f file) bool { return f.name == "scores.csv" })
		a.take(rest, rest.repositoryUploads(), layoutRepos)
	}
	a.take(rest, rest.folderUploads(), layoutFolders)
	a.take(rest, rest.fileUploads(a.layout == layoutFiles), layoutFiles)
	a.unmatched = append(a.unmatched, pathsOf(rest.entries)...)
}

func (top *listing) plainLayout() string {
	folders := 0
	for _, f := range top.entries {
		if f.isFolder() || f.isArchive() {
			folders++
		}
	}
	switch {
	case top.isRepositories():
		return layoutRepos
	case folders == 0, 2*folders < len(top.entries) && slices.ContainsFunc(top.entries, isLooseAnswer):
		return layoutFiles
	}
	return layoutFolders
}

// isLooseAnswer goes by the extension. A CSV file is more often a gradebook.
func isLooseAnswer(f file) bool {
	return match.HasAnswerExtension(f.name) && !strings.EqualFold(path.Ext(f.name), ".csv")
}

// standsForFolder includes a link in the place of a folder, which keeps its
// student on the list though it is not followed.
func standsForFolder(f file) bool {
	return f.isFolder() || f.kind&fs.ModeSymlink != 0 && path.Ext(f.name) == ""
}

func (top *listing) folderUploads() []upload {
	var uploads []upload
	for _, f := range top.entries {
		if standsForFolder(f) {
			uploads = append(uploads, ownedBy(f.name, f))
		} else if f.isArchive() {
			uploads = append(uploads, ownedBy(archiveStem(f.name), f))
		}
	}
	return uploads
}

// fileUploads finds the students of loose files. expected says that the class
// is made of such files, so that one of any kind may be a student's.
func (top *listing) fileUploads(expected bool) []upload {
	cleanlyNamed := map[match.Owner]bool{}
	for _, f := range top.entries {
		cleanlyNamed[top.matcher.Owner(f.name)] = true
	}
	var uploads []upload
	for _, f := range top.entries {
		if id := top.ownerOf(f, expected, cleanlyNamed); id != "" {
			uploads = append(uploads, ownedBy(id, f))
		}
	}
	return uploads
}

// ownerOf returns the student of a loose file, or "". That is what stands
// before the problem's id, unless the file is all of someone's work.
func (top *listing) ownerOf(f file, expected bool, cleanlyNamed map[match.Owner]bool) string {
	stem := match.Stem(f.name)
	ext := strings.ToLower(path.Ext(f.name))
	if ext == ".toml" || strings.EqualFold(stem, "README") {
		return ""
	}
	owner := top.matcher.Owner(f.name)
	if top.hasOneProblem() {
		if expected || isLooseAnswer(f) || owner.Name != "" && owner.Clean || top.holdsTheAnswer(f) {
			return stem
		}
		return ""
	}
	if top.matcher.Named(stem) != match.None {
		return ""
	}
	marks := 0
	if mayHaveMarks(f) {
		ids, _ := formats.Marks([]byte(readText(f)))
		marks = len(ids)
	}
	// Beside lam_a.fa, the file lama.fa is more likely Lama's than a second of Lam's.
	twin := match.Owner{Name: owner.Name, Problem: owner.Problem, Clean: true}
	switch {
	case marks > 1, marks > 0 && !owner.Clean, !owner.Clean && cleanlyNamed[twin]:
		return stem
	case owner.Name != "" && (expected || owner.Clean):
		return owner.Name
	case expected && slices.Contains([]string{".tex", ".pdf", ".docx"}, ext):
		return stem
	}
	return ""
}

// holdsTheAnswer reports whether f can be read as an answer to the only problem.
func (top *listing) holdsTheAnswer(f file) bool {
	r := newReader()
	defer r.release()
	return contentOf(r.answer(top.assignment.Problems[0], f.vetted(""))) == holdsAnswer
}

// cloneFolder matches the folders that GitHub Classroom and Classroom 50 clone
// into. What it captures starts the name of each repository.
var cloneFolder = lazy.Regexp(`^(.+)(?:-submissions|_submissions_.*)$`)

func (top *listing) repositoryPrefix() string {
	if found := cloneFolder().FindStringSubmatch(top.root.name); found != nil {
		return found[1] + "-"
	}
	return ""
}

func (top *listing) isRepositories() bool {
	const sample = 5
	prefix := top.repositoryPrefix()
	return slices.ContainsFunc(top.entries[:min(len(top.entries), sample)], func(f file) bool {
		return f.isFolder() && (prefix != "" && strings.HasPrefix(f.name, prefix) || f.holds(".git"))
	})
}

func (top *listing) repositoryUploads() []upload {
	var uploads []upload
	prefix := top.repositoryPrefix()
	for _, f := range top.entries {
		id := strings.TrimPrefix(f.name, prefix)
		if id == "" || id != f.name && top.root.holds(id) {
			id = f.name
		}
		if standsForFolder(f) {
			uploads = append(uploads, ownedBy(id, f))
		}
	}
	return uploads
}
