// Package meter paces the calls that a long loop makes to its monitor.
package meter

import "nerode/engine/automaton"

// stride is the work between two reports, in basic steps such as following one move. That
// many cache misses take about a millisecond.
const stride = 1 << 13

// A Meter counts the work of one stage of a computation.
type Meter struct {
	monitor    automaton.Monitor
	stage      string
	total      int
	unreported int // work since the last report
}

// New returns a meter for a stage. Total is 0 where it is not known.
func New(m automaton.Monitor, stage string, total int) *Meter {
	return &Meter{monitor: m, stage: stage, total: total}
}

// Spend counts work, and reports done if enough has gathered.
func (m *Meter) Spend(work, done int) error {
	if m.unreported += work; m.unreported < stride {
		return nil
	}
	return m.report(done)
}

//go:noinline
func (m *Meter) report(done int) error {
	m.unreported = 0
	return m.monitor.Report(m.stage, done, m.total)
}

// BatchSize returns how many items of the given cost to take between reports.
func BatchSize(cost int) int { return max(1, stride/max(1, cost)) }

// Batches calls do on consecutive ranges that cover [0, count), and reports
// between them. Cost is the work for one item. It keeps calls out of the
// innermost loops, where they are slow in WebAssembly.
func (m *Meter) Batches(count, cost int, do func(from, to int)) error {
	size := BatchSize(cost)
	for from := 0; from < count; from += size {
		to := min(from+size, count)
		do(from, to)
		if err := m.Spend((to-from)*cost, min(to, m.total)); err != nil {
			return err
		}
	}
	return nil
}
