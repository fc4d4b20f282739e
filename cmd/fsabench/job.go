//go:build linux

package main

import (
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/jedib0t/go-pretty/v6/table"
)

// This file times the job that instructors run, and the pair that is hard to refute.

// freshFolder stands in a command for a folder that no earlier run has written into.
const freshFolder = "<fresh folder>"

func (b *bench) typedClass(dir string) error {
	students := filepath.Join(dir, "students")
	tenfold := filepath.Join(b.scratch, "typed-tenfold")
	withHuge := filepath.Join(b.scratch, "typed-with-huge")
	err := errors.Join(
		copyTenTimes(students, tenfold),
		os.CopyFS(withHuge, os.DirFS(students)),
		os.CopyFS(withHuge, os.DirFS(filepath.Join(dir, "huge"))))
	if err != nil {
		return err
	}
	alone := command(b.fsagrade, "grade", dir, students)
	written := command(b.fsagrade, "grade", dir, students, "--out", freshFolder)
	large := command(b.fsagrade, "grade", dir, tenfold, "--out", freshFolder)
	huge := command(b.fsagrade, "grade", dir, withHuge)
	b.race(alone, written, huge, large)
	b.report("typed with --out", written.median(), "typed", alone.median(), 8)
	b.report("typed ten times, with --out", large.median(), "typed with --out", written.median(), 12)
	b.report("typed with 20 huge NFAs", huge.median(), "typed", alone.median(), 4)
	return nil
}

// hardPair compares the two compressed machines in a corpus's folder "hard".
func (b *bench) hardPair(corpus string) error {
	packed, _ := filepath.Glob(filepath.Join(corpus, "hard", "*.gz"))
	if len(packed) != 2 {
		return errors.New("FSAGRADE_CORPUS must name a folder with two .gz files in hard")
	}
	args := []string{b.fsagrade, "equiv"}
	for _, path := range packed {
		plain := filepath.Join(b.scratch, strings.TrimSuffix(filepath.Base(path), ".gz"))
		if err := gunzip(path, plain); err != nil {
			return err
		}
		args = append(args, plain)
	}
	ours := command(args...)
	b.race(ours)
	b.rows.AppendRow(table.Row{"hard", seconds(ours.median()), "", "", "", "a verdict", verdict(!ours.failed)})
	return nil
}

func gunzip(from, to string) error {
	packed, err := os.Open(from)
	if err != nil {
		return err
	}
	defer packed.Close()
	source, err := gzip.NewReader(packed)
	if err != nil {
		return err
	}
	data, err := io.ReadAll(source)
	return errors.Join(err, os.WriteFile(to, data, 0o666))
}
