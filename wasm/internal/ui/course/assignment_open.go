package course

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/workspace"
)

// unfinishedSetting holds the handout that was opened from a file and not left, which a reload would otherwise close.
const unfinishedSetting = "unfinished-assignment"

// An openedAssignment is what the file of an assignment, or of a hand-in, holds.
type openedAssignment struct {
	// handout is nil for a hand-in that does not carry its own.
	handout *assignment.Assignment
	work    *assignment.HandIn
}

var readAssignment = job.Define("course.assignment",
	func(data []byte, m automaton.Monitor) (opened openedAssignment, err error) {
		if assignment.IsHandIn(data) {
			if opened.work, err = assignment.ParseHandIn(data, m); err != nil || opened.work.Handout == "" {
				return opened, err
			}
			if data, err = link.Unpack(opened.work.Handout); err != nil {
				return opened, nil // The answers are still of use where the assignment is open.
			}
		}
		a, err := assignment.Parse(data, m)
		if err == nil {
			opened.handout, err = a.Handout(m)
		}
		return opened, err
	})

func (c *Course) openAssignment(data []byte) {
	ws := c.ws
	refuse := func(sentence string) { ws.Notify(topic, workspace.Notice{Text: sentence, Error: true}) }
	if err := automaton.CheckLimit("bytes in this file", len(data), 2*assignment.MaxBytes); err != nil {
		ws.Fail(topic, err)
		return
	}
	c.opening = readAssignment.Run(ws.Jobs, data, func(opened openedAssignment, err error) {
		h, work := c.homework, opened.work
		switch {
		case err != nil:
			refuse("This assignment cannot be opened. " + err.Error())
		case work != nil && h != nil && work.Assignment == h.handout.Title:
			h.adopt(work)
		case work != nil && (opened.handout == nil || h != nil && ws.Options.Assigned):
			refuse("These answers are for " + automaton.Quote(work.Assignment) + ". Open that assignment first.")
		default:
			c.beginHomework(opened.handout)
			if work != nil {
				c.homework.adopt(work)
			}
		}
	})
}

// offerUnfinished offers, once, to go back to the assignment that a reload closed.
func (c *Course) offerUnfinished() {
	handout := c.ws.Setting(unfinishedSetting)
	if handout == "" {
		return
	}
	c.ws.Set(unfinishedSetting, "")
	goOn := workspace.Action{Label: "Go on with it", Do: func() { c.open([]byte(handout)) }}
	c.ws.Notify(topic, workspace.Notice{Text: "You were working on an assignment.", Actions: []workspace.Action{goOn}})
	c.ws.Host.Invalidate()
}
