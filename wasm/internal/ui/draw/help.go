package draw

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

func (p *Pane) toggleHelp() {
	if p.showsHelp = !p.showsHelp; !p.showsHelp {
		p.focus()
	}
}

// byPlatform chooses between a key's name on Apple's keyboards and on others.
func (p *Pane) byPlatform(mac, other string) string {
	if p.ws.Host.Environment().Mac {
		return mac
	}
	return other
}

func (p *Pane) chord(key string) string { return p.byPlatform("⌘", "Ctrl+") + key }
func (p *Pane) deleteKey() string       { return p.byPlatform("⌫", "Delete") }

// help lists the gestures and keys, over the canvas.
func (p *Pane) help() view.Node {
	if !p.showsHelp {
		return nil
	}
	sections := view.List{section("Looking", p.looking()...)}
	if !p.ed.ReadOnly {
		sections = view.List{
			section("Drawing", p.drawing()...), section("Editing", p.editing()...), sections,
			section("Labels", p.labels()...), section("Sketching", p.sketching()...),
		}
	}
	return kit.Div("draw-help no-print", kit.Role("region"), kit.Label("Shortcuts"),
		kit.Button("Close", p.toggleHelp, kit.Outlined),
		kit.Scroller("", "Gestures and keys", view.Focus("open"), kit.Div("draw-columns", sections)))
}

// section takes rows of the form "what: how", in which keys are in backquotes.
func section(title string, rows ...string) view.Node {
	var items view.List
	for _, row := range rows {
		what, how, _ := strings.Cut(row, ": ")
		var parts view.List
		for i, part := range strings.Split(how, "`") {
			if isKey := i%2 == 1; isKey {
				parts = append(parts, view.Tag("kbd", view.Text(part)))
			} else {
				parts = append(parts, view.Text(part))
			}
		}
		items = append(items, view.Tag("dt", view.Text(what)), view.Tag("dd", parts))
	}
	return kit.Div("", kit.Heading(view.Text(title)), view.Tag("dl", items))
}

func (p *Pane) drawing() []string {
	twice := p.byDevice("Double-click", "Double-tap")
	onState := "Accepting: " + twice + " it, or `A`"
	if kind := p.ws.Automaton().Kind; kind == automaton.Moore {
		onState = "Output: " + twice + " it, or `/`"
	} else if kind == automaton.Mealy {
		onState = "Rename: " + twice + " it"
	}
	return []string{
		"New state: " + twice + ", or `N`",
		onState,
		"Start: Drag the mark, or `S`",
		"Another start: `" + p.byPlatform("⇧", "Shift+") + "S`",
		"Arrow: Drag from the rim, or `C`",
		"Loop: Drag out and back, or `L`",
		"Move, bend: Drag, or `←` `↑` `↓` `→`",
		"Reset a bend: `" + p.chord("U") + "`",
		"Arrow’s ends: Drag a handle, or `Home` `End`",
	}
}

func (p *Pane) editing() []string {
	return []string{
		"Name, label: Select and type, or `" + p.byPlatform("Return", "Enter") + "`",
		"Delete: `" + p.deleteKey() + "`",
		"Duplicate: `" + p.chord("D") + "`",
		"Copy, paste: " + p.byDevice("`"+p.chord("C")+"` `"+p.chord("V")+"`", "Select; hold on empty space"),
		"Undo, redo: `" + p.chord("Z") + "` `" + p.byPlatform("⇧⌘Z", "Ctrl+Y") + "`",
		"No guides: Drag with `" + p.byPlatform("⌥", "Alt") + "`",
		"Tidy: `T`",
		"Cancel: `Esc`",
	}
}

func (p *Pane) looking() []string {
	return []string{
		"Select: " + p.byDevice("Click", "Tap") + ", or `Tab`",
		"Select more: " + p.byDevice("Click with `Shift`", "Touch and hold") + ", or `Space` then `Tab`",
		"Select all: `" + p.chord("A") + "`",
		"Why merge?: Select two states, or `W`",
		"Pan: " + p.byDevice("Wheel, or drag with `Space`", "Drag empty space"),
		"Zoom, fit: " + p.byDevice("`"+p.byPlatform("⌘", "Ctrl")+"` and wheel", "Pinch") + ", `+` `−` `F`",
	}
}

func (p *Pane) labels() []string {
	switch p.ws.Automaton().Kind {
	case automaton.Mealy:
		return []string{"Input and output: `0/1`", "Several: `0/1, 1/0` `a,b/x`", "Don’t-care: `0/-` `1-/0`"}
	case automaton.Moore:
		return []string{"Inputs: `0` `00, 01` `1-`", "Name and output: `A/0`"}
	}
	return []string{
		"Choices: `a,b` `a b` `a|b` `a-z`",
		"Empty word: Just `Enter`, or `eps`",
		"Comma, space: `\",\"` `\" \"`",
	}
}

func (p *Pane) sketching() []string {
	state := "State: A circle; a second to accept"
	if p.ws.IsMachine() {
		state = "State: A circle"
	}
	return []string{
		state,
		"Arrow: A line from a state",
		"Start: A line into a state",
		"Label: Write beside the arrow",
		"Name: Write inside the state",
		"Erase: A scribble",
	}
}
