package draw

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/engine/typeset"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

var classify = job.Define("draw.classify", language.Classify)

// verdict says what kind of automaton this is, with the reasons and the remedies.
func (p *Pane) verdict() view.Node {
	type inputs struct {
		structure        *automaton.Automaton
		analysis         *language.Analysis
		classified       bool
		sign             string
		fixes, concealed bool
	}
	a := p.ws.Structure()
	an, _ := p.ws.Analysis()
	kind, classified := p.classification(an)
	return view.Memo(inputs{a, an, classified, p.ed.Epsilon, p.offersFixes(), p.ws.Concealed}, func() view.Node {
		if len(a.States) == 0 {
			return kit.Span("draw-verdict", view.Text("No states yet"))
		}
		if !classified {
			return nil
		}
		return kit.Span("draw-verdict", p.kindClause(a, &kind, an), p.startClause(&kind), p.unreachableClause(a, an))
	})
}

// classification does not wait for the analysis, which needs a start state and may blow up.
func (p *Pane) classification(an *language.Analysis) (language.Classification, bool) {
	if an != nil {
		return an.Classification, true
	}
	if p.ed.Drawing() == nil {
		return language.Classification{}, false
	}
	kind, status := p.kind.Get(p.ws.Jobs, classify, p.ws.Structure())
	return kind, status.Ready()
}

// An exercise may ask for just what a fix would do.
func (p *Pane) offersFixes() bool { return !p.ed.ReadOnly && !p.ws.Concealed }

func (p *Pane) kindClause(a *automaton.Automaton, c *language.Classification, an *language.Analysis) view.List {
	var symbols []string
	if an != nil {
		symbols = an.Symbols
	} else {
		symbols = a.Symbols()
	}
	over := view.List{view.Text(" over "), alphabet(symbols)}
	switch {
	case c.Kind == language.NFA:
		reasons := joined(p.nondeterminism(a, c), ", ", func(h *view.HTML) *view.HTML { return h })
		return view.List{view.Text("NFA"), view.If(len(symbols) > 0, over), view.Text(": "), reasons,
			view.If(c.Starts.Count > 0, p.fix("Determinize", "Replace it by the DFA of its subsets", determinize))}
	case len(symbols) == 0:
		return view.List{view.Text("No arrows yet")}
	case c.Kind == language.CompleteDFA:
		return view.List{view.Text("Complete DFA"), over}
	}
	missing := p.reason(func() {
		p.missing = c.Missing.Cells
		p.ws.Point(workspace.Highlight{States: statesOf(c.Missing)})
	}, p.cellClause(a, c.Missing, " has no move on ", " moves are missing"))
	return view.List{view.Text("Partial DFA"), over, view.Text(": "), missing, p.fix("Complete", "Lead the missing moves to a dead state", complete)}
}

func alphabet(symbols []string) view.Node {
	const widest, mostSet = 9, 200 // ems, and symbols
	if len(symbols) <= mostSet {
		if text := typeset.Symbols(symbols, ""); text.Width() <= widest {
			return kit.Math(slices.Concat(typeset.Text{{Text: "{"}}, text, typeset.Text{{Text: "}"}}))
		}
	}
	return view.Text(kit.Count(len(symbols), "symbol"))
}

func (p *Pane) nondeterminism(a *automaton.Automaton, c *language.Classification) (reasons []*view.HTML) {
	add := func(r language.Reasons, content ...view.MarkupOrChild) {
		reasons = append(reasons, p.reason(func() { p.ws.Point(workspace.Highlight{States: statesOf(r), Arrows: arrowsOf(a, r)}) }, content...))
	}
	if c.Doubled.Count > 0 {
		add(c.Doubled, p.cellClause(a, c.Doubled, " has a choice on ", " moves have a choice"))
	}
	if c.Epsilon.Count > 0 {
		add(c.Epsilon, statesClause(a, statesOf(c.Epsilon), c.Epsilon.Count, " has an ", " have "),
			kit.Symbol(automaton.Epsilon, p.ed.Epsilon), view.Text("-move"), view.If(c.Epsilon.Count > 1, view.Text("s")))
	}
	if c.Starts.Count > 1 {
		starts := statesOf(c.Starts)
		reasons = append(reasons, p.reason(func() { p.ws.Point(workspace.Highlight{States: starts}) }, view.Text(kit.Count(c.Starts.Count, "start state"))))
	}
	return reasons
}

func (p *Pane) startClause(c *language.Classification) view.MarkupOrChild {
	return view.If(c.Starts.Count == 0, view.Text(" · no start state"))
}

func (p *Pane) unreachableClause(a *automaton.Automaton, an *language.Analysis) view.List {
	if an == nil || p.ws.Concealed {
		return nil
	}
	states := an.Unreachable()
	if len(states) == 0 {
		return nil
	}
	point := func() { p.ws.Point(workspace.Highlight{States: states[:min(len(states), editor.MaxDrawnStates)]}) }
	return view.List{
		view.Text(" · "), p.reason(point, statesClause(a, states, len(states), " is unreachable", " are unreachable")),
		p.fix("Remove", "Remove the unreachable states", prune),
	}
}

// cellClause names the one cell, or counts several.
func (p *Pane) cellClause(a *automaton.Automaton, r language.Reasons, one, many string) view.List {
	if r.Count > 1 {
		return view.List{view.Text(automaton.Thousands(r.Count) + many)}
	}
	return view.List{kit.Name(a.States[r.Cells[0].State].Name), view.Text(one), kit.Symbol(r.Cells[0].On, p.ed.Epsilon)}
}

// statesClause names the one state, or counts several.
func statesClause(a *automaton.Automaton, states []int, count int, one, many string) view.List {
	if count > 1 {
		return view.List{view.Text(kit.Count(count, "state") + many)}
	}
	return view.List{kit.Name(a.States[states[0]].Name), view.Text(one)}
}

// reason is words that light up what they are about while they are pointed at or have the focus.
func (p *Pane) reason(light func(), content ...view.MarkupOrChild) *view.HTML {
	enter := func() { p.missing = nil; light() }
	return kit.Button("", enter, kit.Link, view.Class("draw-reason"), kit.Hover(enter, func() { p.missing = nil; p.ws.Unpoint() }), view.List(content))
}

func (p *Pane) fix(label, tip string, c *change) view.MarkupOrChild {
	return view.If(p.offersFixes(), view.Text(" "),
		kit.Button(label, func() { p.apply(c); p.focus() }, kit.Link, view.Class("draw-fix no-print"), kit.Tip(tip)))
}

func statesOf(r language.Reasons) (states []int) {
	for _, cell := range r.Cells {
		states = append(states, cell.State)
	}
	return slices.Compact(states)
}

func arrowsOf(a *automaton.Automaton, r language.Reasons) (arrows []automaton.Arrow) {
	if len(a.States) > editor.MaxDrawnStates {
		return nil
	}
	listed := make(map[language.Cell]bool, len(r.Cells))
	for _, cell := range r.Cells {
		listed[cell] = true
	}
	for _, t := range a.Transitions {
		if listed[language.Cell{State: t.From, On: t.On}] {
			arrows = append(arrows, t.Arrow())
		}
	}
	return arrows
}
