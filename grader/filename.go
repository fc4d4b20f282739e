package grader

import (
	"slices"
	"strings"
	"unicode"
)

// longestFileName is in characters, and leaves room for an extension on every system.
const longestFileName = 50

// FileName turns the id of a student or a problem into a name that is harmless on every system.
func FileName(id string) string {
	runes := []rune(id)
	runes = runes[:min(len(runes), longestFileName)]
	for i, r := range runes {
		kept := unicode.IsLetter(r) || unicode.IsDigit(r) || i > 0 && strings.ContainsRune("-.@", r)
		if !kept {
			runes[i] = '_'
		}
	}
	name := string(runes)
	if isReservedOnWindows(name) {
		return "_" + name
	}
	return name
}

func isReservedOnWindows(name string) bool {
	base, _, _ := strings.Cut(strings.ToLower(name), ".")
	if len(base) == len("com1") && unicode.IsDigit(rune(base[3])) {
		return base[:3] == "com" || base[:3] == "lpt"
	}
	return slices.Contains([]string{"", "con", "prn", "aux", "nul"}, base)
}
