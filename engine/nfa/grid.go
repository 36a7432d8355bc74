package nfa

import (
	"math/bits"
	"slices"
)

const (
	// maxGridCells bounds a grid at 1 MiB.
	maxGridCells = 1 << 18
	// scanPerGroup is how many words of grid.used can be scanned in the time that sorting takes for a group.
	scanPerGroup = 128
)

// A grid gathers the successors of a set in a bitset for each symbol. They can be read off in order, so it
// spares the lists and the sorting that following the moves needs. It does not close them under ε-moves.
type grid struct {
	shift uint     // Each symbol has 1<<shift cells.
	cells []uint32 // empty between steps
	used  []uint64 // a bit for each cell that is not empty
}

// newGrid returns nil for an NFA that is too large, or has ε-moves.
func newGrid(n *NFA) *grid {
	shift := uint(bits.Len(uint(n.States() / groupSize)))
	size := n.Symbols << shift
	if size > maxGridCells || slices.Contains(n.On, Epsilon) {
		return nil
	}
	return &grid{shift: shift, cells: make([]uint32, size), used: make([]uint64, (size+63)/64)}
}

// step fills f with the successors of x, and returns what that cost.
func (g *grid) step(f *successors, n *NFA, x set) (cost int) {
	moves := g.gather(n, x)
	f.groups = reserve(f.groups, min(moves, len(g.cells)))
	f.symbols, f.ends = reserve(f.symbols, n.Symbols), reserve(f.ends, n.Symbols)
	g.drain(f)
	return 1 + moves + len(g.used)/4
}

func (g *grid) gather(n *NFA, x set) (moves int) {
	cells, used, shift, first, on, to := g.cells, g.used, g.shift&31, n.First, n.On, n.To
	for _, members := range x {
		for mask := members.mask(); mask != 0; mask &= mask - 1 {
			q := members.lowest(mask)
			begin, end := int(first[q]), int(first[q+1])
			for i := begin; i < end; i++ {
				number, bit := locate(to[i])
				cell := int(on[i])<<shift + number
				cells[cell] |= bit
				used[cell>>6] |= 1 << (cell & 63)
			}
			moves += 1 + end - begin
		}
	}
	return moves
}

// drain empties the grid into f, which must have room. Appending would put a call into the loop.
func (g *grid) drain(f *successors) {
	cells, used, shift := g.cells, g.used, g.shift&31
	groups, symbols, ends := f.groups[:cap(f.groups)], f.symbols[:cap(f.symbols)], f.ends[:cap(f.ends)]
	count, last, symbol := 0, none, none
	for i, word := range used {
		for ; word != 0; word &= word - 1 {
			cell := i<<6 + bits.TrailingZeros64(word)
			if cell>>shift != symbol {
				last, symbol = last+1, cell>>shift
				symbols[last] = int32(symbol)
			}
			groups[count], cells[cell] = newGroup(cell-symbol<<shift, cells[cell]), 0
			count++
			ends[last], used[i] = int32(count), 0
		}
	}
	f.groups, f.symbols, f.ends = groups[:count], symbols[:last+1], ends[:last+1]
}
