package course

import (
	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/workspace"
)

// progress hands the work to a host that keeps it, such as a SCORM system,
// which gives it back in the element's attribute "resume".
type progress struct {
	packing job.Watch[submission, string]
	// begun says that there has been work to keep. Until then a blank canvas
	// must not overwrite what the host has, even if that could not be read.
	begun bool
	sent  string
}

var pack = job.Define("course.pack", func(s submission, _ automaton.Monitor) (string, error) {
	return link.Pack(string(s.answer().JSON())), nil
})

var damagedWork = workspace.Notice{Text: "Your earlier work came back damaged, so you must start again.", Error: true}

func (t *attempt) resume() {
	saved := t.ws.Options.Resume
	if saved == nil || *saved == "" {
		return
	}
	data, err := link.Unpack(*saved)
	var answer exercise.Answer
	if err == nil {
		answer, err = exercise.ParseAnswer(data)
	}
	if err != nil {
		t.ws.Notify(topic, damagedWork)
		return
	}
	t.restore(answer)
}

// report fires "progress" after each finished edit.
func (t *attempt) report() {
	if t.ws.Options.Resume == nil || t.ws.Editor.Busy() {
		return
	}
	p, now := &t.progress, t.submission(t.ws.Automaton())
	p.begun = p.begun || !t.blank()
	if !p.begun {
		return
	}
	if packed, status := p.packing.Get(t.ws.Jobs, pack, now); status.Ready() && packed != p.sent {
		p.sent = packed
		t.ws.Host.Emit("progress", `{"saved":"`+packed+`"}`)
	}
}
