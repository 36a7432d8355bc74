package minimal

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/workspace"
)

const (
	// Past these sizes a figure that nobody drew by hand is a tangle, and a table serves better.
	maxStates, maxArrows = 200, 500
	// maxMoves bounds what is made into a document on the page's thread: a few milliseconds' work.
	maxMoves = 20_000
	// immediateArrows is the most that are laid out within the frame of the edit, whatever that takes.
	immediateArrows = 120
	// quickStates is the most whose own layout may be found within a frame. More go straight to the worker.
	quickStates = 6
)

// A picture is the figure of one stage.
type picture struct {
	*diagram.Echo
	*request
}

// A subject is everything that a picture depends on.
type subject struct {
	names *pipeline.Names
	stage pipeline.Stage
	// built is the stage as a document. It is nil for the minimal DFA, which is read from the analysis.
	built *automaton.Automaton
	// drawing is the user's automaton, and minimal the figure of its minimal DFA. A stage takes its shape from one.
	drawing  *automaton.Automaton
	minimal  *picture
	document int
	dead     bool
	epsilon  string
	pane     diagram.Pane
}

// A request is a subject, made ready for layout.
type request struct {
	subject
	input *layoutInput // nil if it is too large to draw
	// numbers holds the number in the stage of each state of the picture. They differ after a hidden dead state.
	numbers []int
}

// A layoutInput is the input of the job that lays out.
type layoutInput struct {
	diagram.Quotient
	diagram.FollowOptions
}

var (
	build  = job.Define("stage", pipeline.Request.Build)
	follow = job.Define("follow", func(in *layoutInput, m automaton.Monitor) (*diagram.Echo, error) {
		return diagram.Follow(in.Quotient, in.FollowOptions, m)
	})
)

// A result keeps the picture of one stage up to date with the workspace. It does no work until it is asked.
type result struct {
	ws      *workspace.Workspace
	stage   pipeline.Stage
	minimal *result
	// viewport is where the picture is shown, which gives it its shape.
	viewport *figure.Viewport

	built   job.Watch[pipeline.Request, *automaton.Automaton]
	request *request
	layout  job.Watch[*layoutInput, *diagram.Echo]
	// last is the latest picture, which may be of an earlier request.
	last *picture
}

func (r *result) stop() {
	r.built.Stop()
	r.layout.Stop()
}

// automaton returns the current picture's automaton, or nil.
func (r *result) automaton() *automaton.Automaton {
	if r.ws.Names() != nil {
		if p, _ := r.picture(); p != nil {
			return p.Automaton
		}
	}
	return nil
}

// document returns the stage as a document, or else nil and the reason.
func (r *result) document() (*automaton.Automaton, *job.Status) {
	request := pipeline.Request{Names: r.ws.Names(), Stage: r.stage}
	if r.stage == pipeline.Working {
		request.Figure = r.ws.Step().Figure
	}
	return r.built.Get(r.ws.Jobs, build, request)
}

// sheet returns the rows of the stage's table, or else nil and the reason.
func (r *result) sheet() (sheet, *job.Status) {
	if r.stage == pipeline.Minimal && !r.ws.IsMachine() {
		return minimalSheet{r.ws.Names(), r.ws.ShowsDead()}, nil
	}
	a, status := r.document()
	if a == nil {
		return nil, status
	}
	hasEpsilon := r.stage == pipeline.Input && r.ws.Names().Epsilon.Count > 0
	if r.stage == pipeline.Working { // which is small
		hasEpsilon = slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool { return t.On == "" })
	}
	return documentSheet{a, hasEpsilon}, nil
}

// picture returns the picture for the current analysis, of which there must be
// one. Without a picture it says why, or returns no status if that is too large to draw.
func (r *result) picture() (*picture, *job.Status) {
	s, status := r.subject()
	if status != nil {
		return nil, status
	}
	if r.request == nil || s != r.request.subject {
		r.begin(s)
	}
	current := r.last != nil && r.last.request == r.request
	if r.request.input == nil {
		return nil, nil
	} else if current && !r.last.Rough {
		return r.last, nil
	}
	jobs := r.ws.Jobs
	if !current || len(r.request.numbers) > quickStates {
		jobs = jobs.Eagerly()
	}
	echo, status := r.layout.Get(jobs, follow, r.request.input)
	if status.Ready() && (!current || r.last.Echo != echo) {
		r.last = &picture{echo, r.request}
	} else if !current {
		return nil, status
	}
	return r.last, nil
}

// subject returns a status if something that the picture depends on is not ready.
// It leaves out a drag that is still going on: the picture holds still, and follows when the drag ends.
func (r *result) subject() (subject, *job.Status) {
	s := subject{
		names: r.ws.Names(), stage: r.stage, drawing: r.ws.Automaton(),
		document: r.ws.Editor.Document(), dead: r.ws.ShowsDead(), epsilon: r.ws.Epsilon(),
		pane: cmp.Or(r.viewport.Pane(), r.ws.Pane()),
	}
	if r.request != nil && r.request.names == s.names && r.ws.Editor.Busy() {
		s.drawing = r.request.drawing
	}
	var status *job.Status
	if r.stage != pipeline.Minimal {
		if s.built, status = r.document(); s.built == nil {
			return s, status
		}
	}
	if r.stage == pipeline.Subsets || r.stage == pipeline.Working {
		if s.minimal, status = r.minimal.picture(); status != nil && status.Running() {
			return s, status
		}
	}
	return s, nil
}

func (r *result) begin(s subject) {
	r.layout.Stop()
	r.request = &request{subject: s}
	arrows := s.countArrows()
	if arrows > maxArrows {
		r.last = nil
		return
	}
	previous := r.last
	if previous != nil && previous.document != s.document {
		previous = nil
	}
	r.request.numbers = s.numbers()
	in := &layoutInput{s.quotient(r.request.numbers, previous), diagram.FollowOptions{Epsilon: s.epsilon, Pane: s.pane}}
	r.request.input = in
	if previous != nil && s.stage == pipeline.Minimal && previous.names.Style == s.names.Style {
		in.Previous = previous.Echo
	}
	if arrows <= immediateArrows {
		hasty := in.FollowOptions
		hasty.Haste = true
		if echo, err := diagram.Follow(in.Quotient, hasty, nil); err == nil {
			r.last = &picture{echo, r.request}
		}
	}
}
