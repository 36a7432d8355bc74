package nfa

// reverse returns n with every move turned round, and no start or accepting state.
// Taking the moves by symbol and then by source leaves each state's in order, with no sorting.
func (n *NFA) reverse() *NFA {
	source, byOn := make([]int32, len(n.To)), make([]int32, len(n.To))
	free := offsets(n.On, Epsilon, n.Symbols)
	for q := range n.States() {
		for i := n.First[q]; i < n.First[q+1]; i++ {
			place := &free[n.On[i]-Epsilon]
			source[i], byOn[*place] = int32(q), i
			*place++
		}
	}
	r := &NFA{
		Symbols: n.Symbols, Accepting: make([]uint8, n.States()),
		First: offsets(n.To, 0, n.States()), On: make([]int32, len(n.To)), To: make([]int32, len(n.To)),
	}
	free = append(free[:0], r.First...)
	for _, i := range byOn {
		place := &free[n.To[i]]
		r.On[*place], r.To[*place] = n.On[i], source[i]
		*place++
	}
	return r
}

// offsets returns where each key from lowest to limit would begin if the keys were sorted.
func offsets(keys []int32, lowest, limit int) []int32 {
	first := make([]int32, limit-lowest+1)
	for _, key := range keys {
		first[int(key)-lowest+1]++
	}
	for i := 1; i < len(first); i++ {
		first[i] += first[i-1]
	}
	return first
}
