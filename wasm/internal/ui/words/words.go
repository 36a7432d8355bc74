// Package words is the Test words panel: a list of words with their verdicts,
// and one of them run step by step on both drawings.
package words

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// listSetting holds the list, so that it is remembered with the user's other work.
const listSetting = "words"

// Only the verdicts near the part of the list that is in view are made: those of three batches of lines.
const (
	batch     = 40
	rowHeight = 30 // as in words.css
)

// quickMoves is the size of automaton on which words are tried without waiting for its minimal DFA.
const quickMoves = 5000

// A Panel is the Test words panel.
type Panel struct {
	view.Core
	ws    *workspace.Workspace
	lines job.Watch[list, []line]
	trace job.Watch[run, *trace]
	// chosen is the line being stepped through, or -1, and read is how many of its symbols have been read.
	chosen, read int
	focus        kit.FocusRequest
	// first is the first line whose verdict is made.
	first int
	// hasJoined says that a line looks like several words, in the list whose first line is searched.
	hasJoined bool
	searched  *line
}

// New returns the Test words panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws, chosen: -1} }

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.lines.Stop()
	p.trace.Stop()
	p.first, p.focus = 0, 0
}

// FocusField sends the focus to the list if that is empty. On a touch screen the keyboard would cover the panel.
func (p *Panel) FocusField() {
	if p.text() == "" && !p.ws.Host.Environment().Touch {
		p.focus.Make()
	}
}

// The setting starts with a line break, so that an emptied list is not taken for one never typed.
func (p *Panel) text() string {
	if typed, ok := strings.CutPrefix(p.ws.Setting(listSetting), "\n"); ok {
		return typed
	}
	return p.ws.Options.Words
}

func (p *Panel) results() ([]line, *job.Status) {
	if p.ws.IsMachine() {
		return p.lines.Get(p.ws.Jobs, tryList, list{text: p.text(), automaton: p.ws.Structure()})
	}
	an, status := p.ws.Analysis()
	in := list{text: p.text(), analysis: an}
	if an == nil {
		if in.automaton = p.ws.Structure(); status.Running() && len(in.automaton.Transitions) > quickMoves {
			return nil, status
		}
	}
	return p.lines.Get(p.ws.Jobs, tryList, in)
}

// Tools returns the count of verdicts, for the panel's bar.
func (p *Panel) Tools() view.MarkupOrChild {
	if p.ws.IsMachine() {
		return nil
	}
	lines, _ := p.results()
	var words, accepted, stated, unexpected int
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
		count(&unexpected, l.unexpected())
	}
	tally := automaton.Thousands(accepted) + " of " + kit.Count(words, "word") + " accepted"
	return kit.Div("row", kit.Role("status"),
		view.If(words > 0, kit.Span("muted", view.Text(tally))),
		view.If(unexpected > 0, kit.Span("pill bad", view.Text(automaton.Thousands(unexpected)+" not as expected"))),
		view.If(unexpected == 0 && stated > 0, kit.Span("pill good", view.Text("All as expected"))))
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	lines, status := p.results()
	side := kit.Status(status)
	if status.Ready() {
		side = p.stepper()
	}
	return kit.Div("words", view.On("keydown", p.stepKey),
		kit.Div("words-list", view.On("scroll", p.scroll), p.field(), p.verdicts(lines)),
		kit.Div("words-run", p.offerToSplit(lines), p.startRemark(), side))
}

func (l *line) joinsWords() bool { return kit.JoinsWords(l.typed, l.word) }

// offerToSplit is for a user who has typed several words on a line, as in "1, 10".
func (p *Panel) offerToSplit(lines []line) view.Node {
	if len(lines) > 0 && &lines[0] != p.searched {
		p.searched, p.hasJoined = &lines[0], slices.ContainsFunc(lines, func(l line) bool { return l.joinsWords() })
	}
	if len(lines) == 0 || !p.hasJoined {
		return nil
	}
	split := func() {
		texts := strings.Split(p.text(), "\n")
		for i := range min(len(lines), len(texts)) {
			if l := &lines[i]; l.joinsWords() {
				verdict := strings.TrimPrefix(texts[i], l.typed) // which each of the words then gets
				texts[i] = strings.Join(kit.WordsIn(l.typed), verdict+"\n") + verdict
			}
		}
		p.chosen = -1
		p.ws.Set(listSetting, "\n"+strings.Join(texts, "\n"))
	}
	return kit.P(view.Class("words-offer"), view.Text("A line is one word, even with commas or spaces in it. "),
		kit.Button("Give each word its own line", split, kit.Link))
}

func (p *Panel) field() view.Node {
	const topic = "words"
	text := p.text()
	return kit.TextArea("Words, one to a line", text, func(typed string) { p.ws.Set(listSetting, "\n"+typed) },
		view.Class("math"), kit.Hint("One word to a line"), view.Attribute("wrap", "off"), p.focus.Markup(),
		view.Attribute("rows", strconv.Itoa(min(strings.Count(text, "\n"), maxLines)+2)),
		view.On("paste", func(e *view.Event) {
			p.ws.Notify(topic)
			if err := checkSize(e.Value); err != nil {
				p.ws.Fail(topic, err)
				e.Consume()
			}
		}))
}

func (p *Panel) scroll(e *view.Event) {
	first := max(0, int(e.Y)/rowHeight/batch-1) * batch
	if first == p.first {
		e.Unchanged()
	}
	p.first = first
}

func (p *Panel) verdicts(lines []line) view.Node {
	type inputs struct {
		lines         *line
		first, chosen int
		epsilon       string
	}
	if p.text() == "" {
		return nil
	}
	if len(lines) == 0 { // The column stays while the worker is busy, or the field would change its width at each key.
		return kit.Div("words-verdicts")
	}
	return view.Memo(inputs{&lines[0], p.first, p.chosen, p.ws.Epsilon()}, func() view.Node {
		var rows view.List
		for i := p.first; i < min(len(lines), p.first+3*batch); i++ {
			rows = append(rows, p.verdict(i, &lines[i]))
		}
		return kit.Div("words-verdicts", view.Style("margin-top", strconv.Itoa(p.first*rowHeight)+"px"), rows)
	})
}

func (p *Panel) verdict(i int, l *line) view.Node {
	choose := func(on bool) {
		if p.chosen, p.read = -1, 0; on {
			p.chosen = i
		}
	}
	row := func(content ...view.MarkupOrChild) view.Node {
		return kit.Toggle("", i == p.chosen, choose, view.Key(i), view.Class("words-row"), view.List(content))
	}
	switch {
	case l.err != nil:
		return row(kit.Span("error", view.Text("ambiguous")))
	case l.word == nil:
		return kit.Div("words-row", view.Key(i))
	}
	var remark view.Node
	switch {
	case l.unexpected() && l.accepted:
		remark = kit.Span("error", view.Text("✗ should be rejected"))
	case l.unexpected():
		remark = kit.Span("error", view.Text("✗ should be accepted"))
	case l.expected != unstated:
		remark = kit.Span("muted", view.Text("✓ as expected"))
	case l.foreign != "":
		remark = kit.Span("muted", kit.Symbol(l.foreign, ""), view.Text(" is not in the alphabet"))
	}
	reading := kit.Reading(l.typed, l.word, p.ws.Epsilon())
	var result view.Node
	switch {
	case !p.ws.IsMachine():
		result = kit.Verdict(l.accepted)
	case l.foreign == "": // Otherwise the remark says why there are no outputs.
		result = notes.Outputs(l.outputs, l.isStuck, p.ws.Epsilon())
	}
	return row(kit.Span("unseen", kit.Word(l.word, p.ws.Epsilon()), view.Text(": ")), result,
		view.Text(" "), remark, view.If(reading != nil, view.Text(" "), reading),
		kit.Span("words-invitation", view.Bool("aria-hidden", true), view.Text("Step ›")))
}
