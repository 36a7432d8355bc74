package course

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/practice"
	"nerode/wasm/internal/ui/gradebook"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// builderSetting keeps the teacher's assignment over a reload.
const builderSetting = "teach-assignment"

// A builder is the Teach panel's list of problems. Each exercise is made in the panel's other form.
type builder struct {
	teach *teach
	// try begins an assignment as a student would.
	try func(handout []byte)
	// shown says that the panel shows the list, and not the form.
	shown      bool
	assignment *assignment.Assignment
	handout    job.Watch[*assignment.Assignment, *assignment.Assignment]
	// stored is the assignment as the settings last had it.
	stored string
	// target is where the form's exercise is to go. Nil means a new problem.
	target *poolPlace
	// typedPoints is the text in the field of problem typedAt, which may not be a number yet.
	typedPoints string
	typedAt     int // counted from 1
}

// A poolPlace is a place in the pool of a problem, or just past its end.
type poolPlace struct{ problem, version int }

var makeHandout = job.Define("course.handout", (*assignment.Assignment).Handout)

func (b *builder) show() { b.shown, b.target, b.teach.sheets.shown = true, nil, false }

// loadFromSettings takes the assignment from the settings, which arrive only after the panel is made.
func (b *builder) loadFromSettings() {
	if stored := b.teach.ws.Setting(builderSetting); stored != b.stored {
		b.stored = stored
		if a, err := assignment.Parse([]byte(stored), nil); err == nil {
			b.assignment, b.shown = a, true
		}
	}
}

// change edits a copy of the assignment, and keeps it unless that passes a limit.
func (b *builder) change(edit func(a *assignment.Assignment)) bool {
	a := &assignment.Assignment{Title: b.assignment.Title, Problems: slices.Clone(b.assignment.Problems)}
	edit(a)
	file, ws := a.JSON(), b.teach.ws
	if err := cmp.Or(automaton.CheckLimit("problems in an assignment", len(a.Problems), assignment.MaxProblems),
		automaton.CheckLimit("bytes in an assignment", len(file), assignment.MaxBytes)); err != nil {
		ws.Fail(topic, err)
		return false
	}
	if len(a.Problems) == 0 {
		file = nil
	}
	b.assignment, b.stored, b.typedAt = a, string(file), 0
	ws.Set(builderSetting, b.stored)
	return true
}

// changeUndoably is for a change that loses work. It says what happened, and offers to undo it.
func (b *builder) changeUndoably(sentence string, edit func(a *assignment.Assignment)) {
	before, ws := b.assignment, b.teach.ws
	undo := func() {
		b.change(func(a *assignment.Assignment) { *a = *before })
		b.target = nil
		ws.Notify(topic)
	}
	if b.change(edit) && len(before.Problems) > 0 {
		ws.Notify(topic, workspace.Notice{Text: sentence, Actions: []workspace.Action{{Label: "Undo", Do: undo}}})
	}
}

func (b *builder) open(data []byte) error {
	opened, err := assignment.Parse(data, nil)
	if err == nil {
		err = opened.CheckMarkable()
	}
	if err != nil {
		return err
	}
	if b.loadFromSettings(); string(opened.JSON()) != b.stored {
		b.changeUndoably("This assignment took the place of the one that you had here.",
			func(a *assignment.Assignment) { *a = *opened })
	}
	b.show()
	return nil
}

// addButton puts the form's exercise into the assignment.
func (b *builder) addButton(e *exercise.Exercise) view.Node {
	label := "Add to an assignment"
	if b.target != nil {
		label = fmt.Sprintf("Save in problem %d", b.target.problem+1)
	} else if n := len(b.assignment.Problems); n > 0 {
		label = fmt.Sprintf("Add as problem %d", n+1)
	}
	return kit.Button(label, func() {
		if t := b.teach; b.add(e) {
			t.title, t.prompt, t.hints = "", "", "" // so that the next exercise does not get this one's words
		}
	}, kit.Outlined)
}

func (b *builder) add(e *exercise.Exercise) bool {
	added := b.change(func(a *assignment.Assignment) {
		if b.target == nil {
			a.Problems = append(a.Problems, b.newProblem([]*exercise.Exercise{e}, nil))
			return
		}
		p, k := &a.Problems[b.target.problem], b.target.version
		if p.Pool = slices.Clone(p.Pool); k < len(p.Pool) {
			p.Pool[k] = e
		} else {
			p.Pool = append(p.Pool, e)
		}
	})
	if added {
		b.show()
	}
	return added
}

// newProblem has the points and the help of the one before it. The first problem is taken to be graded work, so it
// has no Check.
func (b *builder) newProblem(pool []*exercise.Exercise, recipe *assignment.Recipe) assignment.Problem {
	p := assignment.Problem{Points: 10}
	if before := b.assignment.Problems; len(before) > 0 {
		p = before[len(before)-1]
	}
	p.Pool, p.Recipe = pool, recipe
	return p
}

func (b *builder) addGenerated() {
	recipe := &assignment.Recipe{States: 6, Merges: 2, Rounds: 3, Seed: strconv.FormatUint(uint64(rand.Uint32()), 36)}
	recipe.CreditRule = assignment.ByEdits
	b.change(func(a *assignment.Assignment) { a.Problems = append(a.Problems, b.newProblem(nil, recipe)) })
}

// edit turns to the form, filled from e.
func (b *builder) edit(target poolPlace, e *exercise.Exercise) {
	b.shown, b.target = false, &target
	b.teach.adopt(e)
}

func (b *builder) render() view.Node {
	t, a := b.teach, b.assignment
	if len(a.Problems) > 0 && t.class.busy() {
		return b.marks()
	}
	var problems view.List
	for i := range a.Problems {
		problems = append(problems, b.problem(i))
	}
	setTitle := func(title string) { b.change(func(a *assignment.Assignment) { a.Title = title }) }
	list := kit.Div("course-form",
		kit.Field("Title", kit.Input("Title of the assignment", a.Title, setTitle, kit.Hint("Week 3"))),
		view.If(len(problems) > 0, view.Tag("ol", view.Class("assignment-list"), problems)),
		line("Add",
			kit.Button("An exercise", func() { b.shown = false }, kit.Outlined),
			kit.Button("From files", func() { t.ws.Host.PickFiles(true, t.openFiles) }, kit.Outlined),
			kit.Button("A problem for each student", b.addGenerated, kit.Outlined,
				kit.Tip("Made from the student’s id, in any of the kinds that Practice has"))))
	return kit.Scroller("course-columns assignment-columns", "Make an assignment", list, b.sendControls())
}

func (b *builder) marks() view.Node {
	c := &b.teach.class
	if c.upload.unread > 0 {
		return readingFiles()
	}
	newPicture := func() gradebook.Picture {
		var p picture
		return func(a *automaton.Automaton, caption string, lit explain.Focus) view.Node {
			return p.render(c.ws, a, caption, lit, nil)
		}
	}
	request := gradebook.Request{Assignment: b.assignment, Files: &c.upload.submissions}
	return c.gradebook.Render(c.ws, request, newPicture, c.clear)
}

func (b *builder) problem(i int) view.Node {
	p := &b.assignment.Problems[i]
	update := func(edit func(p *assignment.Problem)) {
		b.change(func(a *assignment.Assignment) { edit(&a.Problems[i]) })
	}
	moveUp := func() {
		b.change(func(a *assignment.Assignment) { a.Problems[i-1], a.Problems[i] = a.Problems[i], a.Problems[i-1] })
	}
	var content view.List
	for k := range p.Pool {
		content = append(content, b.version(poolPlace{i, k}))
	}
	if p.Recipe != nil {
		content = view.List{
			kit.Div("row", kit.Span("assignment-name", view.Text("A problem made from the student’s id")),
				b.removeButton(poolPlace{problem: i})),
			recipeForm(*p.Recipe, func(r assignment.Recipe) { update(func(p *assignment.Problem) { p.Recipe = &r }) }),
		}
	}
	addVersion := func() { b.edit(poolPlace{i, len(p.Pool)}, p.Pool[len(p.Pool)-1]) }
	return view.Tag("li", kit.Label(fmt.Sprintf("Problem %d", i+1)), content, kit.Div("row assignment-terms",
		b.pointsField(i),
		kit.Checkbox("Check", p.Check, func(on bool) { update(func(p *assignment.Problem) { p.Check = on }) }),
		kit.Checkbox("Hints", p.Hints, func(on bool) { update(func(p *assignment.Problem) { p.Hints = on }) }),
		kit.Spacer(),
		view.If(p.Recipe == nil, kit.Button("Add a version", addVersion, kit.Link,
			kit.Tip("Each student gets one of the versions, chosen by their id"))),
		view.If(i > 0, kit.Button("Move up", moveUp, kit.Link))))
}

func (b *builder) version(at poolPlace) view.Node {
	e := b.assignment.Problems[at.problem].Pool[at.version]
	return kit.Div("row", kit.Span("assignment-name", exerciseName(e, b.teach.ws.Epsilon())),
		kit.Button("Edit", func() { b.edit(at, e) }, kit.Link), b.removeButton(at))
}

// removeButton takes away one version, or the problem with its last.
func (b *builder) removeButton(at poolPlace) view.Node {
	return kit.Button("Remove", func() {
		b.changeUndoably("The exercise was removed from the assignment.", func(a *assignment.Assignment) {
			if p := &a.Problems[at.problem]; len(p.Pool) > 1 {
				p.Pool = slices.Delete(slices.Clone(p.Pool), at.version, at.version+1)
			} else {
				a.Problems = slices.Delete(a.Problems, at.problem, at.problem+1)
			}
		})
	}, kit.Link)
}

func (b *builder) pointsField(i int) view.Node {
	read := func(text string) (points float64, ok bool) {
		points, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
		return points, err == nil && points >= 0 && points <= assignment.MaxPoints
	}
	text := assignment.FormatPoints(b.assignment.Problems[i].Points)
	if b.typedAt == i+1 {
		text = b.typedPoints
	}
	_, valid := read(text)
	return kit.Field("Points", kit.Input(fmt.Sprintf("Points for problem %d", i+1), text, func(text string) {
		if points, ok := read(text); ok {
			b.change(func(a *assignment.Assignment) { a.Problems[i].Points = points })
		}
		b.typedAt, b.typedPoints = i+1, text
	}, view.Attribute("inputmode", "decimal"), view.Bool("aria-invalid", !valid),
		view.Do("blur", func() { b.typedAt = 0 })))
}

// recipeForm offers only the recipes that some DFA fits.
func recipeForm(r assignment.Recipe, set func(assignment.Recipe)) view.Node {
	roundRange := func() (int, int) { return exercise.Recipe{States: r.States, Merges: r.Merges}.RoundRange() }
	field := func(label string, number *int, least, most int) view.Node {
		var numbers []kit.Option
		for n := least; n <= most; n++ {
			numbers = append(numbers, kit.Option{Value: strconv.Itoa(n), Label: strconv.Itoa(n)})
		}
		return kit.Field(label, kit.Select(label, numbers, strconv.Itoa(*number), func(value string) {
			*number, _ = strconv.Atoi(value)
			r.Merges = min(r.Merges, r.States-2)
			fewest, most := roundRange()
			r.Rounds = min(max(r.Rounds, fewest), most)
			set(r)
		}))
	}
	kinds := append(options("", "Minimize a DFA of an exact size"), kindOptions()...)
	kind := kit.Select("Kind of problem", kinds, string(r.Task), func(task string) {
		if r.Task, r.Level = exercise.Task(task), max(r.Level, 1); task == "" {
			r.Level, r.States, r.Merges, r.Rounds = 0, 6, 2, 3
		}
		set(r)
	})
	if r.Task != "" {
		return kit.Div("row assignment-terms", kind, field("Level", &r.Level, 1, practice.Levels))
	}
	fewest, most := roundRange()
	return kit.Div("row assignment-terms", kind, field("States", &r.States, 2, exercise.MaxPracticeStates),
		field("Merges", &r.Merges, 0, r.States-2), field("Rounds", &r.Rounds, fewest, most))
}

func (b *builder) sendControls() view.Node {
	t, a := b.teach, b.assignment
	if len(a.Problems) == 0 {
		return kit.Say(
			"An assignment is several exercises with points. Each student hands in one file for it, and you get a gradebook.",
			view.Class("muted"))
	}
	handout, status := b.handout.Get(t.ws.Jobs, makeHandout, a)
	if !status.Ready() {
		return kit.Status(status)
	}
	save := func() {
		t.ws.Host.Download(workspace.Filename(a.Name(), "teacher.json"), "application/json", a.JSON())
	}
	clearAll := func() {
		b.changeUndoably("The assignment was cleared.", func(a *assignment.Assignment) { *a = assignment.Assignment{} })
	}
	return kit.Div("course-form",
		line("For you", kit.Button("Try it", func() { b.try(handout.JSON()) }, kit.Primary),
			kit.Button("Teacher’s file", save, kit.Outlined, kit.Tip("With the answers. Keep it for marking.")),
			kit.Button("Clear", clearAll, kit.Outlined)),
		t.sendingLines(a.Name(), "Handout", "handout.json", handout.JSON),
		view.Tag("small", view.Text(handoutCaution(a))))
}

// handoutCaution says what a student could find in the handout.
func handoutCaution(a *assignment.Assignment) string {
	if slices.ContainsFunc(a.Problems, func(p assignment.Problem) bool { return p.Check }) {
		return "A student can dig out the answer to a problem that has Check, or is made from their id. " +
			"The others hold no hidden answer. SCORM reports a score only for the problems with Check."
	}
	if slices.ContainsFunc(a.Problems, func(p assignment.Problem) bool { return p.Recipe != nil }) {
		return "A problem that is made from the student’s id is made in their page, so they can dig out its answer. " +
			"The others hold no hidden answer. Keep the teacher’s file: marking needs it."
	}
	return "What you copy or download for students holds no hidden answer. Keep the teacher’s file: marking needs it. SCORM reports no score, since no problem has Check."
}
