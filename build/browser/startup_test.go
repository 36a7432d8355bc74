package browser

import (
	"slices"
	"testing"

	"nerode/build/internal/bundle"
	"nerode/build/internal/chrome"
)

// noteUsable records the milliseconds from the start of navigation until the page takes input.
const noteUsable = `window.usable = location.protocol === "file:" && new Promise((resolve) => {
	addEventListener("DOMContentLoaded", async () => {
		await (document.querySelector("nerode-automaton")?.ready ?? Nerode.load());
		resolve(performance.now());
	});
})`

// BenchmarkStartUp opens the workbench and an empty Go program by turns, from
// disk and with nothing cached. It reports the medians and their ratio.
func BenchmarkStartUp(b *testing.B) {
	const turns = 11
	site, err := bundle.Build(bundle.Options{Root: chrome.Root("."), Engine: "./build/browser/testdata/empty"})
	if err != nil {
		b.Fatal(err)
	}
	emptyPage := slices.Concat([]byte("<!doctype html><script>"), site["nerode.js"], []byte("</script>"))
	empty := chrome.File{Name: "empty.html", Data: emptyPage}
	addresses := []string{chrome.Dist("index.html"), chrome.FileURL(empty.Save(b))}
	times := make([][]float64, len(addresses))
	for range turns {
		for i, address := range addresses {
			p := chrome.New(b).Before(noteUsable).Go(address)
			times[i] = append(times[i], chrome.Value[float64](p, "await usable"))
			p.Go("about:blank")
		}
	}
	ours, theirs := slices.Sorted(slices.Values(times[0]))[turns/2], slices.Sorted(slices.Values(times[1]))[turns/2]
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours, "ms-workbench")
	b.ReportMetric(theirs, "ms-empty")
	b.ReportMetric(ours/theirs, "ratio")
	b.ReportMetric(float64(len(empty.Data)), "bytes-empty")
}
