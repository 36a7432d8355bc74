// Package figure paints a diagram as SVG elements. Its styles are in site/css/figure.css.
//
// Each state and arrow is rendered again only when its own geometry or look
// has changed, so dragging one state of hundreds touches a handful of nodes.
package figure

import (
	"slices"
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
func (f *Figure) Layers() view.List {
	return view.List{view.Tag("g", f.arrows()), view.Tag("g", f.entries()), view.Tag("g", f.states())}
}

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

func (f *Figure) states() view.List {
	type inputs struct {
		index     int
		centre    diagram.Point
		radius    float64
		accepting bool
		lit       bool
		tint      workspace.Tint
		look      Look
	}
	list := make(view.List, 0, len(f.Drawing.States))
	for q := range f.Drawing.States {
		s := &f.Drawing.States[q]
		in := inputs{q, s.Centre, s.Radius, s.Accepting, slices.Contains(f.LitStates, q), f.tint(q), call(f.StateLook, q)}
		if !in.look.Hidden {
			list = append(list, view.KeyedMemo(s.Name, in, func() view.Node {
				return State(s, in.tint, view.ClassIf(in.lit, "lit"), view.ClassIf(in.look.Class != "", in.look.Class), call(f.StateMarkup, q))
			}))
		}
	}
	return list
}

// entries are the start arrows. They stay outside their states' groups, so that a state's box is centred on it.
func (f *Figure) entries() view.List {
	var list view.List
	for q := range f.Drawing.States {
		if s := &f.Drawing.States[q]; s.Start && !call(f.StateLook, q).Hidden {
			list = append(list, view.Tag("g", view.Key(s.Name), view.Class("arrow entry"), Path(&s.Entry)))
		}
	}
	return list
}

func (f *Figure) arrows() view.List {
	type key struct{ from, to string }
	type inputs struct {
		index       int
		arrow       automaton.Arrow
		path        diagram.Path
		centre      diagram.Point
		label       string
		lit, greyed bool
		look        Look
	}
	lit := make(map[automaton.Arrow]bool, len(f.LitArrows))
	for _, a := range f.LitArrows {
		lit[a] = true
	}
	list := make(view.List, 0, len(f.Drawing.Arrows))
	for i := range f.Drawing.Arrows {
		a := &f.Drawing.Arrows[i]
		names := key{f.Drawing.States[a.From].Name, f.Drawing.States[a.To].Name}
		in := inputs{
			i, a.Arrow, a.Path, a.Label.Centre, plain(&a.Label),
			lit[a.Arrow], f.tint(a.From) == workspace.Unreachable, call(f.ArrowLook, i),
		}
		if in.look.Hidden {
			continue
		}
		list = append(list, view.KeyedMemo(names, in, func() view.Node {
			return view.Tag("g", view.Class("arrow"), view.Attribute("data-from", names.from), view.Attribute("data-to", names.to),
				view.ClassIf(in.lit, "lit"), view.ClassIf(in.greyed, "unreachable"), view.ClassIf(in.look.Class != "", in.look.Class),
				Path(&a.Path), Caption(&a.Label, diagram.Point{}), call(f.ArrowMarkup, i))
		}))
	}
	return list
}

// call returns f(i), or nothing if there is no f.
func call[T any](f func(int) T, i int) (result T) {
	if f != nil {
		result = f(i)
	}
	return result
}
