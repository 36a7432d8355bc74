//go:build js && wasm

package browser

import (
	"errors"
	"time"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Page is the browser as one element sees it: the [workspace.Host] behind site/js/host.js.
type Page struct {
	services safejs.Value
	// Surface is nil while the element is out of the document.
	Surface *Surface
	// Changed is called when something has happened outside an event handler.
	Changed func()

	environment workspace.Environment
	asked       time.Time
}

// NewPage returns the page that offers the given services.
func NewPage(services safejs.Value) *Page { return &Page{services: services} }

// Report writes an error, if there is one, to the console. It is for faults of the program, not of the user.
func Report(err error) {
	if console, missing := safejs.Global().Get("console"); err != nil && missing == nil {
		_, _ = console.Call("error", "Nerode: "+err.Error()) // there is nowhere else to say it
	}
}

// Invalidate implements [workspace.Host].
func (p *Page) Invalidate() { p.Changed() }

// After implements [workspace.Host].
func (p *Page) After(d time.Duration, f func()) (cancel func()) {
	p.await(func(safejs.Value, error) { f() }, "sleep", d.Milliseconds())
	return func() { f = func() {} }
}

// Environment implements [workspace.Host]. Components ask on every render, so it looks only now and then.
func (p *Page) Environment() workspace.Environment {
	if time.Since(p.asked) > time.Second {
		env := p.call("environment")
		p.environment = workspace.Environment{
			Mac: truthy(env, "mac"), Touch: truthy(env, "touch"), ReducedMotion: truthy(env, "reducedMotion"),
			Narrow: truthy(env, "narrow"), Site: text(env, "site"), Address: text(env, "address"),
		}
		p.asked = time.Now()
	}
	return p.environment
}

// Copy implements [workspace.Host].
func (p *Page) Copy(mediaType string, data []byte, done func(error)) {
	p.await(func(_ safejs.Value, err error) { done(err) }, "copy", mediaType, orReport(NewBytes(data)))
}

// ExpectCopy implements [workspace.Host].
func (p *Page) ExpectCopy(mediaType string) { p.call("expectCopy", mediaType) }

// Paste implements [workspace.Host].
func (p *Page) Paste(done func(string, error)) {
	p.await(func(text safejs.Value, err error) { done(StringOf(text), err) }, "paste")
}

// Download implements [workspace.Host].
func (p *Page) Download(name, mediaType string, data []byte) {
	p.call("download", name, mediaType, orReport(NewBytes(data)))
}

// PickFiles implements [workspace.Host]. It does not call done if the user picks none.
func (p *Page) PickFiles(multiple bool, done func([]view.File)) {
	p.await(func(list safejs.Value, err error) {
		if Report(err); err != nil {
			return
		}
		if files := p.files(list); len(files) > 0 {
			done(files)
		}
	}, "pickFiles", multiple)
}

func (p *Page) files(list safejs.Value) []view.File {
	files := make([]view.File, orReport(list.Length()))
	for i := range files {
		file := orReport(list.Index(i))
		files[i] = view.File{
			Name: text(file, "name"),
			Size: orReport(orReport(file.Get("size")).Int()),
			Read: func(done func([]byte, error)) { p.awaitBytes(done, "read", file) },
		}
	}
	return files
}

// Rasterize implements [workspace.Host].
func (p *Page) Rasterize(svg string, scale float64, done func([]byte, error)) {
	p.awaitBytes(done, "rasterize", svg, scale)
}

// Print implements [workspace.Host].
func (p *Page) Print(title, html string) error {
	_, err := p.services.Call("print", title, html)
	return err
}

// Emit implements [workspace.Host].
func (p *Page) Emit(event, detail string) {
	if p.Surface != nil {
		p.Surface.Emit(event, detail)
	}
}

// Bundle implements [workspace.Host].
func (p *Page) Bundle() (script, page string) {
	bundle := p.call("bundle")
	return text(bundle, "script"), text(bundle, "page")
}

// Lessons implements [workspace.Host].
func (p *Page) Lessons() []workspace.Lesson {
	list := p.call("lessons")
	lessons := make([]workspace.Lesson, orReport(list.Length()))
	for i := range lessons {
		lesson := orReport(list.Index(i))
		lessons[i] = workspace.Lesson{
			Name: text(lesson, "name"), Title: text(lesson, "title"), HTML: text(lesson, "html"),
		}
	}
	return lessons
}

func (p *Page) call(service string, args ...any) safejs.Value {
	return orReport(p.services.Call(service, args...))
}

// await calls a service that returns a promise, and then done.
func (p *Page) await(done func(safejs.Value, error), service string, args ...any) {
	var fulfilled, rejected safejs.Func
	settle := func(value safejs.Value, err error) any {
		fulfilled.Release()
		rejected.Release()
		done(value, err)
		p.Changed()
		return nil
	}
	fulfilled = orReport(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any { return settle(args[0], nil) }))
	rejected = orReport(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		return settle(safejs.Undefined(), errors.New(text(args[0], "message")))
	}))
	orReport(p.call(service, args...).Call("then", fulfilled.Value(), rejected.Value()))
}

func (p *Page) awaitBytes(done func([]byte, error), service string, args ...any) {
	p.await(func(array safejs.Value, err error) {
		if err != nil {
			done(nil, err)
			return
		}
		done(BytesOf(array), nil)
	}, service, args...)
}
