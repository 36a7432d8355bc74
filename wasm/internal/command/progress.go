package command

import (
	"time"

	"nerode/engine/automaton"
)

// progressInterval is also how long a run may take without showing any progress.
const progressInterval = 200 * time.Millisecond

// eraseLine goes back to the beginning of a terminal's line, and clears it.
const eraseLine = "\r\x1b[K"

// progress is the line on a terminal that says how far the work has come.
type progress struct {
	due   time.Time
	shown bool
}

// monitor is an [automaton.Monitor] that never stops the work. Ctrl-C ends the process without its help.
func (r *run) monitor(p automaton.Progress) error {
	if !r.Terminal {
		return nil
	}
	now := time.Now()
	if now.Before(r.due) {
		return nil
	}
	if !r.due.IsZero() {
		line := p.Stage + ": " + automaton.Thousands(p.Done)
		if p.Total > 0 {
			line += " of " + automaton.Thousands(p.Total)
		}
		r.Note(eraseLine + line)
		r.shown = true
	}
	r.due = now.Add(progressInterval)
	return nil
}

func (r *run) clearProgress() {
	if r.shown {
		r.Note(eraseLine)
		r.shown = false
	}
}
