package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// compareNames is the natural order: numbers count by their value, so q2 comes before q10, and case matters last.
func compareNames(a, b string) int {
	for x, y := a, b; x != "" || y != ""; {
		var p, q piece
		p, x = cutPiece(x)
		q, y = cutPiece(y)
		order := cmp.Or(cmp.Compare(p.letter, q.letter), len(p.number)-len(q.number),
			strings.Compare(p.number, q.number))
		if order != 0 {
			return order
		}
	}
	return strings.Compare(a, b)
}

// A piece of a name is one character in lower case, or a number without its leading zeros.
// Numbers have the letter 1, which puts them after the end of a name, 0, and before any character.
type piece struct {
	letter rune
	number string
}

func cutPiece(name string) (p piece, rest string) {
	for name != "" {
		r, size := utf8.DecodeRuneInString(name)
		if '₀' <= r && r <= '₉' {
			r += '0' - '₀'
		}
		switch isDigit := '0' <= r && r <= '9'; {
		case !isDigit && p.letter == 0:
			return piece{letter: unicode.ToLower(r)}, name[size:]
		case !isDigit:
			return p, name
		case r != '0' || p.number != "":
			p.number += string(r)
		}
		p.letter, name = 1, name[size:]
	}
	return p, ""
}

func inOrder(states []automaton.State) bool {
	return slices.IsSortedFunc(states, func(p, q automaton.State) int { return compareNames(p.Name, q.Name) })
}

// sortFrom sorts the rows from the given one on.
func sortFrom(a *automaton.Automaton, first int) {
	rows := rowsOf(a)
	slices.SortFunc(rows[first:], func(p, q int) int { return compareNames(a.States[p].Name, a.States[q].Name) })
	rearrange(a, rows)
}

// placeNewRows sorts in the rows after the first old ones, if those are in
// order. A start state may stand first out of order, as S does before A and B.
func placeNewRows(a *automaton.Automaton, old int) {
	switch {
	case old == len(a.States):
	case inOrder(a.States[:old]):
		sortFrom(a, 0)
	case a.States[0].Start && old > 2 && inOrder(a.States[1:old]):
		sortFrom(a, 1)
	}
}

func sortRows(a *automaton.Automaton) (string, error) {
	sortFrom(a, 0)
	return "The rows are now in order, and new rows will keep it.", nil
}

func moveRow(from, to int) edit {
	return func(a *automaton.Automaton) (string, error) {
		rearrange(a, slices.Insert(slices.Delete(rowsOf(a), from, from+1), to, from))
		return a.States[to].Name + " is now in row " + automaton.Thousands(to+1) + ".", nil
	}
}

func rowsOf(a *automaton.Automaton) []int {
	rows := make([]int, len(a.States))
	for q := range rows {
		rows[q] = q
	}
	return rows
}

// rearrange makes rows[i] the i'th state. The language and the drawing stay as they are.
func rearrange(a *automaton.Automaton, rows []int) {
	states, rowOf := make([]automaton.State, len(rows)), make([]int, len(rows))
	for i, q := range rows {
		states[i], rowOf[q] = a.States[q], i
	}
	a.States = states
	for i := range a.Transitions {
		t := &a.Transitions[i]
		t.From, t.To = rowOf[t.From], rowOf[t.To]
	}
}
