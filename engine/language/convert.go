package language

import (
	"slices"

	"nerode/engine/automaton"
)

// A Conversion is a machine of the other kind that gives the same output for each input.
type Conversion struct {
	Machine *automaton.Automaton
	// Origin[q] is the state of the original that state q is a copy of.
	Origin []int
}

// Convert turns a Moore machine into a Mealy machine, or a Mealy machine into a Moore machine.
func Convert(a *automaton.Automaton, m automaton.Monitor) (*Conversion, error) {
	if !a.IsMachine() {
		return nil, automaton.Errorf(automaton.Unsupported, "Only a Mealy or a Moore machine can be converted.")
	}
	if _, _, err := compileMachine(a, nil, m); err != nil {
		return nil, err
	}
	if a.Kind == automaton.Moore {
		return toMealy(a), nil
	}
	return toMoore(a, m)
}

// toMealy gives each move the output of the state that it enters.
func toMealy(a *automaton.Automaton) *Conversion {
	c := &Conversion{Machine: a.Clone()}
	c.Machine.Kind = automaton.Mealy
	for q := range a.States {
		c.Machine.States[q].Output, c.Origin = automaton.Unspecified, append(c.Origin, q)
	}
	for i, t := range a.Transitions {
		c.Machine.Transitions[i].Output = a.States[t.To].Output
	}
	return c
}

// toMoore makes a copy of each state for each output with which a move enters it. A state that no move
// enters gets the empty output. The first copy of a state keeps its position, and is the start if it was.
func toMoore(a *automaton.Automaton, m automaton.Monitor) (*Conversion, error) {
	type entrance struct {
		state  int
		output string
	}
	entering, copyFor := make([][]string, len(a.States)), map[entrance]int{}
	for _, t := range a.Transitions {
		if _, known := copyFor[entrance{t.To, t.Output}]; !known {
			copyFor[entrance{t.To, t.Output}], entering[t.To] = 0, append(entering[t.To], t.Output)
		}
	}
	moore := &automaton.Automaton{Kind: automaton.Moore, Title: a.Title, Alphabet: a.Symbols()}
	c, namer := &Conversion{Machine: moore}, a.Namer()
	for q, s := range a.States {
		if slices.Sort(entering[q]); entering[q] == nil {
			entering[q] = []string{automaton.EmptyOutput}
		}
		for i, output := range entering[q] {
			part := automaton.State{Name: s.Name, Output: output}
			if i == 0 {
				part.Start, part.Placed, part.At = s.Start, s.Placed, s.At
			}
			if len(entering[q]) > 1 {
				part.Name = namer.Unique(s.Name + "_" + automaton.ShowOutput(output))
			}
			copyFor[entrance{q, output}] = len(moore.States)
			moore.States, c.Origin = append(moore.States, part), append(c.Origin, q)
		}
	}
	moves := 0
	for _, t := range a.Transitions {
		moves += len(entering[t.From])
	}
	if err := checkResult(len(moore.States), moves); err != nil {
		return nil, err
	}
	for _, t := range a.Transitions {
		to := copyFor[entrance{t.To, t.Output}]
		for _, output := range entering[t.From] {
			from := copyFor[entrance{t.From, output}]
			moore.Transitions = append(moore.Transitions, automaton.Transition{From: from, On: t.On, To: to})
		}
	}
	return c, m.Report("Converting", moves, moves)
}
