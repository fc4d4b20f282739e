package layout

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A Gradescope export has a folder submission_N for each submission, and says
// in gradescopeMetadata whose it is.
const gradescopeMetadata = "submission_metadata.yml"

var gradescopeFolder = lazy.Regexp(`^submission_\d+$`)

type gradescopeSubmission struct {
	Submitters []struct {
		Name  string `yaml:":name"`
		SID   string `yaml:":sid"`
		Email string `yaml:":email"`
	} `yaml:":submitters"`
	CreatedAt string `yaml:":created_at"`
}

func isGradescope(top *listing) bool { return top.root.Holds(gradescopeMetadata) }

// gradescopeUploads keys a student by student id, or else by e-mail address.
// Each member of a group gets the group's work.
func gradescopeUploads(top *listing) ([]upload, error) {
	var metadata map[string]gradescopeSubmission
	if i := slices.IndexFunc(top.entries, func(f archive.File) bool { return f.Name == gradescopeMetadata }); i >= 0 {
		text, err := identityLines(top.entries[i].Vetted(""))
		if err == nil {
			err = yaml.Unmarshal(text, &metadata)
		}
		if err != nil {
			return nil, fmt.Errorf("%s cannot be read (%v); export the submissions again, or use --layout folders",
				gradescopeMetadata, err)
		}
	}
	var uploads []upload
	for _, f := range top.entries {
		s, listed := metadata[f.Name]
		if len(s.Submitters) == 0 && (listed || gradescopeFolder().MatchString(f.Name)) {
			uploads = append(uploads, ownedBy(f.Name, f))
		}
		for _, who := range s.Submitters {
			id := grader.Identity{ID: cmp.Or(who.SID, who.Email, f.Name), Name: who.Name}
			if who.Email != "" {
				id.Aliases = []string{who.Email}
			}
			u := newUpload(id, f, "")
			u.attempt = s.CreatedAt + " " + f.Name
			uploads = append(uploads, u)
		}
	}
	return separateSharedIDs(uploads), nil
}

// separateSharedIDs keys by e-mail address those who gave the same student id.
func separateSharedIDs(uploads []upload) []upload {
	emails := map[string][]string{} // by student id
	shared := map[string]bool{}
	for _, u := range uploads {
		if aliases, seen := emails[u.ID]; seen && !slices.Equal(aliases, u.Aliases) {
			shared[u.ID] = true
		}
		emails[u.ID] = u.Aliases
	}
	for i, u := range uploads {
		if shared[u.ID] && len(u.Aliases) > 0 {
			uploads[i].ID = u.Aliases[0]
		}
	}
	return uploads
}

// identityLines returns the metadata without earlier results, which can be
// most of a large file and hold text that students wrote.
func identityLines(f archive.File) ([]byte, error) {
	source, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	limited := &io.LimitedReader{R: source, N: formats.MaxFileBytes}
	lines := bufio.NewScanner(limited)
	lines.Buffer(nil, formats.MaxAnswerBytes)
	var kept bytes.Buffer
	wanted := true
	indent := 0 // of the keys of the current submission; 0 before its first
	for lines.Scan() {
		line := lines.Text()
		key := strings.TrimLeft(line, " ")
		depth := len(line) - len(key)
		switch {
		case key == "": // a blank line goes with the line before it
		case depth == 0 && (wanted || strings.HasSuffix(key, ":")):
			wanted = true
			indent = 0
		case indent == 0 || depth == indent && key[0] == ':':
			wanted = strings.HasPrefix(key, ":submitters:") || strings.HasPrefix(key, ":created_at:")
			indent = depth
		}
		if wanted {
			kept.WriteString(line + "\n")
		}
		if kept.Len() > formats.MaxAnswerBytes {
			return nil, archive.TooLarge(formats.MaxAnswerBytes)
		}
	}
	if limited.N == 0 {
		return nil, archive.TooLarge(formats.MaxFileBytes)
	}
	return kept.Bytes(), archive.ZipError(lines.Err())
}
