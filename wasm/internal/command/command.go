// Package command is the program nerode, which runs in Node: convert, minimize, compare, snippet and mark.
//
// site/js/command.js gives it the arguments and a [System], and knows nothing of the commands.
package command

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format"
)

// A System is the files and streams around the command.
type System interface {
	// Size returns the bytes in a file, or −1 for a folder.
	Size(path string) (int, error)
	// List returns the names in a folder.
	List(path string) ([]string, error)
	// Read returns a file, or standard input for the path "-".
	Read(path string) ([]byte, error)
	// Write writes a file, or standard output for the path "-".
	Write(path string, data []byte) error
	// Note writes to standard error.
	Note(text string)
}

// An Environment is all that a run depends on, besides its arguments.
type Environment struct {
	System
	Version string
	// Terminal says that standard error is a terminal, on which progress can be shown.
	Terminal bool
}

// The exit statuses, as diff has them.
const (
	success   = 0
	different = 1
	failure   = 2
)

// standardStream is the path that stands for standard input or output.
const standardStream = "-"

// A command is one thing that the program does.
type command struct {
	name, operands, summary string
	// fewest and most bound the number of operands.
	fewest, most int
	options      []option
	run          func(*run) (output string, err error)
}

// A run is one use of a command.
type run struct {
	Environment
	operands []string
	values   map[string]string // of the options
	status   int
	progress
}

// Run runs the program, and returns its exit status.
func Run(args []string, env Environment) int {
	r := &run{Environment: env, values: map[string]string{}}
	output, err := r.dispatch(args)
	if r.clearProgress(); err == nil {
		path := cmp.Or(r.values[outputOption.name], standardStream)
		err = aboutFile(path, r.Write(path, []byte(output)))
	}
	if err != nil {
		r.note("nerode: %v", err)
		return failure
	}
	return r.status
}

func (r *run) dispatch(args []string) (string, error) {
	all := commands()
	if len(args) == 0 {
		r.Note(overview(all))
		return "", errors.New("no command was given")
	}
	name, rest := args[0], args[1:]
	if name == "help" && len(rest) > 0 {
		name, rest = rest[0], []string{"--help"}
	}
	i := slices.IndexFunc(all, func(c command) bool { return c.name == name })
	switch {
	case name == "help" || isHelp(name):
		return overview(all), nil
	case name == "--version" || name == "-v":
		return r.Version + "\n", nil
	case i < 0:
		return "", usage("There is no command %s. See nerode --help.", automaton.Quote(name))
	case slices.ContainsFunc(rest, isHelp):
		return all[i].help(), nil
	}
	if err := r.parse(&all[i], rest); err != nil {
		return "", err
	}
	return all[i].run(r)
}

func usage(format string, args ...any) error {
	return automaton.Errorf(automaton.Invalid, format, args...)
}

// note writes a line to standard error. A student chose some of the text, so it may not hold a terminal's commands.
func (r *run) note(format string, args ...any) {
	r.clearProgress()
	r.Note(strings.Map(func(c rune) rune {
		if c < ' ' || 0x7f <= c && c < 0xa0 {
			return ' '
		}
		return c
	}, fmt.Sprintf(format, args...)) + "\n")
}

func displayName(path string) string {
	if path == standardStream {
		return "standard input"
	}
	return path
}

// aboutFile puts a file's name before an error.
func aboutFile(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", displayName(path), err)
}

// load returns a file, unless it is larger than any input may be.
func (r *run) load(path string) ([]byte, error) {
	if path != standardStream {
		size, err := r.Size(path)
		if err == nil && size < 0 {
			err = usage("This is a folder, not a file.")
		}
		if err = cmp.Or(err, automaton.CheckLimit("bytes in this file", size, automaton.MaxInputBytes)); err != nil {
			return nil, aboutFile(path, err)
		}
	}
	data, err := r.Read(path)
	return data, aboutFile(path, err)
}

// automaton reads the automaton in a file, and notes each guess.
func (r *run) automaton(path string) (*automaton.Automaton, error) {
	data, err := r.load(path)
	if err != nil {
		return nil, err
	}
	return r.parseAutomaton(path, data)
}

func (r *run) parseAutomaton(path string, data []byte) (*automaton.Automaton, error) {
	options := format.ReadOptions{Name: path, Format: format.Format(r.values["from"]), Machines: true}
	result, err := format.Read(data, options, r.monitor)
	if err != nil {
		return nil, aboutFile(path, err)
	}
	for _, n := range result.Notes {
		r.note("%s: %s", displayName(path), n.Message)
	}
	return result.Automaton, nil
}

// file returns the one operand of a command that reads standard input without it.
func (r *run) file() string { return append(r.operands, standardStream)[0] }
