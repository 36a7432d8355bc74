package expression

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/regex"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A working steps through the elimination of states. Page 0 adds the new start
// and end, each further page removes a state, and the last has the result.
type working struct {
	page int
	// ofBasis shows the steps for the automaton that gave the shortest expression, and not for the drawing.
	ofBasis bool
	// first is the beginning of the order, as far as the user has chosen it.
	first *[]int

	steps   job.Watch[eliminationInput, *elimination]
	picture job.Watch[frame, *diagram.Drawing]
}

type eliminationInput struct {
	conversion
	first *[]int
}

type elimination struct {
	*regex.Elimination
	names  []string // of the states, with the new start and end
	syntax regex.Syntax
}

var eliminate = job.Define("expression.eliminate", eliminateStates)

func eliminateStates(in eliminationInput, m automaton.Monitor) (*elimination, error) {
	var first []int
	if in.first != nil {
		first = *in.first
	}
	steps, err := regex.Eliminate(in.automaton, first, in.style, m)
	if err != nil {
		return nil, err
	}
	e := &elimination{Elimination: steps, syntax: in.style.Syntax}
	for _, s := range in.automaton.States {
		e.names = append(e.names, s.Name)
	}
	namer := in.automaton.Namer()
	e.names = append(e.names, namer.Unique("S"), namer.Unique("F"))
	return e, nil
}

func (w *working) render(p *Pane) view.Node {
	in := eliminationInput{conversion{p.ws.Structure(), p.style()}, w.first}
	found, _ := p.shortest()
	drawn := p.ws.Automaton()
	if w.ofBasis && found.basis != nil {
		in.automaton, drawn = found.basis, found.basis
	}
	e, status := w.steps.Get(p.ws.Jobs, eliminate, in)
	if !status.Ready() {
		return kit.Status(status)
	}
	last := len(e.Steps) + 1
	w.page = min(w.page, last)
	var text view.List
	switch w.page {
	case 0:
		text = e.opening(in.automaton == found.basis)
	case last:
		text = append(e.closing(), w.shortcut(found, e))
	default:
		text = e.removal(e.Steps[w.page-1])
	}
	return kit.Div("expression-working", view.On("keydown", func(key *view.Event) { w.key(key, last) }),
		w.figure(p, e, drawn),
		kit.Div("expression-step",
			kit.Scroller("stack", "This step", view.Attribute("aria-live", "polite"), text),
			kit.Div("row",
				w.turner("← Back", -1, last, kit.Outlined), w.turner("Next →", 1, last, kit.Primary),
				w.chooser(e))))
}

func (w *working) turn(by, last int) { w.page = max(0, min(w.page+by, last)) }

// turner returns Back or Next. It is never truly disabled, or it would drop the focus at either end.
func (w *working) turner(label string, by, last int, look view.Applyer) view.Node {
	return kit.Button(label, func() { w.turn(by, last) }, look,
		view.Bool("aria-disabled", w.page+by < 0 || w.page+by > last))
}

func (w *working) key(e *view.Event, last int) {
	switch {
	case e.Typing || e.Alt || e.Ctrl || e.Meta:
		e.Unchanged()
	case e.Key == "ArrowLeft":
		e.Consume()
		w.turn(-1, last)
	case e.Key == "ArrowRight":
		e.Consume()
		w.turn(1, last)
	default:
		e.Unchanged()
	}
}

func (e *elimination) name(q int) view.Node { return kit.Name(e.names[q]) }

func (e *elimination) opening(other bool) view.List {
	start, end := e.name(len(e.names)-2), e.name(len(e.names)-1)
	return view.List{
		kit.Heading(view.Text("Add a start and an end")),
		view.If(other, kit.Say("This automaton accepts the same words as yours, and gives a shorter expression.")),
		kit.P(view.Text("The new start "), start,
			view.Text(" leads to each start state, and each accepting state leads to the new end "), end,
			view.Text(", on the empty word. From now on an arrow carries an expression.")),
		view.If(len(e.Steps) < len(e.names)-2, kit.Say("States that lie on no accepting run are left out.")),
	}
}

func (e *elimination) removal(step regex.Removal) view.List {
	const listed = 40 // there can be 1,600
	var rows view.List
	for _, b := range step.Bypasses[:min(len(step.Bypasses), listed)] {
		formula := e.formula(b, step.Loop)
		rows = append(rows, view.Tag("tr",
			view.Tag("th", view.Attribute("scope", "row"), e.name(b.From), view.Text(" → "), e.name(b.To),
				view.Text(":")),
			view.Tag("td", written(formula, e.syntax),
				view.If(formula != b.Label, view.Text(" = "), written(b.Label, e.syntax)))))
	}
	return view.List{
		kit.Heading(view.Text("Remove "), e.name(step.State)),
		e.ways(step),
		view.Tag("table", view.Class("grid"), view.Tag("tbody", rows)),
		view.If(len(step.Bypasses) > listed,
			kit.Say("These are the first "+strconv.Itoa(listed)+".", view.Class("muted"))),
	}
}

// ways says what becomes of the ways through a removed state.
func (e *elimination) ways(step regex.Removal) view.Node {
	opening := "The one way through "
	if n := len(step.Bypasses); n > 1 {
		opening = "Each of the " + strconv.Itoa(n) + " ways through "
	}
	return kit.P(view.Text(opening), e.name(step.State), view.Text(" becomes an arrow that reads the way in"),
		view.If(step.Loop != "", view.Text(", the loop "), written(step.Loop, e.syntax),
			view.Text(" any number of times,")),
		view.Text(" and the way out."),
		view.If(slices.ContainsFunc(step.Bypasses, func(b regex.Bypass) bool { return b.Old != "" }),
			view.Text(" Where there was an arrow already, the two make a union.")))
}

// formula writes old + in loop* out, with each part as it stood on its arrow.
func (e *elimination) formula(b regex.Bypass, loop string) string {
	part := func(label string) string {
		if len([]rune(label)) == 1 || label == "()" {
			return label
		}
		return "(" + label + ")"
	}
	text, or := part(b.In), "+"
	if loop != "" {
		text += part(loop) + "*"
	}
	if e.syntax == regex.POSIX {
		or = "|"
	}
	text += part(b.Out)
	if b.Old != "" {
		text = b.Old + or + text
	}
	return text
}

func (e *elimination) closing() view.List {
	sentence := "One arrow is left, and its expression describes the language:"
	if len(e.Steps) == 0 {
		sentence = "No arrow leads from the start to the end, so the language is empty:"
	}
	return view.List{kit.Heading(view.Text("Read off the result")), kit.Say(sentence), kit.P(written(e.Text, e.syntax))}
}

// shortcut offers the steps behind the short expression, where they are not these.
func (w *working) shortcut(found shortest, e *elimination) view.Node {
	change := func() { w.page, w.ofBasis, w.first = 0, !w.ofBasis, nil }
	switch {
	case found.basis == nil:
		return nil
	case w.ofBasis:
		return kit.P(kit.Button("Show the steps for your automaton", change, kit.Link))
	case found.text == e.Text:
		return nil
	}
	return kit.P(view.Text("The expression below comes from another automaton for the same language. "),
		kit.Button("Show its steps", change, kit.Link))
}

// chooser lets the user say which state this page removes.
func (w *working) chooser(e *elimination) view.Node {
	if w.page == 0 || w.page >= len(e.Steps) {
		return nil
	}
	var order []int
	for _, step := range e.Steps {
		order = append(order, step.State)
	}
	var options []kit.Option
	for _, q := range slices.Sorted(slices.Values(order[w.page-1:])) {
		options = append(options, kit.Option{Value: strconv.Itoa(q), Label: e.names[q]})
	}
	return kit.Field("Remove", kit.Select("State to remove", options, strconv.Itoa(order[w.page-1]),
		func(value string) {
			q, _ := strconv.Atoi(value) // one of the options
			w.first = new(append(order[:w.page-1:w.page-1], q))
		}))
}
