// Package jflap reads the files of JFLAP 6, 7 and 8, and writes those of JFLAP 7.
//
// To JFLAP a label is characters in a row: "ab" is a and then b. Its users
// often mean more by one, so whatever has punctuation in it raises a note.
package jflap

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
	"nerode/engine/regex"
)

type reader struct {
	*draft.Draft
	states map[string]int // by id
	// split cuts a label into symbols.
	split func(label string) []string
	// isVersion8 says that the file is JFLAP 8's, which reads ranges differently from 6 and 7.
	isVersion8 bool
}

// Is reports whether the text is XML, unlike a table that begins with an arrow such as "<- q0".
// No other format is XML, so [Read] is the one to say what any other XML is.
func Is(d *draft.Draft) bool {
	text := strings.TrimSpace(d.Text)
	if strings.Contains(text, "\n```") && !strings.Contains(text, "<structure") {
		return false // Markdown may begin with HTML.
	}
	hasPrologue := strings.HasPrefix(text, "<?") || strings.HasPrefix(text, "<!")
	return hasPrologue || strings.HasPrefix(text, "<structure") ||
		strings.HasPrefix(text, "<") && (strings.Contains(text, "</") || strings.Contains(text, "><"))
}

// Read reads a file of either generation.
func Read(d *draft.Draft) {
	r := &reader{Draft: d, states: map[string]int{}, split: characters}
	switch root := markup.Parse(d); {
	case root.Name == "svg":
		d.Fail(draft.Nowhere, automaton.Unsupported,
			"This file is an SVG picture. Open the file from which it was made.")
	case root.Name != "structure":
		d.Fail(root.At, automaton.Unsupported, "This XML is not from JFLAP: it begins with %s, not “structure”.",
			automaton.Quote(root.Name))
	case root.Attribute("type") != "":
		r.isVersion8 = true
		r.read8(root)
	default:
		r.read7(root)
	}
}

func characters(text string) []string { return strings.Split(text, "") }

func (r *reader) read7(root *markup.Element) {
	switch kind := strings.TrimSpace(r.need(root, "type").Text()); kind {
	case "fa":
	case "mealy", "moore":
		r.Become(automaton.Kind(kind), draft.Nowhere, "JFLAP gives its type as "+automaton.Quote(kind)+".")
	case "re":
		r.readExpression(r.need(root, "expression"))
		return
	default:
		r.refuse(kind)
	}
	parts := cmp.Or(root.Child("automaton"), root).Children
	for _, e := range parts {
		if e.Name == "state" || e.Name == "block" {
			id := e.Attribute("id")
			q := r.addState(e, id, cmp.Or(e.Attribute("name"), "q"+id))
			r.States[q].Start, r.States[q].Accepting = e.Child("initial") != nil, e.Child("final") != nil
			if r.Kind == automaton.Moore {
				r.States[q].Output = output(e.Child("output"))
			}
			if at, ok := point(e, "x", "y"); ok {
				r.Place(q, at)
			}
		}
	}
	for _, e := range parts {
		if e.Name == "transition" {
			r.readTransition(e)
		}
	}
	if starts := r.Starts(); len(starts) > 1 {
		r.Note(draft.Nowhere, "%d states are marked as the start. All were kept, though JFLAP keeps only one.",
			len(starts))
	}
}

func (r *reader) readTransition(e *markup.Element) {
	switch {
	case e.Child("pop") != nil:
		r.refuse("pda")
	case e.Child("write") != nil:
		r.refuse("turing")
	case e.Child("transout") != nil && !r.IsMachine():
		r.refuse("mealy")
	}
	t := automaton.Transition{From: r.state(r.need(e, "from")), To: r.state(r.need(e, "to"))}
	if control, ok := point(e, "controlx", "controly"); ok {
		t.Curve = r.curve(t, control)
	}
	if e.Child("read") == nil {
		r.Note(e.At, "A transition has no “read”. It was read as an ε-move, as JFLAP does.")
	}
	if r.IsMachine() {
		r.readMachineMove(t, e)
		return
	}
	r.readLabel(t, e.Child("read").Text(), e.At)
}

// readMachineMove takes a label such as "10" for one input: states between its characters would have no outputs.
func (r *reader) readMachineMove(t automaton.Transition, e *markup.Element) {
	if r.Kind == automaton.Mealy { // A Moore machine's file only repeats the output of the next state.
		t.Output = output(e.Child("transout"))
	}
	text := e.Child("read").Text()
	inputs := []string{text}
	const doubt = "The label %s seems to list several symbols."
	if pieces := label.Pieces(text); len(pieces) > 1 &&
		r.Ask(draft.Separators, e.At, doubt, automaton.Quote(text)) != "symbol" {
		inputs = pieces
	}
	for i, input := range inputs {
		if inputs[i], _ = label.Unquote(input); automaton.IsEpsilon(input) {
			inputs[i] = automaton.Epsilon
		}
	}
	r.moveOnEach(t, inputs)
}

// output returns the output in an element. JFLAP has no don't-care, so Nerode writes a dash for one.
func output(e *markup.Element) string { return label.Output(e.Text()) }

// curve returns the shape of JFLAP's parabola, which passes half way to its control point.
func (r *reader) curve(t automaton.Transition, control automaton.Point) automaton.Curve {
	middle := r.States[t.From].At.Lerp(r.States[t.To].At, 0.5)
	return r.Bend(t.From, t.To, middle.Lerp(control, 0.5))
}

func (r *reader) refuse(kind string) {
	what := "a JFLAP file of the type " + automaton.Quote(kind)
	for _, known := range [...][2]string{
		{"pda", label.Pushdown}, {"turing", label.Turing}, {"tm", label.Turing},
		{"mealy", label.Mealy}, {"moore", label.Moore}, {"grammar", label.Grammar},
		{"system", "an L-system"}, {"pumping", "a game of the pumping lemma"},
	} {
		if strings.Contains(strings.ToLower(kind), known[0]) {
			r.Refuse(draft.Nowhere, known[1], "JFLAP gives its type as "+automaton.Quote(kind)+".")
		}
	}
	r.Refuse(draft.Nowhere, what, "")
}

func (r *reader) readExpression(e *markup.Element) {
	text := cmp.Or(strings.ReplaceAll(strings.TrimSpace(e.Text()), "!", "ε"), "ε")
	a, err := regex.Compile(regex.Source{Text: text, Syntax: regex.Textbook}, r.Monitor)
	if fault, ok := errors.AsType[*automaton.Error](err); ok && fault.Code != automaton.Cancelled {
		r.Fail(e.At, fault.Code, "The file’s regular expression cannot be read. %s", fault.Message)
	}
	r.Check(err)
	r.Automaton, r.Regex = *a, text
	r.Note(draft.Nowhere, "The file holds the regular expression %s. This is an automaton for it.",
		automaton.Quote(text))
}

func (r *reader) need(e *markup.Element, name string) *markup.Element {
	child := e.Child(name)
	if child == nil {
		r.Fail(e.At, automaton.Invalid, "The element %s lacks its “%s”.", automaton.Quote(e.Name), name)
	}
	return child
}

func (r *reader) addState(e *markup.Element, id, name string) int {
	if _, taken := r.states[id]; taken {
		r.Fail(e.At, automaton.Invalid, "Two states have the id %s.", automaton.Quote(id))
	}
	r.states[id] = r.Add(name)
	return r.states[id]
}

// state returns the state whose id is e's text.
func (r *reader) state(e *markup.Element) int {
	id := strings.TrimSpace(e.Text())
	q, ok := r.states[id]
	if !ok {
		r.Fail(e.At, automaton.Invalid, "No state has the id %s.", automaton.Quote(id))
	}
	return q
}

func point(e *markup.Element, x, y string) (p automaton.Point, ok bool) {
	var errX, errY error
	p.X, errX = strconv.ParseFloat(strings.TrimSpace(e.Child(x).Text()), 64)
	p.Y, errY = strconv.ParseFloat(strings.TrimSpace(e.Child(y).Text()), 64)
	return p, errX == nil && errY == nil
}
