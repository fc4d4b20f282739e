package kit

import (
	"crypto/sha256"
	"fmt"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/reports/internal/folder"
)

const (
	// maxBundleBytes is the largest bundle that Classroom 50's runner accepts.
	maxBundleBytes = 10 << 20
	// bundleOverhead allows for the manifest, and for the archive that Classroom 50 makes.
	bundleOverhead = 64 << 10
	// bundleManifest is not a kit's, so that neither replaces the other.
	bundleManifest = ".fsagrade-classroom50"
)

// WriteClassroom50 writes the folder of a Classroom 50 autograder. Anyone can
// read it once it is published, so it holds the sealed spec. It does not hold
// binary, but runs the copy in a student's kit if their checksums agree.
func WriteClassroom50(dir string, sealed, binary []byte, inputs []string) (notices []string, err error) {
	script := strings.NewReplacer(
		"@SHA256@", fmt.Sprintf("%x", sha256.Sum256(binary)),
		"@BYTES@", strconv.Itoa(len(binary)),
	).Replace(classroom50Script)
	if size := len(script) + len(sealed) + bundleOverhead; size > maxBundleBytes {
		return nil, fmt.Errorf("%s: the autograder would take about %d bytes, and Classroom 50 allows %d; "+
			"use smaller given machines, or split the assignment", dir, size, maxBundleBytes)
	}
	files := []folder.File{
		folder.TextFile("autograder.py", script),
		folder.TextFile("assignment.toml", string(sealed)),
	}
	return folder.Write(dir, bundleManifest, files, inputs)
}
