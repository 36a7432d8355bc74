package course

import (
	"cmp"
	"strconv"
	"strings"

	"nerode/engine/exercise"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/ui/quiz"
	"nerode/wasm/internal/view"
)

func (t *attempt) writer() notes.Writer { return notes.Writer{Sign: t.ws.Epsilon()} }

func (t *attempt) render(cardMarkup view.MarkupOrChild) view.Node {
	t.report()
	body := t.body()
	if t.problem != nil && t.class.busy() {
		body = view.List{t.class.render(t.problem)}
	}
	return kit.Div("card course", view.Attribute("data-pane", "exercise"),
		kit.Bar(view.Tag("h2", view.Text(cmp.Or(t.exercise.Title, "Exercise")), t.focusOnStart()),
			kit.Div("tools", t.tools())),
		body, cardMarkup)
}

func (t *attempt) tools() view.List {
	if t.practice != nil { // A practice problem is not handed in.
		return view.List{kit.Button("Back to my drawing", t.leave)}
	}
	return view.List{
		kit.Button("Save answer", t.save, kit.Tip("Download your answer as a file to hand in")),
		view.If(!t.ws.Options.Assigned, kit.Button("Leave", t.leave)),
	}
}

// focusOnStart brings the focus, and with it the view, to an exercise that the user has just begun.
// It waits a frame, because the new canvas takes the focus in the first, and on a phone is a screen further down.
func (t *attempt) focusOnStart() view.MarkupOrChild {
	if t.ws.Options.Assigned {
		return nil
	}
	if !t.shown {
		t.shown = true
		t.ws.Host.After(0, func() { t.arrived = true })
	}
	return view.Markup(view.Attribute("tabindex", "-1"), view.If(t.arrived, view.Focus("")))
}

func (t *attempt) body() view.List {
	switch {
	case t.fault != nil:
		return view.List{kit.Placeholder(kit.Role("alert"), kit.Say("This exercise cannot be taken. "+t.fault.Error()))}
	case t.problem == nil:
		return view.List{kit.Placeholder(kit.Say("Preparing the exercise…"))}
	}
	prompt := cmp.Or(t.exercise.Prompt, usualPrompt(t.exercise))
	return view.List{
		kit.Scroller("course-page", "Exercise",
			kit.P(view.Class("course-prompt"), mathtext.Render(prompt, t.ws.Epsilon())),
			t.gradingNote(), t.given(), t.answerFields(),
			kit.Div("quiz-notes", kit.Role("status"), t.hintList(), t.verdict()), t.practice.solutionView()),
		kit.Div("row course-actions",
			view.If(!t.noCheck, kit.Button("Check", t.check, kit.Primary)), t.hintButton(),
			view.If(t.exercise.Task == exercise.Minimize || t.exercise.Task == exercise.Determinize,
				kit.Button("Start from a copy", t.copyGiven, kit.Tip("Put the given automaton on your canvas"))),
			t.practice.cardActions()),
	}
}

// gradingNote says what is graded, whether or not the teacher's prompt does.
func (t *attempt) gradingNote() view.Node {
	e, sentences := t.exercise, []prose.Text{prose.Say("The alphabet is %.", t.problem.Alphabet())}
	add := func(format string, args ...any) { sentences = append(sentences, prose.Say(format, args...)) }
	if reference := t.problem.Given[0]; reference.IsMachine() {
		sentences = []prose.Text{prose.Say("The inputs are %.", t.problem.Alphabet())}
		add("Your answer must be a %.", reference.Kind.Title())
		if e.Required().Minimal {
			add("It must be reduced.")
		}
		if e.Require.Complete {
			add("It must have every move.")
		}
	} else if term := kindOfAnswer(e); term != "" {
		add("%", term)
	}
	if most := e.Require.MaxStates; most > 0 {
		add("It may have at most %.", prose.Count(most, "state"))
	}
	if e.Task == exercise.Distinguishable {
		add("For each two of your % words, some suffix must put just one of them in the language.", e.WordCount)
	}
	return kit.P(view.Class("muted"), t.writer().Text(prose.Join(sentences, " ")))
}

func kindOfAnswer(e *exercise.Exercise) (term string) {
	switch r := e.Required(); {
	case r.Minimal && r.Complete:
		term = "Your answer must be a complete DFA, and minimal."
	case r.Minimal:
		term = "Your answer must be a minimal DFA; a dead state may be left out."
	case r.Complete:
		term = "Your answer must be a complete DFA."
	case r.Deterministic:
		term = "Your answer must be a DFA; a dead state may be left out."
	case r.Shortest:
		term = "The word must be as short as possible."
	case e.Task.Drawn():
		term = "A DFA or an NFA will do."
	}
	return term
}

// given shows the automata and expressions that the task is about.
func (t *attempt) given() view.Node {
	e := t.exercise
	if e.Task == exercise.Mend {
		return kit.P(view.Text("The wrong automaton is on your canvas. "),
			kit.Button("Start again from it", t.copyGiven, kit.Link))
	}
	if !e.ShowsReference() {
		return nil
	}
	var figures view.List
	for i, source := range []*exercise.Source{&e.Reference, e.Other}[:len(t.problem.Given)] {
		caption := "The given automaton"
		if e.Other != nil {
			caption = [...]string{"First", "Second"}[i]
		}
		var shown view.Node = kit.P(view.Class("course-regex"), kit.Span("math", view.Text(source.Regex)),
			view.Tag("small", view.Text(syntaxNotes[source.Syntax])))
		if source.Automaton != nil {
			shown = t.givenPicture(i, caption)
		}
		figures = append(figures,
			view.Tag("figure", view.If(e.Other != nil, view.Tag("figcaption", view.Text(caption))), shown))
	}
	return kit.Div("course-given", figures)
}

var syntaxNotes = map[string]string{"textbook": "+ means “or”", "posix": "| means “or”, and + “one or more”"}

func (t *attempt) givenPicture(i int, caption string) view.Node {
	a := t.problem.Given[i]
	var marked []int
	for _, name := range t.exercise.States {
		marked = append(marked, a.Index(name))
	}
	lit := t.lit(i)
	if t.exercise.Task.Drawn() { // the feedback is then about the student's drawing
		lit.States, lit.Arrows = nil, nil
	}
	return t.pictures[i].render(t.ws, a, caption, lit, marked)
}

func (t *attempt) verdict() view.Node {
	switch {
	case t.grading.Running():
		return kit.Progress(t.grading.Progress, t.grading.Cancel)
	case t.result == nil:
		return kit.Error(t.failure)
	}
	r, w := t.result, t.writer()
	var lines view.List
	for _, f := range r.Feedback {
		lines = append(lines, quiz.Feedback(w, f))
	}
	// The key makes a screen reader say an unchanged verdict again.
	return kit.Div("quiz-verdict", view.Key(t.checks), view.Reveal(strconv.Itoa(t.checks)),
		view.ClassIf(r.Correct, "right"), view.ClassIf(!t.current(), "stale"),
		kit.Div("row", scorePill(r),
			view.If(!t.current(), kit.Span("muted", view.Text("Your answer has changed since. Check it again.")))),
		lines, t.repairList())
}

func percent(score float64) string { return strconv.FormatFloat(100*score, 'f', 0, 64) + "%" }

func scorePill(r *exercise.Result) view.Node {
	if r.Correct {
		return kit.Span("pill good", view.Text("✓ 100%"))
	}
	return kit.Span("pill bad", view.Text("Not yet · "+percent(r.Score)))
}

// usualPrompt stands in for a prompt that was left empty.
func usualPrompt(e *exercise.Exercise) string {
	subject := "these two languages"
	switch a := e.Reference.Automaton; {
	case !e.ShowsReference():
		return ""
	case a != nil && a.IsMachine():
		return "Reduce this machine."
	case len(e.States) > 0:
		subject = "the states " + strings.Join(e.States, " and ")
	}
	return strings.Replace(e.Task.Info().Prompt, "%", subject, 1)
}
