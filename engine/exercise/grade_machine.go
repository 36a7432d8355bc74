package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// gradeMachine grades an answer where the reference is a Mealy or a Moore machine.
func (p *Problem) gradeMachine(answer *automaton.Automaton, m automaton.Monitor) (Result, error) {
	reference, required := p.Given[0], p.Exercise.Required()
	own, foreignSymbols := p.overOwnSymbols(answer)
	an, err := language.Analyze(own, m)
	if automaton.CodeOf(err) == automaton.Invalid { // such as two moves on one input
		return partialCredit(0, tell("%", err.Error())), nil
	} else if err != nil {
		return Result{}, err
	}
	if len(reference.Starts()) > 0 && len(own.Starts()) == 0 {
		return partialCredit(0, tell("Your machine has no start state. Mark one state as the start.")), nil
	}
	if fault, err := p.wrongOutputs(own, m); fault != nil || err != nil {
		return partialCredit(0, append(fault, foreignSymbols...)...), err
	}
	s := &inspection{a: own, required: required, kind: an.Classification}
	if missing := an.Missing.Cells; len(missing) > 0 {
		s.count(required.Complete, true, []Feedback{tell(
			"A complete machine has every move, but state % has none on %.",
			s.name(missing[0].State), prose.Symbols(missing[0].On)).about(own, missing[0].State)})
	} else {
		s.count(required.Complete, true, nil)
	}
	s.count(required.Minimal, true, p.surplusStates(s, an))
	s.count(required.MaxStates > 0, true, s.overCap())
	if len(s.faults) == 0 {
		return correct(append([]Feedback{tell(p.machinePraise())}, foreignSymbols...)...), nil
	}
	first := tell("Your machine gives the right outputs, but it is not finished.")
	if p.Exercise.Task == Minimize && answer.SameStructure(reference) {
		first = tell("This is the given machine, unchanged.")
	}
	progress, err := p.progress(own, an.Kind, m)
	return partialCredit(s.credit()*progress, slices.Concat([]Feedback{first}, foreignSymbols, s.faults)...), err
}

func (p *Problem) machinePraise() string {
	switch {
	case !p.Exercise.Required().Minimal:
		return "Correct. Your machine gives the right outputs for every input."
	case p.minimal.Incomplete:
		return "Correct. Your machine is reduced, and gives every output that is specified. A smaller one may exist."
	}
	return "Correct. Your machine is minimal, and gives the right outputs for every input."
}

// surplusStates is content with as few states as the reduced reference has. Don't-cares may allow fewer.
func (p *Problem) surplusStates(s *inspection, an *language.Analysis) []Feedback {
	enough := p.minimal.Size(true)
	if len(s.a.States) <= enough {
		return nil
	}
	if faults := s.needlessIn(an); faults != nil {
		return faults
	}
	return []Feedback{tell("Your machine has % states, and it can be done with %.", len(s.a.States), enough)}
}

// wrongOutputs gives the shortest input on which the answer goes against the reference, or nil.
// Where the reference has no start, each of its states needs a state of the answer that behaves as it does.
func (p *Problem) wrongOutputs(answer *automaton.Automaton, m automaton.Monitor) ([]Feedback, error) {
	reference := p.Given[0]
	want, got := tabulate(reference, p.symbols), tabulate(answer, p.symbols)
	required, candidates := reference.Starts(), answer.Starts()
	hasStart := len(required) > 0
	if !hasStart {
		required, candidates = allStates(reference), allStates(answer)
	}
	for _, q := range required {
		// The nearest candidate is the one that agrees for longest.
		var word automaton.Word
		nearest := dfa.None
		for _, r := range candidates {
			w, err := firstConflict(want, got, q, r, m)
			if err != nil {
				return nil, err
			}
			if w == nil || nearest == dfa.None || len(w) > len(word) {
				word, nearest = w, r
			}
			if w == nil {
				break
			}
		}
		if word == nil {
			continue
		}
		f, err := outputsOn(word, startingAt(reference, q), startingAt(answer, nearest), m)
		if hasStart {
			return []Feedback{f}, err
		}
		return []Feedback{tell("None of your states behaves as the given state % does. The nearest is %.",
			prose.Name(reference.States[q].Name), prose.Name(answer.States[nearest].Name)), f}, err
	}
	return nil, nil
}

func allStates(a *automaton.Automaton) []int {
	states := make([]int, len(a.States))
	for q := range states {
		states[q] = q
	}
	return states
}

// outputsOn says what both machines give for a word, and lights the answer's run.
func outputsOn(w automaton.Word, reference, answer *automaton.Automaton, m automaton.Monitor) (Feedback, error) {
	want, err := language.Run(reference, w, m)
	if err != nil {
		return Feedback{}, err
	}
	run := Feedback{Word: w}
	got, err := side{a: answer}.run(&run, m)
	if err != nil {
		return Feedback{}, err
	}
	show := func(outputs []string) prose.Text {
		shown := each(outputs, func(o string) prose.Text { return prose.Notation(automaton.ShowOutput(o)) })
		return prose.Join(shown, " ")
	}
	f := tell("On %, your machine gives %, but it should give %.", theWord(w), show(got.Outputs), show(want.Outputs))
	if stuck := slices.IndexFunc(got.States, func(states []int) bool { return len(states) == 0 }); stuck > 0 {
		f = tell("On %, your machine should give %, but it gets stuck in %, which has no move on %.", theWord(w),
			show(want.Outputs), prose.List(stateNames(answer, got.States[stuck-1])), prose.Symbols(w[stuck-1]))
	}
	f.Word, f.States, f.Lit = w, run.States, run.Lit
	return f, nil
}

// A stateTable is a machine with its moves by state and symbol.
type stateTable struct {
	*automaton.Automaton
	symbols []string
	moves   map[language.Cell]*automaton.Transition
}

func tabulate(a *automaton.Automaton, symbols []string) stateTable {
	t := stateTable{a, symbols, map[language.Cell]*automaton.Transition{}}
	for i, move := range a.Transitions {
		t.moves[language.Cell{State: move.From, On: move.On}] = &a.Transitions[i]
	}
	return t
}

// step returns the next state and the output, or dfa.None and a don't-care if there is no move.
func (t stateTable) step(q int, on string) (next int, output string) {
	switch move := t.moves[language.Cell{State: q, On: on}]; {
	case move == nil:
		return dfa.None, automaton.Unspecified
	case t.Kind == automaton.Moore:
		return move.To, t.States[move.To].Output
	default:
		return move.To, move.Output
	}
}

// firstConflict returns the shortest input on which got, from state r, fails to give what want specifies from q.
// Agreement up to don't-cares is not transitive, so unlike [language.Compare] it must visit every pair of states.
func firstConflict(want, got stateTable, q, r int, m automaton.Monitor) (automaton.Word, error) {
	if !allows(want.States[q].Output, got.States[r].Output) {
		return automaton.Word{}, nil
	}
	type visit struct {
		pair   automaton.Arrow // a state of want, and one of got
		parent int
		on     string
	}
	visits := []visit{{pair: automaton.Arrow{From: q, To: r}}}
	seen := map[automaton.Arrow]bool{visits[0].pair: true}
	for i := 0; i < len(visits); i++ {
		for _, on := range want.symbols {
			q, wanted := want.step(visits[i].pair.From, on)
			r, given := got.step(visits[i].pair.To, on)
			if !allows(wanted, given) {
				word := automaton.Word{on}
				for ; i > 0; i = visits[i].parent {
					word = append(word, visits[i].on)
				}
				slices.Reverse(word)
				return word, nil
			}
			if pair := (automaton.Arrow{From: q, To: r}); q != dfa.None && !seen[pair] {
				seen[pair], visits = true, append(visits, visit{pair, i, on})
			}
		}
		if err := m.Report("Comparing", i, 0); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// allows reports whether an output agrees with the wanted one wherever that is specified, as 110 does with 1-0.
func allows(wanted, given string) bool {
	if !automaton.HasDontCare(wanted) {
		return wanted == given
	}
	for i := range len(wanted) {
		if wanted[i] != '-' && (len(given) != len(wanted) || given[i] != wanted[i]) {
			return false
		}
	}
	return true
}

func (p *Problem) machineHints() []prose.Text {
	size := prose.Say("It can be done with %.", prose.Count(p.minimal.Size(true), "state"))
	if p.Exercise.Task == Build {
		return []prose.Text{prose.Say(
			"Ask what must be remembered about the inputs so far to give the next output, and give each possibility a state."),
			size}
	}
	return append([]prose.Text{prose.Say(
		"Group the states by their outputs. Then split a group whenever one input takes its members into different groups."),
		size}, stateHints(p.Given[0], p.minimal)...)
}
