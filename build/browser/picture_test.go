package browser

import (
	"testing"

	"nerode/build/internal/chrome"
)

func TestAFigureIsAPictureUntilItIsPointedAt(t *testing.T) {
	const countCompiles = `window.compiles = 0;
		const compile = WebAssembly.compile;
		WebAssembly.compile = (bytes) => (compiles++, compile(bytes));`
	script := `<script src="` + chrome.Dist("nerode.js") + `"></script>`
	page := chrome.File{Name: "figure.html", Data: []byte(`<!doctype html><body style="margin: 60px">` + script +
		"<nerode-automaton bare readonly>start: p\naccept: q\np a q\n" +
		`<svg slot="picture" width="100%" height="80"><text y="40">r b s</text></svg></nerode-automaton>`)}
	p := chrome.New(t).Before(countCompiles).Go(chrome.FileURL(page.Save(t)))
	const settled = `await new Promise((done) => setTimeout(done, 1500)), `
	const height = `document.querySelector("svg").getBoundingClientRect().height`
	if got := chrome.Value[[]int](p, "("+settled+"[compiles, "+height+"])"); got[0] != 0 || got[1] != 80 {
		t.Fatalf("before any use, the compiles and the picture's height are %v", got)
	}
	p.Hover("svg")
	p.WaitFor(`g[data-state="q"]`)
	if got := chrome.Value[[]int](p, "[element.automaton.states.length, "+height+"]"); got[0] != 2 || got[1] != 0 {
		t.Errorf("once it is used, the states and the picture's height are %v", got)
	}
}
