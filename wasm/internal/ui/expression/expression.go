// Package expression is the Regex tab: an expression becomes the document as
// it is typed, and the document is shown as a short expression.
//
// The two directions have separate places on the screen. One field for both
// was turned down: it would rewrite what the user had typed.
package expression

import (
	"nerode/engine/automaton"
	"nerode/engine/regex"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the Regex tab.
type Pane struct {
	view.Core
	ws *workspace.Workspace

	field   Field
	focus   kit.FocusRequest
	reading *Reading
	err     error
	task    *job.Task
	// shown is the structure that the field was last in step with.
	shown *automaton.Automaton
	// typing says that the last step of the history is this run of typing, which further keys amend.
	typing bool

	picture   figure.Picture
	previewed *automaton.Automaton // the last document that had its layout

	short   job.Watch[conversion, shortest]
	asked   *automaton.Automaton // a large structure whose expression is wanted
	working *working             // nil while the steps are hidden
}

// New returns the Regex tab of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() {
	p.typing, p.focus = false, 0
	p.short.Stop()
}

// FocusField sends the focus to the expression.
func (p *Pane) FocusField() {
	if !p.ws.Options.ReadOnly && p.working == nil {
		p.focus.Make()
	}
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	p.follow()
	if p.field.Epsilon != p.ws.Epsilon() {
		p.field.Epsilon = p.ws.Epsilon()
		if p.err != nil {
			p.changed() // the message may have the old sign
		}
	}
	result := p.result()
	if p.working != nil {
		return kit.Div("expression", p.working.render(p), result)
	}
	return kit.Div("expression", view.If(!p.ws.Options.ReadOnly || !p.field.Blank(), p.form()), p.preview(), result)
}

// follow brings the field into step with a document that was changed elsewhere, as by Undo.
func (p *Pane) follow() {
	now := p.ws.Structure()
	if now == p.shown {
		return
	}
	p.task.Cancel()
	p.shown, p.typing, p.reading, p.err = now, false, nil, nil
	p.field.Text, p.field.Syntax, p.field.Alphabet = "", "", ""
	if p.working != nil {
		p.working.first = nil // its numbers were those of other states
	}
	if o, ok := p.ws.Origin(); ok {
		p.field.Text, p.field.Syntax, p.field.Thompson = o.Source.Text, o.Source.Syntax, o.Thompson
		if len(o.Source.Alphabet) > 0 {
			p.field.Alphabet = editor.FormatSymbols(now.Alphabet, p.ws.Epsilon())
		}
		if isGuessable(o.Source) {
			p.field.Syntax = ""
		}
		p.task = Read.Run(p.ws.Jobs, p.field.Request, func(r *Reading, err error) { p.reading, p.err = r, err })
	}
}

// isGuessable reports whether a short source is read the same without its syntax, which the user then need not choose.
func isGuessable(s regex.Source) bool {
	const short = 1000 // bytes, since this runs on the page's thread
	if len(s.Text) > short {
		return false
	}
	given, err := regex.Parse(s, nil)
	s.Syntax = ""
	guessed, guessErr := regex.Parse(s, nil)
	return err == nil && guessErr == nil && guessed.Syntax == given.Syntax && guessed.Text == given.Text &&
		len(guessed.Alphabet) == len(given.Alphabet)
}

// changed reads the field, and makes its automaton the document if it is sound.
func (p *Pane) changed() {
	p.task.Cancel()
	p.reading, p.err = nil, nil
	if p.field.Blank() {
		return
	}
	p.task = Read.Run(p.ws.Jobs, p.field.Request, func(r *Reading, err error) {
		p.reading, p.err = r, err
		if err == nil && p.shown == p.ws.Structure() {
			p.commit(r)
		}
	})
}

func (p *Pane) commit(r *Reading) {
	switch _, derived := p.ws.Origin(); {
	case p.typing:
		p.ws.Amend(r.Automaton)
	case derived:
		p.ws.Apply(r.Automaton)
	default: // a document of its own, so that the drawing stays among the recent ones
		p.ws.Open(r.Automaton)
	}
	p.ws.Editor.Fit()
	p.ws.SetOrigin(workspace.Origin{Source: r.Source, Thompson: p.field.Thompson})
	p.shown, p.typing = p.ws.Structure(), true
}

func (p *Pane) form() view.Node {
	fixed, changed := view.Flag("readonly", p.ws.Options.ReadOnly), p.changed
	if p.ws.Options.ReadOnly {
		changed = nil
	}
	return kit.Div("expression-form",
		kit.Div("row",
			p.field.Input("Regular expression", p.err, p.changed, kit.Hint("For example, (a+b)*aba"),
				fixed, p.focus.Markup()),
			kit.Field("over", kit.Input("Alphabet", p.field.Alphabet, func(list string) {
				p.field.Alphabet = list
				p.changed()
			}, view.Class("expression-alphabet"), kit.Hint(p.alphabetHint()), fixed)),
			view.If(changed != nil, kit.Checkbox("Thompson’s NFA", p.field.Thompson, func(on bool) {
				p.field.Thompson = on
				p.changed()
			}))),
		p.field.Remarks(p.ws, p.reading, p.err, changed),
		view.If(p.field.Blank(), kit.Say("A regular expression replaces your drawing, and Undo brings it back. "+
			"Type eps for "+p.ws.Epsilon()+", and {} for ∅.", view.Class("expression-remarks muted"))),
		p.progress())
}

func (p *Pane) progress() view.Node {
	if !p.task.Running() {
		return nil
	}
	return kit.Progress(p.task.Progress, p.task.Cancel)
}

func (p *Pane) alphabetHint() string {
	const listed = 40
	if p.reading == nil || len(p.reading.Automaton.Alphabet) > listed {
		return "its symbols"
	}
	return editor.FormatSymbols(p.reading.Automaton.Alphabet, p.ws.Epsilon())
}

// These bound the small picture, which is drawn anew at each key.
const (
	maxPreviewed      = 80
	maxPreviewedMoves = 2000
)

// TooLarge stands in for the picture of an automaton. Subject begins its sentence.
func TooLarge(subject string, a *automaton.Automaton) view.Node {
	return kit.Placeholder(kit.Say(subject + " has " + kit.Count(len(a.States), "state") + " and " +
		kit.Count(len(a.Transitions), "move") + ", too many to draw here."))
}

func (p *Pane) preview() view.Node {
	a, ws := p.ws.Automaton(), p.ws
	if len(a.States) == 0 {
		return kit.Placeholder(kit.Say("The automaton appears here as you type."))
	}
	if len(a.States) > maxPreviewed || len(a.Transitions) > maxPreviewedMoves {
		return TooLarge("The automaton", a)
	}
	lit := ws.Lit()
	if lit.Tints == nil {
		lit.Tints = ws.Tints()
	}
	style := figure.Figure{Tints: lit.Tints, LitStates: lit.States, LitArrows: lit.Arrows}
	if !ws.Placing() {
		p.previewed = a
	} else if style = (figure.Figure{}); p.previewed == nil {
		return kit.Div("expression-figure")
	}
	label := "The automaton, with " + kit.Count(len(p.previewed.States), "state")
	return kit.Div("expression-figure", view.ClassIf(p.err != nil || ws.Placing(), "stale"),
		p.picture.Render(ws, p.previewed, style, label))
}
