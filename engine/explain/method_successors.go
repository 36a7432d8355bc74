package explain

import (
	"slices"
	"strings"

	"nerode/engine/explain/prose"
)

// A Split is one class falling into pieces because of one symbol.
type Split struct {
	Class  []int
	Symbol int
	Pieces Partition
}

// Splits returns the splits of the successor table, in order. Each resolves
// the first conflict that is left, reading the table row by row.
func (d *DFA) Splits() []Split {
	var splits []Split
	for classes := d.byAcceptance(); ; {
		conflicts := d.Conflicts(classes)
		if len(conflicts) == 0 {
			return splits
		}
		splits, classes = append(splits, conflicts[0]), classes.After(conflicts[0])
	}
}

// Conflicts returns the cells of the successor table that name more than one class, row by row.
func (d *DFA) Conflicts(classes Partition) []Split {
	var conflicts []Split
	classOf := classes.classOf()
	for _, class := range classes.merging() {
		for symbol := range d.Symbols {
			same := func(p, q int) bool { return classOf[d.next(p, symbol)] == classOf[d.next(q, symbol)] }
			if slices.ContainsFunc(class, func(q int) bool { return !same(class[0], q) }) {
				conflicts = append(conflicts, Split{class, symbol, groups(class, same)})
			}
		}
	}
	return conflicts
}

// After returns the classes once the given splits are made.
func (p Partition) After(splits ...Split) Partition {
	for _, split := range splits {
		p = append(slices.DeleteFunc(slices.Clone(p), func(class []int) bool { return class[0] == split.Class[0] }), split.Pieces...)
	}
	return p.sorted()
}

// successorChapters describes the successor table, a split to a chapter.
func (w *Working) successorChapters() []Chapter {
	d := w.DFA
	first := d.byAcceptance()
	chapters := []Chapter{{
		Stage: StageMethod, Title: prose.Say("First classes"), Note: prose.Say(prose.Count(len(first), "class")), Len: 1, tableContinues: true,
		Step: single(func() Step { return w.firstClasses(d.successors(first, nil)) }),
	}}
	for i, split := range w.Splits {
		chapters = append(chapters, Chapter{
			Stage: StageMethod, Number: i + 1, Title: prose.Say("Split %", i+1), Len: 1,
			Note: prose.Say("on %, giving %", d.symbol(split.Symbol), prose.Count(len(first.After(w.Splits[:i+1]...)), "class")),
			Step: single(func() Step { return w.splitStep(first.After(w.Splits[:i]...), split) }),
		})
	}
	return chapters
}

func (w *Working) splitStep(classes Partition, split Split) Step {
	d, classOf := w.DFA, classes.classOf()
	class := numeral(classOf[split.Class[0]])
	ways := each(split.Pieces, func(piece []int) prose.Text {
		return prose.Say("% into %", d.list(piece), numeral(classOf[d.next(piece[0], split.Symbol)]))
	})
	return w.highlighted(Step{
		Heading: prose.Say("Class % has a conflict on %", class, d.symbol(split.Symbol)),
		Sentence: prose.Say("The symbol % takes %. Members of one class must move into one class, so class % splits into %.",
			d.symbol(split.Symbol), prose.Join(ways, ", but "), class, prose.List(each(split.Pieces, d.set))),
		Table: d.successors(classes, &split), Classes: classes.After(split),
	}, split.Class, movesOf(split.Class, split.Symbol))
}

// successors returns the successor table, with a line for each member of a class, and one conflict stressed.
func (d *DFA) successors(classes Partition, conflict *Split) *prose.Table {
	t := &prose.Table{Head: heads(d.Symbols, prose.Say("Class"), prose.Say("State"))}
	classOf := classes.classOf()
	for c, class := range classes {
		for i, q := range class {
			row := t.Add(append([]prose.Text{nil, d.label(q)}, each(d.States[q].Next, func(to int) prose.Text {
				return prose.Say("% in %", d.Name(to), numeral(classOf[to]))
			})...)...)
			row.Cells[0] = prose.Cell{Continued: true}
			if i == 0 {
				row.Cells[0] = prose.Cell{Text: numeral(c), Class: class}
			}
			if conflict != nil && conflict.Class[0] == class[0] {
				row.Current, row.Cells[conflict.Symbol+2].Stressed = true, true
			}
		}
	}
	return t
}

// numeral names the i'th class I, II, III, …, which states seldom are. It is right up to 49.
func numeral(i int) prose.Text {
	units := [...]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}
	tens := strings.Replace(strings.Repeat("X", (i+1)/10), "XXXX", "XL", 1)
	return prose.Notation(tens + units[(i+1)%10])
}
