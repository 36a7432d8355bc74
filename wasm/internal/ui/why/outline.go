package why

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/language"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// An outline is a working, with what the panel looks up in it again and again.
type outline struct {
	// Working is source, under the names that the rest of the page has for its states.
	*explain.Working
	source *explain.Working
	names  *pipeline.Names

	chapters []explain.Chapter
	// arrangement is the markup that shares the panel out among its parts.
	arrangement view.List
	analysis    *language.Analysis // nil until it is ready

	// minimal and tints give each state of the working's DFA its state and its colour in the right-hand pane.
	minimal []int
	tints   []workspace.Tint
}

func newOutline(source *explain.Working, ws *workspace.Workspace) *outline {
	w := ws.Names().Rename(source)
	o := &outline{Working: w, source: source, names: ws.Names(), chapters: w.Chapters()}
	o.arrangement = arrangementOf(w)
	o.analysis, _ = ws.Analysis()
	if w.Excess != nil {
		return o
	}
	o.tints, o.minimal = make([]workspace.Tint, len(w.DFA.States)), slices.Repeat([]int{-1}, len(w.DFA.States))
	if o.analysis != nil {
		o.match()
	}
	for q, m := range o.minimal {
		if m >= 0 {
			o.tints[q] = ws.MinimalTint(m)
		}
	}
	o.tints = o.colour(w.Classes)
	return o
}

// match runs the working's DFA and the minimal one side by side.
func (o *outline) match() {
	if o.DFA.IsMachine() { // It may have no start, but its states are those of the drawing.
		for q, s := range o.DFA.States {
			o.minimal[q] = int(o.analysis.ClassOf[s.Drawn[0]])
		}
		return
	}
	columns := make([]int, len(o.DFA.Symbols))
	for i, symbol := range o.DFA.Symbols {
		columns[i] = slices.Index(o.analysis.Symbols, symbol)
	}
	o.minimal[o.DFA.Start] = 0
	for queue := []int{o.DFA.Start}; len(queue) > 0; queue = queue[1:] {
		for i, to := range o.DFA.States[queue[0]].Next {
			if o.minimal[to] < 0 {
				o.minimal[to], queue = o.analysis.Minimal.Next(o.minimal[queue[0]], columns[i]), append(queue, to)
			}
		}
	}
}

// colour returns the tint of each state of the working's DFA, for the classes so far.
// A class has the colour that some of it will end with, so colours hold still as classes split.
func (o *outline) colour(classes explain.Partition) []workspace.Tint {
	tints, spare := make([]workspace.Tint, len(o.tints)), slices.Max(o.tints)
	for _, class := range classes {
		if len(class) < 2 {
			continue
		}
		var tint workspace.Tint
		if i := slices.IndexFunc(class, func(q int) bool { return o.tints[q] != workspace.Untinted }); i >= 0 {
			tint = o.tints[class[i]]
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
func (o *outline) drawnTints(tints []workspace.Tint) []workspace.Tint {
	if o.Subsets != nil {
		return nil
	}
	drawn := slices.Repeat([]workspace.Tint{workspace.Unreachable}, len(o.Drawing.States))
	for q, s := range o.DFA.States {
		for _, member := range s.Drawn {
			drawn[member] = tints[q]
		}
	}
	return drawn
}

// index returns the state of the working's DFA that has a name, or -1.
func (o *outline) index(name string) int {
	if o.Excess != nil {
		return -1
	}
	return slices.IndexFunc(o.DFA.States, func(s explain.State) bool { return s.Name == name })
}

// counterparts returns what some states of the working's DFA stand for in the two drawings.
func (o *outline) counterparts(states []int) workspace.Highlight {
	var h workspace.Highlight
	if o.Subsets != nil {
		h.Subsets = states
	}
	for _, q := range states {
		h.States = append(h.States, o.DFA.States[q].Drawn...)
		if o.minimal[q] >= 0 {
			h.MinimalStates = append(h.MinimalStates, o.minimal[q])
		}
	}
	return h
}
