package automata

// Shares say how far an automaton agrees with a reference. Each is a mean over
// the word lengths that have such words, and is 1 if none has.
type Shares struct {
	Accepted        float64 // of the reference's words
	Rejected        float64 // of the other words
	RightlyAccepted float64 // of the words that the automaton accepts
	RightlyRejected float64 // of the words that it rejects
}

// Agreement returns the share of the reference's words that n accepts, and the
// share of the other words that it rejects, as [NFA.Shares] measures them.
func (n *NFA) Agreement(reference *NFA, longest int, limit Limit) (accepted, rejected float64, err error) {
	shares, err := n.Shares(reference, longest, limit)
	return shares.Accepted, shares.Rejected, err
}

// Shares measures n against a reference, for the lengths from 0 to longest.
//
// It follows the chance that a random word reaches each pair of subsets, so it
// never lists words. Sums are taken in an order that does not depend on how
// states are numbered, and no product is fused with a sum, so the result is
// the same to the last bit on every computer.
func (n *NFA) Shares(reference *NFA, longest int, limit Limit) (Shares, error) {
	w := newWorkspace(limit)
	defer w.release()
	w.reset(n, reference)
	const chanceBytes = 16
	var means shareMeans
	now := append(w.chances[0][:0], chance{pair: 0, value: 1})
	next := w.chances[1]
	position := w.positions[:0] // of each pair in next, counting from 1
	for length := 0; ; length++ {
		means.add(w, now)
		if length == longest {
			w.chances = [2][]chance{now, next}
			w.positions = position
			return means.value(), nil
		}
		next = next[:0]
		for _, c := range now {
			row := w.row(c.pair)
			w.work.step(2 * len(row))
			if w.work.spent() {
				return Shares{}, ErrLimit
			}
			if more := len(w.visits) - len(position); more > 0 {
				w.work.hold(more * (4 + 2*chanceBytes)) // a position, and a chance in each list
				position = append(position, make([]int32, more)...)
			}
			each := float64(c.value / float64(len(row)))
			for _, to := range row {
				if position[to] == 0 {
					next = append(next, chance{pair: to})
					position[to] = int32(len(next))
				}
				next[position[to]-1].value += each
			}
		}
		for _, c := range next {
			position[c.pair] = 0
		}
		now, next = next, now
	}
}

// A chance is how likely a random word of some length is to reach a pair.
type chance struct {
	pair  int32
	value float64
}

type shareMeans struct{ accepted, rejected, rightlyAccepted, rightlyRejected mean }

// add counts the words of one length.
func (m *shareMeans) add(w *workspace, chances []chance) {
	var in, out, accepted, rejected, inAccepted, outRejected float64
	for _, c := range chances {
		switch a, b := w.accepts(c.pair); {
		case b && a:
			in += c.value
			accepted += c.value
			inAccepted += c.value
		case b:
			in += c.value
			rejected += c.value
		case a:
			out += c.value
			accepted += c.value
		default:
			out += c.value
			rejected += c.value
			outRejected += c.value
		}
	}
	m.accepted.add(inAccepted, in)
	m.rejected.add(outRejected, out)
	m.rightlyAccepted.add(inAccepted, accepted)
	m.rightlyRejected.add(outRejected, rejected)
}

func (m *shareMeans) value() Shares {
	return Shares{
		Accepted:        m.accepted.value(),
		Rejected:        m.rejected.value(),
		RightlyAccepted: m.rightlyAccepted.value(),
		RightlyRejected: m.rightlyRejected.value(),
	}
}

// A mean averages ratios, and leaves out those whose whole is 0.
type mean struct{ sum, count float64 }

func (m *mean) add(part, whole float64) {
	if whole > 0 {
		m.sum += part / whole
		m.count++
	}
}

func (m mean) value() float64 {
	if m.count == 0 {
		return 1
	}
	return m.sum / m.count
}
