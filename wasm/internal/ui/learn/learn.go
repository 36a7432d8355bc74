// Package learn shows the lessons inside the single file. They are reached by
// the page's fragment, so that Back, reloading and bookmarks work as on a site.
package learn

import (
	"slices"
	"strconv"
	"strings"

	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Address leads to the first lesson. With a lesson's name added, it leads to that one.
const Address = "#lesson-"

// A Reader shows one lesson, beside the list of them.
type Reader struct {
	view.Core
	ws      *workspace.Workspace
	lessons []workspace.Lesson
	open    int
}

// Open returns a reader of the lesson that a fragment names, or nil if it is not a lesson's.
func Open(ws *workspace.Workspace, fragment string) *Reader {
	name, ok := strings.CutPrefix("#"+fragment, Address)
	if !ok {
		return nil
	}
	lessons := ws.Host.Lessons()
	named := slices.IndexFunc(lessons, func(l workspace.Lesson) bool { return l.Name == name })
	return &Reader{ws: ws, lessons: lessons, open: max(named, 0)}
}

// Key makes each lesson a page of its own, which starts at its top.
func (r *Reader) Key() any { return r }

// Render implements [view.Component].
func (r *Reader) Render() view.Node {
	lesson := r.lessons[r.open]
	return kit.Div("learn",
		r.contents(),
		view.Tag("article", view.Class("lesson"),
			view.Tag("small", view.Text("Lesson "+strconv.Itoa(r.open+1)+" of "+strconv.Itoa(len(r.lessons)))),
			view.Tag("h1", view.Text(lesson.Title), view.Attribute("tabindex", "-1"), view.Focus("")),
			kit.Div("prose", view.UnsafeHTML(lesson.HTML)),
			kit.Div("row turn", r.turn(r.open-1, "← ", ""), kit.Spacer(), r.turn(r.open+1, "", " →"))))
}

func (r *Reader) contents() view.Node {
	var items view.List
	for i, l := range r.lessons {
		current := view.If(i == r.open, view.Attribute("aria-current", "page"))
		items = append(items, view.Tag("li", kit.Anchor(l.Title, Address+l.Name, current)))
	}
	site := r.ws.Host.Environment().Site
	return view.Tag("nav", kit.Label("Lessons"), view.Tag("ol", items),
		view.If(site != "", kit.Anchor("The manual", site+"docs/index.html")))
}

func (r *Reader) turn(to int, before, after string) view.Node {
	if to < 0 || to >= len(r.lessons) {
		return nil
	}
	return kit.Anchor(before+r.lessons[to].Title+after, Address+r.lessons[to].Name, view.Class("button outlined"))
}
