package diagram_test

import (
	"bufio"
	"bytes"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
)

// corpus returns the DFAs of the shared corpus that have at most so many states.
func corpus(tb testing.TB, most int) []*automaton.Automaton {
	tb.Helper()
	type row struct {
		File     string
		Language *automaton.Document
	}
	var all []*automaton.Automaton
	for _, r := range specimen.Cases[row](tb, "corpus/expected.json") {
		if r.Language != nil && len(r.Language.States) <= most {
			a := specimen.Open(tb, r.Language)
			a.Title, all = r.File, append(all, a)
		}
	}
	return all
}

// dotSource describes a figure to Graphviz as people do, with one edge to an arrow.
func dotSource(d *diagram.Drawing) string {
	var b strings.Builder
	b.WriteString("digraph { rankdir=LR; node [shape=circle];\n")
	for q, s := range d.States {
		if fmt.Fprintf(&b, "%d [label=%q];\n", q, s.Name); s.Accepting {
			fmt.Fprintf(&b, "%d [shape=doublecircle];\n", q)
		}
		if s.Start {
			fmt.Fprintf(&b, "start%d [shape=point]; start%[1]d -> %[1]d;\n", q)
		}
	}
	for _, arrow := range d.Arrows {
		fmt.Fprintf(&b, "%d -> %d [label=%q];\n", arrow.From, arrow.To, arrow.Label.Lines[0].String())
	}
	return b.String() + "}\n"
}

// dotCrossings runs dot on several graphs, and counts the crossings of the curves that it draws.
func dotCrossings(t *testing.T, source string) (count, graphs int) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "dot", "-Tplain")
	command.Stdin = strings.NewReader(source)
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	var edges [][]point
	for scanner := bufio.NewScanner(bytes.NewReader(output)); scanner.Scan(); {
		switch f := strings.Fields(scanner.Text()); {
		case len(f) == 1 && f[0] == "stop":
			count, graphs, edges = count+crossings(edges), graphs+1, nil
		case len(f) > 4 && f[0] == "edge" && !strings.HasPrefix(f[1], "start"):
			edges = append(edges, spline(t, f[3:]))
		}
	}
	return count, graphs
}

// spline follows a count and that many control points, in inches.
func spline(t *testing.T, fields []string) []point {
	t.Helper()
	number := func(i int) float64 {
		x, err := strconv.ParseFloat(fields[i], 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
	var points []point
	for first := 0; first+3 < int(number(0)); first += 3 {
		var curve [4]point
		for k := range curve {
			curve[k] = point{X: 96 * number(1+2*(first+k)), Y: 96 * number(2+2*(first+k))}
		}
		points = append(points[:max(0, len(points)-1)], sample(curve, curveSteps)...)
	}
	return points
}

func TestNoMoreCrossingsThanDot(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz's dot is not installed")
	}
	t.Run("corpus", func(t *testing.T) { compareWithDot(t, corpus(t, 15)) })
	t.Run("random", func(t *testing.T) {
		var automata []*automaton.Automaton
		for r := specimen.Rand(7); len(automata) < 24; {
			automata = append(automata, specimen.DFA(r, 4+len(automata)/2, 2+len(automata)%2, 1))
		}
		compareWithDot(t, automata)
	})
}

func compareWithDot(t *testing.T, automata []*automaton.Automaton) {
	t.Helper()
	var source strings.Builder
	ours := 0
	for _, a := range automata {
		d := laidOut(t, a)
		if found := faults(d); len(found) > 0 {
			t.Errorf("%s: %q", a.Title, found)
		}
		ours += crossings(lines(d))
		source.WriteString(dotSource(d))
	}
	theirs, graphs := dotCrossings(t, source.String())
	t.Logf("%d automata: %d crossings, and %d by dot", len(automata), ours, theirs)
	for _, pane := range []diagram.Pane{laptop, phone} {
		laid, shown := 0, 0
		for _, a := range automata {
			d := laidOutIn(t, pane, a)
			laid, shown = laid+crossings(lines(d)), shown+crossings(lines(pane.Fit(d)))
		}
		if t.Logf("in %v: %d crossings, and %d with text enlarged", pane, laid, shown); max(laid, shown) > ours {
			t.Errorf("a layout for %v has more crossings than the %d on paper", pane, ours)
		}
	}
	if graphs != len(automata) || ours > theirs {
		t.Errorf("%d crossings in %d figures; dot has %d in %d", ours, len(automata), theirs, graphs)
	}
}

func laidOut(tb testing.TB, a *automaton.Automaton) *diagram.Drawing {
	tb.Helper()
	return laidOutIn(tb, diagram.Pane{}, a)
}

func laidOutIn(tb testing.TB, pane diagram.Pane, a *automaton.Automaton) *diagram.Drawing {
	tb.Helper()
	placed, err := pane.Layout(a, nil)
	if err != nil {
		tb.Fatal(err)
	}
	if err := placed.Validate(); err != nil || !placed.SameStructure(a) {
		tb.Fatalf("the layout is not the same valid automaton: %v", err)
	}
	return diagram.Draw(placed, diagram.Options{})
}
