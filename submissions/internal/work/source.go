package work

import (
	"bytes"
	"errors"
	"slices"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
)

// This file hands a student's files to whoever grades them by hand. Only their
// paths are kept meanwhile, since a file in an archive holds all of it in memory.

// maxSourceBytes bounds a file that a person looks at. A scan is larger than any typed answer.
const maxSourceBytes = 64 << 20

var errSourceGone = errors.New("the file is no longer there; grade again")

// pathsBehind returns the files that bear on the answer to a problem, its own first.
func (s *sorting) pathsBehind(problem int, a grader.Answer, earlier []archive.File) []string {
	var paths []string
	add := func(path string) {
		if path != "" && !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	addAll := func(files []archive.File) {
		for i := range files {
			add(files[i].Path)
		}
	}
	add(a.File)
	for _, path := range a.Files {
		add(path)
	}
	addAll(s.problems[problem].candidates)
	addAll(s.otherFiles(problem, isAnswered(a)))
	if !isAnswered(a) {
		addAll(earlier)
		add(s.unreadable.Path)
	}
	return paths
}

// Sources returns the files that bore on a problem when w was last read.
func (w *Work) Sources(problem int) []grader.Source {
	if w.found.paths == nil {
		return nil
	}
	var sources []grader.Source
	for _, path := range w.found.paths[problem] {
		read := func() ([]byte, string, error) { return w.readSource(path) }
		sources = append(sources, grader.Source{Path: path, Read: read})
	}
	return sources
}

func (w *Work) readSource(path string) (data []byte, text string, err error) {
	r := archive.NewReader()
	defer r.Release()
	f, err := w.find(r, path)
	if err != nil {
		return nil, "", err
	}
	data, err = r.Read(f, maxSourceBytes)
	if err != nil {
		return nil, "", err
	}
	data = bytes.Clone(data) // the reader uses its buffer again
	if f.Box != nil {
		typed, _ := r.Contents(f) // the text comes even if there is a picture beside it
		return data, string(typed), nil
	}
	return data, textOf(data), nil
}

// find returns the file at path, in the latest attempt or else an earlier one.
func (w *Work) find(r *archive.Reader, path string) (archive.File, error) {
	for _, roots := range [][]archive.File{w.handIn.Roots, w.handIn.Earlier} {
		files, _, err := r.Collect(roots, w.handIn.Skip)
		if err != nil {
			return archive.File{}, err
		}
		if at := slices.IndexFunc(files, func(f archive.File) bool { return f.Path == path }); at >= 0 {
			return files[at], nil
		}
	}
	return archive.File{}, errSourceGone
}

// textOf returns what a person can read in a file, or "".
func textOf(data []byte) string {
	if len(data) > formats.MaxAnswerBytes {
		return ""
	}
	if text, _, err := formats.DocumentText(data); err == nil {
		return text
	}
	if utf8.Valid(data) && !bytes.ContainsRune(data, 0) {
		return string(data)
	}
	text, _ := formats.Decode(data) // what cannot be decoded has no text
	return text
}
