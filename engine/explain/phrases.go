package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// emptyWord returns the sign for the empty word, whichever the course uses.
func emptyWord() prose.Text { return prose.Symbols() }

// equivalence returns ≡ₖ.
func equivalence(k int) prose.Text { return prose.Indexed("≡", k) }

// sentences puts whole sentences one after the other. It leaves out those that are nil.
func sentences(texts ...prose.Text) prose.Text {
	return prose.Join(slices.DeleteFunc(texts, func(text prose.Text) bool { return text == nil }), " ")
}

// plainTexts returns texts that have no mathematics in them, such as the heads of columns.
func plainTexts(texts ...string) []prose.Text {
	return each(texts, func(text string) prose.Text { return prose.Say(text) })
}

// prepend returns the cells of a row that has the given first cell.
func prepend(first prose.Text, rest []prose.Text) []prose.Text {
	return append([]prose.Text{first}, rest...)
}

// outOf returns "3 of the 5", or "all 5", or "both".
func outOf(some, all int) prose.Text {
	switch {
	case some < all:
		return prose.Say("% of the %", some, all)
	case all == 2:
		return prose.Say("both")
	}
	return prose.Say("all %", all)
}

// verdict returns "accepts" or "rejects".
func verdict(accepting bool) string {
	if accepting {
		return "accepts"
	}
	return "rejects"
}

// marked puts → before a start state and * before an accepting one, as transition tables do.
func marked(name prose.Text, start, accepting bool) prose.Text {
	marks := ""
	if start {
		marks = "→"
	}
	if accepting {
		marks += "*"
	}
	return append(prose.Text{{Kind: prose.Flags, Text: marks}}, name...)
}

// heads returns the given column heads, and then one for each symbol.
func heads(symbols []string, first ...prose.Text) []prose.Text {
	return append(first, each(symbols, symbolText)...)
}

func symbolText(symbol string) prose.Text { return prose.Symbols(symbol) }

// namedStates writes the states of an automaton, which need not be a [DFA], in sentences and tables.
type namedStates struct {
	*automaton.Automaton
	// drawn says that these are the states of the drawing.
	drawn bool
}

func (c namedStates) name(q int) prose.Text {
	if c.drawn {
		return prose.Name(c.States[q].Name, q)
	}
	return prose.Name(c.States[q].Name)
}

func (c namedStates) list(states []int) prose.Text { return prose.List(each(states, c.name)) }
func (c namedStates) set(states []int) prose.Text  { return prose.Set(each(states, c.name)) }
func (c namedStates) accepts(q int) bool           { return c.States[q].Accepting }

// TransitionTable writes out an automaton that the drawing does not show.
func TransitionTable(a *automaton.Automaton) *prose.Table { return namedStates{a, false}.table() }

// table returns the transition table, with sets in its cells unless the automaton is deterministic.
func (c namedStates) table() *prose.Table {
	p := newPowerset(c.Automaton)
	t := &prose.Table{Head: heads(p.symbols, prose.Say("State"))}
	columns := upTo(len(p.symbols))
	if p.hasEpsilon {
		t.Head, columns = append(t.Head, emptyWord()), append(columns, epsilon)
	}
	deterministic := p.deterministic()
	for q, s := range c.States {
		row := []prose.Text{marked(c.name(q), s.Start, s.Accepting)}
		for _, symbol := range columns {
			switch to := p.targets([]int{q}, symbol); {
			case !deterministic:
				row = append(row, c.set(to))
			case len(to) == 0:
				row = append(row, prose.Say("–"))
			default:
				row = append(row, c.name(to[0]))
			}
		}
		t.Add(row...)
	}
	return t
}
