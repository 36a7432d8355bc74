package chrome

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"nerode/engine/automaton"
)

//go:embed helpers.js
var helpers string

// WithHelpers returns JavaScript for a promise of an expression's value, with helpers.js in scope.
func WithHelpers(expression string) string {
	return "(async () => {" + helpers + "return (" + expression + "\n)})()"
}

// A Point is a place in the tab, in CSS pixels.
type Point = automaton.Point

// A Box is where an element is in the tab.
type Box struct{ Min, Max Point }

// At returns the point at the given fractions of b's width and height.
func (b Box) At(x, y float64) Point {
	return Point{X: b.Min.X + x*(b.Max.X-b.Min.X), Y: b.Min.Y + y*(b.Max.Y-b.Min.Y)}
}

// Centre returns the middle of b.
func (b Box) Centre() Point { return b.At(0.5, 0.5) }

// Eval evaluates a JavaScript expression, which may use await, and decodes its
// value into result unless that is nil. The expression can use $ and $$ to look
// up selectors, element for the first <nerode-automaton>, and the rest of helpers.js.
func (p *Page) Eval(expression string, result any) {
	p.t.Helper()
	if err := p.try(expression, result); err != nil {
		p.t.Fatalf("evaluating %s: %v", abridge(expression), err)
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
	object, err := p.evaluate(expression, true)
	if err != nil || result == nil || len(object.Value) == 0 {
		return err
	}
	return json.Unmarshal(object.Value, result)
}

func (p *Page) evaluate(expression string, byValue bool) (*runtime.RemoteObject, error) {
	p.watch.mu.Lock()
	scope, known := p.watch.contexts[p.frame]
	p.watch.mu.Unlock()
	if p.frame != "" && !known {
		return nil, errors.New("the frame has no document yet")
	}
	ctx, cancel := context.WithTimeout(p.ctx, stepTimeout)
	defer cancel()
	reply, err := chromedp.Call(ctx, runtime.Evaluate, runtime.EvaluateParams{
		Expression: WithHelpers(expression),
		ContextID:  scope, AwaitPromise: new(true), ReturnByValue: &byValue,
	})
	if err != nil {
		return nil, err
	}
	if thrown := reply.ExceptionDetails; thrown != nil {
		return nil, errors.New(thrown.Text + " " + describe(thrown.Exception))
	}
	return reply.Result, nil
}

// until waits for attempt to succeed, and fails the test with its last error.
func (p *Page) until(attempt func() error) {
	p.t.Helper()
	const pause = 25 * time.Millisecond
	for deadline := time.Now().Add(stepTimeout); ; time.Sleep(pause) {
		err := attempt()
		if err == nil {
			return
		}
		if time.Now().After(deadline) || strings.Contains(err.Error(), "SyntaxError") {
			p.t.Fatal(err)
		}
	}
}

// await waits until an expression's value is a good one, and returns it.
func await[T any](p *Page, wanted, expression string, good func(T) bool) T {
	p.t.Helper()
	var value T
	p.until(func() error {
		value = *new(T)
		if err := p.try(expression, &value); err != nil {
			return fmt.Errorf("waiting for %s: %w", wanted, err)
		}
		if !good(value) {
			return fmt.Errorf("waited for %s, but got %s", wanted, abridge(fmt.Sprint(value)))
		}
		return nil
	})
	return value
}

// Wait waits until a JavaScript expression is truthy.
func (p *Page) Wait(expression string) {
	p.t.Helper()
	await(p, expression, "Boolean(await ("+expression+"))", func(ok bool) bool { return ok })
}

// WaitFor waits until something matches the selector.
func (p *Page) WaitFor(selector string) {
	p.t.Helper()
	await(p, selector, countOf(selector), func(n int) bool { return n > 0 })
}

// WaitCount waits until exactly count elements match the selector.
func (p *Page) WaitCount(selector string, count int) {
	p.t.Helper()
	await(p, fmt.Sprintf("%d of %s", count, selector), countOf(selector), func(n int) bool { return n == count })
}

// WaitText waits until the text of something that matches the selector contains text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	await(p, fmt.Sprintf("%q in %s", text, selector), textsOf(selector), func(texts []string) bool {
		return strings.Contains(strings.Join(texts, "\n"), text)
	})
}

// Count returns how many elements match the selector now.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Value[int](p, countOf(selector))
}

// Text waits for a match, and returns its text, or its value if it is a field.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return await(p, selector, textsOf(selector), func(texts []string) bool { return len(texts) > 0 })[0]
}

// Texts returns the text of each element that matches now.
func (p *Page) Texts(selector string) []string {
	p.t.Helper()
	return Value[[]string](p, textsOf(selector))
}

// Attributes returns the named attribute of each element that matches now.
func (p *Page) Attributes(selector, name string) []string {
	p.t.Helper()
	return Value[[]string](p, "$$(%s).map((e) => e.getAttribute(%q))", quote(selector), name)
}

// Box waits for a match, scrolls it into view, and returns where it comes to rest.
func (p *Page) Box(selector string) Box {
	p.t.Helper()
	type rect struct{ Left, Top, Right, Bottom float64 }
	r := await(p, selector+" to show and hold still", "(await restingBox("+quote(selector)+")) || null",
		func(r *rect) bool { return r != nil })
	return Box{p.origin.Add(Point{X: r.Left, Y: r.Top}), p.origin.Add(Point{X: r.Right, Y: r.Bottom})}
}

// Centre returns the middle of the first match's [Page.Box].
func (p *Page) Centre(selector string) Point {
	p.t.Helper()
	return p.Box(selector).Centre()
}

// Automaton returns what the first <nerode-automaton> holds.
func (p *Page) Automaton() *automaton.Automaton {
	p.t.Helper()
	return p.open(Value[*automaton.Document](p, "element.automaton"))
}

// Minimal waits for the first <nerode-automaton> to have a minimal DFA, and returns it.
func (p *Page) Minimal() *automaton.Automaton {
	p.t.Helper()
	return p.open(await(p, "a minimal DFA", "element.minimal", func(d *automaton.Document) bool { return d != nil }))
}

// SetAutomaton gives the first <nerode-automaton> an automaton.
func (p *Page) SetAutomaton(a *automaton.Automaton) {
	p.t.Helper()
	p.Eval("(element.automaton = "+quote(a.Document())+", painted())", nil)
}

func (p *Page) open(d *automaton.Document) *automaton.Automaton {
	p.t.Helper()
	if d == nil {
		p.t.Fatal("the element has no automaton")
	}
	a, err := d.Automaton()
	p.check(err)
	return a
}

func countOf(selector string) string { return "$$(" + quote(selector) + ").length" }
func textsOf(selector string) string { return "$$(" + quote(selector) + ").map(textOf)" }

// quote writes plain data as JavaScript.
func quote(value any) string {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return string(text)
}

func abridge(text string) string {
	const longest = 600
	if len(text) > longest {
		return text[:longest] + "…"
	}
	return text
}
