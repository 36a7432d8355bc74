package language

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
)

// MaxCountedLength bounds [Analysis.Counts]. Each length takes a pass over the moves.
const MaxCountedLength = 10_000

// Facts says how large a language is.
type Facts struct {
	// Everything means every word over the alphabet.
	Empty, Everything, Finite bool
	// Count is the number of words of a finite language, and Longest the length of its longest.
	Count   Count
	Longest int
	// Pump shows that a language is infinite. It is nil for a finite one.
	Pump *Pump
}

// A Pump is the accepted words Prefix Loopⁱ Suffix, for every i ≥ 0. Prefix is
// the first word that leads to a loop, Loop the first that comes back, and
// Suffix the first that goes on to accept.
type Pump struct {
	Prefix, Loop, Suffix automaton.Word
	// State is the minimal state where Loop begins and ends.
	State int
}

// Facts says whether the language is empty, finite or infinite, and how large. It takes linear time.
func (an *Analysis) Facts(m automaton.Monitor) (*Facts, error) {
	d := an.Minimal
	f := &Facts{Empty: d.Dead == d.Start, Everything: !slices.Contains(d.Accepting, 0)}
	work := meter.New(m, "Looking for loops", d.States())
	order, looping, err := findCycle(d, work)
	if err != nil {
		return nil, err
	}
	if f.Finite = looping == dfa.None; f.Finite {
		f.Count, f.Longest, err = countFinite(d, order, m)
	} else {
		f.Pump, err = an.pump(looping, m)
	}
	if err != nil {
		return nil, err
	}
	return f, nil
}

// findCycle is Tarjan's search for strongly connected components, without
// recursion and without the moves into the dead state. It returns the first state
// that lies on a cycle, or else None and the states in reverse topological order.
func findCycle(d *dfa.Sparse, work *meter.Meter) (order []int32, looping int, err error) {
	type frame struct{ state, entered, move int32 }
	n := int32(d.States())
	low := make([]int32, n) // 0 until entered, and above n once its component is closed
	var path []frame
	var open []int32
	var entered int32
	enter := func(q int32) {
		entered++
		low[q], path, open = entered, append(path, frame{q, entered, d.First[q]}), append(open, q)
	}
	first := n
	for enter(int32(d.Start)); len(path) > 0; {
		if err := work.Spend(1, len(order)); err != nil {
			return nil, 0, err
		}
		f := &path[len(path)-1]
		if q := f.state; f.move < d.First[q+1] {
			r := d.To[f.move]
			if low[r] == 0 {
				enter(r)
				continue
			}
			// A move to an open state stays inside a component, and so is on a cycle.
			if f.move++; low[r] <= n {
				low[q], first = min(low[q], low[r]), min(first, q)
			}
			continue
		}
		for closed := low[f.state] < f.entered; !closed; {
			q := open[len(open)-1]
			low[q], open, closed = n+1, open[:len(open)-1], q == f.state
		}
		order, path = append(order, f.state), path[:len(path)-1]
	}
	if first < n {
		return nil, int(first), nil
	}
	return order, dfa.None, nil
}

// countFinite counts the words of a DFA without cycles, given its states in reverse topological order.
func countFinite(d *dfa.Sparse, order []int32, m automaton.Monitor) (words Count, longest int, err error) {
	work := meter.New(m, stageCounting, len(order))
	count, length := make([]Count, d.States()), make([]int32, d.States())
	for i, q := range order {
		if d.Accepting[q] != 0 {
			count[q] = one
		}
		_, to := d.Moves(int(q))
		for _, r := range to {
			count[q], length[q] = count[q].plus(count[r]), max(length[q], length[r]+1)
		}
		if err := work.Spend(1+len(to), i); err != nil {
			return Count{}, 0, err
		}
	}
	return count[d.Start], int(length[d.Start]), nil
}

func (an *Analysis) pump(q int, m automaton.Monitor) (*Pump, error) {
	prefixes, err := an.WordsTo(q, 1, m)
	if err != nil {
		return nil, err
	}
	loops, err := an.words(q, func(r int) bool { return r == q }, 2, m) // the first is ε
	if err != nil {
		return nil, err
	}
	suffixes, err := an.words(q, an.accepting, 1, m)
	if err != nil {
		return nil, err
	}
	return &Pump{prefixes[0], loops[1], suffixes[0], q}, nil
}

const stageCounting = "Counting words"

// Counts returns the number of accepted words of each length from 0 to longest.
func (an *Analysis) Counts(longest int, m automaton.Monitor) ([]Count, error) {
	if err := automaton.CheckLimit("lengths to count", longest, MaxCountedLength); err != nil {
		return nil, err
	}
	d := an.Minimal
	work := meter.New(m, stageCounting, longest+1)
	counts := make([]Count, max(0, longest+1))
	// ways[q] counts the words of this length that lead to q. Reached lists where it is not 0.
	ways, nextWays := make([]Count, d.States()), make([]Count, d.States())
	reached, nextReached := []int32{int32(d.Start)}, []int32(nil)
	ways[d.Start] = one
	for length := range counts {
		for _, q := range reached {
			if d.Accepting[q] != 0 {
				counts[length] = counts[length].plus(ways[q])
			}
			_, to := d.Moves(int(q))
			for _, r := range to {
				if nextWays[r] == (Count{}) {
					nextReached = append(nextReached, r)
				}
				nextWays[r] = nextWays[r].plus(ways[q])
			}
			ways[q] = Count{}
			if err := work.Spend(1+len(to), length); err != nil {
				return nil, err
			}
		}
		ways, nextWays, reached, nextReached = nextWays, ways, nextReached, reached[:0]
	}
	return counts, nil
}
