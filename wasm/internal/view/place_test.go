package view_test

import (
	"testing"

	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
)

// A moody component has a field after markup and children that come and go.
type moody struct {
	view.Core
	extras int
}

func (m *moody) Render() view.Node {
	return view.Tag("div", view.List{
		view.If(m.extras > 0, view.Class("a"), view.Class("b")), view.If(m.extras > 1, view.Tag("p"), view.Tag("p")),
		view.List{view.Tag("input"), view.If(m.extras > 2, view.Tag("p"))},
	})
}

func TestAChildOutlastsChangesToTheListsBeforeIt(t *testing.T) {
	m := &moody{}
	page := viewtest.Render(t, m)
	field := page.Find("input")
	for _, m.extras = range []int{1, 2, 3, 0} {
		if page.Refresh(); page.Find("input") != field {
			t.Fatalf("with %d extras the field was made anew", m.extras)
		}
	}
}
