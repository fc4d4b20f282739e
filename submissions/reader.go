package submissions

import (
	"fmt"
	"sync"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// large is held while a student with large files is read and graded.
var large sync.Mutex

// A reader reads one student's files through one buffer.
type reader struct {
	buffer []byte
	total  int  // bytes read
	alone  bool // holds large
}

var readers = sync.Pool{New: func() any { return &reader{buffer: make([]byte, 0, largeBytes+1)} }}

func newReader() *reader { return readers.Get().(*reader) }

func (r *reader) release() {
	if r.alone {
		large.Unlock()
	}
	*r = reader{buffer: r.buffer}
	readers.Put(r)
}

func (r *reader) waitUntilAlone() {
	if !r.alone {
		large.Lock()
		r.alone = true
	}
}

var errInflated = fmt.Errorf("the student's files come to more than the limit of %d MiB; hand in only the answers", maxInflatedBytes>>20)

// read returns the bytes of f, which are valid until the next call. If there
// are more than limit, it returns the first of them with the error.
func (r *reader) read(f file, limit int) (data []byte, err error) {
	if r.total > maxInflatedBytes {
		return nil, errInflated
	}
	source, err := f.open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	data, err = readAtMost(source, r.buffer, largeBytes)
	if err == tooLarge(largeBytes) && limit > largeBytes {
		size := f.size()
		if size > int64(limit) {
			return data, tooLarge(limit)
		}
		r.waitUntilAlone()
		data, err = readAtMost(source, append(make([]byte, 0, size+1), data...), limit)
	}
	r.total += len(data)
	return data, zipError(err)
}

// readText returns the text of a small file, or "".
func readText(f file) string {
	r := newReader()
	defer r.release()
	data, _ := r.read(f.vetted(""), largeBytes) // the start of a longer one will do
	text, _ := formats.Decode(data)
	return text
}
