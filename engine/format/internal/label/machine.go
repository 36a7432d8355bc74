package label

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// What a file may hold instead of a finite automaton.
const (
	Pushdown   = "a pushdown automaton"
	Turing     = "a Turing machine"
	Mealy      = "a Mealy machine"
	Moore      = "a Moore machine"
	Transducer = "a transducer"
	Grammar    = "a grammar"
	Graph      = "an ordinary graph"
	weighted   = "a Markov chain or a weighted automaton"
)

// refuseOtherMachines stops the reader if half of the labels belong to another kind of machine.
func refuseOtherMachines(d *draft.Draft, arrows []Arrow) {
	var (
		labelled, foreign int
		first             Arrow
		kind              string
	)
	for _, a := range arrows {
		d.Tick()
		if a.On != "" {
			labelled++
		}
		if k := machineOf(a.On); k != "" {
			// A tape's "a → R" can pass for output, so the richer kind decides.
			if foreign++; kind == "" || k == Turing && kind != Turing || k == Pushdown && kind == Mealy {
				first, kind = a, k
			}
		}
	}
	if foreign > 0 && 2*foreign >= labelled {
		d.Refuse(first.At, kind, "It has labels such as "+automaton.Quote(strings.Join(strings.Fields(first.On), " "))+".")
	}
}

// machineOf returns the kind of machine that a label belongs to, or "" for a finite automaton.
func machineOf(label string) string {
	if len(label) < 3 || strings.Contains(label, Open) {
		return ""
	}
	label, _, _ = strings.Cut(strings.TrimSpace(label), "\n")
	label, _ = Unwrap(label, "()")
	if strings.HasPrefix(label, "0.") && len(label) > 2 && isDigits(label[2:]) || strings.HasPrefix(label, `\frac`) {
		return weighted
	}
	for _, divider := range [...]string{"→", "->", "↦", "/", ";", ":", "|"} {
		in, out, found := strings.Cut(label, divider)
		if in, out = strings.Trim(in, " ,"), strings.Trim(out, " ,"); found && in != "" && out != "" && !draft.Among(in, "+ - * ' \"") {
			return machineWith(in, divider, out)
		}
	}
	if parts := Split(label, ","); len(parts) == 3 && isDirection(parts[2]) && !isDirection(parts[0]) && strings.ToUpper(parts[0]) == strings.ToLower(parts[0]) {
		return Turing
	}
	return ""
}

func machineWith(in, divider, out string) string {
	inputs, outputs := Split(in, ","), Split(out, ", ")
	_, err := strconv.ParseFloat(out, 64)
	switch {
	case isDirection(outputs[len(outputs)-1]) && (divider != "|" || len(outputs) > 1):
		return Turing
	case len(inputs) == 2 && !strings.Contains(out, ",") && (divider != "/" || !isDigits(out)):
		return Pushdown
	case divider == ";" || divider == "|":
		return ""
	case err == nil && strings.Contains(out, "."):
		return weighted
	case divider == ":":
		return Transducer
	}
	return Mealy
}

func isDirection(text string) bool { return draft.Among(text, "L R S N ← → Left Right left right") }

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }
