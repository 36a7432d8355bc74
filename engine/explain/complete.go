package explain

import (
	"slices"

	"nerode/engine/explain/prose"
)

// complete returns a deterministic automaton as a table. If a move is missing, a dead state comes last.
func (p *powerset) complete() *DFA {
	d := &DFA{Symbols: p.symbols, Start: p.a.Starts()[0]}
	dead, partial := len(p.a.States), false
	for q, s := range p.a.States {
		next := slices.Repeat([]int{dead}, len(p.symbols))
		for _, e := range p.outgoing[q] {
			next[e.symbol] = e.to
		}
		partial = partial || len(p.outgoing[q]) < len(p.symbols)
		d.States = append(d.States, State{Name: s.Name, Accepting: s.Accepting, Next: next, Drawn: []int{q}})
	}
	if partial {
		d.States = append(d.States, State{Name: p.a.Namer().Unique(emptySet),
			Next: slices.Repeat([]int{dead}, len(p.symbols))})
	}
	return d
}

// completed reports whether a dead state was added to the drawing.
func (w *Working) completed() bool {
	return w.Subsets == nil && len(w.Complete.States) > len(w.Drawing.States)
}

func (w *Working) completionChapter() Chapter {
	d := w.Complete
	dead := len(d.States) - 1
	missing := slices.DeleteFunc(movesOf(upTo(dead), upTo(len(d.Symbols))...), func(m move) bool {
		return d.next(m.from, m.symbol) != dead
	})
	return Chapter{
		Stage: StageComplete, Title: prose.Say("Complete"), Note: prose.Say(prose.Count(len(missing), "missing move")),
		Len:  1,
		Step: single(func() Step { return completionStep(d, missing) }),
	}
}

func completionStep(d *DFA, missing []move) Step {
	dead := len(d.States) - 1
	table := d.table()
	table.Rows[dead].Current = true
	for _, m := range missing {
		table.Rows[m.from].Cells[m.symbol+1].Stressed = true
	}
	gaps := each(missing, func(m move) prose.Text {
		return prose.Say("from % on %", d.Name(m.from), d.symbol(m.symbol))
	})
	return Step{
		Heading: prose.Say("Add a dead state"),
		Sentence: prose.Say(prose.Choose(len(gaps),
			"A move is missing %. A missing move means rejection, so it now goes to a new state %, "+
				"which rejects and is never left.",
			"Moves are missing %. A missing move means rejection, so these now go to a new state %, "+
				"which rejects and is never left."), prose.List(gaps), d.Name(dead)),
		Table: table,
		Drawn: Focus{States: asSet(each(missing, func(m move) int { return m.from }))},
	}
}
