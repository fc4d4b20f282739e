package formats

import (
	"fmt"
	"strings"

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

const assumedEncoding = "file is not UTF-8 and was read as Windows-1252; " +
	"if a character such as ε came out wrong, save it as UTF-8"

// withText decodes data and passes it to read. If the encoding had to be
// assumed, the note or the error says so.
func withText(data []byte, read func(source string) error) (notes []string, err error) {
	source, assumed, err := text.Decode(data)
	switch {
	case err != nil:
		return nil, publicError(err)
	case strings.TrimSpace(source) == "":
		return nil, ErrEmpty
	case text.IsEmpty(source):
		return nil, ErrStub
	}
	err = publicError(read(source))
	if !assumed {
		return nil, err
	}
	if err != nil {
		return nil, fmt.Errorf("%w (the %s)", err, assumedEncoding)
	}
	return []string{"The " + assumedEncoding + "."}, nil
}
