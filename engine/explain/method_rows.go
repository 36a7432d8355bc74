package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// rowsMethod is row matching: it merges the rows of a machine's state table that are the same, again and again.
// That can miss merges, so the classes of the result come from the pair table.
type rowsMethod struct{}

func (rowsMethod) minimize(w *Working, _ automaton.Monitor) error {
	w.Matches = w.DFA.matchRows()
	pairs := w.DFA.PairTable()
	w.Classes = pairs.Classes(pairs.Rounds)
	return nil
}

func (rowsMethod) chapters(w *Working) []Chapter {
	passes := each(upTo(len(w.Matches)), func(pass int) Chapter {
		c := Chapter{
			Stage: StageMethod, Number: pass, Title: prose.Say("Pass %", pass+1), Note: prose.Say("no rows match"),
			Len: 1, Step: single(func() Step { return w.passStep(pass) }), tableContinues: pass == len(w.Matches)-1,
		}
		if pass+1 < len(w.Matches) {
			c.Note = prose.Say("leaves %", prose.Count(len(w.Matches[pass+1]), "row"))
		}
		return c
	})
	end := ending{note: prose.Say("nothing was missed"), reason: prose.Say("Row matching has found every merge here.")}
	if missed := w.missedMerges(); missed != nil {
		end = ending{note: prose.Say("with what was missed"), reason: missed, heading: "Row matching misses a merge"}
	}
	return w.refinementChapters(passes, end)
}

func (rowsMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	return w.DFA.RowsLeft(w.Matches[len(w.Matches)-1]), nil
}

func (rowsMethod) result(w *Working) *DFA { return w.merged() }
func (rowsMethod) writesSets() bool       { return false }

// matchRows returns which states share a row: at first none, and then after each pass that merges some.
func (d *DFA) matchRows() []Partition {
	all := upTo(len(d.States))
	passes := []Partition{each(all, func(q int) []int { return []int{q} })}
	for {
		last := passes[len(passes)-1]
		rowOf := last.classOf()
		next := groups(all, func(p, q int) bool { return !d.differAtOnce(p, q) && d.separatingSymbol(rowOf, p, q) < 0 })
		if len(next) == len(last) {
			return passes
		}
		passes = append(passes, next)
	}
}

// RowsLeft returns the state table with one row for each class, where the first member stands for them all.
func (d *DFA) RowsLeft(classes Partition) *prose.Table {
	t, classOf := d.emptyTable("State"), classes.classOf()
	first := func(q int) prose.Text { return d.Name(classes[classOf[q]][0]) }
	for _, class := range classes {
		label := marked(prose.Join(each(class, d.Name), " = "), slices.Contains(class, d.Start), false)
		t.Add(prepend(label, d.row(class[0], first))...).Cells[0].Class = class
	}
	return t
}

// rowsWithin returns the first state of each of the rows that a class is made of.
func rowsWithin(rows Partition, class []int) []int {
	return each(rows.within(class), func(row []int) int { return row[0] })
}

func (w *Working) passStep(pass int) Step {
	d, before := w.DFA, w.Matches[pass]
	step := Step{
		Heading:  prose.Say("No two rows are the same"),
		Sentence: prose.Say("Any two rows differ in an output or in a next state, so row matching stops."),
		Table:    d.RowsLeft(before), Classes: before,
	}
	if pass+1 == len(w.Matches) {
		return w.highlighted(step, nil, nil)
	}
	step.Heading, step.Classes = prose.Say("Merge rows that are the same"), w.Matches[pass+1]
	var said []prose.Text
	var matched []int
	for _, class := range step.Classes {
		if rows := rowsWithin(before, class); len(rows) > 1 {
			matched = append(matched, rows...)
			said = append(said, prose.Say(
				"The rows of % have the same outputs and next states, so % now stands for them.",
				d.list(rows), d.Name(rows[0])))
		}
	}
	for i, row := range before {
		step.Table.Rows[i].Current = slices.Contains(matched, row[0])
	}
	step.Sentence = sentences(append(said, d.unspecifiedRule())...)
	return w.highlighted(step, asSet(matched), movesOf(matched, upTo(len(d.Symbols))...))
}

// missedMerges is the remark on what row matching has left apart. It is nil if there is nothing, or for another method.
func (w *Working) missedMerges() prose.Text {
	if w.Matches == nil {
		return nil
	}
	rows := w.Matches[len(w.Matches)-1]
	missed := Partition(each(w.Classes, func(class []int) []int { return rowsWithin(rows, class) })).merging()
	if len(missed) == 0 {
		return nil
	}
	return prose.Say("Row matching stops at %, and misses that the states within % are equivalent: "+
		"their rows differ only in next states that are equivalent too. The other methods find that.",
		prose.Count(len(rows), "row"), prose.List(each(missed, w.DFA.shortSet)))
}
