package format

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/latex"
)

const (
	// tikzUnit is the pixels in a centimetre at which the screen's type is LaTeX's 10 points.
	tikzUnit = 56.0

	// tikzWidest is the most centimetres that a picture may span: TeX cannot
	// count past 575, and its curves overflow well before that.
	tikzWidest = 150.0
)

// tikzStyle makes the automata library draw as the screen does. It names no
// arrow tip or key of another library, so that the picture compiles wherever it is pasted.
const tikzStyle = `->, >=stealth, auto, semithick, initial text=, initial distance=6.5mm,
    every state/.style={minimum size=10mm, inner sep=0pt}, double distance=1.5pt,
    every loop/.style={min distance=10mm}`

// writeTikZ writes a picture to paste into a document.
func writeTikZ(a *automaton.Automaton, epsilon string, m automaton.Monitor) (string, error) {
	d, err := diagram.Figure(a, diagram.Options{Epsilon: epsilon}, m)
	if err != nil {
		return "", err
	}
	w := tikzWriter{Drawing: d, nodes: tikzNodes(a), epsilon: epsilon}
	w.unit = max(tikzUnit, d.Bounds.Size().Length()/tikzWidest)
	w.WriteString("% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n")
	w.WriteString("\\begin{tikzpicture}[" + tikzStyle + "]\n")
	for q := range d.States {
		if err := m.Report("Writing", q, len(d.States)); err != nil {
			return "", err
		}
		w.state(q)
	}
	for i := range d.Arrows {
		if err := m.Report("Writing", i, len(d.Arrows)); err != nil {
			return "", err
		}
		w.arrow(i)
	}
	w.WriteString("\\end{tikzpicture}\n")
	return w.String(), nil
}

type tikzWriter struct {
	strings.Builder
	*diagram.Drawing
	nodes   []string
	epsilon string
	unit    float64 // pixels in a centimetre
}

// tikzNodes names each node by the letters and digits of its state, where that tells them apart.
func tikzNodes(a *automaton.Automaton) []string {
	const longest = 16
	nodes, taken := make([]string, len(a.States)), map[string]bool{}
	for q, s := range a.States {
		node := strings.Map(func(r rune) rune {
			if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
				return r
			}
			return -1
		}, s.Name)
		if node == "" || len(node) > longest || taken[node] {
			node = "s-" + strconv.Itoa(q)
		}
		nodes[q], taken[node] = node, true
	}
	return nodes
}

func (w *tikzWriter) state(q int) {
	s := &w.States[q]
	options := []string{"state"}
	if s.Start {
		options = append(options, tikzInitial(s.Entry[0].Sub(s.Centre)))
	}
	if s.Accepting {
		options = append(options, "accepting")
	}
	if s.Radius != diagram.Radius {
		options = append(options, "minimum size="+decimal(20*s.Radius/tikzUnit)+"mm")
	}
	if size := s.Caption.Size; size < 0.8*diagram.FontSize {
		options = append(options, `font=\scriptsize`)
	} else if size < diagram.FontSize {
		options = append(options, `font=\footnotesize`)
	}
	at := s.Centre.Sub(w.States[0].Centre).Scale(1 / w.unit)
	options, text := tikzLines(options, latex.Name(s.Name), &s.Caption)
	fmt.Fprintf(w, "  \\node%s (%s) at (%s, %s) {%s};\n", tikzOptions(options), w.nodes[q], decimal(at.X), decimal(-at.Y), text)
}

// tikzInitial returns the start mark on the nearest of the library's four sides.
func tikzInitial(side diagram.Point) string {
	switch {
	case -side.X >= math.Abs(side.Y)-1:
		return "initial"
	case side.X > math.Abs(side.Y)+1:
		return "initial right"
	case side.Y < 0:
		return "initial above"
	}
	return "initial below"
}

// arrow writes one edge. Those from one state share a \path.
func (w *tikzWriter) arrow(i int) {
	arrow := &w.Arrows[i]
	lead := `  \path (` + w.nodes[arrow.From] + ")"
	if i > 0 && w.Arrows[i-1].From == arrow.From {
		lead = strings.Repeat(" ", len(lead))
	}
	edge, label := tikzBend(arrow)
	if arrow.IsLoop() {
		edge, label = tikzLoop(arrow.Curve.Degrees), nil
	}
	label, text := tikzLines(label, latex.Symbols(arrow.Symbols, w.epsilon), &arrow.Label)
	fmt.Fprintf(w, "%s edge%s node%s {%s} (%s)", lead, tikzOptions(edge), tikzOptions(label), text, w.nodes[arrow.To])
	if i+1 == len(w.Arrows) || w.Arrows[i+1].From != arrow.From {
		w.WriteByte(';')
	}
	w.WriteByte('\n')
}

// tikzBend returns the options of an edge between two states, and of its label.
func tikzBend(arrow *diagram.Arrow) (edge, label []string) {
	if degrees := math.Round(math.Remainder(arrow.Curve.Degrees, 360)); degrees > 0 {
		edge = append(edge, "bend left="+decimal(degrees))
	} else if degrees < 0 {
		edge = append(edge, "bend right="+decimal(-degrees))
	}
	if arrow.Right {
		label = append(label, "swap")
	}
	if arrow.Along != 0.5 {
		label = append(label, "pos="+decimal(arrow.Along))
	}
	return edge, label
}

func tikzLoop(degrees float64) []string {
	const spread = 20
	side := (int(math.Round(math.Remainder(degrees, 360))) + 360) % 360
	if side%90 == 0 {
		return []string{[...]string{"loop right", "loop above", "loop left", "loop below"}[side/90]}
	}
	return []string{"out=" + strconv.Itoa(side+spread), "in=" + strconv.Itoa(side-spread), "loop"}
}

// tikzLines breaks a node's text where the screen's is broken.
func tikzLines(options []string, text string, c *diagram.Caption) ([]string, string) {
	if broken := latex.Break(text, len(c.Lines)); broken != text {
		return append(options, "align=center"), broken
	}
	return options, text
}

func tikzOptions(options []string) string {
	if len(options) == 0 {
		return ""
	}
	return "[" + strings.Join(options, ", ") + "]"
}

// decimal writes x to two places at most.
func decimal(x float64) string {
	return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64)
}
