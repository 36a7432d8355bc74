package regex

import (
	"cmp"
	"errors"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Style says how an expression is written. The zero value is the textbook's, with ε.
type Style struct {
	Syntax Syntax
	// Epsilon is the textbook's sign for the empty word: ε, λ or Λ.
	Epsilon string
}

var errTooLong = automaton.Errorf(automaton.Limit,
	"Every expression found for this automaton is longer than %s characters, or has brackets more than %d deep. Expressions can be exponentially longer than their automata.",
	automaton.Thousands(MaxLength), automaton.MaxNesting)

// From returns a short expression for a's language. Where each symbol is one
// character, a POSIX one means the same to JavaScript's RegExp.
func From(a *automaton.Automaton, style Style, m automaton.Monitor) (string, error) {
	text, _, err := Shortest(a, style, m)
	return text, err
}

// Shortest is [From], and also returns the automaton that the expression was
// read from: a itself, unless another for the same language gave a shorter one.
// It is the shortest that was found; finding the shortest of all is PSPACE-hard.
func Shortest(
	a *automaton.Automaton, style Style, m automaton.Monitor,
) (text string, basis *automaton.Automaton, err error) {
	c, err := newConverter(a, style, m)
	if err != nil {
		return "", nil, err
	}
	bases, err := equivalents(a, m)
	if err != nil {
		return "", nil, err
	}
	var hopeless *automaton.Automaton
	for _, b := range bases {
		if hopeless != nil && len(b.States) == len(hopeless.States) && len(b.Transitions) == len(hopeless.Transitions) {
			continue
		}
		found, err := c.convert(b)
		switch {
		case errors.Is(err, errTooLong):
			// Finding that out is slow, and an automaton of just the same size is most likely this one renumbered.
			hopeless = b
		case err != nil:
			return "", nil, err
		case basis == nil || shorter(found, text):
			text, basis = found, b
		}
	}
	if basis == nil {
		return "", nil, errTooLong
	}
	return text, basis, nil
}

// A converter turns automata over one alphabet into expressions.
type converter struct {
	monitor automaton.Monitor
	printer *printer
	index   map[string]int
}

func newConverter(a *automaton.Automaton, style Style, m automaton.Monitor) (*converter, error) {
	if err := cmp.Or(a.RequireAcceptor(), style.Syntax.check()); err != nil {
		return nil, err
	}
	if len(a.Starts()) == 0 {
		return nil, automaton.Errorf(automaton.Invalid,
			"The automaton has no start state, so it has no language to write an expression for.")
	}
	symbols := a.Symbols()
	style = Style{cmp.Or(style.Syntax, Textbook), cmp.Or(style.Epsilon, "ε")}
	c := &converter{monitor: m, printer: newPrinter(style, symbols), index: make(map[string]int, len(symbols))}
	for i, symbol := range symbols {
		c.index[symbol] = i
	}
	return c, nil
}

func (c *converter) convert(a *automaton.Automaton) (string, error) {
	if len(a.States) > maxTotal || len(a.Transitions) > maxTotal {
		return "", errTooLong
	}
	best, err := c.gnfa(a).search()
	return best.text, err
}

// equivalents returns a and some other automata for its language, each of
// which gives the shortest expression for some languages: the minimal DFA, the
// mirror image of the minimal DFA for the reversed words, and a pruning of each.
func equivalents(a *automaton.Automaton, m automaton.Monitor) ([]*automaton.Automaton, error) {
	forward, err := minimalForms(a, m)
	if err != nil {
		return nil, err
	}
	all := append([]*automaton.Automaton{a}, forward...)
	smallest := all[min(1, len(forward))]
	if len(smallest.States) > maxMirrored {
		return all, nil
	}
	backward, err := minimalForms(mirror(smallest), m)
	for _, b := range backward {
		all = append(all, mirror(b))
	}
	return all, err
}

// maxMirrored bounds the automata whose reversed language is tried.
const maxMirrored = 200

// errGaveUp ends a minimization that has grown far beyond its automaton.
var errGaveUp = errors.New("gave up")

// minimalForms returns a's minimal DFA and its pruning, as far as they are small enough to be of use.
func minimalForms(a *automaton.Automaton, m automaton.Monitor) ([]*automaton.Automaton, error) {
	if len(a.Starts()) == 0 {
		return nil, nil
	}
	patience := 20 + (len(a.States)+len(a.Transitions))/50
	an, err := language.Analyze(a, func(p automaton.Progress) error {
		if patience--; patience < 0 {
			return errGaveUp
		}
		return m.Report(p.Stage, p.Done, p.Total)
	})
	if errors.Is(err, errGaveUp) || err == nil && an.Size(false) > 8+2*len(a.States) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	minimal, err := an.Automaton(false, m)
	if err != nil {
		return nil, err
	}
	pruned, err := prune(minimal, an, m)
	if pruned == nil {
		return []*automaton.Automaton{minimal}, err
	}
	return []*automaton.Automaton{minimal, pruned}, nil
}

// mirror turns every arrow round, and names the states afresh.
func mirror(a *automaton.Automaton) *automaton.Automaton {
	b := a.Clone()
	for q, s := range a.States {
		b.States[q] = automaton.State{Name: automaton.Letters(q), Start: s.Accepting, Accepting: s.Start}
	}
	for i, t := range a.Transitions {
		b.Transitions[i] = automaton.Transition{From: t.To, On: t.On, To: t.From}
	}
	return b
}
