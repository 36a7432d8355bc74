package language

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/internal/unionfind"
)

// Outputs returns what a machine gives for a word: one output for each input, after that of the start if it is
// a Moore machine. It fails where the machine has no move; [Run] gives the outputs up to there.
func Outputs(a *automaton.Automaton, w automaton.Word, m automaton.Monitor) ([]string, error) {
	if !a.IsMachine() {
		return nil, automaton.Errorf(automaton.Unsupported, "Only a Mealy or a Moore machine has outputs.")
	}
	t, err := Run(a, w, m)
	if err != nil {
		return nil, err
	}
	if stuck := slices.IndexFunc(t.States, func(states []int) bool { return len(states) == 0 }); stuck > 0 {
		return nil, automaton.Errorf(automaton.Invalid, "State %s has no move on %s, which is input number %d.",
			automaton.Quote(a.States[t.States[stuck-1][0]].Name), automaton.Quote(w[stuck-1]), stuck)
	}
	return t.Outputs, nil
}

func runMachine(a *automaton.Automaton, w automaton.Word, m automaton.Monitor) (*Trace, error) {
	mc, _, err := compileMachine(a, nil, m)
	if err = cmp.Or(err, checkStart(a, theOnly)); err != nil {
		return nil, err
	}
	word := newAlphabet(mc.symbols).encode(w)
	t, err := trace(mc.nfa, mc.nfa.Starts, word, m)
	if err != nil {
		return nil, err
	}
	t.Outputs = position{mc, int(mc.nfa.Starts[0])}.outputs(word, a.Kind == automaton.Moore)
	return t, nil
}

// A position is a machine in one of its states.
type position struct {
	*machine
	state int
}

// outputs runs a word as far as there are moves. WithState puts the Moore output of the first state in front.
func (p position) outputs(word []int32, withState bool) []string {
	outputs := make([]string, 0, len(word)+1)
	if withState {
		outputs = append(outputs, p.machine.outputs[p.state])
	}
	for _, symbol := range word {
		move := p.move(p.state, symbol)
		if move == dfa.None {
			break
		}
		outputs, p.state = append(outputs, p.output(move)), int(p.nfa.To[move])
	}
	return outputs
}

func compareMachines(first, second *automaton.Automaton, m automaton.Monitor) (*Witness, error) {
	if first.IsMachine() != second.IsMachine() {
		return nil, automaton.Errorf(automaton.Unsupported,
			"A %s cannot be compared with a %s: only one of them has outputs.", first.Kind.Title(), second.Kind.Title())
	}
	x, _, err := compileMachine(first, nil, m)
	if err = cmp.Or(checkStart(first, theFirst), err); err != nil {
		return nil, err
	}
	y, _, err := compileMachine(second, x.symbols, m)
	if err = cmp.Or(checkStart(second, theSecond), err); err != nil {
		return nil, err
	}
	return distinguishPositions(position{x, int(x.nfa.Starts[0])}, position{y, int(y.nfa.Starts[0])}, m)
}

// distinguishPositions finds the first of the shortest inputs on which the outputs differ, or on which only one side
// has a move. Y's symbols must begin with x's. The output of a Moore machine's first state is compared only if both
// are Moore machines.
//
// This is Hopcroft and Karp's search: breadth-first through the pairs of states, passing over a pair that a chain
// of earlier pairs already links.
func distinguishPositions(x, y position, m automaton.Monitor) (*Witness, error) {
	bothMoore := x.kind == automaton.Moore && y.kind == automaton.Moore
	witness := func(word []int32) *Witness {
		outputs := [2][]string{x.outputs(word, bothMoore), y.outputs(word, bothMoore)}
		return &Witness{Word: decode(word, y.symbols), Outputs: outputs}
	}
	if bothMoore && x.machine.outputs[x.state] != y.machine.outputs[y.state] {
		return witness(nil), nil
	}
	type pair struct{ p, q, parent, on int32 }
	offset := int32(x.nfa.States()) // of y's states in linked
	linked := unionfind.New(x.nfa.States() + y.nfa.States())
	linked.Join(int32(x.state), offset+int32(y.state))
	pairs := []pair{{p: int32(x.state), q: int32(y.state)}}
	work := meter.New(m, "Comparing", 0)
	for i := 0; i < len(pairs); i++ {
		p, q := int(pairs[i].p), int(pairs[i].q)
		if symbol, differ := firstDifference(position{x.machine, p}, position{y.machine, q}); differ {
			word := []int32{symbol}
			for ; i > 0; i = int(pairs[i].parent) {
				word = append(word, pairs[i].on)
			}
			slices.Reverse(word)
			return witness(word), nil
		}
		on, fromP := x.nfa.Moves(p)
		_, fromQ := y.nfa.Moves(q)
		for j, symbol := range on {
			if linked.Join(fromP[j], offset+fromQ[j]) {
				pairs = append(pairs, pair{fromP[j], fromQ[j], int32(i), symbol})
			}
		}
		if err := work.Spend(1+len(on), i); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// firstDifference returns the first symbol on which two states give different outputs, or only one has a move.
func firstDifference(x, y position) (symbol int32, differ bool) {
	onX, _ := x.nfa.Moves(x.state)
	onY, _ := y.nfa.Moves(y.state)
	for j := range min(len(onX), len(onY)) {
		if onX[j] != onY[j] || x.output(int(x.nfa.First[x.state])+j) != y.output(int(y.nfa.First[y.state])+j) {
			return min(onX[j], onY[j]), true
		}
	}
	switch {
	case len(onX) > len(onY):
		return onX[len(onY)], true
	case len(onY) > len(onX):
		return onY[len(onX)], true
	}
	return 0, false
}
