package browser

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/performance"
	"github.com/chromedp/chromedp"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

// lattice returns a complete DFA as a person might draw a large one: states in
// rows, with a along the rows and b to a neighbour. A third of them accept.
func lattice(states int) *automaton.Automaton {
	const pitch = 140
	random, columns := rand.New(rand.NewPCG(1, 2)), int(math.Sqrt(float64(2*states)))
	a := &automaton.Automaton{Alphabet: []string{"a", "b"}}
	for q := range states {
		row, column := q/columns, q%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		at := automaton.Point{X: float64(column * pitch), Y: float64(row * pitch)}
		a.States = append(a.States, automaton.State{
			Name: "q" + strconv.Itoa(q), Start: q == 0, Accepting: random.IntN(3) == 0, Placed: true, At: at,
		})
	}
	for q, s := range a.States {
		var near []int
		for r := range a.States {
			if a.States[r].At.Distance(s.At) < 1.5*pitch {
				near = append(near, r)
			}
		}
		a.Transitions = append(a.Transitions,
			automaton.Transition{From: q, On: "a", To: min(q+1, states-1)},
			automaton.Transition{From: q, On: "b", To: near[random.IntN(len(near))]})
	}
	return a
}

func openLattice(tb testing.TB, p *chrome.Page, states int) drawing {
	p.SetAutomaton(lattice(states))
	p.Click("text=Fit")
	p.WaitCount(".draw [data-state]", states)
	p.Minimal()
	return drawing{p, tb, p.Box(".draw-canvas")}
}

// busyTime returns a clock of the milliseconds for which the page's thread has
// run. Unlike the wall clock, it leaves out what other programs take.
func busyTime(tb testing.TB, p *chrome.Page) func() float64 {
	byThread := performance.EnableParams{TimeDomain: "threadTicks"}
	if _, err := chromedp.Call(p.Context(), performance.Enable, byThread); err != nil {
		tb.Fatal(err)
	}
	return func() float64 {
		reply, err := chromedp.Call(p.Context(), performance.GetMetrics, struct{}{})
		if err != nil {
			tb.Fatal(err)
		}
		i := slices.IndexFunc(reply.Metrics, func(m *performance.Metric) bool { return m.Name == "TaskDuration" })
		return 1000 * reply.Metrics[i].Value
	}
}

func reportSpread(b *testing.B, unit string, samples []float64) {
	slices.Sort(samples)
	b.ReportMetric(samples[len(samples)/2], "median-"+unit)
	b.ReportMetric(samples[len(samples)*95/100], "p95-"+unit)
	b.ReportMetric(0, "ns/op")
}

// BenchmarkEdit30 presses A on one state after another, and reports the longest
// frame that follows: analysis, both drawings, style, layout and paint. It
// fails unless the first frame shows the new minimal DFA. The Why panel's pair
// table has a frame of its own after that, and so is measured apart.
func BenchmarkEdit30(b *testing.B) {
	for _, panel := range []string{"Test words", "Why"} {
		b.Run(panel, func(b *testing.B) { measureEdits(b, panel) })
	}
}

func measureEdits(b *testing.B, panel string) {
	const states = 30
	d := openLattice(b, chrome.Workbench(b), states)
	d.Click("text=" + panel)
	d.Eval(`(() => {
		const result = $(".minimal");
		const summary = () =>
			result.querySelectorAll("[data-state] .ring").length + result.querySelector(".bar").textContent;
		window.late = 0;
		addEventListener("keydown", () => {
			const before = summary();
			// The page asks for its frame later in this event, so look from the start of the frame after.
			requestAnimationFrame(() => requestAnimationFrame(() => (late += summary() === before)));
		}, true);
	})()`, nil)
	var samples []float64
	for i := range b.N * states {
		d.ClickAt(d.state("q" + strconv.Itoa(i*7%states)))
		samples = append(samples, d.LongestTask(func() { d.Key("a"); d.Settle() }).Seconds()*1000)
	}
	if late := chrome.Value[int](d.Page, "late"); late > 0 {
		b.Errorf("%d edits did not change the minimal DFA in their frame", late)
	}
	reportSpread(b, "ms/frame", samples)
}

// BenchmarkDrag200 drags a state in circles over its neighbours for a second at
// a time, with all 200 in view. The moves come from the page, one to a frame.
func BenchmarkDrag200(b *testing.B) {
	const seconds, frames = 5, 60
	d := openLattice(b, chrome.Workbench(b), 200)
	from := d.state("q90")
	d.Press(from)
	d.Eval(`window.canvas = $(".draw-canvas")`, nil)
	busy := busyTime(b, d.Page)
	var work []float64
	elapsed := 0.0
	for range b.N * seconds {
		before := busy()
		elapsed += chrome.Value[float64](d.Page, `(async () => {
			const frame = () => new Promise(requestAnimationFrame), began = await frame();
			for (let i = 1, now; ; i++) {
				const turn = 2 * Math.PI * i / %[3]d;
				canvas.dispatchEvent(new PointerEvent("pointermove", {
					bubbles: true, pointerId: 1, pointerType: "mouse", buttons: 1,
					clientX: %[1]f + 60 * Math.cos(turn), clientY: %[2]f + 60 * Math.sin(turn),
				}));
				now = await frame();
				if (i === %[3]d) return now - began;
			}
		})()`, from.X, from.Y, frames)
		work = append(work, (busy()-before)/frames)
	}
	if moved := d.state("q90").Distance(from); moved < 50 {
		b.Fatalf("the state moved by only %.0f pixels", moved)
	}
	reportSpread(b, "ms/frame", work)
	b.ReportMetric(1000*float64(frames*len(work))/elapsed, "frames/s")
}

// BenchmarkLongestEdit reports the longest hold on the page's thread in the
// largest drawing, the largest table that can be edited and the longest list of words.
func BenchmarkLongestEdit(b *testing.B) {
	open := func(b *testing.B) (*chrome.Page, func(name string, step func())) {
		p := chrome.New(b).Before(trackWorkers).Open(chrome.Dist("index.html"))
		b.ReportMetric(0, "ns/op")
		return p, func(name string, step func()) {
			finish(p)
			b.ReportMetric(float64(p.LongestTask(func() { step(); finish(p) }).Milliseconds()), "ms-"+name)
		}
	}
	b.Run("drawing-of-300-states", func(b *testing.B) {
		p, measure := open(b)
		at := openLattice(b, p, 300).state("q90")
		measure("select", func() { p.ClickAt(at) })
		measure("delete", func() { p.Key("Delete") })
		measure("undo", func() { p.Key("Control+z") })
		measure("move-all", func() { p.Key("Control+a", "ArrowRight") })
		measure("zoom", func() { p.Key("+") })
	})
	b.Run("table-of-5000-states", func(b *testing.B) {
		p, measure := open(b)
		p.Drop(resultPane, chrome.File{Name: "large.csv", Data: []byte(randomMoves(5000))})
		p.Click("text=Show it as a table")
		p.Fill("text=From q1 on a", "q7")
		measure("cell", func() { p.Key("Enter") })
		later := p.Centre(`[data-pane="editor"] >> text=Later States`)
		measure("page", func() { p.ClickAt(later) })
		p.Click("text=Test words")
		p.Click(".words textarea")
		p.Eval(`navigator.clipboard.writeText("abbabaabab\n".repeat(1999))`, nil)
		measure("paste-words", func() { p.Key("Control+v") })
		measure("type-word", func() { p.Type("a") })
		p.WaitText(".panel", "of 2,000 words")
	})
}
