package course

import (
	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// maxSheets bounds one print job. A larger class takes several, each going on from the last seed.
const maxSheets = 100

// A printer prints practice sheets, each with the next seed.
type printer struct {
	sheets    int
	solutions bool
	task      *job.Task
}

type printRequest struct {
	first     exercise.Recipe
	sheets    int
	solutions bool
	options   explain.Options
	epsilon   string
}

var writeSheets = job.Define("course.sheets", printRequest.html)

func (p *printer) render(ws *workspace.Workspace, first exercise.Recipe) view.Node {
	if p.task.Running() {
		return kit.Progress(p.task.Progress, p.task.Cancel)
	}
	start := func() {
		request := printRequest{first, p.sheets, p.solutions, notes.Options(ws), ws.Epsilon()}
		p.task = writeSheets.Run(ws.Jobs, request, func(html string, err error) {
			ws.Notify(topic)
			if err != nil {
				ws.Fail(topic, err)
				return
			}
			notes.Print(ws, topic, "Practice", html)
		})
	}
	return kit.Div("row course-print", chooser("Sheets", &p.sheets, 1, maxSheets),
		kit.Checkbox("with solutions", p.solutions, func(on bool) { p.solutions = on }), kit.Button("Print", start,
			kit.Outlined))
}

// html puts all the sheets before all the solutions, so that the pile can be cut in two.
func (r printRequest) html(m automaton.Monitor) (string, error) {
	var sheets, solutions view.List
	recipe := r.first
	for i := range r.sheets {
		watch := func(automaton.Progress) error { return m.Report("Writing sheets", i, r.sheets) }
		a, err := practiceDFA(recipe, watch)
		if err != nil {
			return "", err
		}
		drawing, err := figure.Subject{Automaton: a, Epsilon: r.epsilon}.Draw(watch)
		if err != nil {
			return "", err
		}
		// The merges and rounds would give too much away, so only the solution has them.
		sheets = append(sheets, sheet(kit.Title(a.Title), kit.Say("Name:", view.Class("course-name")),
			kit.Say(
				"Minimize this DFA. Show your working, and draw the result."),
			(&figure.Figure{Drawing: drawing}).Fitted(a.Title)))
		if r.solutions {
			solved, err := r.solve(a, watch)
			if err != nil {
				return "", err
			}
			solved.Title = "Solution to " + a.Title + ": " + kit.Count(recipe.States, "state") + ", " +
				kit.Count(recipe.Merges, "merge") + ", " + kit.Count(recipe.Rounds, "round")
			solutions = append(solutions, sheet(notes.Writer{Sign: r.epsilon}.Sheet(solved)))
		}
		recipe.Seed = nextSeed(recipe.Seed)
	}
	return view.String(kit.Div("nerode bare theme-light course-sheets", sheets, solutions)), nil
}

func (r printRequest) solve(a *automaton.Automaton, m automaton.Monitor) (*prose.Sheet, error) {
	w, err := explain.Work(a, r.options, m)
	if err != nil {
		return nil, err
	}
	solved, err := w.Sheet(m)
	if err != nil {
		return nil, err
	}
	return solved, notes.PlaceFigures(solved, m)
}

func sheet(content ...view.MarkupOrChild) view.Node {
	return view.Tag("section", view.Class("course-sheet"), view.List(content))
}
