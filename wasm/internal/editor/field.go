package editor

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
)

// A Field is text that is being typed in place: a state's name or an arrow's label.
type Field struct {
	// Naming says that the text names State. Otherwise it labels Arrow.
	Naming bool
	State  int
	Arrow  Arrow
	Text   string
	// Kept is the symbols that the arrow has and keeps, when it was drawn a second time.
	Kept []string
	// Problem says why the text cannot be taken.
	Problem string
	// Tapped says that the symbols are being tapped and not typed, so that no keyboard is wanted.
	Tapped bool
	// Output says that the text is only the output of State. Naming is set too.
	Output bool

	base    *automaton.Automaton // the document, with any state that was made for the arrow
	reading Reading
	fresh   bool // the arrow has just been drawn
}

// Field returns the open field, or nil. The caller must not change it.
func (e *Editor) Field() *Field { return e.field }

// FieldAt returns the place in the drawing of the open field.
func (e *Editor) FieldAt() Point {
	if e.field.Naming {
		return e.now.doc.States[e.field.State].At
	}
	return e.drawn(e.field.Arrow).Label.Centre
}

// Edit opens a field on the one selected state or arrow.
func (e *Editor) Edit() {
	if e.field != nil && e.field.Tapped {
		e.field.Tapped = false
		return
	}
	e.Cancel()
	a, s := e.now.doc, e.now.selection
	switch {
	case e.ReadOnly || e.Drawing() == nil || len(s.states)+len(s.arrows) != 1:
		return
	case len(s.states) == 1:
		e.field = &Field{Naming: true, State: s.states[0], Text: stateText(a.States[s.states[0]])}
	case s.sketched:
		e.askLabel(a, s.arrows[0])
	default:
		e.field = &Field{Arrow: s.arrows[0], Text: e.labelText(s.arrows[0]), base: a}
	}
	e.following = false
}

// askLabel opens a field for an arrow that has just been drawn in a.
func (e *Editor) askLabel(a *automaton.Automaton, arrow Arrow) {
	e.field = &Field{Arrow: arrow, Kept: symbolsOn(a, arrow), base: a, fresh: true}
	e.draft, e.overlay = withArrow(a, arrow), Overlay{Pending: &arrow}
}

// Type replaces the text of the open field.
func (e *Editor) Type(text string) {
	if e.field != nil {
		e.field.Text, e.field.Problem = text, ""
	}
}

// ToggleSymbol puts a symbol into the open label, or takes it out. It opens that of the [Editor.Awaited] arrow.
func (e *Editor) ToggleSymbol(symbol string) {
	if e.field == nil && e.Awaited() != nil {
		e.Edit()
		e.field.Tapped = true
	}
	if e.field != nil && !e.field.Naming {
		symbols := toggled(e.TypedSymbols(), symbol)
		if slices.Contains(symbols, symbol) {
			symbols = extended(symbols, []string{symbol})
		}
		e.Type(e.formatLabel(symbols))
	}
}

// TypedSymbols returns the single symbols that the open label lists so far.
func (e *Editor) TypedSymbols() []string {
	if e.field == nil || strings.TrimSpace(e.field.Text) == "" {
		return nil
	}
	return singles(e.field.label())
}

// Confirm takes the text of the open field, or the state that is aimed at. A
// field whose text cannot be taken stays open, and says why.
func (e *Editor) Confirm() {
	switch f := e.field; {
	case e.Aiming():
		e.gesture.(*aiming).finish(e)
	case f == nil:
	case f.Output:
		e.edit(withOutput(e.now.doc, f.State, ParseOutput(f.Text)), ofStates(f.State))
	case f.Naming:
		e.rename(f)
	default:
		e.label(f)
	}
}

// Leave closes the open field when the user turns to something else, and takes its text if that is valid.
// A label that is left empty does not mean the empty word, as one that is confirmed does.
func (e *Editor) Leave() {
	switch f := e.field; {
	case f == nil:
		return
	case f.Naming || strings.TrimSpace(f.Text) != "":
		e.Confirm()
	case f.Kept == nil:
		e.edit(withSymbols(f.base, f.Arrow, nil), selection{})
	}
	e.Cancel()
}

func (e *Editor) rename(f *Field) {
	name, a := norm.NFC.String(strings.TrimSpace(f.Text)), e.now.doc
	was := a.States[f.State]
	if slash := strings.LastIndex(name, "/"); slash >= 0 && a.Kind == automaton.Moore {
		a = withOutput(a, f.State, ParseOutput(name[slash+1:]))
		name = cmp.Or(strings.TrimSpace(name[:slash]), was.Name)
	}
	switch other := a.Index(name); {
	case name == "" || f.Text == stateText(was):
		e.Cancel()
	case other >= 0 && other != f.State:
		f.Problem = "Another state is already named " + automaton.Quote(name) + "."
	default:
		e.edit(withName(a, f.State, name), ofStates(f.State))
	}
}

// maxSequence bounds the states that one label may make, which is more than a keyword has letters.
const maxSequence = 40

func (e *Editor) label(f *Field) {
	label := f.label()
	if kind := f.kind(); kind != automaton.Acceptor {
		if f.Problem = machineProblem(kind, label); f.Problem != "" {
			return
		}
	}
	if between := label.statesBetween(); between > maxSequence {
		f.Problem = "That would take " + automaton.Thousands(between) +
			" new states. Put commas between the choices, or quotation marks round one symbol."
		return
	}
	before := e.now.doc
	if e.edit(f.applied(label)); label.Doubtful != "" && e.now.doc != before {
		e.doubt = &doubt{field: *f, result: e.now.doc}
	}
}

// kind returns the kind that the document will have once the label is taken.
func (f *Field) kind() automaton.Kind {
	if f.reading == MealyMove && f.hasOutput() {
		return automaton.Mealy
	}
	return f.base.Kind
}

// hasOutput reports whether the text would do as the label of a Mealy machine, with an output.
func (f *Field) hasOutput() bool {
	label := parseMoves(f.Text, nil)
	return machineProblem(automaton.Mealy, label) == "" &&
		slices.ContainsFunc(singles(label), func(s string) bool { return strings.Contains(s, outputMark) })
}

func (f *Field) label() Label {
	if f.base.IsMachine() {
		return parseMoves(f.Text, alphabetOf(f.base))
	}
	reading := f.reading
	if reading == MealyMove {
		reading = Guess
	}
	label := ParseLabel(f.Text, alphabetOf(f.base), reading)
	if label.Doubtful == "" && strings.Contains(f.Text, " / ") && f.hasOutput() {
		label.Doubtful, label.Reading = strings.TrimSpace(f.Text), Choices
	}
	if f.kind() == automaton.Mealy {
		label.Words, label.Reading = parseMoves(f.Text, alphabetOf(f.base)).Words, MealyMove
	}
	return label
}

// applied returns the document with the label on its arrow, and what to select in it.
func (f *Field) applied(label Label) (*automaton.Automaton, selection) {
	a := f.base
	if label.Reading == MealyMove {
		a = AsMealy(a)
	}
	a = withSymbols(a, f.Arrow, extended(f.Kept, singles(label)))
	if symbolsOn(a, f.Arrow) == nil { // the label has only sequences, which go through states of their own
		a = withoutArrows(a, f.Arrow)
	}
	for _, word := range label.Words {
		if len(word) > 1 {
			a = withSequence(a, f.Arrow, word)
		}
	}
	if f.fresh || symbolsOn(a, f.Arrow) == nil {
		return a, ofStates(f.Arrow.To) // from where the next arrow is likely to start
	}
	return a, ofArrow(f.Arrow)
}

func (l Label) statesBetween() (count int) {
	for _, word := range l.Words {
		count += len(word) - 1
	}
	return count
}

func singles(label Label) (symbols []string) {
	for _, word := range label.Words {
		if len(word) == 1 {
			symbols = append(symbols, word[0])
		}
	}
	return symbols
}

// withSequence joins an arrow's ends by a chain of new states that reads the word.
func withSequence(a *automaton.Automaton, arrow Arrow, word automaton.Word) *automaton.Automaton {
	from, to := a.States[arrow.From].At, a.States[arrow.To].At
	last, q := len(word)-1, arrow.From
	for i, on := range word[:last] {
		a = withState(a, freePlace(a, from.Lerp(to, float64(i+1)/float64(len(word)))))
		a, q = withMore(a, Arrow{From: q, To: len(a.States) - 1}, on), len(a.States)-1
	}
	return withMore(a, Arrow{From: q, To: arrow.To}, word[last])
}
