package minimal

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Past these a list is given as a count, to keep the footer to a line or two.
const mostNames, mostMerges = 4, 3

// A summary is what the pane says about an analysis.
type summary struct {
	analysis *language.Analysis
	dead     bool

	before, after int
	aside         string
	clauses       []clause
	spoken        string // all of it, for a screen reader
}

// A clause says something, perhaps of some of the user's states.
type clause struct {
	states    []int
	names     []string // of the states, unless they are too many
	predicate string
}

func (s *summary) update(ws *workspace.Workspace, an *language.Analysis) {
	dead := ws.ShowsDead()
	if an == s.analysis && dead == s.dead {
		return
	}
	if *s = (summary{analysis: an, dead: dead}); an == nil {
		return
	}
	a := ws.Structure()
	s.before, s.after = len(a.States), an.Size(dead)
	if s.after < an.Size(true) {
		s.aside = "plus a dead state"
	}
	s.clauses = describe(a, an, dead)
	spoken := []string{strings.TrimSpace("The minimal DFA has " + kit.Count(s.after, "state") + " " + s.aside)}
	for _, c := range s.clauses {
		spoken = append(spoken, c.String())
	}
	s.spoken = strings.Join(spoken, "; ") + "."
}

// describe says how a became its minimal DFA.
func describe(a *automaton.Automaton, an *language.Analysis, dead bool) []clause {
	var clauses []clause
	unreachable := an.Unreachable()
	switch {
	case an.Kind == language.NFA:
		clauses = append(clauses, clause{predicate: "Your NFA was determinized first, into " + kit.Count(an.Subsets, "subset")})
	case an.Minimal.Dead != an.Minimal.Start:
		clauses = merges(a, an, dead)
	}
	switch {
	case an.Minimal.Dead == an.Minimal.Start:
		clauses = append(clauses, clause{predicate: "no accepting state is reached, so no word is accepted"})
	case len(clauses) == 0 && len(unreachable) == 0:
		clauses = append(clauses, clause{predicate: "already minimal: no two states merge"})
	case len(clauses) == 0:
		clauses = append(clauses, clause{predicate: "no two states merge"})
	case len(unreachable) == 0:
		clauses = append(clauses, clause{predicate: "every state is reachable"})
	}
	if len(unreachable) > 0 {
		clauses = append(clauses, about(a, unreachable, "is unreachable", "are unreachable"))
	}
	if first := &clauses[0]; first.names == nil {
		first.predicate = strings.ToUpper(first.predicate[:1]) + first.predicate[1:]
	}
	return clauses
}

// merges tells which states of a DFA merge, and which are in a dead state that is not shown.
func merges(a *automaton.Automaton, an *language.Analysis, dead bool) []clause {
	var clauses, hidden []clause
	count := 0
	for m, size := range classSizes(an) {
		switch {
		case m == an.Minimal.Dead && !dead && size > 0:
			hidden = append(hidden, about(a, an.Members(m), "is the dead state", "merge into the dead state"))
		case size > 1:
			if count++; count <= mostMerges {
				clauses = append(clauses, about(a, an.Members(m), "", "merge"))
			}
		}
	}
	if count > mostMerges {
		clauses = []clause{{predicate: kit.Count(count, "group") + " of states merge"}}
	}
	return append(clauses, hidden...)
}

// classSizes counts the members of each minimal state, without the million lists that asking for them would make.
func classSizes(an *language.Analysis) []int32 {
	sizes := make([]int32, an.Size(true))
	for _, m := range an.ClassOf {
		if m >= 0 {
			sizes[m]++
		}
	}
	return sizes
}

func about(a *automaton.Automaton, states []int, singular, plural string) clause {
	switch {
	case len(states) == 1:
		return clause{states, a.Names(states), " " + singular}
	case len(states) <= mostNames:
		return clause{states, a.Names(states), " " + plural}
	}
	return clause{states[:min(len(states), workspace.MaxPlaced)], nil, kit.Count(len(states), "state") + " " + plural}
}

// joint returns what stands before the i'th of n things in a list.
func joint(i, n int) string {
	switch i {
	case 0:
		return ""
	case n - 1:
		return " and "
	}
	return ", "
}

func (c clause) String() string {
	var text strings.Builder
	for i, name := range c.names {
		text.WriteString(joint(i, len(c.names)) + brief(name))
	}
	return text.String() + c.predicate
}

// brief cuts a name that would crowd out its sentence.
func brief(name string) string {
	return strings.TrimSuffix(strings.TrimPrefix(automaton.Quote(name), "“"), "”")
}

func (s *summary) count() view.Node {
	if s.analysis == nil {
		return nil
	}
	return kit.Span("minimal-count",
		kit.Span("pill", view.ClassIf(s.after < s.before, "good"), view.Text(automaton.Thousands(s.before)+" → "+kit.Count(s.after, "state"))),
		view.If(s.aside != "", kit.Span("muted", view.Text(" "+s.aside))))
}

func (s *summary) sentence(ws *workspace.Workspace) view.Node {
	var parts view.List
	for i, c := range s.clauses {
		var names view.List
		for k, name := range c.names {
			names = append(names, view.Text(joint(k, len(c.names))), kit.Name(brief(name)))
		}
		parts = append(parts, view.If(i > 0, view.Text(" · ")), kit.Span("", names, view.Text(c.predicate),
			view.If(c.states != nil, view.Class("minimal-clause"), kit.Hover(func() { ws.PointAt(c.states...) }, ws.Unpoint))))
	}
	return kit.P(parts)
}
