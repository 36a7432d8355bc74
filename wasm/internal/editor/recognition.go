package editor

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
)

// A recognition is a [Written] with what is needed to read it another way.
type recognition struct {
	Written
	writing
	// The history had so many steps before it was taken, and this document after.
	steps  int
	result *automaton.Automaton
	// replaced is the label that the arrow had before, or the state's name and whether it accepted.
	replaced Option
	// endsInComma says that the next writing on its arrow adds to the label.
	endsInComma bool
}

func (r *recognition) isShape() bool {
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
	r, box, first := &recognition{writing: *w}, w.ink.Bounds(), newMark(w.ink[0])
	isRing := len(w.ink) == 1 && first.isRound() && first.size >= e.pixels(smallestShape)
	arrow, rival, gap := e.arrowBeside(box)
	wantsZero := gap <= e.handSized(closeReach) || gap <= e.handSized(labelReach) && arrow.Symbols == nil
	switch q := e.stateNamedBy(box); {
	case q >= 0:
		e.readName(r, q)
		if share := e.ringShare(first, q); isRing && share > largestZero/2 && !e.now.doc.IsMachine() {
			r.Options = append(r.Options, Option{Accepting: true})
			r.Unsure = r.Unsure || share > largestZero-ringDoubt
		}
	case isRing && !wantsZero:
		e.sketchCircle(first, w.lifted)
		return
	case gap <= e.handSized(labelReach):
		e.readLabel(r, arrow)
		if rival != nil && r.Options != nil {
			r.Options = append(r.Options, Option{Symbols: r.Options[0].Symbols, Elsewhere: &rival.Arrow})
			r.Unsure = true
		}
		if isRing && first.diameter() > 1.3*diagram.Radius {
			r.Options = append(r.Options, Option{NewState: true})
		}
	default:
		r.Chosen = -1
	}
	e.take(r, e.now.doc)
}

func (e *Editor) readName(r *recognition, q int) {
	s := &e.now.doc.States[q]
	r.Target = Target{Part: Middle, State: q}
	r.replaced = Option{Name: s.Name, Output: s.Output, Accepting: s.Accepting}
	isMoore := e.now.doc.Kind == automaton.Moore
	r.offer(e.readWithOutput(r.ink, e.namePrior(q), isMoore), func(text string) Option {
		if isMoore && strings.Trim(text, "0123456789") == "" { // a number alone is the output
			return Option{Name: s.Name, Output: text}
		}
		name, output := splitOutput(text)
		return Option{Name: name, Output: cmp.Or(output, s.Output)}
	})
}

func (e *Editor) readLabel(r *recognition, arrow *diagram.Arrow) {
	r.Target, r.replaced = Target{Part: Shaft, Arrow: arrow.Arrow}, Option{Symbols: symbolsOn(e.now.doc, arrow.Arrow)}
	readings := e.readWithOutput(r.ink, e.labelPrior(), e.now.doc.Kind == automaton.Mealy)
	before, s := e.latestRecognition(), e.now.selection
	isRedrawn := s.sketched && s.arrows[0] == arrow.Arrow
	followsComma := before != nil && before.Target == r.Target && before.endsInComma
	r.offer(readings, func(text string) Option {
		symbols := writtenSymbols(text)
		isMove := strings.Contains(text, outputMark) // Moves are written one at a time.
		if isMove || isRedrawn || followsComma || strings.HasPrefix(text, ",") {
			symbols = extended(r.replaced.Symbols, symbols)
		}
		return Option{Symbols: symbols}
	})
	if len(r.Options) == 0 {
		return
	}
	r.endsInComma = strings.HasSuffix(readings[0].Text, ",")
	both := Option{Symbols: extended(r.replaced.Symbols, r.Options[0].Symbols)}
	if !slices.ContainsFunc(r.Options, both.equal) {
		r.Options = append(r.Options, both)
	}
}

// writtenSymbols returns the symbols of a reading such as "a,ε", each once.
func writtenSymbols(text string) (symbols []string) {
	text, output := splitOutput(text)
	for s := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		if automaton.IsEpsilon(s) {
			s = automaton.Epsilon
		}
		symbols = union(symbols, []string{joinOutput(s, output)})
	}
	return symbols
}

// offer makes options of the likeliest readings, and says how sure the first is.
func (r *recognition) offer(readings []handwriting.Reading, meaning func(text string) Option) {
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
	r := &recognition{writing: writing{ink: handwriting.Ink{m.points}, lifted: p}}
	share := e.ringShare(m, q)
	if e.readName(r, q); e.now.doc.IsMachine() { // which has no accepting states
		if share <= 0.8 {
			e.take(r, e.now.doc)
		}
		return
	}
	r.Options = slices.Insert(r.Options[:min(1, len(r.Options))], 0, Option{Accepting: true})
	r.Chosen, r.Unsure = 0, share < largestZero+ringDoubt
	if e.take(r, e.now.doc); share > 0.8 && m.diameter() > e.pixels(30) {
		e.recognition = nil
	}
}
