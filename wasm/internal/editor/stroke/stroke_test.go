package stroke_test

import (
	"testing"

	"nerode/wasm/internal/editor/stroke"
	"nerode/wasm/internal/editor/stroke/hand"
)

const trials = 1000

func pt(x, y float64) stroke.Point { return stroke.Point{X: x, Y: y} }

func TestRoughCirclesWithGapsAndOvershoot(t *testing.T) {
	for seed := range uint64(trials) {
		h, centre := hand.New(seed), pt(300, 200)
		radius, turns := h.Between(14, 70), h.Between(0.8, 1.4)
		s := stroke.Recognise(h.Circle(centre, radius, turns))
		if s.Kind != stroke.Circle || s.Centre.Distance(centre) > radius/3 || !s.Encloses(centre) {
			t.Errorf("seed %d: %.2f turns of radius %.0f gave kind %d at %v", seed, turns, radius, s.Kind, s.Centre)
		}
	}
}

func TestTwiceRoundIsDoubleAndMoreIsCrossingOut(t *testing.T) {
	for seed := range uint64(trials) {
		h := hand.New(seed)
		twice := h.Circle(pt(0, 0), h.Between(18, 50), h.Between(1.85, 2.4))
		if s := stroke.Recognise(twice); s.Kind != stroke.DoubleCircle {
			t.Errorf("seed %d: twice round gave kind %d", seed, s.Kind)
		}
		if s := stroke.Recognise(h.Circle(pt(0, 0), h.Between(18, 50), h.Between(3, 6))); s.Kind != stroke.Scribble {
			t.Errorf("seed %d: round and round gave kind %d", seed, s.Kind)
		}
	}
}

func TestLinesEndAtTheirTips(t *testing.T) {
	for seed := range uint64(trials) {
		h := hand.New(seed)
		from, tip := pt(0, 0), pt(h.Between(70, 400), h.Between(-300, 300))
		points := h.Line(from, tip, h.Between(-0.35, 0.35))
		if seed%2 == 0 {
			points = h.WithHead(points)
		}
		s := stroke.Recognise(points)
		if end := s.Path[len(s.Path)-1]; s.Kind != stroke.Line || end.Distance(tip) > 22 {
			t.Errorf("seed %d: a line to %v gave kind %d, ending at %v", seed, tip, s.Kind, end)
		}
	}
}

func TestScribbles(t *testing.T) {
	for seed := range uint64(trials) {
		h := hand.New(seed)
		if s := stroke.Recognise(h.Scribble(pt(0, 0), h.Between(30, 120), 5+int(seed%6))); s.Kind != stroke.Scribble {
			t.Errorf("seed %d: gave kind %d", seed, s.Kind)
		}
	}
}

func TestDegenerateStrokesAreLines(t *testing.T) {
	for _, points := range [][]stroke.Point{{pt(1, 1)}, {pt(1, 1), pt(1, 1)}, {pt(0, 0), pt(100, 0)}} {
		if s := stroke.Recognise(points); s.Kind != stroke.Line || len(s.Path) == 0 {
			t.Errorf("%v gave %+v", points, s)
		}
	}
}
