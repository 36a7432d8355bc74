package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// A Certificate proves that no complete DFA for a language has fewer states
// than it has Words, in a way that can be checked by hand.
type Certificate struct {
	// Words has the first word that leads to each state of the minimal complete DFA.
	Words []automaton.Word
	// Table is the pair table of that DFA. Its Word for two states is a suffix
	// that puts exactly one of their two Words into the language.
	Table *PairTable
}

// Certify returns the Myhill–Nerode certificate of an analysed language, with
// the states numbered as there. It is nil if there are too many to show.
func Certify(an *language.Analysis) *Certificate {
	n := an.Size(true)
	if n > MaxShownStates || n*len(an.Symbols) > maxCertifiedMoves {
		return nil
	}
	d, words := &DFA{Symbols: an.Symbols}, make([]automaton.Word, n)
	words[0] = automaton.Word{}
	for q := range n {
		s := State{Name: an.Name(q), Accepting: an.Accepts(words[q]), Drawn: an.Members(q)}
		for symbol, on := range an.Symbols {
			to := an.Minimal.Next(q, symbol)
			if words[to] == nil {
				words[to] = append(slices.Clip(words[q]), on)
			}
			s.Next = append(s.Next, to)
		}
		d.States = append(d.States, s)
	}
	return &Certificate{Words: words, Table: d.PairTable()}
}

// Overview returns what the certificate proves, with the triangle of its suffixes as the Table.
func (c *Certificate) Overview(layout Layout) Step {
	n := len(c.Words)
	if n == 1 {
		return Step{Heading: prose.Say("One state is enough"),
			Sentence: prose.Say("No suffix tells any two words apart, and no DFA has fewer states than one.")}
	}
	return Step{
		Heading: prose.Say("No complete DFA has fewer than % states", n),
		Sentence: prose.Say("For any two of these % words, "+
			"their cell has a suffix that puts exactly one of them into the language. "+
			"So no two of them can lead to the same state of any DFA that accepts it.",
			n),
		Table: layout.triangle(each(c.Words, abridged), func(pair Pair) prose.Cell {
			return prose.Cell{Text: abridged(c.Table.Word(pair.P, pair.Q)), Boxed: true}
		}),
	}
}

// Why returns the sentence that checks the cell of two different states.
func (c *Certificate) Why(p, q int) prose.Text {
	d, suffix := c.Table.DFA, c.Table.Word(p, q)
	if run := d.Evidence(p, q).Runs[0]; !d.accepts(run[len(run)-1]) {
		p, q = q, p
	}
	return prose.Say("The suffix % tells % from %: % is in the language, and % is not.", abridged(suffix),
		abridged(c.Words[p]), abridged(c.Words[q]),
		abridged(slices.Concat(c.Words[p], suffix)), abridged(slices.Concat(c.Words[q], suffix)))
}
