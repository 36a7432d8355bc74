package chrome

import (
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
)

// A watch follows a tab's events.
type watch struct {
	mu       sync.Mutex
	problems []string
	expected []string
	requests []string
	contexts map[cdp.FrameID]runtime.ExecutionContextID
	chooser  cdp.BackendNodeID // the file input that is waiting for files
	served   bool              // whether the test has opened a page on loopback
}

func (w *watch) handleEvent(event any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	switch e := event.(type) {
	case *runtime.EventConsoleAPICalled:
		if e.Type == "error" || e.Type == "warning" || e.Type == "assert" {
			w.note("console.%s: %s", e.Type, describe(e.Args...))
		}
	case *runtime.EventExceptionThrown:
		w.note("uncaught: %s %s", e.ExceptionDetails.Text, describe(e.ExceptionDetails.Exception))
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" && !strings.HasSuffix(e.Entry.URL, "/favicon.ico") {
			w.note("%s error: %s %s", e.Entry.Source, e.Entry.Text, e.Entry.URL)
		}
	case *page.EventJavascriptDialogOpening:
		w.note("dialog: %s", e.Message)
	case *inspector.EventTargetCrashed:
		w.note("the tab crashed")
	case *network.EventRequestWillBeSent:
		w.request(e.Request.URL)
	case *page.EventFileChooserOpened:
		w.chooser = e.BackendNodeID
	case *runtime.EventExecutionContextCreated:
		w.enter(e.Context)
	}
}

func (w *watch) note(format string, args ...any) {
	w.problems = append(w.problems, fmt.Sprintf(format, args...))
}

func (w *watch) request(address string) {
	if strings.HasPrefix(address, "data:") || strings.HasPrefix(address, "blob:") {
		return
	}
	w.requests = append(w.requests, address)
	onDisk, onLoopback := strings.HasPrefix(address, "file:"), w.served && isLoopback(address)
	if !onDisk && !onLoopback {
		w.note("network request: %s", address)
	}
}

func (w *watch) allow(address string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.served = w.served || isLoopback(address)
}

func isLoopback(address string) bool {
	u, err := url.Parse(address)
	return err == nil && (u.Hostname() == "127.0.0.1" || u.Hostname() == "localhost")
}

// enter records where a frame's scripts run.
func (w *watch) enter(c *runtime.ExecutionContextDescription) {
	var about struct {
		FrameID   cdp.FrameID
		IsDefault bool
	}
	if json.Unmarshal(c.AuxData, &about) == nil && about.IsDefault {
		if w.contexts == nil {
			w.contexts = map[cdp.FrameID]runtime.ExecutionContextID{}
		}
		w.contexts[about.FrameID] = c.ID
	}
}

func describe(objects ...*runtime.RemoteObject) string {
	var parts []string
	for _, o := range objects {
		if o != nil {
			parts = append(parts, o.Description+string(o.Value))
		}
	}
	return strings.Join(parts, " ")
}

// Tolerate excuses the errors that contain text, for a test that provokes them.
func (p *Page) Tolerate(text string) *Page {
	p.watch.mu.Lock()
	defer p.watch.mu.Unlock()
	p.watch.expected = append(p.watch.expected, text)
	return p
}

// Requests returns the address of everything that the tab has loaded.
func (p *Page) Requests() []string {
	p.watch.mu.Lock()
	defer p.watch.mu.Unlock()
	return slices.Clone(p.watch.requests)
}

// report fails the test for what went wrong in the background, and keeps a picture of any failure.
func (p *Page) report() {
	p.t.Helper()
	p.watch.mu.Lock()
	for _, problem := range p.watch.problems {
		if !slices.ContainsFunc(p.watch.expected, func(text string) bool { return strings.Contains(problem, text) }) {
			p.t.Error(problem)
		}
	}
	p.watch.mu.Unlock()
	if p.t.Failed() {
		if path, err := p.screenshot("failed-" + p.t.Name()); err == nil {
			p.t.Log("the page as the test left it: " + path)
		}
	}
}
