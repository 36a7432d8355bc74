package exercise

import (
	"cmp"
	"slices"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/engine/regex"
)

// A Problem is an exercise made ready to grade any number of answers.
type Problem struct {
	Exercise *Exercise
	// Given is the automata of the reference, and of [Exercise.Other] if there is one.
	Given []*automaton.Automaton

	// symbols is the alphabet that answers must keep to.
	symbols []string
	// For a task that compares, sides is what it compares, and witness the least word that tells them apart, if
	// one does.
	sides   [2]side
	witness *language.Witness
	// minimal is the reference's minimal DFA or reduced machine. It is nil if that is large and not essential.
	minimal *language.Analysis
}

// Prepare validates e, reads its regexes, and checks that it has an answer.
func Prepare(e *Exercise, m automaton.Monitor) (*Problem, error) {
	if err := e.Validate(); err != nil {
		return nil, err
	}
	reference, err := e.Reference.compile(m)
	if err != nil {
		return nil, within("reference", err)
	}
	p := &Problem{Exercise: e, Given: []*automaton.Automaton{reference}, symbols: reference.Symbols()}
	info := e.Task.Info()
	switch {
	case info.Form == ComparisonForm:
		err = p.prepareSides(m)
	case reference.IsMachine():
		p.minimal, err = language.Analyze(reference, m)
		err = within("reference", err)
	default:
		if p.minimal, err = language.Analyze(reference, withBudget(m)); err != nil {
			p.minimal, err = nil, unlessLimit(err)
		}
		if e.Other != nil {
			p.Given = append(p.Given, normalized(e.Other.Automaton))
		}
	}
	if err == nil && info.check != nil && !p.isWithheld() {
		err = info.check(p, m)
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

// analysis returns the reference's minimal DFA, however much work that takes.
func (p *Problem) analysis(m automaton.Monitor) (*language.Analysis, error) {
	if p.minimal != nil {
		return p.minimal, nil
	}
	return language.Analyze(p.Given[0], m)
}

func (p *Problem) checkWitness(automaton.Monitor) error {
	if p.witness == nil {
		return invalid("No word tells %s apart, so this exercise has no answer. The task “equivalent” allows for that.",
			plain(p.both()))
	}
	return nil
}

// checkCap refuses a cap on states that is known to be too low. The least size of an NFA is not known.
func (p *Problem) checkCap(automaton.Monitor) error {
	r, an := p.Exercise.Required(), p.minimal
	if r.MaxStates == 0 || an == nil || an.Incomplete || !r.Deterministic && !p.Given[0].IsMachine() {
		return nil
	}
	if least := an.Size(r.Complete); least > r.MaxStates {
		return invalid("An answer needs at least %d states, so it cannot keep to a cap of %d.", least, r.MaxStates)
	}
	return nil
}

func (p *Problem) checkMend(m automaton.Monitor) error {
	witness, err := language.Compare(p.Given[0], p.Given[1], m)
	if err == nil && witness == nil {
		err = invalid("The automaton to mend has the right language already.")
	}
	return cmp.Or(err, p.checkCap(m))
}

// referenceSide is the reference, for running words on. A run is written out only if the student sees its states.
func (p *Problem) referenceSide() side {
	return side{a: p.Given[0], unseen: p.Exercise.Reference.Automaton == nil || !p.Exercise.ShowsReference()}
}

func (s *Source) compile(m automaton.Monitor) (*automaton.Automaton, error) {
	if s.Automaton != nil {
		return normalized(s.Automaton), nil
	}
	return regex.Compile(regex.Source{Text: norm.NFC.String(s.Regex), Syntax: regex.Syntax(s.Syntax),
		Alphabet: normalizedSymbols(s.Alphabet)}, m)
}

func (p *Problem) prepareSides(m automaton.Monitor) (err error) {
	e, reference := p.Exercise, p.Given[0]
	if e.Other == nil {
		for i, name := range e.States {
			p.sides[i] = side{a: startingAt(reference, reference.Index(name)),
				title: prose.Say("state %", prose.Name(name))}
		}
	} else {
		other, err := e.Other.compile(m)
		if err != nil {
			return within("other", err)
		}
		p.Given = append(p.Given, other)
		p.symbols = (&automaton.Automaton{Alphabet: p.symbols, Transitions: other.Transitions}).Symbols()
		p.symbols = append(p.symbols, without(other.Alphabet, p.symbols)...)
		p.sides = [2]side{e.Reference.side(reference, "the first", 0), e.Other.side(other, "the second", 1)}
	}
	p.witness, err = language.Compare(p.sides[0].a, p.sides[1].a, m)
	return err
}

func (s *Source) side(a *automaton.Automaton, ordinal string, figure int) side {
	if s.Automaton == nil {
		return side{a: a, title: prose.Say("% expression", ordinal), figure: figure, unseen: true}
	}
	return side{a: a, title: prose.Say("% automaton", ordinal), figure: figure}
}

// startingAt returns a with q as its only start.
func startingAt(a *automaton.Automaton, q int) *automaton.Automaton {
	b := a.Clone()
	for p := range b.States {
		b.States[p].Start = p == q
	}
	return b
}

// both names the two sides.
func (p *Problem) both() prose.Text {
	if names := p.Exercise.States; len(names) > 0 {
		return prose.Say("% and %", prose.Name(names[0]), prose.Name(names[1]))
	}
	return prose.Say("the two languages")
}

// WithoutSolution returns the exercise as it can be shown to a student who must not be able to find its answer.
// A language that the task does not show is replaced by the empty language over the same alphabet, so the result
// is of no use for grading. If the task shows everything, it is the exercise itself.
func (p *Problem) WithoutSolution() *Exercise {
	if p.Exercise.ShowsReference() {
		return p.Exercise
	}
	e := *p.Exercise
	// The order in which a regex or a drawing first uses its symbols would say something about it.
	symbols := slices.Sorted(slices.Values(p.symbols))
	e.Reference = Source{Regex: emptyLanguage, Syntax: string(regex.Textbook), Alphabet: symbols}
	if kind := p.Given[0].Kind; kind != automaton.Acceptor {
		e.Reference = Source{Automaton: &automaton.Automaton{
			Kind: kind, Alphabet: symbols, States: []automaton.State{{Name: "start", Start: true}},
		}}
	}
	return &e
}

const emptyLanguage = "∅"

// isWithheld reports whether the reference is the stand-in that [Problem.WithoutSolution] gives for a language.
func (p *Problem) isWithheld() bool {
	return p.Exercise.Reference.Regex == emptyLanguage && !p.Exercise.ShowsReference()
}

// Symbols returns the alphabet of the exercise.
func (p *Problem) Symbols() []string { return p.symbols }

// without returns the symbols that are not among the known ones.
func without(symbols, known []string) []string {
	isKnown := setOf(known)
	var rest []string
	for _, s := range symbols {
		if !isKnown[s] {
			rest = append(rest, s)
		}
	}
	return rest
}

func setOf(symbols []string) map[string]bool {
	set := make(map[string]bool, len(symbols))
	for _, s := range symbols {
		set[s] = true
	}
	return set
}

func each[T any](items []T, say func(T) prose.Text) []prose.Text {
	texts := make([]prose.Text, len(items))
	for i, item := range items {
		texts[i] = say(item)
	}
	return texts
}
