package main

import (
	"errors"

	"github.com/fsagrade/fsagrade/problems"
)

// loadSpec is [problems.Load], with a warning if the spec's encoding had to be
// guessed. A wrong guess may well be why a spec is at fault.
func loadSpec(path string) (*problems.Spec, error) {
	spec, err := problems.Load(path)
	if err == nil {
		warnOfEncoding(spec.Files[0])
	} else if bad, ok := errors.AsType[*problems.SpecError](err); ok {
		warnOfEncoding(bad.Files[0])
	}
	return spec, err
}

func warnOfEncoding(path string) {
	if warning := problems.EncodingWarning(path); warning != "" {
		tell("warning: %s", warning)
	}
}
