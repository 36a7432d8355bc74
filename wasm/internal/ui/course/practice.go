package course

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// practice is the Practice panel. It offers only the recipes that some DFA fits.
type practice struct {
	view.Core
	ws      *workspace.Workspace
	recipe  exercise.Recipe
	dfa     job.Watch[exercise.Recipe, *automaton.Automaton]
	picture picture
	printer
}

func newPractice(ws *workspace.Workspace) *practice {
	return &practice{ws: ws, recipe: exercise.Recipe{States: 6, Merges: 2, Rounds: 3, Seed: "1"},
		printer: printer{sheets: 1}}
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

// Render implements [view.Component].
func (p *practice) Render() view.Node {
	ws, r := p.ws, &p.recipe
	sizes := view.List{chooser("States", &r.States, 2, exercise.MaxPracticeStates),
		chooser("Merges", &r.Merges, 0, r.States-2)}
	fewest, most := r.RoundRange()
	sizes = append(sizes, chooser("Rounds", &r.Rounds, fewest, most))
	a, status := p.dfa.Get(ws.Jobs, generate, *r)
	preview := kit.Status(status)
	if status.Ready() {
		preview = p.picture.render(ws, a, "A DFA to practise on", explain.Focus{}, nil)
	}
	solve := func() {
		e := &exercise.Exercise{Title: a.Title, Task: exercise.Minimize, Reference: exercise.Source{Automaton: a}}
		e.Prompt = usualPrompt(e)
		ws.OpenExercise(e.JSON())
	}
	showWorking := func() {
		ws.Open(a)
		ws.Panel = workspace.WhyPanel
	}
	waiting := kit.Disabled(!status.Ready())
	return kit.Div("course-practice",
		kit.Scroller("stack padded", "Choose a DFA to practise on",
			kit.Div("row course-sizes", sizes),
			kit.Div("row", kit.Field("Seed", kit.Input("Seed", r.Seed, set(&r.Seed))),
				kit.Button("Another", func() { r.Seed = nextSeed(r.Seed) }, kit.Outlined)),
			kit.Div("row", kit.Button("Minimize it myself", solve, kit.Primary, waiting),
				view.If(ws.Shows(workspace.WhyPanel),
					kit.Button("Worked solution", showWorking, kit.Outlined, waiting))),
			p.printer.render(ws, *r),
			view.Tag("small",
				view.Text("A seed is any text, such as a name. The same choices always give the same DFA."))),
		kit.Div("course-preview", preview))
}
