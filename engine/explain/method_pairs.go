package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// pairsMethod is table filling: round by round, it marks the pairs of states that some word tells apart.
type pairsMethod struct{}

func (pairsMethod) minimize(w *Working, _ automaton.Monitor) error {
	w.Pairs = w.DFA.PairTable()
	w.Classes = w.Pairs.Classes(w.Pairs.Rounds)
	return nil
}

func (pairsMethod) chapters(w *Working) []Chapter {
	last := w.Pairs.Rounds
	return w.refinementChapters(w.roundChapters(), ending{
		note:   prose.Say("nothing new in round %", last),
		reason: prose.Say("Round % marks nothing new, so no later round could, and the table is finished.", last),
	})
}

func (pairsMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	return nil, w.Pairs.Finished(w.Options.Layout)
}

func (pairsMethod) result(w *Working) *DFA { return w.merged() }
func (pairsMethod) writesSets() bool       { return false }

// roundChapters describes the pair table, a round to a chapter.
func (w *Working) roundChapters() []Chapter {
	t := w.Pairs
	marks := make([]int, t.Rounds+1)
	for _, round := range t.round {
		if round != Unmarked {
			marks[round]++
		}
	}
	// Cell by cell, the last round gets a chapter too: it marks nothing, but looks at every open cell.
	rounds := t.Rounds
	first := w.DFA.FirstRound()
	if rounds == first || w.Options.ByCell && slices.Contains(t.round, Unmarked) {
		rounds++
	}
	return each(upTo(rounds)[first:], func(round int) Chapter {
		c := Chapter{Stage: StageMethod, Number: round, Title: prose.Say("Round %", round),
			Note: roundNote(round, marks[round]), Len: 1}
		if round == first && w.DFA.IsMachine() && marks[round] > 0 {
			c.Note = prose.Say(prose.Choose(marks[round], "% pair differs in output", "% pairs differ in output"),
				marks[round])
		}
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
		return prose.Say(prose.Choose(marks, "% pair differs on %", "% pairs differ on %"), marks, emptyWord())
	}
	return prose.Say(prose.Choose(marks, "% more pair", "% more pairs"), marks)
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

// visited returns the cells that a round looks at: at first those that it marks, and later all that are still open.
func (w *Working) visited(round int) []Pair {
	isLater := round > w.DFA.FirstRound()
	return w.cellsWhere(func(r int) bool { return r == round || isLater && (r == Unmarked || r > round) })
}

func (w *Working) roundStep(round int) Step {
	d, t := w.DFA, w.Pairs
	cells := w.cellsWhere(func(r int) bool { return r == round })
	step := Step{Marks: &Marks{Layout: w.Options.Layout, Table: t, Round: round}, Classes: t.Classes(round)}
	if round == d.FirstRound() && d.IsMachine() {
		first := d.firstCrosses(len(cells))
		first.Marks = step.Marks
		return w.highlighted(first, nil, nil)
	}
	if round == 0 {
		accepting, rejecting := splitBy(upTo(len(d.States)), d.accepts)
		step.Heading = prose.Say("Mark accepting against rejecting")
		step.Sentence = d.firstRoundSentence(accepting, rejecting)
		return w.highlighted(step, accepting, nil)
	}
	step.Heading = prose.Say("Round % marks %", round, prose.Count(len(cells), "pair"))
	step.Sentence = prose.Say(prose.Choose(len(cells),
		"A symbol takes % to a pair that round % marked, so a word of length % tells its states apart.",
		"A symbol takes each of % to a pair that round % marked, so a word of length % tells their states apart."),
		prose.List(each(cells, d.pair)), round-1, round)
	if d.IsMachine() {
		step.Sentence = d.laterCrosses(round, cells)
	}
	step.Detail = &prose.Table{Head: plainTexts("Pair", "On", "Moves to", "Word")}
	var states []int
	var moves []move
	for _, pair := range cells {
		symbol, to := t.Cause(pair.P, pair.Q)
		step.Detail.Add(d.pair(pair), d.symbol(symbol), d.pair(to), prose.Symbols(t.Word(pair.P, pair.Q)...))
		states, moves = append(states, pair.P, pair.Q), append(moves, move{pair.P, symbol}, move{pair.Q, symbol})
	}
	return w.highlighted(step, asSet(states), moves)
}

func (d *DFA) firstRoundSentence(accepting, rejecting []int) prose.Text {
	switch {
	case len(d.States) == 1:
		return prose.Say("There is only one state, so round 0 has nothing to mark.")
	case rejecting == nil:
		return prose.Say("Every state accepts, so round 0 has nothing to mark.")
	case accepting == nil:
		return prose.Say("No state accepts, so round 0 has nothing to mark.")
	}
	yes, no := d.described("accepting", accepting), d.described("rejecting", rejecting)
	if pairs := len(accepting) * len(rejecting); pairs > 1 {
		return prose.Say("The empty word % tells % from %, so round 0 marks the % pairs with one of each.",
			emptyWord(), yes, no, pairs)
	}
	return prose.Say("The empty word % tells % from %, so round 0 marks their cell.", emptyWord(), yes, no)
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
		case to.P == None:
			finding = "neither has a move"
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
		Heading: prose.Say("States % and % stay unmarked", d.Name(pair.P), d.Name(pair.Q)),
		Sentence: prose.Say("No symbol takes them to a pair that was marked before round %, "+
			"so their cell stays open for now.",
			round),
		Detail: detail, Marks: marks,
	}, states, movesOf(states, upTo(len(d.Symbols))...))
}
