package explain

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Report is the working for programs: names, and no sentences.
type Report struct {
	// Reachable is the states first reached in 0, 1, 2, … moves.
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

// NewReport returns the working for a, once it is deterministic and complete. States keep the document's order.
func NewReport(a *automaton.Automaton, keepUnreachable bool, monitor automaton.Monitor) (*Report, error) {
	complete, err := tabulate(a, monitor)
	if err != nil {
		return nil, err
	}
	layers, d := complete.trim(keepUnreachable)
	if err := automaton.CheckLimit("states to explain", len(d.States), MaxReportStates); err != nil {
		return nil, err
	}
	table, err := d.fillWithin(MaxReportSymbols, monitor)
	if err != nil {
		return nil, err
	}
	r := &Report{Reachable: each(layers, complete.names), Pairs: make([]ReportPair, 0, len(table.round))}
	for round := range max(table.Rounds, 1) {
		if err := monitor.Report("rounds", round, table.Rounds); err != nil {
			return nil, err
		}
		r.Rounds = append(r.Rounds, each(table.Classes(round), d.names))
	}
	for pair := range Pairs(len(d.States), true) {
		if err := monitor.Report("words", len(r.Pairs), cap(r.Pairs)); err != nil {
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

func (d *DFA) names(states []int) []string {
	return each(states, func(q int) string { return d.States[q].Name })
}

// tabulate returns a as a complete DFA, within the limits of a report.
func tabulate(a *automaton.Automaton, monitor automaton.Monitor) (*DFA, error) {
	symbols := len(a.Symbols())
	if err := cmp.Or(checkStart(a), automaton.CheckLimit("moves to explain", len(a.States)*symbols, MaxReportMoves)); err != nil {
		return nil, err
	}
	limit := min(MaxReportStates, MaxReportMoves/max(symbols, 1))
	d, subsets, err := newPowerset(a).determinize(limit, monitor)
	switch {
	case err != nil:
		return nil, err
	case d == nil:
		return nil, automaton.Errorf(automaton.Limit, "The subset construction needs more than %s subsets, which is the limit for explaining.", automaton.Thousands(limit))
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

// fillWithin fills the pair table, unless its words would have more than limit symbols in all.
func (d *DFA) fillWithin(limit int, monitor automaton.Monitor) (*PairTable, error) {
	const between = 256 // cells between calls of the monitor
	visits, symbols := 0, 0
	return d.fill(func(round int) error {
		if symbols += round; symbols > limit {
			return automaton.Errorf(automaton.Limit, "The words for all pairs of states have more than %s symbols together, which is the limit. Ask about two states at a time.", automaton.Thousands(limit))
		}
		if visits++; visits%between != 0 {
			return nil
		}
		return monitor.Report("pairs", visits, 0)
	})
}
