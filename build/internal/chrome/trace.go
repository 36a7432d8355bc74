package chrome

import (
	"context"
	"encoding/json"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/tracing"
	"github.com/chromedp/chromedp"
)

type thread struct{ Pid, Tid int }

// A trace has the longest task of each thread.
type trace struct {
	longest map[thread]time.Duration
	pages   []thread // the main threads of renderers
	done    chan struct{}
}

// LongestTask returns the longest that the page's main thread was held during
// steps. It is processor time, which other work on the machine hardly changes.
func (p *Page) LongestTask(steps func()) time.Duration {
	p.t.Helper()
	ctx, cancel := context.WithCancel(p.ctx)
	defer cancel()
	t := trace{longest: map[thread]time.Duration{}, done: make(chan struct{})}
	p.check(chromedp.Listen(ctx, t.handleEvent))
	call(p, tracing.Start, tracing.StartParams{TraceConfig: &tracing.TraceConfig{
		IncludedCategories: []string{"disabled-by-default-devtools.timeline"}, ExcludedCategories: []string{"*"},
	}})
	func() {
		defer call(p, tracing.End, cdp.Empty{}) // even if a step fails, since the browser can have only one trace
		steps()
	}()
	select {
	case <-t.done:
	case <-time.After(stepTimeout):
		p.t.Fatal("the trace did not end")
	}
	var longest time.Duration
	for _, main := range t.pages {
		longest = max(longest, t.longest[main])
	}
	if longest == 0 {
		p.t.Fatal("the trace has no task of a page")
	}
	return longest
}

func (t *trace) handleEvent(event any) {
	switch e := event.(type) {
	case *tracing.EventTracingComplete:
		close(t.done)
	case *tracing.EventDataCollected:
		for _, value := range e.Value {
			var entry struct {
				thread
				Name string
				Tdur float64 // microseconds
				Args struct{ Name string }
			}
			switch {
			case json.Unmarshal(value, &entry) != nil:
			case entry.Name == "RunTask":
				t.longest[entry.thread] = max(t.longest[entry.thread], time.Duration(entry.Tdur)*time.Microsecond)
			case entry.Name == "thread_name" && entry.Args.Name == "CrRendererMain":
				t.pages = append(t.pages, entry.thread)
			}
		}
	}
}
