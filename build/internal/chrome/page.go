package chrome

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// A Page is a tab, or a frame in one.
type Page struct {
	*tab
	frame  cdp.FrameID // empty for the tab's own document
	origin Point       // of the frame, in the tab
}

type tab struct {
	t       testing.TB
	ctx     context.Context
	profile *profile
	watch   watch
	// The input devices, as the browser last heard of them.
	at        Point
	pressed   bool
	modifiers Modifiers
	clock     time.Time // see withCloseTimestamps
}

// A profile is what tabs of one user share: storage, permissions and downloads.
type profile struct {
	id        cdp.BrowserContextID
	downloads *downloads
}

// New opens a blank tab of 1440 by 900 pixels, with storage of its own. It closes with the test.
func New(t testing.TB) *Page {
	t.Helper()
	if _, err := os.Stat(Root("dist/index.html")); err != nil {
		t.Fatal("the site is not built: run make")
	}
	ctx, err := shared()
	if err != nil {
		t.Fatal(err)
	}
	p := newTab(ctx, t, chromedp.WithNewBrowserContext())
	p.profile = &profile{id: chromedp.FromContext(p.ctx).BrowserContextID}
	p.catchDownloads()
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		callBrowser(p, browser.SetPermission, browser.SetPermissionParams{
			Permission: &browser.PermissionDescriptor{Name: name}, Setting: "granted", BrowserContextID: p.profile.id,
		})
	}
	return p
}

// Workbench opens dist/index.html from disk, and waits until it takes input.
func Workbench(t testing.TB) *Page {
	t.Helper()
	return New(t).Open(Dist("index.html"))
}

// NewTab opens a blank tab that shares p's storage.
func (p *Page) NewTab() *Page {
	p.t.Helper()
	other := newTab(p.ctx, p.t)
	other.profile = p.profile
	return other
}

func newTab(parent context.Context, t testing.TB, options ...chromedp.ContextOption) *Page {
	t.Helper()
	p := &Page{tab: &tab{t: t}}
	ctx, cancel := chromedp.NewContext(parent, append(options, chromedp.WithListener(p.watch.handleEvent))...)
	p.ctx = ctx
	t.Cleanup(func() {
		p.report()
		cancel()
	})
	p.check(chromedp.Do(ctx))
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	call(p, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	return p.Size(1440, 900)
}

// Size sets the size of the window's content, in CSS pixels.
func (p *Page) Size(width, height int64) *Page {
	p.t.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: width, Height: height, DeviceScaleFactor: 1,
	})
	return p
}

// Phone makes the window a touch screen of 390 by 844 pixels.
func (p *Page) Phone() *Page {
	p.t.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: 390, Height: 844, DeviceScaleFactor: 2, Mobile: true,
	})
	return p.TouchScreen()
}

// TouchScreen gives the window touch input, at whatever size it has.
func (p *Page) TouchScreen() *Page {
	p.t.Helper()
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{
		Enabled: true, MaxTouchPoints: 5,
	})
	return p
}

// What [Page.Media] can ask for.
const (
	Dark          = "prefers-color-scheme:dark"
	ReducedMotion = "prefers-reduced-motion:reduce"
	Print         = "print"
)

// Media sets what media queries see, in place of any earlier call.
func (p *Page) Media(wanted ...string) *Page {
	p.t.Helper()
	var params emulation.SetEmulatedMediaParams
	for _, w := range wanted {
		if name, value, ok := strings.Cut(w, ":"); ok {
			params.Features = append(params.Features, &emulation.MediaFeature{Name: name, Value: value})
		} else {
			params.Media = w
		}
	}
	call(p, emulation.SetEmulatedMedia, params)
	return p
}

// Slowed makes the page's thread so many times as slow.
func (p *Page) Slowed(times float64) *Page {
	call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: times})
	return p
}

// Before runs a script in each document that is opened from now on, ahead of the document's own.
func (p *Page) Before(script string) *Page {
	p.t.Helper()
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	return p
}

// Go loads an address, and waits only for the load event.
func (p *Page) Go(url string) *Page {
	p.t.Helper()
	p.watch.allow(url)
	p.do(chromedp.Navigate(url))
	return p
}

// Open loads an address, and waits until it is [Page.Ready].
func (p *Page) Open(url string) *Page {
	p.t.Helper()
	return p.Go(url).Ready()
}

// Reload loads the page again, and waits until it is [Page.Ready].
func (p *Page) Reload() *Page {
	p.t.Helper()
	p.do(chromedp.Reload())
	return p.Ready()
}

// Ready waits until each <nerode-automaton> that is in view takes input.
func (p *Page) Ready() *Page {
	p.t.Helper()
	p.Eval("ready()", nil)
	return p
}

// Frame returns the page inside an iframe, once that has loaded.
func (p *Page) Frame(selector string) *Page {
	p.t.Helper()
	box := p.Box(selector)
	object, err := p.evaluate("$("+quote(selector)+")", false)
	p.check(err)
	node := call(p, dom.DescribeNode, dom.DescribeNodeParams{ObjectID: object.ObjectID}).Node
	border := Value[Point](p, "({X: $(%q).clientLeft, Y: $(%[1]q).clientTop})", selector)
	frame := &Page{tab: p.tab, frame: node.FrameID, origin: box.Min.Add(border)}
	frame.Wait(`location.href !== "about:blank" && document.readyState === "complete"`)
	return frame
}

// Context returns the tab's chromedp context, for what this package lacks.
func (p *Page) Context() context.Context { return p.ctx }

func (p *Page) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

func (p *Page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, stepTimeout)
	defer cancel()
	p.check(chromedp.Do(ctx, steps...))
}

func call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, stepTimeout)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	if err != nil {
		p.t.Fatalf("%s: %v", command.Method, err)
	}
	return result
}

func callBrowser[P, R any](p *Page, command cdp.Command[P, R], params P) {
	p.t.Helper()
	if _, err := chromedp.CallBrowser(p.ctx, command, params); err != nil {
		p.t.Fatalf("%s: %v", command.Method, err)
	}
}
