package workbench

import (
	"bytes"
	"encoding/ascii85"
)

// packedText writes bytes as text that cannot end a script element: Ascii85, with "~" in place of "<".
// It adds a quarter to their size, where base64 adds a third. web/packed.js reads it.
func packedText(data []byte) []byte {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	text = text[:ascii85.Encode(text, data)]
	return bytes.ReplaceAll(text, []byte("<"), []byte("~"))
}
