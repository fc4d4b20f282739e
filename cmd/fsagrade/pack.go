package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func packCommand() *cobra.Command {
	var out, binaryPath string
	var unsealed bool
	cmd := &cobra.Command{
		Use:   "pack SPEC --for TARGET --out PATH",
		Short: "Make a kit or a web page for students, or an autograder for Gradescope or Classroom 50",
		Long: `Pack an assignment for one of these targets:

  web          one page on which students draw and check their answers offline
  students     a kit: a folder with that page, the prompts, a stub for each
               problem, and a workflow that checks each push
  gradescope   the autograder's zip, to upload
  classroom50  the autograder's folder; it runs the fsagrade in each student's
               kit, so pack both with the same binary

Only the Gradescope zip and a page made with --unsealed hold your solutions.

A kit and a Gradescope zip include fsagrade for linux/amd64. On any other
system, name such a binary with --binary.`,
		Example: `  fsagrade pack assignment.toml --for students --out hw2-kit
  fsagrade pack assignment.toml --for web --out hw2.html
  fsagrade pack assignment.toml --for gradescope --out autograder.zip`,
		Args: arguments(1, 1),
	}
	target := addChoice(cmd, "for", "the target", []string{"students", "gradescope", "classroom50", "web"}, -1)
	cmd.Flags().StringVar(&out, "out", "", "the `PATH` of the folder, zip or page to write")
	cmd.Flags().BoolVar(&unsealed, "unsealed", false, "make a practice page, which gives hints but holds the solutions")
	cmd.Flags().StringVar(&binaryPath, "binary", "", "include this `FILE`, a static fsagrade for linux/amd64")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if target.chosen < 0 || out == "" {
			return errors.New("both --for and --out are needed; the usage is: " + cmd.UseLine())
		}
		if unsealed && target.String() != "web" {
			return errors.New("--unsealed makes a practice page; use it with --for web, or leave it out")
		}
		spec, err := loadSpec(args[0])
		if err != nil {
			return err
		}
		if target.String() == "web" {
			return packPage(spec, out, unsealed)
		}
		binary, err := linuxBinary(binaryPath)
		if err != nil {
			return err
		}
		if target.String() == "gradescope" {
			if err = spec.CheckMovable(); err == nil {
				err = reports.WriteAutograder(out, spec.Files, binary)
			}
			return announce("the autograder", out, nil, err)
		}
		if target.String() == "classroom50" {
			// check passes over a kit's README only if the spec is beside it.
			spec.Ignore = append(spec.Ignore, "README.md")
		}
		sealed, err := spec.Seal(reports.MachineText)
		if err != nil {
			return err
		}
		if target.String() == "classroom50" {
			notices, err := reports.WriteClassroom50(out, sealed, binary, spec.Files)
			return announce("the autograder", out, append(spec.GivenAway(), notices...), err)
		}
		notices, err := writeKit(spec, out, sealed, binary)
		return announce("the kit", out, append(spec.GivenAway(), notices...), err)
	}
	return cmd
}

func linuxBinary(path string) (binary []byte, err error) {
	if path == "" {
		path, err = os.Executable()
		if err != nil {
			return nil, err
		}
	}
	binary, err = submissions.ReadFile(path, formats.MaxFileBytes)
	if err != nil {
		return nil, err
	}
	static, err := reports.CheckBinary(binary)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if !static {
		tell("warning: %s is not static. It runs on Ubuntu 22.04 and later; "+
			"for any other image, build it with CGO_ENABLED=0.", path)
	}
	return binary, nil
}
