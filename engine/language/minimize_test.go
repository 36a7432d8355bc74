package language_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestMinimizeKeepsTheLanguageInFewestStates(t *testing.T) {
	for a := range specimens(10, 450) {
		before := a.Clone()
		for _, complete := range []bool{true, false} {
			got := must(language.Minimize(a, complete, nil)).Automaton
			kind := must(language.Classify(got, nil)).Kind
			if err := got.Validate(); err != nil || !sameLanguage(a, got) || kind == language.NFA ||
				complete && kind != language.CompleteDFA {
				t.Fatalf("%+v gave the %v %+v (%v)", a, kind, got, err)
			}
			for p := range got.States {
				if _, live := firstWord(got, got, []int{p}, nil, differ); !complete && !live && p > 0 {
					t.Fatalf("state %d of %+v is dead", p, got)
				}
				for q := range p {
					if _, found := firstWord(got, got, []int{p}, []int{q}, differ); !found {
						t.Fatalf("states %d and %d of %+v could merge", p, q, got)
					}
				}
			}
			if again := must(language.Minimize(got, complete, nil)).Automaton; !again.Equal(got) {
				t.Fatalf("minimizing %+v again gave %+v", got, again)
			}
		}
		if !a.Equal(before) {
			t.Fatalf("%+v became %+v", before, a)
		}
	}
}

func TestClassesAreWhereTheSameWordsLead(t *testing.T) {
	for a := range specimens(11, 300) {
		an, result := must(language.Analyze(a, nil)), must(language.Minimize(a, true, nil))
		d := a
		if an.Kind == language.NFA {
			d = must(language.Determinize(a, nil)).Automaton
		}
		members, classes := make([][]int, an.Size(true)), make([][]int, an.Size(true))
		var reached []int
		seen := map[string]bool{}
		for queue := []automaton.Word{{}}; len(queue) > 0; queue = queue[1:] {
			w, states := queue[0], after(a, a.Starts(), queue[0])
			if key := fmt.Sprint(states); !seen[key] {
				seen[key] = true
				q := an.Run(w)[len(w)]
				members[q], classes[q], reached = union(members[q], states), union(classes[q], after(d, d.Starts(), w)),
					union(reached, states)
				for _, on := range an.Symbols {
					queue = append(queue, append(slices.Clip(w), on))
				}
			}
		}
		for q := range members {
			if !slices.Equal(an.Members(q), members[q]) || !slices.Equal(result.Classes[q], d.Names(classes[q])) {
				t.Fatalf("state %d has %v and %q, want %v and %q, in %+v", q, an.Members(q), result.Classes[q],
					members[q], d.Names(classes[q]), a)
			}
		}
		for q, s := range a.States {
			want := slices.Contains(reached, q)
			class := slices.IndexFunc(members, func(m []int) bool { return slices.Contains(m, q) })
			wrongClass := an.ClassOf != nil && an.ClassOf[q] != int32(class)
			if an.Reachable[q] != want || slices.Contains(result.Unreachable, s.Name) == want || wrongClass {
				t.Fatalf("state %d of %+v: reachable %v, classes %v", q, a, an.Reachable, an.ClassOf)
			}
		}
	}
}

func union(x, y []int) []int {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(x, y))))
}

func TestTablesAreEqualExactlyWhenLanguagesAre(t *testing.T) {
	r, equal := specimen.Rand(12), 0
	for range 1000 {
		a, b := specimen.NFA(r, 3, 2), specimen.DFA(r, 3, 2, 0.7)
		s, _, err := language.MinimalTable(a, nil)
		u, otherErr := must(language.Analyze(b, nil)).Minimal.Table()
		same := err == nil && otherErr == nil && slices.Equal(s.Next, u.Next) && slices.Equal(s.Accepting, u.Accepting)
		if same != sameLanguage(a, b) {
			t.Fatalf("%+v and %+v have the tables %v and %v", a, b, s, u)
		}
		if same {
			equal++
		}
	}
	if equal < 50 {
		t.Errorf("only %d pairs were equal", equal)
	}
}

func TestNames(t *testing.T) {
	long := strings.Repeat("x", 25)
	for _, c := range []struct{ automaton, minimal, subsets string }{
		{">0 a 1; 0 b 2; *1; *2", "0 1,2 ∅", "{0} {1} {2} ∅"},
		{">s a,b s; s a *t", "{s} {s,t}", "{s} {s,t}"},
		{">1,2 a *1; 1,2 b *2", "1,2 1,2′ ∅", "{1,2} {1} {2} ∅"},
		{">*1 a *2; 2 a 2; 1 b 1,2; 2 b 1,2; 1,2 a 1", "1,2′ 1,2 ∅", "{1} {2} {1,2} ∅"},
		{">p a q; p a r; p b *q,r", "{p} {q,r},∅ {q,r}′", "{p} {q,r} {q,r}′ ∅"},
		{">∅ a *p", "∅ p ∅′", "{∅} {p} ∅"},
		{">p a *" + long + "; p b *" + long + "y", "p " + long + ",… ∅", "{p} {" + long + "} {" + long + "y} ∅"},
		{">p a *" + long + "; p a " + long + "y", "A B ∅", "A B ∅"},
	} {
		a := specimen.Parse(c.automaton)
		minimal := strings.Join(stateNames(must(language.Minimize(a, true, nil)).Automaton), " ")
		subsets := strings.Join(stateNames(must(language.Determinize(a, nil)).Automaton), " ")
		if minimal != c.minimal || subsets != c.subsets {
			t.Errorf("%s: named %s and %s, want %s and %s", c.automaton, minimal, subsets, c.minimal, c.subsets)
		}
	}
}

func TestDeadStateGoesUnlessItIsTheStart(t *testing.T) {
	an := must(language.Analyze(specimen.Parse(">p a d; p b *q"), nil))
	if an.Minimal.Dead != 1 || !slices.Equal(an.Shown(false), []int{0, 2}) || an.Size(false) != 2 {
		t.Errorf("dead state %d, shown %v", an.Minimal.Dead, an.Shown(false))
	}
	empty := must(language.Minimize(specimen.Parse(">p a q"), false, nil))
	if got := fmt.Sprint(empty.Classes, len(empty.Automaton.Transitions)); got != "[[p q]] 0" {
		t.Errorf("the empty language has classes and moves %s", got)
	}
}

func TestForeignSymbolLeavesTheMinimalDFA(t *testing.T) {
	an := must(language.Analyze(specimen.Parse(">*p a p"), nil))
	if w := (automaton.Word{"a", "z", "a"}); !slices.Equal(an.Run(w), []int{0, 0, dfa.None, dfa.None}) ||
		an.Accepts(w) {
		t.Errorf("the run on %q is %v", w, an.Run(w))
	}
}
