package tuple

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// readStates declares the states: a list of names, a list of objects, or a mapping from names to objects.
func (r *reader) readStates() {
	v := r.parts[states].orEmpty()
	switch _, err := strconv.Atoi(v.text); {
	case v.kind == mapping:
		for name, fields := range v.entries() {
			r.readFields(name, fields)
		}
	case v.kind == scalar && err == nil: // It is only their number.
	case v.kind == scalar:
		for _, name := range pieces(v.text) {
			r.state(v.part(name))
		}
	default:
		for _, m := range v.members() {
			if m.kind == mapping && len(m.items) > 0 {
				r.readFields(r.idOf(m), m)
			} else {
				r.state(m)
			}
		}
	}
	r.declared = len(r.States)
}

// idOf returns the field by which moves refer to a state that is an object.
func (r *reader) idOf(fields *value) *value {
	for _, name := range [...]string{"id", "name", "state", "label"} {
		for key, v := range fields.entries() {
			if strings.EqualFold(key.text, name) {
				return v
			}
		}
	}
	r.Fail(int(fields.at), automaton.Unsupported, "This state has no field “id” or “name”. %s", example)
	return nil
}

// readFields reads a state that is an object, such as {"id": "q1", "accepting": true, "x": 10, "y": 20}.
func (r *reader) readFields(id, fields *value) {
	q := r.state(id)
	if fields.kind != mapping && fields.kind != none {
		r.Fail(int(fields.at), automaton.Unsupported, "Nerode cannot tell what this says of the state %s. %s",
			automaton.Quote(r.States[q].Name), example)
	}
	var at automaton.Point
	coordinates := 0
	for key, v := range fields.entries() {
		name, s := strings.ToLower(key.text), &r.States[q]
		number, err := strconv.ParseFloat(v.text, 64)
		switch p := partOf(key, v); {
		case v == id || r.readFlag(q, key, v):
		case draft.Among(name, "name label"):
			s.Name = cmp.Or(v.text, s.Name)
		case draft.Among(name, "x y left top") && err == nil:
			*when(name == "x" || name == "left", &at.X, &at.Y) = number
			coordinates++
		case draft.Among(name, "type group kind result role"):
			marks := label.MarksOf(v.text)
			s.Start, s.Accepting = s.Start || marks.Start, s.Accepting || marks.Accepting
		case p == moves || draft.Among(name, "on next"):
			r.readRow(id, v)
		case p == outputs || name == "out":
			r.Refuse(int(key.at), label.Moore, "Its states have the field "+automaton.Quote(key.text)+".")
		case r.symbols[key.text]:
			r.add(triple{id, key, v})
		case p != harmless && !draft.Among(name, "position pos loc color colour"):
			r.noteField(key)
		}
	}
	if coordinates == 2 {
		r.Place(q, at)
	}
}

// readFlag reads a field such as "isFinal": true, and reports whether it is one.
func (r *reader) readFlag(q int, key, v *value) bool {
	marks := label.MarksOf(key.text)
	isFlag := v.kind == boolean || v.kind == scalar && draft.Among(v.text, "0 1 true false yes no")
	if !isFlag || !marks.Start && !marks.Accepting {
		return false
	}
	if s := &r.States[q]; v.isTrue() || draft.Among(v.text, "1 true yes") {
		s.Start, s.Accepting = s.Start || marks.Start, s.Accepting || marks.Accepting
	}
	return true
}

// nameOf returns the name of a state. After a subset or product construction it may be a list of others.
func nameOf(v *value, sorted bool) string {
	if v.isPrintedList() {
		printed := &value{kind: when(v.text[0] == '{', set, list)}
		for _, piece := range label.Split(v.text[1:len(v.text)-1], ",") {
			printed.items = append(printed.items, &value{kind: scalar, text: strings.Trim(piece, "'[]{}()")})
		}
		v = printed
	}
	if !v.isContainer() {
		return v.text
	}
	names := make([]string, len(v.items))
	for i, item := range v.items {
		names[i] = nameOf(item, sorted)
	}
	if sorted || v.kind == set {
		slices.Sort(names)
	}
	return "{" + strings.Join(names, ",") + "}"
}

// ambiguous stands in [reader.sorted] for states such as (p, q) and (q, p).
const ambiguous = -1

// find returns the state that a value names, if it is known.
func (r *reader) find(v *value) (q int, ok bool) {
	r.Tick()
	if v.kind == none {
		return 0, false
	}
	if q, ok = r.index[nameOf(v, false)]; ok {
		return q, ok
	}
	q, ok = r.sorted[nameOf(v, true)]
	return q, ok && q != ambiguous
}

func (r *reader) knows(v *value) bool {
	_, ok := r.find(v)
	return ok
}

// state returns the state that a value names, adding it if it is new.
func (r *reader) state(v *value) int {
	name := nameOf(v, false)
	q, ok := r.index[name]
	if !ok && r.declared > 0 {
		if q, ok = r.find(v); !ok {
			q, ok = r.index["{"+name+"}"] // After the subset construction, the start may still be given as "q0".
		}
	}
	if ok {
		return q
	}
	if v.kind == mapping && len(v.items) > 0 || v.kind == boolean {
		r.Fail(int(v.at), automaton.Unsupported, "The name of a state is needed here. %s", example)
	}
	if r.declared > 0 {
		r.Note(int(v.at), "%s is not among the states that are listed. It was read as one more.", automaton.Quote(name))
	}
	q = r.Add(name)
	if r.index[name] = q; v.isContainer() || v.isPrintedList() {
		_, taken := r.sorted[nameOf(v, true)]
		r.sorted[nameOf(v, true)] = when(taken, ambiguous, q)
	}
	return q
}

// named returns a value for each state that v names: itself if it is a known state, and otherwise its members.
func (r *reader) named(v *value) []*value {
	switch {
	case r.knows(v):
		return []*value{v}
	case v.kind == mapping && len(v.items) == 0, v.kind == scalar && draft.Among(v.text+".", ". -. ∅. {}. []."):
		return nil
	case v.kind == scalar:
		var members []*value
		for _, name := range pieces(v.text) {
			if members = append(members, v.part(name)); !r.knows(members[len(members)-1]) {
				return []*value{v}
			}
		}
		return members
	}
	return slices.DeleteFunc(slices.Clone(v.members()), func(m *value) bool { return m.kind == none })
}

// mark marks the states that a part lists, or that it maps to true.
func (r *reader) mark(part *value, set func(*automaton.State)) {
	if part == nil || part.isContainer() && len(part.items) == 0 {
		return
	}
	listed := r.named(part)
	if part.kind == mapping {
		listed = nil
		for name, flag := range part.entries() {
			if flag.kind != boolean || flag.isTrue() {
				listed = append(listed, name)
			}
		}
	}
	for _, v := range listed {
		if !r.knows(v) && r.declared == 0 && len(r.States) > 0 {
			r.Note(int(v.at), "%s is marked, but no transition has it.", automaton.Quote(nameOf(v, false)))
		}
		q := r.state(v)
		set(&r.States[q])
	}
}
