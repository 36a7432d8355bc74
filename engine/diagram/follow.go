package diagram

import (
	"slices"

	"nerode/engine/automaton"
)

// A Quotient is an automaton whose states stand for sets of another's, as a minimal DFA's do.
type Quotient struct {
	Automaton *automaton.Automaton
	// Origin is the other automaton, and Members[q] its states that q stands for. There may be none.
	Origin  *automaton.Automaton
	Members [][]int
	// Names, if not nil, are shown in place of the states' own, which still tell them apart from one edit to the next.
	Names []string
}

// An Echo is the figure of a quotient, in the shape of its origin.
type Echo struct {
	Automaton *automaton.Automaton // with places and curves
	Drawing   *Drawing
	// Rough says that it is a quick first answer, which Follow without Haste would improve on.
	Rough bool

	quotient    *automaton.Automaton // as it was given
	unstretched *automaton.Automaton // Automaton, before it was stretched to suit the pane
	pane        Pane
	placements  []placement // by state, before any spreading
	spread      float64     // by which the placements are scaled
	provisional bool        // the placements are not worth keeping
	ownLayout   bool        // it has a layout of its own, since the origin gave it none
}

// FollowOptions are the choices that [Follow] leaves open. The zero value is ready to use.
type FollowOptions struct {
	// Epsilon is as in [Options].
	Epsilon string
	// Previous is the result from before the latest edit. States that the edit did not concern stay where they were.
	Previous *Echo
	// Haste asks for an answer within a frame, for up to some dozens of states.
	Haste bool
	// Pane is where the figure will be shown. The origin's shape is stretched to suit it, or given up if it cannot be.
	Pane Pane
}

// Follow lays out a quotient where its origin is drawn: each state amid its
// members, unless it would be in something's way there. Where there is no
// shape to follow, it is [Layout].
func Follow(q Quotient, options FollowOptions, m automaton.Monitor) (*Echo, error) {
	echo, laidOut, err := q.follow(options, m)
	if err != nil {
		return nil, err
	}
	pane := options.Pane
	// Stretching fills the pane, but leaves a tall figure's rows as close together as they were.
	misshapen := !echo.ownLayout && pane.isMisshapen(echo.Drawing.Bounds.Size())
	if misshapen && options.Haste {
		echo.Rough = true
	}
	if echo.stretch(); laidOut || echo.Rough || !misshapen && !pane.wantsLayout(echo.Drawing) {
		return echo, nil
	}
	if options.Haste {
		echo.Rough = true
		return echo, nil
	}
	own := q.newEcho(nil, pane)
	if own.Automaton, err = pane.Layout(echo.Automaton, m); err != nil {
		return nil, err
	}
	if err := own.draw(Options{Epsilon: options.Epsilon, Previous: echo.Drawing}, false, m); err != nil {
		return nil, err
	}
	if own.stretch(); pane.isBetter(own.Drawing, echo.Drawing) {
		return own, nil
	}
	return echo, nil
}

func (q Quotient) newEcho(a *automaton.Automaton, pane Pane) *Echo {
	return &Echo{Automaton: a, quotient: q.Automaton, placements: q.targets(), spread: 1, ownLayout: true, pane: pane}
}

// stretch makes the figure suit its pane.
func (e *Echo) stretch() {
	if e.unstretched = e.Automaton; !e.Rough {
		e.Automaton, e.Drawing = e.pane.reshape(e.Automaton, e.Drawing)
	}
}

// follow returns the figure in the shape of the origin or of the previous figure.
// Failing those it lays it out, and says so.
func (q Quotient) follow(options FollowOptions, m automaton.Monitor) (echo *Echo, laidOut bool, err error) {
	a, previous := q.Automaton.Clone(), options.Previous
	if previous == nil || previous.provisional || previous.ownLayout && previous.pane != options.Pane {
		previous = &Echo{quotient: &automaton.Automaton{}}
	}
	for v, name := range q.Names {
		a.States[v].Name = name
	}
	text := compose(a, Options{Epsilon: options.Epsilon, Previous: previous.Drawing})
	echo = q.newEcho(a, options.Pane)
	f := follower{Quotient: q, mover: mover{plan: newPlan(a, text)}, placements: echo.placements}
	reused := f.reusePlaces(previous, options.Pane)
	shaped, err := f.placeAll(m)
	switch {
	case err != nil:
	case shaped && f.isWorthKeeping(reused):
		f.apply(a)
		if q.copyCurves(a, f.placements); reused {
			previous.carryCurves(a, f.placements)
		}
		if echo.ownLayout = f.ownLayout; reused && !f.originMoved {
			echo.spread = previous.spread
		}
	case options.Haste:
		if !shaped {
			f.inLayers()
		}
		f.apply(a)
		echo.Rough, echo.provisional = true, true
	default:
		echo.Automaton, err = options.Pane.Layout(a, m)
		laidOut = true
	}
	if err != nil {
		return nil, false, err
	}
	return echo, laidOut, echo.draw(Options{Epsilon: options.Epsilon, Previous: text}, options.Haste, m)
}

// draw notes where the states stand, and then bends arrows and spreads the states as far as the figure needs.
func (e *Echo) draw(options Options, haste bool, m automaton.Monitor) error {
	// The steps are fixed, so that an edit seldom changes the scale.
	const rounds, step, widest = 8, 1.2, 2.4
	const hastyWork, hastyBends = 30_000, 3
	for v, s := range e.Automaton.States {
		e.placements[v].at, e.placements[v].placed = s.At, true
	}
	for round, work := 1, 0; ; round++ {
		for v, s := range e.placements {
			e.Automaton.States[v].At = s.at
		}
		scale(e.Automaton, e.spread)
		e.Drawing = compose(e.Automaton, options)
		r, err := e.Drawing.route(nil, m)
		if err != nil || e.Rough || round == rounds {
			return err
		}
		blocked, cramped := r.faults()
		if len(blocked)+cramped == 0 {
			return r.err
		}
		if haste && (work+r.work() > hastyWork || len(blocked) > hastyBends) {
			e.Rough = true
			return nil
		}
		stuck := r.unblock(e.Automaton, blocked)
		switch work += r.work(); {
		case cramped+stuck > 0 && e.spread < widest:
			e.spread *= step
		case stuck == len(blocked):
			return r.err
		}
	}
}

// copyCurves gives a the curves that a person chose in the origin, between states that are just as they were there.
func (q Quotient) copyCurves(a *automaton.Automaton, placements []placement) {
	image := make([]int, len(q.Origin.States)) // one more than the state of a
	for v, members := range q.Members {
		if len(members) == 1 && a.States[v].At == placements[v].target {
			image[members[0]] = v + 1
		}
	}
	bends := map[automaton.Arrow]float64{}
	for _, t := range slices.Backward(q.Origin.Transitions) {
		if from, to := image[t.From]-1, image[t.To]-1; t.Curve.Set && from >= 0 && to >= 0 {
			bends[automaton.Arrow{From: from, To: to}] = t.Curve.Degrees
		}
	}
	setCurves(a, bends)
}

// carryCurves gives a the curves of e between states that are off their targets and have not moved.
func (e *Echo) carryCurves(a *automaton.Automaton, placements []placement) {
	image := map[Point]int{}
	for v := range a.States {
		image[a.States[v].At] = v
	}
	isOffTarget := func(v int) bool { return a.States[v].At != placements[v].target }
	bends := map[automaton.Arrow]float64{}
	for _, t := range e.unstretched.Transitions {
		from, hasFrom := image[e.placements[t.From].at]
		to, hasTo := image[e.placements[t.To].at]
		if t.Curve.Set && hasFrom && hasTo && (isOffTarget(from) || isOffTarget(to)) {
			bends[automaton.Arrow{From: from, To: to}] = t.Curve.Degrees
		}
	}
	setCurves(a, bends)
}
