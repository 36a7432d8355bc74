package exercise

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"nerode/engine/automaton"
)

// measure works out a complete DFA's recipe by filling the pair table, which the generator does not use.
func measure(a *automaton.Automaton) (r Recipe, reachable int) {
	n := len(a.States)
	next := make([][]int, n)
	for _, t := range a.Transitions {
		next[t.From] = append(next[t.From], t.To)
	}
	marked := map[[2]int]int{} // the round of each pair, counting from 1
	for before := -1; before < len(marked); r.Rounds++ {
		before = len(marked)
		for i := range n * n {
			p, q := i/n, i%n
			differ := a.States[p].Accepting != a.States[q].Accepting
			for c := range next[p] {
				round := marked[[2]int{next[p][c], next[q][c]}]
				differ = differ || round > 0 && round <= r.Rounds
			}
			if differ && marked[[2]int{p, q}] == 0 {
				marked[[2]int{p, q}] = r.Rounds + 1
			}
		}
	}
	r.Rounds--
	r.States = n
	for q := range n {
		for p := range q {
			if marked[[2]int{p, q}] == 0 {
				r.Merges++
				break
			}
		}
	}
	seen := map[int]bool{a.Starts()[0]: true}
	for range n {
		for _, t := range a.Transitions {
			if seen[t.From] {
				seen[t.To] = true
			}
		}
	}
	return r, len(seen)
}

func TestPracticeFitsEveryRecipeThatItAccepts(t *testing.T) {
	for _, states := range []int{2, 3, 4, 5, 6, 7, 8, 9, 10, 13, MaxPracticeStates} {
		for merges := range states - 1 {
			fewest, most := Recipe{States: states, Merges: merges}.RoundRange()
			for rounds := fewest; rounds <= most; rounds++ {
				want := Recipe{States: states, Merges: merges, Rounds: rounds}
				a, err := Practice(Recipe{states, merges, rounds, fmt.Sprint(want)}, nil)
				if err != nil {
					t.Fatalf("%+v: %v", want, err)
				}
				if got, reachable := measure(a); got != want || reachable != states || len(a.Transitions) != 2*states ||
					a.Validate() != nil {
					t.Fatalf("asked for %+v, got %+v with %d reachable", want, got, reachable)
				}
			}
		}
	}
}

// A refusal claims that no such DFA exists, so try all the small ones.
func TestPracticeRefusesOnlyTheImpossible(t *testing.T) {
	const n = 3
	for code := range 729 << n {
		a := &automaton.Automaton{}
		for q := range n {
			a.States = append(a.States, automaton.State{Start: q == 0, Accepting: code%2 == 1})
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, To: code / 2 % n},
				automaton.Transition{From: q, To: code / 2 / n % n})
			code /= 2 * n * n
		}
		if r, _ := measure(a); r.Rounds > 0 && r.Validate() != nil {
			t.Fatalf("%+v exists, but: %v", r, r.Validate())
		}
	}
}

func TestPracticeSaysWhyItRefuses(t *testing.T) {
	for r, want := range map[Recipe]string{
		{States: 1, Rounds: 1}:             "at least 2 states",
		{States: 1 << 30, Rounds: 3}:       "at most 24 states",
		{States: 6, Merges: 5, Rounds: 1}:  "from 0 to 4 merges",
		{States: 6, Merges: -1, Rounds: 2}: "from 0 to 4 merges",
		{States: 6, Merges: 2, Rounds: 4}:  "at most 3 rounds",
		{States: 3, Rounds: 1}:             "at least 2 rounds",
		{States: 9, Rounds: 2}:             "at least 3 rounds",
	} {
		if _, err := Practice(r, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}

func spell(a *automaton.Automaton) string {
	var b strings.Builder
	for q, s := range a.States {
		if s.Accepting {
			b.WriteString("*")
		}
		fmt.Fprintf(&b, "%d,%d ", a.Transitions[2*q].To, a.Transitions[2*q+1].To)
	}
	return strings.TrimSpace(b.String())
}

// Sheets that were handed out must keep their solutions. If this fails, mend the generator and not the test.
func TestASeedKeepsItsDFA(t *testing.T) {
	for r, want := range map[Recipe]string{
		{6, 2, 3, "1"}:          "*4,5 0,0 0,0 *1,3 2,3 *4,0",
		{12, 3, 7, "Zoë"}:       "11,6 3,2 *7,0 *8,4 10,7 11,6 *8,4 *2,4 *9,1 *8,8 *10,5 *10,0",
		{2, 0, 1, ""}:           "*0,1 1,0",
		{8, 0, 3, "week 3/ada"}: "1,3 1,4 *3,1 *5,2 2,6 7,6 *0,6 *5,7",
		{24, 6, 9, "x"}:         "11,7 *23,22 0,13 4,21 10,16 10,14 19,22 *6,1 15,18 *20,11 12,15 5,17 15,18 3,16 15,12 15,15 15,8 9,12 20,3 2,11 2,11 15,8 2,15 *20,11",
	} {
		if a, err := Practice(r, nil); err != nil || spell(a) != want {
			t.Errorf("%+v gives %q, %v; want %q", r, spell(a), err, want)
		}
	}
}

func TestSeedsGiveDifferentDFAs(t *testing.T) {
	seen := map[string]bool{}
	for seed := range 300 {
		a, err := Practice(Recipe{7, 2, 3, fmt.Sprint(seed)}, nil)
		if err != nil || seen[spell(a)] {
			t.Fatalf("seed %d repeats a DFA, or %v", seed, err)
		}
		seen[spell(a)] = true
	}
}

func TestPracticeCanBeStopped(t *testing.T) {
	stop := errors.New("stop")
	if _, err := Practice(Recipe{24, 0, 23, ""}, func(automaton.Progress) error { return stop }); !errors.Is(err,
		stop) {
		t.Errorf("got %v", err)
	}
}
