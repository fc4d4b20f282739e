package reports

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/kit"
)

// WriteKit writes what students need to check their own answers: the prompts,
// a stub for each problem, the sealed spec, and a workflow with its own copy
// of fsagrade for linux/amd64. Otherwise it is like [WriteFolder].
func WriteKit(dir string, a *grader.Assignment, sealed, binary []byte, inputs []string) (notices []string, err error) {
	return kit.Write(dir, a, sealed, binary, nil, inputs)
}

// WriteAutograder writes the zip that Gradescope builds an autograder from.
// inputs are the spec and then the files that it names, which keep their
// places relative to it. It replaces only a zip that it wrote itself.
func WriteAutograder(path string, inputs []string, binary []byte) error {
	return kit.WriteGradescope(path, inputs, binary)
}

// WriteClassroom50 writes the folder of a Classroom 50 autograder. Anyone can
// read it once it is published, so it holds the sealed spec. It does not hold
// binary, but runs the copy in a student's kit if their checksums agree.
// Otherwise it is like [WriteFolder].
func WriteClassroom50(dir string, sealed, binary []byte, inputs []string) (notices []string, err error) {
	return kit.WriteClassroom50(dir, sealed, binary, inputs)
}

// CheckBinary returns an error unless program can run on Gradescope and on
// GitHub's runners, and reports whether it needs no library to do so.
func CheckBinary(program []byte) (static bool, err error) { return kit.CheckBinary(program) }
