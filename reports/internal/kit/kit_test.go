package kit

import (
	"archive/zip"
	"debug/elf"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func read(t *testing.T, files fs.FS, name string) string {
	t.Helper()
	data, err := fs.ReadFile(files, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestKitHasAStubOfCommentsAndThePrompt(t *testing.T) {
	a := sample.Class().Assignment
	a.Problems[0].Prompt = "Even *length*.\nstart: q9"
	a.Problems[0].Given = sample.Cycle(2, 2)
	dir := t.TempDir()
	if _, err := Write(dir, a, []byte("sealed"), []byte("program"), nil, nil); err != nil {
		t.Fatal(err)
	}
	files := os.DirFS(dir)
	sample.Contains(t, read(t, files, "README.md"), `Even \*length\*.`, "(.fsagrade/q1.svg)", "Answer in `q1.fa`.")
	sample.Contains(t, read(t, files, ".fsagrade/q1.svg"), "with 2 states")
	sample.Contains(t, read(t, files, "assignment.toml"), "sealed")
	stub := read(t, files, "q1.fa")
	sample.Contains(t, stub, "# start: q9\n", "# q0 a -> q1\n")
	for line := range strings.Lines(strings.TrimSpace(stub)) {
		if !strings.HasPrefix(line, "#") {
			t.Errorf("%q would be read as an answer", line)
		}
	}
}

func TestGradescopeZipKeepsPlacesAndReplacesOnlyItself(t *testing.T) {
	dir := t.TempDir()
	inputs := []string{filepath.Join(dir, "hw", "it's.toml"), filepath.Join(dir, "given.fa")}
	for _, input := range inputs {
		if err := errors.Join(os.MkdirAll(filepath.Dir(input), 0o777), os.WriteFile(input, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(dir, "out", "autograder.zip")
	for _, program := range []string{"old", "new"} {
		if err := WriteGradescope(path, inputs, []byte(program)); err != nil {
			t.Fatal(err)
		}
	}
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	read(t, archive, "assignment/given.fa")
	sample.Contains(t, read(t, archive, "fsagrade"), "new")
	sample.Contains(t, read(t, archive, "run_autograder"), `'assignment/hw/it'\''s.toml'`)
	sample.Contains(t, fmt.Sprint(WriteGradescope(inputs[1], inputs, nil)), "will not overwrite it")
}

func TestClassroom50PinsTheProgram(t *testing.T) {
	dir := t.TempDir()
	program := []byte("program")
	if _, err := WriteClassroom50(dir, nil, program, nil); err != nil {
		t.Fatal(err)
	}
	sample.Contains(t, read(t, os.DirFS(dir), "autograder.py"), folder.Checksum(program), `int("7")`)
}

func TestOnlyProgramsForLinuxOnAMD64Pass(t *testing.T) {
	for processor, want := range map[elf.Machine]bool{elf.EM_X86_64: true, elf.EM_AARCH64: false} {
		header := elf.Header64{Machine: uint16(processor), Version: uint32(elf.EV_CURRENT)}
		copy(header.Ident[:], elf.ELFMAG)
		header.Ident[elf.EI_CLASS] = byte(elf.ELFCLASS64)
		header.Ident[elf.EI_DATA] = byte(elf.ELFDATA2LSB)
		header.Ident[elf.EI_VERSION] = byte(elf.EV_CURRENT)
		program := sample.Written(t, func(w io.Writer) error { return binary.Write(w, binary.LittleEndian, header) })
		if static, err := CheckBinary([]byte(program)); static != want || (err == nil) != want {
			t.Errorf("%s: got %v, %v", processor, static, err)
		}
	}
}
