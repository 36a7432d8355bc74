package handwriting_test

import (
	"bytes"
	"compress/flate"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

type (
	Ink   = handwriting.Ink
	Point = handwriting.Point
)

func neatly(text string) Ink {
	return handwritingtest.Neat().Write(text, Point{}, 30, rand.New(rand.NewPCG(1, 0)))
}

func TestAccuracyOnUnseenWriters(t *testing.T) {
	samples := handwritingtest.Need(t, "../..", handwritingtest.Test)
	for i, want := range []handwritingtest.Accuracy{{First: 98, FirstThree: 99}, {First: 90, FirstThree: 97}} {
		choice := handwritingtest.Choices[i]
		got := choice.Measure(handwriting.Trained().Classify, samples)
		if t.Logf("%s: %+v", choice.Name, got); got.First < want.First || got.FirstThree < want.FirstThree {
			t.Errorf("%s: want %v%% first and %v%% among three", choice.Name, want.First, want.FirstThree)
		}
	}
}

func TestOtherHabitsAndTabletsCostLittle(t *testing.T) {
	samples := handwritingtest.Need(t, "../..", handwritingtest.Test)
	moving := func(f func(Point) Point) func(Ink) Ink { return func(ink Ink) Ink { return ink.Map(f) } }
	for name, change := range map[string]func(Ink) Ink{
		"slanted":            moving(func(p Point) Point { return Point{X: p.X - 0.3*p.Y, Y: p.Y} }),
		"half as wide again": moving(func(p Point) Point { return Point{X: 1.5 * p.X, Y: p.Y} }),
		"14 pixels high": moving(func(p Point) Point {
			return Point{X: math.Round(p.X / 7), Y: math.Round(p.Y / 7)}
		}),
		"written backwards": func(ink Ink) Ink {
			ink = ink.Map(func(p Point) Point { return p })
			for _, s := range ink {
				slices.Reverse(s)
			}
			slices.Reverse(ink)
			return ink
		},
	} {
		classify := func(ink Ink) []float32 { return handwriting.Trained().Classify(change(ink)) }
		got := handwritingtest.Choices[1].Measure(classify, samples)
		if t.Logf("lower-case letters %s: %.1f%%", name, got.First); got.First < 80 {
			t.Errorf("too few letters are read when %s", name)
		}
	}
}

func TestReadCutsInkIntoCharacters(t *testing.T) {
	for _, text := range []string{"a", "b", "x", "i", "ε", "λ", "a,b", "0,1", "a,b,c", "i,x", "b,λ"} {
		if got := handwriting.Read(neatly(text), handwriting.Label(nil, "ε")); len(got) < 3 || got[0].Text != text {
			t.Errorf("the label %s was read as %v", text, got)
		}
	}
	for _, text := range []string{"q0", "q12", "A", "12", "10", "0"} {
		if got := handwriting.Read(neatly(text), handwriting.Name(nil)); len(got) < 3 || got[0].Text != text {
			t.Errorf("the name %s was read as %v", text, got)
		}
	}
}

func TestADotMayComeAfterLaterCharacters(t *testing.T) {
	ink := neatly("i,x")
	late := slices.Concat(ink[:1], ink[2:], ink[1:2])
	if got := handwriting.Read(late, handwriting.Label(nil, "ε"))[0].Text; got != "i,x" {
		t.Errorf("got %s", got)
	}
}

func TestTheAlphabetWeighsIn(t *testing.T) {
	for _, c := range []struct{ written, alphabet, want string }{
		{"0", "0 1", "0"}, {"0", "n o", "o"}, {"1", "0 1", "1"}, {"1", "k l", "l"},
		{"10", "10 11", "10"}, {"ac", "a b c", "a,c"},
	} {
		prior := handwriting.Label(strings.Fields(c.alphabet), "ε")
		if got := handwriting.Read(neatly(c.written), prior)[0].Text; got != c.want {
			t.Errorf("%s over {%s} was read as %s, want %s", c.written, c.alphabet, got, c.want)
		}
	}
}

func TestAnyInkHasSoundProbabilities(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		ink, scale := make(Ink, 1+r.IntN(6)), math.Pow(10, float64(r.IntN(9)-3))
		for i := range ink {
			for range 1 + r.IntN(4) { // on so coarse a grid, many strokes are dots or have no width
				ink[i] = append(ink[i], Point{X: float64(r.IntN(3)), Y: float64(r.IntN(2))}.Scale(scale))
			}
		}
		total := 0.0
		for _, reading := range handwriting.Read(ink, handwriting.Label(nil, "ε")) {
			total += reading.Probability
		}
		if !(0 <= total && total < 1.000001) {
			t.Fatalf("the readings of %v add up to %v", ink, total)
		}
	}
}

func TestTheWeightsAreLight(t *testing.T) {
	weights, err := os.ReadFile("weights.bin")
	if err != nil {
		t.Fatal(err)
	}
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression)
	if _, err := w.Write(weights); err != nil || w.Close() != nil {
		t.Fatal("the weights could not be deflated")
	}
	// The page holds them deflated and in base 85. The reader's code has the rest of its 100 KB.
	if size := packed.Len() * 5 / 4; size > 72_000 {
		t.Errorf("the weights add %d bytes to the page", size)
	}
}

func BenchmarkRead(b *testing.B) {
	ink, prior := neatly("a,b,c"), handwriting.Label(nil, "ε")
	for b.Loop() {
		handwriting.Read(ink, prior)
	}
}
