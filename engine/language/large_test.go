package language_test

import (
	"errors"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// trie returns the tree of some random words of three symbols, and the words.
func trie(words, symbols int) (*automaton.Automaton, map[[3]string]bool) {
	r, a := specimen.Rand(1), specimen.Parse(">0")
	set, prefixes := map[[3]string]bool{}, map[[3]string]int{}
	for range words {
		var w [3]string
		q := 0
		for i := range w {
			w[i] = "s" + strconv.Itoa(r.IntN(symbols))
			if prefixes[w] == 0 {
				prefixes[w] = len(a.States)
				a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: w[i], To: len(a.States)})
				a.States = append(a.States,
					automaton.State{Name: strconv.Itoa(len(a.States)), Accepting: i == len(w)-1})
			}
			q = prefixes[w]
		}
		set[w] = true
	}
	return a, set
}

func allocated(do func()) int {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	do()
	runtime.ReadMemStats(&after)
	return int(after.TotalAlloc - before.TotalAlloc)
}

func TestLargeAlphabetCostsByTransitions(t *testing.T) {
	a, words := trie(20_000, 5000)
	an, minimal := must(language.Analyze(a, nil)), must(language.Minimize(a, false, nil)).Automaton
	for name, holds := range map[string]func() bool{
		"Minimize": func() bool { return len(must(language.Minimize(a, false, nil)).Classes) == an.Size(false) },
		"Compare":  func() bool { return must(language.Compare(a, minimal, nil)) == nil },
		"Distinguish": func() bool {
			return len(must(language.Distinguish(a, 0, 1, nil)).Word) == 2
		},
		"Accepts": func() bool {
			word := automaton.Word{a.Transitions[0].On, a.Transitions[1].On, a.Transitions[2].On}
			return must(language.Accepts(a, word, nil))
		},
		"Classify": func() bool {
			missing := must(language.Classify(a, nil)).Missing
			return missing.Count == len(a.States)*len(an.Symbols)-len(a.Transitions) && len(missing.Cells) == 1000
		},
		"Facts":        func() bool { return must(an.Facts(nil)).Count.String() == strconv.Itoa(len(words)) },
		"Words":        func() bool { return len(must(an.Words(false, 10, nil))) == 10 },
		"Intersection": func() bool { return len(must(language.Intersection(a, a, nil)).States) == len(a.States) },
		"completing": func() bool {
			return automaton.CodeOf(failure(language.Minimize(a, true, nil))) == automaton.Limit
		},
	} {
		ok := false
		if perMove := allocated(func() { ok = holds() }) / len(a.Transitions); !ok || perMove > 600 {
			t.Errorf("%s: right answer: %v, with %d bytes a transition", name, ok, perMove)
		}
	}
}

func TestCompareWithoutDeterminizing(t *testing.T) {
	a, b := nthFromEnd("a", 30), nthFromEnd("b", 30)
	a.Alphabet = []string{"b", "a"}
	// This one also accepts abb, a b in the place of the a, and any 30 more.
	wider := specimen.Parse(nthFromEndText("a", 30) + "; >w a x; x b y; y b z; z b 0")
	for _, c := range []struct {
		other *automaton.Automaton
		want  string
	}{
		{a.Clone(), ""},
		{b, strings.Repeat("b", 31)},
		{wider, "abb" + strings.Repeat("b", 31)},
	} {
		got := ""
		if w := must(language.Compare(a, c.other, nil)); w != nil {
			got = w.Word.Format("ε")
		}
		if got != c.want {
			t.Errorf("the witness is %q, want %q", got, c.want)
		}
	}
	if r := must(language.Relate(a, b, nil)); r.OnlyFirst.Word.Format("") != "a"+strings.Repeat("b", 30) {
		t.Errorf("only the first accepts %q", r.OnlyFirst.Word)
	}
}

func TestManySubsets(t *testing.T) {
	a := nthFromEnd("a", 12)
	an := must(language.Analyze(a, nil))
	minimal := must(an.Automaton(true, nil))
	if an.Subsets != 1<<13 || len(minimal.States) != 1<<13 || minimal.Validate() != nil ||
		must(language.Compare(a, minimal, nil)) != nil {
		t.Errorf("%d subsets gave %d states, want 8192 for the same language", an.Subsets, len(minimal.States))
	}
	result, subsets := must(language.Minimize(a, true, nil)), must(language.Determinize(a, nil)).Automaton
	if subsets.Validate() != nil || !slices.Equal(slices.Concat(result.Classes...), stateNames(subsets)) {
		t.Error("the classes do not name the subsets")
	}
}

func TestTooManySubsetsAreRefused(t *testing.T) {
	err := failure(language.Analyze(nthFromEnd("a", 30), nil))
	for _, want := range []string{"2,097,152 subsets", "up to 22 symbols", "32 states", "2ⁿ"} {
		if automaton.CodeOf(err) != automaton.Limit || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a limit error with %q", err, want)
		}
	}
}

func TestTooLargeAProductIsRefusedAsOne(t *testing.T) {
	ring := func(states int) *automaton.Automaton {
		a := &automaton.Automaton{}
		for q := range states {
			a.States = append(a.States, automaton.State{Name: strconv.Itoa(q), Start: q == 0})
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: (q + 1) % states})
		}
		return a
	}
	// The lengths have no common factor, so every pair is reached.
	_, err := language.Union(ring(1500), ring(1501), nil)
	if automaton.CodeOf(err) != automaton.Limit ||
		!strings.Contains(err.Error(), "product of these automata, of 1,500 and 1,501 states") {
		t.Errorf("got %v", err)
	}
}

func TestMonitorStopsTheWork(t *testing.T) {
	stop := errors.New("stop")
	tree, _ := trie(3000, 50)
	explosive := nthFromEnd("a", 12)
	an := must(language.Analyze(explosive, nil))
	for name, call := range map[string]func(automaton.Monitor) error{
		"Minimize a DFA":  func(m automaton.Monitor) error { return failure(language.Minimize(tree, false, m)) },
		"Minimize an NFA": func(m automaton.Monitor) error { return failure(language.Minimize(explosive, true, m)) },
		"Determinize":     func(m automaton.Monitor) error { return failure(language.Determinize(explosive, m)) },
		"Relate": func(m automaton.Monitor) error {
			return failure(language.Relate(nthFromEnd("a", 60), nthFromEnd("b", 60), m))
		},
		"Union":  func(m automaton.Monitor) error { return failure(language.Union(explosive, explosive, m)) },
		"Facts":  func(m automaton.Monitor) error { return failure(an.Facts(m)) },
		"Counts": func(m automaton.Monitor) error { return failure(an.Counts(14, m)) },
	} {
		reports := 0
		if err := call(func(automaton.Progress) error { reports++; return nil }); err != nil || reports == 0 {
			t.Fatalf("%s made %d reports: %v", name, reports, err)
		}
		for left := range reports {
			if err := call(func(automaton.Progress) error {
				if left--; left < 0 {
					return stop
				}
				return nil
			}); !errors.Is(err, stop) || left != -1 {
				t.Fatalf("%s returned %v, %d reports after it was stopped", name, err, -1-left)
			}
		}
	}
}
