package editor

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format"
)

// Copied states travel as an ordinary saved document, so they can be pasted
// into another tab, or anywhere else. This title tells them from a whole
// automaton, which would be opened and not added.
const clipboardTitle = "States copied from a Nerode drawing"

// maxClipboard bounds the text that is read on the page's thread. Any drawing that can be shown fits in it.
const maxClipboard = 512 << 10

// Copy returns the selected states and the arrows between them as text, or "" if there are none.
func (e *Editor) Copy() string {
	if len(e.Selected()) == 0 || e.Drawing() == nil {
		return ""
	}
	out, err := format.Write(withoutUnfinished(e.selectedPart()), format.WriteOptions{Format: format.Nerode}, nil)
	if err != nil {
		return ""
	}
	return out.Text
}

func (e *Editor) selectedPart() *automaton.Automaton {
	selected := members(e.Selected(), len(e.settled.doc.States))
	part := restricted(e.settled.doc, func(q int) bool { return selected[q] })
	part.Title = clipboardTitle
	return part
}

// Paste adds the states that [Editor.Copy] wrote, and reports whether text was such.
// It leaves those of another kind of automaton, whose outputs or accepting states would be lost, to be opened.
func (e *Editor) Paste(text string) bool {
	if len(text) > maxClipboard || !strings.Contains(text, clipboardTitle) {
		return false
	}
	read, err := format.Read([]byte(text), format.ReadOptions{Format: format.Nerode, Machines: true}, nil)
	if err != nil || read.Automaton.Title != clipboardTitle || !drawable(read.Automaton) {
		return false
	}
	if read.Automaton.Kind != e.settled.doc.Kind && len(e.settled.doc.States) > 0 {
		return false
	}
	e.insert(read.Automaton)
	return true
}

// Duplicate adds a copy of the selected states and the arrows between them.
func (e *Editor) Duplicate() { e.insert(e.selectedPart()) }

// insert adds a part to the document, and selects it.
func (e *Editor) insert(part *automaton.Automaton) {
	if e.Cancel(); len(part.States) == 0 || e.ReadOnly || e.Drawing() == nil {
		return
	}
	a, by := e.now.doc, e.pasteOffset(part)
	b, names, hasStart := a.Clone(), namesFor(part, a), a.Starts() != nil
	b.Kind = part.Kind
	var added []int
	for q, s := range part.States {
		s.Name, s.Start, s.Placed, s.At = names[q], s.Start && !hasStart, true, position(s.At.Add(by))
		added, b.States = append(added, len(b.States)), append(b.States, s)
	}
	for _, t := range part.Transitions {
		t.From, t.To = added[t.From], added[t.To]
		b.Transitions = append(b.Transitions, t)
	}
	FollowAlphabet(a, b)
	e.edit(b, ofStates(added...))
	e.showChanges(a)
	for _, q := range added {
		e.reveal(b.States[q].At)
	}
}

// namesFor keeps the names of part that a does not have, and continues a's series for the rest.
func namesFor(part, a *automaton.Automaton) []string {
	next := newNames(&automaton.Automaton{States: append(part.Clone().States, a.States...)})
	names := make([]string, len(part.States))
	for q, s := range part.States {
		if names[q] = s.Name; a.Index(s.Name) >= 0 {
			names[q] = next()
		}
	}
	return names
}

// pasteOffset returns how far to move a part so that it starts in view and covers no state.
func (e *Editor) pasteOffset(part *automaton.Automaton) (by Point) {
	box := diagram.Span(part.States[0].At, part.States[0].At)
	for _, s := range part.States {
		box = box.Union(diagram.Span(s.At, s.At))
	}
	if visible := e.Visible(); !visible.Contains(box.Min) || !visible.Contains(box.Max) {
		by = visible.Centre().Sub(box.Centre())
	}
	covers := func() bool {
		room := diagram.Span(box.Min.Add(by), box.Max.Add(by)).Grow(minSpacing - 1)
		return e.statesWhere(room.Contains) != nil
	}
	for step := max(nudgeStep, box.Size().Y/20); covers(); {
		by.Y += step
	}
	return by
}
