package view

import "strconv"

// An Applyer is markup: something said about the element that it is given to.
type Applyer interface {
	MarkupOrChild
	apply(*HTML)
}

// Markup groups markup.
func Markup(markup ...MarkupOrChild) List { return markup }

// A setting is markup that becomes one [Op] when it appears or changes.
type setting struct {
	kind        OpKind
	name, value string
}

// usualSettings is room for those of most elements, which then allocate once.
const usualSettings = 3

func (setting) isMarkupOrChild() {}

func (s setting) apply(h *HTML) {
	old := h.setting(s.kind, s.name)
	switch {
	case h.settings == nil:
		h.settings = append(make([]setting, 0, usualSettings), s)
	case old == nil:
		h.settings = append(h.settings, s)
	case s.name == "class":
		old.value += " " + s.value
	case s.kind == SetStyle:
		old.value += ";" + s.value
	default:
		old.value = s.value
	}
}

func (h *HTML) setting(kind OpKind, name string) *setting {
	for i := range h.settings {
		if s := &h.settings[i]; s.kind == kind && s.name == name {
			return s
		}
	}
	return nil
}

// Attribute sets an attribute.
func Attribute(name, value string) Applyer { return setting{SetAttribute, name, value} }

// Number sets an attribute to a number, rounded to two decimals.
func Number(name string, value float64) Applyer { return Attribute(name, FormatNumber(value)) }

// FormatNumber writes a coordinate or a length, rounded to two decimals.
func FormatNumber(value float64) string {
	var buf [24]byte
	text := buf[:0]
	if value < 0 {
		text, value = append(text, '-'), -value
	}
	hundredths := int64(value*100 + 0.5)
	text = strconv.AppendInt(text, hundredths/100, 10)
	if rest := byte(hundredths % 100); rest != 0 {
		text = append(text, '.', '0'+rest/10)
		if rest%10 != 0 {
			text = append(text, '0'+rest%10)
		}
	}
	return string(text)
}

// Flag sets an attribute that means something by being there, such as "disabled", if on holds.
func Flag(name string, on bool) MarkupOrChild {
	if !on {
		return nil
	}
	return Attribute(name, "")
}

// Bool sets an attribute to "true" or "false", as ARIA wants.
func Bool(name string, value bool) Applyer { return Attribute(name, strconv.FormatBool(value)) }

// Class adds classes, separated by spaces.
func Class(names string) Applyer { return Attribute("class", names) }

// ClassIf adds classes if cond holds.
func ClassIf(cond bool, names string) MarkupOrChild {
	if !cond {
		return nil
	}
	return Class(names)
}

// Style adds a CSS declaration. It is set in a way that a strict Content-Security-Policy allows.
func Style(property, value string) Applyer { return setting{SetStyle, "", property + ":" + value} }

// Value sets what an input, a textarea or a select holds. If the element
// listens for "input" or "change", it is also put back whenever the user's
// text differs from it; if not, it is only set when it changes.
func Value(text string) Applyer { return setting{SetValue, "", text} }

// Checked is [Value] for a checkbox or a radio button.
func Checked(on bool) Applyer { return setting{SetChecked, "", strconv.FormatBool(on)} }

// UnsafeHTML fills a childless element with markup. Never pass it a user's text.
func UnsafeHTML(html string) Applyer { return setting{SetHTML, "", html} }

// Focus moves the focus to the element, and selects its text, when this markup appears or its token changes.
func Focus(token string) Applyer { return setting{MoveFocus, "", token} }

// Reveal scrolls the element into sight within its panel, never the page
// around, when this markup appears or its token changes.
func Reveal(token string) Applyer { return setting{ScrollTo, "", token} }

// BringIntoView is [Reveal] that may scroll the page around too. Use it only for what the user has just asked to see.
func BringIntoView(token string) Applyer { return setting{ScrollPageTo, "", token} }

type keyMarkup struct{ key any }

func (keyMarkup) isMarkupOrChild() {}
func (k keyMarkup) apply(h *HTML)  { h.key = k.key }

// Key identifies an element among its siblings. It must be comparable.
func Key(key any) Applyer { return keyMarkup{key} }
