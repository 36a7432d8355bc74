package explain

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sort"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// epsilon is the number of the symbol of an ε-move.
const epsilon = -1

// A powerset is the DFA of an automaton's ε-closed sets of states. It numbers
// the sets as they are met, so only what is explored is ever built.
type powerset struct {
	a          *automaton.Automaton
	symbols    []string
	outgoing   [][]edge // of each state, in order of symbol
	hasEpsilon bool

	sets    [][]int
	numbers map[string]int
	members int // of all the sets together
}

type edge struct{ symbol, to int }

// newPowerset is [readPowerset] for an automaton that is known to be small.
func newPowerset(a *automaton.Automaton) *powerset {
	p, _ := readPowerset(a, nil)
	return p
}

// readPowerset sorts a's moves by state and symbol. It fails only if the monitor stops it.
func readPowerset(a *automaton.Automaton, monitor automaton.Monitor) (*powerset, error) {
	const moveWork = 8 // a look-up by name, and a share of a sort
	p := &powerset{a: a, symbols: slices.Clip(a.Alphabet), outgoing: make([][]edge, len(a.States)),
		numbers: map[string]int{}}
	column := map[string]int{automaton.Epsilon: epsilon}
	for i, symbol := range p.symbols {
		column[symbol] = i
	}
	work := meter.New(monitor, "Reading the moves", len(a.Transitions))
	for i, t := range a.Transitions {
		symbol, known := column[t.On]
		if !known {
			symbol = len(p.symbols)
			column[t.On], p.symbols = symbol, append(p.symbols, t.On)
		}
		p.outgoing[t.From] = append(p.outgoing[t.From], edge{symbol, t.To})
		p.hasEpsilon = p.hasEpsilon || symbol == epsilon
		if err := work.Spend(moveWork, i); err != nil {
			return nil, err
		}
	}
	for q, outgoing := range p.outgoing {
		sort.Slice(outgoing, func(i, j int) bool {
			return cmp.Or(outgoing[i].symbol-outgoing[j].symbol, outgoing[i].to-outgoing[j].to) < 0
		})
		p.outgoing[q] = slices.Compact(outgoing)
		if err := work.Spend(moveWork*len(outgoing), len(a.Transitions)); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// deterministic reports whether the automaton is a DFA, complete or partial.
func (p *powerset) deterministic() bool {
	return len(p.a.Starts()) <= 1 && !p.branches()
}

// branches reports whether a run can ever go two ways.
func (p *powerset) branches() bool {
	for _, outgoing := range p.outgoing {
		for i := 1; i < len(outgoing); i++ {
			if outgoing[i].symbol == outgoing[i-1].symbol {
				return true
			}
		}
	}
	return p.hasEpsilon
}

// on returns the moves of q on one symbol.
func (p *powerset) on(q, symbol int) []edge {
	outgoing := p.outgoing[q]
	first, _ := slices.BinarySearchFunc(outgoing, symbol, func(e edge, symbol int) int { return e.symbol - symbol })
	end := first
	for end < len(outgoing) && outgoing[end].symbol == symbol {
		end++
	}
	return outgoing[first:end]
}

// targets returns the states that one move on the symbol leads to.
func (p *powerset) targets(set []int, symbol int) []int {
	var targets []int
	for _, q := range set {
		for _, e := range p.on(q, symbol) {
			targets = append(targets, e.to)
		}
	}
	return asSet(targets)
}

// closure returns set with all that its ε-moves lead to.
func (p *powerset) closure(set []int) []int {
	if !p.hasEpsilon {
		return set
	}
	closed := slices.Clone(set)
	seen := make(map[int]bool, len(set))
	for _, q := range set {
		seen[q] = true
	}
	for i := 0; i < len(closed); i++ {
		for _, e := range p.on(closed[i], epsilon) {
			if !seen[e.to] {
				seen[e.to] = true
				closed = append(closed, e.to)
			}
		}
	}
	return asSet(closed)
}

// number returns the number of the closure of a set.
func (p *powerset) number(set []int) int {
	set = p.closure(set)
	key := make([]byte, 0, 32)
	for _, q := range set {
		key = binary.AppendUvarint(key, uint64(q))
	}
	n, known := p.numbers[string(key)]
	if !known {
		n = len(p.sets)
		p.numbers[string(key)] = n
		p.sets = append(p.sets, set)
		p.members += len(set)
	}
	return n
}

func (p *powerset) next(q, symbol int) int { return p.number(p.targets(p.sets[q], symbol)) }

func (p *powerset) accepts(q int) bool {
	return slices.ContainsFunc(p.sets[q], func(member int) bool { return p.a.States[member].Accepting })
}

func (p *powerset) differ(q, r int) bool      { return p.accepts(q) != p.accepts(r) }
func (p *powerset) differOn(_, _, _ int) bool { return false }

// state returns set q without its moves.
func (p *powerset) state(q int) State {
	return State{Name: subsetName(p.a, p.sets[q]), Accepting: p.accepts(q), Drawn: p.sets[q]}
}

func subsetName(a *automaton.Automaton, set []int) string {
	if len(set) == 0 {
		return emptySet
	}
	return "{" + strings.Join(a.Names(set), ",") + "}"
}

// emptySet names the empty subset, and the dead state that completion adds.
const emptySet = "∅"
