package draft

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
)

// A Note is one kind of doubt. Its message describes the first place that raised it.
type Note struct {
	Message string
	// Repeats counts the further cases.
	Repeats int
	// Option and Others say how else the file can be read.
	Option string
	Others []Reading
	// Chosen says that the caller settled the doubt.
	Chosen bool
}

// A Question is a doubt that an option settles. Its first reading is the likeliest.
type Question struct {
	Option   string
	Readings []Reading
}

// A Reading is one answer to a [Question].
type Reading struct {
	Value string
	Said  string // ends the note when this reading is taken
	Label string // offers it when it is not
}

// The options whose readings depend on the file.
const (
	startOption     = "start"
	AcceptingOption = "accepting"
	PictureOption   = "picture"
	DiagramOption   = "diagram"
)

// The questions.
var (
	Commas = Question{"commas", []Reading{
		{
			"alternatives", "It was read as a choice, though JFLAP itself reads the comma as a symbol.",
			"Read commas as “or”",
		},
		{"literal", "It was read as JFLAP runs it: every character in a row.", "Read commas as JFLAP does"},
	}}
	Brackets = Question{"brackets", []Reading{
		{"listed", "It was read as the symbols that it lists.", "Read the symbols that it lists"},
		{"jflap", "It was read in the same way.", "Read it as JFLAP does"},
	}}
	Punctuation = Question{"punctuation", []Reading{
		{"symbol", "It was read as one more symbol, as Automatarium runs it.", "Read it as a symbol"},
		{"separator", "It was read as “or”.", "Read it as “or”"},
	}}
	Separators = Question{"separators", []Reading{
		{"alternatives", "It was read as a choice of symbols.", "Read it as a choice"},
		{"symbol", "It was read as one symbol.", "Read it as one symbol"},
	}}
	Words = Question{"words", []Reading{
		{"symbol", "It was read as one symbol.", "Read it as one symbol"},
		{"sequence", "It was read as symbols in a row.", "Read it as symbols in a row"},
		{"alternatives", "It was read as a choice of symbols.", "Read it as a choice"},
	}}
	Ranges = Question{"ranges", []Reading{
		{"range", "It was read as all the symbols in that range.", "Read it as a range"},
		asWritten,
	}}
	Expressions = Question{"expressions", []Reading{
		{
			"expression", "It was read as a regular expression, with new states where it needs them.",
			"Read it as a regular expression",
		},
		asWritten,
	}}
	Wildcards = Question{"wildcards", []Reading{
		{"alphabet", "It was taken to range over the symbols that the file names.", "Let it range over the alphabet"},
		asWritten,
	}}
	Wrappers = Question{"wrappers", []Reading{
		{"inner", "Only that was kept.", "Keep only the symbol"},
		asWritten,
	}}
	Lookalikes = Question{"lookalikes", []Reading{
		{"symbol", "It was read as an ordinary symbol.", "Read it as a symbol"},
		{"epsilon", "It was read as the empty word.", "Read it as the empty word"},
	}}
	Unlabelled = Question{"unlabelled", []Reading{
		{"epsilon", "It was read as an ε-move.", "Read it as an ε-move"},
		{"omit", "It was left out.", "Leave it out"},
	}}
	Loops = Question{"loops", []Reading{
		{"loop", "It was read as a loop, which is what TikZ draws.", "Read it as a loop"},
		{"target", "It was read as an arrow to that state.", "Follow it to the other state"},
	}}
	Missing = Question{"missing", []Reading{
		{"state", "It was read as a state of its own.", "Keep it as a state of its own"},
		{"nearest", "It was read as a slip of the pen.", "Read it as a slip of the pen"},
	}}
	Order = Question{"order", []Reading{
		{"symbol-second", "They were read as “from, symbol, to”.", "Read “from, symbol, to”"},
		{"symbol-last", "They were read as “from, to, symbol”.", "Read “from, to, symbol”"},
	}}
	Encoding = Question{"encoding", []Reading{
		{"windows-1252", "It was read as Western European (Windows-1252).", "Western European"},
		{"windows-1250", "It was read as Central European (Windows-1250).", "Central European"},
		{"windows-1251", "It was read as Cyrillic (Windows-1251).", "Cyrillic"},
		{"windows-1253", "It was read as Greek (Windows-1253).", "Greek"},
		{"macintosh", "It was read as Mac Roman.", "Mac Roman"},
	}}

	asWritten = Reading{"literal", "It was read just as it is written.", "Read it as it is written"}
)

// checkChoices rejects an unknown option or value, even if this file does not raise its question.
func checkChoices(choices map[string]string) error {
	questions := []Question{
		Commas, Brackets, Punctuation, Separators, Words, Ranges, Expressions, Wildcards, Wrappers,
		Lookalikes, Unlabelled, Loops, Missing, Order, Shape, Encoding,
		{Option: startOption}, {Option: AcceptingOption}, {Option: PictureOption}, {Option: DiagramOption},
	}
	for _, option := range slices.Sorted(maps.Keys(choices)) {
		i := slices.IndexFunc(questions, func(q Question) bool { return q.Option == option })
		if i < 0 {
			return automaton.Errorf(automaton.Invalid, "There is no option %s for reading a file.",
				automaton.Quote(option))
		}
		if _, err := questions[i].find(choices[option]); err != nil && questions[i].Readings != nil {
			return err
		}
	}
	return nil
}

// Preferring returns q with another reading for its likeliest.
func (q Question) Preferring(value string) Question {
	i, _ := q.find(value)
	return Question{q.Option, slices.Concat(q.Readings[i:i+1], q.Readings[:i], q.Readings[i+1:])}
}

// find returns the index of the reading with a value. No value means the first.
func (q Question) find(value string) (int, error) {
	var values []string
	for i, r := range q.Readings {
		if r.Value == value || value == "" {
			return i, nil
		}
		values = append(values, automaton.Quote(r.Value))
	}
	return 0,
		automaton.Errorf(automaton.Invalid, "The option “%s” cannot be %s. It can be %s.", q.Option,
			automaton.Quote(value), strings.Join(values, " or "))
}

// Choice returns the caller's value for an option, or "".
func (d *Draft) Choice(option string) string { return d.choices[option] }

// Ask returns the value of the reading to take, and notes the doubt, which the format states.
func (d *Draft) Ask(q Question, at int, format string, args ...any) string {
	i, err := q.find(d.choices[q.Option])
	d.Check(err)
	if note := d.note(q.Option, at, format, args); note != nil {
		note.Message = strings.TrimSpace(note.Message + " " + q.Readings[i].Said)
		note.Option, note.Chosen = q.Option, d.choices[q.Option] != ""
		note.Others = slices.Delete(slices.Clone(q.Readings), i, i+1)
	}
	return q.Readings[i].Value
}

// Note records something that has no other reading. Later notes with the same format are only counted.
func (d *Draft) Note(at int, format string, args ...any) { d.note(format, at, format, args) }

// note returns nil if this kind has been noted before.
func (d *Draft) note(kind string, at int, format string, args []any) *Note {
	if i, ok := d.noted[kind]; ok {
		d.Notes[i].Repeats++
		return nil
	}
	message := fmt.Sprintf(format, args...)
	if at != Nowhere {
		message = "Line " + strconv.Itoa(d.Line(at)) + ": " + message
	}
	d.noted[kind] = len(d.Notes)
	d.Notes = append(d.Notes, Note{Message: message})
	return &d.Notes[len(d.Notes)-1]
}

// mostDescribed is as many offers with descriptions as fit on a line.
const mostDescribed = 5

// Pick returns the index of the one to open, of several automata in a file that have these descriptions.
func (d *Draft) Pick(descriptions []string) int {
	if len(descriptions) == 1 {
		return 0
	}
	q := Question{Option: PictureOption}
	for i, description := range descriptions {
		n := strconv.Itoa(i + 1)
		reading := Reading{n, "This is no. " + n + " (" + description + ").", "No. " + n}
		if len(descriptions) <= mostDescribed {
			reading.Label += " (" + description + ")"
		}
		q.Readings = append(q.Readings, reading)
	}
	i, _ := q.find(d.Ask(q, Nowhere, "The file holds %d automata.", len(descriptions)))
	return i
}
