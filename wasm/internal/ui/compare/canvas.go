package compare

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/draw"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A canvas is the editor of the second automaton: the Draw tab's own, on a workspace of its own.
type canvas struct {
	ws   *workspace.Workspace
	pane *draw.Pane
	lit  explain.Focus

	// entered is the automaton of the expression or the file, while the canvas shows that.
	entered *automaton.Automaton
	// shown is the canvas's structure for it, and covered is the drawing that it replaced.
	shown, covered *automaton.Automaton
}

func newCanvas(first *workspace.Workspace) *canvas {
	c := &canvas{ws: first.Second()}
	c.pane = draw.New(c.ws)
	c.ws.Follow(c)
	return c
}

// Highlight implements [workspace.Highlighter]. No state is tinted, since the first automaton's
// colours mean its classes.
func (c *canvas) Highlight() workspace.Highlight {
	return workspace.Highlight{States: c.lit.States, Arrows: c.lit.Arrows, Tints: []workspace.Tint{}}
}

// open puts a drawing on the canvas, as a step that Undo takes back.
func (c *canvas) open(a *automaton.Automaton) {
	c.entered = nil
	c.ws.Open(a)
}

// cover shows the automaton of an expression or a file. A whole run of typing is one step.
func (c *canvas) cover(a *automaton.Automaton) {
	switch c.entered {
	case a:
		return
	case nil:
		c.covered = c.ws.Automaton()
		c.ws.Open(a)
	default:
		c.ws.Amend(a)
		c.ws.Editor.Fit()
	}
	c.entered, c.shown = a, c.ws.Structure()
}

// uncover brings back the drawing that an expression or a file replaced.
func (c *canvas) uncover() {
	if c.entered != nil {
		c.open(c.covered)
	}
}

// follow makes an empty canvas one for the given kind, so that what is drawn on it can be compared.
func (c *canvas) follow(kind automaton.Kind) {
	if a := c.ws.Automaton(); len(a.States) == 0 && a.Kind != kind {
		c.ws.Reset(&automaton.Automaton{Kind: kind})
	}
}

// edited reports whether the user has changed, by hand or by Undo, what was entered.
func (c *canvas) edited() bool { return c.entered != nil && c.ws.Structure() != c.shown }

func (c *canvas) render(lit explain.Focus) view.Node {
	c.lit = lit
	ed := c.ws.Editor
	return kit.Div("compare-canvas", view.ClassIf(c.ws.Placing(), "placing"), view.On("keydown", c.key),
		kit.Div("row compare-tools", kit.Role("group"), kit.Label("Edit the second automaton"),
			kit.Button("Undo", ed.Undo, kit.Disabled(!ed.CanUndo())), kit.Button("Redo", ed.Redo,
				kit.Disabled(!ed.CanRedo())),
			kit.Spacer(), c.pane.Tools()),
		c.pane)
}

// key keeps Undo and Redo from the workbench, which would apply them to the first automaton.
func (c *canvas) key(e *view.Event) {
	switch key := strings.ToLower(e.Key); {
	case !e.Ctrl && !e.Meta || e.Alt || e.Typing || key != "z" && key != "y":
		e.Unchanged()
		return
	case key == "y" || e.Shift:
		c.ws.Editor.Redo()
	default:
		c.ws.Editor.Undo()
	}
	e.Consume()
}
