package dot

import (
	"cmp"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
)

// startTail is what LearnLib and AALpy call the tail of the start arrow.
const startTail = "__start0"

// Write writes a digraph. Positions go into pos, which "neato -n" follows and dot ignores.
// A machine is written as AALpy writes one, with an edge for each move.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	s.Line(strings.TrimSpace("digraph "+string(a.Kind)), " {")
	if a.Title != "" {
		s.Line("  label=", quote(a.Title), ";")
	}
	s.Line("  comment=", quote(label.Alphabet(a.Symbols())), ";")
	s.Line("  rankdir=LR;")
	s.Line("  node [shape=circle];")
	ids := make([]string, len(a.States))
	for q, state := range a.States {
		ids[q] = id(state.Name)
		var attributes []string
		if state.Accepting {
			attributes = append(attributes, "shape=doublecircle")
		}
		if a.Kind == automaton.Moore {
			caption := quoteWith(mooreName(state.Name), recordSigns)
			output := quoteWith(label.QuoteOutput(state.Output), recordSigns)
			record := caption[:len(caption)-1] + "|" + output[1:] // one string, without the quotes between the two
			attributes = append(attributes, "label="+record, "shape=record, style=rounded")
		} else if a.IsMachine() {
			attributes = append(attributes, "label="+quote(state.Name))
		}
		s.Line("  ", ids[q], list(append(attributes, position(state, 0)...)), ";")
	}
	namer := a.Namer()
	for i, q := range a.Starts() {
		const arrowLength = 70
		tail := id(namer.Unique("__start" + strconv.Itoa(i)))
		invisible := []string{"shape=none", `label=""`, "width=0", "height=0"}
		s.Line("  ", tail, list(append(invisible, position(a.States[q], arrowLength)...)), ";")
		s.Line("  ", tail, " -> ", ids[q], ";")
	}
	edge := func(arrow automaton.Arrow, text string) {
		s.Line("  ", ids[arrow.From], " -> ", ids[arrow.To], " [label=", quote(text), "];")
	}
	switch a.Kind {
	case automaton.Mealy:
		for _, t := range a.Transitions {
			edge(t.Arrow(), label.OfMove(t, s.Epsilon))
		}
	case automaton.Moore:
		for _, t := range a.Transitions {
			edge(t.Arrow(), cmp.Or(label.Quote(t.On), s.Epsilon))
		}
	default:
		for arrow, text := range label.OfArrows(s, a) {
			edge(arrow, text)
		}
	}
	s.Line("}")
}

// mooreName returns a name as it must stand before the bar of a record.
func mooreName(name string) string {
	if label.IsWord(name) {
		return name
	}
	return label.Enclose(name)
}

func list(attributes []string) string {
	if len(attributes) == 0 {
		return ""
	}
	return " [" + strings.Join(attributes, ", ") + "]"
}

// position returns the attribute for a place so many pixels to the left of a state, if that has one.
func position(s automaton.State, left float64) []string {
	if !s.Placed {
		return nil
	}
	points := func(pixels float64) string { return strconv.FormatFloat(pixels/pixelsInPoint+0, 'f', 2, 64) }
	return []string{`pos="` + points(s.At.X-left) + "," + points(-s.At.Y) + `"`}
}

// id returns a name bare where DOT allows.
func id(name string) string {
	mixesNumberAndWord := name != "" && name[0] <= '9' && strings.Trim(name, "0123456789") != ""
	plain := wordLength(name) == len(name) && label.IsWord(name) && !mixesNumberAndWord
	if plain && !draft.Among(strings.ToLower(name), "node edge graph digraph subgraph strict") {
		return name
	}
	return quote(name)
}

// backslash is a reference to one. Graphviz reads escapes after references, so it must still be doubled.
const backslash = "&#92;"

// quote writes references for the signs that Graphviz or dot2tex would act on, since not all of them have escapes.
func quote(text string) string { return quoteWith(text, "") }

// recordSigns are those that divide the label of a record.
const recordSigns = "{}|<> "

// quoteWith is [quote] with references for some more signs.
func quoteWith(text, signs string) string {
	// Graphviz cannot read a longer string in one piece.
	const longest = 8000
	text = strings.ReplaceAll(markup.Escape(text, `"\$`+signs), backslash, backslash+backslash)
	var pieces []string
	for len(text) > longest {
		cut := longest
		for text[cut]&0xc0 == 0x80 {
			cut--
		}
		pieces, text = append(pieces, text[:cut]), text[cut:]
	}
	return `"` + strings.Join(append(pieces, text), `" + "`) + `"`
}
