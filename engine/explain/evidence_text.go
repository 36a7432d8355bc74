package explain

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// An evidenceText puts [Evidence] into words.
type evidenceText struct {
	*Evidence
	m       machine
	symbols []string
	drawing *automaton.Automaton
	// subjects is the two states that were asked about.
	subjects [2]State
	// rounds says that the reader has a pair table, and knows its rounds.
	rounds bool
	// outside says that the subjects are in no table.
	// They may be unreachable or an NFA's, so nothing is said of merging.
	outside bool
	// outputs is m if that is a Mealy or a Moore machine, and otherwise nil.
	outputs *DFA
}

func (d *DFA) evidenceText(drawing *automaton.Automaton, p, q int) evidenceText {
	t := evidenceText{Evidence: d.Evidence(p, q), m: d, symbols: d.Symbols, drawing: drawing,
		subjects: [2]State{d.States[p], d.States[q]}}
	if d.IsMachine() {
		t.outputs = d
	}
	return t
}

// why returns the evidence for a cell of the finished table, with the cells that it rests on.
func (t *PairTable) why(drawing *automaton.Automaton, p, q int, layout Layout) Step {
	e := t.DFA.evidenceText(drawing, p, q)
	e.rounds = true
	step := e.step()
	step.Marks = t.Finished(layout)
	step.Marks.Focus = PairOf(p, q)
	switch {
	case e.Word == nil:
		step.Marks.Sources = each(e.Closed[1:], func(pair Pair) Pair { return PairOf(pair.P, pair.Q) })
	case len(e.Word) > 0 && !t.DFA.differAtOnce(p, q):
		step.Marks.Sources = []Pair{PairOf(e.Runs[0][1], e.Runs[1][1])}
	}
	return step
}

// longestRun is the most moves of a run that are written out. A longer run loses its middle.
const longestRun = 24

func (t evidenceText) name(q int) prose.Text {
	if t.outputs != nil {
		return t.outputs.Name(q)
	}
	return t.m.state(q).text()
}

// outcome says how a run ends: in a verdict, or with its outputs.
func (t evidenceText) outcome(run []int) prose.Text {
	if t.outputs != nil {
		return t.outputs.Gives(run[0], t.Word)
	}
	return prose.Verdict(verdict(t.m.accepts(run[len(run)-1])))
}

func (t evidenceText) step() Step {
	if t.Word == nil {
		return t.closed()
	}
	p, q := t.subjects[0].text(), t.subjects[1].text()
	step := Step{Heading: prose.Say("States % and % cannot merge", p, q), Sentence: t.difference(),
		Detail: &prose.Table{}}
	switch {
	case t.outputs != nil && t.outputs.isIncomplete():
		step.Heading = prose.Say("States % and % are kept apart", p, q)
	case t.outputs != nil:
		step.Heading = prose.Say("States % and % are not equivalent", p, q)
	case t.outside:
		step.Heading = prose.Say("States % and % accept different words", p, q)
	}
	var moves []move
	for _, run := range t.Runs {
		step.Detail.Add(t.run(run), t.outcome(run))
		for i, symbol := range t.read[:min(len(t.read), longestRun)] {
			moves = append(moves, move{run[i], symbol})
		}
	}
	step.highlight(t.drawing, t.m, t.symbols, []int{t.Runs[0][0], t.Runs[1][0]}, moves)
	return step
}

func (t evidenceText) difference() prose.Text {
	if d := t.outputs; d != nil {
		return sentences(d.outputDifference(t.Runs[0][0], t.Runs[1][0], t.Word), d.unspecifiedRule())
	}
	p, q := t.subjects[0].text(), t.subjects[1].text()
	if len(t.Word) == 0 {
		if !t.m.accepts(t.Runs[0][0]) {
			p, q = q, p
		}
		return prose.Say("The empty word % already tells them apart: it is accepted from % and not from %.",
			emptyWord(), p, q)
	}
	on, nextP, nextQ := symbolText(t.Word[0]), t.name(t.Runs[0][1]), t.name(t.Runs[1][1])
	reason := prose.Say("On % they move to % and %, which % tells apart.", on, nextP, nextQ, abridged(t.Word[1:]))
	switch {
	case t.rounds:
		reason = prose.Say("On % they move to % and %, which round % told apart.", on, nextP, nextQ, len(t.Word)-1)
	case len(t.Word) == 1:
		reason = prose.Say("On % they move to % and %, of which only one accepts.", on, nextP, nextQ)
	}
	return sentences(reason,
		prose.Say("So the word % tells % from %, and no shorter word does.", abridged(t.Word), p, q))
}

// abridged returns a word, or its two ends and its length.
func abridged(word automaton.Word) prose.Text {
	if len(word) <= longestRun {
		return prose.Symbols(word...)
	}
	const end = longestRun / 3
	return prose.Say("%…% (%)", prose.Symbols(word[:end]...), prose.Symbols(word[len(word)-end:]...),
		prose.Count(len(word), "symbol"))
}

func (t evidenceText) run(states []int) prose.Text {
	text := t.name(states[0])
	for i := 0; i < len(t.Word); i++ {
		if len(t.Word) > longestRun && i == longestRun/4 {
			i = len(t.Word) - longestRun/4
			text = prose.Say("% … %", text, t.name(states[i]))
		}
		text = append(append(text, prose.Arrow(t.Word[i])...), t.name(states[i+1])...)
	}
	return text
}

func (t evidenceText) closed() Step {
	p, q := t.subjects[0].text(), t.subjects[1].text()
	step := Step{Heading: prose.Say("States % and % merge", p, q), Sentence: t.closure()}
	if t.outputs != nil {
		step.Heading = prose.Say("States % and % are equivalent", p, q)
	} else if t.outside {
		step.Heading = prose.Say("States % and % accept the same words", p, q)
	}
	columns := upTo(min(len(t.symbols), longestClosed))
	step.Detail = &prose.Table{Head: append(heads(t.symbols[:len(columns)], prose.Say("Pair")), prose.Say("Both"))}
	var moves []move
	for _, pair := range t.Closed[:min(len(t.Closed), longestClosed)] {
		row := []prose.Text{prose.Tuple(t.name(pair.P), t.name(pair.Q))}
		for _, symbol := range columns {
			row = append(row, prose.Tuple(t.name(t.m.next(pair.P, symbol)), t.name(t.m.next(pair.Q, symbol))))
		}
		both := prose.Say("reject")
		if t.outputs != nil {
			both = prose.Say("give %", outputsText(t.outputs.States[pair.P].Outputs...))
		} else if t.m.accepts(pair.P) {
			both = prose.Say("accept")
		}
		step.Detail.Add(append(row, both)...)
		moves = append(moves, movesOf([]int{pair.P, pair.Q}, columns...)...)
	}
	step.highlight(t.drawing, t.m, t.symbols, []int{t.Closed[0].P, t.Closed[0].Q}, moves)
	return step
}

func (t evidenceText) closure() prose.Text {
	n := len(t.Closed)
	ending := "They never separate an accepting state from a rejecting one, so no word tells the two apart."
	if t.outputs != nil {
		ending = "The states of each pair give the same outputs, so no input tells the two apart."
	}
	switch {
	case n > longestClosed:
		return prose.Say("Their moves lead only to states that are equal or linked by a chain of % pairs, "+
			"of which these are the first. %",
			n, ending)
	case t.Abridged:
		return prose.Say("Their moves lead only to states that are equal or linked by a chain of these % pairs. %", n,
			ending)
	case n > 1:
		return prose.Say("Whatever is read, their moves lead only to one of these % pairs, "+
			"or to the same state twice. %",
			n, ending)
	}
	return prose.Say("Whatever is read, their moves lead only to the same state twice, or back to this pair. %", ending)
}
