package regex

import (
	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/intern"
	"nerode/engine/internal/symbolclass"
	"nerode/engine/language"
)

// MinimalTable returns the minimal complete DFA, numbered breadth-first, with a column for each symbol of e.Alphabet.
// It builds only one move for all the symbols that e treats alike, such as those of [a-z].
func (e *Expression) MinimalTable(m automaton.Monitor) (*dfa.Table, error) {
	small, classes := e.overClasses()
	a, err := small.Automaton(m)
	if err != nil {
		return nil, err
	}
	t, _, err := language.MinimalTable(a, m)
	if err != nil {
		return nil, err
	}
	return classes.Table(t)
}

// overClasses returns e with only the first symbol of each class.
func (e *Expression) overClasses() (*Expression, symbolclass.Classes) {
	index := intern.New(len(e.Alphabet))
	for _, symbol := range e.Alphabet {
		index.Add(symbol)
	}
	// Leaves that are written alike share their list of symbols, so each list is taken once, by its address.
	builder, lists := symbolclass.NewBuilder(len(e.Alphabet)), map[*string][]int32{}
	var small Expression
	var leaves []*node
	small.root = e.root.clone(func(leaf *node) {
		if leaves = append(leaves, leaf); lists[&leaf.symbols[0]] == nil {
			numbers := make([]int32, len(leaf.symbols))
			for i, symbol := range leaf.symbols {
				numbers[i] = int32(index.Find(symbol))
			}
			lists[&leaf.symbols[0]] = numbers
			builder.Split(numbers)
		}
	})
	classes := builder.Classes()
	for _, a := range classes.First {
		small.Alphabet = append(small.Alphabet, e.Alphabet[a])
	}
	for _, leaf := range leaves {
		numbers := lists[&leaf.symbols[0]]
		leaf.symbols = nil
		for _, a := range numbers {
			if classes.First[classes.Of[a]] == a {
				leaf.symbols = append(leaf.symbols, e.Alphabet[a])
			}
		}
	}
	return &small, classes
}

// clone copies a tree, and calls visit on each copy that has symbols.
func (n *node) clone(visit func(*node)) *node {
	c := *n
	c.subs = make([]*node, len(n.subs))
	for i, sub := range n.subs {
		c.subs[i] = sub.clone(visit)
	}
	if len(c.symbols) > 0 {
		visit(&c)
	}
	return &c
}
