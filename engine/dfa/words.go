package dfa

import (
	"math"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// maxListedSymbols ends a list of words early. One word can be as long as the
// DFA is large, and nobody reads a second of that length.
const maxListedSymbols = 1 << 22

// unreachable is the distance of a state from which no goal can be reached.
const unreachable = math.MaxInt32

// Words returns the first count words that lead from a state to a goal:
// shortest first, and then by symbol. It returns fewer if there are no more, or
// once they have four million symbols between them.
func (s *Sparse) Words(from int, goal func(q int) bool, count int, m automaton.Monitor) ([][]int32, error) {
	work := meter.New(m, "Listing words", count)
	distance, err := s.distances(goal, work)
	if err != nil {
		return nil, err
	}
	l := &lister{dfa: s, distance: distance, wanted: count, work: work}
	for length := int(distance[from]); length < unreachable && !l.full(); {
		if length, err = l.list(from, length); err != nil {
			return nil, err
		}
	}
	return l.words, nil
}

// distances returns for each state the length of the shortest word to a goal.
func (s *Sparse) distances(goal func(int) bool, work *meter.Meter) ([]int32, error) {
	in, err := s.reverse(work)
	if err != nil {
		return nil, err
	}
	distance := filled(s.States(), unreachable)
	queue := make([]int32, 0, s.States())
	reach := func(q, d int32) {
		if distance[q] == unreachable {
			distance[q], queue = d, append(queue, q)
		}
	}
	for q := range s.States() {
		if goal(q) {
			reach(int32(q), 0)
		}
	}
	if s.Dead != None && goal(s.Dead) {
		for q := range s.States() {
			if on, _ := s.Moves(q); len(on) < s.Symbols {
				reach(int32(q), 1)
			}
		}
	}
	for i := 0; i < len(queue); i++ {
		sources := in.sources(queue[i])
		for _, q := range sources {
			reach(q, distance[queue[i]]+1)
		}
		if err := work.Spend(1+len(sources), 0); err != nil {
			return nil, err
		}
	}
	return distance, nil
}

// A lister finds words by iterative deepening. It knows the exact distances,
// so it follows only prefixes of words that it lists, where a breadth-first
// search would hold every shorter word at once.
type lister struct {
	dfa      *Sparse
	distance []int32
	wanted   int
	work     *meter.Meter
	words    [][]int32
	symbols  int // in words
}

func (l *lister) full() bool { return len(l.words) >= l.wanted || l.symbols >= maxListedSymbols }

// list adds the words of one length, and returns the next length that has any.
func (l *lister) list(from, length int) (next int, err error) {
	next = unreachable
	if length == 0 {
		l.words = append(l.words, []int32{})
	}
	// path[i] is the state after word[:i]. The last symbol of word is the last one tried there.
	path, word := []int{from}, []int32{-1}
	for len(path) > 0 && !l.full() {
		if err := l.work.Spend(1, len(l.words)); err != nil {
			return 0, err
		}
		last := len(path) - 1
		a, r := l.nextMove(path[last], word[last]+1)
		if r == None {
			path, word = path[:last], word[:last]
			continue
		}
		word[last] = a
		if shortest := len(word) + int(l.distance[r]); shortest > length {
			next = min(next, shortest)
			continue
		}
		if len(word) == length {
			l.words, l.symbols = append(l.words, slices.Clone(word)), l.symbols+length
		}
		path, word = append(path, r), append(word, -1)
	}
	return next, nil
}

// nextMove returns the first move of q on a symbol from a up, or None.
// It passes over the moves into the dead state unless that is a goal.
func (l *lister) nextMove(q int, a int32) (symbol int32, target int) {
	s := l.dfa
	on, to := s.Moves(q)
	i, listed := slices.BinarySearch(on, a)
	switch {
	case !listed && int(a) < s.Symbols && s.Dead != None && l.distance[s.Dead] == 0:
		return a, s.Dead
	case i < len(on):
		return on[i], int(to[i])
	}
	return 0, None
}
