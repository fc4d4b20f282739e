package automata

// sameTables reports whether two DFAs accept the same words, by the algorithm
// of Hopcroft and Karp. It assumes that the two starts are equivalent, merges
// whatever follows from that, and looks for a contradiction. It takes nearly
// linear time however large the product is, but finds no least words.
func sameTables(a, b *NFA) bool {
	offset := int32(a.table.Len())
	parent := make([]int32, a.table.Len()+b.table.Len()) // counting from 1, and 0 at a root
	root := func(q int32) int32 {
		for parent[q] != 0 {
			if grandparent := parent[parent[q]-1]; grandparent != 0 {
				parent[q] = grandparent
			}
			q = parent[q] - 1
		}
		return q
	}
	queue := make([][2]int32, 0, len(parent))
	merge := func(p, q int32) {
		if x, y := root(p), root(offset+q); x != y {
			parent[x] = y + 1
			queue = append(queue, [2]int32{p, q})
		}
	}
	merge(a.starts[0], b.starts[0])
	for i := 0; i < len(queue); i++ {
		p, q := queue[i][0], queue[i][1]
		if a.table.accept[p] != b.table.accept[q] {
			return false
		}
		for s, to := range b.table.row(q) {
			merge(a.table.row(p)[s], to)
		}
	}
	return true
}
