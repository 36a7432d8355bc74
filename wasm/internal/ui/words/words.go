// Package words is the Test words panel: a list of words with their verdicts,
// and one of them run step by step on both drawings.
package words

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// listSetting holds the list, so that it is remembered with the user's other work.
const listSetting = "words"

// mostRows bounds the verdicts on show, each of which is a few DOM nodes. The count covers all.
const mostRows = 400

// A Panel is the Test words panel.
type Panel struct {
	view.Core
	ws    *workspace.Workspace
	lines job.Watch[list, []line]
	trace job.Watch[run, *trace]
	// chosen is the line being stepped through, or -1, and read is how many of its symbols have been read.
	chosen, read int
}

// New returns the Test words panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws, chosen: -1} }

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.lines.Stop()
	p.trace.Stop()
}

// The setting starts with a line break, so that an emptied list is not taken for one never typed.
func (p *Panel) text() string {
	if typed, ok := strings.CutPrefix(p.ws.Setting(listSetting), "\n"); ok {
		return typed
	}
	return p.ws.Options.Words
}

func (p *Panel) results() ([]line, *job.Status) {
	return p.lines.Get(p.ws.Jobs, tryList, list{p.ws.Structure(), p.text()})
}

// Tools returns the count of verdicts, for the panel's bar.
func (p *Panel) Tools() view.MarkupOrChild {
	lines, _ := p.results()
	var words, accepted, stated, surprising int
	count := func(n *int, cond bool) {
		if cond {
			*n++
		}
	}
	for i := range lines {
		l := &lines[i]
		count(&words, l.word != nil)
		count(&accepted, l.accepted)
		count(&stated, l.expected != unstated)
		count(&surprising, l.surprising())
	}
	return kit.Div("row", kit.Role("status"),
		view.If(words > 0, kit.Span("muted", view.Text(automaton.Thousands(accepted)+" of "+kit.Count(words, "word")+" accepted"))),
		view.If(surprising > 0, kit.Span("pill bad", view.Text(automaton.Thousands(surprising)+" not as expected"))),
		view.If(surprising == 0 && stated > 0, kit.Span("pill good", view.Text("All as expected"))))
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	text := p.text()
	lines, status := p.results()
	type inputs struct {
		list
		ready   bool
		chosen  int
		epsilon string
	}
	field := kit.TextArea("Words, one to a line", text, func(typed string) { p.ws.Set(listSetting, "\n"+typed) },
		view.Class("math"), kit.Hint("One word to a line"), view.Attribute("wrap", "off"),
		view.Attribute("rows", strconv.Itoa(min(strings.Count(text, "\n")+2, mostRows))))
	verdicts := view.Memo(inputs{list{p.ws.Structure(), text}, status.Ready(), p.chosen, p.ws.Epsilon()},
		func() view.Node { return p.verdicts(lines) })
	side := kit.Status(status)
	if status.Ready() {
		side = p.stepper()
	}
	return kit.Div("words", kit.Div("words-list", field, verdicts), kit.Div("words-run", side))
}

func (p *Panel) verdicts(lines []line) view.Node {
	var rows view.List
	for i := range lines[:min(len(lines), mostRows)] {
		rows = append(rows, p.verdict(i, &lines[i]))
	}
	return kit.Div("words-verdicts", rows)
}

func (p *Panel) verdict(i int, l *line) view.Node {
	choose := func(on bool) {
		if p.chosen, p.read = -1, 0; on {
			p.chosen = i
		}
	}
	row := func(content ...view.MarkupOrChild) view.Node {
		return kit.Toggle("", i == p.chosen, choose, view.Class("words-row"), view.List(content))
	}
	switch {
	case l.err != nil:
		return row(kit.Span("error", view.Text("ambiguous")))
	case l.word == nil:
		return kit.Div("words-row")
	}
	var remark view.Node
	switch {
	case l.surprising():
		remark = kit.Span("error", view.Text("✗ expected "+map[bool]string{true: "rejected", false: "accepted"}[l.accepted]))
	case l.expected != unstated:
		remark = kit.Span("muted", view.Text("✓ as expected"))
	case l.foreign != "":
		remark = kit.Span("muted", kit.Symbol(l.foreign, ""), view.Text(" is not in the alphabet"))
	}
	return row(kit.Span("unseen", kit.Word(l.word, p.ws.Epsilon()), view.Text(": ")), kit.Verdict(l.accepted), view.Text(" "), remark,
		kit.Span("words-invitation", view.Bool("aria-hidden", true), view.Text("Step ›")))
}
