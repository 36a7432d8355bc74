package statusline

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

var classify = job.Define("status.classify", language.Classify)

// sentence says what kind of automaton this is, with the reasons and the fixes.
func (l *Line) sentence() view.Node {
	type inputs struct {
		structure        *automaton.Automaton
		analysis         *language.Analysis
		classified       bool
		sign             string
		fixes, concealed bool
		unfinished       int
	}
	a := l.ws.Structure()
	an, _ := l.ws.Analysis()
	kind, classified := l.classification(an)
	unfinished := l.ws.Editor.Unfinished()
	key := inputs{a, an, classified, l.ws.Epsilon(), l.offersFixes(), l.ws.Concealed, unfinished}
	return view.Memo(key, func() view.Node {
		if len(a.States) == 0 {
			return kit.Span("status-verdict", view.Text("No states yet"))
		}
		if unfinished > 0 { // any verdict would be about an automaton without those arrows
			return kit.Span("status-verdict", view.Text(unfinishedClause(unfinished)))
		}
		if !classified {
			return nil
		}
		if a.IsMachine() {
			return kit.Span("status-verdict", l.machineClause(a, &kind), l.unreachableClause(a, an))
		}
		return kit.Span("status-verdict", l.kindClause(a, &kind, an), l.startClause(&kind), l.unreachableClause(a, an))
	})
}

func unfinishedClause(arrows int) string {
	if arrows == 1 {
		return "Unfinished: 1 arrow has no label yet"
	}
	return "Unfinished: " + automaton.Thousands(arrows) + " arrows have no label yet"
}

// classification does not wait for the analysis, which needs a start state and may need exponentially many subsets.
func (l *Line) classification(an *language.Analysis) (language.Classification, bool) {
	if an != nil {
		return an.Classification, true
	}
	if l.ws.Editor.Drawing() == nil {
		return language.Classification{}, false
	}
	kind, status := l.kind.Get(l.ws.Jobs, classify, l.ws.Structure())
	return kind, status.Ready()
}

// An exercise may ask for just what a fix would do.
func (l *Line) offersFixes() bool { return !l.ws.Options.ReadOnly && !l.ws.Concealed }

func (l *Line) kindClause(a *automaton.Automaton, c *language.Classification, an *language.Analysis) view.List {
	var symbols []string
	if an != nil {
		symbols = an.Symbols
	} else {
		symbols = a.Symbols()
	}
	over := view.List{view.Text(" over "), alphabet(symbols)}
	switch {
	case c.Kind == language.NFA:
		return view.List{view.Text("NFA"), view.If(len(symbols) > 0, over), view.Text(": "), l.nondeterminism(a, c),
			view.If(an != nil, l.fix("Determinize", "Replace it by the DFA of its subsets", l.determinize))}
	case len(symbols) == 0:
		return view.List{view.Text("No arrows yet")}
	case c.Kind == language.CompleteDFA:
		return view.List{view.Text("Complete DFA"), over}
	}
	fix := l.fix("Complete", "Lead the missing moves to a dead state", l.complete)
	return view.List{view.Text("Partial DFA"), over, view.Text(": "), l.missingClause(a, c), fix}
}

func (l *Line) missingClause(a *automaton.Automaton, c *language.Classification) view.Node {
	return l.reason(func() {
		l.missing = c.Missing.Cells
		l.ws.Point(workspace.Highlight{States: statesOf(c.Missing)})
	}, l.cellClause(a, c.Missing, " has no move on ", " moves are missing"))
}

// machineClause names a machine's kind and its inputs, and then its faults or else its missing moves.
func (l *Line) machineClause(a *automaton.Automaton, c *language.Classification) view.List {
	clause := view.List{view.Text(a.Kind.Title())}
	if symbols := a.Symbols(); len(symbols) > 0 {
		clause = append(clause, view.Text(" with inputs "), alphabet(symbols))
	}
	switch {
	case c.Kind == language.NFA:
		return append(clause, view.Text(": "), kit.Span("error", l.nondeterminism(a, c)))
	case c.Missing.Count > 0:
		return append(clause, view.Text(": "), l.missingClause(a, c))
	}
	return clause
}

// Faults returns the moves that a machine must not have: two on one input, or one on no input.
func (l *Line) Faults() map[language.Cell]bool {
	if !l.ws.IsMachine() {
		return nil
	}
	an, _ := l.ws.Analysis()
	c, _ := l.classification(an)
	faults := map[language.Cell]bool{}
	for _, cell := range slices.Concat(c.Doubled.Cells, c.Epsilon.Cells) {
		faults[cell] = true
	}
	return faults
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

func (l *Line) nondeterminism(a *automaton.Automaton, c *language.Classification) (reasons view.List) {
	add := func(light func() workspace.Highlight, content ...view.MarkupOrChild) {
		reasons = append(reasons, view.If(reasons != nil, view.Text(", ")),
			l.reason(func() { l.ws.Point(light()) }, content...))
	}
	moves := func(r language.Reasons) func() workspace.Highlight {
		return func() workspace.Highlight { return workspace.Highlight{States: statesOf(r), Arrows: l.arrowsOf(r)} }
	}
	if c.Doubled.Count > 0 && a.IsMachine() {
		add(moves(c.Doubled), l.cellClause(a, c.Doubled, " has two moves on ", " inputs have two moves"))
	} else if c.Doubled.Count > 0 {
		add(moves(c.Doubled), l.cellClause(a, c.Doubled, " has a choice on ", " moves have a choice"))
	}
	if c.Epsilon.Count > 0 {
		add(moves(c.Epsilon), l.epsilonClause(a, c.Epsilon))
	}
	if c.Starts.Count > 1 {
		add(func() workspace.Highlight { return workspace.Highlight{States: statesOf(c.Starts)} },
			view.Text(kit.Count(c.Starts.Count, "start state")))
	}
	return reasons
}

func (l *Line) startClause(c *language.Classification) view.MarkupOrChild {
	return view.If(c.Starts.Count == 0, view.Text(" · no start state"))
}

func (l *Line) unreachableClause(a *automaton.Automaton, an *language.Analysis) view.List {
	if an == nil || l.ws.Concealed {
		return nil
	}
	states := an.Unreachable()
	if len(states) == 0 {
		return nil
	}
	point := func() { l.ws.Point(workspace.Highlight{States: states[:min(len(states), editor.MaxDrawnStates)]}) }
	return view.List{
		view.Text(" · "), l.reason(point, statesClause(a, states, len(states), " is unreachable", " are unreachable")),
		l.fix("Remove", "Remove the unreachable states", l.prune),
	}
}

func (l *Line) epsilonClause(a *automaton.Automaton, r language.Reasons) view.List {
	epsilon := kit.Symbol(automaton.Epsilon, l.ws.Epsilon())
	if r.Count > 1 {
		return view.List{view.Text(kit.Count(r.Count, "state") + " have "), epsilon, view.Text("-moves")}
	}
	return view.List{kit.Name(a.States[r.Cells[0].State].Name), view.Text(" has an "), epsilon, view.Text("-move")}
}

// cellClause names the one cell, or counts several.
func (l *Line) cellClause(a *automaton.Automaton, r language.Reasons, one, many string) view.List {
	if r.Count > 1 {
		return view.List{view.Text(automaton.Thousands(r.Count) + many)}
	}
	return view.List{kit.Name(a.States[r.Cells[0].State].Name), view.Text(one),
		kit.Symbol(r.Cells[0].On, l.ws.Epsilon())}
}

// statesClause names the one state, or counts several.
func statesClause(a *automaton.Automaton, states []int, count int, one, many string) view.List {
	if count > 1 {
		return view.List{view.Text(kit.Count(count, "state") + many)}
	}
	return view.List{kit.Name(a.States[states[0]].Name), view.Text(one)}
}

// reason is words that light up what they are about while they are pointed at or have the focus.
func (l *Line) reason(light func(), content ...view.MarkupOrChild) *view.HTML {
	enter := func() { l.missing = nil; light() }
	leave := func() { l.missing = nil; l.ws.Unpoint() }
	return kit.Button("", enter, kit.Link, view.Class("status-reason"), kit.Hover(enter, leave), view.List(content))
}

func (l *Line) fix(label, tip string, apply func()) view.MarkupOrChild {
	return view.If(l.offersFixes(), view.Text(" "),
		kit.Button(label, func() { apply(); l.refocus() }, kit.Link, view.Class("status-fix no-print"),
			kit.Tip(tip)))
}

func statesOf(r language.Reasons) (states []int) {
	for _, cell := range r.Cells {
		states = append(states, cell.State)
	}
	return slices.Compact(states)
}

func (l *Line) arrowsOf(r language.Reasons) (arrows []automaton.Arrow) {
	if l.ws.Editor.Drawing() == nil {
		return nil
	}
	listed := make(map[language.Cell]bool, len(r.Cells))
	for _, cell := range r.Cells {
		listed[cell] = true
	}
	for _, t := range l.ws.Structure().Transitions {
		if listed[language.Cell{State: t.From, On: t.On}] {
			arrows = append(arrows, t.Arrow())
		}
	}
	return arrows
}
