// Package figure paints a diagram as SVG elements. Its styles are in site/css/figure.css.
//
// Each state and arrow is rendered again only when its own geometry or look
// has changed, so dragging one state of hundreds touches a handful of nodes.
package figure

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Figure is a drawing and how to show it. Only Drawing is needed.
type Figure struct {
	Drawing *diagram.Drawing
	// Tints are by state. They may be nil, or too few.
	Tints     []workspace.Tint
	LitStates []int
	LitArrows []automaton.Arrow

	// StateLook and ArrowLook say more of each state and arrow, by its index in Drawing.
	StateLook, ArrowLook func(i int) Look
	// StateMarkup and ArrowMarkup add listeners, attributes or children. They
	// are called only when the geometry, the index or the [Look] has changed.
	StateMarkup, ArrowMarkup func(i int) view.MarkupOrChild
}

// A Look is how one state or arrow differs from the usual.
type Look struct {
	// Class holds CSS classes. figure.css knows "selected", "lit" and "faint".
	Class string
	// Hidden leaves it out, as when it is off the screen.
	Hidden bool
	// Inputs is whatever else the figure's markup depends on. It must be comparable.
	Inputs any
}

// Layers returns the arrows and the states, in the drawing's coordinates, to be put inside an svg of class "figure".
func (f *Figure) Layers() view.Node { return &painter{Figure: f} }

// Fitted returns an svg that shows the whole drawing, at its own size or smaller. Label describes it to screen readers.
func (f *Figure) Fitted(label string, markup ...view.MarkupOrChild) *view.HTML {
	const margin = 10
	bounds := f.Drawing.Bounds.Grow(margin)
	return view.Tag("svg", view.Class("figure fitted"), ViewBox(bounds),
		view.Number("width", bounds.Size().X), view.Number("height", bounds.Size().Y),
		view.Attribute("role", "img"), view.Attribute("aria-label", label), view.List(markup), f.Layers())
}

// ViewBox makes an svg show r.
func ViewBox(r diagram.Rect) view.Applyer {
	size := r.Size()
	return view.Attribute("viewBox", strings.Join([]string{
		diagram.Number(r.Min.X), diagram.Number(r.Min.Y), diagram.Number(size.X), diagram.Number(size.Y),
	}, " "))
}

func (f *Figure) tint(q int) workspace.Tint {
	if q < len(f.Tints) {
		return f.Tints[q]
	}
	return workspace.Untinted
}

func (f *Figure) paintState(q int, in *inputs) view.Node {
	s := &f.Drawing.States[q]
	return state(s, in.tint, in.lit || in.look.Class != "", classes(in), markupOf(f.StateMarkup, q))
}

func (f *Figure) paintArrow(i int, in *inputs) view.Node {
	a := &f.Drawing.Arrows[i]
	return view.Tag("g", view.Class("arrow"), view.Attribute("data-from", in.from), view.Attribute("data-to", in.to),
		view.ClassIf(in.tint == workspace.Unreachable, "unreachable"), classes(in),
		Path(&a.Path), Caption(&a.Label, diagram.Point{}), markupOf(f.ArrowMarkup, i))
}

func classes(in *inputs) view.List {
	return view.Markup(view.ClassIf(in.lit, "lit"), view.ClassIf(in.look.Class != "", in.look.Class))
}

// entries are the start arrows. They stay outside their states' groups, so that a state's box is centred on it.
func (f *Figure) entries() view.List {
	var list view.List
	for q := range f.Drawing.States {
		if s := &f.Drawing.States[q]; s.Start && !lookOf(f.StateLook, q).Hidden {
			list = append(list, view.Tag("g", view.Key(s.Name), view.Class("arrow entry"), Path(&s.Entry)))
		}
	}
	return list
}

func lookOf(look func(int) Look, i int) Look {
	if look == nil {
		return Look{}
	}
	return look(i)
}

func markupOf(markup func(int) view.MarkupOrChild, i int) view.MarkupOrChild {
	if markup == nil {
		return nil
	}
	return markup(i)
}
