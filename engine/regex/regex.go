// Package regex turns regular expressions into automata, and back.
//
// There are two syntaxes, because a+b means “a or b” in a textbook and “some
// a's, then b” in a program. Each has its own lexer; they share one grammar and
// one tree. Go's regexp/syntax is not used, because it knows neither the textbook's
// signs, nor symbols longer than a character, nor the column of an error.
//
// The stages from text to automaton are lex, parse, resolve (classes become symbols of
// the alphabet), and then either compile, for a small automaton, or Thompson's
// construction, for the one that courses teach. Text that comes without its
// syntax was probably pasted, so it is first unwrapped, and its look-alike signs
// are replaced. From automaton to text, the stages are eliminate, simplify and print.
package regex

import (
	"slices"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// A Syntax is a way of writing expressions.
type Syntax string

// The syntaxes.
const (
	Textbook Syntax = "textbook" // + is union, with ε and ∅
	POSIX    Syntax = "posix"    // | is union, with + ? {m,n} [a-z] and the dot
)

// Other returns the syntax that s is not.
func (s Syntax) Other() Syntax {
	if s == POSIX {
		return Textbook
	}
	return POSIX
}

func (s Syntax) check() error {
	if s != "" && s != Textbook && s != POSIX {
		return automaton.Errorf(automaton.Invalid, "The syntax must be “textbook” or “posix”, not %s.",
			automaton.Quote(string(s)))
	}
	return nil
}

const (
	// MaxLength bounds an expression, read or written, in characters. It holds
	// a list of 30,000 words, and is far more than anyone can read.
	MaxLength = 1 << 18

	// MaxRepeat bounds the counts in {m,n}. Each repeat is a copy in the automaton.
	MaxRepeat = 10_000

	// MaxSize bounds the symbols and operators of an expression once its
	// repeats and classes are written out, since nested repeats multiply.
	// Thompson's automaton then stays within the limits of a document.
	MaxSize = 1 << 19

	// maxHeight bounds the tree, which is walked by recursion. A pair of
	// brackets makes a group of a union of sequences of repeats: four levels.
	maxHeight = 4 * (automaton.MaxNesting + 2)
)

// A Source is an expression as someone wrote it, with what is needed to read it.
type Source struct {
	Text string
	// Syntax is guessed where it is empty. Text is then also read through the marks of LaTeX
	// and Markdown, and a sign that looks like one of the syntax is taken for it, with a note.
	Syntax Syntax
	// Alphabet is what the dot, Σ and negated classes range over. Ranges are cut down to it, and
	// a symbol outside it is an error. Where it is empty, the alphabet is the symbols that Text
	// names, sorted. The dot and negated classes then add one symbol that stands for every other.
	Alphabet []string
	// Open makes Alphabet only a beginning: whatever else Text names is added,
	// and the dot ranges over the whole. Set it only where the notes are shown.
	Open bool
	// Epsilon is the sign that messages suggest for the empty word, if not ε. All three are always read.
	Epsilon string
}

// An Expression is a [Source] that has been read.
type Expression struct {
	// Text is that of the source, without what was unwrapped or replaced where the syntax was guessed.
	Text string
	// Syntax is the one that was used, whether given or guessed.
	Syntax   Syntax
	Alphabet []string
	// Notes are sentences about whatever could have been meant otherwise.
	Notes []string

	root    *node
	epsilon string
}

// Parse reads an expression. An error in the text has line 1 and its column,
// or its line and column if the text has several lines.
func Parse(s Source, m automaton.Monitor) (*Expression, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	d := newDraft(s)
	if !d.guessed {
		return parse(d, m)
	}
	if err := d.unwrap(); err != nil {
		return nil, err
	}
	if d.replaceSigns(); d.Syntax != "" {
		return parse(d, m)
	}
	d.Syntax = Guess(d.Text)
	e, err := parse(d, m)
	if automaton.CodeOf(err) != automaton.Syntax || !worthTrying(d.Syntax.Other(), d.Text) {
		return e, err
	}
	d.Syntax = d.Syntax.Other()
	if other, otherErr := parse(d, m); automaton.CodeOf(otherErr) != automaton.Syntax {
		return other, otherErr
	}
	return nil, err
}

// Compile reads an expression and returns its [Expression.Automaton].
func Compile(s Source, m automaton.Monitor) (*automaton.Automaton, error) {
	e, err := Parse(s, m)
	if err != nil {
		return nil, err
	}
	return e.Automaton(m)
}

func (s Source) check() error {
	if err := s.Syntax.check(); err != nil {
		return err
	}
	length := utf8.RuneCountInString(s.Text)
	if err := automaton.CheckLimit("characters in the expression", length, MaxLength); err != nil {
		return err
	}
	if !utf8.ValidString(s.Text) {
		return automaton.Errorf(automaton.Invalid, "The expression is not valid UTF-8 text.")
	}
	return (&automaton.Automaton{Alphabet: s.Alphabet}).Validate()
}

// closed reports whether the alphabet may not grow.
func (s Source) closed() bool { return len(s.Alphabet) > 0 && !s.Open }

func (e *Expression) blank() *automaton.Automaton {
	return &automaton.Automaton{Alphabet: slices.Clone(e.Alphabet)}
}

// A progress is a meter that keeps its first error, so that a recursion can
// unwind without passing one up.
type progress struct {
	meter *meter.Meter
	done  int
	err   error
}

func newProgress(m automaton.Monitor, stage string) progress {
	return progress{meter: meter.New(m, stage, 0)}
}

func (p *progress) step(work int) error {
	const cost = 8 // a step here allocates, where the meter's unit is a look-up
	p.done += work
	if p.err == nil {
		p.err = p.meter.Spend(cost*work, p.done)
	}
	return p.err
}
