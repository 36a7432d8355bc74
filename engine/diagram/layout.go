package diagram

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"nerode/engine/automaton"
)

// Effort is bounded by counts and not by a clock, so that every machine draws the same figure.
const (
	// searchNodes and searchEdges bound the plans that are searched. One move
	// takes time in proportion to the edges, and larger plans would get too few.
	searchNodes = 100
	searchEdges = 400

	// searchWork is the tests of collision that one layout may spend: a few tenths of a second in a browser.
	searchWork = 16_000_000
)

// Layout returns a copy of a in which every state has a new place, and every
// arrow the curve that goes with it.
//
// It tries the figures that a textbook would (a row, a ring, layers from the
// start), improves each by moving states about on a lattice, and keeps the
// best. Layers alone, as in Graphviz's dot, never close a cycle, and forces
// alone leave nothing level.
func Layout(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	return Pane{}.Layout(a, m)
}

// Layout is the function [Layout] for a figure that is to be seen whole in the pane.
func (pane Pane) Layout(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	if err := checkSize(a); err != nil {
		return nil, err
	}
	a = a.Clone()
	for i := range a.Transitions {
		a.Transitions[i].Curve = automaton.Curve{}
	}
	if len(a.States) == 0 {
		return a, nil
	}
	d := compose(a, Options{})
	if err := m.Report(stage, 0, 0); err != nil {
		return nil, err
	}
	s := search{plan: newPlan(a, d), automaton: a, text: d, pane: pane, monitor: m, random: rand.New(rand.NewPCG(1, 2))}
	s.shapeFor(pane)
	if len(s.nodes) <= searchNodes && len(s.edges) <= searchEdges {
		if err := s.run(); err != nil {
			return nil, err
		}
		a = s.best
	} else {
		s.inLayers()
		s.apply(a)
	}
	if err := disentangle(a, d, m); err != nil {
		return nil, err
	}
	return a, nil
}

// A search keeps the best of several layouts.
type search struct {
	*plan
	automaton *automaton.Automaton
	text      *Drawing // has the captions, so that they are set once
	pane      Pane
	random    *rand.Rand
	monitor   automaton.Monitor

	best   *automaton.Automaton
	least  float64
	flawed bool // the best has a crossing in its pane, or is not legible there
}

func (s *search) run() error {
	s.countHops()
	s.least = math.Inf(1)
	n := len(s.nodes)
	if row := s.longestPath(); len(row) >= max(1, n-1-n/5) {
		// A plain chain is best as a row.
		if err := s.tryRows(row); err != nil || len(row) == n && len(s.edges) < n {
			return err
		}
	}
	if ring := s.ring(); len(ring) >= max(3, n/3) {
		if err := s.tryRings(ring); err != nil {
			return err
		}
	}
	for v := range s.nodes {
		s.nodes[v].pinned = false
	}
	s.inLayers()
	s.straighten()
	s.consider(0, nil)
	return s.annealWhole()
}

// tryRows considers the figure with a path in one row and, if the pane is too narrow for that, in several.
func (s *search) tryRows(row []int) error {
	stretch := s.stretch
	s.stretch = Point{X: 1, Y: 1} // A row is wide enough as it is.
	defer func() { s.stretch = stretch }()
	if err := s.layOutAround(func() { s.pinRow(row, len(row)) }); err != nil {
		return err
	}
	s.consider(s.rowBonus(row), nil)
	columns := max(2, int(s.extent.X/s.unit)+1)
	if !s.pane.isKnown() || columns >= len(row) {
		return nil
	}
	lines := (len(row) + columns - 1) / columns
	if err := s.layOutAround(func() { s.pinRow(row, (len(row)+lines-1)/lines) }); err != nil {
		return err
	}
	s.consider(s.rowBonus(row)/2, nil)
	return nil
}

// tryRings considers the figure with a cycle on a circle and, in a wide pane, on a flat oval.
func (s *search) tryRings(ring []int) error {
	const leastOval = 5
	if err := s.layOutAround(func() { s.pinRing(ring) }); err != nil {
		return err
	}
	s.consider(s.ringBonus(ring), ring)
	if s.pane.Width <= 1.5*s.pane.Height || len(ring) < leastOval {
		return nil
	}
	if err := s.layOutAround(func() { s.pinOval(ring) }); err != nil {
		return err
	}
	s.consider(s.ringBonus(ring), nil)
	return nil
}

// annealWhole anneals the whole plan: often if it is small, and else for longer.
func (s *search) annealWhole() error {
	heats := [...]float64{1.5, 0.3, 3, 5}
	attempts := max(1, min(len(s.nodes)-1, 8, 150/(1+len(s.edges))))
	// A pane leaves less freedom, which a second series of attempts makes up for.
	for attempt := 0; attempt < attempts || attempt < 2*attempts && s.flawed; attempt++ {
		if s.inLayers(); attempt%2 == 0 {
			s.relax(s.random)
		}
		s.straighten()
		heat := heats[attempt%len(heats)]
		if err := s.anneal(s.random, heat, 6*len(s.nodes), searchWork/attempts, s.monitor); err != nil {
			return err
		}
		s.consider(0, nil)
	}
	return nil
}

// moveStartLeft moves the start to the left of all other nodes, if other nodes have kept it from there.
func (p *plan) moveStartLeft() {
	start := &p.nodes[p.order[0]]
	for v := range p.nodes {
		if n := &p.nodes[v]; start.start && !n.start && n.at.X < start.at.X-1 {
			leftmost := slices.MinFunc(p.nodes, func(a, b node) int { return cmp.Compare(a.at.X, b.at.X) })
			start.at.X = leftmost.at.X - p.unit
			p.straighten()
			p.rebendAll()
		}
	}
}

// layOutAround pins some nodes, and fits the others round them.
func (s *search) layOutAround(pin func()) error {
	for v := range s.nodes {
		s.nodes[v].pinned, s.nodes[v].absent = false, true
	}
	pin()
	s.centreFrame()
	s.straighten()
	s.rebendAll()
	if err := s.insertAll(searchWork/10, s.monitor); err != nil {
		return err
	}
	return s.anneal(s.random, 1, 12, searchWork/10, s.monitor)
}

// consider draws the plan, and keeps it if it is the best so far, with a
// bonus for its kind. The plan's bends are written down only if the router
// would do worse alone: a curve that is set no longer gives way when states move.
func (s *search) consider(bonus float64, ring []int) {
	const costPerEnergy = 4.0 * costCrossing / energyCrossing // The plan has counted most of it already.
	s.moveStartLeft()
	s.centreFrame()
	energy := s.energy() + s.tallness() - s.symmetry() - bonus
	free := s.automaton.Clone()
	s.apply(free)
	setCurves(free, s.ringBends(ring))
	bent := free.Clone()
	setCurves(bent, s.bends())
	for _, a := range [...]*automaton.Automaton{free, bent} {
		if energy >= s.least || a == bent && slices.Equal(free.Transitions, bent.Transitions) {
			return
		}
		r, _ := compose(a, Options{Previous: s.text}).route(nil, nil) // A plan that is searched is quick to draw.
		score := energy + r.totalCost()/costPerEnergy + s.pane.smallness(r.Drawing)
		if score >= s.least {
			continue
		}
		flaws := s.pane.flawsOnScreen(r)
		if score += flaws; score < s.least-0.01 {
			s.best, s.least, s.flawed = a, score, flaws > 0
		}
	}
}

// ringBends returns the bends with which the single arrows of a ring follow its circle.
// Where other cycles share its sides they stay straight, as those cycles' own are.
func (s *search) ringBends(ring []int) map[automaton.Arrow]float64 {
	bends := map[automaton.Arrow]float64{}
	if len(s.edges) > len(s.nodes) {
		return bends
	}
	for i, v := range ring {
		if arrow := (automaton.Arrow{From: v, To: ring[(i+1)%len(ring)]}); s.text.Index(reverse(arrow)) < 0 {
			bends[arrow] = math.Round(min(20, 130/float64(len(ring))))
		}
	}
	return bends
}
