package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// Subsets is a subset construction.
type Subsets struct {
	NFA *automaton.Automaton
	// Sets has the accessible subsets, ε-closed, in the order in which they are found.
	Sets [][]int
	// DFA has a state for each of them.
	DFA *DFA
	// Lettered says that those states are named A, B, C, … and not by their members.
	Lettered bool
}

// construct builds the accessible subsets, or returns nil once there are more than limit.
func (p *powerset) construct(limit int, monitor automaton.Monitor) (*Subsets, error) {
	d := &DFA{Symbols: p.symbols, Start: p.number(p.a.Starts())}
	var names automaton.Namer
	for q := 0; q < len(p.sets); q++ {
		if len(p.sets) > limit || p.members > maxMembers {
			return nil, nil //nolint:nilnil // too many subsets is an answer, and only some callers refuse it
		}
		if err := monitor.Report("Building subsets", q, 0); err != nil {
			return nil, err
		}
		s := p.state(q)
		s.Name = names.Unique(s.Name)
		for symbol := range p.symbols {
			s.Next = append(s.Next, p.next(q, symbol))
		}
		d.States = append(d.States, s)
	}
	return &Subsets{NFA: p.a, Sets: p.sets, DFA: d}, nil
}

// longestSubsetName is the most characters that fit above a column of the pair table.
const longestSubsetName = 10

// hasLongNames reports whether some subset's name is too long to use in tables.
func (s *Subsets) hasLongNames() bool {
	return slices.ContainsFunc(s.DFA.States, func(q State) bool { return len([]rune(q.Name)) > longestSubsetName })
}

// letter names the subsets A, B, C, …, all but the empty one.
func (s *Subsets) letter() {
	s.Lettered = true
	names := letters(len(s.Sets), each(s.NFA.States, func(q automaton.State) string { return q.Name }))
	for q, set := range s.Sets {
		if len(set) > 0 {
			s.DFA.States[q].Name, names = names[0], names[1:]
		}
	}
}

// letters returns A, B, C, …, all with enough primes that none is taken.
func letters(n int, taken []string) []string {
	return primed(each(upTo(n), automaton.Letters), taken)
}

// Found returns how many subsets are known once the given number of rows are filled.
func (s *Subsets) Found(rows int) int {
	found := 1
	for _, row := range s.DFA.States[:rows] {
		for _, to := range row.Next {
			found = max(found, to+1)
		}
	}
	return found
}

// A construction describes a subset construction, one row at a time.
type construction struct {
	*Subsets
	nfa     namedStates
	drawing *automaton.Automaton
}

func (c construction) chapter(stage Stage, number int, title string) Chapter {
	figure := c.DFA.Automaton()
	return Chapter{
		Stage: stage, Number: number, Title: prose.Say(title), Note: c.note(), Len: len(c.Sets) + 1,
		Step: func(rows int) Step {
			step := c.opening()
			if rows > 0 {
				step = c.row(rows - 1)
			}
			step.Table, step.Figure = c.table(rows), figure
			step.Unbuilt = Focus{upTo(len(c.Sets))[c.Found(rows):],
				arrowsWhere(figure, func(t automaton.Transition) bool { return t.From >= rows })}
			if !c.nfa.drawn {
				step.Drawn = Focus{}
			}
			return step
		},
	}
}

func (c construction) note() prose.Text {
	const fewEnoughToCount = 10
	if n := len(c.NFA.States); n <= fewEnoughToCount {
		return prose.Say("% subsets", outOf(len(c.Sets), 1<<n))
	}
	return prose.Say(prose.Count(len(c.Sets), "subset"))
}

// subset returns subset q by its members, and by its letter if it has one.
func (c construction) subset(q int) prose.Text {
	if c.Lettered && len(c.Sets[q]) > 0 {
		return prose.Say("% = %", c.DFA.Name(q), c.nfa.set(c.Sets[q]))
	}
	return c.DFA.Name(q)
}

func (c construction) opening() Step {
	starts := c.NFA.Starts()
	first := prose.Say(prose.Choose(len(starts),
		"The first is %, which holds the start state.", "The first is %, which holds the start states."), c.subset(0))
	switch {
	case len(starts) == 0:
		first = prose.Say("The first is %, since no state starts.", c.subset(0))
	case len(c.Sets[0]) > len(starts):
		first = prose.Say(prose.Choose(len(starts),
			"The first is %, which holds the start state and all that %-moves lead to from there.",
			"The first is %, which holds the start states and all that %-moves lead to from there."),
			c.subset(0), emptyWord())
	}
	step := Step{
		Heading:  prose.Say("Follow every run at once"),
		Sentence: sentences(prose.Say("Each state of the DFA is the set of states that the NFA could be in."), first),
	}
	step.highlight(c.drawing, c.DFA, c.DFA.Symbols, []int{0}, nil)
	return step
}

func (c construction) row(q int) Step {
	step := Step{Heading: prose.Say("The row for %", c.DFA.Name(q))}
	step.highlight(c.drawing, c.DFA, c.DFA.Symbols, []int{q}, movesOf([]int{q}, upTo(len(c.DFA.Symbols))...))
	var acceptance prose.Text
	if accepting, _ := splitBy(c.Sets[q], c.nfa.accepts); len(accepting) > 0 {
		acceptance = prose.Say("The set % accepts, because it holds %.", c.DFA.Name(q), c.nfa.list(accepting))
	}
	step.Sentence = sentences(c.movesFrom(q), acceptance, c.newSets(q))
	return step
}

// newSets says which subsets row q is the first to name.
func (c construction) newSets(q int) prose.Text {
	switch found := upTo(c.Found(q + 1))[c.Found(q):]; {
	case len(found) > 0:
		return prose.Say(prose.Choose(len(found),
			"The set % is new, and gets a row.", "The sets % are new, and get a row each."), c.DFA.list(found))
	case q == len(c.Sets)-1:
		return prose.Say("Now every set has its row, so the DFA is finished, with %.",
			prose.Count(len(c.Sets), "state"))
	}
	return prose.Say("The row has no new set.")
}

func (c construction) movesFrom(q int) prose.Text {
	switch {
	case len(c.DFA.Symbols) == 0:
		return prose.Say("The alphabet is empty, so % has no moves.", c.DFA.Name(q))
	case len(c.Sets[q]) == 0:
		return prose.Say("The empty set has no members to move, so every symbol leads back to it: it is a dead state.")
	}
	next := c.DFA.States[q].Next
	moves := each(groups(upTo(len(next)), func(a, b int) bool { return next[a] == next[b] }),
		func(symbols []int) prose.Text {
			return prose.Say("on % to %", prose.Join(each(symbols, c.DFA.symbol), " or "), c.subset(next[symbols[0]]))
		})
	return prose.Say("From % the NFA can move %.", c.DFA.Name(q), prose.List(moves))
}

// table returns the first rows, and a bare row for each subset that still waits for its turn.
func (c construction) table(rows int) *prose.Table {
	t := &prose.Table{Head: heads(c.DFA.Symbols, prose.Say("Subset"))}
	known := c.Found(max(rows-1, 0))
	for q := range c.Found(rows) {
		texts := make([]prose.Text, len(t.Head))
		texts[0] = marked(c.subset(q), q == 0, c.DFA.accepts(q))
		row := t.Add(texts...)
		row.Current = q == max(rows-1, 0)
		if q >= rows {
			continue
		}
		for symbol, to := range c.DFA.States[q].Next {
			row.Cells[symbol+1] = prose.Cell{Text: c.DFA.Name(to), Stressed: row.Current && to >= known}
		}
	}
	return t
}
