package gradebook

import (
	"fmt"
	"strconv"
	"strings"

	"nerode/engine/explain/prose"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/view"
)

// mistakesAtOnce is small, since each has a picture to lay out.
const mistakesAtOnce = 5

func (v *View) mistakes() view.List {
	var problems []kit.Option
	for i, p := range v.book.Assignment.Problems {
		label := strings.TrimSuffix(fmt.Sprintf("Problem %d: %s", i+1, p.Title()), ": ")
		problems = append(problems, kit.Option{Value: strconv.Itoa(i), Label: label})
	}
	choose := func(value string) {
		v.problem, _ = strconv.Atoi(value)
		v.extra = 0
	}
	groups := v.book.Mistakes[v.problem]
	shown, more := v.paged(len(groups), mistakesAtOnce)
	var items view.List
	for _, group := range groups[:shown] {
		items = append(items, v.mistake(group))
	}
	wrong := 0
	for _, group := range groups {
		wrong += len(group)
	}
	summary := fmt.Sprintf("Answers that fall short: %d. Different languages among them: %d.", wrong, len(groups))
	return view.List{
		kit.Div("row", kit.Select("Problem", problems, strconv.Itoa(v.problem), choose),
			kit.Span("muted", view.Text(summary))),
		kit.Scroller("", "Mistakes", view.Key(v.problem), view.Tag("ul", view.Class("gradebook-list"), items), more),
	}
}

// mistake shows a group by the answer of its first student.
func (v *View) mistake(group marking.Mistake) view.Node {
	names := make([]string, len(group))
	for i, s := range group {
		names[i] = s.Label()
	}
	count := prose.Choose(len(group), "1 student", fmt.Sprintf("%d students", len(group)))
	var version view.Node
	if len(v.book.Assignment.Problems[v.problem].Pool) > 1 {
		version = kit.P(view.Class("muted"), mathtext.Render(group[0].Cells[v.problem].Exercise.Prompt, v.ws.Epsilon()))
	}
	return view.Tag("li", view.Class("stack"),
		view.Tag("details", view.Tag("summary", view.Tag("strong", view.Text(count))),
			kit.Say(strings.Join(names, ", "))),
		version, v.answer(group[0], v.problem))
}
