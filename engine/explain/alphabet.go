package explain

import (
	"encoding/binary"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// fewSymbols is the most symbols that get a column each even where they act
// alike. Courses write out a and b, but not each of a–z.
const fewSymbols = 6

// alike groups the symbols that have the same moves from every state. It returns nil if there is nothing to gain.
func (p *powerset) alike() [][]string {
	if len(p.symbols) <= fewSymbols {
		return nil
	}
	outputs := map[automaton.Transition]string{}
	for _, t := range p.a.Transitions {
		if t.Output != automaton.Unspecified {
			outputs[automaton.Transition{From: t.From, On: t.On}] = t.Output
		}
	}
	columns := make([][]byte, len(p.symbols))
	for q, outgoing := range p.outgoing {
		for _, e := range outgoing {
			if e.symbol != epsilon {
				output := outputs[automaton.Transition{From: q, On: p.symbols[e.symbol]}]
				for _, number := range [...]int{q, e.to, len(output)} {
					columns[e.symbol] = binary.AppendUvarint(columns[e.symbol], uint64(number))
				}
				columns[e.symbol] = append(columns[e.symbol], output...)
			}
		}
	}
	var kinds [][]string
	kindOf := map[string]int{}
	for symbol, column := range columns {
		if _, known := kindOf[string(column)]; !known {
			kindOf[string(column)] = len(kinds)
			kinds = append(kinds, nil)
		}
		kind := &kinds[kindOf[string(column)]]
		*kind = append(*kind, p.symbols[symbol])
	}
	if len(kinds) == len(p.symbols) {
		return nil
	}
	return kinds
}

// narrowed returns a with only the first symbol of each kind. The first of the
// shortest words with any property of runs uses no others, so evidence is unchanged.
func narrowed(a *automaton.Automaton, kinds [][]string) *automaton.Automaton {
	b := a.Clone()
	b.Alphabet = each(kinds, func(kind []string) string { return kind[0] })
	kept := map[string]bool{automaton.Epsilon: true}
	for _, symbol := range b.Alphabet {
		kept[symbol] = true
	}
	b.Transitions = slices.DeleteFunc(b.Transitions, func(t automaton.Transition) bool { return !kept[t.On] })
	return b
}

func (w *Working) alphabetChapter() Chapter {
	all := len(slices.Concat(w.Alike...))
	return Chapter{
		Stage: StageAlphabet, Title: prose.Say("Symbols that act alike"),
		Note: prose.Say("% of the % will do", len(w.Alike), all), Len: 1,
		Step: single(func() Step {
			t := &prose.Table{Head: []prose.Text{prose.Say("Symbol"), prose.Say("Stands for")}}
			for _, kind := range w.Alike {
				t.Add(symbolText(kind[0]), prose.List(each(kind, symbolText)))
			}
			return Step{
				Heading: prose.Say("One symbol of each kind"),
				Sentence: prose.Say("Symbols that have the same moves from every state tell the same states apart, "+
					"so the tables show only %, for all % symbols.",
					prose.List(each(w.Drawing.Alphabet, symbolText)), all),
				Table: t,
			}
		}),
	}
}
