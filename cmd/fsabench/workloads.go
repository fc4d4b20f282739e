//go:build linux

package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/jedib0t/go-pretty/v6/table"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// pairTargets are the most that a pair may take, as a multiple of foma's time.
var pairTargets = map[string]float64{
	"nth-16": 0.2, "nth-20": 0.01, "nth-20-wrong": 0.02, "dfa-100k": 1, "dfa-100k-wrong": 1, "random-nfa": 0.2, "late": 1,
}

func (s *fomaScript) read(path string) (string, *automata.Machine, error) {
	reading, err := submissions.ReadMachine(path, formats.Options{})
	if err != nil {
		return "", nil, err
	}
	converted, err := s.convert(reading.Machine)
	return converted, reading.Machine, err
}

func (b *bench) pair(dir string) (time.Duration, error) {
	script, err := b.newFomaScript()
	if err != nil {
		return 0, err
	}
	first, second := filepath.Join(dir, "a.jff"), filepath.Join(dir, "b.jff")
	x, _, errA := script.read(first)
	y, _, errB := script.read(second)
	script.compare(x, y)
	foma, err := script.trial()
	if err = cmp.Or(errA, errB, err); err != nil {
		return 0, err
	}
	ours := command(b.fsagrade, "equiv", first, second, "--format", "json")
	b.raceWithBaseline([]row{{name: filepath.Base(dir), ours: ours}}, foma)
	foma.failed = foma.failed || !strings.Contains(string(foma.output), "= TRUE")
	ours.failed = ours.failed || strings.Contains(string(ours.output), "limit_reached")
	b.report(filepath.Base(dir), ours.median(), "foma", foma.median(), pairTargets[filepath.Base(dir)])
	return ours.median(), agree(foma, ours, `"equivalent": true`)
}

func (b *bench) class(dir string) error {
	students := filepath.Join(dir, "students")
	tenfold := filepath.Join(b.scratch, "tenfold")
	spec, foma, err := b.prepareClass(dir)
	self, selfErr := os.Executable()
	plain, helpful := filepath.Join(b.scratch, "plain.toml"), filepath.Join(b.scratch, "helpful.toml")
	err = errors.Join(err, selfErr, copyTenTimes(students, tenfold),
		os.WriteFile(plain, []byte(spec), 0o666),
		os.WriteFile(helpful, []byte("credit = 'partial'\nfeedback = 'hint'\n"+spec), 0o666))
	if err != nil {
		return err
	}
	grade := func(spec, class, format string) *trial {
		return command(b.fsagrade, "grade", spec, class, "--format", format)
	}
	ours := grade(plain, students, "json")
	asTable := grade(plain, students, "table")
	hints := grade(helpful, students, "json")
	large := grade(plain, tenfold, "json")
	reading := command(self, "read", students)
	parallel := command(self, "read-in-parallel", students)
	b.raceWithBaseline([]row{
		{name: "class", ours: ours},
		{name: "class as a table", ours: asTable},
		{name: "class with credit and hints", ours: hints},
		{name: "class ten times", ours: large},
	}, foma, reading, parallel)
	b.report("class", ours.median(), "foma", foma.median(), 0.6)
	b.report("class", ours.median(), "reading the files", reading.median(), 1.5)
	b.report("class", ours.median(), "reading them on all cores", parallel.median(), 1.5)
	b.report("class as a table", asTable.median(), "foma", foma.median(), 0.6)
	b.report("class with credit and hints", hints.median(), "class", ours.median(), 5)
	b.report("class ten times", large.median(), "class", ours.median(), 12)
	out, err := exec.Command(self, append([]string{"peak"}, ours.args...)...).Output()
	peak, _ := strconv.Atoi(string(out))
	met := verdict(peak > 0 && peak <= 100e6)
	b.rows.AppendRow(table.Row{"class, peak memory", fmt.Sprint(peak/1e6, " MB"), "", "", "", "100 MB", met})
	return errors.Join(err, agree(foma, ours, `"status":"correct"`))
}

// prepareClass returns a spec for the references, and foma's run of the same comparisons.
func (b *bench) prepareClass(dir string) (string, *trial, error) {
	script, err := b.newFomaScript()
	if err != nil {
		return "", nil, err
	}
	spec := "type = 'nfa'\n"
	references, _ := filepath.Glob(filepath.Join(dir, "reference", "*.jff"))
	for _, path := range references {
		reference, m, err := script.read(path)
		if err != nil {
			return "", nil, err
		}
		name := filepath.Base(path)
		spec += fmt.Sprintf("[[problem]]\nid = %q\nreference = %q\nalphabet = ['%s']\n",
			strings.TrimSuffix(name, ".jff"), path, strings.Join(m.Alphabet.Names(), "', '"))
		script.define(reference)
		answers, _ := filepath.Glob(filepath.Join(dir, "students", "*", name))
		for _, path := range answers {
			answer, _, err := script.read(path)
			if err != nil {
				return "", nil, err
			}
			script.compareWithDefined(answer)
		}
	}
	foma, err := script.trial()
	return spec, foma, err
}

func copyTenTimes(from, to string) error {
	students, err := os.ReadDir(from)
	for _, student := range students {
		for i := 0; i < 10 && err == nil; i++ {
			err = os.CopyFS(filepath.Join(to, fmt.Sprint(student.Name(), "-", i)), os.DirFS(filepath.Join(from, student.Name())))
		}
	}
	return err
}
