package layout

import (
	"cmp"
	"strings"
	"time"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Brightspace names a folder "USER-FOLDER - NAME - DATE", or puts that and
// " - " before the name of each file. Some institutions separate with
// underscores, add a student number, or translate the date.
var (
	brightspaceEntry = lazy.Regexp(`^(\d+)-\d+(?: ?- ?|_)(.+?)(?: ?- ?|_)` +
		`((?:\pL+\.? \d{1,2},?|\d{1,2}\.? (?:de )?\pL+\.?,?(?: de)?) \d{4},? ` +
		`\d[\d_h.]{2,7}(?: ?[AaPp]\.? ?[Mm]\.?)?)` +
		`(?:(?: ?- ?|_)(.+))?$`)
	brightspaceLoose = lazy.Regexp(`^(\d+)-\d+ - (.+?) - (.+?)(?: - (.+))?$`)
	studentNumber    = lazy.Regexp(`(?:^|[ _-])([A-Za-z]?\d{5,})(?:$|[ _-])`)
	dateParts        = lazy.Regexp(`^(?:(\pL{3})\pL*\.? (\d+),?|(\d+)\.? (\pL{3})\pL*\.?,?) (\d{4}),? ` +
		`(\d\d?)[_h.]?(\d\d) ?(?:([AaPp])\.? ?[Mm]\.?)?$`)
)

func brightspaceUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		if f.Name[0] < '0' || f.Name[0] > '9' {
			continue
		}
		found := brightspaceEntry().FindStringSubmatch(f.Name)
		if found == nil {
			found = brightspaceLoose().FindStringSubmatch(f.Name)
		}
		if found == nil {
			continue
		}
		who := grader.Identity{ID: found[1], Name: found[2]}
		if number := studentNumber().FindStringSubmatch(who.Name); number != nil {
			who.Name = strings.Trim(strings.Replace(who.Name, number[1], "", 1), " _-")
			who.Aliases = number[1:]
		}
		u := newUpload(who, f, found[4])
		u.attempt = sortableDate(found[3])
		uploads = append(uploads, u)
	}
	return uploads, nil
}

// sortableDate rewrites "Oct 5, 2026 914 PM". For a date in another language it
// returns "", so that two attempts are not ranked but shown to the instructor.
func sortableDate(text string) string {
	part := dateParts().FindStringSubmatch(text)
	if part == nil {
		return ""
	}
	month := cmp.Or(part[1], part[4])
	day := cmp.Or(part[2], part[3])
	year := part[5]
	clock := part[6] + ":" + part[7]
	form := "Jan 2 2006 15:04"
	if part[8] != "" {
		form = "Jan 2 2006 3:04PM"
		clock += strings.ToUpper(part[8]) + "M"
	}
	when, err := time.Parse(form, month+" "+day+" "+year+" "+clock)
	if err != nil {
		return ""
	}
	return when.Format(time.DateTime)
}
