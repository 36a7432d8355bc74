package dfa

// A scratch is memory that one stage has done with, for the next to use. Fresh memory is slow: the system has to
// find each page when it is first touched.
type scratch [][]int32

func (s *scratch) give(memory []int32) { *s = append(*s, memory) }

// take returns n numbers, which may be anything.
func (s *scratch) take(n int) []int32 {
	for i, free := range *s {
		if len(free) >= n {
			(*s)[i] = free[n:]
			return free[:n:n]
		}
	}
	return make([]int32, n)
}
