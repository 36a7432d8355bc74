package webkit

import (
	"fmt"
	"net/http"
	"os"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

// Workbench opens dist/index.html from disk, and waits until it takes input.
func Workbench(t testing.TB) *Page {
	t.Helper()
	return New(t).Open(chrome.Dist("index.html"))
}

// Size sets the size of the window's content, in CSS pixels. The least width is 447.
func (p *Page) Size(width, height int) *Page {
	p.t.Helper()
	const toolbar = 38
	p.post("/window/rect", object{"width": width, "height": height + toolbar})
	p.Wait(fmt.Sprint("innerWidth === ", width))
	return p
}

// Open loads an address, and waits until each <nerode-automaton> that is in view takes input.
func (p *Page) Open(url string) *Page {
	p.t.Helper()
	p.post("/url", object{"url": url})
	p.Eval("ready()", nil)
	return p
}

// Reload loads the page again, and waits as [Page.Open] does.
func (p *Page) Reload() *Page {
	p.t.Helper()
	p.post("/refresh", object{})
	p.Eval("ready()", nil)
	return p
}

// Eval is as [chrome.Page.Eval].
func (p *Page) Eval(expression string, result any) {
	p.t.Helper()
	if err := p.try(expression, result); err != nil {
		p.t.Fatalf("evaluating %.600s: %v", expression, err)
	}
}

// Value is [Page.Eval] that returns the value. With args, expression is a format.
func Value[T any](p *Page, expression string, args ...any) T {
	p.t.Helper()
	if len(args) > 0 {
		expression = fmt.Sprintf(expression, args...)
	}
	var value T
	p.Eval(expression, &value)
	return value
}

func (p *Page) try(expression string, result any) error {
	if result == nil {
		expression = "void await (" + expression + ")"
	}
	script := "return " + chrome.WithHelpers(expression)
	return p.request(http.MethodPost, "/execute/sync", object{"script": script, "args": []any{}}, result)
}

// await waits until an expression has a value that is truthy, and returns it.
func await[T any](p *Page, expression string) T {
	p.t.Helper()
	var value *T
	p.until(func() error {
		if err := p.try("(await ("+expression+")) || null", &value); err != nil || value != nil {
			return err
		}
		return fmt.Errorf("waited in vain for %.600s", expression)
	})
	return *value
}

// Wait waits until a JavaScript expression is truthy.
func (p *Page) Wait(expression string) {
	p.t.Helper()
	await[bool](p, "Boolean(await ("+expression+"))")
}

// WaitFor waits until something matches the selector.
func (p *Page) WaitFor(selector string) {
	p.t.Helper()
	p.Wait(fmt.Sprintf("$(%q)", selector))
}

// WaitCount waits until exactly count elements match the selector.
func (p *Page) WaitCount(selector string, count int) {
	p.t.Helper()
	p.Wait(fmt.Sprintf("$$(%q).length === %d", selector, count))
}

// WaitText waits until the text of something that matches the selector contains text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	p.WaitFor(selector + " >> has=" + text)
}

// Box waits for a match, scrolls it into view, and returns where it comes to rest.
func (p *Page) Box(selector string) chrome.Box {
	p.t.Helper()
	r := await[struct{ Left, Top, Right, Bottom float64 }](p, fmt.Sprintf("restingBox(%q)", selector))
	return chrome.Box{Min: Point{X: r.Left, Y: r.Top}, Max: Point{X: r.Right, Y: r.Bottom}}
}

// Centre returns the middle of the first match's [Page.Box].
func (p *Page) Centre(selector string) Point {
	p.t.Helper()
	return p.Box(selector).Centre()
}

// Automaton returns what the first <nerode-automaton> holds.
func (p *Page) Automaton() *automaton.Automaton {
	p.t.Helper()
	a, err := Value[*automaton.Document](p, "element.automaton").Automaton()
	p.check(err)
	return a
}

// Screenshot writes a PNG of the window.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	var picture []byte
	p.check(p.request(http.MethodGet, "/screenshot", nil, &picture))
	p.check(os.WriteFile(path, picture, 0o600))
}
