package facts

import (
	"math"
	"strconv"

	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// chart draws a bar for each count. It is a list, so that a screen reader gets the numbers.
func chart(firstLength int, counts []language.Count) view.Node {
	highest := 0.0
	for _, c := range counts {
		highest = max(highest, magnitude(c))
	}
	var bars view.List
	for i, c := range counts {
		length := strconv.Itoa(firstLength + i)
		share := math.Pow(10, magnitude(c)-highest)
		bars = append(bars, view.Tag("li", kit.Tip(c.String()+" of length "+length),
			kit.Span("facts-count", brief(c)),
			kit.Span("facts-bar", view.ClassIf(c.Float() == 0, "none"),
				view.Style("--share", view.FormatNumber(share))),
			kit.Span("facts-length", kit.Span("unseen", view.Text(" of length ")), view.Text(length))))
	}
	return view.Tag("ol", view.Class("facts-chart"), bars)
}

// magnitude is the logarithm of a count, which stays finite where the count as a float would not.
func magnitude(c language.Count) float64 {
	mantissa, exponent := c.Scientific()
	return math.Log10(mantissa) + float64(exponent)
}

// brief writes a count in the width of a bar.
func brief(c language.Count) view.MarkupOrChild {
	const widest = 5
	if digits := c.String(); len(digits) <= widest {
		return view.Text(digits)
	}
	return kit.Span("facts-power", scientific(c, 1))
}
