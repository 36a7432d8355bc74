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
	s := search{plan: newPlan(a, d), automaton: a, text: d, monitor: m, random: rand.New(rand.NewPCG(1, 2))}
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
	random    *rand.Rand
	monitor   automaton.Monitor

	best  *automaton.Automaton
	least float64
}

func (s *search) run() error {
	s.countHops()
	s.least = math.Inf(1)
	n := len(s.nodes)
	if row := s.spine(); len(row) >= max(1, n-1-n/5) {
		if err := s.fitRound(func() { s.pinRow(row) }); err != nil {
			return err
		}
		if s.consider(s.rowBonus(row), nil); len(row) == n && len(s.edges) < n {
			return nil // A plain chain cannot be bettered.
		}
	}
	if ring := s.ring(); len(ring) >= max(3, n/3) {
		if err := s.fitRound(func() { s.pinRing(ring) }); err != nil {
			return err
		}
		s.consider(s.ringBonus(ring), ring)
	}
	for v := range s.nodes {
		s.nodes[v].pinned = false
	}
	s.inLayers()
	s.straighten()
	s.consider(0, nil)
	return s.roam()
}

// roam anneals the whole plan: often if it is small, and else for longer.
func (s *search) roam() error {
	heats := [...]float64{1.5, 0.3, 3, 5}
	attempts := max(1, min(len(s.nodes)-1, 8, 150/(1+len(s.edges))))
	for attempt := range attempts {
		if s.inLayers(); attempt%2 == 0 {
			s.relax(s.random)
		}
		s.straighten()
		if err := s.anneal(s.random, heats[attempt%len(heats)], 6*len(s.nodes), searchWork/attempts, s.monitor); err != nil {
			return err
		}
		s.consider(0, nil)
	}
	return nil
}

// leadWithStart moves the start to the left of all other nodes, if a crowd has kept it from there.
func (p *plan) leadWithStart() {
	start := &p.nodes[p.order[0]]
	for v := range p.nodes {
		if n := &p.nodes[v]; start.start && !n.start && n.at.X < start.at.X-1 {
			start.at.X = slices.MinFunc(p.nodes, func(a, b node) int { return cmp.Compare(a.at.X, b.at.X) }).at.X - p.unit
			p.straighten()
			p.rebendAll()
		}
	}
}

// fitRound pins some nodes, and fits the others round them.
func (s *search) fitRound(pin func()) error {
	for v := range s.nodes {
		s.nodes[v].pinned, s.nodes[v].absent = false, true
	}
	pin()
	s.straighten()
	s.rebendAll()
	if err := s.admitAll(searchWork/10, s.monitor); err != nil {
		return err
	}
	return s.anneal(s.random, 1, 12, searchWork/10, s.monitor)
}

// consider draws the plan, and keeps it if it is the best so far, with a
// bonus for its kind. The plan's bends are written down only if the router
// would do worse alone: a curve that is set no longer gives way when states move.
func (s *search) consider(bonus float64, ring []int) {
	const troublePerEnergy = 4.0 * costCrossing / energyCrossing // The plan has counted most of it already.
	s.leadWithStart()
	energy := s.energy() + s.tallness() - s.symmetry() - bonus
	free := s.automaton.Clone()
	s.apply(free)
	setCurves(free, s.roundness(ring))
	bent := free.Clone()
	setCurves(bent, s.bends())
	for _, a := range [...]*automaton.Automaton{free, bent} {
		if energy >= s.least || a == bent && slices.Equal(free.Transitions, bent.Transitions) {
			return
		}
		r, _ := compose(a, Options{Previous: s.text}).route(nil, nil) // A plan that is searched is quick to draw.
		if score := energy + r.trouble()/troublePerEnergy; score < s.least-0.01 {
			s.best, s.least = a, score
		}
	}
}

// roundness returns the bends with which the single arrows of a ring follow its circle.
// Where other cycles share its sides they stay straight, as those cycles' own are.
func (s *search) roundness(ring []int) map[automaton.Arrow]float64 {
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
