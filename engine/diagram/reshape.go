package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// Reshape is for a person's own drawing, and returns a itself unless the pane makes that tiny or illegible.
// It then returns a copy that is stretched to fill the pane, and turned only if nothing less makes it legible.
func (pane Pane) Reshape(a *automaton.Automaton, options Options) *automaton.Automaton {
	d := Draw(a, options)
	if pane.Zoom(d) >= tinyZoom && pane.IsLegible(pane.Fit(d)) {
		return a
	}
	reshaped, _ := pane.reshape(a, d)
	return reshaped
}

// reshape stretches or turns an automaton whose drawing the pane makes small. It returns the new drawing too.
func (pane Pane) reshape(a *automaton.Automaton, d *Drawing) (*automaton.Automaton, *Drawing) {
	const smallZoom = LegibleSize / FontSize
	if pane.Zoom(d) >= smallZoom || d.isLarge() {
		return a, d
	}
	options := Options{Epsilon: d.epsilon, Previous: d}
	if len(d.States) > fewStates { // No shape would be legible, so there is nothing to choose between.
		if all := pane.stretches(d); len(all) > 0 {
			a = stretched(a, all[0])
			d = Draw(a, options)
		}
		return a, d
	}
	allowed := d.flaws()
	fitted, _ := pane.fit(d, allowed)
	best, drawing, size := a, d, pane.textSize(fitted)
	// A change must bring no new collision and keep the text legible. Only legible text is worth a new crossing.
	consider := func(other *automaton.Automaton) {
		redrawn := Draw(other, options)
		found := redrawn.flaws()
		if found.collisions > allowed.collisions || size >= LegibleSize && found.crossings > allowed.crossings {
			return
		}
		if fitted, _ := pane.fit(redrawn, found); pane.textSize(fitted) >= min(size, LegibleSize) {
			best, drawing, size = other, redrawn, pane.textSize(fitted)
		}
	}
	for _, factors := range pane.stretches(d) {
		if consider(stretched(a, factors)); best != a && size >= LegibleSize {
			break
		}
	}
	if size >= LegibleSize {
		return best, drawing
	}
	// Turning hides what the figure looked like, so it must be worth a good deal.
	const leastGain = 1.15
	turned := transposed(a)
	if redrawn := Draw(turned, options); pane.Zoom(redrawn) > leastGain*pane.Zoom(d) {
		consider(turned)
		for _, factors := range pane.stretches(redrawn) {
			if size < LegibleSize {
				consider(stretched(turned, factors))
			}
		}
	}
	return best, drawing
}

// stretches returns a few pairs of factors, across and down, that make d fill more of the pane, the largest first.
func (pane Pane) stretches(d *Drawing) (all []Point) {
	const step, mostSteps, choices = 1.25, 6, 3 // Fixed steps keep an edit from moving every state.
	spare := pane.spare(d)
	steps := min(mostSteps, int(math.Log(max(1, spare.X, spare.Y))/math.Log(step)))
	for k := steps; k > max(0, steps-choices); k-- {
		factors := Point{X: math.Pow(step, float64(k)), Y: 1}
		if spare.Y > spare.X {
			factors.X, factors.Y = factors.Y, factors.X
		}
		all = append(all, factors)
	}
	return all
}

// spare returns how many times as far apart the states of d could be, across and down, without a smaller zoom.
func (pane Pane) spare(d *Drawing) Point {
	centres := Span(d.States[0].Centre, d.States[0].Centre)
	for q := range d.States {
		centres = centres.include(d.States[q].Centre)
	}
	free := Point{X: pane.Width, Y: pane.Height}.Scale(1 / pane.Zoom(d)).Sub(d.Bounds.Size())
	// Arcs and labels take some of the room that is gained.
	const share = 0.85
	return Point{X: 1 + share*free.X/max(1, centres.Size().X), Y: 1 + share*free.Y/max(1, centres.Size().Y)}
}

// wantsLayout reports whether a figure is so poor in the pane that a new layout is likely to be better.
func (pane Pane) wantsLayout(d *Drawing) bool {
	return pane.isOutgrown(d.Bounds.Size(), len(d.States)) || len(d.States) <= fewStates && !pane.IsLegible(pane.Fit(d))
}

// isOutgrown reports whether a figure of some size is smaller in the pane than so many states need be.
func (pane Pane) isOutgrown(size Point, states int) bool {
	tiny := pane.Width < tinyZoom*size.X || pane.Height < tinyZoom*size.Y
	return pane.isKnown() && tiny && states <= fewStates || pane.isMisshapen(size)
}

// isMisshapen reports whether a figure of some size is small in the pane and leaves most of it empty.
func (pane Pane) isMisshapen(size Point) bool {
	const mostSpare = 2.2
	across, down := pane.Width/size.X, pane.Height/size.Y
	return min(across, down) < crowdedZoom && max(across, down) > mostSpare*min(across, down)
}

// isBetter reports whether a new layout suits the pane so much better that it should replace a familiar shape.
func (pane Pane) isBetter(layout, familiar *Drawing) bool {
	const leastGain = 1.2
	legible, was := pane.IsLegible(pane.Fit(layout)), pane.IsLegible(pane.Fit(familiar))
	if legible != was {
		return legible
	}
	fillsPane := pane.isMisshapen(familiar.Bounds.Size()) && !pane.isMisshapen(layout.Bounds.Size())
	return fillsPane || pane.Zoom(layout) > leastGain*pane.Zoom(familiar)
}
