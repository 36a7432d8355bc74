package browser

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"nerode/build/internal/chrome"
)

// randomMoves returns a typed table of a seeded random DFA over a and b.
func randomMoves(states int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString(",a,b\n->")
	for q := range states {
		fmt.Fprintf(&text, "%sq%d,q%d,q%d\n", strings.Repeat("*", random.IntN(2)), q, (q+1)%states, random.IntN(states))
	}
	return text.String()
}

// finish waits until the workers have been quiet for longer than a large file takes to reach them.
func finish(p *chrome.Page) {
	for quiet := 0; quiet < 30; quiet++ {
		if p.Settle(); chrome.Value[bool](p, "pending.size > 0") {
			time.Sleep(time.Second / 4)
			quiet = 0
		}
	}
}

const trackWorkers = `window.pending = new Set();
window.Worker = class extends Worker {
	constructor(...args) {
		super(...args);
		this.addEventListener("message", ({ data }) => data.progress || pending.delete(this));
	}
	postMessage(...args) {
		pending.add(this);
		super.postMessage(...args);
	}
	terminate() {
		pending.delete(this);
		super.terminate();
	}
};`

// BenchmarkLongestTask reports the longest hold on the main thread while the
// page takes a nasty input, and then while each tab and panel is opened on it.
func BenchmarkLongestTask(b *testing.B) {
	paste := func(text string) func(*chrome.Page) func() {
		return func(p *chrome.Page) func() {
			p.Eval(fmt.Sprintf("navigator.clipboard.writeText(%q)", text), nil)
			return func() { p.Key("Control+v") }
		}
	}
	drop := func(text string) func(*chrome.Page) func() {
		return func(p *chrome.Page) func() {
			return func() { p.Drop(resultPane, chrome.File{Name: "large.csv", Data: []byte(text)}) }
		}
	}
	regex := func(text string) func(*chrome.Page) func() {
		return func(p *chrome.Page) func() {
			p.Click("text=Regex")
			return func() { p.Fill(`[data-pane="editor"] :is(textarea, input)`, text) }
		}
	}
	for _, input := range []struct {
		name    string
		prepare func(*chrome.Page) (give func())
		outcome string // what the page says once it has taken the input
	}{
		{"regex-of-a-million-states", regex("(a|b)*a(a|b){19}"), "1,048,576 states"},
		{"regex-past-the-limit", regex("(a|b)*a(a|b){30}"), "stopped at"},
		{"regex-of-10000-repeats", regex("(ab|c){10000}"), "20,001 states"},
		{"paste-150-states", paste(randomMoves(150)), "150"},
		{"paste-900-states", paste(randomMoves(900)), "900"},
		{"paste-20000-states", paste(randomMoves(20_000)), "20,000"},
		{"paste-5MB-of-prose", paste(strings.Repeat("All work and no play. ", 230_000)), "Could not open"},
		{"drop-200000-states", drop(randomMoves(200_000)), "200,000"},
		{"drop-10MB-of-prose", drop(strings.Repeat("All work and no play.\n", 460_000)), "Could not open"},
	} {
		b.Run(input.name, func(b *testing.B) {
			p := chrome.New(b).Before(trackWorkers).Open(chrome.Dist("index.html"))
			measure := func(name string, step func()) {
				b.ReportMetric(float64(p.LongestTask(func() { step(); finish(p) }).Milliseconds()), "ms-"+name)
			}
			b.ReportMetric(0, "ns/op")
			give := input.prepare(p)
			measure("input", func() {
				give()
				finish(p)
				p.WaitText(".nerode", input.outcome)
			})
			for _, part := range []string{"Table", "Regex", "Draw", "Test words", "Compare", "Language"} {
				at := p.Centre(`[role="tab"] >> has=` + part)
				measure(strings.Fields(part)[0], func() { p.ClickAt(at) })
			}
		})
	}
}
