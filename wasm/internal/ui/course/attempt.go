package course

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/regex"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/workspace"
)

// An attempt is one student's work on one exercise.
type attempt struct {
	ws       *workspace.Workspace
	exercise *exercise.Exercise
	leave    func()
	rules
	// shown is set when the card is first rendered, and arrived one frame later.
	shown, arrived bool

	// problem is nil while preparing runs, or if that failed with fault.
	problem   *exercise.Problem
	preparing *job.Task
	fault     error
	pictures  [2]picture

	claim exercise.Claim
	typed string
	regex regexForm
	lists wordLists

	// checked is what Check was last pressed on, and result how that went.
	checked submission
	grading *job.Task
	result  *exercise.Result
	failure error
	checks  int
	// repairShown counts the hints on show that lead to the result's repair.
	repairShown int

	hints      job.Watch[*exercise.Problem, []prose.Text]
	hintsShown int

	// practice is the panel that the exercise came from, or nil.
	practice *practicePanel

	progress progress
	class    class
}

// rules are what an assignment changes about one of its exercises.
type rules struct {
	noCheck, noHints bool
	// withheld says that the exercise lacks its solution, so that Nerode can work out no hints of its own.
	withheld bool
	// onResult, if set, hears of each Check in place of the element's listeners.
	onResult func(exercise.Result, exercise.Answer)
}

// A submission is an answer in a form that can be compared.
type submission struct {
	drawing *automaton.Automaton
	claim   exercise.Claim
	typed   string
	regex   string
	syntax  regex.Syntax
	lists   wordLists
}

func (s submission) answer() exercise.Answer {
	return exercise.Answer{Automaton: s.drawing, Claim: s.claim, Typed: s.typed,
		Regex: s.regex, Syntax: string(s.syntax),
		Accepted: s.lists.accepted.given(), Rejected: s.lists.rejected.given(), Words: s.lists.words.given()}
}

type gradeRequest struct {
	problem *exercise.Problem
	submission
}

var (
	grade = job.Define("course.grade", func(r gradeRequest, m automaton.Monitor) (exercise.Result, error) {
		return r.problem.GradeWithRepair(r.answer(), m)
	})
	findHints = job.Define("course.hints", (*exercise.Problem).Hints)
)

func begin(ws *workspace.Workspace, e *exercise.Exercise, leave func()) *attempt {
	t := &attempt{ws: ws, exercise: e, leave: leave, class: class{ws: ws}}
	t.preparing = prepare.Run(ws.Jobs, e, func(p *exercise.Problem, err error) {
		t.problem, t.fault = p, err
		// With the alphabet declared, the editor reads labels by it and knows which moves are missing.
		if blank := ws.Automaton(); err == nil && len(blank.States) == 0 {
			a := &automaton.Automaton{Kind: p.Given[0].Kind}
			if e.Task == exercise.Mend {
				a = t.original().Clone()
				defer ws.Editor.Fit()
			}
			a.Title, a.Alphabet = blank.Title, slices.Clone(p.Symbols())
			ws.Amend(a)
		}
	})
	return t
}

func (t *attempt) stop() {
	t.preparing.Cancel()
	t.grading.Cancel()
	t.hints.Stop()
	t.class.clear()
}

// submission returns the answer as it stands, with the given version of the drawing.
func (t *attempt) submission(drawing *automaton.Automaton) submission {
	switch {
	case t.exercise.Task.Drawn():
		return submission{drawing: drawing}
	case t.claim == exercise.Same:
		return submission{claim: t.claim}
	}
	return submission{claim: t.claim, typed: t.typed, regex: t.regex.Text, syntax: t.regex.Syntax, lists: t.lists}
}

// restore brings back an answer that was saved.
func (t *attempt) restore(answer exercise.Answer) {
	if answer.Automaton != nil {
		t.ws.Amend(answer.Automaton)
		t.ws.Editor.Fit()
	}
	t.claim, t.typed = answer.Claim, answer.Typed
	t.regex.Text, t.regex.Syntax = answer.Regex, regex.Syntax(answer.Syntax)
	t.lists.accepted.restore(answer.Accepted)
	t.lists.rejected.restore(answer.Rejected)
	t.lists.words.restore(answer.Words)
}

// blank reports whether the student has not begun to answer.
func (t *attempt) blank() bool {
	s := t.submission(t.ws.Automaton())
	if t.problem != nil && t.exercise.Task == exercise.Mend {
		original := t.original()
		return slices.Equal(s.drawing.States, original.States) &&
			slices.Equal(s.drawing.Transitions, original.Transitions)
	}
	return s == submission{} || s.drawing != nil && len(s.drawing.States) == 0
}

func (t *attempt) check() {
	if t.noCheck {
		return
	}
	t.grading.Cancel()
	t.checked, t.result, t.failure = t.submission(t.ws.Structure()), nil, nil
	t.checks, t.repairShown = t.checks+1, 0
	if t.failure = automaton.CheckLimit("states and moves in this answer", sizeOf(t.ws.Automaton()),
		maxSize); t.failure != nil {
		return
	}
	answer := t.submission(t.ws.Automaton()).answer()
	t.grading = grade.Run(t.ws.Jobs, gradeRequest{t.problem, t.checked}, func(r exercise.Result, err error) {
		if t.failure = err; err != nil {
			return
		}
		if t.result = &r; t.onResult != nil {
			t.onResult(r, answer)
		} else {
			t.ws.Host.Emit("result", string(r.JSON(answer)))
		}
	})
}

// current reports whether the result is about the answer as it now stands.
func (t *attempt) current() bool {
	return t.result != nil && t.checked == t.submission(t.ws.Structure())
}

// lit returns what the feedback points at in one figure: the first piece that points at anything.
func (t *attempt) lit(figure int) explain.Focus {
	if t.current() {
		if hints := t.repairHints(); t.repairShown > 1 {
			return hints[t.repairShown-1].Lit[figure]
		}
		for _, f := range t.result.Feedback {
			if lit := f.Lit[figure]; len(lit.States)+len(lit.Arrows) > 0 {
				return lit
			}
		}
	}
	return explain.Focus{}
}

func (t *attempt) save() {
	t.ws.Host.Download(filename(t.exercise, "answer.json"), "application/json",
		t.submission(t.ws.Automaton()).answer().JSON())
}

// original is the automaton that a drawing may start from: the wrong one to mend, or else the reference.
func (t *attempt) original() *automaton.Automaton { return t.problem.Given[len(t.problem.Given)-1] }

func (t *attempt) copyGiven() {
	a := t.original().Clone()
	a.Title = t.ws.Automaton().Title
	t.ws.Apply(a)
	t.ws.Editor.Fit()
}
