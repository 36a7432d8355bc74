package editor

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
	"nerode/wasm/internal/editor/stroke/hand"
)

// These tests write real people's characters through the editor. With -v they print the figures for the manual.

var validate = flag.Bool("validate", false, "write as the validation writers, for trying settings")

func realWriters(t *testing.T) []handwritingtest.Writer {
	part := handwritingtest.Test
	if *validate {
		part = handwritingtest.Validation
	}
	return handwritingtest.Writers(handwritingtest.Need(t, "../../..", part))
}

// sheet returns three states with five unfinished arrows: straight, slanting, two
// that go opposite ways, and a loop. One more arrow, far off, has the alphabet.
func sheet(tb testing.TB, alphabet string, zoom float64) (*driver, []Arrow) {
	a := &automaton.Automaton{}
	for _, at := range []Point{pt(100, 200), pt(280, 200), pt(280, 380), pt(900, 900)} {
		a = withState(a, at)
	}
	arrows := []Arrow{{From: 0, To: 1}, {From: 2, To: 0}, {From: 1, To: 2}, {From: 2, To: 1}, {From: 1, To: 1}}
	for _, arrow := range arrows {
		a = withArrow(a, arrow)
	}
	if alphabet != "" {
		a = withSymbols(a, Arrow{From: 3, To: 3}, strings.Split(alphabet, ""))
	}
	d := &driver{Editor: New(a), tb: tb, pointer: Pointer{Device: Pen}}
	d.size, d.camera = pt(2000, 2000), Camera{Zoom: zoom}
	return d, arrows
}

// besideOnCanvas returns ink moved from the origin to the side of an arrow that its label is on, and clear of the line.
func (d *driver) besideOnCanvas(arrow Arrow, ink handwriting.Ink, r *rand.Rand) handwriting.Ink {
	drawn, half := d.drawn(arrow), ink.Bounds().Size().Scale(0.5)
	out := drawn.Label.Centre.Sub(drawn.Path.At(drawn.Along)).Unit()
	foot := d.camera.ToCanvas(drawn.Path.At(0.4 + 0.2*r.Float64()))
	clear := math.Abs(out.X)*half.X + math.Abs(out.Y)*half.Y + 12*r.Float64()
	return ink.Map(foot.Add(out.Scale(clear)).Add)
}

// isInTheWay reports whether ink for an arrow would lie on a state or on another arrow, where nobody would write it.
func (d *driver) isInTheWay(ink handwriting.Ink, arrow Arrow) bool {
	box := ink.Map(d.camera.ToDrawing).Bounds()
	for _, other := range d.Drawing().Arrows {
		for t := 0.0; t <= 1 && other.Arrow != arrow; t += 0.02 {
			if box.Contains(other.Path.At(t)) {
				return true
			}
		}
	}
	return d.statesWhere(func(at Point) bool { return distanceTo(box, at) < diagram.Radius }) != nil
}

// A tally counts how some writing turned out.
type tally struct {
	total, right, offered, asked int
	// silent counts the wrong readings that were not marked as unsure.
	silent int
	// stray counts the writing that changed something other than what it was meant for.
	stray int
}

func (c *tally) add(d *driver, target Target, want Option, before *automaton.Automaton) {
	c.total++
	w, rest := d.Written(), d.now.doc
	isRight := slices.Equal(symbolsOn(rest, target.Arrow), want.Symbols)
	if target.OnState() {
		isRight = rest.States[target.State].Name == want.Name
	}
	unchanged := func(a, b automaton.State) bool { return a.Start == b.Start && a.Accepting == b.Accepting }
	isStray := w == nil || w.Target != target || len(d.past) > 1 ||
		!slices.EqualFunc(rest.States, before.States, unchanged)
	count := func(n *int, is bool) {
		if is {
			*n++
		}
	}
	count(&c.right, isRight && !isStray)
	count(&c.stray, isStray)
	count(&c.offered, w != nil && w.Target == target && slices.ContainsFunc(w.Options, want.equal))
	count(&c.asked, w != nil && w.Unsure)
	count(&c.silent, (!isRight || isStray) && (w == nil || !w.Unsure))
	if *validate && (!isRight || isStray) {
		d.tb.Logf("wanted %v on %v at zoom %v, got %+v: %s", want, target, d.camera.Zoom, w, outline(d.Automaton()))
	}
}

func (c *tally) share(n int) float64 { return 100 * float64(n) / float64(c.total) }

func (c *tally) String() string {
	return fmt.Sprintf("%d | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%%",
		c.total, c.share(c.right), c.share(c.offered), c.share(c.asked), c.share(c.silent), c.share(c.stray))
}

func TestRealHandwritingThroughTheEditor(t *testing.T) {
	writers := realWriters(t)
	const letters = "abcdefghijklmnopqrstuvwxyz"
	t.Log("| Written | Tries | Right | Offered | Asked | Wrong, not asked | Misplaced |")
	for _, c := range []struct {
		title, alphabet string
		texts           []string
		isName          bool
		tries           int
		leastRight      float64
	}{
		{"a, b, c, 0, 1, ε; no alphabet yet", "", strings.Split("abc01ε", ""), false, 4, 95},
		{"0, 1 over {0, 1}", "01", []string{"0", "1"}, false, 8, 97},
		{"ε, λ over {a, b}", "ab", []string{"ε", "λ"}, false, 8, 90},
		{"a to z over those letters", letters, strings.Split(letters, ""), false, 2, 90},
		{"a to z; no alphabet yet", "", strings.Split(letters, ""), false, 2, 80},
		{"`a,b` `0,1` `a,b,c`; no alphabet yet", "", []string{"a,b", "0,1", "a,b,c"}, false, 8, 88},
		{"Names `q0` to `q5`, `s1`", "", strings.Fields("q0 q1 q2 q3 q4 q5 s1"), true, 4, 85},
		{"Names `A` to `F`", "", strings.Split("ABCDEF", ""), true, 4, 85},
		{"Names `0` to `5`, `10`, `12`", "", strings.Fields("0 1 2 3 4 5 10 12"), true, 4, 85},
	} {
		var results tally
		r := rand.New(rand.NewPCG(1, 0))
		for _, writer := range writers {
			for i := range c.tries * len(c.texts) {
				text := c.texts[i/c.tries]
				if !writer.Knows(text) {
					continue
				}
				zoom := []float64{0.6, 1, 1, 2}[r.IntN(4)]
				d, arrows := sheet(t, c.alphabet, zoom)
				before, target, want := d.now.doc, Target{Part: Middle, State: r.IntN(3)}, Option{Name: text}
				var ink handwriting.Ink
				if c.isName { // a third to a half of the state's height, but never under 14 pixels
					at := before.States[target.State].At.Add(pt(r.NormFloat64(), r.NormFloat64()).Scale(2))
					ink = writer.Write(text, d.camera.ToCanvas(at), max(14, zoom*(18+12*r.Float64())), r)
				} else {
					target = Target{Part: Shaft, Arrow: arrows[r.IntN(len(arrows))]}
					want = Option{Symbols: writtenSymbols(text)}
					ink = d.besideOnCanvas(target.Arrow, writer.Write(text, Point{}, 18+27*r.Float64(), r), r)
					if d.isInTheWay(ink, target.Arrow) {
						continue
					}
				}
				d.write(ink.Map(func(p Point) Point { return pt(math.Round(p.X*2)/2, math.Round(p.Y*2)/2) }))
				d.ReadWriting()
				results.add(d, target, want, before)
			}
		}
		t.Logf("| %s | %v |", c.title, &results)
		if results.share(results.right) < c.leastRight {
			t.Errorf("%s: fewer than %v%% were read right", c.title, c.leastRight)
		}
	}
}

// The rings here are real people's letter O.
func TestRealRingsAreStatesAndSecondRings(t *testing.T) {
	r, total, states, rings := rand.New(rand.NewPCG(1, 0)), 0, 0, 0
	for _, writer := range realWriters(t) {
		for range len(writer['O']) * 4 {
			zoom := []float64{0.6, 1, 1, 2}[r.IntN(4)]
			d, _ := sheet(t, "", zoom)
			total++
			d.write(writer.Write("O", d.camera.ToCanvas(pt(100, 380)), zoom*(45+40*r.Float64()), r))
			d.ReadWriting()
			if len(d.Automaton().States) == 5 && len(d.past) == 1 {
				states++
			}
			d.write(writer.Write("O", d.camera.ToCanvas(pt(280, 200)), zoom*(44+36*r.Float64()), r))
			d.ReadWriting()
			if s := d.Automaton().States[1]; s.Accepting && s.Name == "q1" {
				rings++
			}
		}
	}
	t.Logf("of %d rings, %d made a state, and %d made a state accepting", total, states, rings)
	if min(states, rings) < total*9/10 {
		t.Error("too few")
	}
}

func TestScribblesEraseLabelsAndLettersReplaceThem(t *testing.T) {
	const tries = 300
	erased := 0
	for seed := range uint64(tries) {
		d, h := chain(t), hand.New(seed)
		d.pointer.Device = Pen
		at := d.drawn(Arrow{From: 0, To: 1}).Label.Centre.Add(pt(h.Between(-4, 4), h.Between(-4, 4)))
		d.drag(h.Scribble(at, h.Between(16, 40), 5+int(seed%6))...)
		d.ReadWriting()
		if outline(d.Automaton()) == ">q0 q1 q2; q1 b q2" && d.Unfinished() == 1 {
			erased++
		}
	}
	if t.Logf("%d of %d scribbles erased just the label", erased, tries); erased < tries*95/100 {
		t.Error("too few")
	}

	r, total, lost := rand.New(rand.NewPCG(1, 0)), 0, 0
	for _, writer := range realWriters(t) {
		for _, char := range "abcdefghijklmnopqrstuvwxyz0123456789" {
			if writer[char] == nil {
				continue
			}
			d, arrow := chain(t), Arrow{From: 0, To: 1}
			d.pointer.Device = Pen
			d.write(writer.Write(string(char), d.drawn(arrow).Label.Centre, 18+27*r.Float64(), r))
			d.ReadWriting()
			if total++; d.Written() == nil || d.Written().Target.Arrow != arrow || len(d.past) > 1 {
				lost++
			}
		}
	}
	if t.Logf("%d of %d characters written over a label were not taken for writing", lost, total); lost > total/50 {
		t.Error("too many")
	}
}
