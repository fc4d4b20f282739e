package kit

import (
	"bytes"
	"debug/elf"
	"errors"
	"fmt"
	"slices"
)

// newestGlibc is the minor version of the C library in Gradescope's default
// image, Ubuntu 22.04.
const newestGlibc = 35

// CheckBinary returns an error unless program can run on Gradescope and on
// GitHub's runners, and reports whether it needs no library to do so.
func CheckBinary(program []byte) (static bool, err error) {
	const cure = "pass --binary with the fsagrade of a linux-amd64 release, " +
		"or one built with CGO_ENABLED=0 GOOS=linux GOARCH=amd64"
	f, err := elf.NewFile(bytes.NewReader(program))
	if err != nil || !isLinuxAMD64(f) {
		return false, errors.New("this is not a program for linux/amd64; " + cure)
	}
	symbols, _ := f.ImportedSymbols() // a static program has none
	for _, symbol := range symbols {
		var minor int
		if _, err := fmt.Sscanf(symbol.Version, "GLIBC_2.%d", &minor); err != nil || minor > newestGlibc {
			return false, errors.New("this program needs a C library that the servers may lack; " + cure)
		}
	}
	needsLoader := slices.ContainsFunc(f.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_INTERP })
	return !needsLoader, nil
}

func isLinuxAMD64(f *elf.File) bool {
	return f.Machine == elf.EM_X86_64 && (f.OSABI == elf.ELFOSABI_NONE || f.OSABI == elf.ELFOSABI_LINUX)
}
