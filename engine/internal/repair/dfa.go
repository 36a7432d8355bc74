package repair

import (
	"errors"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/language"
)

const (
	// maxSteps bounds the search at a fraction of a second in WebAssembly.
	maxSteps = 3_000_000
	// maxCells bounds states × symbols, which is also the depth of the search's recursion.
	maxCells = 4096
)

var errGaveUp = errors.New("repair: too much work")

// A DFA has the reference's language exactly when, in their product, each of its reachable states is paired
// with just one state of the reference's minimal DFA, and accepts as that one does. Call that state its role.
//
// A search walks the product from the start and hands out roles. At each move it either keeps the move, which
// gives the target its role, or spends an edit. It goes back where a state would need two roles. Allowing one
// edit more on each walk makes the first repair that it finds a smallest.
type search struct {
	reference *dfa.Table
	symbols   []string
	// dead is the reference's dead state. A missing move counts as a move to it, except on the symbols numbered below
	// required.
	dead, required int

	// The answer, with room for new states.
	next      []int
	accepting []bool
	states    int

	role     []int // of each state, or dfa.None
	holder   []int // for each role, the first state that was given it, or dfa.None
	assigned []int // the states that have roles, in the order in which they got them
	unfilled int   // the roles that need a state and have none yet
	edits    []Edit
	most     int

	steps int
	work  *meter.Meter
	err   error
}

func findForDFA(answer, reference *automaton.Automaton, o Options, m automaton.Monitor) (Result, error) {
	s, err := newSearch(answer, reference, o, m)
	if s == nil {
		return Result{}, err
	}
	start := slices.IndexFunc(answer.States, func(s automaton.State) bool { return s.Start })
	for ; s.most <= o.Most; s.most++ {
		if s.chooseStart(start) {
			return Result{Apply(answer, s.edits...), s.edits, len(s.edits)}, nil
		}
		if errors.Is(s.err, errGaveUp) {
			break
		}
		if s.err != nil {
			return Result{}, s.err
		}
	}
	return Result{AtLeast: s.most}, nil
}

// newSearch returns nil if the answer is too large.
func newSearch(answer, reference *automaton.Automaton, o Options, m automaton.Monitor) (*search, error) {
	wide := reference.Clone()
	wide.Alphabet = reference.Symbols()
	own := len(wide.Alphabet)
	for _, symbol := range answer.Symbols() {
		if len(wide.Alphabet) <= maxCells && !slices.Contains(wide.Alphabet, symbol) {
			wide.Alphabet = append(wide.Alphabet, symbol)
		}
	}
	room, k := len(answer.States)+o.Most, len(wide.Alphabet)
	if room*max(1, k) > maxCells {
		return nil, nil
	}
	an, err := language.Analyze(wide, m)
	if err != nil {
		return nil, err
	}
	s := &search{
		symbols: an.Symbols, dead: an.Minimal.Dead, states: len(answer.States), unfilled: an.Minimal.States(),
		next: slices.Repeat([]int{dfa.None}, room*k), accepting: make([]bool, room),
		role: slices.Repeat([]int{dfa.None}, room), holder: slices.Repeat([]int{dfa.None}, an.Minimal.States()),
		work: meter.New(m, "Looking for a repair", 0),
	}
	if o.Complete {
		s.required = own
	}
	if s.dead != dfa.None {
		s.unfilled--
	}
	for q, state := range answer.States {
		s.accepting[q] = state.Accepting
	}
	for _, t := range answer.Transitions {
		s.next[t.From*k+slices.Index(s.symbols, t.On)] = t.To
	}
	s.reference, err = an.Minimal.Table()
	if err != nil {
		return nil, err
	}
	return s, nil
}

func (s *search) chooseStart(start int) bool {
	role := s.reference.Start
	if start != dfa.None && s.assign(start, role, 0) {
		return true
	}
	return s.sendElsewhere(start, role, 0, func(q int) Edit { return Edit{Kind: MoveStart, State: q} })
}

// walk settles the moves from number i on, counting through the rows of the states that have roles.
func (s *search) walk(i int) bool {
	if s.steps++; s.steps > maxSteps {
		s.err = errGaveUp
	} else if s.err == nil {
		s.err = s.work.Spend(1, 0)
	}
	// A role for which no state is left costs a new state and a move into it.
	if s.err != nil || len(s.edits)+2*max(0, s.unfilled-(s.states-len(s.assigned))) > s.most {
		return false
	}
	k := len(s.symbols)
	if i == len(s.assigned)*k {
		return s.completeUnreachable()
	}
	q, a := s.assigned[i/k], i%k
	target, role := s.next[q*k+a], int(s.reference.Row(s.role[q])[a])
	mayLack := role == s.dead && a >= s.required
	switch {
	case target == dfa.None && mayLack, target != dfa.None && s.role[target] == role:
		return s.walk(i + 1)
	case target != dfa.None && s.role[target] == dfa.None && s.assign(target, role, i+1):
		return true
	}
	move := func(to int) Edit {
		e := Edit{Kind: Redirect, State: q, On: s.symbols[a], Was: target, To: to}
		if target == dfa.None {
			e.Kind = AddMove
		} else if to == dfa.None {
			e.Kind = RemoveMove
		}
		return e
	}
	// A target that needs no more work is at least as good as any other.
	if s.holder[role] != dfa.None || mayLack {
		return s.try(move(s.holder[role]), func() bool { return s.walk(i + 1) })
	}
	return s.sendElsewhere(target, role, i+1, move)
}

// sendElsewhere tries for a role each state that has none, except the one that was tried already, and then a new state.
func (s *search) sendElsewhere(tried, role, i int, edit func(to int) Edit) bool {
	for q := 0; q < s.states && len(s.edits) < s.most; q++ {
		if q != tried && s.role[q] == dfa.None && s.try(edit(q), func() bool { return s.assign(q, role, i) }) {
			return true
		}
	}
	q := s.states
	s.states++
	found := s.try(Edit{Kind: AddState, State: q}, func() bool {
		return s.try(edit(q), func() bool { return s.assign(q, role, i) })
	})
	s.states--
	return found
}

// assign gives q a role, and walks on from move i. It takes the role back if that fails.
func (s *search) assign(q, role, i int) bool {
	holder, unfilled := s.holder[role], s.unfilled
	if holder == dfa.None {
		if s.holder[role] = q; role != s.dead {
			s.unfilled--
		}
	}
	s.role[q], s.assigned = role, append(s.assigned, q)
	if s.accepting[q] == (s.reference.Accepting[role] != 0) {
		if s.walk(i) {
			return true
		}
	} else if s.try(Edit{Kind: SwitchAcceptance, State: q}, func() bool { return s.walk(i) }) {
		return true
	}
	s.role[q], s.assigned, s.holder[role], s.unfilled = dfa.None, s.assigned[:len(s.assigned)-1], holder, unfilled
	return false
}

// try spends an edit, and takes it back if the rest of the search fails.
func (s *search) try(e Edit, rest func() bool) bool {
	if len(s.edits) == s.most {
		return false
	}
	if s.edits = append(s.edits, e); rest() {
		return true
	}
	s.edits = s.edits[:len(s.edits)-1]
	return false
}

// completeUnreachable gives the states without a role the moves that a complete DFA must have. Any target will do.
func (s *search) completeUnreachable() bool {
	edits := slices.Clip(s.edits)
	for q := range s.states {
		for a := range s.required {
			if s.role[q] == dfa.None && s.next[q*len(s.symbols)+a] == dfa.None {
				edits = append(edits, Edit{Kind: AddMove, State: q, On: s.symbols[a], Was: dfa.None, To: q})
			}
		}
	}
	if len(edits) > s.most {
		return false
	}
	s.edits = edits
	return true
}
