package diagram

import (
	"testing"

	"nerode/engine/automaton"
)

func TestOutputsAreDrawnAndFollowAnEdit(t *testing.T) {
	mealy := &automaton.Automaton{
		Kind: automaton.Mealy, Alphabet: []string{"0", "1"}, States: []automaton.State{{Name: "A"}},
		Transitions: []automaton.Transition{{On: "1"}, {On: "0", Output: "1"}, {On: "0", Output: "1"}},
	}
	first := Draw(mealy, Options{})
	if got := first.Arrows[0].Label.Lines[0].String(); got != "0/1, 1/-" {
		t.Errorf("the label is %q", got)
	}
	mealy.Transitions[0].Output = automaton.EmptyOutput
	if got := Draw(mealy, Options{Previous: first}).Arrows[0].Label.Lines[0].String(); got != "0/1, 1/ε" {
		t.Errorf("after an edit the label is %q", got)
	}

	moore := &automaton.Automaton{Kind: automaton.Moore, States: []automaton.State{{Name: "A", Output: "0"}}}
	first = Draw(moore, Options{})
	moore.States[0].Output = "1"
	for _, d := range []*Drawing{Draw(moore, Options{Previous: first}), Draw(moore, Options{}).Enlarged(26)} {
		if got := d.States[0].Caption.Lines[0].String(); got != "A/1" {
			t.Errorf("the state says %q", got)
		}
	}
}
