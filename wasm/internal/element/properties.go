package element

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/pipeline"
)

// Automaton returns the document as JSON.
func (in *Instance) Automaton() string {
	if in.loading.Running() && in.incoming != "" {
		return in.incoming
	}
	return jsonOf(in.ws.Automaton())
}

// SetAutomaton opens the document in some JSON, as an edit. One that is so
// large that a worker must read it reports its errors on the page instead.
func (in *Instance) SetAutomaton(text string) (failure error) {
	previous := in.loading
	late := false
	task := in.ws.Read([]byte(text), format.ReadOptions{Format: format.Nerode}, func(r *format.Result, err error) {
		failure = err
		if err != nil && !late && in.begun {
			return
		}
		previous.Cancel()
		in.incoming = ""
		if err == nil {
			in.ws.Open(r.Automaton)
		}
		in.finish(err)
		in.Settle()
	})
	if late = task.Running(); late {
		previous.Cancel()
		in.loading, in.incoming = task, text
	}
	return failure
}

// Minimal returns the minimal DFA as JSON, named and placed as in the
// result pane, whichever stage that shows. It is null while there is no result.
func (in *Instance) Minimal() string {
	if in.ws.Names() == nil || in.loading.Running() {
		return "null"
	}
	a, err := in.ws.StageRequest(pipeline.Minimal).Build(nil)
	if err != nil {
		return "null"
	}
	return jsonOf(a)
}

func jsonOf(a *automaton.Automaton) string {
	out, err := format.Write(a, format.WriteOptions{Format: format.Nerode}, nil)
	if err != nil {
		return "null"
	}
	return out.Text
}
