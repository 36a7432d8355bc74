package explain

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// shownStates returns the most states that can be shown with the given number of symbols.
func shownStates(symbols int) int { return min(MaxShownStates, MaxShownMoves/max(symbols, 1)) }

// showable reports whether a is small enough to be worth preparing.
func showable(a *automaton.Automaton) bool {
	return len(a.States) <= MaxShownDrawing && len(a.Transitions)+len(a.Alphabet) <= maxDrawingMoves
}

// prepare makes the drawing a complete DFA and drops its unreachable states, or finds that it is too large to show.
func (w *Working) prepare(monitor automaton.Monitor) error {
	if n := len(w.Drawing.States); n > MaxShownDrawing {
		w.Excess = tooManyStates(n)
		return nil
	}
	if !showable(w.Drawing) {
		w.Excess = prose.Say("This automaton has too many symbols and moves to read in a table.")
		return nil
	}
	p, err := readPowerset(w.Drawing, monitor)
	if err != nil {
		return err
	}
	if w.Alike = p.alike(); w.Alike != nil {
		w.Drawing = narrowed(w.Drawing, w.Alike)
		p = newPowerset(w.Drawing)
	}
	limit := shownStates(len(p.symbols))
	if limit == 0 {
		w.Excess = prose.Say("The tables would need a column for each of % symbols, too many to read.", len(p.symbols))
		return nil
	}
	if w.Complete, w.Subsets, err = p.determinize(limit, monitor); w.Complete == nil {
		w.Excess = prose.Say("The subset construction needs more than % here, too many to read.",
			prose.Count(limit, "row"))
		return err
	}
	if w.Subsets != nil && (w.Subsets.hasLongNames() || w.method().writesSets()) {
		w.Subsets.letter()
	}
	if p.hasEpsilon {
		w.Closures = p.closures()
	}
	w.Layers, w.DFA = w.Complete.trim(w.Options.KeepUnreachable)
	switch n := len(w.DFA.States); {
	case n > MaxShownStates:
		w.Excess = tooManyStates(n)
	case n > limit || len(w.Complete.States)*len(p.symbols) > 2*MaxShownMoves:
		w.Excess = prose.Say("The tables would have % moves, too many to read.", len(w.Complete.States)*len(p.symbols))
	}
	return nil
}

func tooManyStates(n int) prose.Text {
	return prose.Say("With % states there are % pairs, too many to read in a table.", n, n*(n-1)/2)
}

// determinize returns the automaton as a complete DFA, by the subset construction
// if it needs one. The DFA is nil if that takes more than limit subsets. A machine is taken as it is.
func (p *powerset) determinize(limit int, monitor automaton.Monitor) (*DFA, *Subsets, error) {
	if p.a.IsMachine() {
		d, err := machineTable(p.a, monitor)
		return d, nil, err
	}
	if p.deterministic() {
		return p.complete(), nil, nil
	}
	subsets, err := p.construct(limit, monitor)
	if subsets == nil {
		return nil, nil, err
	}
	return subsets.DFA, subsets, nil
}

// trim returns the layers of d, and d without its unreachable states unless they are to be kept.
func (d *DFA) trim(keep bool) ([][]int, *DFA) {
	layers := d.layers()
	if keep {
		return layers, d
	}
	return layers, d.only(reached(layers))
}

// introduction returns the chapters that every method begins with, which say where the drawing
// came from and which of its symbols are shown.
func (w *Working) introduction() []Chapter {
	var chapters []Chapter
	if w.Expression != "" {
		chapters = append(chapters, w.regexChapter())
	}
	if w.Alike != nil {
		chapters = append(chapters, w.alphabetChapter())
	}
	return chapters
}

// preparation returns the chapters that lead from the drawing to w.DFA.
// The subset construction leaves a DFA complete and reachable, so it needs no chapter after it.
func (w *Working) preparation() []Chapter {
	var chapters []Chapter
	switch {
	case w.DFA.Start == None:
		return nil
	case w.Closures != nil:
		chapters = append(chapters, w.epsilonChapter())
	case w.completed():
		chapters = append(chapters, w.completionChapter())
	}
	if w.Subsets != nil {
		subsets := construction{w.Subsets, namedStates{w.Drawing, true}, w.Drawing}
		return append(chapters, subsets.chapter(StageSubsets, 0, "Subset construction"))
	}
	return append(chapters, w.reachChapter())
}

// preparationSentences say how the states of the tables differ from those of the drawing.
func (w *Working) preparationSentences() []prose.Text {
	if w.Subsets != nil {
		return []prose.Text{prose.Say("The subset construction makes this NFA a DFA of %.",
			prose.Count(len(w.DFA.States), "state"))}
	}
	if w.DFA.Start == None {
		return plainTexts("No start is marked, so every state is kept.")
	}
	var sentences []prose.Text
	dead := len(w.Drawing.States)
	if unreached, _ := splitBy(w.unreachable(), func(q int) bool { return q != dead }); unreached != nil {
		sentences = append(sentences, prose.Say("No word leads to %.", w.Complete.list(unreached)))
	}
	if last := len(w.DFA.States) - 1; w.DFA.States[last].Drawn == nil {
		sentences = append(sentences, prose.Say("The missing moves go to a dead state, %.", w.DFA.Name(last)))
	}
	return sentences
}
