package share

import (
	"cmp"
	"slices"
	"strconv"

	"nerode/wasm/internal/link"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A layout is a ready-made choice of the element's attributes.
type layout struct {
	kit.Option
	attributes []string
	height     int // of a frame, until its page resizes it
}

var layouts = []layout{
	{kit.Option{Value: "figure", Label: "Figure"}, []string{"bare", "readonly"}, 250},
	{kit.Option{Value: "minimal", Label: "With its minimal DFA"}, []string{"toolbar=none", "tabs=draw", "panels=none"}, 430},
	{kit.Option{Value: "words", Label: "With words to test"}, []string{"readonly", "toolbar=none", "panes=editor", "tabs=draw", "panels=words"}, 790},
	{kit.Option{Value: "all", Label: "Workbench"}, nil, 850},
}

// An embedding is the sheet that Share → Embed opens.
type embedding struct {
	open   bool
	layout int
	kind   string
}

// The kinds of snippet.
const (
	scriptSnippet = "script"
	frameSnippet  = "frame"
)

func (e *embedding) render(ws *workspace.Workspace, p Parcel) view.MarkupOrChild {
	if len(p.Content) > link.MaxBytes {
		return kit.Say("This automaton is too large for a snippet. Export it, and name the file in the element's src attribute.")
	}
	chosen := layouts[e.layout]
	if ws.Exercise != nil {
		chosen = layout{kit.Option{Value: "exercise"}, p.Attributes, ExerciseHeight}
	}
	p.Attributes = chosen.attributes
	var options []kit.Option
	for _, l := range layouts {
		options = append(options, l.Option)
	}
	kind := cmp.Or(e.kind, scriptSnippet)
	type inputs struct {
		content, layout, kind string
	}
	return view.List{
		view.Tag("h2", view.Text("Embed in a page"), view.Attribute("tabindex", "-1"), view.Focus("")),
		view.If(ws.Exercise == nil, kit.Segments("What to show", options, chosen.Value, func(value string) {
			e.layout = slices.IndexFunc(layouts, func(l layout) bool { return l.Value == value })
		})),
		kit.Div("share-preview", view.Key(chosen.Value), view.ClassIf(chosen.Value != layouts[0].Value, "share-shrunk"),
			view.Style("--height", strconv.Itoa(chosen.height)+"px"), view.Attribute("inert", ""), view.UnsafeHTML(p.inNotationOf(ws).Element())),
		kit.Segments("Kind of snippet",
			[]kit.Option{{Value: scriptSnippet, Label: "Script"}, {Value: frameSnippet, Label: "Frame, where scripts are stripped"}},
			kind, func(value string) { e.kind = value }),
		view.Memo(inputs{p.Content, chosen.Value, kind}, func() view.Node { return e.snippet(ws, p, chosen.height) }),
	}
}

func (e *embedding) snippet(ws *workspace.Workspace, p Parcel, height int) view.Node {
	snippet, needs := p.Snippet(ws), "nerode.js"
	if e.kind == frameSnippet {
		var err error
		if snippet, err = p.Frame(ws, height); err != nil {
			return kit.Error(err)
		}
		needs = "embed.html and nerode.js, from Nerode's site,"
	}
	local := ws.Host.Environment().Site == ""
	return kit.Div("stack",
		view.Tag("textarea", view.Class("input share-snippet"), kit.Label("Snippet"), view.Flag("readonly", true), view.Value(snippet)),
		kit.Div("row",
			kit.Button("Copy snippet", func() { ws.CopyText("the snippet", p.Filename("txt"), snippet) }, kit.Primary),
			view.If(local,
				kit.Button("Download nerode.js", func() {
					script, _ := ws.Host.Bundle()
					ws.Host.Download("nerode.js", "text/javascript", []byte(script))
				}, kit.Outlined),
				view.Tag("small", view.Text("Put "+needs+" beside your page.")))))
}
