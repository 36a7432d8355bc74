package course

import (
	"cmp"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/engine/regex"
	"nerode/wasm/internal/practice"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// The settings that bring a student back to the problem where they stopped.
const (
	kindSetting   = "practice-kind"
	levelSetting  = "practice-level"
	numberSetting = "practice-number"
)

// A practicePanel shows one problem. It leaves the student's drawing alone until they choose to solve that.
type practicePanel struct {
	view.Core
	course *Course

	choice   practice.Choice
	exercise *exercise.Exercise
	// analysis is that of the exercise's reference.
	analysis *language.Analysis
	pictures [2]picture
	// solution is nil until the student asks for it.
	solution *solution
	// typedNumber is the text in the field of the problem's number, while that is not a number.
	typedNumber *string
}

// A solution is a sentence, and for a task that is drawn the DFA that the sentence introduces.
type solution struct {
	text    prose.Text
	dfa     *automaton.Automaton
	picture picture
}

// loadProblem makes the problem that the settings name. Its automata are tiny, so it needs no job.
func (p *practicePanel) loadProblem() {
	ws := p.course.ws
	choice := practice.Choice{
		Task:  exercise.Task(ws.Setting(kindSetting)),
		Level: min(max(number(ws.Setting(levelSetting)), 1), practice.Levels),
		// Only numbers are seeds here, so that nobody can look up the solution to their problem in an assignment.
		Seed: strconv.Itoa(max(number(ws.Setting(numberSetting)), 1)),
	}
	if _, err := choice.Kind(); err != nil {
		choice.Task = practice.Kinds[0].Task
	}
	if choice == p.choice {
		return
	}
	p.choice, p.solution = choice, nil
	p.exercise, _ = choice.Exercise()
	p.exercise.Title += " · Level " + strconv.Itoa(choice.Level) + " · Problem " + choice.Seed
	p.analysis, _ = language.Analyze(p.exercise.Reference.Automaton, nil)
}

func (p *practicePanel) next() {
	p.typedNumber = nil
	p.course.ws.Set(numberSetting, nextSeed(p.choice.Seed))
	p.loadProblem()
}

// solve begins the problem as an exercise. Leaving that brings the student's own drawing back.
func (p *practicePanel) solve() {
	p.solution = nil
	p.course.open(p.exercise.JSON())
	p.course.attempt.practice = p
}

func kindOptions() (list []kit.Option) {
	for _, k := range practice.Kinds {
		list = append(list, kit.Option{Value: string(k.Task), Label: k.Title})
	}
	return list
}

// Render implements [view.Component].
func (p *practicePanel) Render() view.Node {
	p.loadProblem()
	ws, e := p.course.ws, p.exercise
	shown := p.solutionView()
	if shown == nil {
		shown = p.given()
	}
	hasWorking := p.solution != nil && (e.Task == exercise.Minimize || e.Task == exercise.Determinize)
	return kit.Div("course-practice",
		kit.Scroller("stack padded", "Practice problem", p.choices(),
			kit.P(view.Class("course-prompt"), kit.Role("status"), mathtext.Render(e.Prompt, ws.Epsilon())),
			kit.Div("row",
				kit.Button("Solve it", p.solve, kit.Primary, kit.Tip("Your own drawing comes back when you leave")),
				kit.Button("Next problem", p.next, kit.Outlined), p.solutionButton(),
				view.If(hasWorking, workingButton(ws, e.Reference.Automaton)))),
		kit.Div("course-preview", shown))
}

func (p *practicePanel) choices() view.Node {
	ws := p.course.ws
	setting := func(name string) func(string) { return func(value string) { ws.Set(name, value) } }
	typeNumber := func(text string) {
		if n, err := strconv.ParseInt(text, 10, 32); err != nil || n < 1 {
			p.typedNumber = &text
			return
		}
		p.typedNumber = nil
		ws.Set(numberSetting, text)
	}
	return kit.Div("row",
		kit.Select("Kind of problem", kindOptions(), string(p.choice.Task), setting(kindSetting)),
		kit.Select("Level", options("1", "Level 1", "2", "Level 2", "3", "Level 3"), strconv.Itoa(p.choice.Level),
			setting(levelSetting)),
		kit.Field("Problem", kit.Input("Problem", *cmp.Or(p.typedNumber, &p.choice.Seed), typeNumber,
			view.Class("course-number"), view.Attribute("inputmode", "numeric"),
			view.Bool("aria-invalid", p.typedNumber != nil), view.Do("blur", func() { p.typedNumber = nil }),
			kit.Tip("The same kind, level and number give everyone the same problem"))))
}

// given shows the automata of the problem or, for a language that is said in words, a few examples.
func (p *practicePanel) given() view.Node {
	ws, e := p.course.ws, p.exercise
	figure := func(i int, source *exercise.Source, caption string) view.Node {
		return view.Tag("figure", view.If(e.Other != nil, view.Tag("figcaption", view.Text(caption))),
			p.pictures[i].render(ws, source.Automaton, caption, explain.Focus{}, nil))
	}
	switch e.Task {
	case exercise.Equivalent:
		return kit.Div("course-figures", figure(0, &e.Reference, "First"), figure(1, e.Other, "Second"))
	case exercise.Minimize, exercise.Determinize:
		return kit.Div("course-figures", figure(0, &e.Reference, "The given automaton"))
	}
	examples := func(sentence string, accepted bool) view.Node {
		words, _ := p.analysis.Words(accepted, 4, nil)
		var list []prose.Text
		for _, w := range words {
			list = append(list, prose.Symbols(w...))
		}
		return p.say(prose.Say(sentence, prose.List(list)))
	}
	symbols := e.Reference.Automaton.Alphabet
	return kit.Div("stack course-examples",
		p.say(prose.Say("The alphabet is {%, %}.", prose.Symbols(symbols[0]), prose.Symbols(symbols[1]))),
		examples("Among the words in the language are %.", true),
		examples("Among the words outside it are %.", false))
}

func (p *practicePanel) say(text prose.Text) view.Node {
	return kit.P(notes.Writer{Sign: p.course.ws.Epsilon()}.Text(text))
}

func (p *practicePanel) solutionButton() view.Node {
	return kit.Toggle("Solution", p.solution != nil, func(show bool) {
		if p.solution = nil; show {
			p.solution = p.findSolution()
		}
	})
}

func (p *practicePanel) findSolution() *solution {
	e, reference := p.exercise, p.exercise.Reference.Automaton
	switch e.Task {
	case exercise.Build:
		return &solution{text: prose.Say("This is the smallest complete DFA for the language."), dfa: reference}
	case exercise.Determinize:
		subsets, _ := language.Determinize(reference, nil)
		return &solution{text: prose.Say("The subset construction gives this DFA."), dfa: subsets.Automaton}
	case exercise.Minimize:
		dfa, _ := p.analysis.Automaton(true, nil)
		return &solution{text: prose.Say("This is the minimal DFA."), dfa: dfa}
	case exercise.Equivalent:
		if witness, _ := language.Compare(reference, e.Other.Automaton, nil); witness != nil {
			return &solution{text: prose.Say("They are not equivalent: only one of them accepts %.",
				prose.Symbols(witness.Word...))}
		}
		return &solution{text: prose.Say("They are equivalent: the second is the minimal DFA of the first.")}
	}
	text, _ := regex.From(reference, regex.Style{Epsilon: p.course.ws.Epsilon()}, nil)
	return &solution{text: prose.Say("One solution is %, where + means “or”.", prose.Notation(text))}
}

// solutionView is the solution, in the panel or in the exercise's card. It is nil while that is hidden.
func (p *practicePanel) solutionView() view.Node {
	if p == nil || p.solution == nil {
		return nil
	}
	s := p.solution
	var drawing view.Node
	if s.dfa != nil {
		drawing = s.picture.render(p.course.ws, s.dfa, "A solution", explain.Focus{}, nil)
	}
	return kit.Div("course-solution", view.Reveal(""), p.say(s.text), drawing)
}

// cardActions are the buttons that an exercise's card gains if it came from this panel. Otherwise p is nil.
func (p *practicePanel) cardActions() view.List {
	if p == nil {
		return nil
	}
	solveNext := func() {
		p.next()
		p.solve()
	}
	style := kit.Outlined
	if t := p.course.attempt; t.current() && t.result.Correct {
		style = kit.Primary
	}
	return view.List{p.solutionButton(), kit.Button("Next problem", solveNext, style, view.Class("course-next"))}
}

// workingButton opens a in the Why panel. That takes the place of the user's drawing, so it offers to bring that
// back.
func workingButton(ws *workspace.Workspace, a *automaton.Automaton, markup ...view.MarkupOrChild) view.MarkupOrChild {
	open := func() {
		document, panel := ws.Editor.Document(), ws.Panel
		back := func() {
			for ws.Editor.CanUndo() && ws.Editor.Document() > document {
				ws.Editor.Undo()
			}
			ws.Panel = panel
			ws.Notify(topic)
		}
		ws.Open(a)
		ws.Panel = workspace.WhyPanel
		ws.Notify(topic, workspace.Notice{
			Text:    "The problem’s automaton has taken the place of your drawing.",
			Actions: []workspace.Action{{Label: "Back to my drawing", Do: back}},
		})
	}
	return view.If(ws.Shows(workspace.WhyPanel), kit.Button("Show the working", open, kit.Outlined, view.List(markup)))
}
