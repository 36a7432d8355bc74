package compare

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

var findWorking = job.Define("compare.work", func(both pair, m automaton.Monitor) (*explain.Comparison, error) {
	return explain.Compare(both.first, both.second, m)
})

// A topic is all that a step of the working depends on.
type topic struct {
	comparison *explain.Comparison
	page       string
	cell       explain.Pair
	layout     explain.Layout
}

func (t topic) step() explain.Step {
	switch {
	case t.page == productPage:
		return t.comparison.ByProduct()
	case t.cell == explain.Pair{} || t.cell == t.comparison.Starts:
		return t.comparison.ByTable(t.layout)
	}
	return t.comparison.Why(t.cell.P, t.cell.Q, t.layout)
}

// step returns the working of the open page. It is kept, so that its figure is laid out only once.
func (p *Panel) step() (*explain.Step, *job.Status) {
	both, _ := p.pair()
	c, status := p.working.Get(p.ws.Jobs, findWorking, both)
	if !status.Ready() {
		return &explain.Step{}, status
	}
	if c != p.topic.comparison {
		p.cell = explain.Pair{}
	}
	if t := (topic{c, p.page, p.cell, notes.Layout(p.ws)}); t != p.topic {
		p.topic, p.current = t, t.step()
	}
	return &p.current, status
}

func (p *Panel) workings() view.Node {
	step, status := p.step()
	if !status.Ready() {
		return kit.Status(status)
	}
	w := notes.Writer{Sign: p.ws.Epsilon()}
	table := w.Table(step.Table)
	if step.Marks != nil {
		triangle := w.Marks(step.Marks)
		triangle.Choose = func(cell explain.Pair) { p.cell = cell }
		table = triangle
	}
	return kit.Div("compare-working",
		view.If(table != nil, kit.Scroller("compare-table padded", "The table", table)),
		kit.Scroller("compare-result stack padded", "What the table shows", w.Explanation(step),
			view.If(p.page == productPage, p.product.render(p.ws, step.Figure, step.Shown, "The product"))))
}

// split shares out a focus on the two automata side by side, of which the first has n states.
func split(both explain.Focus, n int) (sides [2]explain.Focus) {
	for _, q := range both.States {
		side := min(1, q/n)
		sides[side].States = append(sides[side].States, q-side*n)
	}
	for _, a := range both.Arrows {
		side := min(1, a.From/n)
		sides[side].Arrows = append(sides[side].Arrows, automaton.Arrow{From: a.From - side*n, To: a.To - side*n})
	}
	return sides
}
