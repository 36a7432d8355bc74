package exercise

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestAMachinesQuizCanBeSolvedAndExplainsEveryMistake(t *testing.T) {
	r := specimen.Rand(16)
	for i := range 200 {
		kind := []automaton.Kind{automaton.Mealy, automaton.Moore}[i%2]
		a := specimen.Machine(r, kind, 2+r.IntN(6), 2, min(1, 0.7+0.3*float64(i%3)))
		for q := range a.States {
			a.States[q].Start = q == 0 && i%7 < 3
		}
		_, questions := ask(t, a, explain.MethodsFor(kind)[i%5])
		last := len(questions) - 1
		for _, q := range questions[:last] {
			if q.Check(q.Solution()) != nil {
				t.Fatalf("machine %d: the solution of %q is refused", i, format(q.Title))
			}
			text := format(q.Prompt) + format(q.Hints...)
			for place := range q.Blank {
				reply := q.Solution()
				reply[place] ^= 1
				if mistake := q.Check(reply); mistake != nil {
					text += format(mistake.Text) + format(mistake.Runs...)
				}
			}
			if strings.Contains(text, "accept") || strings.Contains(text, "reject") || strings.Contains(text, "DFA") {
				t.Fatalf("machine %d is taken for an acceptor: %s", i, text)
			}
		}
		reduced, err := language.Minimize(a, false, nil)
		if err != nil || !grade(t, questions[last].Exercise, Answer{Automaton: reduced.Automaton}).Correct {
			t.Fatalf("the reduced machine %d is refused, %v", i, err)
		}
	}
}
