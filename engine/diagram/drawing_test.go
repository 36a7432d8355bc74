package diagram_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
)

func draw(a *automaton.Automaton) *diagram.Drawing { return diagram.Draw(a, diagram.Options{}) }

func TestMovesShareAnArrow(t *testing.T) {
	a := at(">p b,ε,a,b q; q a p", 0, 0, 150, 0)
	a.Alphabet = []string{"a", "b"}
	d := diagram.Draw(a, diagram.Options{Epsilon: "λ"})
	if got := d.Arrows[0].Label.Lines[0].String(); len(d.Arrows) != 2 || got != "λ, a, b" {
		t.Errorf("%d arrows, the first labelled %q", len(d.Arrows), got)
	}
	if got := diagram.Draw(a, diagram.Options{Previous: d}).Arrows[0].Label.Lines[0].String(); got != "ε, a, b" {
		t.Errorf("after a change of sign the label is %q", got)
	}
}

func TestArrowsKeepClear(t *testing.T) {
	for name, a := range map[string]*automaton.Automaton{
		"opposite arrows":     at(">p a q; q b p", 0, 0, 150, 0),
		"states in the way":   at(">p a q; q a r; r a s; p b r; p c s; s b q", 0, 0, 140, 0, 280, 0, 420, 0),
		"opposite and barred": at(">p a q; q a r; p b r; r b p", 0, 0, 140, 0, 280, 0),
		"beside a pair":       at(">p a q; q b p; r b p; q a r", 0, 0, 250, 120, 520, 110),
		"a hemmed-in loop":    at("p a p; p a q; p b r; s a p", 0, 0, 0, -120, 0, 120, -120, 0),
		"a hemmed-in start":   at(">p a q; p b p", 0, 0, -100, 0),
	} {
		d := draw(a)
		all := lines(d)
		if d.States[0].Start {
			all = append(all, sample(d.States[0].Entry, 1))
		}
		if found := faults(d); len(found) > 0 || crossings(all) > 0 {
			t.Errorf("%s: %d crossings, and %q", name, crossings(all), found)
		}
		for i, line := range all {
			for _, other := range all[:i] {
				if slices.ContainsFunc(other, func(p point) bool { return distance(p, line[len(line)/2]) < 10 }) {
					t.Errorf("%s: line %d runs along another", name, i)
				}
			}
		}
	}
}

func TestLabelsLeaveACrossing(t *testing.T) {
	d := draw(at("p a q; r b s", 0, 0, 190, 180, 0, 180, 190, 0))
	for i, arrow := range d.Arrows {
		if slices.ContainsFunc(sample(d.Arrows[1-i].Path, 200), arrow.Label.Box().Contains) {
			t.Errorf("the label of %v lies on the other arrow", arrow.Arrow)
		}
	}
}

func TestAnArrowGoesWhereItIsDragged(t *testing.T) {
	a := at(">p a q; p b p", 0, 0, 200, 40)
	for _, p := range []point{{X: 100, Y: -40}, {X: 60, Y: 60}, {X: 100, Y: 20}, {X: 150, Y: 90}} {
		a.Transitions[0].Curve = draw(a).CurveThrough(a.Transitions[0].Arrow(), p)
		if d := draw(a); d.ArrowAt(p, 1.5) != d.Index(a.Transitions[0].Arrow()) {
			t.Errorf("bent by %v, the arrow misses %v", a.Transitions[0].Curve, p)
		}
	}
	a.Transitions[1].Curve = draw(a).CurveThrough(automaton.Arrow{}, point{Y: 300})
	if tip := draw(a).Arrows[0].Path.At(0.5); math.Abs(tip.X) > 0.01 || tip.Y < diagram.Radius {
		t.Errorf("the loop points at %v, not down", tip)
	}
}

func TestNamesFitTheirStates(t *testing.T) {
	for _, name := range []string{
		"q0", "1,2", "{q0,q1,q2,q3}", "waiting for the second coin", strings.Repeat("語", 9),
		strings.Repeat("q10,", 40), strings.Repeat("W", 1000), strings.Repeat("語", 1e5),
	} {
		s := draw(&automaton.Automaton{States: []automaton.State{{Name: name}}}).States[0]
		shown := ""
		for _, line := range s.Caption.Lines {
			shown += line.String()
		}
		whole := strings.ReplaceAll(shown, " ", "") == strings.ReplaceAll(name, " ", "")
		if cut := strings.HasSuffix(shown, "…"); cut != (len(name) > 1000) || cut == whole {
			t.Errorf("%.20q is shown as %q", name, shown)
		}
		if corner := s.Caption.Box().Max; distance(corner, s.Centre) > s.Radius ||
			len(name) < 4 && s.Radius != diagram.Radius {
			t.Errorf("%.20q reaches %v in a radius of %v", name, corner, s.Radius)
		}
	}
}

func TestMergedSubsetsBreakBetweenTheirSets(t *testing.T) {
	s := draw(&automaton.Automaton{States: []automaton.State{{Name: "{0,1,3},{0,2,3},{0,3}"}}}).States[0]
	if got := fmt.Sprint(s.Caption.Lines); got != "[{0,1,3}, {0,2,3}, {0,3}]" {
		t.Errorf("the lines are %s", got)
	}
}

func TestStatesOnOneSpotGiveNumbers(t *testing.T) {
	d := draw(at(">p a q; q a p; p b p; q b r", 5, 5, 5, 5, 5, 61))
	for _, arrow := range d.Arrows {
		if text := fmt.Sprint(arrow, d.Bounds); strings.Contains(text, "NaN") ||
			len(arrow.Path.Head()+arrow.Path.Shaft()) > 120 {
			t.Errorf("arrow %s has the path %s", text, arrow.Path.Shaft())
		}
	}
}

// field returns a DFA on a square grid, whose moves go at most reach states away.
func field(n, reach int) *automaton.Automaton {
	r, side := specimen.Rand(5), int(math.Sqrt(float64(n)))
	a := specimen.DFA(r, n, 2, 1)
	for q := range a.States {
		a.States[q].Placed, a.States[q].At = true, point{X: float64(q % side * 140), Y: float64(q / side * 140)}
	}
	near := func(i int) int { return min(max(i+r.IntN(2*reach+1)-reach, 0), side-1) }
	for i, t := range a.Transitions {
		a.Transitions[i].To = near(t.From/side)*side + near(t.From%side)
	}
	return a
}

func TestADragDisturbsOnlyWhatIsNear(t *testing.T) {
	a := field(200, 1)
	before := draw(a)
	for range 30 {
		a.States[0].At = a.States[0].At.Add(point{X: 2, Y: 2})
		after := diagram.Draw(a, diagram.Options{Previous: before})
		for i, arrow := range after.Arrows {
			far := distance(after.States[arrow.From].Centre, a.States[0].At) > 450
			if far && !reflect.DeepEqual(arrow, before.Arrows[i]) {
				t.Fatalf("arrow %v changed", arrow.Arrow)
			}
			if gap := distance(arrow.Path[0], a.States[arrow.From].At); math.Abs(gap-diagram.Radius) > 0.01 {
				t.Fatalf("arrow %v begins %v from its state", arrow.Arrow, gap)
			}
		}
		before = after
	}
}

func TestStatesThatMoveTogetherTakeTheirArrowsAlong(t *testing.T) {
	a, by := field(200, 3), point{X: 31, Y: -17}
	before := draw(a)
	for q := range a.States {
		a.States[q].At = a.States[q].At.Add(by)
	}
	for i, arrow := range diagram.Draw(a, diagram.Options{Previous: before}).Arrows {
		old := before.Arrows[i]
		if distance(arrow.Path[1], old.Path[1].Add(by)) > 0.01 ||
			distance(arrow.Label.Centre, old.Label.Centre.Add(by)) > 0.01 {
			t.Fatalf("arrow %v changed its shape", arrow.Arrow)
		}
	}
}

func TestALoopTakesTheOpenSide(t *testing.T) {
	a := at(">p a p; p b q; q a r; r a p", 0, 0, 126, -73, 126, 73)
	for i := 1; i < 4; i++ {
		a.Transitions[i].Curve = automaton.Curve{Set: true, Degrees: 20}
	}
	if tip := draw(a).Arrows[0].Path.At(0.5); tip.X > 0 {
		t.Errorf("the loop points at %v, into the triangle", tip)
	}
}

func TestAnArrowDodgesOnceAsAStatePasses(t *testing.T) {
	a := at(">p a q; r", 0, 0, 300, 0, 150, -100)
	var sides []int
	for ; a.States[2].At.Y < 100; a.States[2].At.Y++ {
		degrees := draw(a).Arrows[0].Curve.Degrees
		sides = append(sides, int(math.Copysign(min(1, math.Abs(degrees)), degrees)))
	}
	if got := slices.Compact(sides); !slices.Equal(got, []int{0, -1, 1, 0}) {
		t.Errorf("the arrow took the sides %v", got)
	}
}

// BenchmarkTangle draws the most that the editor shows, with arrows from anywhere to anywhere.
func BenchmarkTangle(b *testing.B) {
	a := field(300, 17)
	for b.Loop() {
		draw(a)
	}
}

// BenchmarkDrag draws one frame of a drag, with short arrows and with long ones.
func BenchmarkDrag(b *testing.B) {
	for _, size := range [][2]int{{30, 2}, {200, 1}, {200, 14}, {2000, 1}} {
		a := field(size[0], size[1])
		b.Run(fmt.Sprintf("states=%d/reach=%d", size[0], size[1]), func(b *testing.B) {
			d := draw(a)
			for step := 1.0; b.Loop(); step = -step {
				a.States[size[0]/2].At.X += step
				d = diagram.Draw(a, diagram.Options{Previous: d})
			}
		})
	}
}
