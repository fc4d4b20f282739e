// Prebuild prints the bundle that a release embeds as cmd/internal/wasm/prebuilt.zip.
package main

import (
	"log"
	"os"

	"github.com/fsagrade/fsagrade/cmd/internal/wasm"
)

func main() {
	build, err := wasm.Load(func() { log.Print("compiling the grader for the browser") })
	if err != nil {
		log.Fatal(err)
	}
	bundle, err := build.Bundle()
	if err != nil {
		log.Fatal(err)
	}
	if _, err := os.Stdout.Write(bundle); err != nil {
		log.Fatal(err)
	}
}
