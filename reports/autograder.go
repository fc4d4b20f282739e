package reports

import (
	"archive/zip"
	"bytes"
	"debug/elf"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// autograderComment marks a zip as one that may be replaced.
const autograderComment = "fsagrade autograder"

// WriteAutograder writes the zip that Gradescope builds an autograder from.
// inputs are the spec and then the files that it names, which keep their
// places relative to it. It replaces only a zip that it wrote itself.
func WriteAutograder(path string, inputs []string, binary []byte) error {
	if err := checkReplaceable(path); err != nil {
		return err
	}
	names, err := relativeNames(inputs)
	if err != nil {
		return err
	}
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	quoted := "'assignment/" + strings.ReplaceAll(names[0], "'", `'\''`) + "'"
	err = errors.Join(
		archive.SetComment(autograderComment),
		addToZip(archive, textFile("setup.sh", kitText("setup.sh")), 0o755),
		addToZip(archive, textFile("run_autograder", strings.Replace(kitText("run_autograder"), "@SPEC@", quoted, 1)), 0o755),
		addToZip(archive, textFile("fsagrade", string(binary)), 0o755))
	for i, input := range inputs {
		data, readErr := os.ReadFile(input)
		err = errors.Join(err, readErr, addToZip(archive, textFile("assignment/"+names[i], string(data)), 0o644))
	}
	if err = errors.Join(err, archive.Close(), os.MkdirAll(filepath.Dir(path), 0o777)); err != nil {
		return err
	}
	root, err := os.OpenRoot(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer root.Close()
	return replace(root, filepath.Base(path), b.Bytes())
}

func checkReplaceable(path string) error {
	if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if old, err := zip.OpenReader(path); err == nil {
		defer old.Close()
		if old.Comment == autograderComment {
			return nil
		}
	}
	return fmt.Errorf("%s: fsagrade did not write this, and will not overwrite it; name a new zip file", path)
}

// relativeNames returns the paths of files from the nearest folder that holds them all.
func relativeNames(paths []string) ([]string, error) {
	absolute := make([]string, len(paths))
	for i, path := range paths {
		var err error
		if absolute[i], err = filepath.Abs(path); err != nil {
			return nil, err
		}
	}
	for top := filepath.Dir(absolute[0]); ; top = filepath.Dir(top) {
		var names []string
		for _, path := range absolute {
			if name, err := filepath.Rel(top, path); err == nil && filepath.IsLocal(name) {
				names = append(names, filepath.ToSlash(name))
			}
		}
		if len(names) == len(paths) {
			return names, nil
		} else if top == filepath.Dir(top) {
			return nil, errors.New("the spec's files are on different drives; put them in one folder")
		}
	}
}

// newestGlibc is the minor version of the C library in Gradescope's default
// image, Ubuntu 22.04.
const newestGlibc = 35

// CheckBinary returns an error unless program can run on Gradescope and on
// GitHub's runners, and reports whether it needs no library to do so.
func CheckBinary(program []byte) (static bool, err error) {
	const cure = "pass --binary with the fsagrade of a linux-amd64 release, or one built with CGO_ENABLED=0 GOOS=linux GOARCH=amd64"
	f, err := elf.NewFile(bytes.NewReader(program))
	if err != nil || f.Machine != elf.EM_X86_64 || f.OSABI != elf.ELFOSABI_NONE && f.OSABI != elf.ELFOSABI_LINUX {
		return false, errors.New("this is not a program for linux/amd64; " + cure)
	}
	symbols, _ := f.ImportedSymbols() // a static program has none
	for _, symbol := range symbols {
		var minor int
		if _, err := fmt.Sscanf(symbol.Version, "GLIBC_2.%d", &minor); err != nil || minor > newestGlibc {
			return false, errors.New("this program needs a C library that the servers may lack; " + cure)
		}
	}
	return !slices.ContainsFunc(f.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_INTERP }), nil
}
