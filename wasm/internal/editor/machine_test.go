package editor

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

// machine returns two states with no arrows.
func machine(tb testing.TB, kind automaton.Kind) *driver {
	d := &driver{Editor: New(&automaton.Automaton{Kind: kind}), tb: tb}
	d.Resize(pt(800, 600))
	d.doubleTap(left)
	d.doubleTap(centre)
	d.past = nil
	return d
}

// wantMoves checks that the document is valid, and has these moves as "input>output".
func (d *driver) wantMoves(want string) {
	d.tb.Helper()
	var moves []string
	for _, t := range d.Automaton().Transitions {
		moves = append(moves, t.On+">"+t.Output)
	}
	if got, err := strings.Join(moves, " "), d.Automaton().Validate(); got != want || err != nil {
		d.tb.Errorf("the moves are %q, want %q; the error is %v", got, want, err)
	}
}

func TestMealyLabelsAreReadAsTypedAndRetypingIsNoEdit(t *testing.T) {
	for text, want := range map[string]string{
		"0/1": "0>1", "0/1, 1/0": "0>1 1>0", " 0 / 1 ; 1 / 0 ": "0>1 1>0", "0/1 1/0": "0>1 1>0", "a,b/x": "a>x b>x",
		"0": "0>", "0/-": "0>", "0/": "0>", "00/1-": "00>1-", "1-/0": "10>0 11>0", "-/1": "0>1 1>1", "a/ε": "a>ε",
		`"/"/"a,b"`: "/>a,b", "x'/1, y'/0": "x'>1 y'>0", "coin/gum": "coin>gum", "0/0,0/1": "0>0 0>1", `"-"/0`: "->0",
	} {
		d := machine(t, automaton.Mealy)
		d.connect(left, centre, text)
		d.wantMoves(want)
		d.choose(ofArrow(Arrow{From: 0, To: 1}))
		d.Edit()
		if d.Confirm(); len(d.past) != 1 || d.Field() != nil {
			t.Errorf("%q changes when it is confirmed again", text)
		}
	}
}

func TestMachinesRefuseLabelsThatTheyCannotHave(t *testing.T) {
	refused := map[automaton.Kind][]string{automaton.Mealy: {"", "/1", "ε/1"}, automaton.Moore: {"", "0/1"}}
	for kind, texts := range refused {
		for _, text := range texts {
			d := machine(t, kind)
			if d.connect(left, centre, text); d.Field() == nil || d.Field().Problem == "" {
				t.Errorf("a %s took %q", kind.Title(), text)
			}
		}
	}
}

func TestOutputsSurviveOtherEdits(t *testing.T) {
	d := machine(t, automaton.Mealy)
	d.connect(left, centre, "0/1, 1")
	d.connect(left, centre, "1/0")
	d.wantMoves("0>1 1>0")
	d.Apply(redirected(d.Automaton(), Arrow{From: 0, To: 1}, Arrow{From: 0, To: 0}))
	d.Select(0)
	d.ToggleAccepting()
	copied := d.Copy()
	d.Paste(copied)
	d.Select(1)
	d.Delete()
	d.wantMoves("0>1 1>0 0>1 1>0")
	if chain(t).Paste(copied) {
		t.Error("an acceptor took the states of a machine")
	}
}

func TestAnOutputTypedInAnAcceptorOffersAMealyMachineAsOneStep(t *testing.T) {
	for _, text := range []string{"a/x", "a / x"} {
		d := chain(t)
		d.doubleTap(right)
		before := d.Automaton()
		d.connect(right, left, text)
		_, ways := d.Doubt()
		if !slices.ContainsFunc(ways, func(w Alternative) bool { return w.Reading == MealyMove }) {
			t.Fatalf("%q can be read as %v", text, ways)
		}
		d.Reread(MealyMove)
		d.wantMoves("a> b> a>x")
		if d.Undo(); !d.Automaton().Equal(before) {
			t.Errorf("Undo gives %+v", d.Automaton())
		}
	}
}

func TestAMooreStateTakesAnOutput(t *testing.T) {
	d := machine(t, automaton.Moore)
	d.doubleTap(left)
	d.enter("1")
	for _, step := range [][2]string{{"A", "A/1"}, {"B/0", "B/0"}, {"/01", "B/01"}, {"C / -", "C"}} {
		d.Edit()
		if d.enter(step[0]); stateText(d.Automaton().States[0]) != step[1] {
			t.Errorf("%q gives %+v", step[0], d.Automaton().States[0])
		}
	}
}

// withSlash writes two texts round a centre, with a made-up slash between them.
func withSlash(w handwritingtest.Writer, text string, centre Point, height float64, r *rand.Rand) handwriting.Ink {
	before, after, _ := strings.Cut(text, "/")
	half := pt(height*(0.12+0.18*r.Float64()), -height*(0.5+0.2*r.Float64()))
	beside := func(text string, side float64) handwriting.Ink {
		ink := w.Write(text, Point{}, height, r)
		return ink.Map(centre.Add(pt(side*(ink.Bounds().Size().X/2+half.X+height*0.15*r.Float64()), 0)).Add)
	}
	slash := handwriting.Resample(handwriting.Stroke{centre.Add(half), centre.Sub(half)}, 2)
	return slices.Concat(beside(before, -1), handwriting.Ink{slash}, beside(after, 1))
}

func TestMovesAndOutputsAreWrittenWithAPen(t *testing.T) {
	d, r := unlabelled(t), rand.New(rand.NewPCG(1, 0))
	d.now.doc.Kind = automaton.Mealy
	for _, step := range [][2]string{{"0/1", "0>1"}, {"1/1", "0>1 1>1"}, {"0/0", "1>1 0>0"}} {
		d.write(withSlash(handwritingtest.Neat(), step[0], pt(200, 170), 24, r))
		d.ReadWriting()
		d.pointer.Time += resumeTime
		d.wantMoves(step[1])
	}
	d = unlabelled(t)
	d.now.doc.Kind = automaton.Moore
	d.writeAndWait("0", left)
	d.writeAndWait("1", centre)
	if states := d.Automaton().States; stateText(states[0]) != "q0/0" || stateText(states[1]) != "q1/1" {
		t.Errorf("the states are %+v", states)
	}
}

func TestRealDigitsRoundAMadeUpSlash(t *testing.T) {
	var results tally
	r := rand.New(rand.NewPCG(1, 0))
	for _, writer := range realWriters(t) {
		for _, text := range slices.Repeat([]string{"0/0", "0/1", "1/0", "1/1"}, 4) {
			d, arrows := sheet(t, "01", 1)
			before, target := d.now.doc, Target{Part: Shaft, Arrow: arrows[r.IntN(len(arrows))]}
			if before.Kind = automaton.Mealy; !writer.Knows("01") {
				continue
			}
			ink := d.besideOnCanvas(target.Arrow, withSlash(writer, text, Point{}, 18+18*r.Float64(), r), r)
			if !d.isInTheWay(ink, target.Arrow) {
				d.write(ink)
				d.ReadWriting()
				results.add(d, target, Option{Symbols: []string{joinOutput(text[:1], text[2:])}}, before)
			}
		}
	}
	if t.Log(&results); results.share(results.right) < 85 {
		t.Error("fewer than 85% were read right")
	}
}
