package minimal

import (
	"slices"
	"strings"

	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// legendSetting is "hidden" once the user has put the legend away.
const legendSetting = "legend"

// A definition says what the name of a state stands for.
type definition struct {
	stage   pipeline.Stage
	number  int
	name    string
	members []string
}

func (d definition) String() string {
	const longest = 100 // members that a tooltip lists
	if len(d.members) > longest {
		d.members = append(d.members[:longest:longest], "…")
	}
	return d.name + " = " + pipeline.SetName(d.members)
}

// firstMembers returns as many subsets of a class as are worth looking at on each edit. There can be thousands.
func firstMembers(subsets []int) []int {
	const most = 16
	return subsets[:min(most, len(subsets))]
}

// define explains the name of state q of a stage, as far as the name does not
// speak for itself: a renamed class by its members, and each lettered subset by its states.
func define(names *pipeline.Names, stage pipeline.Stage, q int) (definitions []definition) {
	var subsets []int
	switch {
	case stage == pipeline.Subsets && names.Sets != nil:
		subsets = []int{q}
	case stage != pipeline.Minimal:
		return nil
	case names.Merged != nil:
		subsets = firstMembers(names.Merged[q])
	}
	if stage == pipeline.Minimal && (!names.MinimalByMembers() || names.IsLongClass(q)) {
		if members := names.MergedInto(q); len(members) > 0 {
			definitions = append(definitions, definition{stage, q, names.OfMinimal(q), members})
		}
	}
	for _, subset := range subsets {
		if set := names.Sets[subset]; names.Lettered && len(set) > 0 {
			definitions = append(definitions,
				definition{pipeline.Subsets, subset, names.OfSubsets[subset], names.Input.Names(set)})
		}
	}
	return definitions
}

// meaning returns the definitions of a state as text, one to a line.
func meaning(names *pipeline.Names, stage pipeline.Stage, q int) string {
	var lines []string
	for _, d := range define(names, stage, q) {
		lines = append(lines, d.String())
	}
	return strings.Join(lines, "\n")
}

// legendOf returns the definitions for a whole stage: the classes, and then the subsets in their order.
func legendOf(names *pipeline.Names, stage pipeline.Stage, dead bool) (legend []definition) {
	if names == nil || max(names.Subsets, names.Size(true)) > maxStates || len(names.Input.States) > maxMoves {
		return nil
	}
	if stage == pipeline.Minimal {
		for _, class := range names.Shown(dead) {
			if definitions := define(names, stage, class); definitions != nil && definitions[0].stage == stage {
				legend = append(legend, definitions[0])
			}
		}
	}
	if stage == pipeline.Minimal || stage == pipeline.Subsets {
		for subset := range names.Sets {
			legend = append(legend, define(names, pipeline.Subsets, subset)...)
		}
	}
	return legend
}

func (p *Pane) legend(names *pipeline.Names, stage pipeline.Stage) view.Node {
	if key := (legendKey{names, stage, p.ws.ShowsDead()}); key != p.legendFor {
		p.legendFor, p.definitions = key, legendOf(names, stage, key.dead)
	}
	if p.definitions == nil || p.ws.Setting(legendSetting) == "hidden" {
		return nil
	}
	type inputs struct {
		legendKey
		subsets, classes string
	}
	lit, step := p.ws.Lit(), p.ws.Step()
	subsets, classes := litStates(lit, step, pipeline.Subsets), litStates(lit, step, pipeline.Minimal)
	in := inputs{p.legendFor, litKey(subsets, nil), litKey(classes, nil)}
	return view.Memo(in, func() view.Node {
		var rows view.List
		revealed := false
		for _, d := range p.definitions {
			isLit := slices.Contains(litStates(lit, step, d.stage), d.number)
			rows = append(rows, p.legendRow(d, view.ClassIf(isLit, "minimal-lit"),
				view.If(isLit && !revealed, view.Reveal("lit"))))
			revealed = revealed || isLit
		}
		return kit.Scroller("minimal-legend", "What the names stand for", view.Tag("ul", rows))
	})
}

// A legendKey is all that the legend's definitions depend on.
type legendKey struct {
	names *pipeline.Names
	stage pipeline.Stage
	dead  bool
}

func (p *Pane) legendRow(d definition, markup ...view.MarkupOrChild) view.Node {
	return view.Tag("li", view.List(markup), kit.Hover(func() { p.ws.PointAtStage(d.stage, d.number) }, p.ws.Unpoint),
		kit.Name(d.name, view.Class("minimal-term "+p.ws.StageTint(d.stage, d.number).Class())),
		kit.Span("math", view.Text(" = ")), kit.Set(d.members))
}
