package course

import (
	"nerode/engine/exercise"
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
	if t.hintsShown+t.repairShown > 0 {
		label = "Another hint"
	}
	// After the teacher's hints, one about the student's own mistake is worth more than a general one.
	if t.current() && t.hintsShown >= teachers && t.repairShown < len(t.repairHints()) {
		return kit.Button(label, func() { t.repairShown++ }, kit.Outlined)
	}
	if t.hintsShown > 0 {
		hints, _ := t.hints.Get(t.ws.Jobs, findHints, t.problem)
		noneLeft = t.hintsShown >= len(hints) || t.withheld && t.hintsShown >= teachers
	}
	return kit.Button(label, func() { t.hintsShown++ }, kit.Outlined, kit.Disabled(noneLeft))
}

// repairHints lead to the smallest repair of the answer that was last checked.
func (t *attempt) repairHints() []exercise.Feedback {
	if t.result == nil || t.result.Repair == nil {
		return nil
	}
	return t.result.Repair.Hints
}

// repairList stays while the student edits, until the next Check.
func (t *attempt) repairList() view.Node {
	if t.repairShown == 0 {
		return nil
	}
	var items view.List
	for _, hint := range t.repairHints()[:t.repairShown] {
		items = append(items, view.Tag("li", view.Reveal(""), t.writer().Text(hint.Text)))
	}
	return view.Tag("ol", view.Class("quiz-hints"), kit.Label("Hints about your answer"), items)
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
