package compare

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A verdict has the shortest counterexample each way, if there is one, the shorter first.
type verdict struct{ examples []counterexample }

// A counterexample is a word that only one of the two accepts, run on both.
type counterexample struct {
	language.Witness
	runs [2]*language.Trace
	lit  [2]explain.Focus
}

const (
	// maxShownRun bounds the symbols of a word whose runs are written out.
	maxShownRun = 60
	// maxNamedStates is more than a set shows before its ellipsis.
	maxNamedStates = 100
)

var findVerdict = job.Define("compare.judge", func(both pair, m automaton.Monitor) (*verdict, error) {
	var relation language.Relation
	var err error
	if both.hasMachine() {
		relation.OnlyFirst, err = language.Compare(both.first, both.second, m)
	} else {
		relation, err = language.Relate(both.first, both.second, m)
	}
	if err != nil {
		return nil, err
	}
	v := &verdict{}
	for _, w := range []*language.Witness{relation.OnlyFirst, relation.OnlySecond} {
		if w == nil {
			continue
		}
		c := counterexample{Witness: *w}
		for side, a := range []*automaton.Automaton{both.first, both.second} {
			if len(w.Word) > maxShownRun {
				break
			}
			if c.runs[side], err = language.Run(a, w.Word, m); err != nil {
				return nil, err
			}
			c.lit[side] = pathOfRun(a, w.Word, c.runs[side])
		}
		v.examples = append(v.examples, c)
	}
	if len(v.examples) == 2 && len(v.examples[1].Word) < len(v.examples[0].Word) {
		slices.Reverse(v.examples)
	}
	return v, nil
})

// pathOfRun returns the arrows that a run takes, and the states in which it ends.
func pathOfRun(a *automaton.Automaton, w automaton.Word, run *language.Trace) explain.Focus {
	if len(a.States) > workspace.MaxPlaced {
		return explain.Focus{}
	}
	f := explain.Focus{States: run.States[len(w)]}
	for _, t := range a.Transitions {
		for i, states := range run.States {
			if t.On != automaton.Epsilon && (i == len(w) || t.On != w[i]) {
				continue
			}
			if _, from := slices.BinarySearch(states, t.From); from {
				f.Arrows = append(f.Arrows, t.Arrow())
				break
			}
		}
	}
	return f
}

func (p *Panel) result(both pair) view.Node {
	v, status := p.verdict.Get(p.ws.Jobs, findVerdict, both)
	if !status.Ready() {
		return kit.Status(status)
	}
	if both.hasMachine() {
		return p.outputsResult(both, v)
	}
	content := view.List{kit.Div("stack", view.Attribute("aria-live", "polite"),
		kit.Heading(v.pill(), view.Text(v.heading())))}
	for i, c := range v.examples {
		content = append(content, kit.Div("compare-example",
			view.ClassIf(len(v.examples) > 1 && i == p.shown, "shown"), view.Attribute("tabindex",
				"0"), kit.Role("group"), kit.Label("Counterexample"),
			kit.Hover(func() { p.shown = i }, func() {}), p.counterexample(both, c)))
	}
	if len(v.examples) == 0 {
		content = append(content, p.matches(both))
	}
	return kit.Scroller("compare-result stack padded", "The result", content)
}

func (v *verdict) pill() view.Node {
	if len(v.examples) == 0 {
		return kit.Span("pill good", view.Text("Equal"))
	}
	return kit.Span("pill bad", view.Text("Different"))
}

func (v *verdict) heading() string {
	switch {
	case len(v.examples) == 0:
		return " The two accept the same words"
	case len(v.examples) == 2:
		return " Neither language contains the other"
	case v.examples[0].First:
		return " Your language contains the second, and more"
	}
	return " The second language contains yours, and more"
}

func (p *Panel) counterexample(both pair, c counterexample) view.List {
	lead := "The shortest word that only the second accepts is "
	if c.First {
		lead = "The shortest word that only yours accepts is "
	}
	sentence := kit.P(view.Text(lead), kit.Word(c.Word, p.ws.Epsilon()), view.Text("."))
	if c.runs[0] == nil {
		return view.List{sentence}
	}
	return view.List{sentence, kit.Div("compare-runs",
		p.run("Yours", both.first, c.Word, c.runs[0]), p.run("Second", both.second, c.Word, c.runs[1]))}
}

func (p *Panel) run(label string, a *automaton.Automaton, w automaton.Word, trace *language.Trace) view.List {
	return view.List{kit.Span("muted", view.Text(label)), kit.Span("", p.steps(a, w, trace)),
		kit.Verdict(trace.Accepted)}
}

// steps writes a run as states, or as sets if it is ever in several at once.
func (p *Panel) steps(a *automaton.Automaton, w automaton.Word, trace *language.Trace) view.List {
	several := slices.ContainsFunc(trace.States, func(states []int) bool { return len(states) > 1 })
	var steps view.List
	for i, states := range trace.States {
		if i > 0 {
			steps = append(steps, kit.Step(w[i-1], p.ws.Epsilon()))
		}
		if several || len(states) == 0 {
			steps = append(steps, kit.Set(a.Names(states[:min(len(states), maxNamedStates)])))
		} else {
			steps = append(steps, kit.Name(a.States[states[0]].Name))
		}
	}
	return steps
}
