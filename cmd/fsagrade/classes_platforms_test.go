package main

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A samplePlatform says how one platform names a download's entries and lays
// out its gradebook. Those that have no gradebook go into Canvas's.
type samplePlatform struct {
	name          string
	groups        bool
	textBox       bool
	keepsAttempts bool // the download has earlier attempts too
	keepsFolders  bool // students hand in a whole folder, starter files and all
	namesFiles    bool // only a file's name says whose it is
	upload        func(*sampleClass, *handIn)
	export        func(*sampleClass)
}

var samplePlatforms = []samplePlatform{
	{name: "canvas", textBox: true, upload: uploadToCanvas, export: exportCanvas},
	{name: "canvas-groups", groups: true, textBox: true, upload: uploadToCanvas, export: exportCanvas},
	{name: "moodle", textBox: true, keepsFolders: true, upload: uploadToMoodle("/"), export: exportMoodle},
	{name: "moodle-old", textBox: true, upload: uploadToMoodle("_/"), export: exportMoodle},
	{name: "moodle-flat", textBox: true, upload: uploadToMoodle("_"), export: exportMoodle},
	{name: "moodle-groups", groups: true, textBox: true, upload: uploadToMoodle("/"), export: exportMoodle},
	{name: "moodle-flat-groups", groups: true, textBox: true, upload: uploadToMoodle("_"), export: exportMoodle},
	{name: "moodle-old-groups", groups: true, upload: uploadToMoodleForEachMember, export: exportMoodle},
	{name: "blackboard", textBox: true, keepsAttempts: true, upload: uploadToBlackboard, export: exportBlackboard},
	{name: "brightspace", keepsAttempts: true, upload: uploadToBrightspace("/"), export: exportBrightspace},
	{name: "brightspace-flat", keepsAttempts: true, upload: uploadToBrightspace(" - "), export: exportBrightspace},
	{name: "gradescope", keepsFolders: true, upload: uploadToGradescope, export: exportCanvas},
	{name: "gradescope-groups", groups: true, upload: uploadToGradescope, export: exportCanvas},
	{name: "repositories", keepsFolders: true, upload: pushToRepository, export: exportCanvas},
	{name: "folders", keepsFolders: true, upload: putInFolder, export: exportCanvas},
	{name: "loose-files", namesFiles: true, upload: putLoose, export: exportCanvas},
}

func uploadToCanvas(c *sampleClass, h *handIn) {
	p := h.people[0]
	h.unnamed = h.people[1:]
	h.people = h.people[:1]
	name := p.family + p.given
	if p.group != "" {
		name = p.group
	}
	prefix := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
	if c.chance(15) {
		prefix += "_LATE"
	}
	prefix += fmt.Sprintf("_%d_", p.number)
	resubmitted := c.mishap(30)
	for _, f := range h.files {
		if resubmitted && c.chance(80) {
			f.name = c.renameAsCanvas(f.name)
		}
		c.add(h, fmt.Sprintf("%s%d_", prefix, 880000+len(c.entries)), f)
	}
	if h.typed != "" {
		page := "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>Homework 2: %[1]s</title></head>\n" +
			"<body><h1>Homework 2: %[1]s</h1>\n<div>%[2]s</div></body></html>\n"
		c.add(h, prefix, sampleFile{name: "text.html", text: fmt.Sprintf(page, p.fullName(), h.typed)})
	}
}

// renameAsCanvas returns what Canvas calls a file whose name it has seen before.
func (c *sampleClass) renameAsCanvas(name string) string {
	dot := len(name) - len(path.Ext(name))
	if c.chance(40) {
		dot = strings.Index(name, ".")
	}
	return name[:dot] + c.pick("-1", "-1", "-2", "-3", "-3f2b8c1e-7a41-4d12-9b1a-5c6d7e8f9a02") + name[dot:]
}

var moodleNames = strings.NewReplacer("_", " ", "&", "", "<", "", ">", "", `"`, "", "'", "", ":", "", "/", "")

// uploadToMoodle returns an upload that puts separator before a file's name.
func uploadToMoodle(separator string) func(*sampleClass, *handIn) {
	return func(c *sampleClass, h *handIn) {
		p := h.people[0]
		prefix := fmt.Sprintf("%s_%d", moodleNames.Replace(p.fullName()), p.number)
		if p.group != "" { // a group's number is also that of some participant
			prefix = fmt.Sprintf("%s_%d", moodleNames.Replace(p.group), 4100+slices.Index(c.handIns, h))
		}
		c.add(h, prefix+"_assignsubmission_file"+separator, h.files...)
		if h.typed != "" || c.mishap(10) {
			page := "<!DOCTYPE html><html><body>" + h.typed + "</body></html>"
			c.add(h, prefix+"_assignsubmission_onlinetext"+separator, sampleFile{name: "onlinetext.html", text: page})
		}
	}
}

func uploadToMoodleForEachMember(c *sampleClass, h *handIn) {
	for _, p := range h.people {
		name := moodleNames.Replace(p.group + "-" + p.fullName())
		c.add(h, fmt.Sprintf("%s_%d_assignsubmission_file_/", name, p.number), h.files...)
	}
}

func uploadToBlackboard(c *sampleClass, h *handIn) {
	p := h.people[0]
	attempt := func(stamp, typed string, files []sampleFile) {
		prefix := "Homework_2 NFAs_" + p.login + "_attempt_" + stamp
		if typed == "" {
			typed = "There is no student submission text data for this assignment."
		}
		receipt := fmt.Sprintf("Name: %s (%s)\nAssignment: Homework_2 NFAs\nDate Submitted: %s\n\n"+
			"Submission Field:\n%s\n\nComments:\nThere are no student comments for this assignment.\n\nFiles:\n",
			p.fullName(), p.login, stamp, typed)
		for _, f := range files {
			receipt += fmt.Sprintf("\tOriginal filename: %s\n\tFilename: %s_%[1]s\n\n", f.name, prefix)
		}
		if len(files) == 0 {
			receipt += "No files were attached to this submission.\n"
		}
		c.add(h, prefix, sampleFile{name: ".txt", text: receipt})
		c.owners[prefix+".txt"] = h
		c.add(h, prefix+"_", files...)
	}
	if len(h.earlier) > 0 {
		attempt("2026-09-30-23-59-01", "", h.earlier)
	}
	attempt("2026-10-05-21-14-09", h.typed, h.files)
}

// uploadToBrightspace returns an upload that puts separator before a file's name.
func uploadToBrightspace(separator string) func(*sampleClass, *handIn) {
	return func(c *sampleClass, h *handIn) {
		p := h.people[0]
		prefix := fmt.Sprintf("%d-99120 - %s - ", p.number, p.fullName())
		// Each earlier date sorts after the later one as text.
		c.add(h, prefix+c.pick("Sep 30, 2026 1159 PM", "Oct 5, 2026 914 AM")+separator, h.earlier...)
		c.add(h, prefix+c.pick("Oct 5, 2026 1002 PM", "Oct 12, 2026 105 AM")+separator, h.files...)
	}
}

func uploadToGradescope(c *sampleClass, h *handIn) {
	const metadata = "submission_metadata.yml"
	c.wrapper = "assignment_555_export/"
	folder := fmt.Sprintf("submission_%d", 9000+slices.Index(c.handIns, h))
	c.add(h, folder+"/", h.files...)
	text := c.entries[metadata] + folder + ":\n  :submitters:\n"
	for _, p := range h.people {
		text += fmt.Sprintf("  - :name: %s\n    :sid: '%s'\n    :email: %s\n", p.fullName(), p.studentID(), p.email())
	}
	text += "  :created_at: 2026-10-05 21:14:09.000000000 Z\n  :score: 0.0\n  :history: []\n"
	c.add(nil, "", sampleFile{name: metadata, text: text})
}

func pushToRepository(c *sampleClass, h *handIn) {
	c.name = "hw2-submissions"
	folder := "hw2-" + h.people[0].login + "/"
	c.add(h, folder, sampleFile{name: ".git/HEAD", text: "ref: refs/heads/main\n"})
	c.add(h, folder, h.files...)
}

func putInFolder(c *sampleClass, h *handIn) {
	if !c.addAsArchive(h) {
		c.add(h, h.people[0].login+"/", h.files...)
	}
}

func putLoose(c *sampleClass, h *handIn) {
	login := h.people[0].login
	switch {
	case c.addAsArchive(h):
	case len(c.ids) == 1:
		f := h.files[0]
		f.name = login + path.Ext(f.name)
		c.add(h, "", f)
	default:
		c.add(h, login+c.pick("_", "-"), h.files...)
	}
}

// addAsArchive reports whether the work is one archive, and if so adds it under the student's login.
func (c *sampleClass) addAsArchive(h *handIn) bool {
	f := h.files[0]
	if f.members == nil {
		return false
	}
	f.name = h.people[0].login + strings.TrimPrefix(f.name, "work")
	c.add(h, "", f)
	return true
}

func exportCanvas(c *sampleClass) {
	c.gradeColumn = 5
	c.gradebook = [][]string{
		{"Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework 2 (7731)", "Current Score"},
		{"    Points Possible", "", "", "", "", fmt.Sprintf("%d.00", c.points()), "(read only)"},
	}
	for _, p := range c.people {
		row := []string{p.family + ", " + p.given, strconv.Itoa(p.number), p.studentID(), p.login, "Section A", "", ""}
		c.gradebook = append(c.gradebook, row)
	}
}

func exportMoodle(c *sampleClass) {
	c.gradeColumn = 5
	c.gradebook = [][]string{{
		"Identifier", "Full name", "Email address", "Status", "Group", "Grade", "Maximum Grade",
		"Grade can be changed", "Last modified (submission)", "Last modified (grade)", "Username",
	}}
	for _, p := range c.people {
		c.gradebook = append(c.gradebook, []string{
			fmt.Sprintf("Participant %d", p.number), p.fullName(), p.email(), "Submitted", p.group, "",
			fmt.Sprintf("%d.00", c.points()), "Yes", "-", "-", p.login,
		})
	}
	if c.chance(50) { // most sites do not show the username
		for i, row := range c.gradebook {
			c.gradebook[i] = row[:len(row)-1]
		}
	}
}

func exportBlackboard(c *sampleClass) {
	c.gradeColumn = 4
	column := fmt.Sprintf("Homework 2 [Total Pts: %d Score] |48213", c.points())
	c.gradebook = [][]string{{"Last Name", "First Name", "Username", "Student ID", column}}
	for _, p := range c.people {
		c.gradebook = append(c.gradebook, []string{p.family, p.given, p.login, p.studentID(), ""})
	}
}

func exportBrightspace(c *sampleClass) {
	c.gradeColumn = 4
	column := fmt.Sprintf("Homework 2 Points Grade <Numeric MaxPoints:%d>", c.points())
	c.gradebook = [][]string{{"OrgDefinedId", "Username", "Last Name", "First Name", column, "End-of-Line Indicator"}}
	for _, p := range c.people {
		c.gradebook = append(c.gradebook, []string{"#" + p.studentID(), "#" + p.login, p.family, p.given, "", "#"})
	}
}
