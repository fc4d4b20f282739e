// Package fsagrade holds the module's own source, from which the command compiles the grader for
// the browser. It is at the root because go:embed cannot reach upwards. The library is in the
// packages grader, problems, submissions and reports.
package fsagrade

import "embed"

// Source holds go.mod, go.sum, the Go files and the files that they embed. Which files those are is not promised.
//
//go:embed go.mod go.sum cmd/*/*.go cmd/*/*/*.go
//go:embed grader/*.go grader/*/*.go grader/*/*/*.go
//go:embed problems/*.go problems/starter
//go:embed submissions/*.go submissions/*/*.go submissions/*/*/*.go submissions/*/*/*/*.go
//go:embed reports/*.go reports/*/*.go reports/*/*/*.go reports/*/*/templates reports/*/*/web
var Source embed.FS
