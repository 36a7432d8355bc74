package element

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/link"
)

// FollowLink goes where the page's fragment says. What a share link holds is
// opened as one more document, so the reader's own work is an Undo away and
// stays in Recent. An element that is a guest in its page leaves the address alone.
func (in *Instance) FollowLink() {
	if !in.ws.Options.Page {
		return
	}
	fragment := in.page.Fragment()
	in.bench.Navigate(fragment)
	defer in.Invalidate()
	if !link.Is(fragment) {
		return
	}
	content, err := link.Content(fragment)
	switch {
	case err != nil:
		in.ws.Fail(contentTopic, err)
	case assignment.IsCoursework(content):
		// The address stays while the exercise does, so that a reload returns to it.
		in.ws.OpenExercise(content)
		in.linked = in.ws.Exercise != nil
	default:
		in.loadFile("", content, func(a *automaton.Automaton) {
			in.ws.Open(a)
			// Once the automaton is saved, a reload should show the edits and not the link again.
			in.linked = true
		})
	}
}

// leaveLink drops a fragment that has done its job.
func (in *Instance) leaveLink() {
	if shelf := in.ws.Shelf; in.linked && in.ws.Exercise == nil && shelf != nil && shelf.Failure == nil {
		in.linked = false
		in.page.DropFragment()
	}
}
