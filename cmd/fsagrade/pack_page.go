package main

import (
	"github.com/fsagrade/fsagrade/cmd/internal/wasm"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
)

const holdsSolutions = "This page holds your spec and its files, so anyone who has it can read the solutions. " +
	"Use it only for practice."

// packPage writes the workbench alone.
func packPage(spec *problems.Spec, out string, unsealed bool) (err error) {
	var sealed []byte
	notices := []string{holdsSolutions}
	if unsealed {
		err = spec.CheckMovable()
	} else {
		sealed, err = spec.Seal(reports.MachineText)
		notices = spec.GivenAway()
	}
	if err != nil {
		return err
	}
	page, err := newWorkbench(spec, sealed)
	if err != nil {
		return err
	}
	return announce("the page", out, notices, page.Write(out))
}

// writeKit writes the students' kit, with the workbench if its grader can be had.
func writeKit(spec *problems.Spec, out string, sealed, binary []byte) (notices []string, err error) {
	page, err := newWorkbench(spec, sealed)
	if err != nil {
		tell("warning: The kit has no index.html: %v", err)
		return reports.WriteKit(out, spec.Assignment, sealed, binary, spec.Files)
	}
	return page.WriteKit(out, binary)
}

func newWorkbench(spec *problems.Spec, sealed []byte) (reports.Workbench, error) {
	build, err := wasm.Load(func() { tell("Compiling the page's grader with Go. Later runs will reuse it.") })
	page := reports.Workbench{
		Assignment: spec.Assignment,
		Sealed:     sealed,
		Inputs:     spec.Files,
		Program:    build.Program,
		Loader:     build.Loader,
	}
	return page, err
}
