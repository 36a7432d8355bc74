package minimal

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) tools(names *pipeline.Names, stage pipeline.Stage) view.Node {
	editable := !p.ws.Options.ReadOnly && p.ws.Shows(workspace.EditorPane)
	tooLarge := names != nil && stage == pipeline.Minimal && minimalSheet{names, p.ws.ShowsDead()}.moves() > maxMoves
	return kit.Div("tools",
		&kit.Menu{Label: "View", Button: kit.Label("View of the result"), Content: p.viewMenu,
			Sheet: view.Class("minimal-view")},
		view.If(editable, kit.Button("Edit", p.edit, kit.Outlined, kit.Label("Edit this one"),
			kit.Span("minimal-optional", view.Text(" this one")),
			kit.Disabled(names == nil || stage == pipeline.Input || tooLarge || p.task.Running()))))
}

// A menu makes the items of the View menu. Choosing one closes the menu.
type menu struct {
	ws      *workspace.Workspace
	dismiss func()
}

func (m menu) item(label string, action func(), markup ...view.MarkupOrChild) view.Node {
	return kit.Item(label, "", func() {
		m.dismiss()
		action()
	}, view.Class("minimal-choice"), view.List(markup))
}

func (m menu) choice(label string, chosen bool, choose func()) view.Node {
	return m.item(label, choose, view.Bool("aria-pressed", chosen))
}

func (m menu) setting(label string, chosen bool, setting, value string) view.Node {
	return m.choice(label, chosen, func() { m.ws.Set(setting, value) })
}

func (p *Pane) viewMenu(dismiss func()) view.MarkupOrChild {
	m, names := menu{p.ws, dismiss}, p.ws.Names()
	hasLegend, legendToggled := p.ws.Setting(legendSetting) != "hidden", ""
	if hasLegend {
		legendToggled = "hidden"
	}
	items := group("Show",
		m.choice("A figure", !p.tabular, func() { p.tabular = false }),
		m.choice("A table", p.tabular, func() { p.tabular = true }),
		view.If(p.definitions != nil, m.setting("The legend", hasLegend, legendSetting, legendToggled)),
		m.item("Copy as a table", p.copyTable, kit.Disabled(names == nil)))
	if names == nil {
		return items
	}
	return view.List{m.minimalNames(names), m.subsetNames(names), items}
}

func (m menu) minimalNames(names *pipeline.Names) view.Node {
	choice := func(label string, naming pipeline.Naming) view.Node {
		return m.setting(label, naming == names.MinimalNaming(), workspace.MinimalNamesSetting, string(naming))
	}
	heading := "Name the minimal states"
	if m.ws.IsMachine() {
		heading = "Name the reduced states"
	}
	return group(heading,
		view.If(names.Kind != language.NFA || names.Sets != nil, choice("By their members", pipeline.Automatic)),
		choice(firstThree(names.Series(pipeline.ByLetters)), pipeline.ByLetters),
		choice(firstThree(names.Series(pipeline.ByNumbers)), pipeline.ByNumbers))
}

func (m menu) subsetNames(names *pipeline.Names) view.Node {
	if names.Sets == nil || !names.SetsFitNames() {
		return nil
	}
	return group("Name the subsets",
		m.setting("As sets", !names.Lettered, workspace.SubsetNamesSetting, string(pipeline.ByMembers)),
		m.setting("By letters", names.Lettered, workspace.SubsetNamesSetting, string(pipeline.ByLetters)))
}

func group(heading string, items ...view.MarkupOrChild) view.Node {
	return kit.Div("", kit.Heading(view.Text(heading)), view.List(items))
}

func firstThree(s pipeline.Series) string { return s.Name(0) + ", " + s.Name(1) + ", " + s.Name(2) }

const failureTopic = "stage"

// edit opens the stage on show as a new document, so that the user's own is still among the recent ones.
func (p *Pane) edit() {
	before := p.ws.Structure()
	p.task = build.Run(p.ws.Jobs, p.ws.StageRequest(p.ws.Stage()), func(a *automaton.Automaton, err error) {
		if err != nil {
			p.ws.Fail(failureTopic, err)
		} else if p.ws.Structure() == before {
			if p.ws.Open(a); p.ws.Tab == workspace.RegexTab {
				p.ws.Tab = workspace.DrawTab
			}
		}
	})
}

type tableRequest struct {
	pipeline.Request
	epsilon string
}

// writeTable writes Markdown, which reads as a table in plain text too.
var writeTable = job.Define("stage.table", func(r tableRequest, m automaton.Monitor) (*format.Output, error) {
	a, err := r.Build(m)
	if err != nil {
		return nil, err
	}
	return format.Write(a, format.WriteOptions{Format: format.Markdown, Epsilon: r.epsilon}, m)
})

func (p *Pane) copyTable() {
	stage := p.ws.Stage()
	filename := workspace.Filename(p.ws.Automaton().Title+" "+p.ws.StageTitle(stage), "md")
	p.task.Cancel()
	request := tableRequest{p.ws.StageRequest(stage), p.ws.Epsilon()}
	p.task = writeTable.Run(p.ws.Jobs, request, func(out *format.Output, err error) {
		if err != nil {
			p.ws.Fail(failureTopic, err)
		} else {
			p.ws.CopyText("the table", filename, out.Text)
		}
	})
}

// deadSwitch is offered only where it makes a difference.
func (p *Pane) deadSwitch(names *pipeline.Names, stage pipeline.Stage) view.Node {
	if names == nil || stage != pipeline.Minimal || names.Size(true) == names.Size(false) {
		return nil
	}
	return kit.Checkbox("Show the dead state", p.ws.ShowsDead(), func(on bool) {
		if on {
			p.ws.Set(workspace.DeadSetting, "shown")
		} else {
			p.ws.Set(workspace.DeadSetting, "hidden")
		}
	})
}
