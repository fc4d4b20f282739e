//go:build prebuilt

package wasm

import _ "embed"

// prebuilt is written by .ci/release, which removes it afterwards.
//
//go:embed prebuilt.zip
var prebuilt []byte

// Load returns the build that this release carries.
func Load(func()) (Build, error) { return unbundle(prebuilt) }
