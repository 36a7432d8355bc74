package words

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A run is a line of the list, known by its address, and the automaton to run it on.
type run struct {
	automaton *automaton.Automaton
	line      *line
}

type trace = language.Trace

var traceRun = job.Define("words.run", func(in run, m automaton.Monitor) (*trace, error) {
	return language.Run(started(in.automaton), in.line.word, m)
})

// current returns the chosen line, and its trace once that is ready.
func (p *Panel) current() (*line, *trace, *job.Status) {
	lines, status := p.results()
	if p.chosen < 0 || p.chosen >= len(lines) {
		return nil, nil, status
	}
	l := &lines[p.chosen]
	if l.word == nil {
		return l, nil, status
	}
	p.read = min(p.read, len(l.word))
	t, status := p.trace.Get(p.ws.Jobs, traceRun, run{p.ws.Structure(), l})
	return l, t, status
}

// Highlight lights where the run is in both drawings, and the arrows that brought it there.
func (p *Panel) Highlight() workspace.Highlight {
	l, t, _ := p.current()
	if t == nil {
		return workspace.Highlight{}
	}
	h := workspace.Highlight{States: t.States[p.read]}
	if p.ws.Editor.Drawing() != nil {
		h.Arrows = lastMoves(p.ws.Structure(), l.word[:p.read], t)
	}
	if names := p.ws.Names(); names != nil {
		h.MinimalStates, h.MinimalArrows = endOf(names.Run(l.word[:p.read]))
		h.Subsets, h.SubsetArrows = endOf(names.RunSubsets(l.word[:p.read]))
	}
	return h
}

// endOf returns the last state of a DFA's run and the arrow that led there, as far as the run has them.
func endOf(run []int) (states []int, arrows []automaton.Arrow) {
	last := len(run) - 1
	if last < 0 || run[last] < 0 {
		return nil, nil
	}
	if last > 0 {
		arrows = []automaton.Arrow{{From: run[last-1], To: run[last]}}
	}
	return run[last:], arrows
}

// lastMoves returns the arrows that read the last symbol of a prefix of the word, and the ε-moves after that.
func lastMoves(a *automaton.Automaton, prefix automaton.Word, t *trace) (arrows []automaton.Arrow) {
	read := len(prefix)
	for _, move := range a.Transitions {
		readsLast := read > 0 && move.On == prefix[read-1] && slices.Contains(t.States[read-1], move.From)
		if readsLast || move.On == automaton.Epsilon && slices.Contains(t.States[read], move.From) {
			arrows = append(arrows, move.Arrow())
		}
	}
	return arrows
}

// stepKey lets the arrow keys step from anywhere in the panel but its field.
func (p *Panel) stepKey(e *view.Event) {
	by, ok := map[string]int{"ArrowLeft": -1, "ArrowRight": 1, "Home": -maxBytes, "End": maxBytes}[e.Key]
	if !ok || e.Typing || e.Alt || e.Meta || p.chosen < 0 {
		e.Unchanged()
		return
	}
	p.step(by)
	e.Consume()
}

// step may overshoot the word's end, which [Panel.current] puts right.
func (p *Panel) step(by int) { p.read = max(0, p.read+by) }

func (p *Panel) stepper() view.Node {
	l, t, status := p.current()
	switch {
	case l != nil && l.err != nil:
		return kit.Error(l.err)
	case !status.Ready():
		return kit.Status(status)
	case t == nil:
		return p.instructions()
	}
	progress := automaton.Thousands(p.read) + " of " + kit.Count(len(l.word), "symbol") + " read"
	return kit.Div("stack",
		p.tape(l.word),
		kit.P(kit.Role("status"), view.Class("words-sentence"), p.sentence(l, t)),
		kit.Div("row", // Neither is ever disabled, which would take the focus from the arrow keys.
			kit.Button("← Back", func() { p.step(-1) }, kit.Outlined, view.Bool("aria-disabled", p.read == 0)),
			kit.Button("Next →", func() { p.step(1) }, kit.Primary,
				view.Bool("aria-disabled", p.read == len(l.word))),
			view.Tag("small", view.Text(progress))))
}

func (p *Panel) instructions() view.Node {
	if p.ws.IsMachine() {
		return kit.Say("Type inputs, one word to a line, and each gets its outputs. "+
			"Choose the outputs to step through that word on the drawings.", view.Class("muted"))
	}
	return kit.Div("stack muted",
		kit.Say("Type words, one to a line, and each gets its verdict. "+
			"Choose a verdict to step through that word on the drawings."),
		kit.P(view.Text("Write "), kit.Symbol(automaton.Epsilon, p.ws.Epsilon()),
			view.Text(" or eps for the empty word. After a word, write accept or reject to say what you expect.")))
}

// tape shows the symbols around the place that the run has reached.
func (p *Panel) tape(word automaton.Word) view.Node {
	const around = 16
	from, to := max(0, p.read-around), min(len(word), max(p.read, around)+around)
	cells := view.List{view.If(from > 0, view.Text("…"))}
	for i := from; i < to; i++ {
		cells = append(cells, kit.Span("words-cell",
			view.ClassIf(i < p.read, "read"), view.ClassIf(i == p.read-1, "last"),
			view.Do("click", func() { p.read = i + 1 }), kit.Symbol(word[i], "")))
	}
	return kit.Div("words-tape", cells, view.If(to < len(word), view.Text("…")),
		view.If(len(word) == 0, kit.Symbol(automaton.Epsilon, p.ws.Epsilon())))
}

// place names where the run is after i symbols: a state of a DFA, or a set of an NFA's with its letter.
func (p *Panel) place(l *line, t *trace, i int) view.MarkupOrChild {
	const mostNamed = 100 // more than kit.Set shows
	a, names, states := p.ws.Structure(), p.ws.Names(), t.States[i]
	if len(states) == 1 && (a.IsMachine() || names != nil && names.Kind != language.NFA) {
		return kit.Name(a.States[states[0]].Name)
	}
	set := kit.Set(a.Names(states[:min(len(states), mostNamed)]))
	if names != nil && names.Lettered && len(states) > 0 && p.ws.Shows(workspace.MinimalPane) {
		if run := names.RunSubsets(l.word[:i]); run != nil {
			return view.List{kit.Name(names.OfSubsets[run[i]]), kit.Span("math", view.Text(" = ")), set}
		}
	}
	return set
}

func (p *Panel) sentence(l *line, t *trace) view.List {
	a, say := p.ws.Structure(), view.Text
	place := func(i int) view.MarkupOrChild { return p.place(l, t, i) }
	symbol := func(i int) view.Node { return kit.Symbol(l.word[i], "") }
	stuck := slices.IndexFunc(t.States[:p.read+1], func(states []int) bool { return len(states) == 0 })
	var s view.List
	switch before := p.read - 1; {
	case p.read == 0:
		s = view.List{say("The run starts in "), place(0), say(".")}
	case stuck > 0 && a.IsMachine():
		return view.List{
			say("There is no move from "), place(stuck - 1), say(" on "), symbol(stuck - 1), say(", so the run stops."),
		}
	case stuck > 0:
		return view.List{
			say("There is no move from "), place(stuck - 1), say(" on "), symbol(stuck - 1),
			say(", so the run is stuck and the word is "), kit.Verdict(false), say("."),
		}
	case slices.Equal(t.States[before], t.States[p.read]):
		s = view.List{say("On "), symbol(before), say(" it stays in "), place(p.read), say(".")}
	default:
		s = view.List{
			say("On "), symbol(before), say(" it moves from "), place(before), say(" to "), place(p.read), say("."),
		}
	}
	if a.IsMachine() {
		return append(s, p.outputsSoFar(t))
	}
	if p.read < len(l.word) {
		return s
	}
	last := t.States[p.read]
	if i := slices.IndexFunc(last, func(q int) bool { return a.States[q].Accepting }); i >= 0 {
		return append(s, say(" The word ends in the accepting state "), kit.Name(a.States[last[i]].Name),
			say(", so it is "), kit.Verdict(true), say("."))
	}
	return append(s, say(" The word ends outside the accepting states, so it is "), kit.Verdict(false), say("."))
}
