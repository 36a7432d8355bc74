package minimal

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/language"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/workspace"
)

const (
	// Past these sizes a figure that nobody drew by hand is a tangle, and a table serves better.
	maxStates, maxArrows = 200, 500
	// maxMoves bounds what is made into a document on the page's thread: a few milliseconds' work.
	maxMoves = 20_000
	// hastyArrows is the most that are laid out within the frame of the edit, whatever that takes.
	hastyArrows = 120
	// quickStates is the most whose own layout may be found within a frame. More go straight to the worker.
	quickStates = 6
)

// A picture is the figure of one minimal DFA.
type picture struct {
	*diagram.Echo
	*request
}

// A subject is everything that a picture depends on.
type subject struct {
	analysis *language.Analysis
	origin   *automaton.Automaton
	document int
	dead     bool
	naming   naming
	epsilon  string
}

// A request is a subject, made ready for layout.
type request struct {
	subject
	order *order // nil if it is too large to draw
	// numbers holds the number in the analysis of each state of the picture.
	numbers []int
}

// An order is the input of the job that lays out.
type order struct {
	diagram.Quotient
	diagram.FollowOptions
}

var follow = job.Define("follow", func(o *order, m automaton.Monitor) (*diagram.Echo, error) {
	return diagram.Follow(o.Quotient, o.FollowOptions, m)
})

// A result keeps the picture up to date with the workspace.
type result struct {
	ws      *workspace.Workspace
	request *request
	layout  job.Watch[*order, *diagram.Echo]
	// last is the latest picture, which may be of an earlier request.
	last *picture
}

// automaton returns the current picture's automaton, or nil.
func (r *result) automaton() *automaton.Automaton {
	if an, _ := r.ws.Analysis(); an != nil {
		if p, _ := r.picture(); p != nil {
			return p.Automaton
		}
	}
	return nil
}

// picture returns the picture of the current analysis, of which there must be
// one. Without a picture it says why, or returns no status if that is too large to draw.
func (r *result) picture() (*picture, *job.Status) {
	if s := r.subject(); r.request == nil || s != r.request.subject {
		r.begin(s)
	}
	current := r.last != nil && r.last.request == r.request
	if r.request.order == nil {
		return nil, nil
	} else if current && !r.last.Rough {
		return r.last, nil
	}
	jobs := r.ws.Jobs
	if !current || len(r.request.numbers) > quickStates {
		jobs = &job.Runner{Worker: jobs.Worker, Changed: jobs.Changed, Eager: true}
	}
	echo, status := r.layout.Get(jobs, follow, r.request.order)
	if status.Ready() {
		r.last = &picture{echo, r.request}
	} else if !current {
		return nil, status
	}
	return r.last, nil
}

// subject leaves out a drag that is still going on: the picture holds still, and follows when it ends.
func (r *result) subject() subject {
	an, _ := r.ws.Analysis()
	s := subject{an, r.ws.Automaton(), r.ws.Editor.Document(), r.ws.ShowsDead(), namingOf(r.ws), r.ws.Epsilon()}
	if r.request != nil && r.request.analysis == an && r.ws.Editor.Busy() {
		s.origin = r.request.origin
	}
	return s
}

func (r *result) begin(s subject) {
	r.layout.Stop()
	r.request = &request{subject: s}
	arrows := countArrows(s.analysis, s.dead)
	a := document(s.analysis, s.dead, arrows <= maxArrows)
	if a == nil {
		r.last = nil
		return
	}
	o := s.order(a)
	r.request.order, r.request.numbers = o, s.analysis.Shown(s.dead)
	if r.last != nil && r.last.document == s.document && r.last.naming == s.naming {
		o.Previous = r.last.Echo
	}
	if arrows <= hastyArrows {
		hasty := o.FollowOptions
		hasty.Haste = true
		if echo, err := diagram.Follow(o.Quotient, hasty, nil); err == nil {
			r.last = &picture{echo, r.request}
		}
	}
}

// order asks for the figure of a, which is the subject's minimal DFA.
func (s subject) order(a *automaton.Automaton) *order {
	a.Title = s.origin.Title
	q := diagram.Quotient{Automaton: a, Origin: s.origin, Members: make([][]int, len(a.States)), Names: s.naming.names(s.analysis, s.dead)}
	if len(s.origin.States) > editor.MaxDrawnStates || len(s.origin.Transitions) > maxMoves {
		q.Origin = &automaton.Automaton{} // It has no drawing to follow.
	} else {
		for v, m := range s.analysis.Shown(s.dead) {
			q.Members[v] = s.analysis.Members(m)
		}
	}
	return &order{q, diagram.FollowOptions{Epsilon: s.epsilon}}
}

// document returns the minimal DFA with names, or nil if it is not wanted or would take too long.
func document(an *language.Analysis, dead, wanted bool) *automaton.Automaton {
	if !wanted || countMoves(an, dead) > maxMoves {
		return nil
	}
	a, _ := an.Automaton(dead, nil) // It fails only far beyond maxMoves.
	return a
}

func countMoves(an *language.Analysis, dead bool) int {
	if dead {
		return an.Size(true) * len(an.Symbols)
	}
	return len(an.Minimal.To)
}

// countArrows returns how many arrows the figure would have, or just too many.
func countArrows(an *language.Analysis, dead bool) int {
	if an.Size(dead) > maxStates || countMoves(an, dead) > maxMoves {
		return maxArrows + 1
	}
	count, lastFrom := 0, make([]int, an.Size(true))
	for q := range an.Size(true) {
		_, targets := an.Minimal.Moves(q)
		if dead && len(targets) < len(an.Symbols) {
			count++
		}
		for _, to := range targets {
			if lastFrom[to] != q+1 {
				lastFrom[to] = q + 1
				count++
			}
		}
	}
	return count
}
