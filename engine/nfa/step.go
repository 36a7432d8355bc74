package nfa

import "slices"

// maxShortcutWords bounds a stepper's table at 4 MiB, about what a cache holds.
// Over two symbols that is 700 states.
const maxShortcutWords = 1 << 20

// successors holds the set that some set moves to, for each symbol that it has a move on.
type successors struct {
	symbols []int32 // rising
	ends    []int32 // of each symbol's part of groups
	groups  set
}

func (f *successors) at(i int) set {
	if i == 0 {
		return f.groups[:f.ends[0]]
	}
	return f.groups[f.ends[i-1]:f.ends[i]]
}

func (f *successors) reset() { f.symbols, f.ends, f.groups = f.symbols[:0], f.ends[:0], f.groups[:0] }

// A stepper moves sets of states on all symbols at once.
//
// It begins by following each member's moves. Once that has cost as much as a
// table of shortcuts would, it builds one, if that is small. The table has the
// closed successors of every set of eight neighbouring states, so that a step
// is a few rows ORed together.
type stepper struct {
	*epsilonCloser
	accepting bitset
	members   []int32
	targets   [][]int32 // by symbol; empty between calls
	shortcuts []uint32  // a row for each byte of a bitset and each value of it
	row       []uint32  // a bitset for each symbol; empty between calls
	tableSize int
	grid      *grid // nil where the NFA does not suit one
}

func newStepper(n *NFA) *stepper {
	s := &stepper{
		epsilonCloser: newEpsilonCloser(n), accepting: newBitset(n.States()), targets: make([][]int32, n.Symbols),
		grid: newGrid(n),
	}
	for q, accepts := range n.Accepting {
		if accepts != 0 {
			number, bit := locate(int32(q))
			s.accepting[number] |= bit
		}
	}
	s.tableSize = (n.States() + 7) / 8 * 256 * n.Symbols * len(s.inside)
	return s
}

// step fills f with the ε-closed successors of x, and returns what that cost.
func (s *stepper) step(f *successors, x set) (cost int) {
	f.reset()
	if s.shortcuts != nil {
		s.lookUp(f, x)
		return 1 + len(s.row) + len(x)*len(s.row)/4
	}
	before := s.cost
	if s.grid != nil && len(s.grid.used) <= scanPerGroup*len(x) {
		s.cost += s.grid.step(f, s.nfa, x)
	} else {
		s.follow(f, x)
	}
	cost = s.cost - before
	if s.cost > s.tableSize && s.tableSize <= maxShortcutWords {
		s.buildShortcuts()
	}
	return cost
}

func (s *stepper) follow(f *successors, x set) {
	s.members = x.members(s.members[:0])
	s.cost += 1 + len(s.members)
	for _, q := range s.members {
		on, to := s.nfa.Moves(int(q))
		for i, a := range on {
			if a == Epsilon {
				continue
			}
			if len(s.targets[a]) == 0 {
				f.symbols = append(f.symbols, a)
			}
			s.targets[a] = append(s.targets[a], to[i])
		}
	}
	if len(s.members) > 1 {
		slices.Sort(f.symbols)
	}
	for _, a := range f.symbols {
		f.groups = s.close(f.groups, s.targets[a])
		f.ends = append(f.ends, int32(len(f.groups)))
		s.targets[a] = s.targets[a][:0]
	}
}

func (s *stepper) buildShortcuts() {
	width := len(s.inside)
	s.shortcuts, s.row = make([]uint32, s.tableSize), make([]uint32, s.nfa.Symbols*width)
	rowAt := func(i int) []uint32 { return s.shortcuts[i*len(s.row):][:len(s.row)] }
	var f successors
	for q := range s.nfa.States() {
		f.reset()
		s.follow(&f, set{newGroup(locate(int32(q)))})
		empty, bit := q/8*256, 1<<(q%8)
		alone := rowAt(empty + bit)
		for i, a := range f.symbols {
			for _, g := range f.at(i) {
				alone[int(a)*width+g.number()] = g.mask()
			}
		}
		for others := 1; others < bit; others++ {
			both := rowAt(empty + bit + others)
			for i, word := range rowAt(empty + others) {
				both[i] = word | alone[i]
			}
		}
	}
}

func (s *stepper) lookUp(f *successors, x set) {
	row, width := s.row, len(s.inside)
	for _, g := range x {
		for empty, mask := g.number()*4*256, int(g.mask()); mask != 0; empty, mask = empty+256, mask>>8 {
			for i, word := range s.shortcuts[(empty+mask&255)*len(row):][:len(row)] {
				row[i] |= word
			}
		}
	}
	for a := range s.nfa.Symbols {
		before := len(f.groups)
		for number, mask := range row[a*width:][:width] {
			if mask != 0 {
				f.groups = append(f.groups, newGroup(number, mask))
				row[a*width+number] = 0
			}
		}
		if len(f.groups) > before {
			f.symbols = append(f.symbols, int32(a))
			f.ends = append(f.ends, int32(len(f.groups)))
		}
	}
}

// A pairStepper moves two sets together.
type pairStepper struct {
	*stepper
	left, right successors
	moves       []pairMove
}

// A pairMove is valid until the next step. At most one of its sets is empty.
type pairMove struct {
	on   int32
	x, y set
}

// stepPair returns the moves of x and y by rising symbol, and their cost.
func (s *pairStepper) stepPair(x, y set) (moves []pairMove, cost int) {
	cost = s.step(&s.left, x) + s.step(&s.right, y)
	left, right := s.left.symbols, s.right.symbols
	moves = s.moves[:0]
	for i, j := 0, 0; i < len(left) || j < len(right); {
		mv := pairMove{on: int32(s.nfa.Symbols)}
		if j < len(right) {
			mv.on = right[j]
		}
		if i < len(left) && left[i] <= mv.on {
			mv.on, mv.x = left[i], s.left.at(i)
			i++
		}
		if j < len(right) && right[j] == mv.on {
			mv.y = s.right.at(j)
			j++
		}
		moves = append(moves, mv)
	}
	s.moves = moves
	return moves, cost
}

// differ reports whether exactly one of the sets accepts.
func (s *stepper) differ(x, y set) bool { return s.accepting.meets(x) != s.accepting.meets(y) }
