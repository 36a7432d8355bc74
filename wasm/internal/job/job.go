// Package job keeps slow work off the page's thread.
//
// A job is a named pure function. It is first tried where it is asked for, so
// that a small automaton has its answer in the frame of the edit. If that takes
// too long it is abandoned, and run again in a worker, which is the same
// program and so knows the same names. The input's size alone cannot decide this: twenty characters of regex can need
// a million states.
package job

import (
	"reflect"
	"slices"

	"nerode/engine/automaton"
)

// A Kind is a function that can run in a worker. In and Out must be plain
// data: no funcs or channels, and no interfaces other than error.
type Kind[In, Out any] struct{ function }

// function is a Kind without its types, so that only thin wrappers are compiled for each.
type function struct {
	name    string
	in, out reflect.Type
	// call takes an *In and returns an *Out.
	call func(in any, m automaton.Monitor) (any, error)
}

var functions = map[string]*function{}

// Define names a function. Call it to set a package-level variable, so that the worker does so too.
func Define[In, Out any](name string, f func(In, automaton.Monitor) (Out, error)) *Kind[In, Out] {
	call := func(in any, m automaton.Monitor) (any, error) {
		out, err := f(*in.(*In), m)
		return &out, err
	}
	k := &Kind[In, Out]{function{name, reflect.TypeFor[In](), reflect.TypeFor[Out](), call}}
	if functions[name] != nil {
		panic("job: " + name + " is defined twice")
	}
	functions[name] = &k.function
	return k
}

// A SizedInput can tell that it is too large even to be tried on the page's thread.
type SizedInput interface{ NeedsWorker() bool }

// Run does the job once. It calls done before it returns if the work was
// quick, and otherwise later, unless the task is cancelled.
func (k *Kind[In, Out]) Run(r *Runner, in In, done func(Out, error)) *Task {
	sized, ok := any(in).(SizedInput)
	return r.start(&k.function, &in, ok && sized.NeedsWorker(), func(out any, err error) {
		if err != nil {
			out = new(Out)
		}
		done(*out.(*Out), err)
	})
}

// Serve is the worker's side: it runs the named job on encoded input.
func Serve(name string, input []byte, m automaton.Monitor) ([]byte, error) {
	f := functions[name]
	if f == nil {
		return nil, automaton.Errorf(automaton.Unsupported, "There is no job named %s.", automaton.Quote(name))
	}
	known := new(documents)
	out, err := f.call(decode(input, f.in, known, nil), m)
	if err != nil {
		return nil, err
	}
	return slices.Concat(encode(out, known)...), nil
}
