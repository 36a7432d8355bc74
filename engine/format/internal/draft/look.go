package draft

import (
	"slices"

	"nerode/engine/automaton"
)

// Listed asks about a state that is said to accept, but is not drawn so.
var Listed = Question{AcceptingOption, []Reading{
	{"drawn", "It was read as drawn.", "Read it as drawn"},
	{"listed", "It was read as accepting.", "Make it accepting"},
}}

// mostLooks is the most kinds of state that a person would tell apart by colour or shape.
const mostLooks = 4

// AskLooks offers each colour or shape as the mark of accepting states. It is given the look of each state.
// Unless some have the likeliest look, none accepts by default.
func (d *Draft) AskLooks(looks []string, likeliest string) {
	var distinct []string
	for _, look := range looks {
		if len(distinct) <= mostLooks && !slices.Contains(distinct, look) {
			distinct = append(distinct, look)
		}
	}
	if d.IsMachine() || len(distinct) < 2 || len(distinct) > mostLooks {
		return
	}
	question := Question{AcceptingOption, []Reading{{"drawn", "Every word is rejected.", "Let none accept"}}}
	for _, look := range distinct {
		name := automaton.Quote(look)
		question.Readings = append(question.Readings,
			Reading{look, "The " + name + " ones accept.", "Let the " + name + " ones accept"})
	}
	chosen := d.Ask(question.Preferring(likeliest), Nowhere,
		"No accepting state is marked with a double circle, but the states differ in colour or shape.")
	for q, look := range looks {
		d.States[q].Accepting = look == chosen
	}
}
