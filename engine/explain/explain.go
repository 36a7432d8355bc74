// Package explain shows the working: how each method that courses teach
// minimizes a given automaton, step by step, with the evidence.
//
// [Work] runs a method and keeps what it did as plain data, which is cheap and
// can be sent between threads. [Working.Chapters] then describes it, and writes
// a sentence or a table only when one is asked for.
//
// Every method is written as it is taught, for automata small enough to read.
// Tracing the fast minimizer of package dfa was turned down: its order of work
// is in nobody's lecture notes, and with no code in common each checks the other.
package explain

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/regex"
)

// Options follow a course's habits. The zero value is the pair table, by rounds.
type Options struct {
	Method Method
	// KeepUnreachable leaves unreachable states in the tables until the merge.
	KeepUnreachable bool
	// Layout and ByCell are for the pair table. ByCell takes a step for each cell, and not each round.
	Layout
	ByCell bool
	// RowPerClass is for the successor table. It writes each class as a set, in one row,
	// with its members' successors side by side. Without it each state has a row, and classes are I, II, III.
	RowPerClass bool
}

// A Working is the record of one minimization.
type Working struct {
	Options Options
	// Drawing is the automaton that was given, less the symbols that Alike makes needless.
	Drawing *automaton.Automaton
	// Excess says why the working is too large to show. If it is set, nothing below need be.
	Excess prose.Text

	// Expression is the regular expression that the drawing was made from, if
	// [Working.Derive] was told of one. Thompson is its construction, if that is the drawing.
	Expression string
	Thompson   *regex.Construction

	// Alike is the symbols of a large alphabet, grouped by their moves, or nil.
	Alike [][]string
	// Closures is the ε-closure of each state, or nil without ε-moves.
	Closures [][]int
	// Subsets is the subset construction, or nil for a deterministic drawing.
	Subsets *Subsets
	// Complete is the drawing made deterministic and complete, and Layers its states first reached in 0, 1, 2, … moves.
	Complete *DFA
	Layers   [][]int
	// DFA is what the method works on: Complete, less any states that were dropped.
	DFA *DFA

	// The method that was chosen fills in one of these.
	Pairs     *PairTable
	Rounds    []Partition
	Splits    []Split
	Turns     []Turn
	Reversals []*Subsets
	Matches   []Partition // the states that share a row, before each pass of row matching

	// Classes is the equivalent states of DFA.
	Classes Partition

	// [Working.Renamed] sets these: the names of the minimal states, and
	// whether some state is called I, V or X, as a class of the successor table would be.
	resultNames    []string
	avoidsNumerals bool
}

// Work minimizes a by the chosen method. It fails if a has no start state, unless it is a machine.
func Work(a *automaton.Automaton, options Options, monitor automaton.Monitor) (*Working, error) {
	options.Method = cmp.Or(options.Method, MethodPairs)
	entry, known := options.Method.find()
	if !known {
		name := automaton.Quote(string(options.Method))
		return nil, automaton.Errorf(automaton.Invalid, "There is no method called %s.", name)
	}
	if entry.titleFor(a.Kind) == "" {
		return nil, automaton.Errorf(automaton.Unsupported, "The method “%s” is not for a %s.",
			options.Method.Title(), a.Kind.Title())
	}
	if err := checkStart(a); err != nil {
		return nil, err
	}
	w := &Working{Options: options, Drawing: a}
	if err := w.prepare(monitor); err != nil {
		return nil, err
	}
	if w.Excess == nil {
		if err := w.method().minimize(w, monitor); err != nil {
			return nil, err
		}
	}
	return w, nil
}

func checkStart(a *automaton.Automaton) error {
	if len(a.Starts()) == 0 && !a.IsMachine() {
		return automaton.Errorf(automaton.Invalid, "The automaton has no start state.")
	}
	return nil
}

// Chapters returns the stages that this automaton needs, in order. There are none if the working is too large to show.
func (w *Working) Chapters() []Chapter {
	if w.Excess != nil {
		return nil
	}
	return slices.Concat(w.introduction(), w.method().chapters(w))
}

// Overview returns the finished table, and what it shows.
func (w *Working) Overview() Step {
	if w.Excess != nil {
		return Step{Heading: prose.Say("Too large to show step by step"), Sentence: w.Excess}
	}
	step := w.finished()
	step.Heading = prose.Say("Why these states merge")
	step.Sentence = sentences(append(w.preparationSentences(), w.missedMerges(), w.findings(),
		w.merged().sizeSentence())...)
	if len(w.Classes) == len(w.DFA.States) {
		step.Heading = prose.Say("Why no states merge")
	}
	return w.highlighted(step, nil, nil)
}

// Why returns the evidence for two different states of w.DFA, beside the finished table.
func (w *Working) Why(p, q int) Step {
	var step Step
	if w.Pairs != nil {
		step = w.Pairs.why(w.Drawing, p, q, w.Options.Layout)
	} else {
		step = w.DFA.evidenceText(w.Drawing, p, q).step()
		step.Table = w.finished().Table
	}
	step.Classes, step.Figure = w.Classes, w.figure()
	return step
}

// highlighted returns a step of the method, pointed at some states and moves of w.DFA.
func (w *Working) highlighted(step Step, states []int, moves []move) Step {
	step.highlight(w.Drawing, w.DFA, w.DFA.Symbols, states, moves)
	step.Figure = w.figure()
	return step
}

// figure returns the DFA that the method works on, if the drawing does not show it.
func (w *Working) figure() *automaton.Automaton {
	if w.Subsets == nil {
		return nil
	}
	return w.DFA.Automaton()
}
