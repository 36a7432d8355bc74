package marking

import (
	"fmt"
	"slices"
	"sort"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
)

// A Mistake is the students whose answers to one exercise fall short and have the same language.
// Answers that are not automata must be the same.
type Mistake []*Student

func (g *Gradebook) groupMistakes() {
	g.Mistakes = make([][]Mistake, len(g.Assignment.Problems))
	for i := range g.Mistakes {
		var groups []Mistake
		place := map[string]int{}
		for _, s := range g.Students {
			cell := s.Cells[i]
			if cell == nil || cell.mistake == "" {
				continue
			}
			n, known := place[cell.mistake]
			if !known {
				n, place[cell.mistake], groups = len(groups), len(groups), append(groups, nil)
			}
			groups[n], cell.mistake = append(groups[n], s), ""
		}
		sort.SliceStable(groups, func(i, j int) bool { return len(groups[i]) > len(groups[j]) })
		g.Mistakes[i] = groups
	}
}

// fingerprint is the same for two automata exactly when their languages are: it is their minimal DFA, with its
// states numbered breadth-first over the sorted alphabet. Where that cannot be had, it is the answer itself.
func fingerprint(p *exercise.Problem, answer exercise.Answer, m automaton.Monitor) string {
	if answer.Automaton == nil || answer.Automaton.IsMachine() {
		return string(answer.JSON())
	}
	if len(answer.Automaton.Starts()) == 0 {
		return "no start state"
	}
	a := *answer.Automaton
	a.Alphabet = p.Symbols()
	a.Alphabet = slices.Sorted(slices.Values(a.Symbols()))
	table, symbols, err := language.MinimalTable(&a, m)
	if err != nil {
		return string(answer.JSON())
	}
	return fmt.Sprint(symbols, *table)
}
