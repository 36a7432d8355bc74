package explain

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/language"
)

// A Report is the working for programs: names, and no sentences.
type Report struct {
	// Reachable is the states first reached in 0, 1, 2, … moves. A machine with no start has them all in one layer.
	Reachable [][]string `json:"reachable"`
	// Rounds is ≡₀, ≡₁, … up to the first that is final.
	Rounds [][][]string `json:"rounds"`
	// Pairs has each pair once, with P before Q.
	Pairs []ReportPair `json:"pairs"`
}

// A ReportPair is a cell of the pair table. Round and Word are nil for equivalent states.
type ReportPair struct {
	P     string         `json:"p"`
	Q     string         `json:"q"`
	Round *int           `json:"round"`
	Word  automaton.Word `json:"word"`
}

// pairWork is what listing a pair costs besides its word, compared with following one move.
const pairWork = 8

// NewReport returns the working for a, once it is deterministic and complete. States keep the document's order.
// A machine is not completed: a missing move or a don't-care is a value of its own.
func NewReport(a *automaton.Automaton, keepUnreachable bool, monitor automaton.Monitor) (*Report, error) {
	complete, err := tabulate(a, monitor)
	if err != nil {
		return nil, err
	}
	layers, d := complete.trim(keepUnreachable)
	if err := automaton.CheckLimit("states to explain", len(d.States), MaxReportStates); err != nil {
		return nil, err
	}
	table, err := d.fillWithin(MaxReportVisits, monitor)
	if err != nil {
		return nil, err
	}
	r := &Report{Reachable: each(layers, complete.names), Pairs: make([]ReportPair, 0, len(table.round))}
	work := meter.New(monitor, "Listing the pairs", cap(r.Pairs))
	for round := range max(table.Rounds, 1) {
		if err := work.Spend(len(table.round), 0); err != nil {
			return nil, err
		}
		r.Rounds = append(r.Rounds, each(table.Classes(round), d.names))
	}
	for pair := range Pairs(len(d.States), true) {
		if err := work.Spend(pairWork+table.Round(pair.P, pair.Q), len(r.Pairs)); err != nil {
			return nil, err
		}
		cell := ReportPair{P: d.States[pair.P].Name, Q: d.States[pair.Q].Name, Word: table.Word(pair.P, pair.Q)}
		if cell.Word != nil {
			cell.Round = new(len(cell.Word))
		}
		r.Pairs = append(r.Pairs, cell)
	}
	return r, nil
}

// tabulate returns a as a complete DFA, within the limits of a report.
func tabulate(a *automaton.Automaton, monitor automaton.Monitor) (*DFA, error) {
	symbols := len(a.Symbols())
	tooLarge := automaton.CheckLimit("moves to explain", len(a.States)*symbols, MaxReportMoves)
	if err := cmp.Or(checkStart(a), tooLarge); err != nil {
		return nil, err
	}
	limit := min(MaxReportStates, MaxReportMoves/max(symbols, 1))
	d, subsets, err := newPowerset(a).determinize(limit, monitor)
	switch {
	case err != nil:
		return nil, err
	case d == nil:
		return nil, automaton.Errorf(automaton.Limit,
			"The subset construction needs more than %s subsets, which is the limit for explaining.",
			automaton.Thousands(limit))
	case subsets == nil:
		return d, nil
	}
	// A program will look the subsets up by the names that determinizing gives them, in the same order.
	named, err := language.Determinize(a, monitor)
	if err != nil {
		return nil, err
	}
	for q, s := range named.Automaton.States {
		d.States[q].Name = s.Name
	}
	return d, nil
}

// fillWithin fills the pair table, unless that takes more than limit visits to cells.
func (d *DFA) fillWithin(limit int, monitor automaton.Monitor) (*PairTable, error) {
	work, visits := meter.New(monitor, "Filling the pair table", 0), 0
	return d.fill(func() error {
		if visits++; visits > limit {
			return automaton.Errorf(automaton.Limit,
				"The pair table takes more than %s steps to fill, which is the limit. Ask about two states at a time.",
				automaton.Thousands(limit))
		}
		return work.Spend(1+len(d.Symbols), visits)
	})
}
