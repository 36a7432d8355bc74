package view_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
)

// A function is a component that renders whatever it returns.
type function struct {
	view.Core
	F func() view.Node `view:"prop"`
}

func (f *function) Render() view.Node { return f.F() }

func show(t *testing.T, render func() view.Node) *viewtest.Page {
	t.Helper()
	return viewtest.Render(t, &function{F: render})
}

func dump(e *viewtest.Element) string {
	if e.Tag == "" {
		return strconv.Quote(e.Text())
	}
	text := fmt.Sprint(e.Tag, e.SVG, e.Attributes, e.Style, "(")
	for _, child := range e.Children {
		text += dump(child)
	}
	return text + ")"
}

func randomTree(r *rand.Rand, depth int, markup ...view.MarkupOrChild) *view.HTML {
	word := func() string { return string(rune('a' + r.IntN(3))) }
	content := view.List{view.List(markup)}
	for _, key := range r.Perm(6)[:r.IntN(depth+1)] {
		switch r.IntN(8) {
		case 0:
			content = append(content, view.Text(word()))
		case 1:
			content = append(content, view.If(r.IntN(2) == 0, randomTree(r, depth-1)))
		case 2:
			content = append(content, view.List{randomTree(r, depth-1), view.Text(word())})
		case 3:
			tree := []view.Node{nil, randomTree(r, depth-1)}[r.IntN(2)]
			content = append(content, &function{F: func() view.Node { return tree }})
		default:
			content = append(content, randomTree(r, depth-1, view.Key(key)))
		}
	}
	return view.Tag([]string{"div", "p", "svg"}[r.IntN(3)], content,
		view.If(r.IntN(2) == 0, view.Attribute(word(), word())),
		view.ClassIf(r.IntN(2) == 0, word()), view.If(r.IntN(2) == 0, view.Style("color", word())))
}

func TestPatchesGiveWhatAFreshRenderGives(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var tree view.Node
	render := func() view.Node { return view.Tag("div", tree) }
	page := show(t, render)
	for i := range 3000 {
		tree = randomTree(r, 4)
		page.Refresh()
		if got, want := dump(page.Element), dump(show(t, render).Element); got != want {
			t.Fatalf("tree %d was patched to\n%s\nwant\n%s", i, got, want)
		}
	}
}

func TestKeyedChildrenMoveAsLittleAsCanBe(t *testing.T) {
	order := "abcdef"
	page := show(t, func() view.Node {
		var items view.List
		for _, c := range order {
			items = append(items, view.Tag("li", view.Key(c), view.Text(string(c))))
		}
		return view.Tag("ul", items)
	})
	for _, step := range []struct {
		order string
		ops   int
	}{{"abcdef", 0}, {"fabcde", 1}, {"abcdef", 1}, {"aecdbf", 2}, {"acdf", 2}} {
		first, before := page.All("li")[strings.Index(order, "a")], page.Ops
		order = step.order
		page.Refresh()
		if page.Text() != order || page.Ops-before != step.ops || !slices.Contains(page.All("li"), first) {
			t.Errorf("to %s: shows %s after %d operations, want %d", order, page.Text(), page.Ops-before, step.ops)
		}
	}
}

type counter struct {
	view.Core
	Label  string `view:"prop"`
	log    *[]string
	clicks int
}

func (c *counter) Mount()   { *c.log = append(*c.log, "mount") }
func (c *counter) Unmount() { *c.log = append(*c.log, "unmount") }

func (c *counter) Render() view.Node {
	return view.Tag("button", view.Text(c.Label+strconv.Itoa(c.clicks)), view.Do("click", func() { c.clicks++ }))
}

func TestComponentKeepsItsStateAndTakesNewProps(t *testing.T) {
	var log []string
	label := "a"
	page := show(t, func() view.Node {
		return view.Tag("div", view.If(label != "", &counter{Label: label, log: &log}))
	})
	page.Find("button").Click()
	for _, step := range [][2]string{{"b", "b1"}, {"", ""}, {"c", "c0"}} {
		label = step[0]
		if page.Refresh(); page.Text() != step[1] {
			t.Errorf("shows %q, want %q", page.Text(), step[1])
		}
	}
	page.Root.Unmount()
	if got := strings.Join(log, " "); got != "mount unmount mount unmount" || len(page.Children) != 0 {
		t.Errorf("was told: %s; %d nodes are left", got, len(page.Children))
	}
}

func TestRerenderReachesIntoAMemo(t *testing.T) {
	inner := &counter{log: new([]string)}
	page := show(t, func() view.Node { return view.Memo(nil, func() view.Node { return view.Tag("p", inner) }) })
	inner.clicks = 7
	if page.Refresh(); page.Text() != "0" {
		t.Errorf("the memo was rendered again: %s", page.Text())
	}
	view.Rerender(inner)
	if page.Frame(); page.Text() != "7" {
		t.Errorf("Rerender was skipped: %s", page.Text())
	}
}

func TestRefusedInputIsPutBack(t *testing.T) {
	page := show(t, func() view.Node { return view.Tag("input", view.Value("kept"), view.Do("input", func() {})) })
	if page.Find("input").Fill("typed"); page.Find("input").Value != "kept" {
		t.Errorf("the field holds %q", page.Find("input").Value)
	}
}

// A witness is a surface that collects faults.
type witness struct {
	view.Surface
	text   string
	faults int
}

func (w *witness) Report(error) { w.faults++ }

func (w *witness) Apply(ops []view.Op) {
	for _, op := range ops {
		w.text += op.Value
	}
}

func TestPanicSparesTheOtherComponents(t *testing.T) {
	var w witness
	view.RenderInto(&w, &function{F: func() view.Node {
		return view.Tag("div", &function{F: func() view.Node { panic("fault") }}, view.Text("spared"))
	}})
	if w.faults != 1 || !strings.Contains(w.text, "spared") {
		t.Errorf("%d faults were reported, and the page shows %q", w.faults, w.text)
	}
}

func TestPrintedTextStaysText(t *testing.T) {
	const nasty = `"><img src=x>&amp;`
	got := view.String(view.Tag("p", view.Attribute("title", nasty), view.Text(nasty)))
	const escaped = `&quot;&gt;&lt;img src=x&gt;&amp;amp;`
	if want := `<p title="` + escaped + `">` + escaped + `</p>`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
