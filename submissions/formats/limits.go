package formats

import "strings"

// The limits on what is read. Past one the refusal is immediate; below them
// time and memory grow linearly with the file.
const (
	// MaxAnswerBytes bounds an answer in a class, and a spec. The largest real
	// answer seen is 31 KB.
	MaxAnswerBytes = 8 << 20

	// MaxFileBytes bounds a file that is named on the command line.
	MaxFileBytes = 256 << 20

	// MaxNesting bounds the depth of XML, JSON, TOML, DOT subgraphs, TeX
	// groups and TeX macros. Real files stay under 10.
	MaxNesting = 64

	// A range or a list on each side of an arrow makes many moves from few
	// bytes. A machine may have baseMoves moves, and one more for each
	// bytesPerMove of its file.
	baseMoves    = 100_000
	bytesPerMove = 8

	// Likewise it may have baseMoves cells or lines, XML attributes or JSON
	// objects, and one more for each so many bytes. Each costs far more memory
	// than its bytes, and no editor packs them more densely.
	bytesPerCell      = 6
	bytesPerAttribute = 12
	bytesPerObject    = 24

	// maxLabelBytes bounds one label or one state name.
	maxLabelBytes = 16 << 10

	// maxNotes bounds the notes on one file.
	maxNotes = 8

	// maxDrawnStates bounds a picture whose arrows are matched to its states
	// by their coordinates.
	maxDrawnStates = 500

	// TeX macros and styles may add this many bytes to a picture.
	maxExpansion = 1 << 20
)

// checkDensity refuses text in which signs, each of which starts a part, are
// too many for its length.
func checkDensity(text, signs, parts string, bytesPerPart int) error {
	count, most := 0, baseMoves+len(text)/bytesPerPart
	for i := 0; i < len(signs) && len(text) > baseMoves; i++ {
		count += strings.Count(text, signs[i:i+1])
	}
	if count > most {
		return errorAt(0, "there are more than %d %s, the limit for a file of this size; make the machine smaller", most, parts)
	}
	return nil
}
