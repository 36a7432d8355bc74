package tikz

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/internal/latex"
)

// widestPicture is the most centimetres that a picture may span: TeX cannot
// count past 575, and its curves overflow well before that.
const widestPicture = 150.0

// pictureStyle makes the automata library draw as the screen does. It names no
// arrow tip or key of another library, so that the picture compiles wherever it is pasted.
const pictureStyle = `->, >=stealth, auto, semithick, initial text=, initial distance=6.5mm,
    every state/.style={minimum size=10mm, inner sep=0pt}, double distance=1.5pt,
    every loop/.style={min distance=10mm}`

// Write writes a picture to paste into a document. A comment keeps the
// alphabet, so that no label is in doubt when the picture is read back.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	d, err := diagram.Figure(a, diagram.Options{Epsilon: s.Epsilon}, s.Monitor)
	s.Check(err)
	s.Line("% ", label.Alphabet(a.Symbols()))
	if a.IsMachine() {
		s.Line(kindComment(a.Kind))
	}
	w := writer{Drawing: d, nodes: nodeNames(a), epsilon: s.Epsilon}
	w.unit = max(pixelsInCentimetre, d.Bounds.Size().Length()/widestPicture)
	w.WriteString("% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n")
	w.WriteString("\\begin{tikzpicture}[" + pictureStyle + "]\n")
	for q := range d.States {
		s.Check(s.Monitor.Report("Writing", q, len(d.States)))
		w.state(q)
	}
	for i := range d.Arrows {
		s.Check(s.Monitor.Report("Writing", i, len(d.Arrows)))
		w.arrow(i)
	}
	s.Line(w.String(), `\end{tikzpicture}`)
}

type writer struct {
	strings.Builder
	*diagram.Drawing
	nodes   []string
	epsilon string
	unit    float64 // pixels in a centimetre
}

// nodeNames names each node by the letters and digits of its state, where that tells them apart.
func nodeNames(a *automaton.Automaton) []string {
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

func (w *writer) state(q int) {
	s := &w.States[q]
	options := []string{"state"}
	if s.Start {
		options = append(options, initialOption(s.Entry[0].Sub(s.Centre)))
	}
	if s.Accepting {
		options = append(options, "accepting")
	}
	if s.Radius != diagram.Radius {
		options = append(options, "minimum size="+decimal(20*s.Radius/pixelsInCentimetre)+"mm")
	}
	if size := s.Caption.Size; size < 0.8*diagram.FontSize {
		options = append(options, `font=\scriptsize`)
	} else if size < diagram.FontSize {
		options = append(options, `font=\footnotesize`)
	}
	at := s.Centre.Sub(w.States[0].Centre).Scale(1 / w.unit)
	options, text := breakLines(options, latex.Name(s.Name), &s.Caption)
	fmt.Fprintf(w, "  \\node%s (%s) at (%s, %s) {%s};\n",
		bracketed(options), w.nodes[q], decimal(at.X), decimal(-at.Y), text+w.output(s.Output))
}

// initialOption returns the start mark on the nearest of the library's four sides.
func initialOption(side diagram.Point) string {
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
func (w *writer) arrow(i int) {
	arrow := &w.Arrows[i]
	lead := `  \path (` + w.nodes[arrow.From] + ")"
	if i > 0 && w.Arrows[i-1].From == arrow.From {
		lead = strings.Repeat(" ", len(lead))
	}
	edge, caption := bendOptions(arrow)
	if arrow.IsLoop() {
		edge, caption = loopOptions(arrow.Curve.Degrees), nil
	}
	var text string
	if arrow.Outputs == nil {
		caption, text = breakLines(caption, latex.Symbols(arrow.Symbols, w.epsilon), &arrow.Label)
	} else if text = w.moves(arrow); strings.Contains(text, lineBreak) {
		caption = append(caption, "align=center")
	}
	fmt.Fprintf(w, "%s edge%s node%s {%s} (%s)", lead, bracketed(edge), bracketed(caption), text, w.nodes[arrow.To])
	if i+1 == len(w.Arrows) || w.Arrows[i+1].From != arrow.From {
		w.WriteByte(';')
	}
	w.WriteByte('\n')
}

// bendOptions returns the options of an edge between two states, and of its label.
func bendOptions(arrow *diagram.Arrow) (edge, caption []string) {
	if degrees := math.Round(math.Remainder(arrow.Curve.Degrees, 360)); degrees > 0 {
		edge = append(edge, "bend left="+decimal(degrees))
	} else if degrees < 0 {
		edge = append(edge, "bend right="+decimal(-degrees))
	}
	if arrow.Right {
		caption = append(caption, "swap")
	}
	if arrow.Along != 0.5 {
		caption = append(caption, "pos="+decimal(arrow.Along))
	}
	return edge, caption
}

func loopOptions(degrees float64) []string {
	const spread = 20
	side := (int(math.Round(math.Remainder(degrees, 360))) + 360) % 360
	if side%90 == 0 {
		return []string{[...]string{"loop right", "loop above", "loop left", "loop below"}[side/90]}
	}
	return []string{"out=" + strconv.Itoa(side+spread), "in=" + strconv.Itoa(side-spread), "loop"}
}

// breakLines breaks a node's text where the screen's is broken.
func breakLines(options []string, text string, c *diagram.Caption) ([]string, string) {
	if broken := latex.Break(text, len(c.Lines)); broken != text {
		return append(options, "align=center"), broken
	}
	return options, text
}

func bracketed(options []string) string {
	if len(options) == 0 {
		return ""
	}
	return "[" + strings.Join(options, ", ") + "]"
}

// decimal writes x to two places at most.
func decimal(x float64) string {
	return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64)
}
