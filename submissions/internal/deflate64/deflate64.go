// Package deflate64 decompresses zip method 9, which Windows uses for large
// archives.
//
// The format is Deflate (RFC 1951) with three changes: the window is 64 KiB,
// distance symbols 30 and 31 are in use, and length symbol 285 takes 16 extra
// bits. A reader inflates only what is asked for, in constant memory.
package deflate64

import (
	"bufio"
	"errors"
	"io"
)

// ErrCorrupt reports data that is not Deflate64.
var ErrCorrupt = errors.New("corrupt Deflate64 data")

const (
	windowBytes     = 1 << 16
	endOfBlock      = 256
	longLength      = 285 // the last length symbol
	minLength       = 3
	distanceSymbols = 32
)

// The kinds of block.
const (
	storedBlock = iota
	fixedBlock
	dynamicBlock
)

type reader struct {
	bitReader
	window  [windowBytes]byte
	written int64

	literals, distances code
	inCodedBlock        bool
	isLastBlock         bool
	storedLeft          int // bytes of a stored block still to come
	matchLeft           int // bytes still to repeat from matchDistance back
	matchDistance       int64
}

// NewReader returns a reader of the decompressed bytes of source.
func NewReader(source io.Reader) io.Reader {
	return &reader{bitReader: bitReader{source: bufio.NewReader(source)}}
}

func (r *reader) Read(p []byte) (int, error) {
	n := 0
	for n < len(p) && r.err == nil {
		b, ok := r.step()
		if ok && r.err == nil {
			r.window[r.written%windowBytes] = b
			r.written++
			p[n] = b
			n++
		}
	}
	return n, r.err
}

// step advances the stream, and returns the next byte if that gave one.
func (r *reader) step() (b byte, ok bool) {
	switch {
	case r.matchLeft > 0:
		r.matchLeft--
		return r.window[(r.written-r.matchDistance)%windowBytes], true
	case r.storedLeft > 0:
		r.storedLeft--
		return byte(r.bits(8)), true
	case r.inCodedBlock:
		symbol := r.symbol(&r.literals)
		if symbol < endOfBlock {
			return byte(symbol), true
		}
		if symbol == endOfBlock {
			r.inCodedBlock = false
		} else {
			r.startMatch(symbol)
		}
	case r.isLastBlock:
		r.fail(io.EOF)
	default:
		r.startBlock()
	}
	return 0, false
}

func (r *reader) startMatch(symbol int) {
	switch {
	case symbol < longLength:
		r.matchLeft = minLength + r.scaled(symbol-endOfBlock-1, 4)
	case symbol == longLength:
		r.matchLeft = minLength + r.bits(16)
	default:
		r.fail(ErrCorrupt)
	}
	r.matchDistance = int64(1 + r.scaled(r.symbol(&r.distances), 2))
	if r.matchDistance > r.written {
		r.fail(ErrCorrupt)
	}
}

// scaled returns the number that a length or distance symbol stands for, from
// zero. After the first two groups, each group of symbols takes one more extra bit.
func (r *reader) scaled(symbol, groupSize int) int {
	if symbol < 2*groupSize {
		return symbol
	}
	extraBits := symbol/groupSize - 1
	base := (groupSize + symbol%groupSize) << extraBits
	return base + r.bits(extraBits)
}

func (r *reader) startBlock() {
	r.isLastBlock = r.bits(1) == 1
	switch r.bits(2) {
	case storedBlock:
		r.skipToByte()
		r.storedLeft = r.bits(16)
		if r.bits(16) != r.storedLeft^0xffff {
			r.fail(ErrCorrupt)
		}
	case fixedBlock:
		r.setCodes(fixedLengths())
	case dynamicBlock:
		r.setCodes(r.readLengths())
	default:
		r.fail(ErrCorrupt)
	}
}

func (r *reader) setCodes(literalLengths, distanceLengths []uint8) {
	if !r.literals.build(literalLengths) || !r.distances.build(distanceLengths) {
		r.fail(ErrCorrupt)
	}
	r.inCodedBlock = true
}
