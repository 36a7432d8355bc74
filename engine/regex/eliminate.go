package regex

import (
	"maps"
	"slices"

	"nerode/engine/automaton"
)

// MaxStepStates bounds the automata whose elimination is recorded. Each step lists every arrow left.
const MaxStepStates = 40

// An Elimination is the working that turns an automaton into an expression.
// Besides the automaton's states it has a new start, numbered len(States), and
// a new end after that. States that lie on no accepting run are left out.
type Elimination struct {
	// Arrows are those before the first step.
	Arrows []Arrow
	Steps  []Removal
	Text   string
}

// An Arrow carries an expression from one state to another.
type Arrow struct {
	automaton.Arrow
	Label string
}

// A Removal is one step of an [Elimination].
type Removal struct {
	State int
	// Loop is the state's loop, or "" if it has none.
	Loop     string
	Bypasses []Bypass
	// Arrows are all that are left after the step.
	Arrows []Arrow
}

// A Bypass replaces a way through a removed state. Its label is
// Old + In Loop* Out, simplified; Old is "" where there was no arrow.
type Bypass struct {
	Arrow
	Old, In, Out string
}

// Eliminate removes a's states one by one, and records each step. It begins
// with those of first, in that order, and chooses the order of the rest so
// that the result is short.
func Eliminate(a *automaton.Automaton, first []int, style Style, m automaton.Monitor) (*Elimination, error) {
	c, err := newConverter(a, style, m)
	if err != nil {
		return nil, err
	}
	if err := automaton.CheckLimit("states to show the elimination of", len(a.States), MaxStepStates); err != nil {
		return nil, err
	}
	r := recorder{gnfa: c.gnfa(a)}
	r.Arrows = r.arrows()
	if err := r.removeAll(first); err != nil {
		return nil, err
	}
	rest, err := r.search()
	if err != nil {
		return nil, err
	}
	if err := r.removeAll(rest.order); err != nil {
		return nil, err
	}
	r.Text = rest.text
	return &r.Elimination, nil
}

type recorder struct {
	*gnfa
	Elimination
}

func (r *recorder) removeAll(states []int) error {
	for _, q := range states {
		if !r.has(q) {
			continue
		}
		step := Removal{State: q, Loop: r.show(q, q)}
		for _, from := range slices.Sorted(maps.Keys(r.in[q])) {
			for _, to := range slices.Sorted(maps.Keys(r.out[q])) {
				way := Arrow{Arrow: automaton.Arrow{From: from, To: to}}
				step.Bypasses = append(step.Bypasses, Bypass{way, r.show(from, to), r.show(from, q), r.show(q, to)})
			}
		}
		if err := r.remove(q); err != nil {
			return err
		}
		for i, b := range step.Bypasses {
			step.Bypasses[i].Label = r.show(b.From, b.To)
		}
		step.Arrows = r.arrows()
		r.Steps = append(r.Steps, step)
	}
	return r.err
}

func (r *recorder) arrows() []Arrow {
	var arrows []Arrow
	for from := range r.end {
		for to := range r.end + 1 {
			if label := r.show(from, to); label != "" {
				arrows = append(arrows, Arrow{automaton.Arrow{From: from, To: to}, label})
			}
		}
	}
	return arrows
}

// show prints an arrow's label, or an ellipsis for one that nobody would read.
func (r *recorder) show(from, to int) string {
	const longest = 400
	t := r.label(from, to)
	if t == r.nothing {
		return ""
	}
	if t.size > longest || r.step(t.size) != nil {
		return "…"
	}
	return r.phrase(t).text
}
