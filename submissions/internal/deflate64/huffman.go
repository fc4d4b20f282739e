package deflate64

import (
	"io"
	"slices"
)

const (
	maxCodeBits    = 15
	literalSymbols = 288
)

// A bitReader keeps its first error, after which what it returns means nothing.
type bitReader struct {
	source  io.ByteReader
	pending int // bits that were read but not used, lowest first
	count   int // how many those are
	err     error
}

func (r *bitReader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *bitReader) bits(n int) int {
	for r.count < n {
		b, err := r.source.ReadByte()
		if err == io.EOF {
			err = io.ErrUnexpectedEOF
		}
		r.fail(err)
		r.pending |= int(b) << r.count
		r.count += 8
	}
	value := r.pending & (1<<n - 1)
	r.pending >>= n
	r.count -= n
	return value
}

func (r *bitReader) skipToByte() { r.bits(r.count) }

// A code is a canonical Huffman code (RFC 1951, section 3.2.2).
type code struct {
	counts  [maxCodeBits + 1]int   // how many code words have each length
	symbols [literalSymbols]uint16 // in the order of their code words
}

// build sets the code from each symbol's length, and reports whether one exists.
func (c *code) build(lengths []uint8) bool {
	clear(c.counts[:])
	for _, length := range lengths {
		c.counts[length]++
	}
	var next [maxCodeBits + 2]int // for each length, its next place in symbols
	unused := 1
	for length := 1; length <= maxCodeBits; length++ {
		next[length+1] = next[length] + c.counts[length]
		unused = 2*unused - c.counts[length]
	}
	for symbol, length := range lengths {
		if length > 0 {
			c.symbols[next[length]] = uint16(symbol)
			next[length]++
		}
	}
	return unused >= 0
}

// symbol reads one code word. The words of one length are consecutive numbers.
func (r *bitReader) symbol(c *code) int {
	rank := 0    // of the bits so far, among the words of their length
	shorter := 0 // how many words are shorter
	for _, count := range c.counts[1:] {
		rank = 2*rank + r.bits(1)
		if rank < count {
			return int(c.symbols[shorter+rank])
		}
		rank -= count
		shorter += count
	}
	r.fail(ErrCorrupt)
	return 0
}

// fixedLengths returns the codes of RFC 1951, section 3.2.6.
func fixedLengths() (literals, distances []uint8) {
	run := func(length uint8, symbols int) []uint8 { return slices.Repeat([]uint8{length}, symbols) }
	return slices.Concat(run(8, 144), run(9, 112), run(7, 24), run(8, 8)), run(5, distanceSymbols)
}

// readLengths reads the codes of a dynamic block (RFC 1951, section 3.2.7).
func (r *bitReader) readLengths() (literals, distances []uint8) {
	const repeatLast, fewZeros, manyZeros = 16, 17, 18
	literalCount := 257 + r.bits(5)
	total := literalCount + 1 + r.bits(5)
	lengthCode := r.readLengthCode()
	lengths := make([]uint8, 0, total)
	for len(lengths) < total && r.err == nil {
		switch symbol := r.symbol(&lengthCode); {
		case symbol < repeatLast:
			lengths = append(lengths, uint8(symbol))
		case symbol == fewZeros:
			lengths = append(lengths, make([]uint8, 3+r.bits(3))...)
		case symbol == manyZeros:
			lengths = append(lengths, make([]uint8, 11+r.bits(7))...)
		case len(lengths) == 0:
			r.fail(ErrCorrupt)
		default:
			lengths = append(lengths, slices.Repeat(lengths[len(lengths)-1:], 3+r.bits(2))...)
		}
	}
	if len(lengths) != total {
		r.fail(ErrCorrupt)
		return nil, nil
	}
	return lengths[:literalCount], lengths[literalCount:]
}

// readLengthCode reads the code in which a dynamic block writes its own codes.
func (r *bitReader) readLengthCode() code {
	order := [...]uint8{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
	var lengths [len(order)]uint8
	for _, symbol := range order[:4+r.bits(4)] {
		lengths[symbol] = uint8(r.bits(3))
	}
	var c code
	if !c.build(lengths[:]) {
		r.fail(ErrCorrupt)
	}
	return c
}
