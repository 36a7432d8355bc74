package explain

import (
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// fastClasses returns the classes of d by the fast minimizer. All of d's states must be reachable.
func fastClasses(t *testing.T, d *DFA) Partition {
	t.Helper()
	an, err := language.Analyze(d.Automaton(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return groups(upTo(len(d.States)), func(p, q int) bool { return an.ClassOf[p] == an.ClassOf[q] })
}

func TestEveryMethodAgreesWithTheFastPath(t *testing.T) {
	checked := map[Method]int{}
	for seed, a := range specimens(900) {
		an, err := language.Analyze(a, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range Methods() {
			w := work(t, a, Options{Method: method})
			if w.Excess != nil {
				continue
			}
			checked[method]++
			if want := fastClasses(t, w.DFA); !samePartition(w.Classes, want) {
				t.Fatalf("seed %d, %s: classes %v, want %v", seed, method, w.Classes, want)
			}
			result, _ := w.DFA.quotient(w.Classes)
			if method == MethodBrzozowski {
				result = w.Reversals[1].DFA
			}
			witness, err := language.Compare(a, result.Automaton(), nil)
			if err != nil || witness != nil || len(result.States) != an.Size(true) {
				t.Fatalf("seed %d, %s: %d states, want %d; differs on %v, %v", seed, method, len(result.States),
					an.Size(true), witness, err)
			}
		}
	}
	for _, method := range Methods() {
		if checked[method] < 800 {
			t.Errorf("%s was small enough to check only %d times", method, checked[method])
		}
	}
}

func TestKeepingUnreachableStatesLeavesTheResult(t *testing.T) {
	for seed, a := range specimens(300) {
		dropped := work(t, a, Options{})
		for _, method := range Methods() {
			w := work(t, a, Options{Method: method, KeepUnreachable: true})
			if w.Excess != nil {
				continue
			}
			merged, _ := w.DFA.quotient(w.Classes)
			table := w.DFA.PairTable()
			sameSizes := len(w.DFA.States) == len(w.Complete.States) && len(merged.States) == len(dropped.Classes)
			if !sameSizes || !samePartition(w.Classes, table.Classes(table.Rounds)) {
				t.Fatalf("seed %d, %s: classes %v give %d states, want %d", seed, method, w.Classes, len(merged.States),
					len(dropped.Classes))
			}
		}
	}
}

func TestRoundsOfThePairTableAreMooresColumns(t *testing.T) {
	for seed, a := range specimens(600) {
		w := work(t, a, Options{KeepUnreachable: true})
		columns := w.DFA.Refinement()
		if n := len(w.DFA.States); len(columns) != max(w.Pairs.Rounds, 1) || w.Pairs.Rounds > n-1 {
			t.Fatalf("seed %d: %d columns and %d rounds for %d states", seed, len(columns), w.Pairs.Rounds, n)
		}
		for k, column := range columns {
			if !samePartition(column, w.Pairs.Classes(k)) {
				t.Fatalf("seed %d: column %d is %v, and the round leaves %v", seed, k, column, w.Pairs.Classes(k))
			}
		}
	}
}

func TestEveryWordIsTheFirstOfTheShortest(t *testing.T) {
	for seed, a := range specimens(150) {
		w := work(t, a, Options{KeepUnreachable: true})
		for pair := range Pairs(len(w.DFA.States), false) {
			p, q := w.DFA.States[pair.P], w.DFA.States[pair.Q]
			want := firstDifference(a, p.Drawn, q.Drawn, w.Pairs.Rounds+1)
			table, search := w.Pairs.Word(pair.P, pair.Q), w.DFA.Evidence(pair.P, pair.Q).Word
			if !sameWord(table, want) || !sameWord(search, want) {
				t.Fatalf("seed %d, %s and %s: the table gives %v and the search %v, want %v", seed, p.Name, q.Name,
					table, search, want)
			}
		}
	}
}

// Hopcroft's bound rests on this: a state is in about log₂ n splitters.
func TestHopcroftTakesTheSmallerHalf(t *testing.T) {
	for _, turn := range work(t, chain(32), Options{Method: MethodHopcroft}).Turns {
		if len(turn.Splitter) != 1 {
			t.Fatalf("a chain has the splitter %v", turn.Splitter)
		}
	}
}

func TestRemovingEpsilonMovesKeepsLanguageAndSubsets(t *testing.T) {
	for seed, a := range specimens(600) {
		w := work(t, a, Options{})
		if w.Closures == nil {
			continue
		}
		r := epsilonRemoval{namedStates{a, true}, w.Closures, newPowerset(a)}
		free := &automaton.Automaton{Alphabet: a.Alphabet}
		for q, s := range a.States {
			s.Start, s.Accepting = among(r.p.closure(a.Starts()))(q), slices.ContainsFunc(w.Closures[q], r.accepts)
			free.States = append(free.States, s)
			for symbol, on := range a.Alphabet {
				for _, to := range r.moves(q, symbol) {
					free.Transitions = append(free.Transitions, automaton.Transition{From: q, On: on, To: to})
				}
			}
		}
		for word := range specimen.Words(a.Alphabet, 4) {
			if specimen.Accepts(a, word) != specimen.Accepts(free, word) {
				t.Fatalf("seed %d: epsilonRemoval changes the verdict on %v", seed, word)
			}
		}
		fast, err := language.Determinize(free, nil)
		if err != nil || !samePartition(fast.Subsets, w.Subsets.Sets) {
			t.Fatalf("seed %d: subsets %v, want %v; %v", seed, w.Subsets.Sets, fast.Subsets, err)
		}
	}
}

func TestSymbolsThatActAlikeShareAColumn(t *testing.T) {
	a := specimen.Parse(">s a,b,c,d,e,f *id; id a,b,c,d,e,f,0,1,2 id; s 0,1,2 bad")
	w := work(t, a, Options{})
	if !slices.Equal(w.DFA.Symbols, []string{"a", "0"}) {
		t.Fatalf("the columns are %v", w.DFA.Symbols)
	}
	for pair := range Pairs(len(w.DFA.States), false) {
		want := firstDifference(a, w.DFA.States[pair.P].Drawn, w.DFA.States[pair.Q].Drawn, 3)
		if got := w.Pairs.Word(pair.P, pair.Q); !sameWord(got, want) {
			t.Errorf("%v: %v, want %v", pair, got, want)
		}
	}
}

func TestLargeAutomataGetASummary(t *testing.T) {
	for name, a := range map[string]*automaton.Automaton{
		"With 41 states there are 820 pairs, too many to read in a table.":                chain(41),
		"With 100,000 states there are 4,999,950,000 pairs, too many to read in a table.": chain(100_000),
		"The subset construction needs more than 40 rows here, too many to read.":         nthLast(30),
	} {
		w := work(t, a, Options{})
		expect(t, "the summary", plain(w.Overview().Sentence), name)
		if sheet, _ := w.Sheet(nil); len(w.Chapters()) != 0 || len(sheet.Sections) != 1 {
			t.Errorf("%s: there are steps all the same", name)
		}
	}
}

func TestWorkRefuses(t *testing.T) {
	if _, err := Work(specimen.Parse("p a q"), Options{}, nil); automaton.CodeOf(err) != automaton.Invalid {
		t.Errorf("no start state: %v", err)
	}
	if _, err := Work(chain(2), Options{Method: "guess"}, nil); automaton.CodeOf(err) != automaton.Invalid {
		t.Errorf("an unknown method: %v", err)
	}
}

func BenchmarkWorkAndOverview(b *testing.B) {
	a := specimen.DFA(specimen.Rand(1), 30, 2, 1)
	for _, method := range Methods() {
		b.Run(string(method), func(b *testing.B) {
			for b.Loop() {
				w := work(b, a, Options{Method: method, KeepUnreachable: true})
				w.Chapters()
				w.Overview()
			}
		})
	}
}
