package kit

import "nerode/wasm/internal/view"

// The looks of a [Button]. Without one it is text that shows a background when pointed at.
var (
	Primary  = view.Class("primary")  // filled: the one main action
	Outlined = view.Class("outlined") // framed
	Link     = view.Class("link")     // underlined, within a sentence
)

// Button returns a button.
func Button(label string, action func(), markup ...view.MarkupOrChild) *view.HTML {
	return view.Tag("button", view.Attribute("type", "button"), view.Class("button"),
		view.Do("click", action), view.If(label != "", view.Text(label)), view.List(markup))
}

// Disabled disables a control if off holds.
func Disabled(off bool) view.MarkupOrChild { return view.Flag("disabled", off) }

// Anchor returns a link to an address of our own.
func Anchor(label, address string, markup ...view.MarkupOrChild) *view.HTML {
	return view.Tag("a", view.Attribute("href", address), view.Text(label), view.List(markup))
}

// Toggle returns a button that stays pressed.
func Toggle(label string, on bool, set func(bool), markup ...view.MarkupOrChild) *view.HTML {
	return Button(label, func() { set(!on) }, view.Bool("aria-pressed", on), view.List(markup))
}

// Checkbox returns a checkbox with its label.
func Checkbox(label string, on bool, set func(bool)) *view.HTML {
	return view.Tag("label", view.Class("checkbox"),
		view.Tag("input", view.Attribute("type", "checkbox"), view.Checked(on),
			view.On("change", func(e *view.Event) { set(e.Checked) })),
		view.Text(label))
}

// Input returns a field for one line of symbols or names. Label is for screen readers; see [Field].
func Input(label, value string, set func(string), markup ...view.MarkupOrChild) *view.HTML {
	return view.Tag("input", view.Attribute("type", "text"), typed(label, value, set), view.List(markup))
}

// TextArea is [Input] for several lines.
func TextArea(label, value string, set func(string), markup ...view.MarkupOrChild) *view.HTML {
	// A table pasted into a one-line field opens as a file. A text area keeps what is pasted into it.
	keepPaste := view.On("paste", (*view.Event).StopPropagation)
	return view.Tag("textarea", typed(label, value, set), keepPaste, view.List(markup))
}

func typed(label, value string, set func(string)) view.List {
	return view.Markup(view.Class("input"), Label(label), view.Value(value), Verbatim(),
		view.On("input", func(e *view.Event) { set(e.Value) }))
}

// Verbatim keeps browsers and phones from correcting what is typed in a field.
func Verbatim() view.List {
	return view.Markup(view.Attribute("spellcheck", "false"), view.Attribute("autocapitalize", "off"),
		view.Attribute("autocomplete", "off"), view.Attribute("autocorrect", "off"))
}

// Hint is the faint text in an empty field.
func Hint(text string) view.Applyer { return view.Attribute("placeholder", text) }

// Field puts a visible label before a control.
func Field(label string, control ...view.MarkupOrChild) *view.HTML {
	return view.Tag("label", view.Class("field"), Span("", view.Text(label)), view.List(control))
}

// An Option is one of the choices of a [Select], [Segments] or [Tabs].
type Option struct{ Value, Label string }

// Select returns a drop-down list. Label is for screen readers.
func Select(label string, options []Option, value string, set func(string)) *view.HTML {
	var items view.List
	for _, o := range options {
		item := view.Tag("option", view.Key(o.Value), view.Attribute("value", o.Value), view.Text(o.Label))
		items = append(items, item)
	}
	return view.Tag("select", view.Class("select"), Label(label), view.Value(value), items,
		view.On("change", func(e *view.Event) { set(e.Value) }))
}

// Segments returns a few choices side by side, one of them pressed.
func Segments(label string, options []Option, value string, set func(string)) *view.HTML {
	var buttons view.List
	for _, o := range options {
		buttons = append(buttons, Toggle(o.Label, o.Value == value, func(bool) { set(o.Value) }))
	}
	return Div("segments", Role("group"), Label(label), buttons)
}
