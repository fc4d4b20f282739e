package automata

import "math/bits"

// An index numbers 64-bit keys in the order in which they arrive. It is an
// open-addressing table that, unlike a map, is cheap to reuse and has a size
// that a budget can count exactly.
type index struct {
	keys  []uint64
	slots []int32 // 0 is free, and i+1 stands for keys[i]
}

// indexBytes is the most that an index holds for each key.
const indexBytes = 8 + 4*4

// reset empties x, and makes room for a few times as many keys as expected.
func (x *index) reset(expected int) {
	size := 64 << bits.Len(uint(min(expected, 1<<18)/16))
	x.keys = x.keys[:0]
	x.slots = zeroed(x.slots, size)
	if cap(x.keys) < size/2 {
		x.keys = make([]uint64, 0, size/2)
	}
}

// add returns the number of key, and whether it is new.
func (x *index) add(key uint64) (int32, bool) {
	slot := x.find(key)
	if *slot != 0 {
		return *slot - 1, false
	}
	x.keys = append(x.keys, key)
	*slot = int32(len(x.keys))
	if 2*len(x.keys) > len(x.slots) {
		x.slots = zeroed(x.slots, 2*len(x.slots))
		for i, key := range x.keys {
			*x.find(key) = int32(i + 1)
		}
	}
	return int32(len(x.keys) - 1), true
}

func (x *index) find(key uint64) *int32 {
	mask := uint64(len(x.slots) - 1)
	for i := mix(key); ; i++ {
		if slot := &x.slots[i&mask]; *slot == 0 || x.keys[*slot-1] == key {
			return slot
		}
	}
}

// mix scatters the bits of x by two rounds of multiplying and folding.
func mix(x uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15 // 2⁶⁴ divided by the golden ratio
	x = (x + 1) * odd
	x = (x ^ x>>32) * odd
	return x ^ x>>29
}

// zeroed returns n zero values, in the space of s if that is large enough.
func zeroed[T int32 | uint32 | uint64 | uint8 | float64](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	s = s[:n]
	clear(s)
	return s
}
