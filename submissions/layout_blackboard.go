package submissions

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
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
	people := map[string]grader.Identity{} // by TITLE_USER
	originals := map[string]string{}
	title := ""
	for _, f := range top.entries {
		if !strings.Contains(f.name, "_attempt_") {
			continue
		}
		match := blackboardEntry().FindStringSubmatch(f.name)
		if match == nil {
			continue
		}
		owner := match[1]
		u := ownedBy(owner, f)
		u.attempt = match[2]
		if match[3] == "" {
			u.file.box = receiptBox
		}
		uploads = append(uploads, u)
		if match[3] != "" {
			if originals[f.name] == "" {
				originals[f.name] = match[3]
			}
			continue
		}
		text := readText(f)
		if who := receiptName().FindStringSubmatch(text); who != nil && strings.HasSuffix(owner, "_"+who[2]) {
			people[owner], title = grader.Identity{ID: who[2], Name: who[1]}, strings.TrimSuffix(owner, who[2])
		}
		files := receiptFile().FindAllStringSubmatch(text, -1)
		for _, names := range files {
			// Students write part of a receipt, so it speaks only for its own attempt.
			if strings.HasPrefix(names[2], strings.TrimSuffix(f.name, ".txt")+"_") {
				originals[names[2]] = names[1]
			}
		}
	}
	if title == "" {
		title = commonTitle(uploads)
	}
	for i, u := range uploads {
		who, known := people[u.ID]
		if !known {
			who.ID = strings.TrimPrefix(u.ID, title)
		}
		uploads[i].Identity = who
		uploads[i].file.name = cmp.Or(originals[u.file.name], u.file.name)
	}
	return uploads, nil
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
