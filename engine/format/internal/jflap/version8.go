package jflap

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
)

// part returns the child structure of a type, or nil.
func part(e *markup.Element, kind string) *markup.Element {
	for _, c := range e.All() {
		if c.Name == "structure" && c.Attribute("type") == kind {
			return c
		}
	}
	return nil
}

// read8 reads JFLAP 8's structures: an editor's panel holds a graph, which holds the machine.
func (r *reader) read8(machine *markup.Element) {
	var graph *markup.Element
	isWrapper := func(kind string) bool { return kind == "editor_panel" || strings.HasSuffix(kind, "_graph") }
	for isWrapper(machine.Attribute("type")) {
		graph, machine = machine, r.need(machine, "structure")
	}
	switch kind := machine.Attribute("type"); kind {
	case "fsa":
	case "regex":
		r.readExpression(cmp.Or(part(machine, "exp").Child("value"), part(machine, "exp"), machine))
		return
	default:
		r.refuse(kind)
	}
	r.readAlphabet(part(machine, "input_alph"))
	r.readStates(machine)
	for _, e := range graph.Child("state_point_map").All() {
		if at, ok := point(e.Child("point"), "x", "y"); ok {
			r.Place(r.state(r.need(e, "state")), at)
		}
	}
	controls := map[[2]string]automaton.Point{}
	for _, e := range graph.Child("control_point_map").All() {
		if at, ok := point(e.Child("point"), "x", "y"); ok {
			controls[[2]string{e.Child("from").Text(), e.Child("to").Text()}] = at
		}
	}
	for _, e := range part(machine, "transition_set").All() {
		from, to := r.need(r.need(e, "from"), "id"), r.need(r.need(e, "to"), "id")
		t := automaton.Transition{From: r.state(from), To: r.state(to)}
		if control, ok := controls[[2]string{from.Text(), to.Text()}]; ok {
			t.Curve = r.curve(t, control)
		}
		r.readLabel(t, r.need(e, "input").Text(), e.At)
	}
}

func (r *reader) readStates(machine *markup.Element) {
	for _, e := range part(machine, "state_set").All() {
		r.addState(e, strings.TrimSpace(r.need(e, "id").Text()), strings.TrimSpace(e.Child("name").Text()))
	}
	for _, e := range part(machine, "start_state").All() {
		if id := e.Child("id"); id != nil {
			r.States[r.state(id)].Start = true
		}
	}
	for _, e := range part(machine, "final_states").All() {
		r.States[r.state(r.need(e, "id"))].Accepting = true
	}
}

// readAlphabet also decides how labels are cut, since symbols may be longer than a character.
func (r *reader) readAlphabet(e *markup.Element) {
	var symbols []string
	long := map[string]bool{}
	for _, c := range e.All() {
		r.Tick()
		if span := label.Range(c.Text()); span != nil {
			symbols = append(symbols, span...)
		} else if symbols = append(symbols, c.Text()); len(characters(c.Text())) > 1 {
			long[c.Text()] = true
		}
	}
	// JFLAP adds each character of "a,b" to the alphabet.
	r.Declare(slices.DeleteFunc(slices.Clone(symbols), isPunctuation))
	if len(long) == 0 {
		return
	}
	split := automaton.Splitter(slices.DeleteFunc(symbols, func(s string) bool { return s == "" }))
	r.split = func(text string) (word []string) {
		if long[text] {
			return []string{text}
		}
		for field := range strings.FieldsSeq(text) {
			part, err := split(field)
			r.Check(err)
			word = append(word, part...)
		}
		return word
	}
}
