// Package why is the panel that shows the working: the list of what was done,
// the method's table, and one step in words. Its styles are in site/css/why.css.
//
// The panel remembers only where the reader is, by the name of a chapter and
// the names of two states. All that it shows is looked up from those in the
// working of the current drawing, which is how it keeps its place through an edit.
package why

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/ui/quiz"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Panel is the Why panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace

	work    job.Watch[request, *explain.Working]
	origin  *workspace.Origin
	outline *outline
	shown   *scene

	// followed is the structure that the scene is of, and awaited one that it will catch up with.
	followed, awaited *automaton.Automaton

	bookmark bookmark
	// pause stops Play. It is nil unless the steps are playing.
	pause func()

	choice choice
	// selected is the two states that were last seen selected in the drawing.
	selected choice
	ask      job.Watch[question, explain.Step]
	// pointed is the states of the working's DFA that the pointer is on, within the panel.
	pointed []int

	// repeatsDrawing says that the drawing is out of sight, so each step has a copy of it.
	repeatsDrawing bool

	stepFigure stepFigure
	exporting  *job.Task

	// quiz takes the place of the working while the reader is trying it themselves.
	quiz   *quiz.Quiz
	trying bool
}

// New returns the Why panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws, quiz: quiz.New(ws)} }

// A request is all that a working follows from.
type request struct {
	drawing *automaton.Automaton
	options explain.Options
	origin  *workspace.Origin
}

func (r request) work(m automaton.Monitor) (*explain.Working, error) {
	w, err := explain.Work(r.drawing, r.options, m)
	if err == nil && r.origin != nil {
		err = w.Derive(r.origin.Source, r.origin.Thompson, m)
	}
	return w, err
}

var work = job.Define("why.work", request.work)

// working returns the working of the current drawing, or nil and the reason.
func (p *Panel) working() (*explain.Working, *job.Status) {
	return p.work.Get(p.ws.Jobs, work, request{p.ws.Structure(), notes.Options(p.ws), p.currentOrigin()})
}

// currentOrigin returns the drawing's regex, if it has one, at an address that lasts while it is the same.
func (p *Panel) currentOrigin() *workspace.Origin {
	now, ok := p.ws.Origin()
	if !ok {
		return nil
	}
	if p.origin == nil || !sameOrigin(*p.origin, now) {
		p.origin = &now
	}
	return p.origin
}

func sameOrigin(a, b workspace.Origin) bool {
	return a.Source.Text == b.Source.Text && a.Source.Syntax == b.Source.Syntax && a.Thompson == b.Thompson
}

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.stop()
	p.shown = nil
}

// Highlight implements [workspace.Highlighter].
func (p *Panel) Highlight() workspace.Highlight {
	switch s := p.scene(); {
	case s == nil || len(s.outline.Drawing.States) != len(p.ws.Automaton().States): // an old scene, with other numbers
		return workspace.Highlight{}
	case p.trying:
		p.quiz.Show(s.outline.Working)
		return p.quiz.Highlight()
	default:
		h := s.highlight
		if names := s.outline.names; names != nil && names.Kind != language.CompleteDFA {
			h.Pick = p.pick
		}
		return h
	}
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	s := p.scene()
	if s == nil {
		return p.placeholder()
	}
	if p.trying {
		p.quiz.Show(s.outline.Working)
		return p.quiz
	}
	return kit.Div("why", view.Key(p.ws.Editor.Document()), view.Attribute("tabindex", "-1"), view.On("keydown", p.key),
		s.outline.arrangement, p.contents(s), p.table(s), p.account(s))
}

// placeholder says why there is no working.
func (p *Panel) placeholder() view.Node {
	switch _, status := p.working(); {
	case p.ws.IsMachine() && len(p.ws.Automaton().States) == 0:
		return kit.Placeholder(kit.Say("Draw a machine, and the working that reduces it appears here, step by step."))
	case p.ws.IsMachine(): // It needs no start.
		return kit.Status(status)
	case len(p.ws.Automaton().States) == 0:
		return kit.Placeholder(kit.Say("Draw an automaton, and the working that minimizes it appears here, " +
			"step by step."))
	case len(p.ws.Automaton().Starts()) == 0:
		return kit.Placeholder(kit.Say("Choose a start state, and the working appears here, step by step."))
	default:
		return kit.Status(status)
	}
}

func (p *Panel) writer(s *scene) notes.Writer {
	return notes.Writer{Sign: p.ws.Epsilon(), Name: p.nameMarkup, Tint: s.tint}
}
