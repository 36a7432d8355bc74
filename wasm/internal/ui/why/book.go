package why

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/language"
	"nerode/wasm/internal/workspace"
)

// A book is a working, with what the panel looks up in it again and again.
type book struct {
	*explain.Working
	chapters []explain.Chapter
	analysis *language.Analysis // nil until it is ready

	// minimal and tints give each state of the working's DFA its state and its colour in the right-hand pane.
	minimal []int
	tints   []workspace.Tint
}

func newBook(w *explain.Working, ws *workspace.Workspace) *book {
	b := &book{Working: w, chapters: w.Chapters()}
	b.analysis, _ = ws.Analysis()
	if w.Excess != nil {
		return b
	}
	b.tints, b.minimal = make([]workspace.Tint, len(w.DFA.States)), slices.Repeat([]int{-1}, len(w.DFA.States))
	if b.analysis != nil {
		b.match()
	}
	for q, m := range b.minimal {
		if m >= 0 {
			b.tints[q] = ws.MinimalTint(m)
		}
	}
	b.tints = b.colour(w.Classes)
	return b
}

// match runs the working's DFA and the minimal one side by side.
func (b *book) match() {
	columns := make([]int, len(b.DFA.Symbols))
	for i, symbol := range b.DFA.Symbols {
		columns[i] = slices.Index(b.analysis.Symbols, symbol)
	}
	b.minimal[b.DFA.Start] = 0
	for queue := []int{b.DFA.Start}; len(queue) > 0; queue = queue[1:] {
		for i, to := range b.DFA.States[queue[0]].Next {
			if b.minimal[to] < 0 {
				b.minimal[to], queue = b.analysis.Minimal.Next(b.minimal[queue[0]], columns[i]), append(queue, to)
			}
		}
	}
}

// colour returns the tint of each state of the working's DFA, for the classes so far.
// A class has the colour that some of it will end with, so colours hold still as classes split.
func (b *book) colour(classes explain.Partition) []workspace.Tint {
	tints, spare := make([]workspace.Tint, len(b.tints)), slices.Max(b.tints)
	for _, class := range classes {
		if len(class) < 2 {
			continue
		}
		var tint workspace.Tint
		if i := slices.IndexFunc(class, func(q int) bool { return b.tints[q] != workspace.Untinted }); i >= 0 {
			tint = b.tints[class[i]]
		} else {
			spare++
			tint = spare
		}
		for _, q := range class {
			tints[q] = tint
		}
	}
	return tints
}

// drawnTints carries tints over to the drawing. The states of an NFA are in no class.
func (b *book) drawnTints(tints []workspace.Tint) []workspace.Tint {
	if b.Subsets != nil {
		return nil
	}
	drawn := slices.Repeat([]workspace.Tint{workspace.Unreachable}, len(b.Drawing.States))
	for q, s := range b.DFA.States {
		for _, member := range s.Drawn {
			drawn[member] = tints[q]
		}
	}
	return drawn
}

// index returns the state of the working's DFA that has a name, or -1.
func (b *book) index(name string) int {
	if b.Excess != nil {
		return -1
	}
	return slices.IndexFunc(b.DFA.States, func(s explain.State) bool { return s.Name == name })
}

// counterparts returns what some states of the working's DFA stand for in the two drawings.
func (b *book) counterparts(states []int) workspace.Highlight {
	var h workspace.Highlight
	for _, q := range states {
		h.States = append(h.States, b.DFA.States[q].Drawn...)
		if b.minimal[q] >= 0 {
			h.MinimalStates = append(h.MinimalStates, b.minimal[q])
		}
	}
	return h
}
