package browser

import (
	"fmt"
	"html"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

// embedTable has three states, of which q and r merge.
const embedTable = "\n     a b\n-> p q r\n*  q q r\n*  r r q\n"

func embedPage(head, body string) string {
	return `<!doctype html><html lang="en"><title>Course</title><link rel="icon" href="data:,">` +
		head + `<body>` + body
}

func embedded(attributes string) string {
	return `<nerode-automaton ` + attributes + `>` + embedTable + `</nerode-automaton>`
}

const embedScript = `<script src="nerode.js"></script>`

// embedWorks makes r reject, which the element must follow.
func embedWorks(p *chrome.Page) {
	p.WaitText(`[data-pane="minimal"]`, "3 → 2 states")
	p.DoubleClick(p.Centre(`.draw [data-state="r"]`))
	p.WaitFor(`[data-pane="minimal"] [data-state="r"]`)
}

func TestEmbedLetsNoStyleInOrOut(t *testing.T) {
	const (
		aggressive = `<style>
			* { color: red !important; font: italic 31px/3 cursive !important; letter-spacing: 5px;
				text-transform: uppercase; box-sizing: content-box; }
			html { font-size: 40px; }
				body { text-align: right; white-space: pre; direction: rtl; word-spacing: 2em; cursor: wait; }
			div, span, button, svg, circle, text, .button, .card { display: inline;
				margin: 30px; fill: lime; border: 9px dotted; }
		</style>`
		body = `<p class="button card">Host</p><nerode-automaton style="width: 1000px">` +
			embedTable + `</nerode-automaton>`
		looks = `$$(%q).map((e) => ((s) =>
			[...s].sort().map((name) => s.getPropertyValue(name)).join())(getComputedStyle(e))).join()`
	)
	openFigure := func(head string) *chrome.Page {
		p := chrome.New(t).Media(chrome.ReducedMotion).Open(chrome.Host(t, embedPage(head, body)))
		p.WaitFor(`[data-pane="minimal"] [data-state]`)
		p.WaitCount(".minimal-rough", 0)
		p.Settle()
		return p
	}
	plain, loud := openFigure(embedScript), openFigure(aggressive+embedScript)
	const inside = "nerode-automaton >> .nerode *"
	if chrome.Value[string](plain, looks, inside) != chrome.Value[string](loud, looks, inside) {
		t.Error("the host page's styles changed the element")
	}
	embedWorks(loud)
	without := chrome.New(t).Go(chrome.Host(t, embedPage("", body)))
	if host := "body > p"; chrome.Value[string](plain, looks, host) != chrome.Value[string](without, looks, host) {
		t.Error("the element's styles changed the host page")
	}
}

func TestEmbedTakesItsColoursAndFitsItsWidth(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript, embedded(`style="--nerode-accent: rgb(1, 2, 3)"`))))
	p.Wait(`getComputedStyle($("text=Share")).backgroundColor === "rgb(1, 2, 3)"`)
	for _, width := range []int64{280, 500, 790, 1100} {
		p.Size(width, 800).Settle()
		if chrome.Value[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
			t.Errorf("at %d pixels it is too wide", width)
		}
	}
}

func TestEmbedTakesTheWheelAndKeysOnlyWhenInUse(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript,
		embedded("remember")+`<div style="height: 3000px"></div>`)) + "#part-2")
	p.Wheel(p.Centre(".draw-canvas"), 0.1, 40)
	p.Wait(`scrollY > 0`)
	p.Eval(`addEventListener("keydown", (e) => (window.heard = e.key))`, nil)
	p.Key("?")
	p.Wait(`window.heard === "?" && !$(".draw-help")`)
	embedWorks(p)
	p.Key("Control+z")
	p.WaitText(`[data-pane="minimal"]`, "3 → 2 states")
	p.Wait(`window.heard !== "z" && location.hash === "#part-2" && document.title === "Course"`)
}

func TestEmbedTwentyShareOneEngineAndKeepTheirWorkApart(t *testing.T) {
	p := chrome.New(t).Before(`{
		const { instantiate } = WebAssembly;
		WebAssembly.instantiate = (...args) => ((window.engines = (window.engines ?? 0) + 1), instantiate(...args));
	}`).Open(chrome.Host(t, embedPage(embedScript, strings.Repeat(embedded(`remember panels="none"`), 20)+embedScript)))
	if started := p.Count(".draw-canvas"); started > 4 {
		t.Errorf("%d elements started, though few are in view", started)
	}
	embedWorks(p)
	p.Reload()
	p.Box("nerode-automaton >> nth=19")
	p.WaitFor("nerode-automaton >> nth=19 >> .draw-canvas")
	got := chrome.Value[string](p, `(await Promise.all($$("nerode-automaton").map(async (e) =>
		(await e.ready, e.minimal.states.length)))).join("") + " " + engines`)
	if want := "3" + strings.Repeat("2", 19) + " 1"; got != want {
		t.Errorf("minimal sizes and engines: %s, want %s", got, want)
	}
}

func TestEmbedCopesWithBeingHiddenMovedAndRemoved(t *testing.T) {
	p := chrome.New(t).Go(chrome.Host(t, embedPage(embedScript,
		`<div hidden>`+embedded("")+`</div><section></section>`)))
	p.Eval(`await element.ready`, nil)
	p.Eval(`void (element.parentNode.hidden = false)`, nil)
	p.Eval(`document.querySelector("section").append(element)`, nil)
	embedWorks(p)
	p.Eval(`(window.kept = element).remove()`, nil)
	p.Settle()
	p.Eval(`document.body.append(kept)`, nil)
	p.Click("text=Undo")
	embedWorks(p)
}

func TestEmbedKeepsItsStylesAndEventsThroughATemplate(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript, embedded("")+`<template></template>`)))
	p.Eval(`document.querySelector("template").content.append((window.kept = element))`, nil)
	p.Settle()
	p.Eval(`void ((kept.onchange = () => (window.heard = kept.automaton.title)),
		(kept.automaton = { ...kept.automaton, title: "Away" }))`, nil)
	p.Eval(`document.body.append(kept)`, nil)
	p.Wait(`window.heard === "Away" && getComputedStyle($(".nerode")).display === "flex"`)
	embedWorks(p)
}

func TestEmbedIsSeenInBoxesThatFitTheirContent(t *testing.T) {
	figure := embedded("bare")
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript,
		`<table><tr><td>`+figure+`</table><div style="float: right">`+figure+
			`</div><div style="display: flex; width: 200px">`+figure+figure+`</div>`)))
	p.Wait(`$$("nerode-automaton").map((e) => e.offsetWidth).join() === "300,300,100,100"`)
}

func TestEmbedInARevealDeck(t *testing.T) {
	const deck = `<div class="reveal"><div class="slides"><section><h2>One</h2></section><section>%s</section>
		<section><h2>Three</h2></section></div></div>
		<script src="npm/reveal.js/dist/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`
	page := embedPage(`<link rel="stylesheet" href="npm/reveal.js/dist/reveal.css">`+embedScript,
		fmt.Sprintf(deck, embedded(`panels="none"`)))
	p := chrome.New(t).Go(chrome.Serve(t, map[string]string{"deck.html": page}) + "deck.html")
	p.Wait(`Reveal.isReady()`)
	p.Key("ArrowRight")
	p.Eval(`await element.ready`, nil)
	embedWorks(p)
	p.Key("ArrowRight", " ", "n")
	p.Wait(`Reveal.getIndices().h === 1`)
	p.Key("Escape")
	p.ClickAt(chrome.Point{X: 700, Y: 4})
	p.Key("ArrowRight")
	p.Wait(`Reveal.getIndices().h === 2`)
}

func TestEmbedFromASubPathBySrcAndRegex(t *testing.T) {
	const body = `<nerode-automaton bare src="machine.txt"></nerode-automaton>
		<nerode-automaton bare regex="(a+b)*ab"></nerode-automaton>
		<nerode-automaton bare src="gone.jff"></nerode-automaton>`
	origin := chrome.Serve(t, map[string]string{
		"course/week1.html":  embedPage(`<script src="nerode/nerode.js"></script>`, body),
		"course/machine.txt": embedTable,
	})
	p := chrome.New(t).Tolerate("404").Open(origin + "course/week1.html")
	p.Wait(`$$("nerode-automaton").map((e) => e.minimal?.states.length).join() === "2,3,"`)
	p.WaitText(".failure", "404")
}

func TestEmbedInASandboxedFrameOnAnotherOrigin(t *testing.T) {
	frame := chrome.Serve(t, nil) + "embed.html?panels=none&remember&automaton=" + url.QueryEscape(embedTable)
	const listen = `<script>const told = {};
		addEventListener("message", ({ data }) => (told[data.type] = data));</script>`
	page := embedPage(listen,
		`<iframe title="Nerode" sandbox="allow-scripts" width="1000" height="700" src="`+frame+`"></iframe>`)
	p := chrome.New(t).Go(chrome.Serve(t, map[string]string{"lms.html": page}) + "lms.html")
	p.Wait(`told.ready`)
	inner := p.Frame("iframe")
	embedWorks(inner)
	inner.WaitText(".notice", "not saving")
	p.Wait(`told.change?.automaton.states.filter((s) => s.accepting).length === 1`)
	p.Wait(fmt.Sprintf(`told.height.height === %d`,
		chrome.Value[int](inner, `Math.ceil(element.getBoundingClientRect().height)`)))
}

func TestEmbedSaysThatASandboxWillNotPrint(t *testing.T) {
	page := embedPage(`<script>onmessage = ({ data }) => (window[data.type] = true)</script>`,
		`<iframe title="Nerode" sandbox="allow-scripts" width="1200" height="800"
			src="embed.html?panes=none"></iframe>`)
	p := chrome.New(t).Go(chrome.Serve(t, map[string]string{"lms.html": page}) + "lms.html")
	p.Wait(`window.ready`)
	inner := p.Frame("iframe")
	inner.Click("text=Copy or print")
	inner.Click(".why-sheet >> text=Print")
	inner.WaitText(".failure", "does not let it print")
}

func TestEmbedUnderTheManualsContentSecurityPolicy(t *testing.T) {
	manual, err := os.ReadFile(chrome.Root("site/docs/embedding.md"))
	if err != nil {
		t.Fatal(err)
	}
	policy := regexp.MustCompile(`Content-Security-Policy: (.*)`).FindSubmatch(manual)[1]
	page := embedPage(`<meta http-equiv="Content-Security-Policy" content="`+string(policy)+`">`+embedScript,
		embedded(""))
	p := chrome.New(t).Open(chrome.Serve(t, map[string]string{"strict.html": page}) + "strict.html")
	embedWorks(p)
	p.Eval(`element.setAttribute("regex", "(a|b)*a(a|b){15}")`, nil) // for the worker
	p.WaitText(`[data-pane="minimal"]`, "65,536")
}

func TestEmbedSnippetsKeepTheAuthorsNotation(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript, embedded(`epsilon="&lambda;" method="hopcroft"`))))
	p.Click("text=Share")
	p.Click(".item >> has=Embed")
	p.Click("text=Workbench")
	script := p.Text(".share-snippet")
	p.Click("text=Frame, where scripts are stripped")
	frame := regexp.MustCompile(`src="([^"]*)"`).FindStringSubmatch(p.Text(".share-snippet"))[1]
	addresses := []string{chrome.Host(t, embedPage("", script)), chrome.Dist("") + html.UnescapeString(frame)}
	for _, address := range addresses {
		reader := chrome.New(t).Open(address)
		reader.Click(".why-contents button >> has=First classes")
		reader.WaitText(".why-words", "The empty word λ")
	}
}

func TestEmbedPreviewAndSnippet(t *testing.T) {
	p := chrome.Workbench(t)
	p.Click("text=Share")
	p.Click(".item >> has=Embed")
	p.WaitCount(".share-preview >> [data-state]", 6)
	host := chrome.New(t).Open(chrome.Host(t, embedPage("", p.Text(".share-snippet"))))
	if got, want := drawOutline(host.Automaton()), drawOutline(p.Automaton()); got != want {
		t.Errorf("the snippet holds %s, want %s", got, want)
	}
}

func TestEmbedBareFigureFollowsTheTextColour(t *testing.T) {
	const deck = `<div class="reveal"><div class="slides"><section data-markdown><textarea data-template>%s</textarea>
		</section></div></div><script src="npm/reveal.js/dist/reveal.js"></script>
		<script src="npm/reveal.js/dist/plugin/markdown.js"></script>
		<script>Reveal.initialize({ plugins: [RevealMarkdown] })</script>`
	const head = `<link rel="stylesheet" href="npm/reveal.js/dist/reveal.css">
		<link rel="stylesheet" href="npm/reveal.js/dist/theme/black.css">`
	slide := "\n## A slide\n" + inElement("bare", "\n\n```\n"+markedTable+"```\n\n")
	page := embedPage(head+embedScript, fmt.Sprintf(deck, slide))
	p := chrome.New(t).Go(chrome.Serve(t, map[string]string{"deck.html": page}) + "deck.html")
	p.WaitCount(".draw [data-state]", 4)
	const brightness = `[".arrow text", ".state .disc"].map((part) => {
		const pen = new OffscreenCanvas(1, 1).getContext("2d");
		pen.fillStyle = getComputedStyle($(part)).fill;
		pen.fillRect(0, 0, 1, 1);
		return pen.getImageData(0, 0, 1, 1).data[1];
	})`
	p.Wait(`(([label, disc]) => label === 255 && disc < 80)(` + brightness + `)`)
	p.Eval(`$(".reveal").style.color = "oklch(0 0 0)"`, nil)
	p.Wait(`(([label, disc]) => label === 0 && disc > 200)(` + brightness + `)`)
}

func TestEmbedFollowsItsTextAndItsLink(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, embedPage(embedScript, embedded("remember"))))
	embedWorks(p)
	p.Eval(`element.addEventListener("change", () => (window.changed = element.automaton.states.length))`, nil)
	p.Eval(`element.firstChild.data += "   s s s\n"`, nil)
	p.Wait("window.changed === 4")
	p.Eval(fmt.Sprintf("element.textContent = %q", starryExercise), nil)
	wantStarsKept(p)
	p.Eval(fmt.Sprintf("element.textContent = %q", embedTable), nil)
	p.WaitFor(`[data-pane="minimal"] [data-state="r"]`) // The work on that text is back.
	p.WaitCount("text=Check", 0)

	script, _ := snippets(t, markedTable)
	p.Eval(fmt.Sprintf(`element.setAttribute("link", %q)`, regexp.MustCompile(`v1=[^"]*`).FindString(script)), nil)
	p.WaitFor(`.draw [data-state="s"]`)
}

func TestEmbedFrameSaysThatItsScriptCannotLoad(t *testing.T) {
	frame := `<iframe title="Nerode" sandbox="allow-scripts" src="` + chrome.Dist("embed.html") + `"></iframe>`
	p := chrome.New(t).Tolerate("nerode.js").Go(chrome.Host(t, embedPage("", frame)))
	p.Frame("iframe").WaitText(`[role="alert"]`, "could not load its script")
	p.Open(chrome.Dist("embed.html")).WaitCount(`[role="alert"]`, 0)
}
