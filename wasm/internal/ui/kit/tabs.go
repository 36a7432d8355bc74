package kit

import (
	"strconv"

	"nerode/wasm/internal/view"
)

// Tabs is a row of tabs, which the arrow keys move along.
type Tabs struct {
	view.Core
	Label   string       `view:"prop"`
	Options []Option     `view:"prop"`
	Value   string       `view:"prop"`
	Set     func(string) `view:"prop"`
	// Pressed, if not nil, follows Set when a tab is pressed, and not only reached with an arrow key.
	Pressed func(string) `view:"prop"`

	// moves counts the presses of arrow keys, and moved is the tab that the last one chose.
	moves int
	moved string
}

// Render implements [view.Component].
func (t *Tabs) Render() view.Node {
	var tabs view.List
	for i, o := range t.Options {
		open := o.Value == t.Value
		tabs = append(tabs, Button(o.Label, func() { t.press(o.Value) },
			view.Key(o.Value), Role("tab"), view.Bool("aria-selected", open),
			view.If(!open, view.Attribute("tabindex", "-1")),
			view.If(o.Value == t.moved, view.Focus(strconv.Itoa(t.moves))),
			view.On("keydown", func(e *view.Event) { t.move(i, e) })))
	}
	return Div("tabs", Role("tablist"), Label(t.Label), tabs)
}

func (t *Tabs) press(value string) {
	if t.Set(value); t.Pressed != nil {
		t.Pressed(value)
	}
}

func (t *Tabs) move(from int, e *view.Event) {
	n := len(t.Options)
	to, ok := map[string]int{"ArrowRight": from + 1, "ArrowLeft": from + n - 1, "Home": 0, "End": n - 1}[e.Key]
	if ok {
		e.Consume()
		t.moves++
		t.moved = t.Options[to%n].Value
		t.Set(t.moved)
	}
}
