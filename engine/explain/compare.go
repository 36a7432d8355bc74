package explain

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A Comparison is the working that decides whether two automata accept the same language.
//
// In its steps, the drawn states of the second automaton are numbered after those of the first.
type Comparison struct {
	// Joint is the pair table of both automata, each made a complete DFA. It is nil if they are too large to show.
	Joint *PairTable
	// Starts is their two start states in that table.
	Starts Pair
	// Second is the first state of that table that belongs to the second automaton.
	Second int

	drawing *automaton.Automaton // the two side by side
}

// Compare puts two automata into one pair table, over both alphabets. Names of
// the second that the first has too get a prime.
func Compare(first, second *automaton.Automaton, monitor automaton.Monitor) (*Comparison, error) {
	err := cmp.Or(first.RequireAcceptor(), second.RequireAcceptor(), checkStart(first), checkStart(second))
	if err != nil {
		return nil, err
	}
	c := &Comparison{}
	if !showable(first) || !showable(second) {
		return c, nil
	}
	c.drawing = sideBySide(first, second)
	both, err := readPowerset(c.drawing, monitor)
	if err != nil {
		return nil, err
	}
	if kinds := both.alike(); kinds != nil {
		c.drawing = narrowed(c.drawing, kinds)
	}
	joint := &DFA{Symbols: c.drawing.Alphabet}
	limit, starts := shownStates(len(joint.Symbols)), [2]int{}
	for side, states := range [][2]int{{0, len(first.States)}, {len(first.States), len(c.drawing.States)}} {
		d, err := completePart(c.drawing, states[0], states[1], limit, monitor)
		if d == nil || len(joint.States)+len(d.States) > limit {
			return c, err
		}
		c.Second, starts[side] = len(joint.States), len(joint.States)+d.Start
		joint.appendStates(d, states[0])
	}
	c.Joint, c.Starts = joint.PairTable(), Pair{starts[0], starts[1]}
	return c, nil
}

// sideBySide returns the states and moves of both automata as one, whose names need not be unique.
func sideBySide(first, second *automaton.Automaton) *automaton.Automaton {
	both := &automaton.Automaton{States: slices.Concat(first.States, second.States),
		Transitions: slices.Clone(first.Transitions)}
	for _, t := range second.Transitions {
		both.Transitions = append(both.Transitions,
			automaton.Transition{From: t.From + len(first.States), On: t.On, To: t.To + len(first.States)})
	}
	seen := map[string]bool{}
	for _, symbol := range slices.Concat(first.Symbols(), second.Symbols()) {
		if !seen[symbol] {
			seen[symbol], both.Alphabet = true, append(both.Alphabet, symbol)
		}
	}
	return both
}

// completePart returns the reachable complete DFA of a range of a's states, or nil if it takes more than limit subsets.
func completePart(a *automaton.Automaton, from, to, limit int, monitor automaton.Monitor) (*DFA, error) {
	part := &automaton.Automaton{Alphabet: a.Alphabet, States: a.States[from:to]}
	for _, t := range a.Transitions {
		if from <= t.From && t.From < to {
			part.Transitions = append(part.Transitions,
				automaton.Transition{From: t.From - from, On: t.On, To: t.To - from})
		}
	}
	d, subsets, err := newPowerset(part).determinize(limit, monitor)
	if d == nil {
		return nil, err
	}
	if subsets != nil && subsets.hasLongNames() {
		subsets.letter()
	}
	_, d = d.trim(false)
	return d, nil
}

// appendStates adds the states of another DFA, whose drawn states begin at the given number.
func (d *DFA) appendStates(other *DFA, firstDrawn int) {
	first := len(d.States)
	names := primed(other.names(upTo(len(other.States))), d.names(upTo(first)))
	for q, s := range other.States {
		d.States = append(d.States, State{
			Name: names[q], Accepting: s.Accepting,
			Next:  each(s.Next, func(to int) int { return first + to }),
			Drawn: each(s.Drawn, func(drawn int) int { return firstDrawn + drawn }),
		})
	}
}

// primed returns names, all with enough primes that none is taken.
func primed(names, taken []string) []string {
	for slices.ContainsFunc(names, func(name string) bool { return slices.Contains(taken, name) }) {
		names = each(names, func(name string) string { return name + "′" })
	}
	return names
}

func tooLargeToCompare() Step {
	return Step{Heading: prose.Say("Too large to show as a table"),
		Sentence: prose.Say("As complete DFAs the two have more states or moves than can be read in one table.")}
}

// ByTable tells what the cell of the two start states says.
func (c *Comparison) ByTable(layout Layout) Step {
	if c.Joint == nil {
		return tooLargeToCompare()
	}
	step := c.Why(c.Starts.P, c.Starts.Q, layout)
	p, q := c.Joint.DFA.Name(c.Starts.P), c.Joint.DFA.Name(c.Starts.Q)
	if word := c.Joint.Word(c.Starts.P, c.Starts.Q); word != nil {
		step.Heading = prose.Say("The start states are told apart")
		step.Sentence = prose.Say("In one pair table of both automata, the cell of their start states % and % "+
			"is marked in round %, by the word %. So the languages differ.", p, q, len(word), abridged(word))
	} else {
		step.Heading = prose.Say("The start states are equivalent")
		step.Sentence = sentences(prose.Say("In one pair table of both automata, the cell of their start states "+
			"% and % is never marked, so the languages are equal.", p, q), step.Sentence)
	}
	return step
}

// Why returns the evidence for two different states of the joint table.
func (c *Comparison) Why(p, q int, layout Layout) Step {
	step := c.Joint.why(c.drawing, p, q, layout)
	heading := "States % and % are not equivalent"
	if c.Joint.Round(p, q) == Unmarked {
		heading = "States % and % are equivalent"
	}
	step.Heading = prose.Say(heading, c.Joint.DFA.Name(p), c.Joint.DFA.Name(q))
	return step
}

// ByProduct builds the product that accepts where exactly one of the two does, and tells whether it accepts anything.
func (c *Comparison) ByProduct() Step {
	if c.Joint == nil {
		return tooLargeToCompare()
	}
	d, pairs := c.Joint.DFA, []Pair{c.Starts}
	product := &DFA{Symbols: d.Symbols}
	for i := 0; i < len(pairs); i++ {
		if i == MaxShownStates {
			return Step{Heading: prose.Say("Too large to show as a table"),
				Sentence: prose.Say("The product has more than % states.", MaxShownStates)}
		}
		p, q := d.States[pairs[i].P], d.States[pairs[i].Q]
		s := State{Name: "(" + p.Name + "," + q.Name + ")", Accepting: p.Accepting != q.Accepting,
			Drawn: slices.Concat(p.Drawn, q.Drawn)}
		for symbol := range d.Symbols {
			to := Pair{p.Next[symbol], q.Next[symbol]}
			if !slices.Contains(pairs, to) {
				pairs = append(pairs, to)
			}
			s.Next = append(s.Next, slices.Index(pairs, to))
		}
		product.States = append(product.States, s)
	}
	return c.productStep(product)
}

func (c *Comparison) productStep(product *DFA) Step {
	step := Step{Table: product.table(), Figure: product.Automaton()}
	opening := "The product runs both automata at once, and accepts where exactly one of them does."
	word := c.Joint.Word(c.Starts.P, c.Starts.Q)
	if word == nil {
		step.Heading = prose.Say("The product accepts nothing")
		step.Sentence = prose.Say("% It can reach %, and no accepting one, so the languages are equal.", opening,
			prose.Count(len(product.States), "state"))
		return step
	}
	q, moves := product.Start, []move(nil)
	for _, on := range word {
		symbol := slices.Index(product.Symbols, on)
		q, moves = product.next(q, symbol), append(moves, move{q, symbol})
	}
	step.Table.Rows[q].Current = true
	step.Heading = prose.Say("The product accepts a word")
	step.Sentence = prose.Say("% The word % leads to its accepting state %, so the languages differ.", opening,
		abridged(word), product.Name(q))
	step.highlight(c.drawing, product, product.Symbols, []int{q}, moves)
	return step
}
