package browser

import (
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

// withOneState begins a new drawing with one state.
func withOneState(t *testing.T, p *chrome.Page) drawing {
	d := newDrawing(t, p)
	d.DoubleClick(d.canvas.At(0.2, 0.5))
	d.want(">q0")
	return d
}

func TestShellShowsTheExampleWithoutWebAssembly(t *testing.T) {
	p := chrome.New(t).Before(`delete globalThis.WebAssembly`).Go(chrome.Dist("index.html"))
	p.WaitText(`[role="alert"]`, "needs WebAssembly")
	p.WaitCount(`[data-pane="editor"] [data-state]`, 6)
	p.WaitText(`[data-pane="minimal"]`, "6 → 4 states")
}

func TestShellKeepsEachTabsWork(t *testing.T) {
	first := withOneState(t, chrome.Workbench(t))
	first.WaitText(".saved", "saved")
	second := drawing{first.NewTab().Open(chrome.Dist("index.html")), t, first.canvas}
	second.want(">q0")
	second.DoubleClick(second.state("q0"))
	second.Reload()
	second.want(">*q0")
	first.Reload()
	first.want(">q0")
}

func TestShellWorksOnWhenStorageIsFull(t *testing.T) {
	p := chrome.Workbench(t)
	p.Eval(`(() => {
		for (let size = 1 << 22, i = 0; size > 0; i++)
			try { localStorage.setItem(i, "x".repeat(size)); } catch { size >>= 1; }
	})()`, nil)
	withOneState(t, p).WaitText(".notice", "storage is full")
}

func TestShellSharesALink(t *testing.T) {
	d := withOneState(t, chrome.New(t).Open(chrome.Serve(t, nil)+"course/nerode/"))
	d.Click("text=Share")
	d.Click(".item >> has=Copy link")
	d.WaitText(".toast", "Copied")
	address := d.Clipboard()

	reader := drawing{chrome.New(t).Open(address), t, d.canvas}
	reader.want(">q0")
	reader.Eval(`location.hash = "`+address[strings.Index(address, "#"):len(address)-10]+`"`, nil)
	reader.WaitText(".failure", "cut short")
	reader.want(">q0")
}

func TestShellSharesItselfFromDisk(t *testing.T) {
	d := withOneState(t, chrome.Workbench(t))
	for range 2 { // the copy must be able to make a copy
		d.Click("text=Share")
		d.WaitText(".share-note", "opened from disk")
		d.Click(".item >> has=Download as a page")
		d.Page = chrome.New(t).Open(chrome.FileURL(d.Download().Save(t)))
		d.want(">q0")
	}
}

func TestShellOpensEveryLesson(t *testing.T) {
	d := withOneState(t, chrome.Workbench(t))
	d.Click("text=Learn")
	for _, n := range "12345678" {
		d.WaitText(".lesson", "Lesson "+string(n)+" of 8")
		d.Eval(`await Promise.all($$(".lesson nerode-automaton").map((e) => e.ready))`, nil)
		if n != '7' { // whose figures are tables
			d.WaitFor(".lesson >> [data-state]")
		}
		if failures := d.Texts(".lesson >> .notice"); len(failures) > 0 {
			t.Errorf("lesson %c says %q", n, failures)
		}
		if n < '8' {
			d.Click(".turn a >> has=→")
		}
	}
	d.Axe()
	d.Eval("history.back()", nil)
	d.WaitText(".lesson", "Lesson 7 of 8")
	d.Click("text=Back to your automaton")
	d.WaitFor(`.draw [data-state="q0"]`)
}

func TestShellPassesAxe(t *testing.T) {
	p := chrome.Workbench(t)
	for _, media := range []string{"", chrome.Dark} {
		p.Media(strings.Fields(media)...)
		for _, menu := range []string{"Examples", "Settings", "Share"} {
			p.Click("text=" + menu)
			p.Axe()
			p.Key("Escape")
		}
	}
	p.Phone()
	if chrome.Value[bool](p, `$(".desk").scrollWidth > innerWidth ||
		document.documentElement.scrollWidth > innerWidth`) {
		t.Error("the page scrolls sideways on a phone")
	}
}

func TestShellShowsBothFiguresOnTheFirstScreen(t *testing.T) {
	p := chrome.New(t).TouchScreen().Open(chrome.Dist("index.html"))
	p.Click("text=Examples")
	p.Click(".item >> has=A partial DFA") // which has the longest bar
	for _, size := range [][2]int64{{390, 844}, {360, 664}, {844, 390}, {780, 600},
		{820, 1180}, {1024, 768}, {1280, 720}, {1440, 900}} {
		p.Size(size[0], size[1]).Settle()
		p.Wait(`$$("[data-pane] [data-state]")
			.filter((state) => state.getBoundingClientRect().bottom < innerHeight).length === 4 + 3`)
		wrapped := chrome.Value[[]string](p,
			`$$(".commands, [data-pane] .bar").filter((bar) => bar.offsetHeight > 56).map(textOf)`)
		if len(wrapped) > 0 {
			t.Errorf("at %v these take two lines: %q", size, wrapped)
		}
	}
}

func TestShellMovesAllSavedWorkToAnotherBrowser(t *testing.T) {
	const countRequests = `navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1) > 0`
	p := chrome.New(t).Before(countRequests).Open(chrome.Dist("index.html"))
	p.Wait("!window.asked")
	withOneState(t, p).Wait("window.asked === 1")
	p.Click("text=Recent")
	p.Click("text=Download all")
	download := p.Download()
	p.Click("text=Manage…")
	p.Axe()
	p.Click("text=Select all")
	p.Click("text=Remove 1 entry")
	p.Wait("localStorage.length === 0")

	other := chrome.Workbench(t)
	other.Click("text=Recent")
	other.Click("text=Open a download…")
	other.Choose(download)
	other.WaitText(".notice", "One entry was added")
	drawing{Page: other.Reload(), t: t}.want(">q0")
}
