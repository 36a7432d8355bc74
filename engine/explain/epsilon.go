package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// closures returns the ε-closure of each state.
func (p *powerset) closures() [][]int {
	return each(upTo(len(p.a.States)), func(q int) []int { return p.closure([]int{q}) })
}

// An epsilonRemoval tells how ε-moves are removed, one state at a time.
//
// The closure is taken both before and after a symbol, and of the start. That
// is the textbook form whose subsets are the ε-closed sets of the drawing.
type epsilonRemoval struct {
	namedStates
	closures [][]int
	p        *powerset
}

func (w *Working) epsilonChapter() Chapter {
	r := epsilonRemoval{namedStates{w.Drawing, true}, w.Closures, newPowerset(w.Drawing)}
	moves := len(arrowsWhere(w.Drawing, func(t automaton.Transition) bool { return t.On == automaton.Epsilon }))
	return Chapter{
		Stage: StageEpsilon, Title: prose.Say("Remove %-moves", emptyWord()),
		Note: prose.Say(prose.Choose(moves, "% %-move", "% %-moves"), moves, emptyWord()), Len: len(w.Closures),
		Step: r.step,
	}
}

// moves returns where q leads on the symbol once the ε-moves are gone.
func (r epsilonRemoval) moves(q, symbol int) []int {
	return r.p.closure(r.p.targets(r.closures[q], symbol))
}

func (r epsilonRemoval) step(q int) Step {
	closure := r.closures[q]
	_, others := splitBy(closure, func(p int) bool { return p == q })
	sentence := prose.Say("No %-move leads from % to another state, so its closure is %.", emptyWord(), r.name(q),
		r.set(closure))
	if len(others) > 0 {
		sentence = prose.Say("Without reading a symbol, % can reach %, so its closure is %.", r.name(q), r.list(others),
			r.set(closure))
	}
	var moves []prose.Text
	for symbol, on := range r.p.symbols {
		if to := r.moves(q, symbol); len(to) > 0 {
			moves = append(moves, prose.Say("on % to %", symbolText(on), r.set(to)))
		}
	}
	if len(moves) > 0 {
		sentence = prose.Say("% With the closure taken before and after a symbol, % now moves %.", sentence, r.name(q),
			prose.List(moves))
	}
	if i := slices.IndexFunc(others, r.accepts); i >= 0 && !r.accepts(q) {
		sentence = prose.Say("% It now accepts, because % does.", sentence, r.name(others[i]))
	}
	if r.States[q].Start && len(others) > 0 {
		sentence = prose.Say("% It is a start state, so all of its closure starts too.", sentence)
	}
	inside := among(closure)
	return Step{
		Heading: prose.Say("The %-closure of %", emptyWord(), r.name(q)), Sentence: sentence, Table: r.table(q),
		Drawn: Focus{closure, arrowsWhere(r.Automaton, func(t automaton.Transition) bool { return inside(t.From) })},
	}
}

func (r epsilonRemoval) table(last int) *prose.Table {
	t := &prose.Table{Head: heads(r.p.symbols, prose.Say("State"), prose.Say("%-closure", emptyWord()))}
	starts := among(r.p.closure(r.Starts()))
	for q, closure := range r.closures[:last+1] {
		texts := []prose.Text{marked(r.name(q), starts(q), slices.ContainsFunc(closure, r.accepts)), r.set(closure)}
		for symbol := range r.p.symbols {
			texts = append(texts, r.set(r.moves(q, symbol)))
		}
		t.Add(texts...).Current = q == last
	}
	return t
}
