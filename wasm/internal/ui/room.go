package ui

import (
	"cmp"
	"strconv"

	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// panelCard names the panel among the cards. The panes go by their own names.
const panelCard = "panel"

// Up to narrowWidth the cards stand in one column, and below lowHeight the panel is
// under the first screen. Both are in pixels, and workbench.css has the same numbers.
const (
	narrowWidth = 760
	lowHeight   = 500
)

// A room records how the user has shared the window out among the cards.
type room struct {
	// filled is the card that fills the window, or "".
	filled string
	// pointed is the card that the pointer was last over. A key goes there when no card has the focus.
	pointed string
	// foldedAt is the panel that was open when the user folded it away, or "".
	// So whatever opens another panel unfolds it.
	foldedAt string
	// inExercise and showsMinimal are as they were at the last render.
	inExercise, showsMinimal bool

	// scrolls says that the cards do not all fit on the screen.
	scrolls bool
	// height is the element's own while no card fills the window. The host page keeps that much room for it.
	height float64
	// shownCard is the card that was last brought into view, and showings counts how often that was asked for.
	shownCard string
	showings  int
}

// update gives the window back when the card that fills it has gone, or when an exercise begins or ends.
func (r *room) update(ws *workspace.Workspace, openPanel string) {
	// Let me try hides the minimal DFA. In one column that moves the panel, in which the user has just clicked.
	showsMinimal := ws.Shows(workspace.MinimalPane)
	if showsMinimal != r.showsMinimal && !ws.Concealed && !r.inExercise && r.pointed == panelCard {
		r.bringIntoView(panelCard)
	}
	r.showsMinimal = showsMinimal
	if ws.Concealed != r.inExercise || !ws.Shows(r.filled) {
		r.filled, r.inExercise = "", ws.Concealed
	}
	if r.foldedAt != openPanel {
		r.foldedAt = ""
	}
}

func (r *room) folded() bool { return r.foldedAt != "" }

// hidesDrawings reports whether the drawings are out of sight while the panel is being read.
func (r *room) hidesDrawings() bool { return r.scrolls || r.filled == panelCard }

// rootMarkup is for the element that holds all the cards.
func (r *room) rootMarkup(isPage bool) view.List {
	return view.Markup(view.On("resize", func(e *view.Event) { r.resize(e, isPage) }),
		view.If(r.filled != "", view.Class("filling"), view.Style("--height", view.FormatNumber(r.height)+"px")))
}

func (r *room) resize(e *view.Event, isPage bool) {
	if r.filled == "" {
		r.height = e.Height
	}
	scrolls := e.Width <= narrowWidth || e.Height < lowHeight && isPage
	if scrolls == r.scrolls {
		e.Unchanged()
	}
	r.scrolls = scrolls
}

// cardMarkup lets a card fill the window. Its buttons lie over the right end of the card's bar.
func (r *room) cardMarkup(card, fillLabel string, otherButtons ...view.MarkupOrChild) view.List {
	const outwards, inwards = "M10.5 3H15v4.5M15 3l-4.5 4.5M7.5 15H3v-4.5M3 15l4.5-4.5",
		"M15 7.5h-4.5V3M10.5 7.5 15 3M3 10.5h4.5V15M7.5 10.5 3 15"
	label, tip, icon := fillLabel, "Fill the window (Alt+Enter)", outwards
	if r.filled == card {
		label, tip, icon = "Show all the panes again", "Show all the panes again (Escape)", inwards
	}
	return view.List{
		view.ClassIf(r.filled == card, "filled"),
		view.If(r.scrolls && r.shownCard == card, view.BringIntoView(strconv.Itoa(r.showings))),
		view.On("keydown", func(e *view.Event) { r.key(e, card) }),
		view.On("pointerenter", func(e *view.Event) {
			r.pointed = card
			e.Unchanged()
		}),
		kit.Div("card-buttons", view.List(otherButtons),
			kit.Button("", func() { r.toggleFilled(card) }, view.Class("fill"),
				kit.Label(label), kit.Tip(tip), kit.Icon(icon))),
	}
}

func (r *room) toggleFilled(card string) {
	if r.filled != "" {
		r.filled = ""
		return
	}
	if r.filled = card; card == panelCard {
		r.foldedAt = ""
	}
}

// wants reports whether a key is one that fills the window or gives it back.
func (r *room) wants(e *view.Event) bool {
	return e.Key == "Enter" && e.Alt || e.Key == "Escape" && r.filled != ""
}

// key takes such a key. Card is the one that has the focus, or "".
func (r *room) key(e *view.Event, card string) {
	if !r.wants(e) {
		e.Unchanged()
		return
	}
	e.Consume()
	r.toggleFilled(cmp.Or(card, r.pointed, workspace.EditorPane))
}

func (r *room) foldButton(openPanel string) view.Node {
	const window = "M3 3h12v12H3zM3 11.5h12"
	label, icon, next := "Fold the panel away", window+"M7 6l2 2 2-2", openPanel
	if r.folded() {
		label, icon, next = "Unfold the panel", window+"M7 8l2-2 2 2", ""
	}
	return kit.Button("", func() { r.foldedAt, r.filled = next, "" },
		view.Class("fold"), kit.Label(label), kit.Tip(label), kit.Icon(icon))
}

// bringIntoView makes sure that the user sees a card, which may be below the screen.
func (r *room) bringIntoView(card string) {
	if r.scrolls {
		r.shownCard = card
		r.showings++
	}
}
