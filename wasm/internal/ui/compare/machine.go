package compare

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

// This file has what the panel does for Mealy and Moore machines: comparing their outputs, and converting.

func (both pair) hasMachine() bool {
	return both.first.IsMachine() || both.second != nil && both.second.IsMachine()
}

// otherKind returns the kind that the document converts to.
func (p *Panel) otherKind() automaton.Kind {
	if p.ws.Automaton().Kind == automaton.Mealy {
		return automaton.Moore
	}
	return automaton.Mealy
}

func (p *Panel) machineTools() view.Node {
	pages := []kit.Option{
		{Value: resultPage, Label: "Compare outputs"}, {Value: convertPage, Label: "To a " + p.otherKind().Title()},
	}
	return kit.Segments("Compare or convert", pages, p.openPage(), func(page string) { p.page = page })
}

// outputsResult is the verdict on two machines.
func (p *Panel) outputsResult(both pair, v *verdict) view.Node {
	heading := " The two give the same outputs for every input"
	var evidence view.Node
	if len(v.examples) > 0 {
		heading, evidence = " The two give different outputs", p.differentOutputs(both, v.examples[0])
	}
	return kit.Scroller("compare-result stack padded", "The result",
		kit.Div("stack", view.Attribute("aria-live", "polite"), kit.Heading(v.pill(), view.Text(heading))), evidence,
		view.If(both.first.Kind != both.second.Kind,
			kit.Say("The Moore machine’s output before the first input is left out.", view.Class("muted"))))
}

func (p *Panel) differentOutputs(both pair, c counterexample) view.Node {
	var runs view.List
	for side, a := range []*automaton.Automaton{both.first, both.second} {
		var steps view.List
		if c.runs[side] != nil {
			steps = p.steps(a, c.Word, c.runs[side])
		}
		isStuck := len(c.Outputs[side]) < len(c.Outputs[1-side])
		runs = append(runs, kit.Span("muted", view.Text([]string{"Yours", "Second"}[side])), kit.Span("", steps),
			notes.Outputs(c.Outputs[side], isStuck, p.ws.Epsilon()))
	}
	return kit.Div("compare-example",
		kit.P(view.Text("The shortest input on which they differ is "), kit.Word(c.Word, p.ws.Epsilon()),
			view.Text(".")),
		kit.Div("compare-runs", runs))
}

var (
	findConversion = job.Define("compare.conversion", explain.Convert)
	convert        = job.Define("compare.convert",
		func(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
			c, err := language.Convert(a, m)
			if err != nil {
				return nil, err
			}
			return c.Machine, nil
		})
)

// conversionPage shows the steps side by side, and the button that takes their result.
func (p *Panel) conversionPage() view.Node {
	steps, status := p.conversion.Get(p.ws.Jobs, findConversion, p.ws.Structure())
	if !status.Ready() {
		return kit.Status(status)
	}
	take := func() {
		p.combining.Cancel()
		p.combining = convert.Run(p.ws.Jobs, p.ws.Automaton(), p.opener("Converted. Undo brings your machine back."))
	}
	w := notes.Writer{Sign: p.ws.Epsilon()}
	var columns view.List
	for i := range steps {
		columns = append(columns, w.Statement(&steps[i], kit.Div("", w.Table(steps[i].Table))))
	}
	return kit.Scroller("compare-result stack padded", "The conversion",
		view.If(!p.ws.Options.ReadOnly, kit.Div("row",
			kit.Button("Edit the "+p.otherKind().Title(), take, kit.Primary, kit.Disabled(p.combining.Running())))),
		kit.Div("compare-steps", columns))
}
