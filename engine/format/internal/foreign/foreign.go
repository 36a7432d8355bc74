// Package foreign knows the formats that Nerode does not read, so that it can refuse them by name.
// Most look like a list of moves, and to read one as that would give a wrong automaton.
package foreign

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A format is known by signs: patterns that some of its lines match. See [matches].
type format struct {
	// title ends the sentence "This file is in the format of …".
	title string
	// machine is set if the format never holds a finite automaton.
	machine string
	// signs must each be matched by some line. Each has alternatives with "\n" between them.
	signs []string
}

var formats = [...]format{
	{"HOA", label.Buchi, []string{"HOA: v#*"}},
	{"Spin’s never claims", label.Buchi, []string{"never {*", "::*"}},
	{"FAdo", label.Transducer, []string{"@Transducer*"}},
	{"FAdo", "", []string{"@DFA*\n@NFA*\n@GFA*\n@TDFA*"}},
	{"Timbuk", "", []string{"Ops*", "Automaton *", "States*"}},
	{"Grail", "", []string{"(START) |- *\n* -| (FINAL)"}},
	{"libfsm", "", []string{"# -> # \"*\";*\n# -> # '*';*\n# -> # ?;*"}},
	{"libfsm", "", []string{"# -> #;*", "start: *;"}},
	{"RABIT and GOAL (BA)", "", []string{"*,[*]->[*]"}},
	{"Aldebaran", "", []string{"des (#, #, #)"}},
	{"Automaton Simulator", "", []string{"Automaton Simulator, v*"}},
	{"dk.brics.automaton", "", []string{"state # [accept]:\nstate # [reject]:"}},
	{"greenery", "", []string{"name final?*"}},
	{"MONA", "", []string{"DFA for formula with free variables*\nMONA DFA"}},
	{"Walnut", "", []string{"msd_*\nlsd_*", "* -> #"}},
	{"Vcsn", "", []string{"$ -> #\ncontext = *lal*\ncontext = *letterset*"}},
	{"GAP", "", []string{`*Automaton("*",#,*`}},
	{"AutomataLib (TAF)", label.Mealy, []string{"mealy [*] {"}},
	{"AutomataLib (TAF)", "", []string{"dfa [*] {"}},
}

const advice = "Nerode reads a list of moves such as “q0 a q1”, one to a line, under “start: q0” and “final: q1, q2”."

// Refuse stops the reader if the text is in one of these formats.
func Refuse(d *draft.Draft) {
	lines := endLines(d.Text)
	for _, f := range formats {
		at, found := f.find(d, lines)
		switch {
		case !found:
		case f.machine != "":
			d.Refuse(at, f.machine, "It is in the format of "+f.title+".")
		default:
			refuse(d, at, f.title)
		}
	}
	if isBA(lines) {
		refuse(d, draft.Nowhere, "RABIT and GOAL (BA)")
	}
}

func refuse(d *draft.Draft, at int, title string) {
	d.Fail(at, automaton.Unsupported, "This file is in the format of %s, which Nerode does not read. %s", title, advice)
}

type line struct {
	text string
	at   int
}

// endLines returns the lines of the first and last pages, where a format has its signs.
func endLines(text string) (lines []line) {
	const page = 8 << 10
	add := func(from, to int) {
		for l := range strings.Lines(text[from:to]) {
			if trimmed := strings.TrimSpace(l); trimmed != "" {
				lines = append(lines, line{trimmed, from})
			}
			from += len(l)
		}
	}
	head := min(len(text), page)
	add(0, head)
	add(max(head, len(text)-page), len(text))
	return lines
}

// find reports whether the lines have every sign of f, and returns the offset of the first sign.
func (f format) find(d *draft.Draft, lines []line) (at int, found bool) {
	for i := len(f.signs) - 1; i >= 0; i-- {
		if at, found = findSign(d, f.signs[i], lines); !found {
			break
		}
	}
	return at, found
}

func findSign(d *draft.Draft, sign string, lines []line) (at int, found bool) {
	const longest = 200 // A "*" inside a pattern would make a longer line slow to match.
	for pattern := range strings.SplitSeq(sign, "\n") {
		isPrefix := strings.Index(pattern, "*") == len(pattern)-1
		for _, l := range lines {
			d.Tick()
			if (len(l.text) <= longest || isPrefix) && matches(pattern, l.text) {
				return l.at, true
			}
		}
	}
	return 0, false
}

// matches reports whether text fits a pattern, in which "*" is any text, "#" a number, and a space any white space.
func matches(pattern, text string) bool {
	for ; pattern != ""; pattern = pattern[1:] {
		switch c := pattern[0]; {
		case c == '*':
			for len(pattern) > 1 && text != "" && !matches(pattern[1:], text) {
				text = text[1:]
			}
			return len(pattern) == 1 || text != ""
		case c == ' ':
			text = strings.TrimLeft(text, " \t")
		case text == "":
			return false
		case c == '#' && '0' <= text[0] && text[0] <= '9':
			text = strings.TrimLeft(text, "0123456789")
		case c == text[0]:
			text = text[1:]
		default:
			return false
		}
	}
	return text == ""
}

// isBA reports whether the lines are moves such as "a,0->1", with lone states before and after them.
// Without brackets around its states, BA differs from a typed "q0,a->q1" only in having the symbol first.
func isBA(lines []line) bool {
	const checked = 100 // A later line may have been cut at the end of the page.
	var firsts, seconds, states []string
	for _, l := range lines[:min(len(lines), checked)] {
		first, move, _ := strings.Cut(l.text, ",")
		second, target, _ := strings.Cut(move, "->")
		switch {
		case label.IsWord(first) && label.IsWord(second) && label.IsWord(target):
			firsts, seconds, states = append(firsts, first), append(seconds, second), append(states, target)
		case label.IsWord(l.text):
			states = append(states, l.text)
		default:
			return false
		}
	}
	if len(firsts) == 0 {
		return false
	}
	isState := func(name string) bool { return slices.Contains(states, name) }
	leavesStart := slices.Contains(seconds, lines[0].text)
	return leavesStart || slices.ContainsFunc(seconds, isState) && !slices.ContainsFunc(firsts, isState)
}
