package explain

import (
	"slices"
	"sort"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A DFA is a complete DFA as a transition table, which is what the methods work on.
// It holds a Mealy or a Moore machine too, whose start and successors may be [None].
type DFA struct {
	Symbols []string
	States  []State
	Start   int
	Kind    automaton.Kind
}

// A State is a row of a [DFA].
type State struct {
	Name      string
	Accepting bool
	// Next has the successor on each symbol.
	Next []int
	// Drawn is the states of the drawing that this one stands for: itself, the
	// members of a subset, or none for an added dead state.
	Drawn []int
	// Outputs has the one output of a Moore state, or the output of a Mealy state on each symbol.
	Outputs []string
}

// A Partition is classes of states. Each class is in order, and the classes are in the order of their first states.
type Partition [][]int

// Automaton returns d as a document, with its states in the same order.
func (d *DFA) Automaton() *automaton.Automaton {
	a := &automaton.Automaton{Kind: d.Kind, Alphabet: d.Symbols}
	for q, s := range d.States {
		a.States = append(a.States, automaton.State{Name: s.Name, Start: q == d.Start, Accepting: s.Accepting})
		if d.Kind == automaton.Moore {
			a.States[q].Output = d.output(q, 0)
		}
		for i, to := range s.Next {
			t := automaton.Transition{From: q, On: d.Symbols[i], To: to}
			if d.Kind == automaton.Mealy {
				t.Output = d.output(q, i)
			}
			if to != None {
				a.Transitions = append(a.Transitions, t)
			}
		}
	}
	return a
}

// Name returns the name of state q, ready for a sentence. That of [None] is a dash.
func (d *DFA) Name(q int) prose.Text {
	if q == None {
		return prose.Say("–")
	}
	return d.States[q].text()
}

// Class returns some states as a class is written: {p, q}, or for a machine (p, q).
func (d *DFA) Class(states []int) prose.Text { return d.bracketed(each(states, d.Name)) }

func (d *DFA) bracketed(members []prose.Text) prose.Text {
	if d.IsMachine() && len(members) > 0 {
		return prose.Tuple(members...)
	}
	return prose.Set(members)
}

func (s State) text() prose.Text { return prose.Name(s.Name, s.Drawn...) }

func (d *DFA) next(q, symbol int) int { return d.States[q].Next[symbol] }
func (d *DFA) accepts(q int) bool     { return d.States[q].Accepting }
func (d *DFA) state(q int) State      { return d.States[q] }

func (d *DFA) symbol(i int) prose.Text      { return prose.Symbols(d.Symbols[i]) }
func (d *DFA) list(states []int) prose.Text { return prose.List(each(states, d.Name)) }
func (d *DFA) set(states []int) prose.Text  { return d.Class(states) }
func (d *DFA) pair(p Pair) prose.Text       { return prose.Tuple(d.Name(p.P), d.Name(p.Q)) }

func (d *DFA) names(states []int) []string {
	return each(states, func(q int) string { return d.States[q].Name })
}

// label returns the name of q with its marks, for the start of a row.
func (d *DFA) label(q int) prose.Text { return marked(d.Name(q), q == d.Start, d.accepts(q)) }

// table returns the transition table.
func (d *DFA) table() *prose.Table {
	t := d.emptyTable("State")
	for q := range d.States {
		t.Add(prepend(d.label(q), d.row(q, d.Name))...)
	}
	return t
}

// only returns d without the other states. No move may lead to one of those.
func (d *DFA) only(states []int) *DFA {
	index := make([]int, len(d.States))
	for i, q := range states {
		index[q] = i
	}
	kept := &DFA{Symbols: d.Symbols, Start: renumbered(index, d.Start), Kind: d.Kind}
	for _, q := range states {
		s := d.States[q]
		s.Next = each(s.Next, func(to int) int { return renumbered(index, to) })
		kept.States = append(kept.States, s)
	}
	return kept
}

// groups partitions states by an equivalence.
func groups(states []int, same func(p, q int) bool) Partition {
	var classes Partition
	for _, q := range states {
		if i := slices.IndexFunc(classes, func(class []int) bool { return same(class[0], q) }); i >= 0 {
			classes[i] = append(classes[i], q)
		} else {
			classes = append(classes, []int{q})
		}
	}
	return classes
}

// classOf returns the class of each state.
func (p Partition) classOf() []int {
	size := 0
	for _, class := range p {
		size += len(class)
	}
	index := make([]int, size)
	for i, class := range p {
		for _, q := range class {
			index[q] = i
		}
	}
	return index
}

// sorted returns the classes in the order of their first states.
func (p Partition) sorted() Partition {
	p = slices.Clone(p)
	sort.Slice(p, func(i, j int) bool { return p[i][0] < p[j][0] })
	return p
}

// merging returns the classes that have more than one state.
func (p Partition) merging() Partition {
	return slices.DeleteFunc(slices.Clone(p), func(class []int) bool { return len(class) < 2 })
}

func each[From, To any](items []From, f func(From) To) []To {
	results := make([]To, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// upTo returns 0, 1, …, n−1.
func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

// splitBy returns the states that pass a test, and the others.
func splitBy(states []int, test func(int) bool) (in, out []int) {
	for _, q := range states {
		if test(q) {
			in = append(in, q)
		} else {
			out = append(out, q)
		}
	}
	return in, out
}

// among returns a test for membership of a set.
func among(states []int) func(int) bool {
	return func(q int) bool { return slices.Contains(states, q) }
}
