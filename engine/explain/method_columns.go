package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// columnsMethod is Moore's partition refinement, written as the columns ≡₀, ≡₁, … of classes.
// A machine's are written as the lines P₁, P₂, ….
type columnsMethod struct{}

func (columnsMethod) minimize(w *Working, _ automaton.Monitor) error {
	w.Rounds = w.DFA.Refinement()
	w.Classes = w.Rounds[len(w.Rounds)-1]
	return nil
}

func (columnsMethod) chapters(w *Working) []Chapter {
	last, next := w.DFA.PartitionName(len(w.Rounds)-1), w.DFA.PartitionName(len(w.Rounds))
	reason := "No class of % splits, so % is the same, and so is every column after it."
	if w.DFA.IsMachine() {
		reason = "No class of % splits, so % is the same, and so is every partition after it."
	}
	return w.refinementChapters(w.columnChapters(), ending{
		note:   prose.Say("% is the same as %", next, last),
		reason: prose.Say(reason, last, next),
	})
}

func (columnsMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	return w.columns(len(w.Rounds), nil), nil
}

func (columnsMethod) result(w *Working) *DFA { return w.merged() }
func (columnsMethod) writesSets() bool       { return true }

// Refinement returns ≡₀, ≡₁, … up to the first that is final, by Moore's method. A Mealy machine's begin with ≡₁.
func (d *DFA) Refinement() []Partition {
	rounds := []Partition{d.firstPartition()}
	for {
		last := rounds[len(rounds)-1]
		classOf := last.classOf()
		movesAlike := func(p, q int) bool { return d.separatingSymbol(classOf, p, q) < 0 }
		var next Partition
		for _, class := range last {
			next = append(next, groups(class, movesAlike)...)
		}
		if len(next) == len(last) {
			return rounds
		}
		rounds = append(rounds, next.sorted())
	}
}

// separatingSymbol returns the first symbol that takes p and q into different classes, or -1.
func (d *DFA) separatingSymbol(classOf []int, p, q int) int {
	for symbol, to := range d.States[p].Next {
		if renumbered(classOf, to) != renumbered(classOf, d.next(q, symbol)) {
			return symbol
		}
	}
	return -1
}

// within returns the classes that lie inside a coarser class.
func (p Partition) within(coarse []int) Partition {
	return slices.DeleteFunc(slices.Clone(p), func(class []int) bool { return !slices.Contains(coarse, class[0]) })
}

// columnChapters describes Moore's method: a column to a chapter, and a class that splits to a step.
func (w *Working) columnChapters() []Chapter {
	title := "Column %"
	if w.DFA.IsMachine() {
		title = "Partition %"
	}
	return each(upTo(len(w.Rounds)), func(k int) Chapter {
		c := Chapter{
			Stage: StageMethod, Number: k, Title: prose.Say(title, w.DFA.PartitionName(k)),
			Note: prose.Say(prose.Count(len(w.Rounds[k]), "class")),
			Len:  1, tableContinues: true,
		}
		if k == 0 {
			c.Step = single(func() Step { return w.firstClasses(w.columns(0, nil)) })
			return c
		}
		splitting := slices.DeleteFunc(slices.Clone(w.Rounds[k-1]), func(class []int) bool {
			return w.staysWhole(k, class)
		})
		c.Len, c.Step = len(splitting), func(i int) Step { return w.refinementStep(k, splitting[i]) }
		return c
	})
}

func (w *Working) refinementStep(k int, class []int) Step {
	d, before := w.DFA, w.Rounds[k-1]
	classOf, pieces := before.classOf(), w.Rounds[k].within(class)
	p, q := pieces[0][0], pieces[1][0]
	symbol := d.separatingSymbol(classOf, p, q)
	detail := &prose.Table{Head: heads(d.Symbols, prose.Say("From"))}
	for _, piece := range pieces {
		targets := each(d.States[piece[0]].Next, func(to int) prose.Text {
			if to == None {
				return prose.Say("no move")
			}
			return prose.Say("into %", d.set(before[classOf[to]]))
		})
		detail.Add(prepend(d.set(piece), targets)...).Cells[0].Class = piece
	}
	reason := prose.Say("On %, state % moves to % and state % to %, which are in different classes of %.",
		d.symbol(symbol), d.Name(p), d.Name(d.next(p, symbol)), d.Name(q), d.Name(d.next(q, symbol)),
		d.PartitionName(k-1))
	if d.differOn(p, q, symbol) {
		reason = prose.Say("Only one of % and % has a move on %.", d.Name(p), d.Name(q), d.symbol(symbol))
	}
	return w.highlighted(Step{
		Heading: prose.Say("% splits", d.set(class)),
		Sentence: sentences(reason, prose.Say("Grouped by where they move, the members of % make % in %.",
			d.shortSet(class), prose.List(each(pieces, d.set)), d.PartitionName(k))),
		Detail: detail, Table: w.columns(k, class), Classes: w.refinedAsFarAs(k, class),
	}, class, movesOf(class, symbol))
}

// refinedAsFarAs returns ≡ₖ₋₁ with its classes up to the given one split as in ≡ₖ.
func (w *Working) refinedAsFarAs(k int, last []int) Partition {
	var classes Partition
	for _, class := range w.Rounds[k-1] {
		if class[0] <= last[0] {
			classes = append(classes, w.Rounds[k].within(class)...)
		} else {
			classes = append(classes, class)
		}
	}
	return classes.sorted()
}

// columns returns the columns up to ≡ₖ, with each class level with the pieces
// that it splits into. The last is filled as far as the class that is splitting, if one is.
func (w *Working) columns(k int, splitting []int) *prose.Table {
	if w.DFA.IsMachine() {
		return w.partitionLines(k)
	}
	t := &prose.Table{Head: each(upTo(k+1), equivalence)}
	rounds := each(upTo(k+1), func(j int) Partition { return w.Rounds[min(j, len(w.Rounds)-1)] })
	if splitting != nil {
		rounds[k] = w.refinedAsFarAs(k, splitting)
	}
	classOf := each(rounds, Partition.classOf)
	// A row is the path of one class of the last column through all the columns.
	paths := each(rounds[k], func(class []int) []int {
		return each(classOf, func(index []int) int { return index[class[0]] })
	})
	slices.SortFunc(paths, slices.Compare)
	alreadySplit := func(path []int) bool { return rounds[k-1][path[k-1]][0] <= splitting[0] }
	for i, path := range paths {
		cells := make([]prose.Cell, k+1)
		for j, c := range path {
			switch class := rounds[j][c]; {
			case i > 0 && paths[i-1][j] == c:
				cells[j].Continued = true
			case j < k:
				cells[j].Text = w.DFA.set(class)
			case splitting == nil || alreadySplit(path) || w.staysWhole(k, class):
				isNew := slices.Contains(splitting, class[0])
				cells[j] = prose.Cell{Text: w.DFA.set(class), Class: class, Stressed: isNew}
			}
		}
		t.Rows = append(t.Rows, prose.Row{Cells: cells})
	}
	return t
}

// staysWhole reports whether a class of ≡ₖ₋₁ goes into ≡ₖ whole.
func (w *Working) staysWhole(k int, class []int) bool { return len(w.Rounds[k].within(class)) == 1 }
