// Package gradebook shows a class's marks for an assignment: a row for each student, the commonest
// mistakes in each problem, and the files that could not be matched. Its styles are in site/css/assignment.css.
package gradebook

import (
	"fmt"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Request is an assignment and the files to mark by it.
type Request struct {
	Assignment *assignment.Assignment
	Files      *[]marking.Submission
}

// A Picture shows one automaton, with some of its states and arrows lit.
type Picture func(a *automaton.Automaton, caption string, lit explain.Focus) view.Node

// maxShownMoves bounds an answer that is sent back from the worker. A larger one could not be shown anyway.
const maxShownMoves = 2000

var mark = job.Define("gradebook.mark", func(r Request, m automaton.Monitor) (*marking.Gradebook, error) {
	book, err := marking.MarkClass(r.Assignment, *r.Files, m)
	if err != nil {
		return nil, err
	}
	for _, s := range book.Students {
		for _, c := range s.Cells {
			if c != nil && c.Answer.Automaton != nil && len(c.Answer.Automaton.Transitions) > maxShownMoves {
				c.Answer.Automaton = nil
			}
		}
	}
	return book, nil
})

// The pages of a [View].
const (
	studentsPage  = ""
	mistakesPage  = "mistakes"
	unmatchedPage = "unmatched"
)

// A View is the state of one gradebook on the screen. The zero value is ready to use.
type View struct {
	marks job.Watch[Request, *marking.Gradebook]
	page  string
	// extra counts the presses of "Show more" on this page.
	extra int
	table
	// problem is the one whose mistakes are shown.
	problem  int
	pictures map[*automaton.Automaton]Picture

	// These are set for each render.
	ws         *workspace.Workspace
	book       *marking.Gradebook
	newPicture func() Picture
}

// Reset stops the marking, and forgets the marks.
func (v *View) Reset() {
	v.marks.Stop()
	*v = View{}
}

// Render marks the files, and shows the result.
func (v *View) Render(ws *workspace.Workspace, r Request, newPicture func() Picture, dismiss func()) view.Node {
	book, status := v.marks.Get(ws.Jobs, mark, r)
	if !status.Ready() {
		return kit.Div("course-class", kit.Status(status), kit.Button("Close", dismiss))
	}
	if book != v.book {
		v.table, v.problem, v.pictures = table{}, 0, map[*automaton.Automaton]Picture{}
		if len(book.Students) == 0 {
			v.page = unmatchedPage
		}
	}
	v.ws, v.book, v.newPicture = ws, book, newPicture
	pages := []kit.Option{
		{Value: studentsPage, Label: fmt.Sprintf("Students (%d)", len(book.Students))},
		{Value: mistakesPage, Label: "Mistakes"},
	}
	if n := len(book.Unmatched); n > 0 {
		pages = append(pages, kit.Option{Value: unmatchedPage, Label: fmt.Sprintf("Not matched (%d)", n)})
	}
	content := v.students
	switch v.page {
	case mistakesPage:
		content = v.mistakes
	case unmatchedPage:
		content = v.unmatched
	}
	return kit.Div("course-class gradebook",
		kit.Div("row", kit.Segments("What to show", pages, v.page, func(page string) { v.page, v.extra = page, 0 }),
			kit.Div("row gradebook-actions", &kit.Menu{Label: "Download", Button: kit.Primary, Content: v.downloads},
				kit.Button("Close", dismiss))),
		content())
}

func (v *View) downloads(dismiss func()) view.MarkupOrChild {
	item := func(label, detail, extension string, write func() string) *view.HTML {
		return kit.Item(label, detail, func() {
			dismiss()
			v.ws.Host.Download(workspace.Filename(v.book.Assignment.Name(), extension), "text/csv", []byte(write()))
		})
	}
	moodle := func() string { return v.book.MoodleCSV(v.ws.Epsilon()) }
	return view.List{
		item("For a spreadsheet", "A column for each problem, the total, and notes", "marks.csv", v.book.CSV),
		view.If(v.book.FromMoodle(),
			item("For Moodle", "Totals and feedback, for Upload grading worksheet", "moodle.csv", moodle)),
		item("For Canvas", "Totals, for Import in the gradebook", "canvas.csv", v.book.CanvasCSV),
	}
}

// paged returns how many of a list's items to show, and the button that shows more.
func (v *View) paged(items, atOnce int) (shown int, more view.MarkupOrChild) {
	shown = min(items, (v.extra+1)*atOnce)
	return shown, view.If(shown < items, kit.Button("Show more", func() { v.extra++ }, kit.Outlined))
}

func (v *View) unmatched() view.List {
	shown, more := v.paged(len(v.book.Unmatched), rowsAtOnce)
	var items view.List
	for _, u := range v.book.Unmatched[:shown] {
		items = append(items,
			view.Tag("li", view.Tag("strong", view.Text(u.File)), kit.Say(u.Reason, view.Class("muted"))))
	}
	return view.List{
		kit.Say("These files count for nobody’s mark.", view.Class("muted")),
		kit.Scroller("", "Files that were not matched", view.Tag("ul", view.Class("gradebook-list"), items), more),
	}
}

func (v *View) picture(a *automaton.Automaton, caption string, lit explain.Focus) view.Node {
	if a == nil {
		return nil
	}
	if v.pictures[a] == nil {
		v.pictures[a] = v.newPicture()
	}
	return kit.Div("gradebook-picture", v.pictures[a](a, caption, lit))
}

// answer shows a student's drawing, with what the feedback points at lit, and what was said of it.
func (v *View) answer(s *marking.Student, problem int) view.List {
	cell := s.Cells[problem]
	var lit explain.Focus
	if len(cell.Result.Feedback) > 0 {
		lit = cell.Result.Feedback[0].Lit[0]
	}
	return view.List{
		kit.Say(s.Report(problem, v.ws.Epsilon())),
		v.picture(cell.Answer.Automaton, "The answer of "+s.Label(), lit),
	}
}
