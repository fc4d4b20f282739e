package formats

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
