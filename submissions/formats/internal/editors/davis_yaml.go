package editors

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file reads the simulator's newer syntax. It walks YAML's own tree to a
// fixed depth, so that 0 and no stay as they are written and an alias costs
// only what is taken from it.

// maxYAMLBytes bounds a file, since YAML's tree is some hundred times its size.
const maxYAMLBytes = 1 << 20

// A yamlWalk stops at its first error, after which every node is empty.
type yamlWalk struct {
	room int // nodes that may still be visited
	err  error
}

func (f *davisFile) parseYAML(source string) error {
	if len(source) > maxYAMLBytes {
		return text.ErrorAt(0, "a YAML file may have 1 MiB at most; hand the machine in as a table")
	}
	var document yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(source))
	if err := decoder.Decode(&document); err != nil {
		return text.ErrorAt(0, "the file is not sound YAML (%v); open it in the simulator and correct it", err)
	}
	if err := decoder.Decode(&yaml.Node{}); !errors.Is(err, io.EOF) {
		return text.ErrorAt(0, "something follows the machine's YAML; keep one machine in a file")
	}
	w := &yamlWalk{room: text.MaxMoves(source)}
	for key, value := range w.entries(document.Content[0]) {
		if err := f.addKey(key); err != nil {
			return err
		}
		if key.Text != "delta" {
			f.lists[key.Text] = w.names(value)
			continue
		}
		for from, row := range w.entries(value) {
			for symbol, targets := range w.entries(row) {
				for _, to := range w.names(targets) {
					f.moves = append(f.moves, davisMoveRow{from: from, symbol: symbol, to: to})
				}
			}
		}
	}
	return w.err
}

// visit returns the node that n stands for, or nil if it is empty or the walk has failed.
func (w *yamlWalk) visit(n *yaml.Node) *yaml.Node {
	w.room--
	if w.room < 0 {
		w.fail(n, "the machine is too large for a file of this size; make it smaller")
	}
	if n.Alias != nil {
		n = n.Alias
	}
	if w.err != nil || n.Tag == "!!null" && n.Value == "" {
		return nil
	}
	return n
}

func (w *yamlWalk) fail(n *yaml.Node, message string) {
	if w.err == nil {
		w.err = text.ErrorAt(n.Line, "%s", message)
	}
}

func (w *yamlWalk) name(n *yaml.Node) davisName {
	scalar := w.visit(n)
	if scalar == nil || scalar.Kind != yaml.ScalarNode {
		w.fail(n, "a state or a symbol belongs here; put quotes around one that has signs in it")
		return davisName{}
	}
	return davisName{Number: n.Line, Text: scalar.Value}
}

// names reads one name, or a list of them.
func (w *yamlWalk) names(n *yaml.Node) []davisName {
	n = w.visit(n)
	if n == nil {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		return []davisName{w.name(n)}
	}
	var names []davisName
	for _, item := range n.Content {
		names = append(names, w.name(item))
	}
	return names
}

// entries yields the keys and values of a mapping.
func (w *yamlWalk) entries(n *yaml.Node) iter.Seq2[davisName, *yaml.Node] {
	return func(yield func(davisName, *yaml.Node) bool) {
		mapping := w.visit(n)
		if mapping == nil {
			return
		}
		if mapping.Kind != yaml.MappingNode {
			w.fail(n, `keys and values belong here; write the moves of a state as in "p: {a: q, b: [p, q]}"`)
			return
		}
		for pair := range slices.Chunk(mapping.Content, 2) {
			key := w.name(pair[0])
			if w.err != nil || !yield(key, pair[1]) {
				return
			}
		}
	}
}
