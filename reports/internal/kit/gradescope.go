package kit

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/fsagrade/fsagrade/reports/internal/folder"
)

// autograderComment marks a zip as one that may be replaced.
const autograderComment = "fsagrade autograder"

// WriteGradescope writes the zip that Gradescope builds an autograder from.
// inputs are the spec and then the files that it names, which keep their
// places relative to it. It replaces only a zip that it wrote itself.
func WriteGradescope(path string, inputs []string, binary []byte) error {
	if err := checkReplaceable(path); err != nil {
		return err
	}
	zipped, err := gradescopeZip(inputs, binary)
	if err != nil {
		return err
	}
	return folder.ReplaceAt(path, zipped)
}

func gradescopeZip(inputs []string, binary []byte) ([]byte, error) {
	names, err := folder.RelativeNames(inputs)
	if err != nil {
		return nil, err
	}
	quotedSpec := "'assignment/" + strings.ReplaceAll(names[0], "'", `'\''`) + "'"
	script := strings.Replace(gradescopeScript, "@SPEC@", quotedSpec, 1)
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	err = errors.Join(
		archive.SetComment(autograderComment),
		folder.AddToZip(archive, folder.TextFile("setup.sh", gradescopeSetup), 0o755),
		folder.AddToZip(archive, folder.TextFile("run_autograder", script), 0o755),
		folder.AddToZip(archive, folder.TextFile("fsagrade", string(binary)), 0o755),
	)
	for i, input := range inputs {
		data, readErr := os.ReadFile(input)
		file := folder.TextFile("assignment/"+names[i], string(data))
		err = errors.Join(err, readErr, folder.AddToZip(archive, file, 0o644))
	}
	err = errors.Join(err, archive.Close())
	return b.Bytes(), err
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
