package course

import (
	"strconv"
	"strings"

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

// A sheetForm is the part of the Teach panel that prints DFAs to minimize, each with the next seed.
// It offers only the recipes that some DFA fits.
type sheetForm struct {
	shown   bool
	recipe  exercise.Recipe
	dfa     job.Watch[exercise.Recipe, *automaton.Automaton]
	picture picture

	sheets    int
	solutions bool
	printing  *job.Task
}

var generate = job.Define("course.practice", practiceDFA)

func practiceDFA(r exercise.Recipe, m automaton.Monitor) (*automaton.Automaton, error) {
	a, err := exercise.Practice(r, m)
	if err != nil {
		return nil, err
	}
	a.Title = "Practice " + r.Seed
	return a, nil
}

// number reads the value of an option that was written from a number.
func number(value string) int {
	n, _ := strconv.Atoi(value)
	return n
}

// chooser offers the numbers in a range, and first brings the field into it.
func chooser(label string, field *int, least, most int) view.Node {
	*field = min(max(*field, least), most)
	var numbers []kit.Option
	for n := least; n <= most; n++ {
		numbers = append(numbers, kit.Option{Value: strconv.Itoa(n), Label: strconv.Itoa(n)})
	}
	return kit.Field(label,
		kit.Select(label, numbers, strconv.Itoa(*field), func(value string) { *field = number(value) }))
}

// nextSeed counts up the number that a seed ends in, or adds one.
func nextSeed(seed string) string {
	stem := strings.TrimRight(seed, "0123456789")
	n, err := strconv.ParseInt(seed[len(stem):], 10, 32)
	if err != nil {
		return strings.TrimSpace(seed + " 2")
	}
	return stem + strconv.FormatInt(n+1, 10)
}

// showsSheets reports whether the form is on show. An assignment, or a class to mark, comes before it.
func (t *teach) showsSheets() bool { return t.sheets.shown && !t.builder.shown && !t.class.busy() }

func (f *sheetForm) render(ws *workspace.Workspace) view.Node {
	r := &f.recipe
	if r.States == 0 {
		*r = exercise.Recipe{States: 6, Merges: 2, Rounds: 3, Seed: "1"}
	}
	sizes := view.List{chooser("States", &r.States, 2, exercise.MaxPracticeStates),
		chooser("Merges", &r.Merges, 0, r.States-2)}
	fewest, most := r.RoundRange()
	sizes = append(sizes, chooser("Rounds", &r.Rounds, fewest, most))
	a, status := f.dfa.Get(ws.Jobs, generate, *r)
	preview := kit.Status(status)
	if status.Ready() {
		preview = f.picture.render(ws, a, "The DFA of the first sheet", explain.Focus{}, nil)
	}
	try := func() {
		e := &exercise.Exercise{Title: a.Title, Task: exercise.Minimize, Reference: exercise.Source{Automaton: a}}
		e.CreditByEdits = true
		ws.OpenExercise(e.JSON())
	}
	waiting := kit.Disabled(!status.Ready())
	return kit.Div("course-practice",
		kit.Scroller("stack padded", "Print sheets",
			kit.Div("row course-sizes", sizes),
			kit.Div("row", kit.Field("Seed", kit.Input("Seed", r.Seed, set(&r.Seed))),
				kit.Button("Another", func() { r.Seed = nextSeed(r.Seed) }, kit.Outlined)),
			f.printRow(ws),
			kit.Div("row", kit.Button("Try it", try, kit.Outlined, waiting), workingButton(ws, a, waiting)),
			view.Tag("small",
				view.Text("A seed is any text, such as a name. The same choices always give the same DFA."))),
		kit.Div("course-preview", preview))
}

type printRequest struct {
	first     exercise.Recipe
	sheets    int
	solutions bool
	options   explain.Options
	epsilon   string
}

var writeSheets = job.Define("course.sheets", printRequest.html)

func (f *sheetForm) printRow(ws *workspace.Workspace) view.Node {
	if f.printing.Running() {
		return kit.Progress(f.printing.Progress, f.printing.Cancel)
	}
	start := func() {
		options := notes.OptionsFor(ws, automaton.Acceptor)
		request := printRequest{f.recipe, f.sheets, f.solutions, options, ws.Epsilon()}
		f.printing = writeSheets.Run(ws.Jobs, request, func(html string, err error) {
			ws.Notify(topic)
			if err != nil {
				ws.Fail(topic, err)
				return
			}
			notes.Print(ws, topic, "Practice", html)
		})
	}
	return kit.Div("row", chooser("Sheets", &f.sheets, 1, maxSheets),
		kit.Checkbox("with solutions", f.solutions, func(on bool) { f.solutions = on }),
		kit.Button("Print", start, kit.Primary))
}

// html puts all the sheets before all the solutions, so that the stack of paper can be cut in two.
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
			kit.Say("Minimize this DFA. Show your working, and draw the result."),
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
