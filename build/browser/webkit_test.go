package browser

import (
	"bytes"
	"image/png"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/build/internal/webkit"
	"nerode/engine/format"
)

const emptyDocument = `{ nerode: 1, states: [], transitions: [] }`

func TestWebKitDoesTheMainJob(t *testing.T) {
	p := webkit.Workbench(t)
	p.Eval("element.automaton = "+emptyDocument, nil)
	canvas := p.Box(".draw-canvas")
	for _, at := range [][2]float64{{0.15, 0.5}, {0.45, 0.25}, {0.75, 0.6}} {
		p.DoubleClick(canvas.At(at[0], at[1]))
	}
	circle := func(name string) string { return `.draw [data-state="` + name + `"] circle` }
	p.DoubleClick(p.Centre(circle("q1")))
	p.DoubleClick(p.Centre(circle("q2")))
	for _, move := range [][3]string{{"q0", "a", "q1"}, {"q0", "b", "q2"}, {"q1", "a, b", "q2"}, {"q2", "a, b", "q2"}} {
		p.Drag(p.Box(circle(move[0])).At(0.5, 1), canvas.At(0.5, 0.9), p.Centre(circle(move[2])))
		p.Wait(`element.shadowRoot.activeElement?.matches("input")`)
		p.Type(move[1] + "\n")
	}
	p.WaitFor(resultPane + ` [data-state="q1,q2"]`)
	p.WaitText(resultPane, "3 → 2 states")
}

func TestWebKitDrawsWithAPen(t *testing.T) {
	p := webkit.Workbench(t)
	p.Eval("element.automaton = "+emptyDocument, nil)
	p.Pen(roughCircle(p.Box(".draw-canvas").At(0.3, 0.5), 34)...)
	p.Wait("element.automaton.states.length === 1")
}

func TestWebKitOpensAFile(t *testing.T) {
	p := webkit.Workbench(t)
	for range 2 { // The first dialog is cancelled.
		p.Click("text=Open")
	}
	p.Choose(commasFile)
	p.WaitFor(drawnState("odd"))
	p.Wait(`!document.querySelector("input")`)
}

// slowPictures makes a picture take longer than the five seconds for which WebKit remembers a click.
const slowPictures = `((decode) => (Image.prototype.decode = async function () {
	await new Promise((done) => setTimeout(done, 6000));
	return decode.call(this);
}))(Image.prototype.decode)`

func TestWebKitExportsAndCopies(t *testing.T) {
	p := webkit.Workbench(t)
	export := func(button string) {
		p.WaitCount(".toast", 0)
		p.Click("text=Export")
		p.Click("text=" + button)
	}
	wantPicture := func(data []byte) {
		t.Helper()
		if picture, err := png.Decode(bytes.NewReader(data)); err != nil || picture.Bounds().Dx() < 300 {
			t.Errorf("%.20q is not the picture: %v", data, err)
		}
	}
	export("Download JFLAP")
	if r, err := format.Read(p.Download().Data, format.ReadOptions{}, nil); err != nil || len(r.Automaton.States) < 4 {
		t.Errorf("the download is %+v: %v", r, err)
	}
	export("Download PNG")
	wantPicture(p.Download().Data)

	export("Copy TikZ")
	p.WaitText(".toast", "Copied")
	if text := p.Clipboard(); !bytes.Contains(text, []byte(`\node[state`)) {
		t.Errorf("copied %q", text)
	}
	p.Eval(slowPictures, nil)
	export("Copy PNG")
	p.WaitText(".toast", "Copied")
	wantPicture(p.Clipboard())
}

// slowWorkers lists the jobs that go to workers, and makes an export outlast WebKit's memory of a click.
const slowWorkers = `window.Worker = class extends Worker {
	postMessage(task, transfer) {
		window.jobs = [...(window.jobs ?? []), task.name];
		setTimeout(() => super.postMessage(task, transfer), task.name === "export" ? 6000 : 0);
	}
}`

func TestWebKitWorksAndCopiesInAWorker(t *testing.T) {
	p := webkit.Workbench(t)
	p.Eval(slowWorkers, nil)
	p.Eval("element.automaton = "+nthFromLast(16), nil)
	p.WaitText(resultPane, "65,536")
	p.Click("text=Export")
	p.Click(".files-export >> text=Minimal DFA")
	p.Click("text=Copy AT&T")
	p.WaitText(".toast", "Copied")
	p.Wait(`jobs.includes("analyze") && jobs.includes("export")`)
	// Each state has a line for each of its two moves, and half of them have one that says that they accept.
	if lines := bytes.Count(p.Clipboard(), []byte("\n")); lines != 65536*2+65536/2 {
		t.Errorf("copied %d lines", lines)
	}
}

func TestWebKitSavesWork(t *testing.T) {
	p := webkit.New(t)
	for _, address := range []string{chrome.Dist("index.html"), chrome.Serve(t, nil)} {
		p.Open(address).Click("text=New")
		p.DoubleClick(p.Centre(".draw-canvas"))
		p.WaitText(".saved", "saved")
		p.Eval("sessionStorage.clear()", nil) // as closing the tab would
		if states := p.Reload().Automaton().States; len(states) != 1 {
			t.Errorf("at %s a reload shows %v", address, states)
		}
	}
}

func TestWebKitClosesAMenuWithEscape(t *testing.T) {
	p := webkit.Workbench(t)
	p.Click("text=Examples")
	p.WaitFor(".sheet")
	// WebKitGTK gives any button the focus, but Safari only one that has a tabindex.
	p.WaitCount("button:not([tabindex])", 0)
	p.Key("Escape")
	p.WaitCount(".sheet", 0)
}
