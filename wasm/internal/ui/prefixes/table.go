// Package prefixes is the table of prefixes against suffixes. A cell says whether its row's word followed by its
// column's is in a language. Two rows that differ are distinguishable words, so the number of different rows is a
// lower bound on the states of any complete DFA: the second half of the Myhill–Nerode theorem.
package prefixes

import (
	"slices"

	"nerode/engine/automaton"
)

// These keep the table readable, and quick to fill again after each edit of the automaton.
const (
	maxWords  = 40 // rows, and also columns
	maxLength = 60 // symbols of a word
)

// A grid is the words that head the rows and the columns.
type grid struct{ prefixes, suffixes []automaton.Word }

func newGrid() grid { return grid{[]automaton.Word{{}}, []automaton.Word{{}}} }

// A filling is a grid's cells for one language.
type filling struct {
	cells [][]bool
	// class numbers the different rows from 0, in the order in which they first appear. Sizes counts the rows of each.
	class, sizes []int
}

func (g grid) fill(l Language) filling {
	var f filling
	for _, x := range g.prefixes {
		row := make([]bool, len(g.suffixes))
		for j, z := range g.suffixes {
			row[j] = l.Accepts(slices.Concat(x, z))
		}
		class := len(f.sizes)
		if same := slices.IndexFunc(f.cells, func(other []bool) bool { return slices.Equal(other, row) }); same >= 0 {
			class = f.class[same]
			f.sizes[class]++
		} else {
			f.sizes = append(f.sizes, 1)
		}
		f.cells, f.class = append(f.cells, row), append(f.class, class)
	}
	return f
}

// add returns words with w at the end, unless it is there already.
func add(words []automaton.Word, w automaton.Word) ([]automaton.Word, error) {
	switch {
	case slices.ContainsFunc(words, func(other automaton.Word) bool { return slices.Equal(other, w) }):
		return words, nil
	case len(words) == maxWords:
		return words, automaton.Errorf(automaton.Limit, "The table has room for %d rows and %[1]d columns.", maxWords)
	case len(w) > maxLength:
		return words, automaton.Errorf(automaton.Limit, "A word of the table may have up to %d symbols.", maxLength)
	}
	return append(words, w), nil
}

// raise adds a row, a column or both, so that one more row differs from the others. It must be below the index.
func (g *grid) raise(l Language) error {
	before := len(g.fill(l).sizes)
	split, err := g.split(l)
	for i := 0; !split && err == nil; i++ {
		rows := len(g.prefixes)
		if g.prefixes, err = add(g.prefixes, l.prefix(i)); err != nil || len(g.fill(l).sizes) > before {
			break
		}
		if split, err = g.split(l); !split {
			g.prefixes = g.prefixes[:rows] // It was of a class that the table has already.
		}
	}
	return err
}

// split adds a column that distinguishes two equal rows, and reports whether it found one.
func (g *grid) split(l Language) (found bool, err error) {
	f := g.fill(l)
	for i, x := range g.prefixes {
		if first := slices.Index(f.class, f.class[i]); first < i {
			if z, found := l.suffix(g.prefixes[first], x); found {
				g.suffixes, err = add(g.suffixes, z)
				return true, err
			}
		}
	}
	return false, nil
}

// dropForeign removes the words that have a symbol which the language no longer has.
func (g *grid) dropForeign(symbols []string) {
	isForeign := func(w automaton.Word) bool {
		_, found := w.Foreign(symbols)
		return found
	}
	g.prefixes, g.suffixes = slices.DeleteFunc(g.prefixes, isForeign), slices.DeleteFunc(g.suffixes, isForeign)
}
