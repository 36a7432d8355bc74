package format

import (
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
)

// handDrawn has bends both ways, a pair of opposite arrows, and loops, each with a label of its own.
func handDrawn() *automaton.Automaton {
	a := specimen.Parse(">0 a 1; 1 c 0; 1 e *2; 2 m 0; 2 n 2; 1 o 3; 3 r 2; 3 s 3")
	for q, at := range []automaton.Point{{}, {X: 168}, {X: 336}, {X: 252, Y: 168}} {
		a.States[q].Placed, a.States[q].At = true, at
	}
	a.Transitions[6].Curve = automaton.Curve{Set: true, Degrees: -45}
	a.Transitions[7].Curve = automaton.Curve{Set: true, Degrees: 225}
	return a
}

func exportTikZ(t *testing.T, a *automaton.Automaton) string {
	t.Helper()
	out, err := Write(a, WriteOptions{Format: TikZ}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return out.Text
}

func TestTikZIsWhatAPersonWouldWrite(t *testing.T) {
	text := exportTikZ(t, handDrawn())
	for _, want := range []string{
		`\node[state, initial] (0) at (0, 0) {0};`, `\node[state, accepting] (2) at (6, 0) {2};`, `(3) at (4.5, -3)`,
		`\path (0) edge[bend left=20] node {$a$} (1);`, `edge[bend right=45] node[swap] {$r$} (2)`,
		`edge[out=245, in=205, loop] node {$s$} (3)`,
	} {
		if !strings.Contains(text, want) {
			t.Errorf("there is no %s in\n%s", want, text)
		}
	}
}

func TestTikZBreaksANameWhereTheScreenDoes(t *testing.T) {
	a := &automaton.Automaton{States: []automaton.State{{Name: "not acknowledged"}}}
	if text := exportTikZ(t, a); !strings.Contains(text, `not \\{}acknowledged`) {
		t.Error(text)
	}
}

// printedWords compiles a picture, and returns the middle of each word on the page, in the screen's pixels.
func printedWords(t *testing.T, picture string) map[string]automaton.Point {
	t.Helper()
	dir := t.TempDir()
	source := `\documentclass{article}\pagestyle{empty}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}` +
		"\n" + picture + `\end{document}`
	if err := os.WriteFile(filepath.Join(dir, "figure.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	var output []byte
	for _, args := range [][]string{{"pdflatex", "-halt-on-error", "figure.tex"},
		{"pdftotext", "-bbox", "figure.pdf", "-"}} {
		path, err := exec.LookPath(args[0])
		if err != nil {
			t.Skip(args[0], "is not installed")
		}
		command := exec.CommandContext(t.Context(), path, args[1:]...)
		command.Dir = dir
		if output, err = command.Output(); err != nil {
			t.Fatalf("%s: %v\n%s", args[0], err, output)
		}
	}
	var page struct {
		Words []struct {
			Left   float64 `xml:"xMin,attr"`
			Top    float64 `xml:"yMin,attr"`
			Right  float64 `xml:"xMax,attr"`
			Bottom float64 `xml:"yMax,attr"`
			Text   string  `xml:",chardata"`
		} `xml:"body>doc>page>word"`
	}
	if err := xml.Unmarshal(output, &page); err != nil {
		t.Fatal(err)
	}
	const pixelsPerPoint = 56 * 2.54 / 72 // A centimetre is 56 pixels.
	words := map[string]automaton.Point{}
	for _, w := range page.Words {
		words[w.Text] = automaton.Point{X: w.Left + w.Right, Y: w.Top + w.Bottom}.Scale(pixelsPerPoint / 2)
	}
	return words
}

// A label stands beside its curve, so where TeX prints it shows that TeX bent the arrow as the screen does.
func TestTeXPrintsEverythingWhereTheScreenHasIt(t *testing.T) {
	a := handDrawn()
	words, d := printedWords(t, exportTikZ(t, a)), diagram.Draw(a, diagram.Options{})
	check := func(text string, want automaton.Point, tolerance float64) {
		if got := words[text].Sub(words["0"]); got.Distance(want) > tolerance {
			t.Errorf("%s is printed at %.0f, and shown at %.0f", text, got, want)
		}
	}
	for _, s := range d.States {
		check(s.Name, s.Centre, 1)
	}
	for _, arrow := range d.Arrows {
		check(arrow.Symbols[0], arrow.Label.Centre, diagram.FontSize/2)
	}
}
