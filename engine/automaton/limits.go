package automaton

import "strconv"

// WebAssembly gives a program at most 4 GiB, and running out ends it. These
// limits keep every operation well inside that, and far above any course's needs.
const (
	// MaxStates bounds a document. A named state costs about 200 bytes on its
	// way in and out, counting the caller's objects.
	MaxStates = 1 << 21

	// MaxTransitions bounds a document: four moves for each of MaxStates.
	MaxTransitions = 1 << 23

	// MaxTableStates bounds a table without names, which needs under 100 bytes
	// a state to minimize over two symbols.
	MaxTableStates = 1 << 24

	// MaxTableCells bounds states × symbols of a table: 256 MiB of moves, of
	// which minimizing holds several copies.
	MaxTableCells = 1 << 26

	// MaxSubsets bounds the subset construction, which can need 2ⁿ subsets of n
	// states. It lets a million through, and is reached within seconds.
	MaxSubsets = 1 << 21

	// MaxInputBytes bounds a file. It holds a document of several hundred
	// thousand states, and parsing it costs a small multiple of its size.
	MaxInputBytes = 64 << 20

	// MaxNesting bounds brackets and elements inside each other. Parsers
	// recurse, and the browser's stack is small; real files stay below 20.
	MaxNesting = 200

	// MaxCoordinate bounds a position, so that sums and squares of distances stay exact enough to draw.
	MaxCoordinate = 1e7
)

// CheckLimit returns a [Limit] error if count is above limit. What is the plural of the thing counted.
func CheckLimit(what string, count, limit int) error {
	if count <= limit {
		return nil
	}
	return Errorf(Limit, "There are %s %s, and the limit is %s.", Thousands(count), what, Thousands(limit))
}

// Thousands writes a count as a sentence would: 1,048,576.
func Thousands(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
