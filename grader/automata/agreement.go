package automata

// Agreement returns the share of the reference's words that n accepts, and the
// share of the other words that it rejects. Each is a mean over the lengths
// from 0 to longest that have such words, and is 1 if none has.
//
// It follows the chance that a random word reaches each pair of subsets, so it
// never lists words. Sums are taken in an order that does not depend on how
// states are numbered, and no product is fused with a sum, so the result is
// the same to the last bit on every computer.
func (n *NFA) Agreement(reference *NFA, longest int, limit Limit) (accepted, rejected float64, err error) {
	w := newWorkspace(limit)
	defer w.release()
	w.reset(n, reference)
	type chance struct {
		pair  int32
		value float64
	}
	var inside, outside mean
	const chanceBytes = 16
	now := []chance{{pair: 0, value: 1}}
	var next []chance
	var position []int32 // of each pair in next, counting from 1
	for length := 0; ; length++ {
		var in, inAccepted, out, outRejected float64
		for _, c := range now {
			switch a, b := w.accepts(c.pair); {
			case b && a:
				in += c.value
				inAccepted += c.value
			case b:
				in += c.value
			case a:
				out += c.value
			default:
				out += c.value
				outRejected += c.value
			}
		}
		inside.add(inAccepted, in)
		outside.add(outRejected, out)
		if length == longest {
			return inside.value(), outside.value(), nil
		}
		next = next[:0]
		for _, c := range now {
			row := w.row(c.pair)
			w.work.step(2 * len(row))
			if w.work.spent() {
				return 0, 0, ErrLimit
			}
			if more := len(w.visits) - len(position); more > 0 {
				w.work.hold(more * (4 + 2*chanceBytes)) // a position, and a chance in each list
				position = append(position, make([]int32, more)...)
			}
			for _, to := range row {
				if position[to] == 0 {
					next = append(next, chance{pair: to})
					position[to] = int32(len(next))
				}
				next[position[to]-1].value += float64(c.value / float64(len(row)))
			}
		}
		for _, c := range next {
			position[c.pair] = 0
		}
		now, next = next, now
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
