// Package kiss2 reads and writes KISS2, the state tables of logic synthesis.
//
// A line is "inputs state next outputs". Each combination of the input bits
// becomes one symbol, so a line with dashes among its inputs is many moves.
package kiss2

import (
	"cmp"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// maxInputBits bounds the alphabet, which doubles with each bit.
const maxInputBits = 12

// mooreComment marks a file whose lines give the output of their present state. KISS2 itself has no kinds.
const mooreComment = "# A Moore machine: each line has the output of its present state."

// Is reports whether the first page gives the numbers of inputs and of outputs.
func Is(d *draft.Draft) bool {
	const page = 8 << 10
	counted := map[string]bool{}
	for line := range strings.Lines(d.Text[:min(len(d.Text), page)]) {
		if f := fields(line); len(f) == 2 && strings.Trim(f[1], "0123456789") == "" {
			counted[f[0]] = true
		}
	}
	return counted[".i"] && counted[".o"]
}

func fields(line string) []string {
	line, _, _ = strings.Cut(line, "#")
	return strings.Fields(line)
}

// isAny reports whether a name stands for every present state, or for a next state that does not matter.
func isAny(name string) bool { return draft.Among(name, "* - ANY") }

// A row is a line of the table.
type row struct {
	inputs, from, to, output string
	at                       int
}

// A setting is the value of a line such as ".i 2".
type setting struct {
	value string
	at    int
}

type reader struct {
	*draft.Draft
	settings map[string]setting
	rows     []row
	states   map[string]int
	bits     int
	// moves has the index of the first move of each state on each input.
	moves map[[2]int]int
}

// Read reads a machine.
func Read(d *draft.Draft) {
	kind := automaton.Mealy
	if strings.HasPrefix(d.Text, mooreComment) {
		kind = automaton.Moore
	}
	d.Become(kind, draft.Nowhere, "It is in the format of KISS2.")
	r := &reader{Draft: d, settings: map[string]setting{}, states: map[string]int{}, moves: map[[2]int]int{}}
	r.readLines()
	r.addStates()
	for input := range 1 << r.bits {
		d.Alphabet = append(d.Alphabet, binary(input, r.bits))
	}
	for _, row := range r.rows {
		if !isAny(row.from) {
			r.addMoves(row, r.states[row.from])
			continue
		}
		for q := range d.States {
			r.addMoves(row, q)
		}
	}
	r.checkCount(".p", len(r.rows))
	r.checkCount(".s", len(d.States))
	r.checkCount(".o", len(r.rows[0].output))
}

func (r *reader) readLines() {
	at := 0
	for line := range strings.Lines(r.Text) {
		r.Tick()
		f := fields(line)
		if len(f) > 0 && draft.Among(f[0], ".e .end .end_kiss") {
			break
		}
		switch {
		case len(f) > 0 && f[0][0] != '.':
			r.readRow(f, at)
		case len(f) > 1:
			r.settings[f[0]] = setting{f[1], at}
		}
		at += len(line)
	}
	if r.rows == nil {
		r.Fail(draft.Nowhere, automaton.Syntax, "This KISS2 file has no moves.")
	}
}

func (r *reader) readRow(f []string, at int) {
	if r.rows == nil {
		count := r.settings[".i"]
		switch r.bits, _ = strconv.Atoi(count.value); {
		case r.bits > maxInputBits:
			r.Fail(count.at, automaton.Limit, "This machine has %d input bits. Nerode reads at most %d, "+
				"since each combination of them is a symbol.", r.bits, maxInputBits)
		case r.bits < 1:
			r.Fail(at, automaton.Syntax, "The number of input bits, such as “.i 2”, must come before the moves.")
		}
	}
	inputs, n := "", 0
	for ; n < len(f) && len(inputs) < r.bits; n++ { // Some files have spaces between the bits.
		inputs += f[n]
	}
	dashes := func(bits string) string { return strings.ReplaceAll(strings.ToUpper(bits), "X", "-") }
	inputs, output := dashes(inputs), dashes(strings.Join(f[min(n+2, len(f)):], ""))
	lacksOutput := output == "" && r.settings[".o"].value != "0"
	if len(f) < n+2 || len(inputs) != r.bits || !isBits(inputs+output) || lacksOutput {
		r.Fail(at, automaton.Syntax, "%s is not a move. In this KISS2 file a move has the input bits (“.i %d”), "+
			"the state, the next state and the output bits.", automaton.Quote(strings.Join(f, " ")), r.bits)
	}
	if r.rows != nil && len(output) != len(r.rows[0].output) {
		r.Fail(at, automaton.Syntax, "The output %s is not as long as that of the first move, %s.",
			automaton.Quote(output), automaton.Quote(r.rows[0].output))
	}
	r.rows = append(r.rows, row{inputs, f[n], f[n+1], output, at})
}

func isBits(text string) bool { return strings.Trim(text, "01-") == "" }

func binary(n, bits int) string { return strconv.FormatInt(int64(n|1<<bits), 2)[1:] }

// addStates adds the states that have lines, and then the others. Without ".r" the first to be named is the start.
func (r *reader) addStates() {
	add := func(name string) {
		if _, known := r.states[name]; !known && !isAny(name) {
			plain, _ := label.Unquote(name)
			r.states[name] = r.Add(plain)
		}
	}
	start := r.settings[".r"]
	for _, row := range r.rows {
		add(row.from)
		for _, name := range [...]string{row.from, row.to} {
			if !isAny(name) {
				start.value = cmp.Or(start.value, name)
			}
		}
	}
	for _, row := range r.rows {
		add(row.to)
	}
	q, known := r.states[start.value]
	if !known {
		r.Fail(start.at, automaton.Invalid, "The start state %s is in none of the moves.", automaton.Quote(start.value))
	}
	r.States[q].Start = true
}

// addMoves adds the moves of a row from one state, on each input that the row covers.
func (r *reader) addMoves(row row, q int) {
	r.Tick()
	t := automaton.Transition{From: q, To: r.states[row.to]}
	if strings.Trim(row.output, "-") != "" {
		t.Output = row.output
	}
	if state := &r.States[q]; r.Kind == automaton.Moore {
		output, agree := combine(state.Output, t.Output)
		if !agree {
			r.Fail(row.at, automaton.Invalid,
				"The state %s has two outputs, but the first line calls this a Moore machine.",
				automaton.Quote(state.Name))
		}
		state.Output, t.Output = output, automaton.Unspecified
	}
	if isAny(row.to) {
		if t.Output != automaton.Unspecified {
			r.Note(row.at, draft.OutputWithoutMove)
		}
		return
	}
	ones, free := 0, 0
	for _, bit := range row.inputs {
		ones, free = 2*ones+strings.Count(string(bit), "1"), 2*free+strings.Count(string(bit), "-")
	}
	for subset := 0; ; {
		r.addMove(t, ones|subset, row.at)
		if subset = (subset - free) & free; subset == 0 { // the next subset of the free bits
			return
		}
	}
}

// addMove adds a move, or joins it to an earlier one that it agrees with: lines often overlap.
func (r *reader) addMove(t automaton.Transition, input, at int) {
	r.Tick()
	t.On = r.Alphabet[input]
	i, repeated := r.moves[[2]int{t.From, input}]
	if !repeated {
		r.moves[[2]int{t.From, input}] = len(r.Transitions)
	} else if output, agree := combine(r.Transitions[i].Output, t.Output); agree && r.Transitions[i].To == t.To {
		r.Transitions[i].Output = output
		return
	} else {
		r.Note(at, "An earlier line gives the state %s another move on the input %s. Both were kept.",
			automaton.Quote(r.States[t.From].Name), t.On)
	}
	r.Move(t)
}

// combine returns the bits that either of two outputs specifies, and whether they agree where both do.
func combine(first, second string) (output string, agree bool) {
	if first == second || first == automaton.Unspecified || second == automaton.Unspecified {
		return cmp.Or(first, second), true
	}
	bits := []byte(first)
	for i, bit := range bits {
		if bit != '-' && second[i] != '-' && bit != second[i] {
			return "", false
		}
		bits[i] = max(bit, second[i]) // A dash sorts before the digits.
	}
	return string(bits), true
}

// checkCount notes a count that is wrong, as it is in a file that was cut short.
func (r *reader) checkCount(key string, found int) {
	if s, given := r.settings[key]; given && s.value != strconv.Itoa(found) {
		r.Note(s.at, "The file says %s, but has %d.", automaton.Quote(key+" "+s.value), found)
	}
}
