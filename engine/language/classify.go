package language

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

// A Kind is the narrowest class that an automaton belongs to.
type Kind int

// The kinds.
const (
	CompleteDFA Kind = iota
	PartialDFA
	NFA
)

func (k Kind) String() string { return [...]string{"complete DFA", "partial DFA", "NFA"}[k] }

// maxReasons bounds each list of a Classification. It is more than a drawing
// can show, while the missing moves alone can number states × symbols.
const maxReasons = 1000

// A Classification is a kind with its reasons. Unreachable states count like any other.
type Classification struct {
	Kind Kind
	// Missing is the states and symbols that have no move. An NFA may have them too.
	Missing Reasons
	// Doubled is the states and symbols that have moves to several states.
	Doubled Reasons
	// Epsilon is the states that have ε-moves.
	Epsilon Reasons
	// Starts is the start states, with On empty. More than one makes an NFA.
	Starts Reasons
}

// Reasons counts cells of the transition table, and lists the first thousand by state and then symbol.
type Reasons struct {
	Count int
	Cells []Cell
}

// A Cell is a state and a symbol. Its moves are the transitions with that From and On.
type Cell struct {
	State int
	On    string
}

func (r *Reasons) add(q int, on string) {
	if r.Count++; len(r.Cells) < maxReasons {
		r.Cells = append(r.Cells, Cell{q, on})
	}
}

// Classify says what kind a is, and why. It needs no start state.
func Classify(a *automaton.Automaton, m automaton.Monitor) (Classification, error) {
	if a.IsMachine() {
		mc, err := numberMachine(a, nil, m)
		if err != nil {
			return Classification{}, err
		}
		return mc.classify(m)
	}
	n, symbols, err := nfa.New(a, nil, m)
	if err != nil {
		return Classification{}, err
	}
	return classify(n, symbols, m)
}

func classify(n *nfa.NFA, symbols []string, m automaton.Monitor) (Classification, error) {
	var c Classification
	for _, q := range n.Starts {
		c.Starts.add(int(q), "")
	}
	work := meter.New(m, "Checking moves", n.States())
	for q := range n.States() {
		on, _ := n.Moves(q)
		c.addRow(q, on, symbols)
		if err := work.Spend(1+len(on), q); err != nil {
			return Classification{}, err
		}
	}
	switch {
	case c.Doubled.Count > 0 || c.Epsilon.Count > 0 || c.Starts.Count > 1:
		c.Kind = NFA
	case c.Missing.Count > 0:
		c.Kind = PartialDFA
	}
	return c, nil
}

func (c *Classification) addRow(q int, on []int32, symbols []string) {
	expected := 0
	for i := 0; i < len(on); {
		a, first := int(on[i]), i
		for i < len(on) && int(on[i]) == a {
			i++
		}
		if a == nfa.Epsilon {
			c.Epsilon.add(q, automaton.Epsilon)
			continue
		}
		if i-first > 1 {
			c.Doubled.add(q, symbols[a])
		}
		c.addMissing(q, symbols[expected:a])
		expected = a + 1
	}
	c.addMissing(q, symbols[expected:])
}

func (c *Classification) addMissing(q int, symbols []string) {
	listed := min(len(symbols), maxReasons-len(c.Missing.Cells))
	for _, on := range symbols[:listed] {
		c.Missing.add(q, on)
	}
	c.Missing.Count += len(symbols) - listed
}
