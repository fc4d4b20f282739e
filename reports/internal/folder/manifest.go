package folder

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
)

// A manifest gives, for the name of each file of ours, the checksums that it may
// have if nobody has edited it. On disk it has a line "checksum name" for each.
// A finished run leaves one line for each file that it wrote.
type manifest map[string][]string

// Checksum returns the SHA-256 of data in hexadecimal.
func Checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func readManifest(root *os.Root, manifestName string) manifest {
	data, _ := root.ReadFile(manifestName) // without one, no file is ours
	m := parseManifest(string(data))
	for name, sums := range m {
		if i := slices.Index(sums, claimed); i >= 0 {
			sums[i] = settleClaim(root, manifestName, name)
		}
	}
	return m
}

func parseManifest(text string) manifest {
	m := manifest{}
	for line := range strings.Lines(text) {
		sum, name, _ := strings.Cut(strings.TrimRight(line, "\r\n"), " ")
		if sum != "" && name != "" {
			m.add(name, sum)
		}
	}
	return m
}

func (m manifest) has(name, sum string) bool { return slices.Contains(m[name], sum) }

func (m manifest) add(name, sum string) {
	if !m.has(name, sum) {
		m[name] = append(m[name], sum)
	}
}

func (m manifest) text() []byte {
	var b bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(m)) {
		for _, sum := range m[name] {
			fmt.Fprintln(&b, sum, name)
		}
	}
	return b.Bytes()
}
