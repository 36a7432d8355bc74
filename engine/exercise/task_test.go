package exercise

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func typed(words string) (list []AnswerWord) {
	for w := range strings.FieldsSeq(words) {
		list = append(list, AnswerWord{Typed: w})
	}
	return list
}

func prepared(t *testing.T, e *Exercise) *Problem {
	t.Helper()
	p, err := Prepare(e, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func drawing(text string) Answer { return Answer{Automaton: specimen.Parse(text)} }

const endsInAB = ">p a q; p b p; q a q; q b *r; r a q; r b p"

// exampleOf has an exercise for each task.
func exampleOf(task Task) *Exercise {
	e := &Exercise{Task: task, Reference: drawn(endsInAB), WordCount: task.Info().FewestWords + 1}
	if task == Mend || task.Info().Form == ComparisonForm {
		e.Other = new(drawn(">p a q; p b p; q a p; q b *r; r a p; r b p"))
	}
	return e
}

func TestEveryTaskIsSavedHintedAndWithheld(t *testing.T) {
	for _, info := range Tasks() {
		e := exampleOf(info.Task)
		e.HideReference, e.CreditByEdits = true, true
		if info.Form == DrawingForm {
			e.Require.MaxStates = 4
		}
		again, err := Parse(e.JSON())
		if err != nil || !bytes.Equal(again.JSON(), e.JSON()) || again.Require != e.Require || !again.CreditByEdits {
			t.Fatalf("%s came back as %+v, %v", info.Task, again, err)
		}
		p := prepared(t, e)
		if hints, err := p.Hints(nil); err != nil || len(hints) < 2 {
			t.Errorf("%s has the hints %v, %v", info.Task, hints, err)
		}
		handout := prepared(t, p.WithoutSolution())
		if kept := handout.Exercise.Reference.Automaton != nil; kept == (info.Hidden || info.Hideable) {
			t.Errorf("the handout of %s is %s", info.Task, handout.Exercise.JSON())
		}
		if _, err := handout.Hints(nil); err != nil {
			t.Errorf("the handout of %s: %v", info.Task, err)
		}
	}
	if (&Exercise{Task: Regex, Reference: textbook("a*")}).ShowsReference() {
		t.Error("an expression is shown where it is the answer")
	}
}

func TestNewTasks(t *testing.T) {
	regex, words, set, mend := exampleOf(Regex), exampleOf(Words), exampleOf(Distinguishable), exampleOf(Mend)
	prompted := func(prompt string) *Exercise {
		return &Exercise{Task: Regex, Prompt: prompt, Reference: textbook("a*")}
	}
	capped := &Exercise{Task: Build, Reference: drawn(endsInA), Require: Require{MaxStates: 2}}
	for _, c := range []struct {
		e      *Exercise
		answer Answer
		score  float64
		says   string
	}{
		{regex, Answer{Regex: "(a+b)*ab"}, 1, "Correct"},
		{regex, Answer{Regex: "[ab]*a+b", Syntax: "posix"}, 1, "Correct"},
		{regex, Answer{Regex: "ab"}, 0, "does not match “aab”, which is in the language"},
		{regex, Answer{Regex: "(a+b)*"}, 0, "matches the empty word"},
		{regex, Answer{Regex: "ε+(a+b)*ab"}, 0.4, "every word but the empty word"},
		{regex, Answer{Regex: "ε+b+(a+b)*(a+bb)"}, 0, "the complement"},
		{regex, Answer{Regex: "(a+b)*ab", Syntax: "posix"}, 0.03, "would be right in the other"},
		{regex, Answer{Regex: "(ab"}, 0, "cannot be read"},
		{regex, Answer{}, 0, "Write an expression"},
		{prompted("Simplify $(a^*)^*$."), Answer{Regex: "(a*)*"}, 0, "the prompt shows"},
		{prompted("Simplify a* + aa, please."), Answer{Regex: "a*+aa"}, 0, "the prompt shows"},
		{prompted("Simplify a* + aa, please."), Answer{Regex: "a*"}, 1, "Correct"},
		{words, Answer{Accepted: typed("ab bab"), Rejected: typed("ε a")}, 1, "Correct"},
		{words, Answer{Accepted: typed("ab ba"), Rejected: typed("ε a")}, 0.5, "listed “ba” as in the language"},
		{words, Answer{Accepted: typed("ab a,b"), Rejected: typed("ε a")}, 0.5, "more than once"},
		{words, Answer{Accepted: typed("ab a"), Rejected: typed("ab a")}, 0, "“ab” as not in the language"},
		{words, Answer{Accepted: typed("ab bab"), Rejected: typed("c")}, 0, "given 1 of 2"},
		{set, Answer{Words: typed("b ba bab")}, 1, "The suffix “b” separates “b” and “ba”: “bab” is in the language"},
		{set, Answer{Words: typed("a ab aa")}, 0.5, "No suffix separates “a” and “aa”"},
		{set, Answer{Words: typed("a")}, 0, "1 of the 3"},
		{mend, drawing(endsInAB), 1, "Correct"},
		{mend, Answer{Automaton: mend.Other.Automaton}, 0, "rejects “aab”"},
		{mend, drawing(">p a q; p b p; q a q; q b *r; r a p; r b p"), 0.39, "rejects “abab”"},
		{capped, drawing(endsInAByLuck), 1, "Correct"},
		{capped, drawing(endsInATwice), 0.5, "has 4 states, and may have at most 2"},
	} {
		if r := grade(t, c.e, c.answer); r.Score != c.score || !strings.Contains(said(r), c.says) {
			t.Errorf("%s %s\n got %v %q\nwant %v %q", c.e.Task, c.answer.JSON(), r.Score, said(r), c.score, c.says)
		}
	}
}

func TestExercisesWithNoAnswerAreRefused(t *testing.T) {
	machine := Source{Automaton: specimen.Machine(specimen.Rand(1), automaton.Mealy, 3, 2, 1)}
	for want, e := range map[string]*Exercise{
		"nobody can give 2":         {Task: Words, Reference: textbook("ab"), WordCount: 2},
		"no 4 words":                {Task: Distinguishable, Reference: drawn(endsInAB), WordCount: 4},
		"needs wordCount":           {Task: Distinguishable, Reference: drawn(endsInAB)},
		"right language already":    {Task: Mend, Reference: drawn(endsInA), Other: new(drawn(endsInATwice))},
		"at least 3 states":         {Task: Determinize, Reference: drawn(endsInAB), Require: Require{MaxStates: 2}},
		"This is a Mealy machine, ": {Task: Regex, Reference: machine},
	} {
		if _, err := Prepare(e, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTypedAnswersAreReadAndSaved(t *testing.T) {
	for _, c := range []struct {
		task Task
		text string
		want Answer
	}{
		{Regex, "\ufeff (a + b)*\r\n", Answer{Regex: "(a + b)*"}},
		{Distinguishable, "{ε, a}\nab\n", Answer{Words: typed("ε a ab")}},
		{Words, "In: ab, bab\r\n\r\nnot in: a;\nb", Answer{Accepted: typed("ab bab"), Rejected: typed("a b")}},
	} {
		got, err := ParseReply(c.task, []byte(c.text))
		if err == nil {
			got, err = ParseAnswer(got.JSON())
		}
		if err != nil || !reflect.DeepEqual(got, c.want) {
			t.Errorf("%q gave %+v, %v", c.text, got, err)
		}
	}
	if _, err := ParseReply(Words, []byte("ab, b")); err == nil {
		t.Error("words with no label were put in a list")
	}
}

// Three states need suffixes of at most one symbol, and a dead state one more.
func TestDistinguishableWordsAgainstEveryShortSuffix(t *testing.T) {
	r := specimen.Rand(3)
	short := slices.Collect(specimen.Words([]string{"a", "b"}, 3))
	for range 300 {
		reference := specimen.DFA(r, 3, 2, 0.9)
		p, err := Prepare(&Exercise{Task: Distinguishable, Reference: Source{Automaton: reference}, WordCount: 2}, nil)
		u, v := short[r.IntN(len(short))], short[r.IntN(len(short))]
		want := slices.ContainsFunc(short, func(s automaton.Word) bool {
			return specimen.Accepts(reference, slices.Concat(u, s)) != specimen.Accepts(reference, slices.Concat(v, s))
		})
		var got Result
		if err == nil {
			got, err = p.Grade(Answer{Words: []AnswerWord{{Typed: u.Format("ε")}, {Typed: v.Format("ε")}}}, nil)
		}
		if got.Correct != want {
			t.Fatalf("%q and %q in %+v: got %+v, %v", u, v, reference, got, err)
		}
	}
}

func TestDiagnoses(t *testing.T) {
	for _, c := range []struct{ regex, answer, says, omits string }{
		{"(a+b)*a", ">*s a *q; s b p; p a q; p b p; q a q; q b p", "every word but the empty word", "complement"},
		{"(a+b)*a", ">*p a q; p b p; q a q; q b p", "the complement", "too few"},
		{"(a+b)*ab", ">p a p; p b *q; q a p; q b q", "The 3 words ε, “a”, “ab” are pairwise distinguishable", "only"},
		{"(a+b)*ab", ">p a p; p b *q; q a p; q b q", "ε and “a” both lead to p. The suffix “b”", "only"},
		{"ab", ">p a q; q a *r", "accepts “aa”", "too few"},   // the dead state may be left out
		{"(a+b)*ab", endsInAByLuck, "accepts “a”", "too few"}, // an NFA can be smaller
	} {
		got := said(grade(t, &Exercise{Task: Build, Reference: textbook(c.regex)}, drawing(c.answer)))
		if !strings.Contains(got, c.says) || strings.Contains(got, c.omits) {
			t.Errorf("%s for %s: %s", c.answer, c.regex, got)
		}
	}
}

func TestRepairHintsComeInStages(t *testing.T) {
	oneOff := drawing(strings.Replace(endsInAB, "r a q", "r a p", 1))
	r, err := prepared(t, exampleOf(Build)).GradeWithRepair(oneOff, nil)
	if err != nil {
		t.Fatal(err)
	}
	want := "One arrow is wrong. One edit gives the right language. The arrow leaves state r. " +
		"Send the move from r on “a” to q, in place of p."
	if got := said(Result{Feedback: r.Repair.Hints}); got != want || len(r.Repair.Hints) != 3 {
		t.Errorf("the hints are %q", got)
	}
}

func TestCreditByEdits(t *testing.T) {
	oneOff := strings.Replace(endsInAB, "r a q", "r a p", 1)
	for _, c := range []struct {
		task              Task
		reference, answer string
		score             float64
	}{
		{Build, endsInAB, oneOff, 0.78},
		{Build, endsInAB, oneOff + "; x a,b y; y a,b x", 0.78},
		{Build, ">*p a,b q; q a,b q", ">*p a,b *q; q a,b q", 0},
		{Build, endsInAB, strings.Replace(endsInAB, "*", "", 1), 0},
		{Minimize, endsInATwice, strings.Replace(endsInATwice, "*s", "s", 1), 0},
		{Determinize, endsInAByLuck, endsInAByLuck + "; q b q", 0},
	} {
		e := &Exercise{Task: c.task, Reference: drawn(c.reference), CreditByEdits: true}
		if r := grade(t, e, drawing(c.answer)); r.Score != c.score || r.Repair != nil {
			t.Errorf("%s %s earns %v, want %v", c.task, c.answer, r.Score, c.score)
		}
	}
}

func TestRepairsAreCorrectAndLeaveTheScore(t *testing.T) {
	r, repaired := specimen.Rand(4), 0
	for i := range 300 {
		e := &Exercise{Task: Build, Reference: Source{Automaton: specimen.DFA(r, 3, 2, 1)}, CreditByEdits: i%2 == 0}
		answer := Answer{Automaton: specimen.DFA(r, 3, 2, 0.9)}
		if i%3 == 0 {
			answer.Automaton = specimen.NFA(r, 3, 2)
		}
		got, err := prepared(t, e).GradeWithRepair(answer, nil)
		if err != nil || got.Score != grade(t, e, answer).Score || got.Correct != (got.Repair == nil) {
			t.Fatalf("got %+v, %v", got, err)
		}
		if got.Repair != nil && got.Repair.Automaton != nil {
			if repaired++; !grade(t, e, Answer{Automaton: got.Repair.Automaton}).Correct {
				t.Fatalf("%s is not mended by %+v", answer.JSON(), got.Repair)
			}
		}
	}
	if repaired < 50 {
		t.Errorf("only %d answers were repaired", repaired)
	}
}

func TestALargeReferenceIsGradedWithoutARepair(t *testing.T) {
	e := &Exercise{Task: Build, Reference: Source{Regex: "(a|b)*a(a|b){30}", Syntax: "posix"}, CreditByEdits: true}
	if r, err := prepared(t, e).GradeWithRepair(drawing(endsInA), nil); err != nil || r.Repair.Automaton != nil {
		t.Errorf("got %+v, %v", r, err)
	}
}
