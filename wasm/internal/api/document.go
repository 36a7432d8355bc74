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

// automaton returns the argument of that name.
func (c *call) automaton(parameter string) *automaton.Automaton {
	v := c.Field(parameter)
	if v.Kind() != tape.Object {
		v.Refuse("an automaton")
	}
	d := &automaton.Document{Nerode: v.Field("nerode").Int()}
	if d.Nerode == automaton.Version { // Another version's fields mean nothing here.
		d.Title = tape.Or(v.Field("title"), tape.Value.Text, "")
		d.Alphabet = tape.Or(v.Field("alphabet"), tape.Value.Texts, nil)
		d.States = list(c, v.Field("states"), readState)
		d.Transitions = list(c, v.Field("transitions"), readTransition)
	}
	a, err := d.Automaton()
	check(blame(parameter, err))
	return a
}

// blame says which argument an error is about. It drops any line and column, since the caller wrote no text.
func blame(parameter string, err error) error {
	if e, ok := errors.AsType[*automaton.Error](err); ok {
		return automaton.Errorf(e.Code, "%s: %s", parameter, e.Message)
	}
	return err
}

func list[T any](c *call, v tape.Value, read func(tape.Value) T) []T {
	items := make([]T, v.Len())
	for i, item := range v.Items() {
		if i%reportEvery == reportEvery-1 {
			check(c.monitor.Report("Copying", 0, 0))
		}
		items[i] = read(item)
	}
	return items
}

func readState(v tape.Value) automaton.DocumentState {
	return automaton.DocumentState{
		Name:      v.Field("name").Text(),
		Start:     tape.Or(v.Field("start"), tape.Value.Bool, false),
		Accepting: tape.Or(v.Field("accepting"), tape.Value.Bool, false),
		X:         optionalFloat(v.Field("x")),
		Y:         optionalFloat(v.Field("y")),
	}
}

func readTransition(v tape.Value) automaton.DocumentTransition {
	return automaton.DocumentTransition{
		From:  v.Field("from").Text(),
		On:    v.Field("on").Text(),
		To:    v.Field("to").Text(),
		Bend:  optionalFloat(v.Field("bend")),
		Angle: optionalFloat(v.Field("angle")),
	}
}

func optionalFloat(v tape.Value) *float64 {
	if !v.Given() {
		return nil
	}
	return new(v.Float())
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
	return func(w *tape.Writer) {
		check(c.monitor.Report("Copying the result", 0, 0))
		w.Begin(tape.Object)
		w.Key("nerode").Number(automaton.Version)
		if a.Title != "" {
			w.Key("title").Text(a.Title)
		}
		w.Key("alphabet").Write(a.Alphabet)
		tape.List(w.Key("states"), a.States, writeState)
		written := 0
		tape.List(w.Key("transitions"), a.Transitions, func(w *tape.Writer, t automaton.Transition) {
			if written++; written%reportEvery == 0 {
				check(c.monitor.Report("Copying the result", written, len(a.Transitions)))
			}
			writeTransition(w, a, t)
		})
		w.End()
	}
}

func writeState(w *tape.Writer, s automaton.State) {
	w.Begin(tape.Object)
	w.Key("name").Text(s.Name)
	if s.Start {
		w.Key("start").Bool(true)
	}
	if s.Accepting {
		w.Key("accepting").Bool(true)
	}
	if s.Placed {
		w.Key("x").Number(s.At.X)
		w.Key("y").Number(s.At.Y)
	}
	w.End()
}

func writeTransition(w *tape.Writer, a *automaton.Automaton, t automaton.Transition) {
	w.Begin(tape.Object)
	w.Key("from").Text(a.States[t.From].Name)
	w.Key("on").Text(t.On)
	w.Key("to").Text(a.States[t.To].Name)
	switch {
	case t.Curve.Set && t.From == t.To:
		w.Key("angle").Number(t.Curve.Degrees)
	case t.Curve.Set:
		w.Key("bend").Number(t.Curve.Degrees)
	}
	w.End()
}
