package kit

import (
	"strconv"

	"nerode/wasm/internal/view"
)

// A Menu is a button that opens a small sheet below itself. Escape, or a click
// or the focus going elsewhere, closes it.
type Menu struct {
	view.Core
	Label string `view:"prop"`
	// Button is markup or content for the button, such as [Primary].
	Button view.MarkupOrChild `view:"prop"`
	// Sheet is markup for the sheet, such as a class.
	Sheet view.MarkupOrChild `view:"prop"`
	// Content is called only while the menu is open.
	Content func(dismiss func()) view.MarkupOrChild `view:"prop"`

	open bool
	// returns counts the times that the focus has been handed back to the button.
	returns int
}

// Render implements [view.Component].
func (m *Menu) Render() view.Node {
	button := Button(m.Label, func() { m.open = !m.open }, m.Button, view.Bool("aria-expanded", m.open),
		view.If(m.returns > 0, view.Focus(strconv.Itoa(m.returns))))
	if !m.open {
		return Div("menu", button)
	}
	return Div("menu", button,
		// Without a tabindex, a click on the sheet's text would send the focus outside, and so close it.
		Div("sheet", Role("group"), view.Attribute("tabindex", "-1"), view.If(m.Label != "", Label(m.Label)),
			m.Sheet, m.Content(m.dismiss)),
		view.Do("outside", func() { m.open = false }),
		view.On("keydown", func(e *view.Event) {
			if e.Key == "Escape" {
				e.Consume()
				m.dismiss()
			}
		}))
}

func (m *Menu) dismiss() {
	m.open = false
	m.returns++
}

// Item returns a row of a menu, with a line of detail below its label if that is not empty.
func Item(label, detail string, action func(), markup ...view.MarkupOrChild) *view.HTML {
	return Button("", action, view.Class("item"), view.List(markup),
		Span("", view.Text(label)), view.If(detail != "", view.Tag("small", view.Text(detail))))
}
