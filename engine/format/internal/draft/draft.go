// Package draft holds an automaton while a reader puts it together, with the
// notes on what had to be guessed.
//
// A reader stops by [Draft.Fail], which unwinds to [Read], as the standard
// library's parsers do. Returning errors was turned down: every step of every
// reader can meet a limit or be cancelled, and the checks would bury the formats.
package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// Nowhere is the offset of something that has no place in the text.
const Nowhere = -1

// ticksPerReport is about as many tokens or cells as are read in a millisecond.
const ticksPerReport = 512

// A Draft is an automaton in the making. Until the reader is done its states
// may lack names or share them, and their positions may be to any scale.
type Draft struct {
	automaton.Automaton
	// Text is what is being read. Offsets count its bytes.
	Text    string
	Monitor automaton.Monitor
	Notes   []Note
	// Exact says that names and positions are to stay just as they are.
	Exact bool
	// Regex is the regular expression that the file holds in place of an automaton, if it does.
	Regex string
	// Format is the name of the format that the text has turned out to have.
	Format string
	// Machines says that the caller takes a Mealy or a Moore machine.
	Machines bool

	choices map[string]string
	noted   map[string]int // indexes Notes, by kind
	outline *outline
	ticks   int
	// refusedAs is what [Draft.Refuse] called the text.
	refusedAs string
	// breaks counts the line ends before the offset counted.
	counted, breaks int
}

type bailout struct{ err error }

func check(err error) {
	if err != nil {
		panic(bailout{err})
	}
}

func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case bailout:
		*err = r.err
	default:
		panic(r)
	}
}

// Read runs a reader, and returns its finished and valid draft.
func Read(choices map[string]string, m automaton.Monitor, reader func(*Draft)) (_ *Draft, err error) {
	if err := checkChoices(choices); err != nil {
		return nil, err
	}
	defer catch(&err)
	d := &Draft{Monitor: m, choices: choices, noted: map[string]int{}}
	reader(d)
	if !d.Exact {
		d.nameStates()
		d.dropAccepting()
		d.spreadStates()
		d.sortSymbols()
		d.Check(d.Validate())
	}
	d.noteOmissions()
	return d, nil
}

// Try runs a reader on a text of its own, to see what it gives. It leaves d as it is.
func (d *Draft) Try(text string, reader func(*Draft)) (*Draft, error) {
	trial := &Draft{Text: text, Monitor: d.Monitor, Machines: d.Machines, noted: map[string]int{}}
	err := func() (err error) {
		defer catch(&err)
		reader(trial)
		return nil
	}()
	switch automaton.CodeOf(err) {
	case automaton.Syntax, automaton.Invalid, automaton.Unsupported:
		return nil, err
	}
	d.Check(err) // A limit was passed, or the monitor said stop.
	return trial, nil
}

// Check stops the reader if err is not nil.
func (d *Draft) Check(err error) { check(err) }

// Fail stops the reader with an error at an offset.
func (d *Draft) Fail(at int, code automaton.Code, format string, args ...any) {
	err := automaton.Errorf(code, format, args...)
	if at != Nowhere {
		err = err.At(strictjson.Position(d.Text, at))
	}
	d.Check(err)
}

// Line returns the number of the line that holds an offset. Asking in order takes one pass over the text.
func (d *Draft) Line(at int) int {
	if at < d.counted {
		d.counted, d.breaks = 0, 0
	}
	d.counted, d.breaks = at, d.breaks+strings.Count(d.Text[d.counted:at], "\n")
	return d.breaks + 1
}

// Refuse stops the reader because the file holds something else, such as "a Turing machine".
func (d *Draft) Refuse(at int, what, evidence string) {
	d.refusedAs = what
	if d.Machines && HasOutputs(what) {
		d.Fail(at, automaton.Unsupported, "This seems to be %s, in a form that Nerode cannot read. %s %s",
			what, evidence, machineForms)
	}
	d.Fail(at, automaton.Unsupported, "%s", strings.TrimSpace("This is "+what+", not a finite automaton. "+evidence))
}

// Nest stops the reader if brackets or elements have come to be nested too deep.
func (d *Draft) Nest(at, depth int) {
	if depth > automaton.MaxNesting {
		d.Fail(at, automaton.Limit, "This is nested more than %d deep.", automaton.MaxNesting)
	}
}

// Tick counts one small step of work, and now and then reports to the monitor.
func (d *Draft) Tick() {
	if d.ticks++; d.ticks%ticksPerReport == 0 {
		d.Check(d.Monitor.Report("Reading", len(d.Transitions), 0))
	}
}

// Add adds a state and returns its index.
func (d *Draft) Add(name string) int {
	d.Tick()
	d.Check(automaton.CheckLimit("states", len(d.States)+1, automaton.MaxStates))
	d.States = append(d.States, automaton.State{Name: name})
	return len(d.States) - 1
}

// Expect stops the reader if so many more moves would pass the limit.
func (d *Draft) Expect(moves int) {
	d.Check(automaton.CheckLimit("transitions", len(d.Transitions)+moves, automaton.MaxTransitions))
}

// Move adds a move.
func (d *Draft) Move(t automaton.Transition) {
	d.Tick()
	d.Expect(1)
	d.Transitions = append(d.Transitions, t)
}

// Spell adds moves from t.From to t.To that read the symbols in a row, through new states.
func (d *Draft) Spell(t automaton.Transition, symbols []string) {
	for ; len(symbols) > 1; symbols = symbols[1:] {
		between := d.Add("")
		d.Move(automaton.Transition{From: t.From, On: symbols[0], To: between})
		t.From, t.Curve = between, automaton.Curve{}
	}
	t.On = strings.Join(symbols, "")
	d.Move(t)
}

// Declare adds symbols to the alphabet, except ε and those that it has.
func (d *Draft) Declare(symbols []string) {
	seen := Set(d.Alphabet)
	for _, s := range symbols {
		d.Tick()
		if s != automaton.Epsilon && !seen[s] {
			seen[s] = true
			d.Alphabet = append(d.Alphabet, s)
		}
	}
}

// nameStates makes names unique. The first state to have a name keeps it.
func (d *Draft) nameStates() {
	var (
		namer   automaton.Namer
		taken   = make(map[string]bool, len(d.States))
		pending []int
	)
	for q, s := range d.States {
		d.Tick()
		if s.Name == "" || taken[s.Name] {
			pending = append(pending, q)
		}
		taken[s.Name] = true
	}
	next := 0
	for _, q := range pending {
		name := d.States[q].Name
		for taken[name] {
			d.Tick()
			if base := d.States[q].Name; base != "" {
				name = namer.Unique(base)
			} else {
				name, next = "q"+strconv.Itoa(next), next+1
			}
		}
		d.States[q].Name, taken[name] = name, true
	}
}

// sortSymbols adds to the alphabet the symbols that are on moves but were not declared.
// They are sorted, so that their order does not depend on which arrow was drawn first.
func (d *Draft) sortSymbols() {
	declared := len(d.Alphabet)
	d.Alphabet = d.Symbols()
	slices.SortFunc(d.Alphabet[declared:], func(a, b string) int {
		d.Tick()
		return cmp.Or(digitsOf(a)-digitsOf(b), strings.Compare(a, b))
	})
}

// digitsOf puts numbers first, and 9 before 10.
func digitsOf(symbol string) int {
	if strings.Trim(symbol, "0123456789") != "" {
		return automaton.MaxInputBytes
	}
	return len(symbol)
}

// AnyAccepting reports whether some state has been marked as accepting.
func (d *Draft) AnyAccepting() bool {
	return slices.ContainsFunc(d.States, func(s automaton.State) bool { return s.Accepting })
}

func (d *Draft) noteOmissions() {
	if d.IsMachine() { // It needs no start, and none of its states accepts.
		return
	}
	if len(d.States) == 0 {
		d.Note(Nowhere, "The file has no states, so no start state and no accepting state.")
		return
	}
	if len(d.Starts()) == 0 {
		q := d.likelyStart()
		name := automaton.Quote(d.States[q].Name)
		question := Question{startOption, []Reading{
			{"none", "", "Leave it without a start"},
			{"likeliest", "It starts at " + name + ".", "Start at " + name},
		}}
		d.States[q].Start = d.Ask(question, Nowhere, "No start state is marked.") == "likeliest"
	}
	if _, asked := d.noted[AcceptingOption]; !asked && !d.AnyAccepting() {
		d.Note(Nowhere, "No accepting state is marked, so every word is rejected.")
	}
}

// likelyStart returns the state that is named like a start, or else the first.
func (d *Draft) likelyStart() int {
	return max(0, slices.IndexFunc(d.States, func(s automaton.State) bool {
		return Among(strings.ToLower(s.Name), "start init initial q0 q_0 s0 s_0")
	}))
}
