package notes

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/workspace"
)

// The settings that say how a course writes its working. Their values are in [Notations].
const (
	TriangleSetting    = "triangle"
	MarksSetting       = "marks"
	PaceSetting        = "pace"
	RowsSetting        = "rows"
	UnreachableSetting = "unreachable"
)

// A Notation is a choice on which courses differ. The Notation menu, the element's
// attributes and the snippets that carry an author's choices all follow from [Notations].
type Notation struct {
	Setting, Label string
	// Choices begins with the one that holds until another is chosen.
	Choices []kit.Option
	// Applies reports whether the choice makes a difference to a method.
	Applies func(explain.Method) bool
}

// Notations returns every choice of notation.
func Notations() []Notation {
	option := func(value, label string) kit.Option { return kit.Option{Value: value, Label: label} }
	pairs := func(m explain.Method) bool { return m == explain.MethodPairs }
	successors := func(m explain.Method) bool { return m == explain.MethodSuccessors }
	refines := func(m explain.Method) bool { return m != explain.MethodBrzozowski }
	return []Notation{
		{TriangleSetting, "Triangle", []kit.Option{option("lower", "Lower"), option("upper", "Upper")}, pairs},
		{MarksSetting, "Marks", []kit.Option{
			option("rounds", "Round numbers"), option("crosses", "Crosses"), option("indexed", "M, M₁, M₂"),
		}, pairs},
		{PaceSetting, "Steps", []kit.Option{option("rounds", "By round"), option("cells", "Cell by cell")}, pairs},
		{RowsSetting, "One row for", []kit.Option{
			option("states", "Each state"), option("classes", "Each class"),
		}, successors},
		{UnreachableSetting, "Unreachable states", []kit.Option{
			option("dropped", "Drop first"), option("kept", "Keep in the table"),
		}, refines},
	}
}

// Values returns what the setting can hold.
func (n Notation) Values() []string {
	values := make([]string, len(n.Choices))
	for i, choice := range n.Choices {
		values[i] = choice.Value
	}
	return values
}

// Layout returns how the user wants pair tables drawn.
func Layout(ws *workspace.Workspace) explain.Layout {
	marks := ws.Setting(MarksSetting)
	return explain.Layout{
		Upper: ws.Setting(TriangleSetting) == "upper", Crosses: marks == "crosses", Indexed: marks == "indexed",
	}
}

// Options returns how the user wants the working done. A method that does not exist gives way to the first.
func Options(ws *workspace.Workspace) explain.Options { return OptionsFor(ws, ws.Automaton().Kind) }

// OptionsFor is [Options] for an automaton of the given kind, in place of the document.
func OptionsFor(ws *workspace.Workspace, kind automaton.Kind) explain.Options {
	options := explain.Options{
		Method: explain.MethodPairs, Layout: Layout(ws),
		ByCell: ws.Setting(PaceSetting) == "cells", RowPerClass: ws.Setting(RowsSetting) == "classes",
		KeepUnreachable: ws.Setting(UnreachableSetting) == "kept",
	}
	for _, method := range explain.MethodsFor(kind) {
		if ws.Setting(workspace.MethodSetting) == string(method) {
			options.Method = method
		}
	}
	return options
}
