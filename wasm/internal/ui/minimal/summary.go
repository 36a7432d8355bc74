package minimal

import (
	"math/bits"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Past these a list is given as a count, to keep the footer to a line or two.
const mostNames, mostMerges = 4, 3

// A summary is what the pane says about the minimal DFA.
type summary struct {
	names *pipeline.Names
	dead  bool

	before, after int
	hidesDead     bool
	clauses       []clause
	spoken        string // all of it, for a screen reader
}

// A clause says something, perhaps of some states.
type clause struct {
	names     []string // of the states, unless they are too many
	predicate string
	// point lights up the states. It is nil for a clause that is about none.
	point func(*workspace.Workspace)
}

func (s *summary) update(names *pipeline.Names, dead bool) {
	if names == s.names && dead == s.dead {
		return
	}
	if *s = (summary{names: names, dead: dead}); names == nil {
		return
	}
	s.before, s.after = len(names.Input.States), names.Size(dead)
	s.hidesDead, s.clauses = s.after < names.Size(true), describe(names, dead)
	spoken := []string{"The minimal DFA has " + kit.Count(s.after, "state")}
	if names.Input.IsMachine() {
		spoken[0] = "The reduced machine has " + kit.Count(s.after, "state") +
			" and needs " + kit.Count(flipFlops(s.after), "flip-flop")
	} else if s.hidesDead {
		spoken[0] = "The minimal DFA has " + kit.Count(s.after, "state") + " plus a dead state"
	}
	for _, c := range s.clauses {
		spoken = append(spoken, c.String())
	}
	s.spoken = strings.Join(spoken, "; ") + "."
}

// describe says how the user's automaton became its minimal DFA.
func describe(names *pipeline.Names, dead bool) []clause {
	var clauses []clause
	unreachable, isNFA := names.Unreachable(), names.Kind == language.NFA
	hasStart := names.Starts.Count > 0
	acceptsNothing := hasStart && names.Minimal.Dead == names.Minimal.Start
	switch {
	case acceptsNothing:
		clauses = []clause{{predicate: "no accepting state is reached, so no word is accepted"}}
	case isNFA && names.Subsets == names.Size(true):
		clauses = []clause{{predicate: "no two subsets merge"}}
	case isNFA && names.Sets == nil:
		clauses = []clause{{predicate: "some of the subsets merge"}}
	default:
		clauses = merges(names, dead)
	}
	switch {
	case len(clauses) == 0 && len(unreachable) == 0 && !names.Incomplete:
		clauses = []clause{{predicate: "already minimal: no two states merge"}}
	case len(clauses) == 0:
		clauses = []clause{{predicate: "no two states merge"}}
	case len(unreachable) == 0 && hasStart && !acceptsNothing:
		clauses = append(clauses, clause{predicate: "every state is reachable"})
	}
	if count := len(unreachable); count > 0 {
		c := about(count, func() []string { return names.Input.Names(unreachable) }, "is unreachable",
			"are unreachable")
		c.point = func(ws *workspace.Workspace) { ws.PointAt(unreachable[:min(count, workspace.MaxPlaced)]...) }
		clauses = append(clauses, c)
	}
	if names.Incomplete {
		clauses = append(clauses, clause{predicate: "some moves or outputs are unspecified, so only safe merges " +
			"were made, and a smaller machine (a cover) may exist"})
	}
	if first := &clauses[0]; first.names == nil {
		first.predicate = strings.ToUpper(first.predicate[:1]) + first.predicate[1:]
	}
	return clauses
}

// merges tells which states of a DFA, or subsets of an NFA, merge, and which are in a dead state that is not shown.
func merges(names *pipeline.Names, dead bool) []clause {
	var clauses, hidden []clause
	count := 0
	for class, size := range classSizes(names) {
		describe := func(singular, plural string) clause {
			c := about(int(size), func() []string { return names.MergedInto(class) }, singular, plural)
			c.point = func(ws *workspace.Workspace) { ws.PointAtMinimal(class) }
			return c
		}
		switch {
		case class == names.Minimal.Dead && !dead && size > 0:
			hidden = append(hidden, describe("is the dead state", "merge into the dead state"))
		case size > 1:
			if count++; count <= mostMerges {
				clauses = append(clauses, describe("", "merge"))
			}
		}
	}
	if count > mostMerges {
		clauses = []clause{{predicate: kit.Count(count, "group") + " of states merge"}}
	}
	return append(clauses, hidden...)
}

// classSizes counts the members of each minimal state, without the million lists that asking for them would make.
func classSizes(names *pipeline.Names) []int32 {
	sizes := make([]int32, names.Size(true))
	for _, class := range names.ClassOf {
		if class >= 0 {
			sizes[class]++
		}
	}
	for class, subsets := range names.Merged {
		sizes[class] = int32(len(subsets))
	}
	return sizes
}

// about says something of count states. It asks for their names only if they are few.
func about(count int, names func() []string, singular, plural string) clause {
	switch {
	case count == 1:
		return clause{names: names(), predicate: " " + singular}
	case count <= mostNames:
		return clause{names: names(), predicate: " " + plural}
	}
	return clause{predicate: kit.Count(count, "state") + " " + plural}
}

// separatorBefore returns what stands before the i'th of n things in a list.
func separatorBefore(i, n int) string {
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
		text.WriteString(separatorBefore(i, len(c.names)) + brief(name))
	}
	return text.String() + c.predicate
}

// brief cuts a name that would crowd out its sentence.
func brief(name string) string {
	return strings.TrimSuffix(strings.TrimPrefix(automaton.Quote(name), "“"), "”")
}

func (s *summary) counts() string {
	return automaton.Thousands(s.before) + " → " + kit.Count(s.after, "state")
}

func (s *summary) pill() view.Node {
	if s.names == nil {
		return nil
	}
	return kit.Span("minimal-count",
		kit.Span("pill", view.ClassIf(s.after < s.before, "good"), view.Text(s.counts())), s.deadAside(),
		view.If(s.names.Input.IsMachine(), kit.Span("muted minimal-aside", view.Text(" "+s.flipFlopCounts()))))
}

// flipFlops returns how many bits it takes to give each of so many states a code of its own.
func flipFlops(states int) int { return bits.Len(uint(states - 1)) }

func (s *summary) flipFlopCounts() string {
	before, after := flipFlops(s.before), flipFlops(s.after)
	if before == after {
		return kit.Count(after, "flip-flop")
	}
	return automaton.Thousands(before) + " → " + kit.Count(after, "flip-flop")
}

// deadAside follows a count that leaves out the dead state.
func (s *summary) deadAside() view.MarkupOrChild {
	return view.If(s.hidesDead, kit.Span("muted minimal-aside", view.Text(" plus a dead state")))
}

func (s *summary) sentence(ws *workspace.Workspace) view.Node {
	var parts view.List
	for i, c := range s.clauses {
		var names view.List
		for k, name := range c.names {
			names = append(names, view.Text(separatorBefore(k, len(c.names))), kit.Name(brief(name)))
		}
		parts = append(parts, view.If(i > 0, view.Text(" · ")), kit.Span("", names, view.Text(c.predicate),
			view.If(c.point != nil, view.Class("minimal-clause"), kit.Hover(func() { c.point(ws) }, ws.Unpoint))))
	}
	return kit.P(parts)
}
