// Package compare is the Compare panel: the document against a second
// automaton, with the evidence, and the operations that combine the two.
//
// The second automaton is drawn in place, with the Draw tab's editor on a
// workspace of its own. An expression or a file goes onto that canvas too.
package compare

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// The pages of the panel.
const (
	resultPage  = "result"
	tablePage   = "table"
	productPage = "product"
	convertPage = "convert" // for a machine, which has only this page and the result
)

// A Panel is the Compare panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace
	second
	page string

	verdict    job.Watch[pair, *verdict]
	match      job.Watch[matching, []matched]
	working    job.Watch[pair, *explain.Comparison]
	product    picture
	conversion job.Watch[*automaton.Automaton, []explain.Step]
	// shown is the counterexample whose runs are lit.
	shown int
	// cell is the cell of the joint table that the user chose.
	cell explain.Pair
	// current is the step of the working for topic.
	current explain.Step
	topic   topic

	combining *job.Task
}

// A pair is the document and the second automaton.
type pair struct{ first, second *automaton.Automaton }

// New returns the Compare panel of a workspace.
func New(ws *workspace.Workspace) *Panel {
	return &Panel{ws: ws, second: second{ws: ws, canvas: newCanvas(ws)}, page: resultPage}
}

// pair returns the two automata, and whether both have a language.
func (p *Panel) pair() (pair, bool) {
	both := pair{p.ws.Structure(), p.automaton()}
	return both, both.second != nil && hasStart(both.first) && hasStart(both.second)
}

func hasStart(a *automaton.Automaton) bool {
	return slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Start })
}

// openPage returns the chosen page, or the result if the automata have no such page.
func (p *Panel) openPage() string {
	both, _ := p.pair()
	if p.page == convertPage && both.first.IsMachine() || p.page != convertPage && !both.hasMachine() {
		return p.page
	}
	return resultPage
}

// Tools returns the switch between the pages, and the menu of operations.
func (p *Panel) Tools() view.MarkupOrChild {
	if p.ws.IsMachine() {
		return p.machineTools()
	}
	pages := []kit.Option{
		{Value: resultPage, Label: "Result"}, {Value: tablePage, Label: "Pair table"},
		{Value: productPage, Label: "Product"},
	}
	both, ready := p.pair()
	return view.List{
		view.If(ready && !both.hasMachine(), kit.Segments("What to show of the comparison", pages, p.openPage(),
			func(page string) { p.page = page })),
		view.If(!p.ws.Options.ReadOnly, &kit.Menu{
			Label: "Combine ▾", Button: kit.Outlined, Sheet: view.Class("compare-menu"), Content: p.operations,
		}),
	}
}

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.verdict.Stop()
	p.match.Stop()
	p.working.Stop()
	p.conversion.Stop()
	p.canvas.ws.Close()
}

// Highlight implements [workspace.Highlighter].
func (p *Panel) Highlight() workspace.Highlight {
	lit := p.lit()[0]
	return workspace.Highlight{States: lit.States, Arrows: lit.Arrows}
}

// lit returns what the open page is talking about, in each of the two automata.
func (p *Panel) lit() [2]explain.Focus {
	both, ready := p.pair()
	if !ready || p.openPage() == convertPage {
		return [2]explain.Focus{}
	}
	if p.openPage() != resultPage {
		step, _ := p.step()
		return split(step.Drawn, len(both.first.States))
	}
	if v, status := p.verdict.Get(p.ws.Jobs, findVerdict, both); status.Ready() && len(v.examples) > 0 {
		return v.examples[min(p.shown, len(v.examples)-1)].lit
	}
	return [2]explain.Focus{}
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	if p.openPage() == convertPage {
		return kit.Div("compare", p.conversionPage())
	}
	return kit.Div("compare", p.second.render(p.lit()[1]), p.findings())
}

func (p *Panel) findings() view.Node {
	both, ready := p.pair()
	switch {
	case p.combining.Running():
		return kit.Placeholder(kit.Progress(p.combining.Progress, p.combining.Cancel))
	case both.second == nil && both.hasMachine():
		return kit.Placeholder(kit.Say("Draw, paste or open a second machine to learn whether it gives " +
			"the same outputs as yours, and if not, the shortest input on which they differ."))
	case both.second == nil:
		return kit.Placeholder(kit.Say("Draw, type or open a second automaton to learn whether it accepts " +
			"the same words as yours, and if not, the shortest word on which they differ."))
	case !hasStart(both.first) && both.first.IsMachine():
		return kit.Placeholder(kit.Say("Machines are compared from their starts. " +
			"Select a state of yours and choose Start."))
	case !hasStart(both.first):
		return kit.Placeholder(kit.Say("Your automaton has no start state yet."))
	case !ready:
		return kit.Placeholder(kit.Say("The second automaton has no start state. Select a state and choose Start."))
	case p.openPage() == resultPage:
		return p.result(both)
	}
	return p.workings()
}
