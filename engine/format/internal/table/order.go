package table

import "nerode/engine/format/internal/draft"

// orient turns bare lines round if they are "from to symbol", and asks wherever they could be.
func (r *reader) orient(moves []move) []move {
	var states index
	for _, m := range moves {
		r.Tick()
		if !m.bare || len(m.to) != 1 {
			return moves
		}
		name, _ := unmark(m.from)
		states.add(name, 0)
	}
	r.addDeclaredStates(&states)
	var second, third field
	for _, m := range moves {
		r.Tick()
		second.count(m.on, &states)
		name, _ := unmark(m.to[0])
		third.count(name, &states)
	}
	// Where states are numbers like the symbols, the symbols are the fewer.
	fewer := second.states == len(moves) && len(third.words) < len(second.words)
	if second.states <= third.states && !fewer {
		return moves
	}
	question := draft.Order
	if second.states > 2*third.states || fewer && len(third.words) > 1 {
		question = question.Preferring("symbol-last")
	}
	if r.Ask(question, moves[0].at, "The lines seem to have a state in second place.") == "symbol-last" {
		for i, m := range moves {
			moves[i].on, moves[i].to = m.to[0], []string{m.on}
		}
	}
	return moves
}

// A field tallies what the lines have in one place.
type field struct {
	states int
	words  map[string]bool
}

func (f *field) count(word string, states *index) {
	if f.words == nil {
		f.words = map[string]bool{}
	}
	if f.words[word] = true; states.has(word) {
		f.states++
	}
}

func (r *reader) addDeclaredStates(states *index) {
	for _, d := range r.declarations {
		if d.part == startPart || d.part == acceptingPart || d.part == statesPart {
			for _, name := range d.values() {
				r.Tick()
				states.add(name, 0)
			}
		}
	}
}
