package pipeline

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
)

// Rename returns the working of the same automaton under these names. If n is nil, the working keeps its own.
func (n *Names) Rename(w *explain.Working) *explain.Working {
	if n == nil {
		return w
	}
	return w.Renamed(explain.Names{
		Subsets: n.OfSubsets, Lettered: n.Lettered,
		Minimal:    func(word automaton.Word) string { return n.OfMinimal(n.Run(word)[len(word)]) },
		MergedInto: func(drawn int) string { return n.OfMinimal(int(n.ClassOf[drawn])) },
	})
}
