//go:build !prebuilt

package wasm

import "github.com/fsagrade/fsagrade"

// Load returns the build of this program's own source. If the cache lacks it,
// Load calls onCompile and then compiles it, which needs Go.
func Load(onCompile func()) (Build, error) { return FromSource(fsagrade.Source, onCompile) }
