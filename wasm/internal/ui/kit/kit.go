// Package kit is the small pieces that every pane and panel is made of, so
// that they all look and behave alike. Their styles are in site/css/base.css.
package kit

import (
	"strconv"

	"nerode/wasm/internal/view"
)

// Div returns a div with the given classes.
func Div(class string, content ...view.MarkupOrChild) *view.HTML {
	return view.Tag("div", view.ClassIf(class != "", class), view.List(content))
}

// Span returns a span with the given classes.
func Span(class string, content ...view.MarkupOrChild) *view.HTML {
	return view.Tag("span", view.ClassIf(class != "", class), view.List(content))
}

// P returns a paragraph.
func P(content ...view.MarkupOrChild) *view.HTML { return view.Tag("p", content...) }

// Say returns a paragraph of plain text.
func Say(text string, markup ...view.MarkupOrChild) *view.HTML {
	return P(view.Text(text), view.List(markup))
}

// Heading returns the heading of a section in a panel.
func Heading(content ...view.MarkupOrChild) *view.HTML { return view.Tag("h3", content...) }

// Label names an element for screen readers.
func Label(text string) view.Applyer { return view.Attribute("aria-label", text) }

// Role sets an element's ARIA role.
func Role(role string) view.Applyer { return view.Attribute("role", role) }

// Tip gives an element a tooltip.
func Tip(text string) view.Applyer { return view.Attribute("title", text) }

// Scroller returns a region that scrolls, and that the keyboard can reach to scroll it.
func Scroller(class, label string, content ...view.MarkupOrChild) *view.HTML {
	return Div("scroller "+class, Role("group"), Label(label), view.Attribute("tabindex", "0"), view.List(content))
}

// Bar returns the strip at the top of a card. Put [Spacer] before what goes on the right.
func Bar(content ...view.MarkupOrChild) *view.HTML { return Div("bar", content...) }

// Title returns the heading in a [Bar].
func Title(text string) *view.HTML { return view.Tag("h2", view.Text(text)) }

// Spacer pushes what follows it to the right.
func Spacer() *view.HTML { return Span("spacer") }

// Footer returns the status line at the bottom of a card.
func Footer(content ...view.MarkupOrChild) *view.HTML { return Div("footer", content...) }

// Placeholder fills a pane or panel that has nothing to show yet, and says what to do.
func Placeholder(content ...view.MarkupOrChild) *view.HTML { return Div("placeholder", content...) }

// Icon returns a line drawing, from a path in a box of 18 by 18.
func Icon(path string) *view.HTML {
	return view.Tag("svg", view.Attribute("viewBox", "0 0 18 18"), view.Class("icon"), view.Bool("aria-hidden", true),
		view.Tag("path", view.Attribute("d", path)))
}

// NoFling is for an element that takes a finger's drags. A quick one would end in a fling that
// scrolls nothing, and the browser would swallow the next tap as meant to stop it.
func NoFling() view.Applyer { return view.Prevent("touchmove") }

// A FocusRequest sends the focus to an element each time that it is made. The zero value has not been made.
type FocusRequest int

// Make asks for the focus.
func (r *FocusRequest) Make() { *r++ }

// Markup goes on the element.
func (r *FocusRequest) Markup() view.MarkupOrChild {
	return view.If(*r > 0, view.Focus(strconv.Itoa(int(*r))))
}

// Hover calls enter while the pointer or the focus is on an element, and leave afterwards.
func Hover(enter, leave func()) view.List {
	return view.Markup(
		view.Do("pointerenter", enter), view.Do("focus", enter),
		view.Do("pointerleave", leave), view.Do("blur", leave),
	)
}
