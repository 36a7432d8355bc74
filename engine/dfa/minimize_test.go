package dfa

import (
	"errors"
	"iter"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/internal/specimen"
)

// minimizers are the ways to the one result.
var minimizers = []struct {
	name     string
	minimize func(*Table, automaton.Monitor) (*Table, []int32, error)
}{
	{"Minimize", Minimize},
	{"in place", func(t *Table, m automaton.Monitor) (*Table, []int32, error) {
		own := *t
		own.Next, own.Accepting = slices.Clone(t.Next), slices.Clone(t.Accepting)
		return MinimizeInPlace(&own, m)
	}},
	{"sparse", func(t *Table, m automaton.Monitor) (*Table, []int32, error) {
		s, classOf, err := minimizeSparse(t.sparse(None), m)
		if err != nil {
			return nil, nil, err
		}
		return s.table(), classOf, nil
	}},
	{"with all fingerprints alike", spoiling(func(int32) int32 { return 0 })},
	{"with fingerprints that crowd into one slot", spoiling(func(h int32) int32 { return h >> 19 << 19 })},
}

// spoiling minimizes with worse fingerprints, which may cost time but must not change the result.
func spoiling(spoil func(int32) int32) func(*Table, automaton.Monitor) (*Table, []int32, error) {
	return func(t *Table, m automaton.Monitor) (*Table, []int32, error) {
		free := &scratch{slices.Repeat([]int32{-7}, 3*t.States)} // What is taken from it may be anything.
		reached, number, err := t.reach(false, free, m)
		if err != nil {
			return nil, nil, err
		}
		prints, _ := reached.fingerprints(free, nil)
		for q, h := range prints {
			prints[q] = spoil(h)
		}
		leader, exact, err := reached.verify(prints, free, m)
		if err == nil && !exact {
			err = reached.hopcroft(leader, m)
		}
		if err != nil {
			return nil, nil, err
		}
		return reached, number, reached.merge(leader, number, m)
	}
}

func checkMinimizers(t *testing.T, table, want *Table, wantClasses []int32) {
	for _, m := range minimizers {
		got, classOf, err := m.minimize(table, nil)
		if err != nil || !equalTables(got, want) || wantClasses != nil && !slices.Equal(classOf, wantClasses) {
			t.Fatalf("%s of %v\n got %v %v (%v)\nwant %v %v", m.name, table, got, classOf, err, want, wantClasses)
		}
	}
}

func checkAgainstOracle(t *testing.T, table *Table) {
	want, classOf := plainMinimize(table)
	checkMinimizers(t, table, want, classOf)
}

// advance counts through all values of the digits, from lowest to below limit.
func advance[D int32 | uint8](digits []D, lowest, limit D) bool {
	for i := range digits {
		if digits[i]++; digits[i] < limit {
			return true
		}
		digits[i] = lowest
	}
	return false
}

// everyTable yields the tables over two symbols whose cells are from lowest up.
// They start at 0, but since the states come in every order, that covers every start.
func everyTable(states int, lowest int32) iter.Seq[*Table] {
	return func(yield func(*Table) bool) {
		t := &Table{States: states, Symbols: 2, Next: filled(2*states, lowest), Accepting: make([]uint8, states)}
		for more := true; more && yield(t); {
			more = advance(t.Accepting, 0, 2) || advance(t.Next, lowest, int32(states))
		}
	}
}

func TestEveryPartialDFAOfUpToThreeStates(t *testing.T) {
	for n := 1; n <= 3; n++ {
		for table := range everyTable(n, None) {
			checkAgainstOracle(t, table)
		}
	}
}

func checkQuickly(t *testing.T, table *Table) {
	want, wantClasses := plainMinimize(table)
	if got, classOf, err := Minimize(table, nil); err != nil || !equalTables(got, want) ||
		!slices.Equal(classOf, wantClasses) {
		t.Fatalf("%v gave %v %v (%v), want %v %v", table, got, classOf, err, want, wantClasses)
	}
}

func TestEveryCompleteDFAOfFourStates(t *testing.T) {
	tried := 0
	for table := range everyTable(4, 0) {
		checkQuickly(t, table)
		tried++
	}
	if want := 1 << (2*8 + 4); tried != want {
		t.Errorf("tried %d tables, want %d", tried, want)
	}
}

// Any other is one of these renumbered, or a smaller one with unreachable states.
func TestEveryPartialDFAOfFourStatesInBreadthFirstOrder(t *testing.T) {
	tried := 0
	for table := range everyTable(4, None) {
		if slices.Contains(table.Next, None) && isBreadthFirst(table) {
			checkQuickly(t, table)
			tried++
		}
	}
	if tried == 0 {
		t.Error("no table was tried")
	}
}

func isBreadthFirst(t *Table) bool {
	last := 0 // of the states found
	for i, r := range t.Next {
		if i/t.Symbols > last || int(r) > last+1 {
			return false
		}
		last = max(last, int(r))
	}
	return true
}

func TestOnlyWhatASearchWouldLeaveAloneCountsAsBreadthFirst(t *testing.T) {
	for table := range everyTable(3, None) {
		reached, _, _ := table.search(new(scratch), nil)
		if got, _ := table.breadthFirst(nil); got != equalTables(reached, table) {
			t.Fatalf("breadthFirst is %v for %v", got, table)
		}
	}
}

func TestRandomDFAs(t *testing.T) {
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(1)
			for range 300 {
				table := inflated(r, shape(r, 1+r.IntN(20), r.IntN(4)), 1+r.IntN(3))
				checkAgainstOracle(t, table)
			}
		})
	}
}

// These are too large for the oracle, and large enough for fingerprints to collide.
func TestCopiesAndOrderChangeNothing(t *testing.T) {
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(2)
			for k, n := range []int{1: 20_000, 2: 100_000, 3: 3000} {
				if n == 0 {
					continue
				}
				table := shape(r, n, k)
				before := slices.Clone(table.Next)
				want, _, err := Minimize(table, nil)
				if err != nil || !slices.Equal(table.Next, before) {
					t.Fatalf("Minimize failed or changed its argument: %v", err)
				}
				checkMinimizers(t, inflated(r, table, 2), want, nil)
				if again, _, _ := Minimize(want, nil); !equalTables(again, want) {
					t.Error("minimizing twice changed the result")
				}
			}
		})
	}
}

func TestHopcroftFromOneBlock(t *testing.T) {
	for name, shape := range shapes {
		r := specimen.Rand(3)
		for range 200 {
			table := completed(inflated(r, shape(r, 1+r.IntN(15), 1+r.IntN(3)), 2))
			leader := make([]int32, table.States)
			if err := table.hopcroft(leader, nil); err != nil || !slices.Equal(leader, fillPairs(table)) {
				t.Fatalf("%s: leaders %v (%v), want %v, in %v", name, leader, err, fillPairs(table), table)
			}
		}
	}
}

// Reports come at a fixed stride of work, so they count it without a clock.
func TestWorkIsWithinNLogN(t *testing.T) {
	const n, logN, symbols = 1 << 15, 15, 3 // No shape has more symbols than that here.
	for name, shape := range shapes {
		for _, m := range minimizers {
			reports := 0
			_, _, err := m.minimize(shape(specimen.Rand(5), n, 1), func(automaton.Progress) error {
				reports++
				return nil
			})
			if most := 2 * symbols * n * logN / meter.BatchSize(1); err != nil || reports > most {
				t.Errorf("%s, %s: %d reports (%v), want at most %d", name, m.name, reports, err, most)
			}
		}
	}
}

// The sums of runs are unique only if no power of the base below prime − 1 is 1.
func TestBaseIsAPrimitiveRoot(t *testing.T) {
	for rest, factor := prime-1, 2; rest > 1; factor++ {
		for ; rest%factor == 0; rest /= factor {
			if power(base, (prime-1)/factor) == 1 {
				t.Errorf("the order of the base divides (prime − 1)/%d", factor)
			}
		}
	}
}

func TestAnyByteButZeroAccepts(t *testing.T) {
	checkAgainstOracle(t, &Table{States: 3, Symbols: 1, Next: []int32{1, 2, 0}, Accepting: []uint8{1, 2, 255}})
}

func TestMonitorStopsEveryStage(t *testing.T) {
	stop := errors.New("stop")
	table := inflated(specimen.Rand(4), shapes["one long word"](specimen.Rand(4), 8000, 1), 3)
	for _, m := range minimizers {
		for allowed := 0; ; allowed++ {
			calls := 0
			_, _, err := m.minimize(table, func(p automaton.Progress) error {
				if calls++; calls > allowed {
					return stop
				}
				if p.Total > 0 && p.Done > p.Total {
					t.Errorf("%s reported %+v", m.name, p)
				}
				return nil
			})
			if calls <= allowed && allowed >= 10 {
				break
			}
			if !errors.Is(err, stop) || calls != allowed+1 {
				t.Fatalf("%s, stopped at report %d, made %d and returned %v", m.name, allowed+1, calls, err)
			}
		}
	}
}

func TestBadTablesAreRefused(t *testing.T) {
	for want, c := range map[string]struct {
		code  automaton.Code
		spoil func(*Table)
	}{
		"“states” is 0":             {automaton.Invalid, func(t *Table) { t.States = 0 }},
		"“symbols” is -1":           {automaton.Invalid, func(t *Table) { t.Symbols = -1 }},
		"“start” is 2":              {automaton.Invalid, func(t *Table) { t.Start = 2 }},
		"“start” is -1":             {automaton.Invalid, func(t *Table) { t.Start = -1 }},
		"“next” has 3":              {automaton.Invalid, func(t *Table) { t.Next = t.Next[1:] }},
		"“accepting” has 0":         {automaton.Invalid, func(t *Table) { t.Accepting = nil }},
		"state 1 on symbol 0, is 2": {automaton.Invalid, func(t *Table) { t.Next[2] = 2 }},
		"next[3]":                   {automaton.Invalid, func(t *Table) { t.Next[3] = -2 }},
		"16,777,217 states":         {automaton.Limit, func(t *Table) { t.States = automaton.MaxTableStates + 1 }},
		"states × symbols":          {automaton.Limit, func(t *Table) { t.Symbols = automaton.MaxTableCells }},
		"symbols in the table":      {automaton.Limit, func(t *Table) { t.States, t.Symbols = 4, 1<<62 }},
	} {
		table := &Table{States: 2, Symbols: 2, Next: []int32{0, 1, None, 1}, Accepting: []uint8{0, 1}}
		c.spoil(table)
		if _, _, err := Minimize(table, nil); automaton.CodeOf(err) != c.code || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a %s error with %s", err, c.code, want)
		}
	}
	if err := CheckSize(10_000_000, 2); err != nil {
		t.Errorf("ten million states do not fit: %v", err)
	}
}
