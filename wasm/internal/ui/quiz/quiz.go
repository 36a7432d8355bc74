// Package quiz is "Let me try": the steps of the Why panel, as questions about
// the automaton that is drawn.
//
// The questions may be taken in any order. Unlocking them one by one was turned
// down: a student who wants to practise round 2 should not have to earn it.
package quiz

import (
	"slices"
	"strconv"

	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Quiz asks about one working at a time. While it is in the page, the minimal DFA is not.
type Quiz struct {
	view.Core
	ws       *workspace.Workspace
	working  *explain.Working
	attempts []*attempt
	at       int
}

// An attempt is a question and how far the student has got with it.
type attempt struct {
	*exercise.Question
	reply exercise.Reply
	// chosen is the items of a partition that are about to get a class of their own.
	chosen  []int
	mistake *exercise.Mistake
	// solved says that the reply is right, and shown that Nerode gave it.
	solved, shown bool
	hints, checks int
}

// New returns a quiz with no questions yet.
func New(ws *workspace.Workspace) *Quiz { return &Quiz{ws: ws} }

// Show makes the quiz ask about w. The replies are kept if it is the same work as before.
func (q *Quiz) Show(w *explain.Working) {
	old := q.working
	q.working = w
	if old == w || old != nil && sameWork(old, w) {
		return
	}
	q.attempts, q.at = nil, 0
	for _, question := range exercise.Questions(w) {
		q.attempts = append(q.attempts, &attempt{Question: question, reply: slices.Clone(question.Blank)})
	}
}

// sameWork reports whether two workings lead to the same questions. The look of the pair table does not matter.
func sameWork(a, b *explain.Working) bool {
	options := a.Options
	options.Layout, options.ByCell = b.Options.Layout, b.Options.ByCell
	if options != b.Options || !a.Drawing.SameStructure(b.Drawing) {
		return false
	}
	return a.Subsets == nil || b.Subsets == nil || a.Subsets.Lettered == b.Subsets.Lettered
}

// Mount implements [view.Mounter].
func (q *Quiz) Mount() {
	q.ws.Withheld = append(q.ws.Withheld, workspace.MinimalPane)
	q.ws.Host.Invalidate()
}

// Unmount implements [view.Unmounter].
func (q *Quiz) Unmount() {
	q.ws.Withheld = slices.DeleteFunc(q.ws.Withheld, func(part string) bool { return part == workspace.MinimalPane })
	q.ws.Host.Invalidate()
}

// Highlight implements [workspace.Highlighter]. The drawing shows the student's classes, never the right ones.
func (q *Quiz) Highlight() workspace.Highlight {
	h := workspace.Highlight{Tints: make([]workspace.Tint, len(q.ws.Automaton().States))}
	if len(q.attempts) == 0 {
		return h
	}
	t := q.attempts[q.at]
	if t.mistake != nil {
		h.States = t.mistake.Lit[0].States
	} else {
		h.States = t.drawn(t.chosen...)
	}
	if t.Form == exercise.Groups && q.working.Subsets == nil {
		for c, class := range t.classes() {
			for _, drawn := range t.drawn(class...) {
				h.Tints[drawn] = workspace.Tint(c + 1)
			}
		}
	}
	return h
}

func (q *Quiz) writer() notes.Writer { return notes.Writer{Sign: q.ws.Epsilon()} }

// Render implements [view.Component].
func (q *Quiz) Render() view.Node {
	if len(q.attempts) == 0 {
		return kit.Placeholder(kit.Say("This automaton is too large to work through by hand. " +
			"Try a smaller one, or another method."))
	}
	t, w := q.attempts[q.at], q.writer()
	return kit.Div("quiz",
		kit.Div("scroller quiz-list", kit.Role("group"), kit.Label("Questions"), q.list()),
		view.If(t.Form != exercise.Drawing,
			kit.Scroller("quiz-board", "Your answer", view.Key(q.at), q.board(t), w.Table(t.Table))),
		kit.Scroller("quiz-talk", "The question",
			kit.Heading(w.Text(t.Title)), kit.P(w.Text(t.Prompt)), q.buttons(t),
			kit.Div("quiz-notes", kit.Role("status"), q.verdict(t), Hints(w, t.Hints[:t.hints]))))
}

func (q *Quiz) list() view.List {
	var list view.List
	for i, t := range q.attempts {
		list = append(list, kit.Toggle("", i == q.at, func(bool) { q.at = i }, view.If(i == q.at, view.Reveal("")),
			kit.Span("", q.writer().Text(t.Title)),
			view.If(t.solved && !t.shown, kit.Span("quiz-done", kit.Role("img"), kit.Label("solved"), view.Text("✓")))))
	}
	return list
}

func (q *Quiz) buttons(t *attempt) view.Node {
	if t.Form == exercise.Drawing {
		draw := func() { q.ws.OpenExercise(t.Exercise.JSON()) }
		return kit.Div("row", kit.Button("Draw it", draw, kit.Primary,
			kit.Disabled(!q.ws.Shows(workspace.EditorPane) || q.ws.Options.ReadOnly)),
			kit.Span("muted", view.Text("You get an empty canvas. Leave brings your drawing back.")))
	}
	// One button checks and then goes on, so the focus can stay on it.
	main, act := "Check", t.check
	if t.solved {
		main, act = "Next →", func() { q.at++ }
	}
	help, give := "Hint", func() { t.hints++ }
	if t.hints == len(t.Hints) {
		help, give = "Show me", t.giveUp
	}
	return kit.Div("row", kit.Button(main, act, kit.Primary),
		kit.Button(help, give, kit.Outlined, kit.Disabled(t.solved)),
		kit.Button("Start over", t.reset, kit.Disabled(!t.solved && slices.Equal(t.reply, t.Blank))))
}

func (t *attempt) check() {
	t.separate()
	t.checks++
	t.mistake = t.Check(t.reply)
	t.solved = t.mistake == nil
}

func (t *attempt) giveUp() {
	t.reply, t.chosen, t.mistake, t.solved, t.shown = t.Solution(), nil, nil, true, true
}

func (t *attempt) reset() { *t = attempt{Question: t.Question, reply: slices.Clone(t.Blank)} }

// edited forgets the verdict on the reply as it was.
func (t *attempt) edited() { t.mistake, t.solved = nil, false }

func (q *Quiz) verdict(t *attempt) view.Node {
	fresh := view.Markup(view.Key(t.checks), view.Reveal(strconv.Itoa(t.checks)))
	switch {
	case t.solved && t.shown:
		return kit.Div("quiz-verdict shown", kit.Say("This is the answer."))
	case t.solved:
		return kit.Div("quiz-verdict right", fresh, kit.P(view.Tag("strong", view.Text("✓ That is right."))))
	case t.mistake == nil:
		return nil
	}
	f := t.mistake.Feedback
	f.Text = prose.Say("% %", prose.Verdict("Not yet."), f.Text)
	return kit.Div("quiz-verdict", fresh, Feedback(q.writer(), f),
		view.If(t.mistake.Others > 0, kit.Say("There are more mistakes after this one.", view.Class("muted"))))
}

// Feedback sets a remark, and below it the runs that bear it out.
func Feedback(w notes.Writer, f exercise.Feedback) view.List {
	lines := view.List{kit.P(w.Text(f.Text))}
	for _, run := range f.Runs {
		lines = append(lines, kit.P(view.Class("quiz-run"), w.Text(run)))
	}
	return lines
}

// Hints sets the hints given so far, and brings the latest into sight.
func Hints(w notes.Writer, hints []prose.Text) view.Node {
	if len(hints) == 0 {
		return nil
	}
	var items view.List
	for _, hint := range hints {
		items = append(items, view.Tag("li", view.Reveal(""), w.Text(hint)))
	}
	return view.Tag("ol", view.Class("quiz-hints"), kit.Label("Hints"), items)
}
