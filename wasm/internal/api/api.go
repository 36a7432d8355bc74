// Package api implements the JavaScript methods that site/nerode.d.ts declares.
//
// A call arrives as a [tape] and its result leaves as one, so the same code
// serves the page's thread, a worker and Node, and is tested natively.
// site/js/api.js decides where a call runs, and knows no method by name.
//
// Inside a call, a failure is a panic with an *automaton.Error, which [Call]
// returns. It has to catch the engine's own panics anyway, and each method
// stays the few lines that say what it does.
package api

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/api/tape"
)

type method struct {
	// parameters come before the options, which every method takes.
	parameters []string
	run        func(*call) any
}

var methods = map[string]method{
	"read":           {[]string{"input"}, read},
	"write":          {[]string{"automaton"}, write},
	"writeWithNotes": {[]string{"automaton"}, writeWithNotes},

	"minimize":      {[]string{"automaton"}, minimize},
	"minimizeTable": {[]string{"table"}, minimizeTable},
	"toTable":       {[]string{"automaton"}, toTable},
	"regexToTable":  {[]string{"regex"}, regexToTable},
	"determinize":   {[]string{"automaton"}, determinize},
	"layout":        {[]string{"automaton"}, layout},

	"union":        {[]string{"first", "second"}, union},
	"intersection": {[]string{"first", "second"}, intersection},
	"difference":   {[]string{"first", "second"}, difference},
	"complement":   {[]string{"automaton"}, complement},
	"reverse":      {[]string{"automaton"}, reverse},

	"accepts":     {[]string{"automaton", "word"}, accepts},
	"compare":     {[]string{"first", "second"}, compare},
	"includes":    {[]string{"first", "second"}, includes},
	"distinguish": {[]string{"automaton", "p", "q"}, distinguish},
	"facts":       {[]string{"automaton"}, facts},
	"words":       {[]string{"automaton"}, words},
	"countWords":  {[]string{"automaton"}, countWords},

	"fromRegex":          {[]string{"regex"}, fromRegex},
	"fromRegexWithNotes": {[]string{"regex"}, fromRegexWithNotes},
	"toRegex":            {[]string{"automaton"}, toRegex},

	"outputs": {[]string{"machine", "word"}, outputs},
	"convert": {[]string{"machine"}, convert},

	"explain":  {[]string{"automaton"}, explainAutomaton},
	"grade":    {[]string{"exercise", "answer"}, grade},
	"practice": {[]string{"recipe"}, practice},
}

// A call is one use of a method.
type call struct {
	// The request has a field for each parameter.
	tape.Value
	monitor automaton.Monitor
}

// Call runs a method and returns the parts of its result's tape, each in pieces.
// Request is the first part of its own, and fetch copies any other.
func Call(
	name string, request []byte, fetch func(part int, into []byte) error, m automaton.Monitor,
) (reply [][][]byte, err error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *automaton.Error:
			err = failure
		default:
			err = automaton.Errorf(automaton.Unsupported, "Nerode has a fault, and could not do %s: %v", name, failure)
		}
	}()
	c := &call{monitor: m}
	copyIn := func(part int, into []byte) { check(fetch(part, into)) }
	c.Value = tape.Read(request, copyIn, func(part int, into []byte) {
		check(m.Report("Copying", 0, 0)) // A caller with little time can stop before the copy.
		copyIn(part, into)
	})
	if options := c.Field("options"); options.Given() && options.Kind() != tape.Object {
		options.Refuse("an object")
	}
	w := tape.NewWriter()
	w.Write(methods[name].run(c))
	return w.Parts(), nil
}

// dropRequest lets the collector have the request, once every argument has been read.
func (c *call) dropRequest() {
	c.Value = tape.Value{}
	check(c.monitor.Report("Preparing", 0, 0)) // Garbage is collected between stages.
}

// option returns a field of the options. It is undefined if the field, or the whole options argument, is missing.
func (c *call) option(name string) tape.Value {
	if options := c.Field("options"); options.Given() {
		return options.Field(name)
	}
	return c.Field("options." + name)
}

func (c *call) flag(option string, otherwise bool) bool {
	return tape.Or(c.option(option), tape.Value.Bool, otherwise)
}

// count returns an option that counts something.
func (c *call) count(option string, otherwise int) int {
	n := tape.Or(c.option(option), tape.Value.Int, otherwise)
	if n < 0 {
		c.option(option).Refuse("0 or more")
	}
	return n
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
