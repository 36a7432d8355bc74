package browser

import (
	"fmt"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

const resultPane = `[data-pane="minimal"]`

// watchWorkers lets a test see the page's workers, and hold back all that follows
// their first count until it calls release, so that nothing depends on how fast the machine is.
const watchWorkers = `
window.workers = [];
window.held = undefined;
window.release = () => [held, (held = undefined)][0].forEach((deliver) => deliver());
window.Worker = class extends Worker {
	constructor(...args) {
		super(...args);
		workers.push(this);
		this.addEventListener("message", (event) => {
			const deliver = () => {
				if (event.data.outcome) this.job = undefined;
				this.counted = event.data.progress?.done > 0;
				this.onmessage(event);
			};
			this.finished = Boolean(event.data.outcome);
			event.stopImmediatePropagation();
			if (held && (event.data.outcome || this.counted)) held.push(deliver);
			else deliver();
		});
	}
	postMessage(message, transfer) {
		[this.job, this.finished] = [message.name, false];
		super.postMessage(message, transfer);
	}
	terminate() {
		this.ended = true;
		super.terminate();
	}
};
window.analysing = () => workers.filter((w) => w.job === "analyze" && !w.ended);`

// starveWorkers gives each worker's engine 64 MiB, by taking the rest of its address space when it asks for more.
const starveWorkers = `
const starve = () => {
	const { instantiate } = WebAssembly;
	WebAssembly.instantiate = async (module, imports) => {
		const grown = imports.gojs["runtime.resetMemoryDataView"];
		imports.gojs["runtime.resetMemoryDataView"] = (sp) => {
			const pages = instance.exports.mem.buffer.byteLength / 65536;
			if (pages > 1024) instance.exports.mem.grow(65536 - pages);
			grown(sp);
		};
		const instance = await instantiate(module, imports);
		return instance;
	};
};
window.Blob = class extends Blob {
	constructor(parts, options) {
		super(options?.type === "text/javascript" ? ["(" + starve + ")();", ...parts] : parts, options);
	}
};`

// nthFromLast returns, as JavaScript, the NFA for "the nth symbol from the end is a". Its minimal DFA has 2ⁿ states.
func nthFromLast(n int) string {
	return fmt.Sprintf(`((all) => ({
		nerode: 1,
		states: all.map((q) => ({
			name: "q" + q, start: q === 0, accepting: q === %d, x: 110 * (q %% 6), y: 110 * Math.floor(q / 6),
		})),
		transitions: [
			{ from: "q0", on: "a", to: "q1" },
			...all.slice(0, -1).flatMap((q) =>
				["a", "b"].map((on) => ({ from: "q" + q, on, to: "q" + (q && q + 1) }))),
		],
	}))([...Array(%[1]d + 1).keys()])`, n)
}

func giveNFA(p *chrome.Page, n int) { p.Eval("element.automaton = "+nthFromLast(n), nil) }

// slowWork returns a workbench that is waiting for a minimal DFA of 262,144 states.
func slowWork(t *testing.T) *chrome.Page {
	t.Helper()
	p := chrome.New(t).Before(watchWorkers).Open(chrome.Dist("index.html"))
	p.Eval("held = []", nil)
	giveNFA(p, 18)
	p.WaitFor(resultPane + " progress")
	p.Wait("analysing().length === 1")
	return p
}

func wantDrawingKept(t *testing.T, p *chrome.Page, states int) {
	t.Helper()
	p.WaitCount(`[data-pane="editor"] g[data-state]`, states)
	if !chrome.Value[bool](p, "element.minimal === null") {
		t.Error("there is a minimal DFA, though none was found for this drawing")
	}
}

func TestAliveWorkShowsProgressAndCanBeCancelled(t *testing.T) {
	p := slowWork(t)
	p.WaitText(resultPane+" .progress", "Working: ")
	wantDrawingKept(t, p, 19)
	p.Click(resultPane + " >> text=Cancel")
	p.WaitText(resultPane, "You stopped this")
	p.Wait("analysing().length === 0")

	p.Eval("release()", nil)
	wantDrawingKept(t, p, 19)
	p.Click(resultPane + " >> text=Try again")
	p.WaitText(resultPane, "262,144 states")
	p.WaitFor(resultPane + " table")
}

func TestAliveANewerEditSupersedesAndNoStaleResultShows(t *testing.T) {
	p := slowWork(t)
	p.Wait("analysing()[0].finished")
	giveNFA(p, 2)
	p.Eval("(release(), painted())", nil)
	if n := len(p.Minimal().States); n != 4 {
		t.Errorf("the minimal DFA has %d states, want 4", n)
	}

	p.Eval("held = []", nil)
	p.Click("text=Undo")
	p.WaitFor(resultPane + " progress")
	wantDrawingKept(t, p, 19)
	if text := p.Text(resultPane); strings.Contains(text, "4 states") {
		t.Errorf("the pane still says %q", text)
	}
	p.Eval("release()", nil)
	p.WaitText(resultPane, "262,144 states")
}

func TestAliveAfterAWorkerDies(t *testing.T) {
	p := slowWork(t)
	p.Eval(`(analysing()[0].dispatchEvent(new ErrorEvent("error")), release())`, nil)
	p.WaitText(resultPane, "The work stopped")
	wantDrawingKept(t, p, 19)
	giveNFA(p, 17)
	p.WaitText(resultPane, "131,072 states")
}

func TestAliveAfterMemoryRunsOut(t *testing.T) {
	p := chrome.New(t).Before(starveWorkers).Open(chrome.Dist("index.html"))
	giveNFA(p, 20)
	p.WaitText(resultPane, "memory ran out")
	wantDrawingKept(t, p, 21)
	giveNFA(p, 15)
	p.WaitText(resultPane, "32,768 states")
}

func TestAlivePastTheLimitOnSubsets(t *testing.T) {
	p := chrome.Workbench(t)
	giveNFA(p, 25)
	p.WaitText(resultPane, "stopped at 2,097,152 subsets")
	p.WaitText(resultPane, "2ⁿ")
	wantDrawingKept(t, p, 26)
	p.Click("text=Undo")
	p.WaitFor(resultPane + " g[data-state]")
}

func TestAliveWhereWorkersAreForbidden(t *testing.T) {
	p := chrome.New(t).Tolerate("worker").Open(chrome.Host(t,
		`<meta http-equiv="Content-Security-Policy" content="worker-src 'none'"><script src="nerode.js"></script><nerode-automaton></nerode-automaton>`))
	giveNFA(p, 16)
	p.WaitText(resultPane, "65,536 states")
}

func TestAliveModuleInAPage(t *testing.T) {
	p := chrome.New(t).Before(watchWorkers).Go(chrome.Host(t, `<script src="nerode.js"></script>`))
	got := chrome.Value[string](p, `await Nerode.load().then(async (nerode) => {
		const controller = new AbortController();
		const abortSoon = { signal: controller.signal, onProgress: () => controller.abort() };
		const outcome = (call) => call.then((table) => table.states, (error) => error.code);
		return [
			await outcome(nerode.regexToTable("(a|b)*a(a|b){19}", abortSoon)),
			workers.map((w) => w.ended),
			await outcome(nerode.regexToTable(7)),
			await outcome(nerode.regexToTable("(a|b)*a(a|b){17}")),
			workers.length,
		].join();
	})`)
	if want := "cancelled,true,invalid,262144,2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
