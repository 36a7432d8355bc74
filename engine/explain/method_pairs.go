package explain

import (
	"slices"

	"nerode/engine/explain/prose"
)

// pairChapters describes the pair table, a round to a chapter.
func (w *Working) pairChapters() []Chapter {
	t := w.Pairs
	marks := make([]int, t.Rounds+1)
	for _, round := range t.round {
		if round != Unmarked {
			marks[round]++
		}
	}
	// Cell by cell, the round that finds nothing is work like any other.
	rounds := t.Rounds
	if rounds == 0 || w.Options.ByCell && slices.Contains(t.round, Unmarked) {
		rounds++
	}
	return each(upTo(rounds), func(round int) Chapter {
		c := Chapter{Stage: StageMethod, Number: round, Title: prose.Say("Round %", round), Note: roundNote(round, marks[round]), Len: 1}
		c.Step = single(func() Step { return w.roundStep(round) })
		if w.Options.ByCell {
			if cells := w.visited(round); len(cells) > 0 {
				c.Len, c.Step = len(cells), func(i int) Step { return w.cellStep(round, cells[i]) }
			}
		}
		return c
	})
}

func roundNote(round, marks int) prose.Text {
	switch {
	case marks == 0:
		return prose.Say("no new mark")
	case round == 0:
		return prose.Say("% % on %", prose.Count(marks, "pair"), prose.Choose(marks, "differs", "differ"), emptyWord())
	}
	return prose.Say("% more %", marks, prose.Choose(marks, "pair", "pairs"))
}

// cellsWhere returns the cells whose round passes a test, in reading order.
func (w *Working) cellsWhere(test func(round int) bool) []Pair {
	var cells []Pair
	for pair := range Pairs(len(w.DFA.States), w.Options.Upper) {
		if test(w.Pairs.Round(pair.P, pair.Q)) {
			cells = append(cells, pair)
		}
	}
	return cells
}

// visited returns the cells that a round has to think about: for round 0 those that it marks, and later all that are still open.
func (w *Working) visited(round int) []Pair {
	return w.cellsWhere(func(r int) bool { return r == round || round > 0 && (r == Unmarked || r > round) })
}

func (w *Working) roundStep(round int) Step {
	d, t := w.DFA, w.Pairs
	cells := w.cellsWhere(func(r int) bool { return r == round })
	step := Step{Marks: &Marks{Layout: w.Options.Layout, Table: t, Round: round}, Classes: t.Classes(round)}
	if round == 0 {
		accepting, rejecting := splitBy(upTo(len(d.States)), d.accepts)
		step.Heading = prose.Say("Mark accepting against rejecting")
		step.Sentence = prose.Say("%, so round 0 has nothing to mark.", d.sameAcceptance())
		if len(cells) > 0 {
			step.Sentence = prose.Say("The empty word % tells % from %, so round 0 marks %.",
				emptyWord(), d.described("accepting", accepting), d.described("rejecting", rejecting),
				prose.Choose(len(cells), "their cell", "the "+prose.Count(len(cells), "pair")+" with one of each"))
		}
		return w.highlighted(step, accepting, nil)
	}
	step.Heading = prose.Say("Round % marks %", round, prose.Count(len(cells), "pair"))
	step.Sentence = prose.Say("A symbol takes %% to a pair that round % marked, so a word of length % tells % states apart.",
		prose.Choose(len(cells), "", "each of "), prose.List(each(cells, d.pair)), round-1, round, prose.Choose(len(cells), "its", "their"))
	step.Detail = &prose.Table{Head: []prose.Text{prose.Say("Pair"), prose.Say("On"), prose.Say("Moves to"), prose.Say("Word")}}
	var states []int
	var moves []move
	for _, pair := range cells {
		symbol, to := t.Cause(pair.P, pair.Q)
		step.Detail.Add(d.pair(pair), d.symbol(symbol), d.pair(to), prose.Symbols(t.Word(pair.P, pair.Q)...))
		states, moves = append(states, pair.P, pair.Q), append(moves, move{pair.P, symbol}, move{pair.Q, symbol})
	}
	return w.highlighted(step, asSet(states), moves)
}

// sameAcceptance says that all states accept, or that none does.
func (d *DFA) sameAcceptance() prose.Text {
	switch {
	case len(d.States) == 1:
		return prose.Say("There is only one state")
	case d.accepts(0):
		return prose.Say("Every state accepts")
	}
	return prose.Say("No state accepts")
}

// described returns "the accepting states 1 and 2".
func (d *DFA) described(kind string, states []int) prose.Text {
	return prose.Say("the % % %", kind, prose.Choose(len(states), "state", "states"), d.list(states))
}

func (w *Working) cellStep(round int, pair Pair) Step {
	step := w.openCell(round, pair)
	if w.Pairs.Round(pair.P, pair.Q) == round {
		step = w.Why(pair.P, pair.Q)
	}
	step.Marks.Round, step.Marks.Partway = round, true
	// Halfway through a round the open cells are not an equivalence.
	step.Classes = w.Pairs.Classes(max(round-1, 0))
	return step
}

// openCell tells why a round leaves a cell as it is.
func (w *Working) openCell(round int, pair Pair) Step {
	d := w.DFA
	marks := &Marks{Layout: w.Options.Layout, Table: w.Pairs, Focus: pair}
	detail := &prose.Table{Head: []prose.Text{prose.Say("On"), prose.Say("Moves to"), nil}}
	for symbol := range d.Symbols {
		to := Pair{d.next(pair.P, symbol), d.next(pair.Q, symbol)}
		finding := "not marked"
		switch cell := PairOf(to.P, to.Q); {
		case to.P == to.Q:
			finding = "the same state"
		case w.Pairs.Round(to.P, to.Q) == round && marks.follows(pair, cell):
			finding = "marked in this round, which does not count yet"
		}
		detail.Add(d.symbol(symbol), d.pair(to), prose.Say(finding))
		marks.Sources = append(marks.Sources, PairOf(to.P, to.Q))
	}
	states := []int{pair.P, pair.Q}
	return w.highlighted(Step{
		Heading:  prose.Say("States % and % stay unmarked", d.Name(pair.P), d.Name(pair.Q)),
		Sentence: prose.Say("No symbol takes them to a pair that was marked before round %, so their cell stays empty for now.", round),
		Detail:   detail, Marks: marks,
	}, states, movesOf(states, upTo(len(d.Symbols))...))
}
