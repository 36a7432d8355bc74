package editor

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
)

// NextName returns a name for a new state of a: the next in the series of the
// latest name that belongs to one (q3, s_{4}, 7, C, p), and otherwise q0, q1, ….
func NextName(a *automaton.Automaton) string { return newNames(a)() }

// newNames returns a function that gives such names one after another.
func newNames(a *automaton.Automaton) func() string {
	taken := make(map[string]bool, len(a.States))
	for _, s := range a.States {
		taken[s.Name] = true
	}
	name, i := seriesOf(a)
	return func() string {
		for taken[name(i)] {
			i++
		}
		taken[name(i)] = true
		return name(i)
	}
}

// A series names its i'th member.
type series func(i int) string

// seriesOf returns the series to continue and the place in it to go on from.
func seriesOf(a *automaton.Automaton) (series, int) {
	for q := len(a.States) - 1; q >= 0; q-- {
		if s, i := seriesWith(a.States[q].Name); s != nil {
			return s, i
		}
	}
	return numbered("q", ""), 0
}

// seriesWith returns the series that name belongs to, if any, and its place in it.
func seriesWith(name string) (series, int) {
	switch {
	case len(name) == 1 && 'A' <= name[0] && name[0] <= 'Z':
		return automaton.Letters, int(name[0] - 'A')
	case len(name) == 1 && 'a' <= name[0] && name[0] <= 'z':
		return func(i int) string { return strings.ToLower(automaton.Letters(i)) }, int(name[0] - 'a')
	}
	body := name
	if strings.Contains(name, "_{") {
		body = strings.TrimSuffix(name, "}")
	}
	stem := strings.TrimRight(body, "0123456789")
	number := body[len(stem):]
	i, err := strconv.ParseInt(number, 10, 32)
	// A name such as 1,2 is a set of states, and 001 is a word.
	if err != nil || strings.ContainsAny(stem, "0123456789,") || strconv.Itoa(int(i)) != number {
		return nil, 0
	}
	return numbered(stem, name[len(body):]), int(i)
}

func numbered(before, after string) series {
	return func(i int) string { return before + strconv.Itoa(i) + after }
}
