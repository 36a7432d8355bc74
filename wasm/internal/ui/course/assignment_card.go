package course

import (
	"cmp"
	"fmt"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/view"
)

func (h *homework) render(cardMarkup view.MarkupOrChild) view.Node {
	h.loadFromSettings()
	h.record()
	return kit.Div("card course", view.Attribute("data-pane", "exercise"),
		kit.Bar(h.navigation(),
			kit.Div("tools",
				kit.Button("Save answers", h.save, kit.Tip("Download all your answers as one file to hand in")),
				view.If(!h.ws.Options.Assigned, kit.Button("Leave", h.course.leave)))),
		kit.Div("assignment-body", view.Key(h.at), h.body()), cardMarkup)
}

func (h *homework) navigation() view.Node {
	tab := func(i int, label string, markup ...view.MarkupOrChild) view.Node {
		return kit.Toggle(label, h.at == i, func(bool) { h.turnTo(i) }, markup...)
	}
	tabs := view.List{tab(overview, "Overview")}
	for i := range h.work.Problems {
		status, class := h.status(i)
		tabs = append(tabs, tab(i, strconv.Itoa(i+1), view.Class("assignment-tab "+class),
			kit.Label(fmt.Sprintf("Problem %d: %s", i+1, status)), kit.Tip(status)))
	}
	return view.Tag("nav", view.Class("row assignment-tabs"), kit.Label("Problems"), tabs)
}

// status says how far problem i has come, in words and as a CSS class.
func (h *homework) status(i int) (text, class string) {
	switch entry := h.work.Problems[i]; {
	case entry.Answer == nil:
		return "no answer yet", "empty"
	case entry.Checked == nil:
		return "answered", "answered"
	case *entry.Checked == 1:
		return "correct", "good"
	default:
		return "not yet right, " + percent(*entry.Checked), "bad"
	}
}

func pointsText(points float64) string {
	if points == 1 {
		return "1 point"
	}
	return assignment.FormatPoints(points) + " points"
}

func (h *homework) body() view.List {
	t := h.course.attempt
	switch {
	case h.at == overview:
		return view.List{h.overview()}
	case h.fault != nil:
		return view.List{kit.Placeholder(kit.Error(h.fault))}
	case t == nil:
		return view.List{kit.Placeholder(kit.Say("Preparing the exercise…"))}
	}
	return view.List{
		kit.Div("row assignment-heading",
			kit.Title(cmp.Or(t.exercise.Title, fmt.Sprintf("Problem %d", h.at+1))),
			kit.Span("muted", view.Text(pointsText(h.handout.Problems[h.at].Points))), kit.Error(h.tooLarge)),
		t.body(),
	}
}

func (h *homework) overview() view.Node {
	var rows view.List
	answered := 0
	for i, entry := range h.work.Problems {
		if entry.Answer != nil {
			answered++
		}
		status, class := h.status(i)
		name := fmt.Sprintf("Problem %d", i+1)
		if entry.Title != "" {
			name = fmt.Sprintf("Problem %d: %s", i+1, entry.Title)
		}
		rows = append(rows, view.Tag("tr",
			view.Tag("td", kit.Button(name, func() { h.turnTo(i) }, kit.Link)),
			view.Tag("td", view.Class("muted"), view.Text(pointsText(h.handout.Problems[i].Points))),
			view.Tag("td", kit.Span("pill "+class, view.Text(status)))))
	}
	progress := prose.Say("You have answered % of %.", answered, len(rows)).Format("")
	return kit.Scroller("course-page", "Overview", kit.Title(h.handout.Name()), h.nameFields(),
		view.Tag("table", view.Class("grid assignment-overview"), kit.Label("Problems"), view.Tag("tbody", rows)),
		kit.Say(progress+" "+h.storageNote(), view.Class("muted")),
		kit.Div("row",
			kit.Button("Save the file to hand in", h.save, kit.Primary),
			kit.Button("Go on from a saved file", func() { h.ws.Host.PickFiles(false, h.openFile) }, kit.Outlined)))
}

// storageNote says where the work is kept.
func (h *homework) storageNote() string {
	switch shelf := h.ws.Shelf; {
	case h.ws.Options.Resume != nil:
		return "The course system keeps your work."
	case shelf != nil && shelf.Failure == nil:
		return "This browser keeps your work, but your teacher gets only the file that you hand in."
	}
	return "This page does not keep your work, so save the file before you close it."
}

func (h *homework) nameFields() view.Node {
	field := func(label string, value *string, markup ...view.MarkupOrChild) view.Node {
		return kit.Field(label, kit.Input(label, *value, func(text string) {
			*value = text
			h.keep(overview)
		}, markup...))
	}
	missing := h.wantsID > 0 && assignment.NormalID(h.work.ID) == ""
	return kit.Div("row assignment-identity",
		field("Name", &h.work.Name),
		field("Student id", &h.work.ID, view.Bool("aria-invalid", missing),
			view.If(missing, view.Focus(strconv.Itoa(h.wantsID)))),
		view.If(missing, kit.Say("Type your student id first.", view.Class("error"), kit.Role("alert"))))
}

func (h *homework) openFile(files []view.File) {
	for _, f := range files {
		f.Read(func(data []byte, err error) {
			if err == nil && !assignment.IsHandIn(data) {
				err = automaton.Errorf(automaton.Invalid, "This is not a file that Save answers made.")
			}
			if err != nil {
				h.ws.Fail(topic, err)
				return
			}
			h.course.open(data)
		})
	}
}

// exerciseName names an exercise in a list, by its title and the beginning of its prompt.
func exerciseName(e *exercise.Exercise, epsilon string) view.List {
	return view.List{
		view.If(e.Title != "", view.Tag("strong", view.Text(e.Title+" "))), mathtext.Render(e.Prompt, epsilon),
	}
}
