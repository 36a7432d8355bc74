package regex

import (
	"slices"

	"nerode/engine/automaton"
)

// A Construction is Thompson's automaton for an expression, and how it was put together.
type Construction struct {
	// Automaton has one start and one accepting state. Its states are
	// numbered from left to right, and placed as a textbook draws them.
	Automaton *automaton.Automaton
	// Fragments has each part after its own parts, so the whole comes last.
	Fragments []Fragment
}

// A Rule is a case of Thompson's construction.
type Rule string

// The rules.
const (
	NothingRule  Rule = "nothing"       // two states, and no way between them
	EmptyRule    Rule = "empty"         // two states and an ε-move
	SymbolRule   Rule = "symbol"        // two states, and a move on each symbol
	ConcatRule   Rule = "concatenation" // ε-moves from each part to the next
	UnionRule    Rule = "union"         // a new start and a new end, with ε-moves to and from each part
	StarRule     Rule = "star"          // a new start and a new end, a way back and a way past
	PlusRule     Rule = "plus"          // the same with no way past
	OptionalRule Rule = "optional"      // the same with no way back
	CopiesRule   Rule = "copies"        // a counted repeat: its copies are joined like a concatenation
)

// A Fragment is the automaton for a part of the expression.
type Fragment struct {
	Rule Rule
	// From and To are the bytes of the expression's text that it stands for.
	From, To int
	// Parts are the earlier fragments that it is made of.
	Parts []int
	// Its states are Start, End and all those numbered between them.
	Start, End int
	// Moves are the transitions that this step adds.
	Moves []int
}

// The distances between states in the drawing.
const columnWidth, rowHeight = 90, 90

// Thompson returns the automaton with ε-moves that courses build from e.
func (e *Expression) Thompson(m automaton.Monitor) (*Construction, error) {
	b := thompson{progress: newProgress(m, "Thompson’s construction")}
	b.Automaton = e.blank()
	whole := b.build(e.root)
	if b.err != nil {
		return nil, b.err
	}
	b.Automaton.States[b.Fragments[whole].End].Accepting = true
	size := b.boxes[whole]
	if size.width*columnWidth < automaton.MaxCoordinate && size.height*rowHeight < automaton.MaxCoordinate {
		b.place(whole, 0, 0)
	}
	return &b.Construction, nil
}

type thompson struct {
	Construction
	progress
	boxes []box // of each fragment
}

// build returns the fragment for n.
func (b *thompson) build(n *node) int {
	switch {
	case b.step(1) != nil || n.op == opNothing:
		return b.leaf(n, NothingRule)
	case n.op == opEmpty || n.op == opRepeat && n.max == 0:
		return b.leaf(n, EmptyRule, automaton.Epsilon)
	case n.op == opSymbols:
		return b.leaf(n, SymbolRule, n.symbols...)
	case n.op == opUnion:
		return b.enclose(n, UnionRule, n.subs)
	case n.op == opRepeat:
		return b.repeat(n)
	}
	return b.chain(n, ConcatRule, b.buildAll(n.subs))
}

func (b *thompson) buildAll(nodes []*node) []int {
	parts := make([]int, len(nodes))
	for i, n := range nodes {
		parts[i] = b.build(n)
	}
	return parts
}

func (b *thompson) leaf(n *node, rule Rule, symbols ...string) int {
	f := Fragment{Rule: rule, Start: addState(b.Automaton, false), End: addState(b.Automaton, false)}
	for _, symbol := range symbols {
		b.move(&f, f.Start, symbol, f.End)
	}
	return b.finish(n, f)
}

// enclose puts a new start and a new end around some parts.
func (b *thompson) enclose(n *node, rule Rule, subs []*node) int {
	f := Fragment{Rule: rule, Start: addState(b.Automaton, false)}
	f.Parts = b.buildAll(subs)
	f.End = addState(b.Automaton, false)
	for _, i := range f.Parts {
		b.move(&f, f.Start, automaton.Epsilon, b.Fragments[i].Start)
		b.move(&f, b.Fragments[i].End, automaton.Epsilon, f.End)
	}
	if body := b.Fragments[f.Parts[0]]; rule == StarRule || rule == PlusRule {
		b.move(&f, body.End, automaton.Epsilon, body.Start)
	}
	if rule == StarRule || rule == OptionalRule {
		b.move(&f, f.Start, automaton.Epsilon, f.End)
	}
	return b.finish(n, f)
}

func (b *thompson) chain(n *node, rule Rule, parts []int) int {
	if len(parts) == 1 {
		return parts[0]
	}
	f := Fragment{Rule: rule, Parts: parts, Start: b.Fragments[parts[0]].Start,
		End: b.Fragments[parts[len(parts)-1]].End}
	for i, part := range parts[1:] {
		b.move(&f, b.Fragments[parts[i]].End, automaton.Epsilon, b.Fragments[part].Start)
	}
	return b.finish(n, f)
}

func (b *thompson) repeat(n *node) int {
	if n.max == unbounded && n.min == 0 {
		return b.enclose(n, StarRule, n.subs)
	}
	if n.max == unbounded {
		parts := b.buildAll(slices.Repeat(n.subs, n.min-1))
		return b.chain(n, CopiesRule, append(parts, b.enclose(n, PlusRule, n.subs)))
	}
	parts := b.buildAll(slices.Repeat(n.subs, n.min))
	for range n.max - n.min {
		parts = append(parts, b.enclose(n, OptionalRule, n.subs))
	}
	return b.chain(n, CopiesRule, parts)
}

func (b *thompson) move(f *Fragment, from int, on string, to int) {
	f.Moves = append(f.Moves, len(b.Automaton.Transitions))
	b.Automaton.Transitions = append(b.Automaton.Transitions, automaton.Transition{From: from, On: on, To: to})
}

func (b *thompson) finish(n *node, f Fragment) int {
	f.From, f.To = n.from, n.to
	b.Fragments = append(b.Fragments, f)
	b.boxes = append(b.boxes, b.measure(f))
	return len(b.Fragments) - 1
}

// A box is the room that a fragment takes, in columns and rows. Its start and
// end are at the middle of its left and right sides.
type box struct{ width, height float64 }

func (f Fragment) inSeries() bool { return f.Rule == ConcatRule || f.Rule == CopiesRule }

func (b *thompson) measure(f Fragment) box {
	if len(f.Parts) == 0 {
		return box{1, 1}
	}
	var all box
	for _, i := range f.Parts {
		if part := b.boxes[i]; f.inSeries() {
			all = box{all.width + part.width + 1, max(all.height, part.height)}
		} else {
			all = box{max(all.width, part.width), all.height + part.height}
		}
	}
	switch {
	case f.inSeries():
		return box{all.width - 1, all.height}
	case f.Rule == UnionRule:
		return box{all.width + 2, all.height}
	}
	return box{all.width + 2, all.height + 1} // a row for the ways back and past
}

// place puts the start of fragment i at column x of row y.
func (b *thompson) place(i int, x, y float64) {
	f, whole := b.Fragments[i], b.boxes[i]
	for q, column := range map[int]float64{f.Start: x, f.End: x + whole.width} {
		s := &b.Automaton.States[q]
		s.Placed, s.At = true, automaton.Point{X: column * columnWidth, Y: y * rowHeight}
	}
	top := y - whole.height/2
	for _, j := range f.Parts {
		switch part := b.boxes[j]; {
		case f.inSeries():
			b.place(j, x, y)
			x += part.width + 1
		case f.Rule == UnionRule:
			b.place(j, x+(whole.width-part.width)/2, top+part.height/2)
			top += part.height
		default:
			b.place(j, x+1, y)
		}
	}
}
