package api

import (
	"errors"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/api/tape"
)

// reportEvery is how many states or moves are copied between calls of the monitor.
const reportEvery = 1 << 11

// automaton returns the argument of that name, which must be an acceptor.
func (c *call) automaton(parameter string) *automaton.Automaton {
	a := c.anyKind(parameter)
	check(inArgument(parameter, a.RequireAcceptor()))
	return a
}

// anyKind returns the argument of that name, which may be a machine too.
func (c *call) anyKind(parameter string) *automaton.Automaton {
	v := c.Field(parameter)
	if v.Kind() != tape.Object {
		v.Refuse("an automaton")
	}
	a, err := c.build(v)
	check(inArgument(parameter, err))
	return a
}

func (c *call) build(v tape.Value) (*automaton.Automaton, error) {
	head := &automaton.Document{Nerode: v.Field("nerode").Int()}
	if kind := v.Field("kind"); kind.Kind() == tape.String {
		head.Kind = automaton.Kind(kind.Text())
	}
	machine := head.Nerode == automaton.MachineVersion && head.Kind != automaton.Acceptor
	if head.Nerode != automaton.Version && !machine {
		return head.Automaton() // Another version's fields mean nothing here.
	}
	head.Title = tape.Or(v.Field("title"), tape.Value.Text, "")
	head.Alphabet = tape.Or(v.Field("alphabet"), tape.Value.Texts, nil)
	states, transitions := v.Field("states"), v.Field("transitions")
	b, err := automaton.NewBuilder(head, states.Len(), transitions.Len())
	if err == nil {
		err = c.each(states, func(v tape.Value) error { return b.AddState(new(readState(v, machine))) })
	}
	if err == nil {
		err = c.each(transitions, func(v tape.Value) error { return b.AddTransition(new(readTransition(v, machine))) })
	}
	if err != nil {
		return nil, err
	}
	return b.Automaton()
}

// inArgument says which argument an error is about. It drops any line and column, since the caller wrote no text.
func inArgument(parameter string, err error) error {
	if e, ok := errors.AsType[*automaton.Error](err); ok {
		return automaton.Errorf(e.Code, "%s: %s", parameter, e.Message)
	}
	return err
}

func (c *call) each(array tape.Value, do func(tape.Value) error) error {
	for i, item := range array.Items() {
		if i%reportEvery == reportEvery-1 {
			check(c.monitor.Report("Copying", 0, 0))
		}
		if err := do(item); err != nil {
			return err
		}
	}
	return nil
}

// readState and readTransition pass over the fields once, which is several times as quick as asking for each.
func readState(v tape.Value, machine bool) (s automaton.DocumentState) {
	for key, field := range v.Fields() {
		if !field.Given() {
			continue
		}
		switch key {
		case "name":
			s.Name = field.Text()
		case "start":
			s.Start = field.Bool()
		case "accepting":
			s.Accepting = field.Bool()
		case "output":
			s.Output = readOutput(field, machine)
		case "x":
			s.X = new(field.Float())
		case "y":
			s.Y = new(field.Float())
		}
	}
	if s.Name == "" {
		require(v, "name")
	}
	return s
}

func readTransition(v tape.Value, machine bool) (t automaton.DocumentTransition) {
	for key, field := range v.Fields() {
		if !field.Given() {
			continue
		}
		switch key {
		case "from":
			t.From = field.Text()
		case "on":
			t.On = field.Text()
		case "to":
			t.To = field.Text()
		case "output":
			t.Output = readOutput(field, machine)
		case "bend":
			t.Bend = new(field.Float())
		case "angle":
			t.Angle = new(field.Float())
		}
	}
	if t.From == "" || t.On == "" || t.To == "" {
		require(v, "from", "on", "to")
	}
	return t
}

// readOutput ignores the field in an acceptor, where a caller may use it for something else.
func readOutput(v tape.Value, machine bool) *string {
	if !machine {
		return nil
	}
	return new(v.Text())
}

// require refuses an object that lacks one of these strings.
func require(v tape.Value, keys ...string) {
	for _, key := range keys {
		v.Field(key).Text()
	}
}

// choice returns a string that must be one of those allowed.
func choice[T ~string](v tape.Value, allowed ...T) T {
	if v.Kind() != tape.String || !slices.Contains(allowed, T(v.Text())) {
		names := make([]string, len(allowed))
		for i, name := range allowed {
			names[i] = `"` + string(name) + `"`
		}
		v.Refuse("one of " + strings.Join(names, ", "))
	}
	return T(v.Text())
}

// document returns what writes a in its saved form.
func (c *call) document(a *automaton.Automaton) func(*tape.Writer) {
	return func(w *tape.Writer) { c.writeDocument(w, a) }
}

// writeDocument returns what storeNames does.
func (c *call) writeDocument(w *tape.Writer, a *automaton.Automaton) (names tape.Ref) {
	check(c.monitor.Report("Copying the result", 0, 0))
	w.Begin()
	w.Key("nerode").Number(float64(a.Version()))
	if a.IsMachine() {
		w.Key("kind").Text(string(a.Kind))
	}
	if a.Title != "" {
		w.Key("title").Text(a.Title)
	}
	w.Key("alphabet").Write(a.Alphabet)
	names = storeNames(w, a)
	writeStates(w.Key("states"), a.States, names)
	c.writeTransitions(w.Key("transitions"), a.Transitions, names)
	w.End()
	return names
}

// storeNames returns the Ref of state 0's name. The others follow it.
func storeNames(w *tape.Writer, a *automaton.Automaton) (first tape.Ref) {
	for q := range a.States {
		if ref := w.Store(a.States[q].Name); q == 0 {
			first = ref
		}
	}
	return first
}

func writeStates(w *tape.Writer, states []automaton.State, names tape.Ref) {
	name, accepting := w.Share("name"), w.Share("accepting")
	w.Array(len(states), func(q int) {
		s := &states[q]
		w.Begin()
		w.KeyRef(name).TextRef(names + tape.Ref(q))
		if s.Start {
			w.Key("start").Bool(true)
		}
		if s.Accepting {
			w.KeyRef(accepting).Bool(true)
		}
		writeOutput(w, s.Output)
		if s.Placed {
			w.Key("x").Number(s.At.X)
			w.Key("y").Number(s.At.Y)
		}
		w.End()
	})
}

func (c *call) writeTransitions(w *tape.Writer, transitions []automaton.Transition, names tape.Ref) {
	from, on, to := w.Share("from"), w.Share("on"), w.Share("to")
	w.Array(len(transitions), func(i int) {
		if i%reportEvery == reportEvery-1 {
			check(c.monitor.Report("Copying the result", i, len(transitions)))
		}
		t := &transitions[i]
		w.Begin()
		w.KeyRef(from).TextRef(names + tape.Ref(t.From))
		w.KeyRef(on).TextRef(w.Share(t.On))
		w.KeyRef(to).TextRef(names + tape.Ref(t.To))
		writeOutput(w, t.Output)
		switch {
		case t.Curve.Set && t.From == t.To:
			w.Key("angle").Number(t.Curve.Degrees)
		case t.Curve.Set:
			w.Key("bend").Number(t.Curve.Degrees)
		}
		w.End()
	})
}

func writeOutput(w *tape.Writer, output string) {
	if output != automaton.Unspecified {
		w.Key("output").TextRef(w.Share(outputText(output)))
	}
}

// outputText returns an output as a script sees it: "" for the empty one, and "-" for one that is not specified.
func outputText(output string) string {
	if output == automaton.EmptyOutput {
		return ""
	}
	return automaton.ShowOutput(output)
}
