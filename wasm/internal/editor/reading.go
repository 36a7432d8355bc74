package editor

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
)

// Written is what was made of some handwriting, and what else it may have meant.
type Written struct {
	// Target is the state that it names or the arrow that it labels. It is nothing if the writing was near neither.
	Target  Target
	Options []Option
	// Chosen is the index of the option that the document has, or -1 if none was likely enough to take.
	Chosen int
	// Unsure says that the writer is to be asked.
	Unsure bool
	// Displaced is the new name of a state that had the written name before, or "".
	Displaced string
}

// An Option is one meaning of some ink.
type Option struct {
	Symbols []string // as the arrow's label
	// Elsewhere, if it is not nil, is another arrow that the symbols may be meant for.
	Elsewhere *Arrow
	Name      string // as the state's name
	// A ring that may be a 0 may also be a second ring, or a new state.
	Accepting, NewState bool
}

func (o Option) equal(other Option) bool {
	return o.Name == other.Name && slices.Equal(o.Symbols, other.Symbols)
}

// A reading is a [Written] with what is needed to read it another way.
type reading struct {
	Written
	writing
	// The history had so many steps before it was taken, and this document after.
	steps  int
	result *automaton.Automaton
	// endsInComma says that the next writing on its arrow adds to the label.
	endsInComma bool
}

func (r *reading) isShape() bool {
	return r.Chosen >= 0 && (r.Options[r.Chosen].Accepting || r.Options[r.Chosen].NewState)
}

const (
	// A reading as probable as sure is just shown, and one less probable than legible is not taken.
	// Between the two it is taken, and marked with a question.
	sure, legible = 0.8, 0.3
	// shownReadings is how many readings are offered.
	shownReadings = 3
	// smallestCharacter is the size on the canvas below which ink is a slip of the pen.
	smallestCharacter = 7.0
)

func (e *Editor) labelPrior() handwriting.Prior {
	return handwriting.Label(alphabetOf(e.now.doc), strings.ToLower(e.Epsilon))
}

func (e *Editor) namePrior(q int) handwriting.Prior {
	var others []string
	for r, s := range e.now.doc.States {
		if r != q {
			others = append(others, s.Name)
		}
	}
	return handwriting.Name(others)
}

// read turns the writing, if there is any, into a name or a label, as one step.
func (e *Editor) read() {
	w := e.writing
	if e.writing = nil; w == nil || e.Drawing() == nil || e.ReadOnly || w.ink.Size() < e.pixels(smallestCharacter) {
		return
	}
	if w.resumes != nil {
		e.takeBack(w.resumes)
	}
	r, box, first := &reading{writing: *w}, w.ink.Bounds(), newMark(w.ink[0])
	isRing := len(w.ink) == 1 && first.isRound() && first.size >= e.pixels(smallestShape)
	arrow, rival, gap := e.arrowBeside(box)
	switch q := e.stateNamedBy(box); {
	case q >= 0:
		e.readName(r, q)
		if share := e.ringShare(first, q); isRing && share > largestZero/2 {
			r.Options = append(r.Options, Option{Accepting: true})
			r.Unsure = r.Unsure || share > largestZero-ringDoubt
		}
	case isRing && gap > e.handSized(closeReach) && (arrow == nil || arrow.Symbols != nil || gap > e.handSized(labelReach)):
		e.sketchCircle(first, w.lifted)
		return
	case gap <= e.handSized(labelReach):
		e.readLabel(r, arrow)
		if rival != nil && r.Options != nil {
			r.Options, r.Unsure = append(r.Options, Option{Symbols: r.Options[0].Symbols, Elsewhere: &rival.Arrow}), true
		}
		if isRing && first.diameter() > 1.3*diagram.Radius {
			r.Options = append(r.Options, Option{NewState: true})
		}
	default:
		r.Chosen = -1
	}
	e.take(r)
}

func (e *Editor) readName(r *reading, q int) {
	r.Target = Target{Part: Middle, State: q}
	r.offer(handwriting.Read(r.ink, e.namePrior(q)), func(text string) Option { return Option{Name: text} })
}

func (e *Editor) readLabel(r *reading, arrow *diagram.Arrow) {
	r.Target = Target{Part: Shaft, Arrow: arrow.Arrow}
	readings := handwriting.Read(r.ink, e.labelPrior())
	before, s := e.latestReading(), e.now.selection
	adds := s.sketched && s.arrows[0] == arrow.Arrow || before != nil && before.Target == r.Target && before.endsInComma
	r.offer(readings, func(text string) Option {
		symbols := writtenSymbols(text)
		if adds || strings.HasPrefix(text, ",") {
			symbols = union(arrow.Symbols, symbols)
		}
		return Option{Symbols: symbols}
	})
	if len(r.Options) == 0 {
		return
	}
	r.endsInComma = strings.HasSuffix(readings[0].Text, ",")
	both := Option{Symbols: union(arrow.Symbols, r.Options[0].Symbols)}
	if !slices.ContainsFunc(r.Options, both.equal) {
		r.Options = append(r.Options, both)
	}
}

// writtenSymbols returns the symbols of a reading such as "a,ε", each once.
func writtenSymbols(text string) (symbols []string) {
	for s := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		if automaton.IsEpsilon(s) {
			s = automaton.Epsilon
		}
		symbols = union(symbols, []string{s})
	}
	return symbols
}

// offer makes options of the likeliest readings, and says how sure the first is.
func (r *reading) offer(readings []handwriting.Reading, meaning func(text string) Option) {
	probability := 0.0
	for _, read := range readings {
		option := meaning(read.Text)
		if len(r.Options) < shownReadings && !slices.ContainsFunc(r.Options, option.equal) {
			r.Options = append(r.Options, option)
		}
		if option.equal(r.Options[0]) {
			probability += read.Probability
		}
	}
	if r.Unsure = probability < sure; probability < legible {
		r.Chosen = -1
	}
}

// readRing makes a state accepting. If the ring is small enough to have been a character, it offers that too.
func (e *Editor) readRing(m mark, q int, p Pointer) {
	r := &reading{writing: writing{ink: handwriting.Ink{m.points}, lifted: p}}
	share := e.ringShare(m, q)
	e.readName(r, q)
	r.Options = slices.Insert(r.Options[:min(1, len(r.Options))], 0, Option{Accepting: true})
	r.Chosen, r.Unsure = 0, share < largestZero+ringDoubt
	if e.take(r); share > 0.8 && m.diameter() > e.pixels(30) {
		e.reading = nil
	}
}

// take puts the chosen option of a reading into the document.
func (e *Editor) take(r *reading) {
	r.steps, r.Displaced = len(e.past), ""
	if r.Chosen >= 0 {
		e.edit(e.withOption(r, r.Options[r.Chosen]))
	} else {
		e.Select()
	}
	r.result, e.reading = e.now.doc, r
	e.ask(r)
}

// withOption returns the document with one meaning of a reading, and what to select in it.
func (e *Editor) withOption(r *reading, o Option) (*automaton.Automaton, selection) {
	a, q := e.now.doc, r.Target.State
	switch {
	case o.NewState:
		return withState(a, e.newPlace(r.ink.Bounds().Centre(), r.lifted)), selection{}
	case o.Accepting:
		return withStates(a, []int{q}, func(s *automaton.State) { s.Accepting = true }), selection{}
	case o.Elsewhere != nil:
		return withSymbols(a, *o.Elsewhere, o.Symbols), ofArrow(*o.Elsewhere)
	case r.Target.OnArrow():
		return withSymbols(a, r.Target.Arrow, o.Symbols), ofArrow(r.Target.Arrow)
	}
	// States are named q0, q1, … as they are drawn, so the written name is often taken. The two then change names.
	if other := a.Index(o.Name); other >= 0 && other != q {
		r.Displaced = a.States[q].Name
		a = withName(a, other, r.Displaced)
	}
	return withName(a, q, o.Name), ofStates(q)
}

// latestReading returns the last reading, as long as nothing has been edited since.
func (e *Editor) latestReading() *reading {
	if e.reading == nil || e.reading.result != e.now.doc {
		return nil
	}
	return e.reading
}

// takeBack removes the step that a reading made, if it is still the last.
func (e *Editor) takeBack(r *reading) {
	if r == e.latestReading() && len(e.past) == r.steps+1 {
		e.now, e.past = e.past[r.steps], e.past[:r.steps]
		e.settled = e.now
	}
	e.forget(r)
}

// shownReading returns the reading whose options are on offer: the latest, or one in question that has been selected.
func (e *Editor) shownReading() *reading {
	if e.field != nil || e.draft != nil || e.ReadOnly || e.Awaited() != nil {
		return nil
	}
	if r := e.questionAbout(e.Cursor()); r != nil && e.now.selection.offered {
		return r
	}
	return e.latestReading()
}

// Written returns the handwriting whose meanings are on offer, or nil. The caller must not change it.
func (e *Editor) Written() *Written {
	if r := e.shownReading(); r != nil {
		return &r.Written
	}
	return nil
}

// ChooseWritten takes one of the options of [Editor.Written]. It and the reading that it corrects are one step.
func (e *Editor) ChooseWritten(option int) {
	if r := e.shownReading(); r != nil && option < len(r.Options) {
		e.takeBack(r)
		r.Chosen, r.Unsure = option, false
		e.take(r)
	}
}

// DismissWritten leaves the document as it is, and asks no more about [Editor.Written].
func (e *Editor) DismissWritten() {
	if r := e.shownReading(); r != nil {
		e.forget(r)
	}
}
