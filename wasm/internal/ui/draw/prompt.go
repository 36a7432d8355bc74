package draw

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// prompt is the strip that says what the editor is waiting for, or how it read a label.
func (p *Pane) prompt() view.Node {
	f := p.ed.Field()
	var content view.MarkupOrChild
	switch doubtful, ways := p.ed.Doubt(); {
	case f != nil && f.Problem != "":
		content = kit.Span("error", kit.Role("alert"), view.Text(f.Problem))
	case p.ed.Aiming():
		content = view.List{view.Text(p.instruction()), kit.Button("Cancel", func() { p.ed.Cancel(); p.focus() })}
	case p.ed.Written() != nil:
		content = p.written(p.ed.Written())
	case doubtful != "":
		content = p.readings(doubtful, ways)
	case p.device != editor.Mouse && (f != nil && !f.Naming || p.ed.Awaited() != nil):
		content = p.symbolKeys()
	default:
		return nil
	}
	// A pen needs the whole canvas, so what is offered to it lies on the status line.
	docked := p.ed.Written() != nil || f == nil && p.ed.Awaited() != nil || f != nil && f.Tapped
	return kit.Div("draw-prompt draw-float no-print", view.ClassIf(p.promptsAbove(), "draw-above"),
		view.ClassIf(docked, "draw-docked"), keepFocus, p.letsStrokesThrough(), content)
}

// promptsAbove keeps the strip away from the field, and from a phone's keyboard.
func (p *Pane) promptsAbove() bool {
	const clearance = 110
	if f := p.ed.Field(); f == nil || f.Tapped {
		return false
	}
	y := p.ed.Camera().ToCanvas(p.ed.FieldAt()).Y
	return y > clearance && (p.device != editor.Mouse || y > p.ed.Size().Y-clearance)
}

func (p *Pane) instruction() string {
	what := [...]string{
		editor.Connecting: "the state that the arrow goes to, or empty space",
		editor.MovingHead: "the state that the arrow goes to", editor.MovingTail: "the state that the arrow comes from",
		editor.MovingEntry: "the start state", editor.Pairing: "the state to compare it with",
	}[p.ed.Purpose()]
	switch {
	case p.pointing:
		return p.byDevice("Click ", "Tap ") + what + "."
	case p.ed.Purpose() == editor.Pairing:
		return "Choose a state with Tab or the arrow keys, then Enter."
	}
	return "Choose a state with Tab or the arrow keys, then Enter. N makes a new one."
}

func (p *Pane) readings(doubtful string, ways []editor.Alternative) view.List {
	var buttons view.List
	for _, way := range ways {
		if way.Reading == editor.MealyMove && p.ws.Concealed { // An exercise has chosen the kind.
			continue
		}
		reread := func(bool) { p.ed.Reread(way.Reading) }
		buttons = append(buttons, kit.Toggle("", way.Chosen, reread, view.Key(way.Reading), p.reading(way)))
	}
	done := kit.Button("OK", func() { p.confirm(); p.ed.DismissDoubt() })
	return view.List{
		kit.Span("", view.Text("Read "), kit.Word(automaton.Word{doubtful}, ""), view.Text(" as")),
		kit.Div("segments", kit.Role("group"), kit.Label("Ways to read "+automaton.Quote(doubtful)), buttons), done,
	}
}

func (p *Pane) reading(way editor.Alternative) view.List {
	const maxListed = 3
	word, summary := " or ", kit.Count(len(way.Symbols), "choice")
	switch way.Reading {
	case editor.OneSymbol:
		return view.List{view.Text("one symbol")}
	case editor.MealyMove:
		return view.List{view.Text("a Mealy machine’s move")}
	case editor.Sequence:
		word, summary = " then ", "a sequence"
	}
	if len(way.Symbols) > maxListed {
		return view.List{view.Text(summary)}
	}
	var list view.List
	for i, s := range way.Symbols {
		list = append(list, view.If(i > 0, view.Text(word)), kit.Symbol(s, ""))
	}
	return list
}

// symbolKeys let a finger or a pen give a label without the on-screen keyboard.
func (p *Pane) symbolKeys() view.List {
	typed := p.ed.TypedSymbols()
	var keys view.List
	for _, s := range p.offeredSymbols() {
		toggle := func(bool) { p.ed.ToggleSymbol(s) }
		keys = append(keys, kit.Toggle("", slices.Contains(typed, s), toggle,
			view.Class("draw-symbol"), kit.Math(p.ed.Typeset([]string{s}))))
	}
	if p.ed.Field() == nil {
		return view.List{kit.Span("draw-lead", view.Text("Write, or tap:")), keys}
	}
	// With no symbol tapped, the arrow stays unfinished.
	done := func() {
		if typed == nil {
			p.ed.Leave()
		}
		p.confirm()
	}
	return view.List{keys, kit.Button("Done", done, kit.Primary)}
}

func (p *Pane) offeredSymbols() []string {
	alphabet := p.ws.Automaton().Symbols()
	if !p.ws.IsMachine() {
		return append(likelySymbols(alphabet), automaton.Epsilon)
	}
	if !slices.ContainsFunc(alphabet, func(s string) bool { return s != "0" && s != "1" }) {
		return p.ed.LikelyMoves([]string{"0", "1"})
	}
	return p.ed.LikelyMoves(likelySymbols(alphabet))
}

// likelySymbols returns the first few symbols of an alphabet. If it is the start of a usual
// one, the next symbol is added: {a, b} gives a, b and c.
func likelySymbols(alphabet []string) []string {
	const most = 6
	if len(alphabet) == 0 {
		return []string{"a", "b", "0", "1"}
	}
	for _, usual := range [][]string{{"a", "b", "c", "d"}, {"0", "1", "2", "3"}} {
		for n := len(alphabet) + 1; n <= len(usual); n++ {
			if !slices.ContainsFunc(alphabet, func(s string) bool { return !slices.Contains(usual[:n], s) }) {
				return usual[:n]
			}
		}
	}
	return alphabet[:min(len(alphabet), most)]
}
