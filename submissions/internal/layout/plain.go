package layout

import (
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/work"
)

// This file holds the layouts that no platform made: cloned repositories,
// loose files, and a folder for each student.

func ownedBy(id string, f archive.File) upload { return newUpload(grader.Identity{ID: id}, f, "") }

// arrangePlain takes the entries that no platform knows.
func (a *arrangement) arrangePlain(rest *listing) {
	a.passOver(rest, doubt.Page, work.IsWorkbench)
	a.passOver(rest, doubt.Ignored, func(f archive.File) bool { return rest.matcher.Ignores(work.ForMatching(f)) })
	if a.layout == Unknown {
		a.layout = rest.plainLayout()
	}
	if a.layout == Repos {
		a.passOver(rest, doubt.Platform, func(f archive.File) bool { return f.Name == "scores.csv" })
		a.take(rest, rest.repositoryUploads(), Repos)
	}
	a.take(rest, rest.folderUploads(), Folders)
	a.take(rest, rest.fileUploads(a.layout == Files), Files)
	a.unmatched = append(a.unmatched, archive.PathsOf(rest.entries)...)
}

func (top *listing) plainLayout() Name {
	folders := 0
	for _, f := range top.entries {
		if f.IsFolder() || f.IsArchive() {
			folders++
		}
	}
	switch {
	case top.isRepositories():
		return Repos
	case folders == 0, 2*folders < len(top.entries) && slices.ContainsFunc(top.entries, isLooseAnswer):
		return Files
	}
	return Folders
}

// isLooseAnswer goes by the extension. A CSV file is more often a gradebook.
func isLooseAnswer(f archive.File) bool {
	return match.HasAnswerExtension(f.Name) && !strings.EqualFold(path.Ext(f.Name), ".csv")
}

// standsForFolder reports whether f is a folder, or a link named like one. The
// link is not followed, but its student stays on the list.
func standsForFolder(f archive.File) bool {
	return f.IsFolder() || f.IsLink() && path.Ext(f.Name) == ""
}

func (top *listing) folderUploads() []upload {
	var uploads []upload
	for _, f := range top.entries {
		if standsForFolder(f) {
			uploads = append(uploads, ownedBy(f.Name, f))
		} else if f.IsArchive() {
			uploads = append(uploads, ownedBy(archive.Stem(f.Name), f))
		}
	}
	return uploads
}

// fileUploads finds the students of loose files. expected says that the class
// is made of such files, so that one of any kind may be a student's.
func (top *listing) fileUploads(expected bool) []upload {
	cleanlyNamed := map[match.Owner]bool{}
	for _, f := range top.entries {
		cleanlyNamed[top.matcher.Owner(f.Name)] = true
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
func (top *listing) ownerOf(f archive.File, expected bool, cleanlyNamed map[match.Owner]bool) string {
	stem := match.Stem(f.Name)
	ext := strings.ToLower(path.Ext(f.Name))
	if ext == ".toml" || strings.EqualFold(stem, "README") {
		return ""
	}
	owner := top.matcher.Owner(f.Name)
	if top.hasOneProblem() {
		namesOwner := owner.Name != "" && owner.Clean
		if expected || isLooseAnswer(f) || namesOwner || work.HoldsAnswer(top.assignment.Problems[0], f) {
			return stem
		}
		return ""
	}
	if top.matcher.Named(stem) != match.None {
		return ""
	}
	marks := 0
	if work.MayHaveMarks(f) {
		ids, _ := formats.Marks([]byte(archive.ReadText(f)))
		marks = len(ids)
	}
	if marks == 0 && top.isWholeHomework(f, owner, expected) {
		if owner.Name == "" && slices.Contains(namedInFull, ext) {
			return stem
		}
		return homeworkSuffix().ReplaceAllString(stem, "")
	}
	// If team_a.fa exists, teama.fa is more likely another student's than a second answer of team's.
	twin := match.Owner{Name: owner.Name, Problem: owner.Problem, Clean: true}
	switch {
	case marks > 1, marks > 0 && !owner.Clean, !owner.Clean && cleanlyNamed[twin]:
		return stem
	case owner.Name != "" && (expected || owner.Clean):
		return owner.Name
	case expected && slices.Contains(namedInFull, ext):
		return stem
	}
	return ""
}

// homeworkSuffix is what follows the student in a name such as s01_hw2.
var homeworkSuffix = lazy.Regexp(`(?i)[ _.-]+(?:hw|homework|assignment|pset|ps|answers|solutions?)[ _-]*\d*$`)

// namedInFull holds the kinds of loose file whose whole name is a student's id. Stored overrides depend on it.
var namedInFull = []string{".tex", ".pdf", ".docx"}

// isWholeHomework reports whether a loose file has headings for problems that its name does not stand for.
func (top *listing) isWholeHomework(f archive.File, owner match.Owner, expected bool) bool {
	stem := match.Stem(f.Name)
	if !work.IsDocument(f) || owner.Clean && !homeworkSuffix().MatchString(stem) {
		return false
	}
	headed, answered := work.CountSections(top.assignment, f, owner.Problem)
	isHandout := homeworkSuffix().FindString(" "+stem) == " "+stem
	return !isHandout && (answered > 1 || headed > 0 && expected && owner.Problem == match.None)
}

// cloneFolder matches the folders that GitHub Classroom and Classroom 50 clone
// into. What it captures starts the name of each repository.
var cloneFolder = lazy.Regexp(`^(.+)(?:-submissions|_submissions_.*)$`)

func (top *listing) repositoryPrefix() string {
	if found := cloneFolder().FindStringSubmatch(top.root.Name); found != nil {
		return found[1] + "-"
	}
	return ""
}

func (top *listing) isRepositories() bool {
	const sample = 5
	prefix := top.repositoryPrefix()
	return slices.ContainsFunc(top.entries[:min(len(top.entries), sample)], func(f archive.File) bool {
		return f.IsFolder() && (prefix != "" && strings.HasPrefix(f.Name, prefix) || f.Holds(".git"))
	})
}

func (top *listing) repositoryUploads() []upload {
	var uploads []upload
	prefix := top.repositoryPrefix()
	for _, f := range top.entries {
		id := strings.TrimPrefix(f.Name, prefix)
		if id == "" || id != f.Name && top.root.Holds(id) {
			id = f.Name
		}
		if standsForFolder(f) {
			uploads = append(uploads, ownedBy(id, f))
		}
	}
	return uploads
}
