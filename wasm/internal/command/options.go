package command

import (
	"fmt"
	"slices"
	"strings"

	"nerode/engine/automaton"
)

// An option is written --name, and if it has a placeholder, --name VALUE or --name=VALUE.
type option struct {
	name, placeholder, summary string
	// choices lists the values that it takes, unless it takes any.
	choices []string
}

var (
	outputOption  = option{name: "output", placeholder: "FILE", summary: "Write to this file, not to standard output."}
	epsilonOption = option{"epsilon", "SIGN", "The sign for the empty word:", []string{"ε", "λ", "Λ"}}
)

func isHelp(arg string) bool { return arg == "--help" || arg == "-h" }

// parse sorts the arguments into options and operands, which may come in any order. After "--" all are operands.
func (r *run) parse(c *command, args []string) error {
	for len(args) > 0 {
		var arg string
		switch arg, args = args[0], args[1:]; {
		case arg == "--":
			r.operands, args = append(r.operands, args...), nil
			continue
		case arg == standardStream || !strings.HasPrefix(arg, "-"):
			r.operands = append(r.operands, arg)
			continue
		case arg == "-o":
			arg = "--" + outputOption.name
		}
		name, value, hasValue := strings.Cut(arg, "=")
		i := slices.IndexFunc(c.options, func(o option) bool { return "--"+o.name == name })
		if i < 0 {
			return usage("%s has no option %s. See nerode %s --help.", c.name, automaton.Quote(name), c.name)
		}
		o := c.options[i]
		if o.placeholder != "" && !hasValue && len(args) > 0 {
			value, args = args[0], args[1:]
		}
		if err := o.check(value); err != nil {
			return err
		}
		r.values[o.name] = value
	}
	if len(r.operands) < c.fewest || len(r.operands) > c.most {
		return usage("Write it as: nerode %s %s", c.name, c.operands)
	}
	if first := slices.Index(r.operands, standardStream); slices.Contains(r.operands[first+1:], standardStream) {
		return usage("Standard input can stand for only one of the files.")
	}
	return nil
}

func (o option) check(value string) error {
	switch {
	case o.placeholder == "" && value != "":
		return usage("--%s takes no value.", o.name)
	case o.choices != nil && !slices.Contains(o.choices, value):
		return usage("--%s is %s, but must be one of: %s.", o.name, automaton.Quote(value),
			strings.Join(o.choices, ", "))
	case o.placeholder != "" && value == "":
		return usage("--%s needs a value, as in --%s %s.", o.name, o.name, o.placeholder)
	}
	return nil
}

// has reports whether an option was given.
func (r *run) has(name string) bool {
	_, given := r.values[name]
	return given
}

func overview(commands []command) string {
	var b strings.Builder
	b.WriteString("Nerode converts, minimizes, compares and marks finite automata.\n\n")
	for _, c := range commands {
		fmt.Fprintf(&b, "  nerode %s %s\n      %s\n", c.name, c.operands, c.summary)
	}
	return b.String() + "\nA FILE may be - for standard input. Notes and errors go to standard error.\n" +
		"Use nerode COMMAND --help for its options, and nerode --version for the version.\n"
}

func (c *command) help() string {
	var b strings.Builder
	fmt.Fprintf(&b, "Usage: nerode %s %s\n\n%s\n\n", c.name, c.operands, c.summary)
	for _, o := range c.options {
		fmt.Fprintf(&b, "  %-18s%s\n", "--"+o.name+" "+o.placeholder, o.summary)
		if o.choices != nil {
			fmt.Fprintf(&b, "  %-18s%s\n", "", strings.Join(o.choices, ", "))
		}
	}
	return b.String()
}
