package chrome

import (
	"strings"
	"unicode"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"
)

var modifierNames = map[string]Modifiers{"Alt": Alt, "Control": Control, "Meta": Meta, "Shift": Shift}

// Key presses keys in turn. Each is named as KeyboardEvent.key names it, after
// any modifiers: "Enter", "ArrowLeft", "Shift+Tab", "Control+z", " ".
func (p *Page) Key(chords ...string) {
	p.t.Helper()
	for _, chord := range chords {
		held := p.modifiers
		for {
			name, rest, _ := strings.Cut(chord, "+")
			if modifierNames[name] == 0 || rest == "" {
				break
			}
			held, chord = held|modifierNames[name], rest
		}
		p.pressKey(p.keyNamed(chord, held), held)
		p.Settle()
	}
}

func (p *Page) keyNamed(name string, held Modifiers) *kb.Key {
	p.t.Helper()
	if letters := []rune(name); len(letters) == 1 {
		if held&Shift != 0 {
			letters[0] = unicode.ToUpper(letters[0])
		}
		return keyFor(letters[0])
	}
	for _, key := range kb.Keys {
		if key.Key == name {
			return key
		}
	}
	p.t.Fatalf("there is no key named %q", name)
	return nil
}

func keyFor(r rune) *kb.Key {
	if r == '\n' {
		r = '\r'
	}
	if key, ok := kb.Keys[r]; ok && (key.Print || r < unicode.MaxASCII) {
		return key
	}
	return &kb.Key{Key: string(r), Text: string(r), Print: true}
}

// Type types text into whatever has the focus. A newline is Enter.
func (p *Page) Type(text string) {
	p.t.Helper()
	for _, r := range text {
		p.pressKey(keyFor(r), p.modifiers)
	}
	p.Settle()
}

// Fill clicks a field and replaces its text in one input event, as pasting does.
func (p *Page) Fill(selector, text string) {
	p.t.Helper()
	p.Click(selector)
	p.Eval(`document.execCommand("selectAll")`, nil)
	if text == "" {
		p.Key("Backspace")
		return
	}
	call(p, input.InsertText, input.InsertTextParams{Text: text})
	p.Settle()
}

// Select chooses the option of a <select> that has the given label or value.
// A headless browser has no drop-down list to click in.
func (p *Page) Select(selector, option string) {
	p.t.Helper()
	p.WaitFor(selector)
	p.Eval(`((field, wanted) => {
		field.value = [...field.options].find((o) => o.label === wanted || o.value === wanted).value;
		for (const type of ["input", "change"])
			field.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
		return painted();
	})($(`+quote(selector)+`), `+quote(option)+`)`, nil)
}

func (p *Page) pressKey(key *kb.Key, held Modifiers) {
	p.t.Helper()
	if key.Shift {
		held |= Shift
	}
	event := input.DispatchKeyEventParams{
		Type: input.DispatchKeyEventTypeKeyDown, Key: key.Key, Code: key.Code,
		WindowsVirtualKeyCode: key.Windows, Modifiers: int64(held),
	}
	if key.Print && held&^Shift == 0 {
		event.Text = key.Text
	}
	call(p, input.DispatchKeyEvent, event)
	event.Type, event.Text = input.DispatchKeyEventTypeKeyUp, ""
	call(p, input.DispatchKeyEvent, event)
}
