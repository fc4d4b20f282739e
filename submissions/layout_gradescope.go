package submissions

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

func isGradescope(top *listing) bool { return top.root.holds(gradescopeMetadata) }

// gradescopeUploads keys a student by student id, or else by e-mail address.
// Each member of a group gets the group's work.
func gradescopeUploads(top *listing) ([]upload, error) {
	var metadata map[string]gradescopeSubmission
	if i := slices.IndexFunc(top.entries, func(f file) bool { return f.name == gradescopeMetadata }); i >= 0 {
		text, err := identityLines(top.entries[i].vetted(""))
		if err == nil {
			err = yaml.Unmarshal(text, &metadata)
		}
		if err != nil {
			return nil, fmt.Errorf("%s cannot be read (%v); export the submissions again, or use --layout folders", gradescopeMetadata, err)
		}
	}
	var uploads []upload
	for _, f := range top.entries {
		s, listed := metadata[f.name]
		if len(s.Submitters) == 0 && (listed || gradescopeFolder().MatchString(f.name)) {
			uploads = append(uploads, ownedBy(f.name, f))
		}
		for _, who := range s.Submitters {
			id := grader.Identity{ID: cmp.Or(who.SID, who.Email, f.name), Name: who.Name}
			if who.Email != "" {
				id.Aliases = []string{who.Email}
			}
			u := newUpload(id, f, "")
			u.attempt = s.CreatedAt + " " + f.name
			uploads = append(uploads, u)
		}
	}
	return separateSharedIDs(uploads), nil
}

// separateSharedIDs keys by e-mail address those who gave the same student id.
func separateSharedIDs(uploads []upload) []upload {
	first, shared := map[string][]string{}, map[string]bool{}
	for _, u := range uploads {
		if aliases, seen := first[u.ID]; seen && !slices.Equal(aliases, u.Aliases) {
			shared[u.ID] = true
		}
		first[u.ID] = u.Aliases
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
func identityLines(f file) ([]byte, error) {
	source, err := f.open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	limited := &io.LimitedReader{R: source, N: formats.MaxFileBytes}
	lines := bufio.NewScanner(limited)
	lines.Buffer(nil, formats.MaxAnswerBytes)
	var kept bytes.Buffer
	for wanted, indent := true, 0; lines.Scan(); {
		line := lines.Text()
		key := strings.TrimLeft(line, " ")
		switch depth := len(line) - len(key); {
		case key == "":
		case depth == 0 && (wanted || strings.HasSuffix(key, ":")):
			wanted, indent = true, 0
		case indent == 0 || depth == indent && key[0] == ':':
			wanted, indent = strings.HasPrefix(key, ":submitters:") || strings.HasPrefix(key, ":created_at:"), depth
		}
		if wanted {
			kept.WriteString(line + "\n")
		}
		if kept.Len() > formats.MaxAnswerBytes {
			return nil, tooLarge(formats.MaxAnswerBytes)
		}
	}
	if limited.N == 0 {
		return nil, tooLarge(formats.MaxFileBytes)
	}
	return kept.Bytes(), zipError(lines.Err())
}
