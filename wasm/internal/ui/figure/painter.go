package figure

import (
	"math"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// elementsPerFrame is about how many new elements a frame may bring. A large
// figure arrives over a few frames, where all at once it would hold up the page.
const elementsPerFrame = 700

// A painter keeps the parts of a figure from one frame to the next.
type painter struct {
	view.Core
	Figure *Figure `view:"prop"`

	states, arrows layer
}

// A layer is the states or the arrows, by their index in the drawing.
type layer struct {
	parts []*part // nil where there is nothing in the page
	// present holds the keys of the frame before. It is made only when the numbering has changed.
	present map[key]bool
}

// A key is the name of a state, or those of an arrow's ends.
type key struct{ from, to string }

// A part is a state or an arrow, with all that it was painted from.
type part struct {
	inputs
	node view.Node
}

type inputs struct {
	key
	arrow     automaton.Arrow
	path      diagram.Path
	centre    diagram.Point // of the state, or of the label
	label     string
	elements  int
	accepting bool
	lit       bool
	tint      workspace.Tint
	look      Look
}

// Render implements [view.Component].
func (p *painter) Render() view.Node {
	f, allowance := p.Figure, elementsPerFrame
	d := f.Drawing
	if !p.InPage() { // It is being printed, and there is no next frame.
		allowance = math.MaxInt
	}
	lit := make(map[automaton.Arrow]bool, len(f.LitArrows))
	for _, arrow := range f.LitArrows {
		lit[arrow] = true
	}
	states := p.states.update(len(d.States), &allowance, f.stateInputs, f.paintState)
	arrows := p.arrows.update(len(d.Arrows), &allowance, func(i int) inputs { return f.arrowInputs(i, lit) }, f.paintArrow)
	if allowance < 0 {
		view.Rerender(p)
	}
	return view.Tag("g", view.ClassIf(allowance < 0, "arriving"), view.Tag("g", arrows), view.Tag("g", f.entries()), view.Tag("g", states))
}

// update returns the nodes of count parts. Each new one takes from allowance, and waits if that has run out.
func (l *layer) update(count int, allowance *int, describe func(int) inputs, paint func(int, *inputs) view.Node) view.List {
	parts, nodes := make([]*part, count), make(view.List, 0, count)
	for i := range parts {
		in := describe(i)
		switch {
		case in.look.Hidden:
			continue
		case i < len(l.parts) && l.parts[i] != nil && l.parts[i].inputs == in:
			parts[i] = l.parts[i]
		default:
			if !l.holds(i, in.key) {
				if *allowance -= in.elements; *allowance < 0 {
					continue
				}
			}
			parts[i] = newPart(i, in, paint)
		}
		nodes = append(nodes, parts[i].node)
	}
	*l = layer{parts: parts}
	return nodes
}

func newPart(i int, in inputs, paint func(int, *inputs) view.Node) *part {
	p := &part{inputs: in}
	p.node = view.KeyedMemo(in.key, p, func() view.Node { return paint(i, &p.inputs) })
	return p
}

// holds reports whether the page has the part with the given key, which is likely to be the i'th.
func (l *layer) holds(i int, k key) bool {
	if i < len(l.parts) && l.parts[i] != nil && l.parts[i].key == k {
		return true
	}
	if l.present == nil {
		l.present = make(map[key]bool, len(l.parts))
		for _, p := range l.parts {
			if p != nil {
				l.present[p.key] = true
			}
		}
	}
	return l.present[k]
}

func (f *Figure) stateInputs(q int) inputs {
	s := &f.Drawing.States[q]
	return inputs{
		key: key{from: s.Name}, centre: s.Centre, accepting: s.Accepting, elements: elements(&s.Caption),
		lit: slices.Contains(f.LitStates, q), tint: f.tint(q), look: lookOf(f.StateLook, q),
	}
}

func (f *Figure) arrowInputs(i int, lit map[automaton.Arrow]bool) inputs {
	a := &f.Drawing.Arrows[i]
	return inputs{
		key:   key{f.Drawing.States[a.From].Name, f.Drawing.States[a.To].Name},
		arrow: a.Arrow, path: a.Path, centre: a.Label.Centre, label: plain(&a.Label), elements: elements(&a.Label),
		lit: lit[a.Arrow], tint: min(f.tint(a.From), workspace.Untinted), look: lookOf(f.ArrowLook, i),
	}
}

// elements estimates those of a part with the given caption.
func elements(c *diagram.Caption) int {
	count := 3
	for _, line := range c.Lines {
		count += len(line)
	}
	return count
}
