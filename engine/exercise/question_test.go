package exercise

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

const sixStates = ">0 a *1; 0 b *2; 1 a 3; 1 b 4; 2 a 4; 2 b 3; 3 a,b *5; 4 a,b 5; 5 a,b 5"

func ask(t *testing.T, a *automaton.Automaton, method explain.Method) (*explain.Working, []*Question) {
	t.Helper()
	w, err := explain.Work(a, explain.Options{Method: method}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return w, Questions(w)
}

func format(texts ...prose.Text) string { return prose.Join(texts, "; ").Format("ε") }

func TestEachMethodAsksItsOwnSteps(t *testing.T) {
	for _, c := range []struct {
		drawing string
		method  explain.Method
		want    string
	}{
		{sixStates, explain.MethodPairs,
			"Reachable states; Round 0; Round 1; Round 2; Round 3; The classes; Draw the quotient"},
		{sixStates, explain.MethodColumns, "Column ≡₀; Column ≡₁; Column ≡₂; Column ≡₃; The classes"},
		{sixStates, explain.MethodSuccessors,
			"First classes; Table 1; Split 1; Table 2; Split 2; Table 3; The classes"},
		{sixStates, explain.MethodHopcroft, "First classes; Splitter 1 on a; Waiting list; Splitter 1 on b"},
		{endsInA, explain.MethodBrzozowski,
			"Reverse; Subsets: row 1; Subsets: row 2; Reverse again; Subsets again: row 1; Subsets again: row 2; Draw"},
		{">p ε q; q a *r", explain.MethodPairs, "ε-closures; Subsets: start; Subsets: row 1; Subsets: row 2; Round 0"},
		{">p a *q", explain.MethodPairs, "Complete; Reachable states; Round 0; Round 1; The classes"},
	} {
		_, questions := ask(t, specimen.Parse(c.drawing), c.method)
		if got := format(each(questions, func(q *Question) prose.Text { return q.Title })...); !strings.Contains(got,
			c.want) {
			t.Errorf("%s asks %q\nwant %q", c.method, got, c.want)
		}
	}
}

func TestAWrongMarkIsToldWhy(t *testing.T) {
	_, questions := ask(t, specimen.Parse(sixStates), explain.MethodPairs)
	q := questions[2] // round 1
	for pair, want := range map[explain.Pair]string{
		{P: 0, Q: 3}: "The shortest word that separates them is “aa”, so they wait for round 2.",
		{P: 1, Q: 2}: "No word tells 1 and 2 apart. They move on “a” to 3 ≡ 4",
		{P: 1, Q: 5}: "On “a”, 1 and 5 move to 3 and 5, which round 0 told apart. So “a” tells them apart.",
	} {
		reply := q.Solution()
		reply[q.Place(pair.P, pair.Q)] ^= 1
		if got := q.Check(reply); got == nil || !strings.Contains(got.Message, want) || got.Others != 0 {
			t.Errorf("%v: got %+v, want %q", pair, got, want)
		}
	}
}

// slips returns every reply that is one move away from the solution, and wrong.
func slips(q *Question) []Reply {
	var replies []Reply
	solution := q.Solution()
	for i, right := range solution {
		changes := []int{1 - right}
		switch {
		case q.Form == Triangle && (i/len(q.Items) >= i%len(q.Items) || q.Marked[i] != explain.Unmarked):
			continue
		case q.Form == Groups:
			changes = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(solution))),
				func(c int) bool { return c == right })
			if slices.Contains(solution[:i], right) {
				changes = append(changes, len(solution))
			}
		}
		for _, change := range changes {
			replies = append(replies, slices.Replace(q.Solution(), i, i+1, change))
		}
	}
	return replies
}

// checkEvidence runs a mistake's word: it must separate two states exactly when the message says so.
func checkEvidence(t *testing.T, a *automaton.Automaton, mistake *Mistake) {
	t.Helper()
	if len(mistake.Runs) == 0 {
		return
	}
	var accepted [2]bool
	for i, run := range mistake.Runs {
		accepted[i] = specimen.AcceptsFrom(a, run[0].Drawn, mistake.Word)
		if !strings.HasSuffix(format(run), verb(accepted[i])) {
			t.Fatalf("the run %q is false", format(run))
		}
	}
	if (accepted[0] == accepted[1]) != strings.Contains(mistake.Message, "alike so far") {
		t.Fatalf("%q, but %q gives %v", mistake.Message, mistake.Word, accepted)
	}
}

func TestEverySlipIsCaughtWithTrueEvidence(t *testing.T) {
	r := specimen.Rand(3)
	words := 0
	for i := range 400 {
		a := specimen.DFA(r, 1+i%7, 2, 0.9)
		if i%3 == 0 {
			a = specimen.NFA(r, 1+i%4, 2)
		}
		_, questions := ask(t, a, explain.Methods()[i%5])
		for _, q := range questions[:max(0, len(questions)-1)] {
			if q.Check(q.Solution()) != nil || len(q.Hints) < 2 {
				t.Fatalf("%q refuses its solution, or has the hints %q", format(q.Prompt), format(q.Hints...))
			}
			for _, reply := range slips(q) {
				mistake := q.Check(reply)
				if mistake == nil || mistake.Message == "" || strings.Contains(mistake.Message, "%") {
					t.Fatalf("%q takes %v for %v: %+v", format(q.Prompt), reply, q.Solution(), mistake)
				}
				checkEvidence(t, a, mistake)
				words += len(mistake.Runs) / 2
			}
		}
	}
	if words < 1000 {
		t.Errorf("only %d words were checked", words)
	}
}

func TestSolutionsAgreeWithTheFastPath(t *testing.T) {
	r := specimen.Rand(4)
	for i := range 200 {
		a := specimen.DFA(r, 2+i%7, 2, 1)
		w, questions := ask(t, a, explain.Methods()[i%4])
		an, err := language.Analyze(a, nil)
		if err != nil {
			t.Fatal(err)
		}
		var reachable, classes Reply
		for q := range a.States {
			if reachable = append(reachable, bit(an.Reachable[q])); an.Reachable[q] {
				classes = append(classes, int(an.ClassOf[q]))
			}
		}
		last := len(questions) - 1
		if questions[0].Check(reachable) != nil || len(w.DFA.States) > 1 && questions[last-1].Check(classes) != nil {
			t.Fatalf("the fast path’s answers for %+v are refused", a)
		}
		if minimal, err := an.Automaton(true, nil); err != nil ||
			!grade(t, questions[last].Exercise, Answer{Automaton: minimal}).Correct {
			t.Fatalf("the quotient of %+v is refused, %v", a, err)
		}
	}
}
