package examples

import (
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/site/internal/stated"
)

// sizes are the figures behind an example's line. A DFA has no subsets, and minimal counts the dead state.
type sizes struct{ states, unreachable, subsets, minimal int }

var claims = map[string]struct {
	language stated.Language
	sizes
}{
	"length-1-or-3.json":  {func(w string) bool { return len(w) == 1 || len(w) >= 3 }, sizes{6, 0, 0, 4}},
	"ends-in-ab.json":     {stated.Matching(".*ab"), sizes{4, 0, 0, 3}},
	"ring-of-six.json":    {stated.Matching("(aaa)*"), sizes{6, 0, 0, 3}},
	"multiples-of-6.json": {stated.MultiplesOf(6), sizes{6, 0, 0, 4}},
	"unreachable.json":    {stated.Matching(".*aa.*"), sizes{6, 2, 0, 3}},
	"even-and-even.json": {func(w string) bool {
		return strings.Count(w, "a")%2 == 0 &&
			strings.Count(w, "b")%2 == 0
	}, sizes{4, 0, 0, 4}},
	"ab-and-ba.json": {func(w string) bool { return strings.Count(w, "ab") == strings.Count(w, "ba") },
		sizes{5, 0, 0, 5}},
	"five-as.json":         {func(w string) bool { return strings.Count(w, "a") >= 5 }, sizes{6, 0, 0, 6}},
	"missing-move.json":    {stated.Matching("ab*|b"), sizes{4, 0, 0, 4}},
	"word-list.json":       {stated.Matching("tap|taps|top|tops"), sizes{8, 0, 0, 6}},
	"numerals.json":        {stated.Matching("(sign)?((digit)+(dot(digit)*)?|dot(digit)+)"), sizes{6, 0, 0, 6}},
	"contains-aba.json":    {stated.Matching(".*aba.*"), sizes{4, 0, 6, 4}},
	"third-from-last.json": {stated.Matching(".*a.."), sizes{4, 0, 8, 8}},
	"abc-in-order.json":    {stated.Matching("a*b*c*"), sizes{3, 0, 4, 4}},
	"two-starts.json":      {func(w string) bool { return len(w)%2 == 0 || len(w)%3 == 0 }, sizes{5, 0, 6, 6}},
	"thompson.json":        {stated.Matching(".*a"), sizes{10, 0, 3, 2}},
}

func each(t *testing.T, test func(*testing.T, Example, *automaton.Automaton)) {
	for _, e := range All() {
		t.Run(e.File, func(t *testing.T) {
			r, err := format.Read(e.Text(), format.ReadOptions{Machines: true}, nil)
			if err != nil {
				t.Fatal(err)
			}
			if len(r.Notes) > 0 || r.Automaton.Title == "" || e.About == "" {
				t.Fatalf("notes %v, title %q, line %q", r.Notes, r.Automaton.Title, e.About)
			}
			test(t, e, r.Automaton)
		})
	}
}

func TestTheMenuListsEveryFileOnce(t *testing.T) {
	var listed []string
	for _, e := range All() {
		listed = append(listed, e.File)
	}
	slices.Sort(listed)
	if present, _ := fs.Glob(files, "*"); !slices.Equal(listed, present) {
		t.Errorf("the menu has %v, and the folder %v", listed, present)
	}
}

func TestExamplesAreWhatTheySay(t *testing.T) {
	each(t, func(t *testing.T, e Example, a *automaton.Automaton) {
		if a.IsMachine() {
			checkMachine(t, e, a)
			return
		}
		claim, ok := claims[e.File]
		if !ok {
			t.Fatal("no language is stated for it")
		}
		stated.Check(t, a, claim.language)
		an, err := language.Analyze(a, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := (sizes{len(a.States), len(an.Unreachable()), an.Subsets, an.Size(true)}); got != claim.sizes {
			t.Errorf("got %+v, want %+v", got, claim.sizes)
		}
	})
}

// machineClaims say when the last output for a word is 1, and how many states the machine has before and after.
var machineClaims = map[string]struct {
	givesOne        func(w string) bool
	states, reduced int
}{
	"sequence-detector.json": {func(w string) bool { return len(w)%3 == 0 && strings.HasSuffix(w, "10") }, 7, 4},
	"moore-two-ones.json":    {func(w string) bool { return strings.HasSuffix(w, "11") }, 5, 3},
	"parity.json":            {func(w string) bool { return strings.Count(w, "1")%2 == 1 }, 4, 2},
}

func checkMachine(t *testing.T, e Example, a *automaton.Automaton) {
	claim := machineClaims[e.File]
	an, err := language.Analyze(a, nil)
	if err != nil || an.Incomplete || len(a.States) != claim.states || an.Size(true) != claim.reduced {
		t.Fatalf("the analysis is %+v, with the error %v", an, err)
	}
	for n := int64(2); n < 1<<10; n++ {
		w := strconv.FormatInt(n, 2)[1:]
		outputs, err := language.Outputs(a, strings.Split(w, ""), nil)
		if err != nil || (outputs[len(outputs)-1] == "1") != claim.givesOne(w) {
			t.Fatalf("%s gives %v, with the error %v", w, outputs, err)
		}
	}
}

func TestExamplesAreLaidOut(t *testing.T) {
	each(t, func(t *testing.T, _ Example, a *automaton.Automaton) {
		for q, s := range a.States {
			if !s.Placed {
				t.Errorf("%s has no position", s.Name)
			}
			for _, other := range a.States[:q] {
				if s.At.Distance(other.At) < 3*diagram.Radius {
					t.Errorf("%s and %s leave no room for an arrow", other.Name, s.Name)
				}
			}
		}
	})
}
