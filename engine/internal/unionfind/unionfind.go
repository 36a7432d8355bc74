// Package unionfind keeps disjoint sets of numbers, as Hopcroft and Karp's test of equivalence needs.
package unionfind

// A Forest has an entry for each number, which leads towards the root of its set. A root's entry is itself.
type Forest []int32

// New returns a forest in which each number below size is alone in its set.
func New(size int) Forest {
	f := make(Forest, size)
	for i := range f {
		f[i] = int32(i)
	}
	return f
}

// Join unites the sets of i and j, and reports whether they were apart.
func (f Forest) Join(i, j int32) bool {
	i, j = f.root(i), f.root(j)
	f[max(i, j)] = min(i, j)
	return i != j
}

func (f Forest) root(i int32) int32 {
	for f[i] != i {
		f[i] = f[f[i]]
		i = f[i]
	}
	return i
}
