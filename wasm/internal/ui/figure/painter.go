package figure

import (
	"math"
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const (
	// elementsPerFrame is about how many new elements a frame may bring. A large figure
	// arrives, or changes, over a few frames, where all at once it would hold up the page.
	elementsPerFrame = 500
	// repaintCost is what a change to a part counts for, in new elements.
	repaintCost = 1
)

// A painter keeps the parts of a figure from one frame to the next.
type painter struct {
	view.Core
	Figure *Figure `view:"prop"`

	states, arrows layer
}

// A layer is the states or the arrows, by their index in the drawing.
type layer struct {
	parts []*part // nil where there is nothing in the page
	// byKey is made only when the numbering has changed.
	byKey map[key]*part
	// owed is what the late parts will take from the next frame.
	owed int
}

// A key is the name of a state, or those of an arrow's ends.
type key struct{ from, to string }

// A part is a state or an arrow, with all that it was painted from.
type part struct {
	inputs
	node view.Node
	late bool // it is out of date, and has waited a frame already
}

type inputs struct {
	key
	index     int // which only markup can depend on, so it is 0 in a figure that has none
	path      diagram.Path
	centre    diagram.Point // of the state, or of the label
	label     string
	textSize  float64
	elements  int
	accepting bool
	lit       bool
	tint      workspace.Tint
	look      Look
}

// A paintFunc returns the elements of the part with an index.
type paintFunc func(int, *inputs) view.Node

// Render implements [view.Component].
func (p *painter) Render() view.Node {
	// An enlarged drawing is painted at the usual measures and scaled as a whole, so that its lines thicken too.
	d, scale := p.Figure.Drawing.Unscaled()
	f, allowance := new(*p.Figure), elementsPerFrame-p.states.owed-p.arrows.owed
	f.Drawing = d
	if !p.InPage() { // It is being printed, and there is no next frame.
		allowance = math.MaxInt
	}
	lit := make(map[automaton.Arrow]bool, len(f.LitArrows))
	for _, arrow := range f.LitArrows {
		lit[arrow] = true
	}
	states := p.states.update(len(d.States), &allowance, f.stateInputs, f.paintState)
	arrowInputs := func(i int) inputs { return f.arrowInputs(i, lit) }
	arrows := p.arrows.update(len(d.Arrows), &allowance, arrowInputs, f.paintArrow)
	if allowance < 0 {
		view.Rerender(p)
	}
	return view.Tag("g", view.ClassIf(allowance < 0, "arriving"), scaled(scale),
		view.Tag("g", arrows), view.Tag("g", f.entries()), view.Tag("g", states))
}

func scaled(factor float64) view.MarkupOrChild {
	if factor == 1 {
		return nil
	}
	return view.Attribute("transform", "scale("+strconv.FormatFloat(factor, 'f', 4, 64)+")")
}

// update returns the nodes of count parts. Each that is new or has changed takes from
// allowance, and waits if that has run out. A change waits only once, so a long drag leaves nothing behind.
func (l *layer) update(count int, allowance *int, describe func(int) inputs, paint paintFunc) view.List {
	parts, nodes, owed := make([]*part, count), make(view.List, 0, count), 0
	for i := range parts {
		in := describe(i)
		if in.look.Hidden {
			continue
		}
		p := l.find(i, in.key)
		switch {
		case p == nil:
			if *allowance -= in.elements; *allowance < 0 {
				continue
			}
			p = newPart(i, in, paint)
		case p.late:
			p = newPart(i, in, paint)
		case p.inputs != in:
			if *allowance -= repaintCost; *allowance < 0 {
				p.late, owed = true, owed+repaintCost
			} else {
				p = newPart(i, in, paint)
			}
		}
		parts[i], nodes = p, append(nodes, p.node)
	}
	*l = layer{parts: parts, owed: owed}
	return nodes
}

func newPart(i int, in inputs, paint paintFunc) *part {
	p := &part{inputs: in}
	p.node = view.KeyedMemo(in.key, p, func() view.Node { return paint(i, &p.inputs) })
	return p
}

// find returns the part in the page with the given key, or nil. It is likely to be the i'th.
func (l *layer) find(i int, k key) *part {
	if i < len(l.parts) && l.parts[i] != nil && l.parts[i].key == k {
		return l.parts[i]
	}
	if l.byKey == nil {
		l.byKey = make(map[key]*part, len(l.parts))
		for _, p := range l.parts {
			if p != nil {
				l.byKey[p.key] = p
			}
		}
	}
	return l.byKey[k]
}

func (f *Figure) stateInputs(q int) inputs {
	s := &f.Drawing.States[q]
	in := inputs{
		key: key{from: s.Name}, centre: s.Centre, accepting: s.Accepting, elements: elements(&s.Caption),
		textSize: s.Caption.Size, label: s.Output,
		lit: slices.Contains(f.LitStates, q), tint: f.tint(q), look: lookOf(f.StateLook, q),
	}
	if f.StateMarkup != nil {
		in.index = q
	}
	return in
}

func (f *Figure) arrowInputs(i int, lit map[automaton.Arrow]bool) inputs {
	a := &f.Drawing.Arrows[i]
	in := inputs{
		key:  key{f.Drawing.States[a.From].Name, f.Drawing.States[a.To].Name},
		path: a.Path, centre: a.Label.Centre, label: plain(&a.Label), elements: elements(&a.Label),
		textSize: a.Label.Size,
		lit:      lit[a.Arrow], tint: min(f.tint(a.From), workspace.Untinted), look: lookOf(f.ArrowLook, i),
	}
	if f.ArrowMarkup != nil {
		in.index = i
	}
	return in
}

// elements estimates those of a part with the given caption.
func elements(c *diagram.Caption) int {
	count := 3
	for _, line := range c.Lines {
		count += len(line)
	}
	return count
}
