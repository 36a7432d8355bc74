package course

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/exercise"
	"nerode/engine/language"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// teach is the Teach panel: a form that makes an exercise, and beside it what can be done with that.
type teach struct {
	view.Core
	ws *workspace.Workspace
	draft
	// regexes are where the two operands' expressions are typed.
	regexes [2]regexForm
	problem job.Watch[draft, *exercise.Problem]
	class   class
	builder builder
	sheets  sheetForm
	// kept is the typed fields as the settings last had them.
	kept map[string]string
}

func newTeach(ws *workspace.Workspace) *teach {
	t := &teach{ws: ws, kept: map[string]string{},
		draft: draft{task: exercise.Build, wordCount: 3,
			first: operand{from: fromDrawing}, second: operand{from: twoStates}}}
	t.class, t.builder = class{ws: ws}, builder{teach: t, assignment: &assignment.Assignment{}}
	return t
}

// maxListedStates bounds the lists from which two states are chosen.
const maxListedStates = 200

// updateDraft brings the draft up to date with the expressions and the drawing.
func (t *teach) updateDraft() {
	t.first.regex, t.second.regex = t.regexes[0].Request, t.regexes[1].Request
	if t.first.drawing != nil && t.ws.Editor.Busy() {
		return
	}
	t.first.drawing = t.ws.Automaton()
	for i, name := range t.states {
		if t.first.drawing.Index(name) < 0 && i < len(t.first.drawing.States) {
			t.states[i] = t.first.drawing.States[i].Name
		}
	}
}

// saveToSettings keeps what the teacher has typed among the settings, where it survives a reload.
func (t *teach) saveToSettings() {
	for name, field := range map[string]*string{"teach-title": &t.title, "teach-prompt": &t.prompt,
		"teach-hints": &t.hints, "teach-regex": &t.regexes[0].Text} {
		if stored := t.ws.Setting(name); stored != t.kept[name] {
			*field = stored
		}
		t.ws.Set(name, *field)
		t.kept[name] = *field
	}
}

// adopt fills the form from an exercise, to change it or to mark a class by it.
func (t *teach) adopt(e *exercise.Exercise) {
	t.draft, t.sheets.shown = draftOf(e), false
	t.regexes[0].Request, t.regexes[1].Request = t.first.regex, t.second.regex
	if t.first.drawing != nil {
		t.ws.Open(t.first.drawing)
	} else if e.Task == exercise.Mend {
		t.ws.Open(t.second.drawing)
	}
}

// Tools is what the panel puts in its bar.
func (t *teach) Tools() view.MarkupOrChild {
	b, label := &t.builder, "Open an exercise"
	if b.shown {
		label = "Open an assignment"
	}
	return view.List{
		kit.Div("segments", kit.Role("group"), kit.Label("What to make"),
			kit.Toggle("Exercise", !b.shown && !t.showsSheets(),
				func(bool) { b.shown, t.sheets.shown = false, false }),
			kit.Toggle("Assignment", b.shown, func(bool) { b.show() }),
			kit.Toggle("Sheets", t.showsSheets(), func(bool) { b.shown, t.sheets.shown = false, true })),
		kit.Button(label, func() { t.ws.Host.PickFiles(false, t.openFiles) },
			kit.Tip("Open its file, or a web page that was downloaded here")),
	}
}

// Render implements [view.Component].
func (t *teach) Render() view.Node {
	t.saveToSettings()
	if t.builder.loadFromSettings(); t.builder.shown {
		return kit.Div("course-teach", t.builder.render())
	}
	if t.showsSheets() {
		return t.sheets.render(t.ws)
	}
	t.updateDraft()
	p, status := t.problem.Get(t.ws.Jobs, prepareDraft, t.draft)
	if status.Ready() && t.class.busy() {
		return kit.Div("course-teach", t.class.render(p))
	}
	var next view.Node = kit.Div("stack", kit.Heading(view.Text("Nearly there")), kit.Status(status),
		view.If(t.class.busy(),
			kit.Say("Your class’s files will be marked once the exercise is ready.", view.Class("muted"))))
	if status.Ready() {
		next = t.sendControls(p.Exercise)
	}
	return kit.Div("course-teach",
		kit.Scroller("course-columns", "Make an exercise", t.taskForm(), t.wordsForm(), next))
}

func set(field *string) func(string) { return func(value string) { *field = value } }

func options(valuesAndLabels ...string) []kit.Option {
	var list []kit.Option
	for pair := range slices.Chunk(valuesAndLabels, 2) {
		list = append(list, kit.Option{Value: pair[0], Label: pair[1]})
	}
	return list
}

func (t *teach) taskForm() view.Node {
	var tasks []kit.Option
	for _, info := range exercise.Tasks() {
		tasks = append(tasks, kit.Option{Value: string(info.Task), Label: info.Title})
	}
	info, role := t.task.Info(), "Given"
	if info.Hidden {
		role = "Answer"
	} else if info.Hideable {
		role = "Language"
	}
	// An expression is never shown where it is the answer.
	mayShow := info.Hideable && (info.Form != exercise.RegexForm || t.first.from == fromDrawing)
	return kit.Div("course-form",
		kit.Field("Task",
			kit.Select("Task", tasks, string(t.task), func(task string) { t.task = exercise.Task(task) })),
		line(role, kit.Segments(role, options(fromDrawing, "The drawing", fromRegex, "A regex"), t.first.from,
			set(&t.first.from))),
		view.If(t.first.from == fromRegex, t.regexes[0].render(t.ws, "Regex")),
		view.If(mayShow, line("", kit.Checkbox("Show it to students", !t.hideReference,
			func(on bool) { t.hideReference = !on }))),
		view.If(t.compares(), t.comparisonForm()),
		view.If(t.task == exercise.Mend, t.secondDrawing("To mend")),
		view.If(info.FewestWords > 0, kit.Field("Words", numberMenu("Number of words",
			numbersFrom(info.FewestWords, exercise.MaxWordCount), t.outline().WordCount, &t.wordCount, strconv.Itoa))),
		view.If(t.task.Drawn() || t.compares(), line("Require", view.Class("course-require"), t.requirements())),
		view.If(t.hasCreditRule(), t.creditField()))
}

// numberMenu offers some numbers, each with the label that name gives it.
func numberMenu(label string, numbers []int, chosen int, field *int, name func(int) string) view.Node {
	var choices []kit.Option
	for _, n := range numbers {
		choices = append(choices, kit.Option{Value: strconv.Itoa(n), Label: name(n)})
	}
	return kit.Select(label, choices, strconv.Itoa(chosen), func(value string) { *field = number(value) })
}

func numbersFrom(least, most int) (numbers []int) {
	for n := least; n <= most; n++ {
		numbers = append(numbers, n)
	}
	return numbers
}

func (t *teach) capMenu() view.Node {
	const largestOffered = 40
	caps, most := numbersFrom(0, largestOffered), &t.require.MaxStates
	if *most > largestOffered { // from a file
		caps = append(caps, *most)
	}
	return numberMenu("Most states allowed", caps, *most, most, func(n int) string {
		if n == 0 {
			return "any size"
		}
		return "≤ " + kit.Count(n, "state")
	})
}

func (t *teach) creditField() view.Node {
	choices := options("false", "By the edits that mend it", "true", "By the words it gets right")
	return kit.Field("Credit", kit.Select("Credit for a wrong answer", choices, strconv.FormatBool(t.creditByWords),
		func(value string) { t.creditByWords = value == "true" }))
}

// secondDrawing keeps the drawing as it is now, so that the canvas is free for the first.
func (t *teach) secondDrawing(label string) view.Node {
	kept := "none yet"
	if t.second.drawing != nil {
		kept = kit.Count(len(t.second.drawing.States), "state") + " kept"
	}
	return line(label, kit.Button("Keep this drawing", func() { t.second.drawing = t.first.drawing }, kit.Outlined),
		kit.Span("muted", view.Text(kept)))
}

// line is a labelled row of controls that name themselves.
func line(label string, controls ...view.MarkupOrChild) view.Node {
	return kit.Div("field", kit.Span("", view.Text(label)), kit.Div("row", controls...))
}

func (t *teach) comparisonForm() view.List {
	form := view.List{kit.Field("Compare", kit.Select("Compare",
		options(twoStates, "Two of its states", fromRegex, "With a regex", fromDrawing,
			"With another drawing"), t.second.from, set(&t.second.from)))}
	switch t.second.from {
	case fromRegex:
		return append(form, t.regexes[1].render(t.ws, "Second"))
	case fromDrawing:
		return append(form, t.secondDrawing("Second"))
	}
	var names []kit.Option
	for _, s := range t.first.drawing.States[:min(len(t.first.drawing.States), maxListedStates)] {
		names = append(names, kit.Option{Value: s.Name, Label: s.Name})
	}
	return append(form, line("States",
		kit.Select("First state", names, t.states[0], set(&t.states[0])), kit.Select("Second state", names, t.states[1],
			set(&t.states[1]))))
}

func (t *teach) requirements() view.List {
	box := func(label string, field *bool) view.Node {
		return kit.Checkbox(label, *field, func(on bool) { *field = on })
	}
	r := &t.require
	if !t.task.Drawn() {
		return view.List{box("a shortest word", &r.Shortest)}
	}
	return view.List{
		view.If(t.task.Info().Hidden && !t.isMachine(), box("deterministic", &r.Deterministic)),
		box("complete", &r.Complete),
		view.If(t.task != exercise.Minimize, box("minimal", &r.Minimal)),
		t.capMenu(),
	}
}

func (t *teach) wordsForm() view.Node {
	usual := cmp.Or(usualPrompt(t.outline()),
		"Say what to do, and describe the language. Put formulas in dollar signs: $a^nb$")
	return kit.Div("course-form",
		kit.Field("Title", kit.Input("Title", t.title, set(&t.title), kit.Hint("optional"))),
		kit.Field("Prompt", kit.TextArea("Prompt", t.prompt, set(&t.prompt), kit.Hint(usual),
			view.Attribute("rows", "4"), view.Attribute("spellcheck", "true"))),
		view.If(strings.Contains(t.prompt, "$"),
			line("Preview", kit.P(view.Class("course-prompt"), mathtext.Render(t.prompt, t.ws.Epsilon())))),
		kit.Field("Hints", kit.TextArea("Hints", t.hints, set(&t.hints),
			kit.Hint("optional, one to a line; Nerode adds its own"), view.Attribute("rows", "2"))))
}

// caution warns the teacher if the exercise leaves the student nothing to do.
func (t *teach) caution() string {
	switch an, _ := t.ws.Analysis(); {
	case an == nil || t.first.from != fromDrawing || an.Kind == language.NFA:
	case t.task == exercise.Minimize && an.Incomplete && len(an.Reachable) == an.Size(true):
		return "Nerode finds no states to merge in this machine."
	case t.task == exercise.Determinize:
		return "This drawing is deterministic already."
	case t.task == exercise.Minimize && len(an.Reachable) == an.Size(an.Kind == language.CompleteDFA):
		return "This drawing is minimal already."
	}
	return ""
}
