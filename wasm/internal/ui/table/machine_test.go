package table

import (
	"testing"

	"nerode/engine/automaton"
)

func openMachine(t *testing.T, kind automaton.Kind) sheet {
	s := open(t, twoStates)
	s.ws.Open(&automaton.Automaton{Kind: kind})
	s.Refresh()
	s.Button("+ Add state").Click()
	return s
}

func TestMealyCellsAreTypedAsCoursesWriteThem(t *testing.T) {
	for text, output := range map[string]string{
		"B/0": "0", "B,0": "0", " B , 01 ": "01", "(B, 1)": "1", "B 1": "1", "B/-": "", "B": "", "B/1-": "1-",
	} {
		s := openMachine(t, automaton.Mealy)
		s.field("From q0 on 1").Fill(text)
		if s.want("q0 1 B"); s.ws.Automaton().Transitions[0].Output != output {
			t.Errorf("%q gives %+v", text, s.ws.Automaton().Transitions)
		}
		s.field("From q0 on 1").Fill("-/-")
		s.want()
	}
	for text, message := range map[string]string{"-/1": "needs a next state", "B/0, C/1": "takes one next state"} {
		s := openMachine(t, automaton.Mealy)
		s.field("From q0 on 1").Fill(text)
		s.Find(".error").Expect(message)
		s.want()
	}
}

func TestMooreHasAColumnOfOutputs(t *testing.T) {
	s := openMachine(t, automaton.Moore)
	s.field("Output of q0").Fill("1")
	s.field("From q0 on 0").Fill("q0/1")
	s.Find(".error").Expect("last column")
	if s.want(); s.ws.Automaton().States[0].Output != "1" {
		t.Errorf("the states are %+v", s.ws.Automaton().States)
	}
}

func TestTwoMovesOnOneInputAreMarkedUntilTheCellIsRetyped(t *testing.T) {
	s := openMachine(t, automaton.Mealy)
	a := s.ws.Automaton().Clone()
	a.Transitions = []automaton.Transition{{On: "0", Output: "0"}, {On: "0", Output: "1"}}
	s.ws.Apply(a)
	s.Refresh()
	s.Expect("q0 has two moves on 0")
	s.Find("input[aria-invalid=true]").Fill("q0/1")
	if s.want("q0 0 q0"); s.Has("input[aria-invalid=true]") {
		t.Error("the cell is still marked")
	}
}

func TestAnOutputInAnAcceptorsCellOffersAMealyMachine(t *testing.T) {
	s := open(t, twoStates)
	before := s.ws.Automaton()
	s.field("From q on b").Fill("p/x")
	s.Button("Make it a Mealy machine instead").Click()
	s.Expect("Mealy machine with inputs {a, b}")
	s.want("p a q", "p b p", "q a q", "q b p")
	if s.ws.Editor.Undo(); !s.ws.Automaton().Equal(before) {
		t.Errorf("Undo gives %+v", s.ws.Automaton())
	}
}
