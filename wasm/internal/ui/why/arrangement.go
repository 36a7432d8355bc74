package why

import (
	"nerode/engine/explain"
	"nerode/engine/typeset"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

// narrowTable is the width, in ems, of the widest transition table that fits beside the list of chapters.
const narrowTable = 20

// arrangementOf tells why.css what kind of tables a working has, and how
// large. It is the same for every step, so that nothing moves while stepping.
func arrangementOf(w *explain.Working) view.List {
	if w.Excess != nil {
		return view.Markup(view.Class("why-summary"))
	}
	names := make([]string, len(w.DFA.States))
	for q, s := range w.DFA.States {
		names[q] = s.Name
	}
	class := "why-broad"
	isPlainTriangle := w.Pairs != nil && w.Closures == nil && !w.DFA.IsMachine()
	if isPlainTriangle && transitionTableWidth(names, len(w.DFA.Symbols)) <= narrowTable {
		class = "why-square"
	}
	return view.Markup(view.Class(class), notes.SizeOf(names).Style())
}

// transitionTableWidth estimates the width of a transition table, in ems.
func transitionTableWidth(names []string, symbols int) float64 {
	const gap = 1
	longest := 0.0
	for _, name := range names {
		longest = max(longest, typeset.Name(name).Width())
	}
	return float64(1+symbols) * (longest + gap)
}
