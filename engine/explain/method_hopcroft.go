package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// hopcroftMethod is Hopcroft's partition refinement, with its waiting list of splitters.
type hopcroftMethod struct{}

func (hopcroftMethod) minimize(w *Working, _ automaton.Monitor) error {
	w.Turns = w.DFA.Hopcroft()
	w.Classes = w.classesAfter(w.Turns)
	return nil
}

func (hopcroftMethod) chapters(w *Working) []Chapter {
	return w.refinementChapters(w.splitterChapters(), ending{
		note:   prose.Say("no splitter is left"),
		reason: prose.Say("No splitter is left to try, so no class can be split again."),
	})
}

func (hopcroftMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	return w.turnTable(len(w.Turns), false), nil
}

func (hopcroftMethod) result(w *Working) *DFA { return w.merged() }
func (hopcroftMethod) writesSets() bool       { return true }

// A Turn is one splitter of Hopcroft's method, tried on one symbol.
type Turn struct {
	Splitter []int
	Symbol   int
	// Into is the states that the symbol takes into the splitter.
	Into []int
	// Splits has, for each class that lies there only in part, the piece that does and then the rest.
	Splits []Split
	// Waiting is the waiting list afterwards.
	Waiting [][]int
}

// Hopcroft returns the turns of Hopcroft's method. A splitter is a class, and
// is tried on each symbol; the waiting list is first in, first out.
func (d *DFA) Hopcroft() []Turn {
	var turns []Turn
	classes := d.firstPartition()
	for waiting := d.FirstSplitters(); len(waiting) > 0; {
		splitter := waiting[0]
		waiting = waiting[1:]
		for symbol := range d.Symbols {
			leadsIn := func(q int) bool { return slices.Contains(splitter, d.next(q, symbol)) }
			turn := Turn{Splitter: splitter, Symbol: symbol}
			turn.Into, _ = splitBy(upTo(len(d.States)), leadsIn)
			for _, class := range classes.merging() {
				if in, out := splitBy(class, leadsIn); in != nil && out != nil {
					turn.Splits = append(turn.Splits, Split{class, symbol, Partition{in, out}})
					waiting = updateWaiting(waiting, class, in, out)
				}
			}
			classes, turn.Waiting = classes.After(turn.Splits...), waiting
			turns = append(turns, turn)
		}
	}
	return turns
}

// FirstSplitters returns the waiting list at the beginning.
func (d *DFA) FirstSplitters() [][]int {
	if d.IsMachine() {
		classes := d.firstPartition()
		if d.needsEverySplitter() {
			return classes
		}
		largest := slices.MaxFunc(classes, func(a, b []int) int { return len(a) - len(b) })
		return slices.DeleteFunc(classes, func(class []int) bool { return slices.Equal(class, largest) })
	}
	accepting, rejecting := splitBy(upTo(len(d.States)), d.accepts)
	if accepting == nil || rejecting == nil {
		return nil
	}
	return [][]int{smaller(accepting, rejecting)}
}

// needsEverySplitter reports whether a first class may hold one state with a move and one without.
// Then a state that moves into none of the other classes need not move into the largest.
func (d *DFA) needsEverySplitter() bool { return d.Kind == automaton.Moore && d.hasMissingMove() }

func smaller(a, b []int) []int {
	if len(b) < len(a) {
		return b
	}
	return a
}

// updateWaiting returns the waiting list once a class has split. If the class was
// waiting, both halves must wait. If not, splitting by one half does the work of both.
func updateWaiting(waiting [][]int, class, in, out []int) [][]int {
	if i := indexOfClass(waiting, class); i >= 0 {
		return slices.Concat(waiting[:i], [][]int{in, out}, waiting[i+1:])
	}
	return append(slices.Clip(waiting), smaller(in, out))
}

func indexOfClass(waiting [][]int, class []int) int {
	return slices.IndexFunc(waiting, func(other []int) bool { return slices.Equal(other, class) })
}

// splitterChapters describes Hopcroft's method: a splitter to a chapter, and a symbol to a step.
func (w *Working) splitterChapters() []Chapter {
	d := w.DFA
	chapters := []Chapter{w.firstClassesChapter(w.hopcroftOpening)}
	for first, k := 0, len(d.Symbols); first < len(w.Turns); first += k {
		splits := 0
		for _, turn := range w.Turns[first : first+k] {
			splits += len(turn.Splits)
		}
		note := "splits nothing"
		if splits > 0 {
			note = "splits " + prose.Count(splits, "class")
		}
		chapters = append(chapters, Chapter{
			Stage: StageMethod, Number: len(chapters), Title: prose.Say("Splitter %", len(chapters)),
			Note: prose.Say(note), Len: k, tableContinues: true,
			Step: func(symbol int) Step { return w.turnStep(first + symbol) },
		})
	}
	return chapters
}

func (w *Working) hopcroftOpening() Step {
	step := w.firstClasses(w.turnTable(0, true))
	switch waiting := w.DFA.FirstSplitters(); {
	case len(waiting) == 0:
	case w.DFA.needsEverySplitter():
		step.Sentence = sentences(step.Sentence,
			prose.Say("Since moves are missing, every class goes on the waiting list."))
	case w.DFA.IsMachine():
		step.Sentence = sentences(step.Sentence,
			prose.Say("All but one of the largest go on the waiting list, since splitting by the others does its work too."))
	default:
		format := "Splitting by one of them does the work of both, so only the smaller, %, goes on the waiting list."
		if 2*len(waiting[0]) == len(w.DFA.States) {
			format = "Splitting by one of them does the work of both, so only one, %, goes on the waiting list."
		}
		step.Sentence = sentences(step.Sentence, prose.Say(format, w.DFA.set(waiting[0])))
	}
	return step
}

// classesAfter returns the classes once the given turns are taken.
func (w *Working) classesAfter(turns []Turn) Partition {
	classes := w.DFA.firstPartition()
	for _, turn := range turns {
		classes = classes.After(turn.Splits...)
	}
	return classes
}

func (w *Working) turnStep(i int) Step {
	d, turn := w.DFA, w.Turns[i]
	on, splitter := d.symbol(turn.Symbol), d.set(turn.Splitter)
	said := []prose.Text{prose.Say("The symbol % takes % into %.", on, d.list(turn.Into), splitter)}
	switch {
	case turn.Into == nil:
		said[0] = prose.Say("No state moves into % on %, so nothing splits.", splitter, on)
	case turn.Splits == nil:
		said = append(said, prose.Say("Each class goes there wholly or not at all, so nothing splits."))
	}
	for _, split := range turn.Splits {
		said = append(said, d.splitSentence(split, turn.Waiting))
	}
	return w.highlighted(Step{
		Heading: prose.Say("Split by % on %", splitter, on), Sentence: sentences(said...),
		Table: w.turnTable(i+1, true), Classes: w.classesAfter(w.Turns[:i+1]),
	}, turn.Splitter, movesOf(turn.Into, turn.Symbol))
}

func (d *DFA) splitSentence(split Split, waiting [][]int) prose.Text {
	in, out := split.Pieces[0], split.Pieces[1]
	division := prose.Say("The class % goes there only in part, and splits into % and %.",
		d.set(split.Class), d.set(in), d.set(out))
	switch {
	case indexOfClass(waiting, in) >= 0 && indexOfClass(waiting, out) >= 0:
		return sentences(division, prose.Say("It was waiting, so both halves take its place."))
	case len(in) == len(out):
		return sentences(division, prose.Say("One half is enough, and % waits.", d.set(in)))
	}
	return sentences(division, prose.Say("The smaller half, %, waits.", d.set(smaller(in, out))))
}

// turnTable returns the record of the first n turns.
func (w *Working) turnTable(n int, current bool) *prose.Table {
	d := w.DFA
	t := &prose.Table{Head: plainTexts("Splitter", "On", "Moving into it", "New classes", "Waiting list")}
	sets := func(classes [][]int, none string) prose.Text {
		if len(classes) == 0 {
			return prose.Say(none)
		}
		return prose.Join(each(classes, d.set), " ")
	}
	t.Add(nil, nil, nil, sets(d.firstPartition(), ""), sets(d.FirstSplitters(), "empty"))
	for _, turn := range w.Turns[:n] {
		pieces := slices.Concat(each(turn.Splits, func(s Split) Partition { return s.Pieces })...)
		row := t.Add(d.set(turn.Splitter), d.symbol(turn.Symbol), d.set(turn.Into), sets(pieces, "–"),
			sets(turn.Waiting, "empty"))
		if turn.Symbol > 0 {
			row.Cells[0] = prose.Cell{Continued: true}
		}
	}
	t.Rows[n].Current = current
	return t
}
