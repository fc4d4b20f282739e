package layout

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/htmltext"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Blackboard names a file TITLE_USER_attempt_STAMP_FILE, and adds a receipt,
// TITLE_USER_attempt_STAMP.txt, for each attempt. Both the title and the user
// may hold underscores, so the receipt says who it is.
var (
	blackboardEntry = lazy.Regexp(`^(.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+))$`)
	receiptName     = lazy.Regexp(`^[^:\n]+: *(.*) \((.+)\) *(?:\n|$)`)
	receiptFile     = lazy.Regexp(`Original filename: *(.*\S)\s+Filename: *(.*\S)`)
)

func blackboardUploads(top *listing) ([]upload, error) {
	var uploads []upload
	known := receipts{people: map[string]grader.Identity{}, originals: map[string]string{}}
	for _, f := range top.entries {
		if !strings.Contains(f.Name, "_attempt_") {
			continue
		}
		found := blackboardEntry().FindStringSubmatch(f.Name)
		if found == nil {
			continue
		}
		owner, stamp, original := found[1], found[2], found[3]
		u := ownedBy(owner, f)
		u.attempt = stamp
		if original == "" {
			u.file.Box = receiptBox
			known.read(f, owner)
		} else if known.originals[f.Name] == "" {
			known.originals[f.Name] = original
		}
		uploads = append(uploads, u)
	}
	title := cmp.Or(known.title, commonTitle(uploads))
	for i, u := range uploads {
		who, hasReceipt := known.people[u.ID]
		if !hasReceipt {
			who.ID = strings.TrimPrefix(u.ID, title)
		}
		uploads[i].Identity = who
		uploads[i].file.Name = cmp.Or(known.originals[u.file.Name], u.file.Name)
	}
	return uploads, nil
}

// receipts is what the receipts of a download say.
type receipts struct {
	title     string                     // with the underscore after it
	people    map[string]grader.Identity // by TITLE_USER
	originals map[string]string          // the student's name for a file, by Blackboard's
}

// read takes in the receipt f, whose name starts with owner.
func (r *receipts) read(f archive.File, owner string) {
	text := archive.ReadText(f)
	if who := receiptName().FindStringSubmatch(text); who != nil && strings.HasSuffix(owner, "_"+who[2]) {
		r.people[owner] = grader.Identity{ID: who[2], Name: who[1]}
		r.title = strings.TrimSuffix(owner, who[2])
	}
	for _, names := range receiptFile().FindAllStringSubmatch(text, -1) {
		original, stored := names[1], names[2]
		// Students write part of a receipt, so it may rename only the files of its own attempt.
		if strings.HasPrefix(stored, strings.TrimSuffix(f.Name, ".txt")+"_") {
			r.originals[stored] = original
		}
	}
}

// commonTitle returns what every id starts with, up to an underscore.
func commonTitle(uploads []upload) string {
	title := ""
	for i, u := range uploads {
		if i == 0 {
			title = u.ID[:strings.LastIndexByte(u.ID, '_')+1]
		}
		for !strings.HasPrefix(u.ID, title) {
			title = title[:strings.LastIndexByte(title[:len(title)-1], '_')+1]
		}
	}
	return title
}

// receiptBox reads the field of a Blackboard receipt that holds the text box.
// In a translated receipt, that is the lines with HTML in them.
func receiptBox(receipt string) (text string, hasPicture bool) {
	_, field, found := strings.Cut(receipt, "\nSubmission Field:")
	if !found {
		for line := range strings.Lines(receipt) {
			if strings.HasPrefix(line, "<") {
				field += line
			}
		}
		return htmltext.Extract(field)
	}
	field, _, _ = strings.Cut(field, "\nComments:")
	field = strings.TrimSpace(field)
	switch {
	case strings.HasPrefix(field, "There is no student submission text"):
		return "", false
	case strings.HasPrefix(field, "<"):
		return htmltext.Extract(field)
	}
	return field, false
}
