package explain

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// successorsMethod is partition refinement one split at a time, in a table of where each class moves.
type successorsMethod struct{}

func (successorsMethod) minimize(w *Working, _ automaton.Monitor) error {
	w.Splits = w.DFA.Splits()
	w.Classes = w.DFA.firstPartition().After(w.Splits...)
	return nil
}

func (successorsMethod) chapters(w *Working) []Chapter {
	return w.refinementChapters(w.splitChapters(), ending{
		note: prose.Say("no conflict is left"),
		reason: prose.Say(
			"On each symbol the members of each class now move into one class, so no conflict is left."),
		lettered: true,
	})
}

func (successorsMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	return w.successorTable(w.Classes, nil), nil
}

func (successorsMethod) result(w *Working) *DFA {
	merged := w.merged()
	if w.resultNames != nil {
		return merged
	}
	return merged.renamed(letters(len(merged.States), w.DFA.names(upTo(len(w.DFA.States)))))
}

func (successorsMethod) writesSets() bool { return true }

// A Split is one class that one symbol divides into pieces.
type Split struct {
	Class  []int
	Symbol int
	Pieces Partition
}

// Splits returns the splits of the successor table, in order. Each resolves
// the first conflict that is left, reading the table row by row.
func (d *DFA) Splits() []Split {
	var splits []Split
	for classes := d.firstPartition(); ; {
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
			into := func(q int) int { return renumbered(classOf, d.next(q, symbol)) }
			same := func(p, q int) bool { return into(p) == into(q) }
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
		others := slices.DeleteFunc(slices.Clone(p), func(class []int) bool { return class[0] == split.Class[0] })
		p = slices.Concat(others, split.Pieces)
	}
	return p.sorted()
}

// splitChapters describes the successor table, a split to a chapter.
func (w *Working) splitChapters() []Chapter {
	d := w.DFA
	first := d.firstPartition()
	chapters := []Chapter{w.firstClassesChapter(func() Step { return w.firstClasses(w.successorTable(first, nil)) })}
	for i, split := range w.Splits {
		before := first.After(w.Splits[:i]...)
		chapters = append(chapters, Chapter{
			Stage: StageMethod, Number: i + 1, Title: prose.Say("Split %", i+1), Len: 1,
			Note: prose.Say("on %, giving % classes", d.symbol(split.Symbol), len(before.After(split))),
			Step: single(func() Step { return w.splitStep(before, split) }),
		})
	}
	return chapters
}

func (w *Working) splitStep(classes Partition, split Split) Step {
	d, classOf, on := w.DFA, classes.classOf(), w.DFA.symbol(split.Symbol)
	nameOfClass := func(member int) prose.Text {
		if w.Options.RowPerClass {
			return d.shortSet(classes[classOf[member]])
		}
		return w.numeral(classOf[member])
	}
	class := nameOfClass(split.Class[0])
	targets := each(split.Pieces, func(piece []int) prose.Text {
		if d.next(piece[0], split.Symbol) == None {
			return prose.Say("% nowhere", d.list(piece))
		}
		return prose.Say("% into %", d.list(piece), nameOfClass(d.next(piece[0], split.Symbol)))
	})
	return w.highlighted(Step{
		Heading: prose.Say("Class % has a conflict on %", class, on),
		Sentence: prose.Say(
			"The symbol % takes %. Members of one class must move into one class, so class % splits into %.",
			on, prose.Join(targets, ", but "), class, prose.List(each(split.Pieces, d.set))),
		Table: w.successorTable(classes, &split), Classes: classes.After(split),
	}, split.Class, movesOf(split.Class, split.Symbol))
}

// successorTable returns the table of the given classes. It stresses the conflict, if that is not nil.
func (w *Working) successorTable(classes Partition, conflict *Split) *prose.Table {
	var t *prose.Table
	if w.Options.RowPerClass {
		t = w.DFA.SuccessorsByClass(classes)
	} else {
		t = w.successorsByState(classes)
	}
	var class []int
	for i, row := range t.Rows {
		if !row.Cells[0].Continued {
			class = row.Cells[0].Class
		}
		if conflict != nil && conflict.Class[0] == class[0] {
			symbolCells := row.Cells[len(row.Cells)-len(w.DFA.Symbols):]
			t.Rows[i].Current, symbolCells[conflict.Symbol].Stressed = true, true
		}
	}
	return t
}

// successorsByState returns the successor table with a row for each state, and the classes numbered.
func (w *Working) successorsByState(classes Partition) *prose.Table {
	d := w.DFA
	t := &prose.Table{Head: heads(d.Symbols, plainTexts("Class", "State")...)}
	classOf := classes.classOf()
	successor := func(to int) prose.Text {
		if to == None {
			return d.Name(None)
		}
		return prose.Say("% in %", d.Name(to), w.numeral(classOf[to]))
	}
	for c, class := range classes {
		for i, q := range class {
			row := t.Add(append([]prose.Text{nil, d.label(q)}, each(d.States[q].Next, successor)...)...)
			row.Cells[0] = prose.Cell{Continued: true}
			if i == 0 {
				row.Cells[0] = prose.Cell{Text: w.numeral(c), Class: class}
			}
		}
	}
	return t
}

// SuccessorsByClass returns the successor table with a row for each class. Under
// each symbol stand the successors of its members, side by side and in the members' order.
func (d *DFA) SuccessorsByClass(classes Partition) *prose.Table {
	separator := " "
	if slices.ContainsFunc(d.States, func(s State) bool { return strings.Contains(s.Name, " ") }) {
		separator = ", "
	}
	t := &prose.Table{Head: heads(d.Symbols, prose.Say("Class"))}
	for _, class := range classes {
		successors := each(upTo(len(d.Symbols)), func(symbol int) prose.Text {
			return prose.Join(each(class, func(q int) prose.Text { return d.Name(d.next(q, symbol)) }), separator)
		})
		label := marked(d.set(class), slices.Contains(class, d.Start), d.accepts(class[0]))
		t.Add(prepend(label, successors)...).Cells[0].Class = class
	}
	return t
}

// numeral names the i'th class I, II, III, …, or where a state has such a name (i), (ii), (iii), ….
func (w *Working) numeral(i int) prose.Text {
	if w.avoidsNumerals {
		return prose.Notation("(" + strings.ToLower(romanNumeral(i)) + ")")
	}
	return prose.Notation(romanNumeral(i))
}

// romanNumeral writes i+1. It is right up to 49.
func romanNumeral(i int) string {
	units := [...]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}
	tens := strings.Replace(strings.Repeat("X", (i+1)/10), "XXXX", "XL", 1)
	return tens + units[(i+1)%10]
}
