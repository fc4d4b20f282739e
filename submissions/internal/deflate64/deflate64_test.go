package deflate64

import (
	"bytes"
	"compress/flate"
	"io"
	"math/rand/v2"
	"slices"
	"testing"
)

func inflate(data []byte) ([]byte, error) {
	return io.ReadAll(io.LimitReader(NewReader(bytes.NewReader(data)), 1<<20))
}

func deflate(text []byte, level int) []byte {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, level)
	w.Write(text)
	w.Close()
	return packed.Bytes()
}

func randomText(random *rand.Rand, length int) []byte {
	text := make([]byte, length)
	letters := 2 + random.IntN(255)
	for i := range text {
		text[i] = byte(random.IntN(letters))
	}
	return text
}

// Without a match of 258 bytes, which random text lacks, Deflate is Deflate64.
func TestAgreesWithDeflate(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 72 {
		text := randomText(random, random.IntN(1<<(i%18)))
		text = append(text, text[:min(len(text), random.IntN(200))]...)
		packed := deflate(text, random.IntN(10))
		if got, err := inflate(packed); err != nil || !bytes.Equal(got, text) {
			t.Fatalf("text %d is not restored: %v", i, err)
		}
		if _, err := inflate(packed[:random.IntN(len(packed))]); err != io.ErrUnexpectedEOF {
			t.Fatalf("text %d, cut short, gives %v", i, err)
		}
	}
}

// farMatch is a last, fixed block that repeats 65,538 bytes from 65,536 back.
func farMatch() []byte {
	const bits = "1" + "10" + "11000101" + "1111111111111111" + "11111" + "11111111111111" + "0000000"
	block := make([]byte, (len(bits)+7)/8)
	for i, bit := range bits {
		block[i/8] |= byte(bit-'0') << (i % 8)
	}
	return block
}

func TestLongestAndFarthestMatch(t *testing.T) {
	text := randomText(rand.New(rand.NewPCG(3, 4)), windowBytes)
	storedHalf := []byte{0, 0x00, 0x80, 0xff, 0x7f}
	packed := slices.Concat(storedHalf, text[:windowBytes/2], storedHalf, text[windowBytes/2:], farMatch())
	if got, err := inflate(packed); err != nil || !bytes.Equal(got, slices.Concat(text, text, text[:2])) {
		t.Errorf("got %d bytes, %v", len(got), err)
	}
	if _, err := inflate(farMatch()); err != ErrCorrupt {
		t.Errorf("a match before the start gives %v", err)
	}
}

func FuzzReader(f *testing.F) {
	f.Add(farMatch())
	for level := range 3 {
		f.Add(deflate(bytes.Repeat([]byte("q0 a -> q1\n"), 20), level))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		got, err := inflate(data)
		want, deflateErr := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(data)), 258))
		if deflateErr == nil && len(want) < 258 && (err != nil || !bytes.Equal(got, want)) {
			t.Errorf("got %q, %v; Deflate gives %q", got, err, want)
		}
	})
}
