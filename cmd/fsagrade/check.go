package main

import (
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

func checkCommand() *cobra.Command {
	var specPath, out string
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Check one student's answers",
		Long: `Check the answers in the given files and folders, or in the current folder.
Without --spec, the assignment.toml in or above the current folder is used.

The exit status is 0 if every answer is correct, and otherwise 1. Problems that
a person grades do not count.`,
		Example: `  fsagrade check
  fsagrade check ends-00.jff
  fsagrade check answers --spec hw2/assignment.toml --format json`,
	}
	write := addFormat(cmd, reports.StudentFormats())
	addSpecFlag(cmd, &specPath)
	cmd.Flags().StringVar(&out, "out", "", "also write the report into `DIR`")
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		specPath, paths, err := locate(specPath, paths)
		if err != nil {
			return err
		}
		spec, err := loadSpec(specPath)
		if err != nil {
			return err
		}
		report, err := check(spec, paths)
		if err != nil {
			return err
		}
		if err = write(report); err == nil && out != "" {
			err = writeReports(out, reports.StudentFiles(report), append(paths, spec.Files...))
		}
		fails := func(r grader.Result) bool { return r.Fails() }
		if err == nil && slices.ContainsFunc(report.Students[0].Results, fails) {
			return statusNo
		}
		return err
	}
	return cmd
}

func addSpecFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "spec", "", "read the assignment from this `FILE`")
	cobra.CheckErr(cmd.MarkFlagFilename("spec", "toml"))
}

// locate fills in the defaults of check and watch.
func locate(specPath string, paths []string) (string, []string, error) {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var err error
	if specPath == "" {
		specPath, err = problems.Find(".", paths[0])
	}
	return specPath, paths, err
}

func check(spec *problems.Spec, paths []string) (*reports.Report, error) {
	readme := filepath.Join(filepath.Dir(spec.Files[0]), "README.md")
	work, err := submissions.OpenStudent(paths, spec.Assignment, append(spec.Files, readme))
	if err != nil {
		return nil, err
	}
	student := spec.Grade(work).ForStudent()
	return &reports.Report{Assignment: spec.Assignment, Students: []grader.Student{student}}, nil
}
