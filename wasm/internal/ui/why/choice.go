package why

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A choice is the names of the two states that the reader asks about. Either may still be empty.
type choice struct {
	first, second string
	// drawn says that they are states of the drawing, even if the tables are of its subsets.
	drawn bool
}

// isPair reports whether two different states are named.
func (c choice) isPair() bool { return c.first != "" && c.second != "" && c.first != c.second }

func (p *Panel) choose(c choice) {
	p.stop()
	p.choice = c
}

// followSelection asks about two states for as long as they are selected in the drawing.
func (p *Panel) followSelection() {
	var now choice
	if two := p.ws.Editor.Selected(); len(two) == 2 {
		names := p.ws.Automaton().Names(two)
		now = choice{names[0], names[1], true}
	}
	if now != p.selected && (now.drawn || p.choice == p.selected) {
		p.choose(now)
	}
	p.selected = now
}

// resolve finds a choice in the working's tables.
func (o *outline) resolve(c choice) (p, q int, ok bool) {
	p, q = o.index(c.first), o.index(c.second)
	return p, q, min(p, q) >= 0 && p != q && (!c.drawn || o.Subsets == nil)
}

// A question is about two drawn states that the tables do not have.
type question struct {
	drawing       *automaton.Automaton
	first, second string
}

var ask = job.Define("why.ask", func(q question, m automaton.Monitor) (explain.Step, error) {
	for _, name := range []string{q.first, q.second} {
		if q.drawing.Index(name) < 0 {
			return explain.Step{}, automaton.Errorf(automaton.Invalid, "No state is named %s.", automaton.Quote(name))
		}
	}
	return explain.Ask(q.drawing, q.drawing.Index(q.first), q.drawing.Index(q.second), m)
})

// answer returns the evidence for a choice that the tables cannot settle. The status is nil if there is no such choice.
func (p *Panel) answer() (explain.Step, *job.Status) {
	c := p.choice
	// Names are typed only for a large automaton. Otherwise an unknown name was removed by an edit: no error is shown.
	gone := p.outline.Excess == nil && min(p.outline.Drawing.Index(c.first), p.outline.Drawing.Index(c.second)) < 0
	_, _, inTables := p.outline.resolve(c)
	if inTables || gone || !c.drawn || !c.isPair() {
		p.ask.Stop()
		return explain.Step{}, nil
	}
	return p.ask.Get(p.ws.Jobs, ask, question{p.ws.Structure(), c.first, c.second})
}

// picker lets two states be chosen without a pointer, and where there are too many to draw.
func (p *Panel) picker(s *scene) view.Node {
	c, o := p.choice, s.outline
	if o.Excess == nil && len(o.DFA.States) < 2 || s.at != atOverview && c == (choice{}) {
		return nil
	}
	field := func(label string, name *string) view.Node {
		set := func(value string) {
			*name, c.drawn = value, o.Excess != nil
			p.choose(c)
		}
		if o.Excess != nil {
			return kit.Input(label, *name, set, kit.Hint("name"))
		}
		options, value := []kit.Option{{Label: "…"}}, ""
		for _, state := range o.DFA.States {
			options = append(options, kit.Option{Value: state.Name, Label: state.Name})
		}
		if o.index(*name) >= 0 && (!c.drawn || o.Subsets == nil) {
			value = *name
		}
		return kit.Select(label, options, value, set)
	}
	return kit.Div("why-picker", kit.Span("muted", view.Text("Compare")), field("First state", &c.first),
		kit.Span("muted", view.Text("and")), field("Second state", &c.second))
}

// nameMarkup makes a state's name light up with its counterparts. A click on two names in turn asks about them.
func (p *Panel) nameMarkup(state prose.Part) view.MarkupOrChild {
	o := p.outline
	q := o.index(state.Text)
	if q < 0 || !slices.Equal(o.DFA.States[q].Drawn, state.Drawn) {
		h := workspace.Highlight{States: state.Drawn}
		return view.List{view.ClassIf(p.isPointed(state.Drawn), "notes-lit"),
			kit.Hover(func() { p.ws.Point(h) }, p.ws.Unpoint)}
	}
	picked := p.choice.second == "" && p.choice.first == state.Text
	return view.List{
		view.Class("why-name"), view.ClassIf(picked || slices.Contains(p.pointed, q) || p.isPointed(state.Drawn),
			"notes-lit"),
		kit.Hover(func() { p.point(q) }, func() { p.point() }), view.Do("click", func() { p.pick(state.Text) }),
	}
}

func (p *Panel) pick(name string) {
	switch c := p.choice; {
	case c.first == "" || c.second != "":
		p.choose(choice{first: name})
	case c.first == name:
		p.choose(choice{})
	default:
		p.choose(choice{first: c.first, second: name})
	}
}

// point lights up the counterparts of some states of the working's DFA.
func (p *Panel) point(states ...int) {
	p.pointed = states
	p.ws.Point(p.outline.counterparts(states))
}

// isPointed reports whether what is pointed at, anywhere, is the given drawn states.
func (p *Panel) isPointed(drawn []int) bool {
	at := p.ws.Pointed().States
	return len(drawn) > 0 && slices.Equal(drawn,
		at) || len(drawn) == 1 && p.outline.Subsets == nil && slices.Contains(at, drawn[0])
}

// lit returns the states of the working's DFA that are pointed at, here or in a drawing.
func (p *Panel) lit() []int {
	o, lit := p.outline, slices.Clone(p.pointed)
	if len(lit) > 0 || o.Excess != nil {
		return lit
	}
	pointed := p.ws.Pointed()
	if o.Subsets != nil {
		return slices.DeleteFunc(slices.Clone(pointed.Subsets), func(q int) bool { return q >= len(o.DFA.States) })
	}
	for q, s := range o.DFA.States {
		if p.isPointed(s.Drawn) || s.Drawn == nil && slices.Contains(pointed.MinimalStates, o.minimal[q]) {
			lit = append(lit, q)
		}
	}
	return lit
}

// pointing sums up what is pointed at, for a memo.
func (p *Panel) pointing() string {
	var sum strings.Builder
	h, gap := p.ws.Pointed(), []int{-1}
	for _, q := range slices.Concat(p.pointed, gap, h.States, gap, h.Subsets, gap, h.MinimalStates) {
		sum.WriteString(strconv.Itoa(q) + " ")
	}
	return sum.String()
}
