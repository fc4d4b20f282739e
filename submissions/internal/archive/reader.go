package archive

import (
	"cmp"
	"fmt"
	"sync"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// large is held while a student with large files is read and graded.
var large sync.Mutex

// A Reader reads one student's files through one buffer.
type Reader struct {
	buffer []byte
	total  int  // bytes read
	alone  bool // holds large
}

var readers = sync.Pool{New: func() any { return &Reader{buffer: make([]byte, 0, LargeBytes+1)} }}

// NewReader returns a reader, which must be released after use.
func NewReader() *Reader { return readers.Get().(*Reader) }

// Release ends the use of r and of the bytes that it returned.
func (r *Reader) Release() {
	if r.alone {
		large.Unlock()
	}
	*r = Reader{buffer: r.buffer}
	readers.Put(r)
}

// ResetTotal stops what has been read so far from counting towards the limit on one student's work.
func (r *Reader) ResetTotal() { r.total = 0 }

// waitUntilAlone waits until no other reader holds large files.
func (r *Reader) waitUntilAlone() {
	if !r.alone {
		large.Lock()
		r.alone = true
	}
}

var errInflated = fmt.Errorf("the student's files come to more than the limit of %d MiB; hand in only the answers",
	MaxInflatedBytes>>20)

// Read returns the bytes of f, which are valid until the next call. If there
// are more than limit, it returns the first of them with the error.
func (r *Reader) Read(f File, limit int) (data []byte, err error) {
	if r.total > MaxInflatedBytes {
		return nil, errInflated
	}
	source, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	data, err = readAtMost(source, r.buffer, LargeBytes)
	if err == TooLarge(LargeBytes) && limit > LargeBytes {
		size := f.size()
		if size > int64(limit) {
			return data, TooLarge(limit)
		}
		r.waitUntilAlone()
		data, err = readAtMost(source, append(make([]byte, 0, size+1), data...), limit)
	}
	r.total += len(data)
	return data, ZipError(err)
}

// Contents returns the bytes of f, or of a text box what was typed into it.
// They are valid until r reads again.
func (r *Reader) Contents(f File) ([]byte, error) {
	data, err := r.Read(f, formats.MaxAnswerBytes)
	if err == TooLarge(formats.MaxAnswerBytes) {
		return data, cmp.Or(formats.CheckDocument(data), err)
	}
	if err == nil && f.Box != nil {
		return f.Box.typed(data)
	}
	return data, err
}

// ReadText returns the text of a small file, or "".
func ReadText(f File) string {
	r := NewReader()
	defer r.Release()
	data, _ := r.Read(f.Vetted(""), LargeBytes) // the start of a longer one will do
	text, _ := formats.Decode(data)
	return text
}
