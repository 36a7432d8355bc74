// Package att reads and writes the AT&T text format, as OpenFst and foma print it.
//
// A line is "from to symbol", or a lone state, which accepts. States are
// numbers, and the first line's is the start. A transducer has the symbol twice
// if it only copies. Either kind of line may end with a weight.
package att

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// infiniteWeight is the weight with which OpenFst lists a state that does not accept.
const infiniteWeight = "Infinity"

// divider is the line with which HFST separates the automata of one file.
const divider = "--"

// MayBe reports whether text begins with the number of a state.
func MayBe(text string) bool { return isState(strings.TrimSpace(text)[:1]) }

// Is reports whether the text begins as such a file does, unlike a list of moves such as "0 a 1" or a table.
func Is(d *draft.Draft) bool {
	const enough = 20
	text := strings.TrimSpace(d.Text)
	if beginsWithCount(text) || hasEmptyCorner(d.Text) {
		return false
	}
	count, arcs := 0, 0
	for line := range strings.Lines(text) {
		f := fields(line)
		switch {
		case len(f) == 0 || arcs > 0 && f[0] == divider:
			continue
		case !isState(f[0]) || len(f) > 2 && !isState(f[1]) || count == 0 && len(f) == 2 && f[1] != infiniteWeight:
			// After three arcs it is more likely a broken file than anything else.
			return arcs >= 3 && !declares(text)
		case len(f) > 2:
			arcs++
		}
		if count++; count == enough {
			break
		}
	}
	return count > 0 && !declares(text)
}

// hasEmptyCorner reports whether only the first line begins with a tab, as the head of a spreadsheet's table does.
func hasEmptyCorner(text string) bool {
	first, rest, _ := strings.Cut(strings.TrimLeft(text, "\n"), "\n")
	return strings.HasPrefix(first, "\t") && strings.IndexAny(rest, "0123456789") == 0
}

// beginsWithCount reports whether a lone number stands above other lines, as in many courses' files.
// Here it would be a start state that has no arcs, which programs number 0.
func beginsWithCount(text string) bool {
	first, rest, _ := strings.Cut(text, "\n")
	if rest == "" || len(fields(first)) != 1 || strings.HasPrefix(rest, divider) {
		return false
	}
	rest = "\n" + rest
	return fields(first)[0] != "0" || strings.Contains(rest, "\n0 ") || strings.Contains(rest, "\n0\t")
}

// declares reports whether text has a line such as "start: 0", as only a list of moves does.
func declares(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && !isState(line[:1]) {
			word, _, _ := strings.Cut(strings.TrimPrefix(strings.ToLower(line), "the "), " ")
			if strings.ContainsAny(line, ":=") || draft.Among(word, "start initial final accept accepting") {
				return true
			}
		}
	}
	return false
}

// fields cuts at tabs where that is plainly how the line is cut, since foma lets a space be a symbol.
func fields(line string) []string {
	if f := strings.Split(strings.TrimRight(line, "\t\n"), "\t"); len(f) == 4 && f[2] == " " {
		return f
	}
	return strings.Fields(line)
}

func isState(field string) bool { return strings.Trim(field, "0123456789") == "" }

type reader struct {
	*draft.Draft
	states map[string]int
	// weighted says that a fourth field is a weight, not an output.
	weighted bool
}

// Read reads an automaton, and asks which if there are several.
func Read(d *draft.Draft) {
	text, at := pick(d)
	r := &reader{Draft: d, states: map[string]int{}, weighted: isWeighted(text)}
	for line := range strings.Lines(text) {
		d.Tick()
		switch f := fields(line); {
		case len(f) == 0:
		case len(f) <= 2:
			r.States[r.state(f[0], at)].Accepting = len(f) == 1 || r.readWeight(f[1], at, finalWeight)
		default:
			r.arc(f, at)
		}
		at += len(line)
	}
	r.readZero()
}

// pick returns the lines of one automaton, and their offset.
func pick(d *draft.Draft) (text string, at int) {
	const separator = "\n" + divider + "\n"
	texts := strings.Split(strings.TrimSuffix(strings.TrimRight(d.Text, "\n"), "\n"+divider), separator)
	offsets, descriptions := make([]int, len(texts)), make([]string, len(texts))
	for i, text := range texts {
		d.Tick()
		offsets[i], descriptions[i] = at, "line "+strconv.Itoa(d.Line(at))
		at += len(text) + len(separator)
	}
	i := d.Pick(descriptions)
	return texts[i], offsets[i]
}

// isWeighted reports whether a fourth field is a weight, and not an output. It must always be a number.
// An output could be one too, but not a fraction, not beside symbols that are words, and not on only some arcs.
func isWeighted(text string) bool {
	var differs, unlikeOutput bool
	for line := range strings.Lines(text) {
		switch f := fields(line); len(f) {
		case 3:
			unlikeOutput = true
		case 4:
			if _, err := strconv.ParseFloat(f[3], 64); err != nil {
				return false
			}
			differs = differs || f[2] != f[3]
			unlikeOutput = unlikeOutput || !isState(f[3]) || !isState(f[2]) && symbol(f[2]) != automaton.Epsilon
		case 5:
			return false
		}
	}
	return differs && unlikeOutput
}

func (r *reader) state(field string, at int) int {
	if !isState(field) {
		r.Fail(at, automaton.Syntax, "In the AT&T format a state is a number, but this line has %s.",
			automaton.Quote(field))
	}
	q, ok := r.states[field]
	if !ok {
		q = r.Add(field)
		r.states[field], r.States[q].Start = q, q == 0
	}
	return q
}

// The notes on a weight.
const (
	finalWeight = "The weight %s was left out. If it was meant as a state, the line lacks its symbol."
	arcWeight   = "The weight %s was left out. If it was meant as an output, this is a transducer."
)

// readWeight reports whether a weight lets a run through, and gives the note if it is not 0.
func (r *reader) readWeight(field string, at int, note string) bool {
	weight, err := strconv.ParseFloat(field, 64)
	switch {
	case err != nil:
		r.Fail(at, automaton.Syntax,
			"This line needs two states and a symbol, or a state and a weight, but ends with %s.",
			automaton.Quote(field))
	case math.IsInf(weight, 1):
		return false
	case weight != 0:
		r.Note(at, note, automaton.Quote(field))
	}
	return true
}

func (r *reader) arc(f []string, at int) {
	t := automaton.Transition{From: r.state(f[0], at), To: r.state(f[1], at), On: symbol(f[2])}
	rest := f[3:]
	if len(rest) > 0 && !(len(rest) == 1 && r.weighted) {
		if symbol(rest[0]) != t.On {
			r.Refuse(at, label.Transducer,
				"It reads "+automaton.Quote(f[2])+" and writes "+automaton.Quote(rest[0])+".")
		}
		rest = rest[1:]
	}
	if len(rest) > 1 {
		r.Fail(at, automaton.Syntax, "This line has %d fields, and the AT&T format has at most five.", len(f))
	}
	if draft.Among(f[2], "@_IDENTITY_SYMBOL_@ @_UNKNOWN_SYMBOL_@") {
		r.Note(at, "%s stands for every symbol that the file does not name. It was read as one such symbol.", f[2])
	}
	if len(rest) == 0 || r.readWeight(rest[0], at, arcWeight) {
		r.Move(t)
	}
}

// readZero asks about the symbol 0, which is ε where OpenFst prints symbols by number.
func (r *reader) readZero() {
	symbols := r.Symbols()
	numbered := !slices.ContainsFunc(symbols, func(s string) bool { return !isState(s) })
	isEpsilon := func(t automaton.Transition) bool { return t.On == automaton.Epsilon }
	isBinary := len(symbols) == 2 && slices.Contains(symbols, "1")
	if !numbered || isBinary || !slices.Contains(symbols, "0") || slices.ContainsFunc(r.Transitions, isEpsilon) {
		return
	}
	const doubt = "Where symbols are numbers, OpenFst takes 0 for the empty word."
	if r.Ask(draft.Lookalikes, draft.Nowhere, doubt) == "epsilon" {
		for i, t := range r.Transitions {
			if t.On == "0" {
				r.Transitions[i].On = automaton.Epsilon
			}
		}
	}
}

// escapes pairs the white space that cannot stand in a field with HFST's names for it.
var escapes = [...][2]string{{" ", "@_SPACE_@"}, {"\t", "@_TAB_@"}}

func symbol(field string) string {
	if text, quoted := label.Unquote(field); quoted {
		return text
	}
	if draft.Among(field, "<eps> <epsilon> @0@ @_EPSILON_SYMBOL_@ ε ϵ eps") {
		return automaton.Epsilon
	}
	for _, e := range escapes {
		field = strings.ReplaceAll(field, e[1], e[0])
	}
	return field
}

// field undoes symbol.
func field(text string) string {
	if text == automaton.Epsilon {
		return "<eps>"
	}
	quoted := strings.ReplaceAll(label.Enclose(text), " ", `\u{20}`)
	if quoted == label.Open+text+label.Close && symbol(text) == text && !strings.HasPrefix(text, "@_") {
		return text
	}
	return quoted
}

// Write writes a as an acceptor, for "fstcompile --acceptor".
func Write(s *draft.Sheet, a *automaton.Automaton) {
	if len(a.Starts()) == 0 {
		s.Check(automaton.Errorf(automaton.Unsupported, "The AT&T format needs a start state. Choose one first."))
	}
	s.NoteUnused(a, "The AT&T format")
	a = s.OneStart(a, "The AT&T format")
	start := a.Starts()[0]
	numbers := numberStates(s, a, start)
	moves := make([][]automaton.Transition, len(a.States))
	for _, t := range a.Transitions {
		moves[t.From] = append(moves[t.From], t)
	}
	for i := range a.States {
		q := (start + i) % len(a.States)
		for _, t := range moves[q] {
			s.Line(numbers[q], "\t", numbers[t.To], "\t", field(t.On))
		}
		if a.States[q].Accepting {
			s.Line(numbers[q])
		} else if len(moves[q]) == 0 {
			s.Line(numbers[q], "\t", infiniteWeight)
		}
	}
}

// numberStates numbers the states from the start on, unless that is how they are named.
func numberStates(s *draft.Sheet, a *automaton.Automaton, start int) []string {
	numbers := make([]string, len(a.States))
	renamed := false
	for q, state := range a.States {
		numbers[q] = strconv.Itoa((q - start + len(a.States)) % len(a.States))
		renamed = renamed || numbers[q] != state.Name
	}
	if renamed {
		s.Note("The AT&T format has numbers for states, so the names are left out. "+
			"%s is 0, and the others follow in order.", automaton.Quote(a.States[start].Name))
	}
	return numbers
}
