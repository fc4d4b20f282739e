package automata

import (
	"errors"
	"sync"
)

// ErrLimit reports that an algorithm stopped at its [Limit].
var ErrLimit = errors.New("the work limit was reached")

// A Limit bounds the work of one call.
type Limit struct {
	Steps int64 // roughly one for each move followed
	Bytes int64 // of the tables that grow
}

// FullLimit is for verdicts. It is sized to stop within about 5 s and 512 MB:
// tables are copied as they grow, so the process needs up to three times the
// bytes that are counted.
func FullLimit() Limit { return Limit{Steps: 1e9, Bytes: 144 << 20} }

// BriefLimit is for work that a grade can do without, such as a hint. It
// covers DFAs of some tens of thousands of states.
func BriefLimit() Limit { return Limit{Steps: 20e6, Bytes: heavyBytes} }

const (
	// lookupSteps is the charge for a hash lookup, which in a large table
	// misses the cache and costs as much as following that many moves.
	lookupSteps = 16

	// heavyBytes is how much a call may hold before it must run alone.
	heavyBytes = 8 << 20
)

// heavy lets one call at a time grow past heavyBytes, so that peak memory
// does not depend on the number of goroutines. Waiting changes no result.
var heavy sync.Mutex

// A budget is the work that one call has done against its limit.
type budget struct {
	limit        Limit
	steps, bytes int64
	alone        bool // holds heavy
}

func (b *budget) step(n int) { b.steps += int64(n) }

func (b *budget) hold(bytes int) {
	b.bytes += int64(bytes)
	if b.bytes > heavyBytes && !b.alone && b.limit.Bytes > heavyBytes {
		heavy.Lock()
		b.alone = true
	}
}

func (b *budget) spent() bool { return b.steps > b.limit.Steps || b.bytes > b.limit.Bytes }

// release must be deferred by whoever made b.
func (b *budget) release() {
	if b.alone {
		b.alone = false
		heavy.Unlock()
	}
}
