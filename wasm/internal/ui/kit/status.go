package kit

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/view"
)

// Status stands in for the result of a job that is not ready: its progress with Cancel, or its error.
func Status(s *job.Status) view.Node {
	switch code := automaton.CodeOf(s.Err); {
	case s.Running():
		return Placeholder(Progress(s.Progress(), s.Cancel))
	case s.Err == nil:
		return nil
	case code == automaton.Cancelled || code == "":
		return Placeholder(Role("status"), Say(s.Err.Error()), Button("Try again", s.Retry, Outlined))
	}
	return Placeholder(Role("status"), Say(s.Err.Error()))
}

// Progress shows how far some work has come, with a button that cancels it.
func Progress(p automaton.Progress, cancel func()) *view.HTML {
	text := "Working…"
	if p.Done > 0 {
		text = "Working: " + cmp.Or(p.Stage, "step") + ", " + automaton.Thousands(p.Done)
	}
	return Div("progress",
		view.Tag("progress", Label("Progress"),
			view.If(p.Total > 0, view.Number("value", float64(p.Done)/float64(max(p.Total, 1))))),
		Span("", view.Text(text)),
		Button("Cancel", cancel, Outlined))
}

// Error shows an error beside the field that caused it. It is nothing for nil.
func Error(err error) view.Node {
	if err == nil {
		return nil
	}
	return Say(err.Error(), view.Class("error"), Role("alert"))
}

// Count returns a number with its noun, as in "1 state" and "1,024 states".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return automaton.Thousands(n) + " " + noun
}
