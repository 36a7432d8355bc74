package element

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/hack-pad/safejs"

	"nerode/engine/automaton"
	"nerode/wasm/internal/browser"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/view"
)

// A connection is an instance with the page that it is in.
type connection struct {
	*Instance
	page *browser.Page
}

// Export adds the function element(id, command, ...arguments), through which
// site/js/element.js reaches every instance. Instances go by number, so that
// Go holds nothing of an element that has left the page.
func Export(exports safejs.Value) error {
	connections, last := map[int]connection{}, 0
	f, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		defer reportPanic()
		switch id, command := browser.IntOf(args[0]), browser.StringOf(args[1]); command {
		case "create":
			last++
			connections[last] = connect(args[2], browser.NewWorker(exports))
			return last
		case "release":
			delete(connections, id)
			return nil
		default:
			return connections[id].handle(command, args[2:])
		}
	})
	if err != nil {
		return err
	}
	return exports.Set("element", f.Value())
}

// reportPanic keeps one element's fault from ending the engine that they all share.
func reportPanic() {
	if cause := recover(); cause != nil {
		browser.Report(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
	}
}

func connect(services safejs.Value, worker job.Worker) connection {
	page := browser.NewPage(services)
	c := connection{New(page, worker), page}
	page.Changed = c.Invalidate
	return c
}

func (c connection) handle(command string, args []safejs.Value) any {
	switch command {
	case "event":
		e := c.page.Event(browser.StringOf(args[1]), args[2])
		c.Dispatch(view.ID(browser.IntOf(args[0])), e)
		return browser.Reply(e.Reply)
	case "frame":
		if c.page.Surface != nil {
			c.page.Surface.Frame()
		}
	case "painted":
		if c.page.Surface != nil {
			c.Settle()
		}
	case "load":
		c.load(args)
	case "reload":
		c.Reload(beginningOf(args))
	case "link":
		c.FollowLink()
	case "configure":
		c.Configure(ParseAttributes(browser.StringOf(args[0])))
	case "fetched":
		if args[0].Type() == safejs.TypeNumber {
			c.FetchFailed(browser.IntOf(args[0]))
		} else {
			c.Fetched(browser.BytesOf(args[0]))
		}
	case "show":
		c.page.Surface = browser.NewSurface(args[0])
		c.Show(c.page.Surface)
	case "hide":
		c.Hide()
		c.page.Surface = nil
	case "automaton":
		return c.Automaton()
	case "minimal":
		return c.Minimal()
	case "set":
		if e, failed := errors.AsType[*automaton.Error](c.SetAutomaton(browser.StringOf(args[0]))); failed {
			return map[string]any{"code": string(e.Code), "message": e.Message}
		}
	}
	return nil
}

func (c connection) load(args []safejs.Value) {
	attributes, preset, ready := args[0], args[1], args[2]
	c.Configure(ParseAttributes(browser.StringOf(attributes)))
	b := beginningOf(args[3:])
	b.Preset = browser.StringOf(preset)
	c.Load(b, func() {
		_, err := ready.Invoke()
		browser.Report(err)
	})
}

func beginningOf(args []safejs.Value) Beginning {
	return Beginning{
		Content: browser.StringOf(args[0]), Markup: browser.StringOf(args[1]), Place: browser.StringOf(args[2]),
	}
}
