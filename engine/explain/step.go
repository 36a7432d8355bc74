package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A Stage is a kind of [Chapter].
type Stage uint8

// The stages, in the order in which they come. The zero Stage is none of them.
const (
	StageRegex Stage = iota + 1
	StageAlphabet
	StageEpsilon
	StageSubsets
	StageComplete
	StageReach
	StageMethod
	StageMerge
)

// A Chapter is one line in the list of what was done: a stage, or a round of the method.
type Chapter struct {
	Stage Stage
	// Number tells the chapters of one stage apart.
	Number int
	Title  prose.Text
	// Note says in a few words what came of it.
	Note prose.Text
	// Len counts the steps. There is at least one.
	Len int

	// Step puts the i'th step into words. Nothing is written until it is asked for.
	Step func(i int) Step

	// tableContinues says that the next chapter's table holds all that this one's does.
	tableContinues bool
}

// A Step is one thing done, and the state of the work after it.
type Step struct {
	Heading, Sentence prose.Text
	// Detail backs the sentence up: two runs, or a reason for each mark. It may be nil.
	Detail *prose.Table

	// The work so far is one of these two, or neither.
	Table *prose.Table
	Marks *Marks

	// Drawn is what the sentence names, in the drawing.
	Drawn Focus
	// Figure is the automaton that the step is about, if that is not the drawing.
	// Shown is what the sentence names in it, and Unbuilt what later steps will add.
	Figure         *automaton.Automaton
	Shown, Unbuilt Focus

	// Classes is the classes so far, of the states of the working's DFA. It is nil before the method begins.
	Classes Partition
}

// A Focus is some states and arrows of one automaton.
type Focus struct {
	States []int
	Arrows []automaton.Arrow
}

// A move is a state and the number of a symbol.
type move struct{ from, symbol int }

// movesOf returns the moves of the given states on the given symbols.
func movesOf(states []int, symbols ...int) []move {
	var moves []move
	for _, q := range states {
		for _, symbol := range symbols {
			moves = append(moves, move{q, symbol})
		}
	}
	return moves
}

// A machine is a complete DFA, whether written out or built as it is explored.
type machine interface {
	next(q, symbol int) int
	accepts(q int) bool
	differ(p, q int) bool
	differOn(p, q, symbol int) bool
	state(q int) State
}

// highlight points the step at some states and moves of m, and at what they stand for in the drawing.
func (s *Step) highlight(drawing *automaton.Automaton, m machine, symbols []string, states []int, moves []move) {
	type edge struct {
		from int
		on   string
	}
	taken := map[edge]bool{}
	for _, mv := range moves {
		to := m.next(mv.from, mv.symbol)
		if to == None {
			continue
		}
		s.Shown.Arrows = append(s.Shown.Arrows, automaton.Arrow{From: mv.from, To: to})
		for _, q := range m.state(mv.from).Drawn {
			taken[edge{q, symbols[mv.symbol]}] = true
		}
		for _, q := range m.state(to).Drawn {
			taken[edge{q, automaton.Epsilon}] = true
		}
	}
	s.Shown.States = states
	for _, q := range states {
		s.Drawn.States = append(s.Drawn.States, m.state(q).Drawn...)
	}
	s.Drawn.States = asSet(s.Drawn.States)
	s.Drawn.Arrows = arrowsWhere(drawing, func(t automaton.Transition) bool { return taken[edge{t.From, t.On}] })
}

// arrowsWhere returns the arrows of the transitions that pass a test.
func arrowsWhere(a *automaton.Automaton, test func(automaton.Transition) bool) []automaton.Arrow {
	var arrows []automaton.Arrow
	for _, t := range a.Transitions {
		if test(t) {
			arrows = append(arrows, t.Arrow())
		}
	}
	return slices.Compact(arrows)
}

// asSet sorts states and drops repeats, in place.
func asSet(states []int) []int {
	slices.Sort(states)
	return slices.Compact(states)
}

// single returns the Step function of a chapter with one step.
func single(step func() Step) func(int) Step { return func(int) Step { return step() } }
