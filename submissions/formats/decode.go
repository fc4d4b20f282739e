package formats

import (
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// Decode turns a file into plain text, and stands in front of every reader.
//
// It honours byte-order marks and an XML declaration's code page, recognises
// UTF-16 without a mark, and takes anything else that is not UTF-8 as
// Windows-1252. Lines end in LF, unusual blanks become spaces, invisible
// characters are dropped and accents are composed. A picture or a document is
// refused with [ErrByHand].
func Decode(data []byte) (string, error) {
	source, _, err := text.Decode(data)
	return source, publicError(err)
}

// StraightenedOnFailure parses source, and if that fails tries again without a
// word processor's quotes, arrows and dashes.
func StraightenedOnFailure[T any](source string, parse func(string) (T, error)) (T, error) {
	return text.StraightenedOnFailure(source, parse)
}
