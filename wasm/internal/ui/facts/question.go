package facts

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A question asks whether two words, as typed, are equivalent for a language.
type question struct {
	analysis *language.Analysis
	words    [2]string
}

type answer struct {
	words [2]automaton.Word
	// states are the minimal states that the words lead to.
	states [2]int
	// suffix is nil if they are equivalent.
	suffix *language.Witness
}

var ask = job.Define("facts.ask", func(q question, m automaton.Monitor) (a answer, err error) {
	an := q.analysis
	for i, text := range q.words {
		if a.words[i], err = automaton.ParseWord(text, an.Symbols); err != nil {
			return a, err
		}
		if symbol, found := a.words[i].Foreign(an.Symbols); found {
			return a, automaton.Errorf(automaton.Invalid, "%s is not a symbol of this automaton.",
				automaton.Quote(symbol))
		}
		a.states[i] = an.Run(a.words[i])[len(a.words[i])]
	}
	a.suffix, err = an.Separate(a.states[0], a.states[1], m)
	return a, err
})

// asked returns the answer to the question, if one has been typed. A blank field is the empty word.
func (p *Panel) asked(an *language.Analysis) (answer, *job.Status) {
	if p.words == [2]string{} {
		return answer{}, nil
	}
	return p.answer.Get(p.ws.Jobs, ask, question{an, p.words})
}

// Highlight implements [workspace.Highlighter]: it lights the classes of the two words.
func (p *Panel) Highlight() workspace.Highlight {
	an, _ := p.ws.Analysis()
	if an == nil || p.page != classesPage || an.Size(true) > workspace.MaxPlaced {
		return workspace.Highlight{}
	}
	a, status := p.asked(an)
	if status == nil || !status.Ready() {
		return workspace.Highlight{}
	}
	return workspace.Highlight{
		States:        slices.Concat(an.Members(a.states[0]), an.Members(a.states[1])),
		MinimalStates: a.states[:],
	}
}

func (p *Panel) question(an *language.Analysis) view.Node {
	field := func(i int, label string) view.Node {
		return kit.Input(label, p.words[i], func(text string) { p.words[i] = text }, view.Class("math"),
			kit.Hint(p.ws.Epsilon()))
	}
	var reply view.MarkupOrChild
	switch a, status := p.asked(an); {
	case status == nil:
		reply = kit.Say("Type two words. A field left blank is the empty word.", view.Class("muted"))
	case status.Ready():
		reply = view.List{p.reading(a, 0), p.reading(a, 1), p.reply(a)}
	case automaton.CodeOf(status.Err) == automaton.Invalid:
		reply = kit.Error(status.Err)
	default:
		reply = kit.Status(status)
	}
	return kit.Scroller("facts-column facts-question stack padded", "Two words",
		kit.Heading(view.Text("Are two words equivalent?")),
		kit.Div("row", field(0, "First word"), field(1, "Second word")),
		kit.Div("stack", view.Attribute("aria-live", "polite"), reply))
}

// reading says how the i'th word was read, unless it looks as it was typed.
func (p *Panel) reading(a answer, i int) view.MarkupOrChild {
	reading := kit.Reading(p.words[i], a.words[i], p.ws.Epsilon())
	return view.If(reading != nil, kit.P(view.Text(automaton.Quote(p.words[i])+" is "), reading, view.Text(".")))
}

func (p *Panel) reply(a answer) view.List {
	epsilon := p.ws.Epsilon()
	word := func(w automaton.Word) view.Node { return kit.Word(w, epsilon) }
	if a.suffix == nil {
		return view.List{kit.P(view.Tag("strong", view.Text("Yes. ")),
			word(a.words[0]), view.Text(" and "), word(a.words[1]),
			view.Text(" both lead to "), kit.Name(p.ws.Names().OfMinimal(a.states[0])),
			view.Text(" in the minimal DFA, so no suffix tells them apart."))}
	}
	suffix := a.suffix.Word
	extended := func(i int) view.List {
		return view.List{
			kit.Span("", view.If(len(a.words[i]) > 0 || len(suffix) == 0, word(a.words[i])),
				view.If(len(suffix) > 0, view.Tag("mark", word(suffix)))),
			kit.Verdict(a.suffix.First == (i == 0)),
		}
	}
	reason := prose.Say("The suffix % tells them apart, and no shorter one does.", prose.Symbols(suffix...))
	if len(suffix) == 0 {
		reason = prose.Say("The suffix % tells them apart: only one of the two words is accepted.", prose.Symbols())
	}
	return view.List{
		kit.P(view.Tag("strong", view.Text("No. ")), p.writer().Text(reason)),
		kit.Div("facts-lists inset", extended(0), extended(1)),
	}
}
