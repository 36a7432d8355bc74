package chrome

import (
	"fmt"
	"strings"
	"testing"
)

func TestMain(m *testing.M) { Main(m) }

const fixture = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Fixture</title>
<main><h1>Fixture</h1><div id="host"><template shadowrootmode="open">
<button>One</button><button hidden>Two</button><input aria-label="Field">
<input type="file" aria-label="File"><a download="a.txt" href="data:,saved">Save</a>
<div id="pad" style="height: 200px; touch-action: none"></div></template></div></main>
<script>
const heard = [];
for (const type of ["pointerdown", "dblclick", "keydown"])
  addEventListener(type, (e) => heard.push((e.shiftKey ? "shift " : "") + (e.pointerType ?? e.key ?? type)));
addEventListener("dragover", (e) => e.preventDefault());
addEventListener("drop", (e) => { e.preventDefault(); heard.push(e.dataTransfer.files[0].name); });
</script>`

func TestInputReachesThePage(t *testing.T) {
	p := New(t).TouchScreen().Open(Host(t, fixture))
	p.WaitCount("#host >> button", 1)
	pad := p.Box("#pad")
	p.DoubleClick(pad.Centre())
	p.Holding(Shift, func() { p.Drag(pad.At(0.1, 0.5), pad.Centre()) })
	p.Pen(Line(pad.At(0.1, 0.5), pad.Centre())...)
	p.Tap(pad.Centre())
	p.Key("Shift+ArrowLeft")
	p.Drop("#pad", File{"dropped.txt", nil})
	const want = "mouse,mouse,dblclick,shift mouse,pen,touch,shift ArrowLeft,dropped.txt"
	if got := Value[string](p, "heard.join()"); got != want {
		t.Errorf("heard %s, want %s", got, want)
	}

	p.Fill("text=Field", "old")
	p.Key("Control+a")
	p.Type("aB ε")
	p.Paste("!")
	p.WaitText("text=Field", "aB ε!")

	p.Click("text=File")
	p.Choose(File{"chosen.txt", nil})
	p.WaitText("text=File", "chosen.txt")
	p.Click("text=Save")
	if got := p.Download(); got.Name != "a.txt" || string(got.Data) != "saved" {
		t.Errorf("downloaded %q", got)
	}
}

func TestSandboxedFrameAndSecondTab(t *testing.T) {
	inner := Serve(t, map[string]string{"inner.html": fixture})
	outer := Serve(t, map[string]string{"outer.html": `<h1>Outer</h1>
		<iframe sandbox="allow-scripts" src="` + inner + `inner.html"></iframe>`})
	p := New(t).Open(outer + "outer.html")
	frame := p.Frame("iframe")
	frame.Click("text=One")
	frame.Wait(`host.shadowRoot.activeElement?.textContent === "One"`)

	p.Eval(`localStorage.mark = "kept"`, nil)
	if got := Value[string](p.NewTab().Open(outer+"outer.html"), "localStorage.mark"); got != "kept" {
		t.Errorf("a second tab reads %q from storage", got)
	}
}

// A recorder keeps the failures that a page reports.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Error(args ...any) { r.failures = append(r.failures, fmt.Sprint(args...)) }

func TestFaultsFailTheTest(t *testing.T) {
	r := &recorder{TB: t}
	p := New(r).Open(Host(t, `<img src="`+Serve(t, nil)+`none.png">
		<script>console.error("logged"); throw new Error("thrown")</script>`))
	p.Axe()
	p.report()
	for _, want := range []string{"logged", "thrown", "network request", "image-alt"} {
		if !strings.Contains(strings.Join(r.failures, "\n"), want) {
			t.Errorf("%q is not among the failures %q", want, r.failures)
		}
	}
}
