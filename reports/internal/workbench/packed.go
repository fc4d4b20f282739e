package workbench

import (
	"slices"
	"strings"
)

// This file writes bytes as text in base 116, which adds a sixth to their size where base64 adds
// a third. Six bytes are one number of seven digits, and a shorter last group has one digit more
// than it has bytes. web/packed.js reads it.

const (
	groupBytes = 6
	// notDigits are the ASCII characters that HTML, a terminal or a change of line ends may act on.
	notDigits = "\x00\t\n\v\f\r\x1a\x1b &<\x7f"
	base      = 128 - uint64(len(notDigits))
)

func packedText(data []byte) []byte {
	var digits []byte
	for code := range byte(128) {
		if strings.IndexByte(notDigits, code) < 0 {
			digits = append(digits, code)
		}
	}
	var text []byte
	for group := range slices.Chunk(data, groupBytes) {
		var value uint64
		for _, b := range group {
			value = value<<8 | uint64(b)
		}
		start := len(text)
		for range len(group) + 1 {
			text = append(text, digits[value%base])
			value /= base
		}
		slices.Reverse(text[start:])
	}
	return text
}
