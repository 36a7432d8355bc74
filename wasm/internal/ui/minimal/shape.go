package minimal

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/pipeline"
)

// numbers returns the number in the stage of each state that is drawn.
func (s subject) numbers() []int {
	if s.stage == pipeline.Minimal {
		return s.names.Shown(s.dead)
	}
	numbers := make([]int, len(s.built.States))
	for q := range numbers {
		numbers[q] = q
	}
	return numbers
}

// quotient says which figure a stage takes its shape from, so that a state has one place in all stages.
//
// The minimal DFA follows the user's drawing. The DFA of subsets follows the
// minimal DFA and not the other way round, since that one is needed after every edit.
func (s subject) quotient(numbers []int, previous *picture) diagram.Quotient {
	q := diagram.Quotient{Origin: &automaton.Automaton{}, Members: make([][]int, len(numbers))}
	hasDrawing := len(s.drawing.States) <= editor.MaxDrawnStates && len(s.drawing.Transitions) <= maxMoves
	if s.stage == pipeline.Minimal {
		// It keeps the engine's names, by which a state is known from one edit to the next even when letters shift.
		q.Automaton, _ = s.names.Automaton(s.dead, nil) // That fails only far beyond maxMoves.
		for v, class := range numbers {
			if q.Names = append(q.Names, s.names.OfMinimal(class)); hasDrawing {
				q.Origin, q.Members[v] = s.drawing, s.names.Members(class)
			}
		}
	} else {
		q.Automaton = s.built.Clone()
		if s.stage == pipeline.Subsets {
			s.followMinimal(&q)
		} else if hasDrawing {
			followByName(&q, s.drawing)
		}
	}
	// A figure of the working can also have the states of the figure before it, or those of the minimal DFA.
	for _, other := range []*picture{previous, s.minimal} {
		if s.stage == pipeline.Working && other != nil {
			followByName(&q, other.Automaton)
		}
	}
	q.Automaton.Title = s.drawing.Title
	return q
}

// followMinimal puts the first subset of each class where the minimal DFA has that class.
func (s subject) followMinimal(q *diagram.Quotient) {
	if s.minimal == nil || s.names.Merged == nil {
		return
	}
	q.Origin = s.minimal.Automaton
	for v, class := range s.minimal.numbers {
		q.Members[s.names.Merged[class][0]] = []int{v}
	}
}

// followByName puts states where origin has those of the same names, if that places more of them than are placed.
func followByName(q *diagram.Quotient, origin *automaton.Automaton) {
	members, gain := make([][]int, len(q.Members)), 0
	for v, state := range q.Automaton.States {
		if namesake := origin.Index(state.Name); namesake >= 0 {
			members[v] = []int{namesake}
		}
		gain += len(members[v]) - len(q.Members[v])
	}
	if gain > 0 {
		q.Origin, q.Members = origin, members
	}
}

// countArrows returns how many arrows the figure would have, or just too many.
func (s subject) countArrows() int {
	if s.stage == pipeline.Minimal {
		return minimalSheet{s.names, s.dead}.countArrows()
	}
	if len(s.built.States) > maxStates || len(s.built.Transitions) > maxMoves {
		return maxArrows + 1
	}
	arrows := map[automaton.Arrow]bool{}
	for _, t := range s.built.Transitions {
		arrows[t.Arrow()] = true
	}
	return len(arrows)
}

func (s minimalSheet) countArrows() int {
	if s.states() > maxStates || s.moves() > maxMoves {
		return maxArrows + 1
	}
	count := 0
	for class := range s.names.Size(true) {
		_, targets := s.names.Minimal.Moves(class)
		if s.dead && len(targets) < len(s.names.Symbols) {
			count++
		}
		count += len(slices.Compact(slices.Sorted(slices.Values(targets))))
	}
	return count
}
