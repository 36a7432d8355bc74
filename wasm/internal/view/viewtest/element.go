package viewtest

import (
	"slices"
	"strings"

	"nerode/wasm/internal/view"
)

// An Element is a node of a [Page]. Text has no Tag.
type Element struct {
	Tag        string
	SVG        bool
	Attributes map[string]string
	Style      string
	Value      string
	Checked    bool
	Parent     *Element
	Children   []*Element

	page   *Page
	id     view.ID
	text   string
	events []string
}

func (e *Element) detach() {
	if e.Parent != nil {
		e.Parent.Children = slices.DeleteFunc(e.Parent.Children, func(c *Element) bool { return c == e })
		e.Parent = nil
	}
}

// Text returns all the text inside e.
func (e *Element) Text() string {
	var b strings.Builder
	b.WriteString(e.text)
	for _, c := range e.Children {
		b.WriteString(c.Text())
	}
	return b.String()
}

// Expect fails the test unless the text inside e contains each of the phrases.
func (e *Element) Expect(phrases ...string) {
	e.page.tb.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(e.Text(), phrase) {
			e.page.tb.Errorf("%q is not in %q", phrase, e.Text())
		}
	}
}

// Fire sends an event to e, bubbles it, and runs the frame that follows.
func (e *Element) Fire(event view.Event) view.Reply {
	for n := e; n != nil && !event.Reply.StopPropagation; n = n.Parent {
		if slices.Contains(n.events, event.Type) {
			e.page.Root.Dispatch(n.id, &event)
		}
		neverBubble := []string{"pointerenter", "pointerleave", "focus", "blur", "scroll", "resize", "outside"}
		if slices.Contains(neverBubble, event.Type) {
			break
		}
	}
	e.page.Frame()
	return event.Reply
}

// Click clicks e, which must not be disabled.
func (e *Element) Click() {
	e.page.tb.Helper()
	if _, disabled := e.Attributes["disabled"]; disabled {
		e.page.tb.Fatalf("%q is disabled", e.Text())
	}
	e.Fire(view.Event{Type: "click"})
	if kind := e.Attributes["type"]; kind == "checkbox" || kind == "radio" {
		e.Checked = !e.Checked || kind == "radio"
		e.Fire(view.Event{Type: "change", Checked: e.Checked})
	}
}

// Fill replaces what a field holds, or chooses an option of a select.
func (e *Element) Fill(text string) {
	e.Value = text
	e.Fire(view.Event{Type: "input", Value: text, Typing: true})
	e.Fire(view.Event{Type: "change", Value: text, Typing: true})
}

// Press presses a key in e.
func (e *Element) Press(key string) view.Reply {
	isField := e.Tag == "input" || e.Tag == "textarea"
	return e.Fire(view.Event{Type: "keydown", Key: key, Value: e.Value, Typing: isField})
}
