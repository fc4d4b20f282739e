package text

import "strings"

// The limits on what is read. Past one the refusal is immediate; below them
// time and memory grow linearly with the file.
const (
	// MaxNesting bounds the depth of XML, JSON, TOML, DOT subgraphs, TeX
	// groups and TeX macros. Real files stay under 10.
	MaxNesting = 64

	// A range or a list on each side of an arrow makes many moves from few
	// bytes. A machine may have baseMoves moves, and one more for each
	// bytesPerMove of its file.
	baseMoves    = 100_000
	bytesPerMove = 8

	// A file may have baseMoves cells, XML attributes or JSON objects, and one
	// more for each of these numbers of bytes. Each part costs far more memory
	// than its bytes, and no editor packs them more densely.
	BytesPerCell      = 6
	BytesPerAttribute = 12
	BytesPerObject    = 24

	// MaxLabelBytes bounds one label or one state name.
	MaxLabelBytes = 16 << 10

	// MaxDrawnStates bounds a picture whose arrows are matched to its states
	// by their coordinates.
	MaxDrawnStates = 500
)

// CheckDensity refuses text that has too many parts for its length. Each byte
// of signs starts a part, and parts is their name in the refusal.
func CheckDensity(text, signs, parts string, bytesPerPart int) error {
	if len(text) <= baseMoves {
		return nil
	}
	count := 0
	for i := range len(signs) {
		count += strings.Count(text, signs[i:i+1])
	}
	if most := baseMoves + len(text)/bytesPerPart; count > most {
		return ErrorAt(0, "there are more than %d %s, the limit for a file of this size; make the machine smaller",
			most, parts)
	}
	return nil
}

// MaxMoves returns how many moves the machine in a file may have.
func MaxMoves(source string) int { return baseMoves + len(source)/bytesPerMove }
