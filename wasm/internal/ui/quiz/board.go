package quiz

import (
	"slices"
	"strconv"

	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// board is where a reply is put together.
func (q *Quiz) board(t *attempt) view.Node {
	switch t.Form {
	case exercise.Triangle:
		return q.triangle(t)
	case exercise.Groups:
		return q.groups(t)
	default:
		return q.grid(t)
	}
}

func (t *attempt) toggle(place int) {
	t.reply[place] ^= 1
	t.edited()
}

func (t *attempt) isWrong(place int) bool {
	return t.mistake != nil && slices.Contains(t.mistake.Places, place)
}

// drawn returns the states of the drawing that some items stand for.
func (t *attempt) drawn(items ...int) []int {
	var states []int
	for _, item := range items {
		for _, part := range t.Items[item] {
			states = append(states, part.Drawn...)
		}
	}
	return states
}

// chip is an item that can be pressed. Pointing at it lights its states in the drawing.
func (q *Quiz) chip(t *attempt, item int, on, isWrong bool, press func()) view.Node {
	point := func() { q.ws.Point(workspace.Highlight{States: t.drawn(item)}) }
	return kit.Toggle("", on, func(bool) { press() }, view.Class("quiz-chip"), view.ClassIf(isWrong, "wrong"),
		kit.Hover(point, q.ws.Unpoint), q.writer().Text(t.Items[item]))
}

func (q *Quiz) grid(t *attempt) view.Node {
	var rows view.List
	for r, label := range t.Rows {
		var chips view.List
		for i := range t.Items {
			place := t.Place(r, i)
			chips = append(chips, q.chip(t, i, t.reply[place] == 1, t.isWrong(place), func() { t.toggle(place) }))
		}
		rows = append(rows, kit.Span("muted", q.writer().Text(label)),
			kit.Div("quiz-chips", kit.Role("group"), kit.Label(label.Format(q.ws.Epsilon())), chips))
	}
	return kit.Div("quiz-grid", rows)
}

func (q *Quiz) triangle(t *attempt) view.Node {
	layout := q.working.Options.Layout
	names := make([]string, len(t.Items))
	for i, item := range t.Items {
		names[i] = item.Format("")
	}
	d := q.working.DFA
	round := max(slices.Max(t.Marked)+1, d.FirstRound())
	cell := func(pair explain.Pair) notes.Look {
		place := t.Place(pair.P, pair.Q)
		look := notes.Signed(d.Sign(layout, t.Marked[place]))
		look.Disabled = t.Marked[place] != explain.Unmarked
		if t.reply[place] == 1 {
			look = notes.Signed(d.Sign(layout, round))
			look.Class, look.Pressed = "fresh", true
		}
		if t.isWrong(place) {
			look.Class = "wrong"
		}
		// In the first round, the cells that have implied pairs would give the answer away.
		if round > d.FirstRound() {
			look.Implied = notes.Implied(q.working.Pairs, pair)
		}
		return look
	}
	point := func(items ...int) { q.ws.Point(workspace.Highlight{States: t.drawn(items...)}) }
	return &notes.Triangle{
		Names: names, Layout: layout, Cell: cell, Point: point,
		Choose: func(pair explain.Pair) { t.toggle(t.Place(pair.P, pair.Q)) },
	}
}

// classes returns the items of a partition by class, in the order of their first members.
func (t *attempt) classes() [][]int {
	var classes [][]int
	for item, label := range t.reply {
		if c := slices.IndexFunc(classes, func(class []int) bool { return t.reply[class[0]] == label }); c >= 0 {
			classes[c] = append(classes[c], item)
		} else {
			classes = append(classes, []int{item})
		}
	}
	return classes
}

// separate gives the chosen items a class of their own. That one move can make any partition.
func (t *attempt) separate() {
	if len(t.chosen) == 0 {
		return
	}
	fresh := slices.Max(t.reply) + 1
	for _, item := range t.chosen {
		t.reply[item] = fresh
	}
	t.chosen = nil
	t.edited()
}

func (t *attempt) choose(item int) {
	if i := slices.Index(t.chosen, item); i >= 0 {
		t.chosen = slices.Delete(t.chosen, i, i+1)
	} else {
		t.chosen = append(t.chosen, item)
	}
	t.solved = false
}

func (q *Quiz) groups(t *attempt) view.Node {
	var boxes view.List
	for c, class := range t.classes() {
		var chips view.List
		for _, item := range class {
			chips = append(chips, q.chip(t, item, slices.Contains(t.chosen, item), t.isWrong(item), func() {
				t.choose(item)
			}))
		}
		boxes = append(boxes, kit.Div("quiz-chips quiz-class "+workspace.Tint(c+1).Class(), kit.Role("group"),
			kit.Label("Class "+strconv.Itoa(c+1)), chips))
	}
	return kit.Div("stack", kit.Div("row", boxes),
		kit.Div("row", kit.Button("Make them a class", t.separate, kit.Outlined),
			view.Tag("small", view.Text("Choose the states that belong together."),
				view.ClassIf(len(t.chosen) > 0, "quiz-spent"))))
}
