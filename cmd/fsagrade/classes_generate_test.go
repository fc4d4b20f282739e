package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// This file generates classes: a spec, people, and what each of them hands in.
// classes_platforms_test.go names the files as each platform does.

// A sampleClass is a download, a gradebook, and the truth about both.
type sampleClass struct {
	t      *testing.T
	random *rand.Rand
	// In a clean class everybody uploads plainly named files, once.
	clean    bool
	ids      []string // problem i is worth 1<<i, so a total tells which answers earned it
	starters bool     // everybody was given a handout and empty answer files
	people   []*person
	handIns  []*handIn

	name    string            // of the download's folder or zip
	wrapper string            // a folder around the entries, ending in a slash, or ""
	entries map[string]string // the download's contents by path
	// owners has the path of each file that must be accounted for, also those
	// in students' archives. A file that is nobody's has a nil owner.
	owners map[string]*handIn

	gradebook   [][]string // the people's rows come last, in order
	gradeColumn int
}

type person struct {
	given, family, login string
	number               int // the platform's own id
	group                string
}

func (p *person) fullName() string  { return p.given + " " + p.family }
func (p *person) email() string     { return p.login + "@example.edu" }
func (p *person) studentID() string { return fmt.Sprintf("00%d", 90000+p.number) }

// A handIn is the work of one person or group.
type handIn struct {
	people []*person
	// unnamed are members of the group whom nothing in the download identifies.
	unnamed []*person
	right   []bool // by problem
	files   []sampleFile
	earlier []sampleFile // an earlier attempt, for the platforms that keep it
	typed   string       // HTML from the text box
}

type sampleFile struct {
	name, text string
	members    []sampleFile // if it is an archive
}

var (
	awkwardIDs = [][]string{
		{"q1"}, {"1"}, {"q1", "q11", "q2"}, {"1", "2", "12"}, {"ex1.4", "ex1.5", "ex1.14"}, {"a", "b"},
		{"1a", "1b", "2"}, {"even", "even-a", "odd"}, {"q1", "q2", "q3", "q10"},
	}
	awkwardFamilies = []string{
		"Student", "O'Student", "Stü-dent", "de la Student", "学生", "Student Jr.", "Late", "Q1", "Student_2",
	}
	awkwardLogins = []string{"s%02d", "s%02da", "s_%02d", "s-%02d-x", "s.%02d"}
	awkwardGroups = []string{"Team %d", "Team_%d", "R&D: %d", "%d", "Équipe %d/B"}
)

func (c *sampleClass) chance(percent int) bool { return c.random.IntN(100) < percent }

// mishap is a chance that never comes up in a clean class.
func (c *sampleClass) mishap(percent int) bool { return !c.clean && c.chance(percent) }

func (c *sampleClass) pick(choices ...string) string { return choices[c.random.IntN(len(choices))] }

func generateClass(t *testing.T, platform samplePlatform, seed uint64, clean bool) *sampleClass {
	c := &sampleClass{
		t:       t,
		random:  rand.New(rand.NewPCG(seed, 0)),
		clean:   clean,
		name:    "submissions",
		entries: map[string]string{},
		owners:  map[string]*handIn{},
	}
	for _, letter := range platform.name { // so that platforms differ under one seed
		c.random = rand.New(rand.NewPCG(c.random.Uint64(), uint64(letter)))
	}
	c.ids = awkwardIDs[c.random.IntN(len(awkwardIDs))]
	c.starters = platform.keepsFolders && c.mishap(40)
	c.enrol(8 + c.random.IntN(8))
	c.formTeams(platform.groups)
	for _, h := range c.handIns {
		c.doHomework(h, platform)
		if len(h.people) == 1 && h != c.handIns[0] && c.mishap(2) {
			c.addByHand(h)
		} else {
			platform.upload(c, h)
		}
	}
	if c.mishap(30) {
		c.add(nil, "", sampleFile{name: c.pick("roster.csv", "index.html", ".DS_Store"), text: "Section A\n"})
	}
	platform.export(c)
	return c
}

func (c *sampleClass) enrol(size int) {
	for i, number := range c.random.Perm(size) {
		p := &person{
			given:  fmt.Sprintf("S%02d", i+1),
			family: c.pick(awkwardFamilies...),
			login:  fmt.Sprintf(c.pick(awkwardLogins...), i+1),
			number: 4100 + number,
		}
		if i > 0 && c.mishap(1) { // a namesake
			p.given = c.people[i-1].given
			p.family = c.people[i-1].family
		}
		c.people = append(c.people, p)
	}
}

// formTeams decides who hands in with whom. The last person hands in nothing.
func (c *sampleClass) formTeams(groups bool) {
	for rest := c.people[:len(c.people)-1]; len(rest) > 0; {
		size := 1
		if groups {
			size = min(1+c.random.IntN(3), len(rest))
			group := fmt.Sprintf(c.pick(awkwardGroups...), len(c.handIns)+1)
			for _, p := range rest[:size] {
				p.group = group
			}
		}
		c.handIns = append(c.handIns, &handIn{people: rest[:size], right: make([]bool, len(c.ids))})
		rest = rest[size:]
	}
}

// Problems ask in turn for an expression and for a machine, each for one word.
func asksForExpression(problem int) bool { return problem%2 == 0 }
func rightWord(problem int) string       { return strings.Repeat("a", problem+1) + "b" }

func (c *sampleClass) spec() string {
	text := "title = 'Homework 2'\nalphabet = ['a', 'b']\n"
	for i, id := range c.ids {
		kind := "nfa"
		if asksForExpression(i) {
			kind = "regex"
		}
		text += fmt.Sprintf("[[problem]]\nid = %q\ntype = %q\nregex = %q\npoints = %d\n", id, kind, rightWord(i), 1<<i)
	}
	return text
}

func (c *sampleClass) points() int { return 1<<len(c.ids) - 1 }

// answerFile returns an answer whose language is the one word.
func answerFile(stem string, problem int, word string) sampleFile {
	if asksForExpression(problem) {
		return sampleFile{name: stem + ".txt", text: word + "\n"}
	}
	text := fmt.Sprintf("start: p0\naccept: p%d\n", len(word))
	for i, symbol := range word {
		text += fmt.Sprintf("p%d %c -> p%d\n", i, symbol, i+1)
	}
	return sampleFile{name: stem + ".fa", text: text}
}

func (c *sampleClass) doHomework(h *handIn, platform samplePlatform) {
	wrongWord := strings.Repeat("b", 2+slices.Index(c.handIns, h)) // nobody else's
	if platform.textBox && c.typeAnswer(h) {
		return
	}
	naming := "%s"
	if !platform.namesFiles && c.mishap(30) {
		naming = c.pick("hw_%s", "Problem %s", "%s_final", h.people[0].login+"_%s")
	}
	resubmits := platform.keepsAttempts && c.mishap(25)
	for i, id := range c.ids {
		stem := fmt.Sprintf(naming, id)
		switch {
		case i > 0 && c.chance(8): // not attempted
			if c.starters {
				h.files = append(h.files, sampleFile{name: id + ".fa", text: "# Type your answer here.\n"})
			}
		case c.chance(20):
			h.files = append(h.files, answerFile(stem, i, wrongWord))
		case resubmits && i > 0 && c.chance(5): // left out of the last attempt
			h.right[i] = true
			h.earlier = append(h.earlier, answerFile(stem, i, rightWord(i)))
		default:
			h.right[i] = true
			h.files = append(h.files, answerFile(stem, i, rightWord(i)))
			if resubmits {
				h.earlier = append(h.earlier, answerFile(stem, i, wrongWord))
			}
		}
	}
	if !platform.namesFiles {
		c.addStrays(h)
	}
	if c.mishap(15) {
		h.files = []sampleFile{c.archive(h.files)}
	}
	if platform.textBox && c.mishap(8) {
		h.typed = "<p>My answers are attached. Thank you!</p>"
	}
}

// typeAnswer reports whether the first problem was answered in the text box,
// and nothing was uploaded. That is usual only if there is no other problem.
func (c *sampleClass) typeAnswer(h *handIn) bool {
	percent := 1
	if len(c.ids) == 1 {
		percent = 30
	}
	if !c.mishap(percent) {
		return false
	}
	h.right[0] = true
	h.typed = fmt.Sprintf(c.pick("<p>%s</p>", "<p><span>%s</span>&nbsp;<br></p>", "<pre>%s</pre>"), rightWord(0))
	return true
}

func (c *sampleClass) addStrays(h *handIn) {
	if c.starters {
		h.files = append(h.files,
			sampleFile{name: "README.md", text: "# Homework\n\nPush your answers by Friday.\n"},
			sampleFile{name: "hw" + c.ids[0] + ".md", text: "# The task\n\nWrite an expression for the language.\n"})
	}
	if c.mishap(10) {
		login := h.people[0].login
		h.files = append(h.files, sampleFile{
			name: c.pick("notes.txt", "thoughts.md", "simulate.py"),
			text: "# These are the notes of " + login + ".\nI worked on this alone, for three hours.\n",
		})
	}
	if c.mishap(3) {
		h.files = append(h.files, sampleFile{name: "scan.pdf", text: "%PDF-1.4\n% " + h.people[0].login})
	}
}

// archive packs files as a student would, perhaps in a folder and with clutter.
func (c *sampleClass) archive(files []sampleFile) sampleFile {
	folder := c.pick("", "homework/", "My Work/final/")
	var packed sampleFile
	contents := map[string]string{}
	for _, f := range files {
		f.name = folder + f.name
		contents[f.name] = f.text
		packed.members = append(packed.members, f)
	}
	if c.chance(30) {
		contents["__MACOSX/"+folder+"._"+files[0].name] = "\x00\x05\x16\x07"
	}
	if c.chance(50) {
		packed.name = "work.zip"
		packed.text = zipOf(c.t, contents)
	} else {
		packed.name = "work.tar.gz"
		packed.text = tarGzOf(c.t, contents)
	}
	return packed
}

// add puts files into the download, each with prefix before its name.
func (c *sampleClass) add(owner *handIn, prefix string, files ...sampleFile) {
	for _, f := range files {
		path := prefix + f.name
		c.entries[path] = f.text
		if f.members == nil && !strings.HasPrefix(f.name, ".") {
			c.owners[path] = owner
		}
		for _, member := range f.members {
			c.owners[path+"/"+member.name] = owner
		}
	}
}

// addByHand drops in a folder, as an instructor does with work that came by e-mail.
func (c *sampleClass) addByHand(h *handIn) {
	p := h.people[0]
	folder := c.pick(p.login, p.fullName()+" (by mail)") + "/"
	c.add(h, folder, h.files...)
	if len(h.files) == 0 {
		c.add(h, folder, answerFile(c.ids[0], 0, rightWord(0)))
	}
	for _, f := range h.earlier { // the instructor has all of the work
		isLater := func(path string) bool {
			return strings.HasPrefix(path, folder) && strings.HasSuffix(path, "/"+f.name)
		}
		if !slices.ContainsFunc(slices.Collect(maps.Keys(c.owners)), isLater) {
			c.add(h, folder, f)
		}
	}
}

// write saves the download as a folder or as a zip, and returns its path.
func (c *sampleClass) write(dir string) string {
	contents := map[string]string{}
	for path, text := range c.entries {
		contents[c.wrapper+path] = text
	}
	if c.chance(35) {
		writeFiles(c.t, filepath.Join(dir, c.name), contents)
		return filepath.Join(dir, c.name)
	}
	writeFiles(c.t, dir, map[string]string{c.name + ".zip": zipOf(c.t, contents)})
	return filepath.Join(dir, c.name+".zip")
}

func zipOf(t *testing.T, contents map[string]string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		entry, err := archive.Create(name)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := entry.Write([]byte(contents[name])); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func tarGzOf(t *testing.T, contents map[string]string) string {
	var packed bytes.Buffer
	compressed := gzip.NewWriter(&packed)
	archive := tar.NewWriter(compressed)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		header := &tar.Header{Name: name, Mode: 0o644, Size: int64(len(contents[name]))}
		if err := archive.WriteHeader(header); err != nil {
			t.Fatal(err)
		}
		if _, err := archive.Write([]byte(contents[name])); err != nil {
			t.Fatal(err)
		}
	}
	if err := errors.Join(archive.Close(), compressed.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}
