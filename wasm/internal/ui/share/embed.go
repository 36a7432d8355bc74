package share

import (
	"cmp"
	"slices"
	"strconv"

	"nerode/wasm/internal/link"
	"nerode/wasm/internal/snippet"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A layout is a ready-made choice of the element's attributes.
type layout struct {
	name, label string
	height      int // of a frame, until its page resizes it
	attributes  []string
}

var layouts = []layout{
	{"figure", "Figure", 250, snippet.Figure},
	{"minimal", "With its minimal DFA", 430, []string{"toolbar=none", "tabs=draw", "panels=none"}},
	{"words", "With words to test", 790, []string{
		"readonly", "toolbar=none", "panes=editor", "tabs=draw", "panels=words",
	}},
	{"all", "Workbench", 850, nil},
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

var snippetKinds = []kit.Option{
	{Value: scriptSnippet, Label: "Script"},
	{Value: frameSnippet, Label: "Frame, where scripts are stripped"},
}

func (e *embedding) render(ws *workspace.Workspace, p Parcel) view.MarkupOrChild {
	if len(p.Content) > link.MaxBytes {
		return kit.Say("This is too large for a snippet. Export it, and name the file in the element's src attribute.")
	}
	chosen := layouts[e.layout]
	if ws.Exercise != nil {
		chosen = layout{name: "exercise", height: ExerciseHeight, attributes: p.Attributes}
	}
	p.Attributes = chosen.attributes
	var options []kit.Option
	for _, l := range layouts {
		if l.name == "minimal" && ws.IsMachine() {
			l.label = "With its reduced machine"
		}
		options = append(options, kit.Option{Value: l.name, Label: l.label})
	}
	kind := cmp.Or(e.kind, scriptSnippet)
	// Both pack the file, which is too slow to do in every frame.
	type inputs struct{ content, layout, kind string }
	return view.List{
		view.Tag("h2", view.Text("Embed in a page"), view.Attribute("tabindex", "-1"), view.Focus("")),
		view.If(ws.Exercise == nil, kit.Segments("What to show", options, chosen.name, func(name string) {
			e.layout = slices.IndexFunc(layouts, func(l layout) bool { return l.name == name })
		})),
		view.Memo(inputs{p.Content, chosen.name, ""}, func() view.Node { return preview(ws, p, chosen) }),
		kit.Segments("Kind of snippet", snippetKinds, kind, func(value string) { e.kind = value }),
		view.Memo(inputs{p.Content, chosen.name, kind}, func() view.Node { return e.code(ws, p, chosen.height) }),
	}
}

func preview(ws *workspace.Workspace, p Parcel, l layout) view.Node {
	element, err := snippet.Element([]byte(p.Content), p.options(ws))
	if err != nil {
		return kit.Error(err)
	}
	return kit.Div("share-preview", view.ClassIf(l.name != layouts[0].name, "share-shrunk"),
		view.Style("--height", strconv.Itoa(l.height)+"px"), view.Attribute("inert", ""), view.UnsafeHTML(element))
}

// code shows the snippet, with what else its page needs.
func (e *embedding) code(ws *workspace.Workspace, p Parcel, height int) view.Node {
	html, err := p.Snippet(ws)
	advice := "Put nerode.js beside your page."
	if e.kind == frameSnippet {
		html, err = p.Frame(ws, height)
		advice = "Put embed.html and nerode.js, from Nerode's site, beside your page."
	}
	if err != nil {
		return kit.Error(err)
	}
	downloadScript := func() {
		script, _ := ws.Host.Bundle()
		ws.Host.Download("nerode.js", "text/javascript", []byte(script))
	}
	return kit.Div("stack",
		view.Tag("textarea", view.Class("input share-snippet"), kit.Label("Snippet"),
			view.Flag("readonly", true), view.Value(html)),
		kit.Div("row",
			kit.Button("Copy snippet", func() { ws.CopyText("the snippet", p.Filename("txt"), html) }, kit.Primary),
			view.If(ws.Host.Environment().Site == "",
				kit.Button("Download nerode.js", downloadScript, kit.Outlined), view.Tag("small", view.Text(advice)))))
}
