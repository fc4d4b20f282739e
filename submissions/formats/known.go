package formats

import (
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/mermaid"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/typed"
)

// A format is one way to write a machine down.
type format struct {
	detect func(source string) bool
	read   func(source string, opts draft.Options) (*draft.Draft, error)
	// splitsText says that even detect cuts the text into cells, so their number is checked first.
	splitsText bool
}

// known lists the formats, those with the surest signs first.
var known = []format{
	{detect: text.IsXML, read: jflap.Read},
	{detect: editors.IsJSON, read: editors.ReadJSON},
	{detect: mermaid.Detect, read: mermaid.Read},
	{detect: dot.Detect, read: dot.Read},
	{detect: tex.Detect, read: tex.Read},
	{detect: editors.IsDavis, read: editors.ReadDavis},
	{detect: editors.IsSimulatorLink, read: editors.ReadSimulatorLink},
	{detect: typed.IsMachine, read: typed.ReadMachine, splitsText: true},
}

// readMachine reads source in the first format that recognises it.
func readMachine(source string, opts draft.Options) (draft.Reading, error) {
	source, err := codeBlock(source)
	if err != nil {
		return draft.Reading{}, err
	}
	for _, f := range known {
		if f.splitsText {
			if err := text.CheckDensity(source, ",;|\t\n", "cells and lines", text.BytesPerCell); err != nil {
				return draft.Reading{}, err
			}
		}
		if f.detect(source) {
			d, err := f.read(source, opts)
			if err != nil {
				return draft.Reading{}, err
			}
			return d.Finish(opts)
		}
	}
	return draft.Reading{}, ErrUnknown
}
