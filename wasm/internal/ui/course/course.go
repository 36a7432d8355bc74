// Package course is exercises in the page: taking one, making and marking one
// in the Teach panel, and drawing one at random in the Practice panel. The files
// named assignment_*.go do the same for an assignment, one exercise at a time.
//
// An exercise is answered in the ordinary editor, with the parts that would
// answer it hidden. A separate canvas would need its own
// undo, files and autosave, and the student would have two things to learn.
package course

import (
	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// topic groups this package's notices.
const topic = "exercise"

// An exercise is read, and packed for sending, on the page's thread. These
// limits keep that within a few frames, at a hundred times the size of any homework.
const (
	maxBytes = 1 << 19
	maxSize  = 4000 // the states and moves of one automaton
)

func sizeOf(a *automaton.Automaton) int { return len(a.States) + len(a.Transitions) }

func parse(data []byte) (*exercise.Exercise, error) {
	if err := automaton.CheckLimit("bytes in this exercise", len(data), maxBytes); err != nil {
		return nil, err
	}
	return exercise.Parse(data)
}

var prepare = job.Define("course.prepare", exercise.Prepare)

// A Course shows the exercise that is being taken, if there is one.
type Course struct {
	view.Core
	// CardMarkup is what the workbench adds to every card.
	CardMarkup view.MarkupOrChild

	ws      *workspace.Workspace
	attempt *attempt
	// homework is the assignment being taken, if any. The attempt is then at one of its problems, or nil.
	homework *homework
	opening  *job.Task
	teach    *teach
	// before is the document to go back to.
	before int
}

// New returns the course of a workspace, which it lets open exercises.
func New(ws *workspace.Workspace) *Course {
	c := &Course{ws: ws, teach: newTeach(ws)}
	ws.OpenExercise, ws.MarkFiles, c.teach.builder.try = c.open, c.mark, c.openAssignment
	return c
}

// Practice returns the Practice panel.
func (c *Course) Practice() view.Component { return &practicePanel{course: c} }

// Teach returns the Teach panel.
func (c *Course) Teach() view.Component { return c.teach }

// mark takes several files, or a zip, as a class's answers. It declines a single file, which is a student's own answer
// or a teacher's reference, and should be opened.
func (c *Course) mark(files []view.File) bool {
	zipped := len(files) == 1 && marking.IsZipName(files[0].Name)
	switch {
	case len(files) < 2 && !zipped:
		return false
	case c.homework != nil:
		c.ws.Notify(topic,
			workspace.Notice{Text: "Open one file at a time here. A class is marked in the Teach panel."})
	case c.attempt != nil:
		c.attempt.class.take(files)
	case c.ws.Shows(workspace.TeachPanel) && (zipped || c.ws.Panel == workspace.TeachPanel):
		c.ws.Panel = workspace.TeachPanel
		c.teach.class.take(files)
	default:
		return false
	}
	return true
}

func (c *Course) open(data []byte) {
	c.opening.Cancel()
	isTeaching := c.ws.Panel == workspace.TeachPanel && c.ws.Shows(workspace.TeachPanel) && !c.ws.Options.Assigned
	if isTeaching && assignment.Is(data) {
		if err := c.teach.builder.open(data); err == nil {
			return
		}
	}
	if assignment.Is(data) || assignment.IsHandIn(data) {
		c.openAssignment(data)
		return
	}
	e, err := parse(data)
	if err != nil {
		c.ws.Notify(topic, workspace.Notice{Text: "This exercise cannot be opened. " + err.Error(), Error: true})
		return
	}
	c.enter(e.JSON())
	c.beginAttempt(e, e.Title)
	c.attempt.resume()
}

// enter hides whatever would answer the exercise or assignment that file holds.
func (c *Course) enter(file []byte) {
	c.ws.Notify(topic)
	if c.ws.Exercise == nil {
		c.before = c.ws.Editor.Document()
	}
	c.stop()
	c.ws.Exercise, c.ws.Concealed = file, true
}

// beginAttempt begins an attempt at e, on an empty canvas with the given title.
func (c *Course) beginAttempt(e *exercise.Exercise, title string) {
	ws := c.ws
	ws.Withheld = nil
	if !e.Task.Drawn() {
		ws.Withheld = canvasParts
	}
	ws.Tab = workspace.DrawTab
	ws.Open(&automaton.Automaton{Title: title})
	c.attempt = begin(ws, e, c.leave)
	ws.Editor.Confine(true) // Otherwise Undo would bring back an earlier drawing as the answer.
}

// canvasParts are withheld while there is nothing to draw.
var canvasParts = []string{workspace.EditorPane, workspace.WordsPanel}

func (c *Course) stop() {
	if c.attempt != nil {
		c.attempt.stop()
	}
	if c.homework != nil {
		c.homework.stop()
	}
	c.attempt, c.homework = nil, nil
}

// leave returns to the earlier document by undoing, so that Redo still finds the answer.
func (c *Course) leave() {
	ws := c.ws
	c.stop()
	ws.Exercise, ws.Concealed, ws.Withheld = nil, false, nil
	ws.Editor.Confine(false)
	for ws.Editor.CanUndo() && ws.Editor.Document() != c.before {
		ws.Editor.Undo()
	}
}

// Render implements [view.Component].
func (c *Course) Render() view.Node {
	switch {
	case c.homework != nil:
		return c.homework.render(c.CardMarkup)
	case c.attempt != nil:
		return c.attempt.render(c.CardMarkup)
	}
	c.offerUnfinished()
	return nil
}

// Highlight implements [workspace.Highlighter].
func (c *Course) Highlight() workspace.Highlight {
	if c.attempt == nil || !c.attempt.exercise.Task.Drawn() {
		return workspace.Highlight{}
	}
	lit := c.attempt.lit(0)
	return workspace.Highlight{States: lit.States, Arrows: lit.Arrows}
}
