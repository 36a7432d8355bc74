package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// Sizes of text on a screen, in pixels. [Pane.Fit] brings text to the second, or failing that to the first.
const (
	LegibleSize     = 11.0
	ComfortableSize = 12.0
)

const (
	// comfortableZoom is the zoom at which ordinary labels have that size.
	comfortableZoom = ComfortableSize / FontSize
	// crowdedZoom is about the least at which a layout still has room for legible text.
	crowdedZoom = 0.4
	// tinyZoom is where a figure is so crowded with enlarged text that its shape is not worth keeping.
	tinyZoom = 0.35
	// fewStates is the most that a small pane can be expected to show legibly.
	fewStates = 16
)

// A Pane is the room that a figure has on a screen, in pixels. The zero value
// stands for paper, or a pane of unknown size, where a figure has all the room that it wants.
type Pane struct{ Width, Height float64 }

func (pane Pane) isKnown() bool { return pane.Width > 0 && pane.Height > 0 }

// Zoom returns the scale at which all of d fits in the pane, but at most 1.
func (pane Pane) Zoom(d *Drawing) float64 {
	if !pane.isKnown() {
		return 1
	}
	size := d.Bounds.Size()
	return min(1, pane.Width/size.X, pane.Height/size.Y)
}

// IsLegible reports whether no text of d is under [LegibleSize] when all of d is in the pane.
func (pane Pane) IsLegible(d *Drawing) bool { return pane.textSize(d) >= LegibleSize }

func (pane Pane) textSize(d *Drawing) float64 { return pane.Zoom(d) * d.TextSize() }

// Fit returns d with its text enlarged, so that it stays legible when the pane shrinks the
// figure. The states keep their places. Text grows only as far as it can without overprinting.
func (pane Pane) Fit(d *Drawing) *Drawing {
	if !pane.shrinksText(d) {
		return d
	}
	fitted, _ := pane.fit(d, d.flaws())
	return fitted
}

func (pane Pane) shrinksText(d *Drawing) bool { return pane.textSize(d) < ComfortableSize && !d.isLarge() }

// fit is [Pane.Fit] for a drawing whose own flaws are known. It returns those of the result too.
func (pane Pane) fit(d *Drawing, own flaws) (best *Drawing, fewest flaws) {
	// Sizes come from one fixed series, so that a small edit seldom changes the size.
	const step, mostTries = 1.04, 10
	if best, fewest = d, own; !pane.shrinksText(d) {
		return best, fewest
	}
	enlarge := func(k int) (*Drawing, flaws) { return d.enlarge(FontSize * math.Pow(step, float64(k))) }
	first := int(math.Ceil(math.Log(LegibleSize/pane.Zoom(d)/FontSize) / math.Log(step)))
	for k := first; k < first+mostTries && pane.textSize(best) < ComfortableSize; k++ {
		larger, found := enlarge(k)
		added, legible := found.collisions-own.collisions, pane.IsLegible(best)
		if added > 0 && legible || added > len(d.Arrows)/4 {
			break
		}
		// Text that is legible already does not grow at the price of a new flaw.
		if added <= 0 && pane.textSize(larger) > pane.textSize(best) && (!legible || found.isWithin(fewest)) {
			best, fewest = larger, found
		}
	}
	if best != d || pane.IsLegible(d) {
		return best, fewest
	}
	// There is no room for legible text. Find the largest that there is room for, by bisection.
	for low, high := 0, first; low+1 < high; {
		middle := (low + high) / 2
		if larger, found := enlarge(middle); found.collisions > own.collisions {
			high = middle
		} else {
			low, best, fewest = middle, larger, found
		}
	}
	return best, fewest
}

// Figure is the function [Figure] for a picture in the pane. It keeps the shape that a's states
// have, stretched if need be, unless a new layout is far easier to read.
func (pane Pane) Figure(a *automaton.Automaton, options Options, m automaton.Monitor) (*Drawing, error) {
	placed, err := pane.Place(a, m)
	if err != nil {
		return nil, err
	}
	_, d := pane.reshape(placed, Draw(placed, options))
	if placed != a || !pane.wantsLayout(d) {
		return d, nil
	}
	if placed, err = pane.Layout(a, m); err != nil {
		return nil, err
	}
	if _, fresh := pane.reshape(placed, Draw(placed, options)); pane.isBetter(fresh, d) {
		return fresh, nil
	}
	return d, nil
}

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
	for factors := range pane.stretches(d) {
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
		for factors := range pane.stretches(redrawn) {
			if size < LegibleSize {
				consider(stretched(turned, factors))
			}
		}
	}
	return best, drawing
}

// stretches yields the factors, across and down, that make d fill more of the pane, the largest first.
func (pane Pane) stretches(d *Drawing) func(yield func(Point) bool) {
	const step, mostSteps = 1.25, 6 // Fixed steps keep an edit from moving every state.
	return func(yield func(Point) bool) {
		spare := pane.spare(d)
		steps := min(mostSteps, int(math.Log(max(spare.X, spare.Y))/math.Log(step)))
		for k := steps; k > max(0, steps-3); k-- {
			factors := Point{X: math.Pow(step, float64(k)), Y: 1}
			if spare.Y > spare.X {
				factors.X, factors.Y = factors.Y, factors.X
			}
			if !yield(factors) {
				return
			}
		}
	}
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
	if len(d.States) <= fewStates {
		return pane.Zoom(d) < tinyZoom || !pane.IsLegible(pane.Fit(d))
	}
	return pane.Zoom(d) < tinyZoom && pane.isMisshapen(d.Bounds.Size())
}

// isMisshapen reports whether a figure of some size would leave most of the pane empty.
func (pane Pane) isMisshapen(size Point) bool {
	const mostSpare = 2.2
	across, down := pane.Width/size.X, pane.Height/size.Y
	return max(across, down) > mostSpare*min(across, down)
}

// isBetter reports whether a new layout suits the pane so much better that it should replace a familiar shape.
func (pane Pane) isBetter(layout, familiar *Drawing) bool {
	const leastGain = 1.2
	legible, was := pane.IsLegible(pane.Fit(layout)), pane.IsLegible(pane.Fit(familiar))
	if legible != was {
		return legible
	}
	return pane.Zoom(layout) > leastGain*pane.Zoom(familiar)
}
