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

// Refit is [Pane.Fit] after an edit, given the fitted drawing from before it. In a figure of many states, text
// keeps its size while that suits the pane: a new size takes several routings, and a browser sets all text again.
func (pane Pane) Refit(d, before *Drawing) *Drawing {
	const largest = 1.1 * ComfortableSize
	suits := func(d *Drawing) bool { return pane.IsLegible(d) && pane.textSize(d) < largest }
	if len(d.States) > fewStates && before.leastText > 0 && pane.shrinksText(d) && suits(before) {
		same, r := d.enlarge(before.leastText)
		if found := r.collisions(); suits(same) && (found == 0 || found <= d.flaws().collisions) {
			return same
		}
	}
	return pane.Fit(d)
}

func (pane Pane) shrinksText(d *Drawing) bool {
	return pane.textSize(d) < ComfortableSize && !d.isLarge()
}

// fit is [Pane.Fit] for a drawing whose own flaws are known. It returns those of the result too.
func (pane Pane) fit(d *Drawing, own flaws) (best *Drawing, fewest flaws) {
	// Sizes come from one fixed series, so that a small edit seldom changes the size.
	const step, mostTries = 1.04, 10
	if best, fewest = d, own; !pane.shrinksText(d) {
		return best, fewest
	}
	enlarge := func(k int) (*Drawing, *router) { return d.enlarge(FontSize * math.Pow(step, float64(k))) }
	first := int(math.Ceil(math.Log(LegibleSize/pane.Zoom(d)/FontSize) / math.Log(step)))
	// Each try routes the whole figure, so one with many states gets few.
	tries, precision := mostTries, 1
	if len(d.States) > fewStates {
		tries, precision = 3, max(1, first/4)
	}
	for k := first; k < first+tries && pane.textSize(best) < ComfortableSize; k++ {
		larger, r := enlarge(k)
		added, legible := r.collisions()-own.collisions, pane.IsLegible(best)
		if added > 0 && legible || added > tries/2 {
			break
		}
		// Text that is legible already does not grow at the price of a new flaw.
		if added <= 0 && pane.textSize(larger) > pane.textSize(best) {
			if found := r.flaws(); !legible || found.isWithin(fewest) {
				best, fewest = larger, found
			}
		}
	}
	if best != d || pane.IsLegible(d) {
		return best, fewest
	}
	// There is no room for legible text. Find the largest that there is room for, by bisection.
	for low, high := 0, first; low+precision < high; {
		middle := (low + high) / 2
		if larger, r := enlarge(middle); r.collisions() > own.collisions {
			high = middle
		} else {
			low, best, fewest = middle, larger, r.flaws()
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
