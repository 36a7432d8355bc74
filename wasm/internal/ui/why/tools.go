package why

import (
	"cmp"

	"nerode/engine/explain"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Tools returns the controls for the panel's bar.
func (p *Panel) Tools() view.MarkupOrChild {
	var methods []kit.Option
	kind := p.ws.Automaton().Kind
	for _, m := range explain.MethodsFor(kind) {
		methods = append(methods, kit.Option{Value: string(m), Label: m.TitleFor(kind)})
	}
	s := p.scene()
	nothing := s == nil || s.outline.Excess != nil
	return view.List{
		kit.Field("Method", view.Class("why-method"),
			kit.Select("Method", methods, string(notes.Options(p.ws).Method), p.setMethod)),
		&kit.Menu{Label: "Notation", Sheet: view.Class("form why-sheet"), Content: p.notation},
		kit.Toggle("Let me try", p.trying, p.try, kit.Outlined, kit.Disabled(nothing && !p.trying)),
		&kit.Menu{Label: "Copy or print", Button: view.List{kit.Outlined, kit.Disabled(nothing || p.trying)},
			Sheet: view.Class("why-sheet"), Content: p.exportMenu},
	}
}

func (p *Panel) try(on bool) {
	p.stop()
	p.trying = on
}

// setMethod keeps the reader's place, except within the method, where the chapters of one are not those of another.
func (p *Panel) setMethod(method string) {
	p.ws.Set(workspace.MethodSetting, method)
	if p.bookmark.stage == explain.StageMethod {
		p.bookmark = bookmark{stage: explain.StageMethod}
	}
}

func (p *Panel) notation(func()) view.MarkupOrChild {
	// The first choice is what an unset setting means.
	setting := func(label, name string, choices []kit.Option) view.Node {
		value := cmp.Or(p.ws.Setting(name), choices[0].Value)
		return kit.Div("why-setting", kit.Span("muted", view.Text(label)),
			kit.Segments(label, choices, value, func(v string) { p.ws.Set(name, v) }))
	}
	var settings view.List
	for _, n := range notes.Notations() {
		if n.Applies(notes.Options(p.ws).Method) {
			settings = append(settings, setting(n.Label, n.Setting, n.Choices))
		}
	}
	signs := []kit.Option{{Value: "ε", Label: "ε"}, {Value: "λ", Label: "λ"}, {Value: "Λ", Label: "Λ"}}
	return append(settings, setting("Empty word", workspace.EpsilonSetting, signs))
}
