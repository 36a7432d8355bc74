package compare

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// An operation makes a new automaton. It has one of the two functions.
type operation struct {
	name, about string
	unary       func(*automaton.Automaton, automaton.Monitor) (*automaton.Automaton, error)
	binary      func(first, second *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error)
}

var operations = [...]operation{
	{name: "Union", about: "Words that either accepts", binary: language.Union},
	{name: "Intersection", about: "Words that both accept", binary: language.Intersection},
	{name: "Difference", about: "Words that only yours accepts", binary: language.Difference},
	{name: "Complement", about: "Words that yours rejects", unary: language.Complement},
	{name: "Reversal", about: "Your words, read backwards", unary: language.Reverse},
}

type combination struct {
	pair
	operation int
}

var combine = job.Define("compare.combine", combination.build)

func (c combination) build(m automaton.Monitor) (a *automaton.Automaton, err error) {
	op := operations[c.operation]
	title := op.name + " of " + automaton.Quote(cmp.Or(c.first.Title, "Untitled"))
	if op.unary != nil {
		a, err = op.unary(c.first, m)
	} else {
		title += " and " + automaton.Quote(cmp.Or(c.second.Title, "Untitled"))
		a, err = op.binary(c.first, c.second, m)
	}
	if err != nil {
		return nil, err
	}
	titled := *a
	titled.Title = title
	return &titled, nil
}

func (p *Panel) operations(dismiss func()) view.MarkupOrChild {
	both, ready := p.pair()
	var items view.List
	for i, op := range operations {
		possible := ready || op.unary != nil && hasStart(both.first)
		items = append(items, kit.Item(op.name, op.about, func() {
			dismiss()
			p.combine(combination{pair{p.ws.Automaton(), both.second}, i})
		}, kit.Disabled(!possible)))
	}
	return items
}

func (p *Panel) combine(c combination) {
	p.combining.Cancel()
	p.combining = combine.Run(p.ws.Jobs, c,
		p.opener(operations[c.operation].name+" made. Undo brings your automaton back."))
}

// opener returns a function that opens the result of a job, unless the user has drawn on while it was being made.
func (p *Panel) opener(confirmation string) func(*automaton.Automaton, error) {
	before := p.ws.Structure()
	return func(a *automaton.Automaton, err error) {
		p.ws.Notify(noticeTopic)
		switch {
		case err != nil:
			p.ws.Fail(noticeTopic, err)
		case before == p.ws.Structure():
			p.ws.Open(a)
			p.ws.Confirm(confirmation)
		}
	}
}
