package browser

import (
	"fmt"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/build/internal/webkit"
)

// ringOf30 is, as JavaScript, a DFA whose minimal DFA changes much when any state is made to accept or reject.
const ringOf30 = `((all) => ({
	nerode: 1,
	states: all.map((q) => (
		{ name: "q" + q, start: q === 0, accepting: q % 3 === 0, x: 130 * (q % 6), y: 110 * Math.floor(q / 6) })),
	transitions: all.flatMap((q) => [["a", 1], ["b", 6]].map(([on, step]) => (
		{ from: "q" + q, on, to: "q" + (q + step) % 30 }))),
}))([...Array(30).keys()])`

// redrawingPage has none of Nerode's code. At each double click it makes as many shapes as the workbench has.
const redrawingPage = `<svg width="1400" height="880"></svg><script>
	const shape = () => '<g transform="translate(' + [1400 * Math.random(), 880 * Math.random()] + ')">' +
		'<circle r="20" fill="white" stroke="black"/><text>q' + Math.floor(30 * Math.random()) + '</text></g>';
	ondblclick = () => (document.querySelector("svg").innerHTML = Array.from({ length: 600 }, shape).join(""));
</script>`

// BenchmarkWebKitMemory tells a leak of ours from the habits of WebKit and of its driver, by giving the same
// double clicks to the workbench and to two pages without it.
func BenchmarkWebKitMemory(b *testing.B) {
	b.Run("workbench", func(b *testing.B) {
		p := webkit.Workbench(b)
		p.Eval("element.automaton = "+ringOf30, nil)
		var states []chrome.Point
		for q := range 30 {
			states = append(states, p.Centre(fmt.Sprintf(`.draw [data-state="q%d"] circle`, q*7%30)))
		}
		reportMemory(b, p, states...)
	})
	for name, page := range map[string]string{"redrawing": redrawingPage, "blank": ""} {
		b.Run(name, func(b *testing.B) {
			reportMemory(b, webkit.New(b).Open(chrome.Host(b, page)),
				chrome.Point{X: 99, Y: 99}, chrome.Point{X: 9, Y: 9})
		})
	}
}

func reportMemory(b *testing.B, p *webkit.Page, places ...chrome.Point) {
	for edits := range 601 {
		if edits%200 == 0 {
			b.ReportMetric(p.Megabytes(), fmt.Sprintf("MB-after-%03d", edits))
		}
		p.DoubleClick(places[edits%len(places)])
	}
}
