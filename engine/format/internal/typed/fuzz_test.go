package typed

import (
	"strings"
	"testing"

	"nerode/engine/format/internal/draft"
)

// fuzzLines runs one reader on the lines of any text. It may stop with an error, but must not panic.
func fuzzLines(f *testing.F, read func(t *testing.T, r *reader), seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = draft.Read(nil, nil, func(d *draft.Draft) {
			d.Text = strings.ToValidUTF8(text, "")
			read(t, newReader(d, d.Text))
		})
	})
}

// quotes fails unless every word that a reader reports is in the text that it read.
func quotes(t *testing.T, text string, reported ...string) {
	isBreak := func(r rune) bool { return r > '~' || !isAlphanumeric(string(r)) }
	for _, word := range strings.FieldsFunc(strings.Join(reported, " "), isBreak) {
		if !strings.Contains(text, word) {
			t.Fatalf("%q is not in %q", word, text)
		}
	}
}

func FuzzMoves(f *testing.F) {
	fuzzLines(f, func(t *testing.T, r *reader) {
		for _, l := range r.lines {
			moves, _ := r.movesOf(l, "")
			for _, m := range moves {
				quotes(t, l.text, m.from, m.on, m.to)
			}
		}
	}, "p a q; q b p", "δ(p, a) = δ(q, a) = {p, q} (why)", "p -a-> q -b-> r", "From p, on a 0 stay; on 1 go to q.")
}

func FuzzMoveTables(f *testing.F) {
	fuzzLines(f, func(t *testing.T, r *reader) {
		r.readMoveTables()
		for _, l := range r.lines {
			if len(l.moves) > 1 || len(l.moves) == 1 && l.moves[0].from == "" {
				t.Fatalf("the row %q has the moves %v", l.raw, l.moves)
			}
		}
	}, "from,to,symbol\np,q,a\n,p,b", "Current State Input Next State Why\np a q it must")
}

func FuzzFacts(f *testing.F) {
	fuzzLines(f, func(t *testing.T, r *reader) {
		for _, l := range r.lines {
			text := l.text
			r.readKeys(l)
			for _, f := range l.facts {
				quotes(t, text, f.key, f.value)
			}
			r.readHeading(l)
		}
		r.readSections(afterTables)
		r.readLooseFacts()
	}, "Q = {p, q}, start: p; F = {q}", "M = ({p}, {a}, δ, p, {p})", "States:\np,S\nq F\nEnd", "p is the start state")
}

func FuzzGrids(f *testing.F) {
	fuzzLines(f, func(t *testing.T, r *reader) {
		tables, _ := r.chooseTables()
		for _, a := range tables {
			if len(a.moves) != len(a.states)*len(a.symbols) {
				t.Fatalf("%d cells for %d states and the symbols %q", len(a.moves), len(a.states), a.symbols)
			}
		}
	}, " a b\n>p q\n*q q p", "| State | On 0 | Final |\n|-|-|-|\n| →p (even) | p | ✅ |", "PS,0,z\nA,A,1\nB,A,0")
}
