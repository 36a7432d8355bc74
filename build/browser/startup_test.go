package browser

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"nerode/build/internal/chrome"
)

// holdEngine keeps the engine from starting until the test calls release.
const holdEngine = `const compile = WebAssembly.compile;
	const released = new Promise((release) => (window.release = release));
	WebAssembly.compile = (bytes) => released.then(() => compile(bytes));`

func TestThePageSaysThatItIsStartingUntilItTakesInput(t *testing.T) {
	const covering = `element.shadowRoot.elementFromPoint(40, 20).textContent`
	p := chrome.New(t).Before(holdEngine).Go(chrome.Dist("index.html"))
	if got := chrome.Value[string](p, covering); got != "Starting…" {
		t.Errorf("a click would meet %q", got)
	}
	if got := chrome.Value[string](p, "(release(), await element.ready, "+covering+")"); got != "Nerode" {
		t.Errorf("once the page is ready, a click meets %q", got)
	}
}

func TestTheFirstRenderTakesOverThePrerenderedPage(t *testing.T) {
	// Attributes are sorted, since one that is added to an old node comes last.
	const describe = `(function describe(node) {
		const attributes = [...node.attributes ?? []].map(({ name, value }) =>
			name + "=" + (name === "style" ? node.style.cssText : value));
		return [node.nodeName, node.data, node.value, attributes.sort(), [...node.childNodes].map(describe)].join(" ");
	})($(".nerode"))`
	const dropPrerendered = `element.shadowRoot.querySelector(".starting + .nerode").remove()`
	for name, prepare := range map[string]string{
		"the same automaton": "0",
		"another":            `element.automaton = { nerode: 1, states: [{ name: "x", start: true }], transitions: [] }`,
	} {
		start := func(before string) *chrome.Page {
			p := chrome.New(t).Before(holdEngine).Go(chrome.Dist("index.html"))
			p.Eval(`(window.toolbar0 = $(".toolbar"), `+prepare+`, `+before+`, release())`, nil)
			p.Ready().Settle()
			return p
		}
		kept, fresh := start("0"), start(dropPrerendered)
		if !chrome.Value[bool](kept, "toolbar0.isConnected") {
			t.Errorf("%s: the toolbar was drawn again", name)
		}
		if got, want := chrome.Value[string](kept, describe), chrome.Value[string](fresh, describe); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
		kept.Click("text=Test words")
		kept.WaitText(`[role="tab"][aria-selected="true"]`, "Test words")
	}
}

// changedPage saves a changed copy of index.html, and returns its address.
func changedPage(t *testing.T, change func(string) string) string {
	t.Helper()
	page, err := os.ReadFile(chrome.Root("dist/index.html"))
	if err != nil {
		t.Fatal(err)
	}
	return chrome.FileURL(chrome.File{Name: "index.html", Data: []byte(change(string(page)))}.Save(t))
}

func TestThePageStartsWhereWorkersAreForbidden(t *testing.T) {
	const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`
	address := changedPage(t, func(page string) string { return strings.Replace(page, "<title>", policy+"<title>", 1) })
	chrome.New(t).Tolerate("worker").Open(address).WaitText(".minimal", "6 → 4 states")
}

func TestAPageThatWasCutShortSaysSo(t *testing.T) {
	address := changedPage(t, func(page string) string { return page[:len(page)*2/3] })
	chrome.New(t).Go(address).WaitText(".refusal", "the file is damaged")
}

// firstRelease is the commit that start-up is measured against.
const firstRelease = "9c7d3ca"

func buildFirstRelease(b *testing.B) (address string) {
	dir := b.TempDir()
	build := exec.CommandContext(b.Context(), "sh", "-c", `git archive "$1" | tar -xC "$2" && make -C "$2"`,
		"sh", firstRelease, dir)
	build.Dir = chrome.Root(".")
	if said, err := build.CombinedOutput(); err != nil {
		b.Skipf("the first release cannot be built from this checkout: %v\n%s", err, said)
	}
	return chrome.FileURL(filepath.Join(dir, "dist", "index.html"))
}

// noteUsable records the milliseconds from the start of navigation until the page takes input.
const noteUsable = `window.usable = location.protocol === "file:" && new Promise((resolve) => {
	addEventListener("DOMContentLoaded", async () => {
		await document.querySelector("nerode-automaton").ready;
		resolve(performance.now());
	});
})`

// BenchmarkStartUp opens the workbench and its first release by turns, from
// disk and with nothing cached. It reports the medians and their ratio.
func BenchmarkStartUp(b *testing.B) {
	const turns = 11
	addresses := []string{chrome.Dist("index.html"), buildFirstRelease(b)}
	for _, slowdown := range []float64{1, 4} {
		b.Run(fmt.Sprint("slowed-", slowdown), func(b *testing.B) {
			times := make([][]float64, len(addresses))
			for range turns {
				for i, address := range addresses {
					p := chrome.New(b).Before(noteUsable)
					time.Sleep(time.Second / 2) // The browser is still busy with the new tab.
					times[i] = append(times[i], chrome.Value[float64](p.Slowed(slowdown).Go(address), "await usable"))
					p.Slowed(1).Go("about:blank")
				}
			}
			median := func(times []float64) float64 { return slices.Sorted(slices.Values(times))[turns/2] }
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(times[0]), "ms-now")
			b.ReportMetric(median(times[1]), "ms-first-release")
			b.ReportMetric(median(times[0])/median(times[1]), "ratio")
		})
	}
}
