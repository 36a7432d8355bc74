package course

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/view"
)

func (t *attempt) hintButton() view.Node {
	teachers := len(t.exercise.Hints)
	if t.noHints || t.withheld && teachers == 0 {
		return nil
	}
	label, noneLeft := "Hint", false
	if t.hintsShown > 0 {
		hints, _ := t.hints.Get(t.ws.Jobs, findHints, t.problem)
		label, noneLeft = "Another hint", t.hintsShown >= len(hints) || t.withheld && t.hintsShown >= teachers
	}
	return kit.Button(label, func() { t.hintsShown++ }, kit.Outlined, kit.Disabled(noneLeft))
}

func (t *attempt) hintList() view.Node {
	if t.hintsShown == 0 {
		return nil
	}
	hints, status := t.hints.Get(t.ws.Jobs, findHints, t.problem)
	if !status.Ready() {
		return kit.Status(status)
	}
	var items view.List
	for i, hint := range hints[:min(t.hintsShown, len(hints))] {
		text := t.writer().Text(hint)
		if i < len(t.exercise.Hints) { // The teacher's come first, and may have formulas.
			text = mathtext.Render(t.exercise.Hints[i], t.ws.Epsilon())
		}
		items = append(items, view.Tag("li", view.Reveal(""), text))
	}
	return view.Tag("ol", view.Class("quiz-hints"), kit.Label("Hints"), items)
}
