package lessons_test

import (
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
)

// A machineClaim is what a lesson says of a Mealy or a Moore machine over 0 and 1.
type machineClaim struct {
	// givesOne says whether the last output for an input is 1. It is nil for a machine with no start.
	givesOne func(input string) bool
	// reduced names the states of the reduced machine.
	reduced string
}

var machineClaims = map[string]machineClaim{
	"detects-101":   {func(input string) bool { return strings.HasSuffix(input, "101") }, "A B,D C"},
	"six-rows":      {nil, "A,B C D E,F"},
	"reduce-parity": {func(input string) bool { return strings.Count(input, "1")%2 == 1 }, "A,C B,D"},
	"rising-edge":   {func(input string) bool { return strings.HasSuffix(input, "01") }, "A B"},
}

func (c machineClaim) check(t *testing.T, e element) {
	var a *automaton.Automaton
	if e.isExercise() {
		task := must(exercise.Parse([]byte(e.text)))(t)
		a = task.Reference.Automaton
		answer := exercise.Answer{Automaton: must(language.Minimize(a, false, nil))(t).Automaton}
		if r := must(exercise.Grade(task, answer, nil))(t); !r.Correct {
			t.Errorf("the right answer gets %+v", r)
		}
	} else {
		a = e.figure(t)
	}
	var names []string
	for _, s := range must(language.Minimize(a, false, nil))(t).Automaton.States {
		names = append(names, s.Name)
	}
	if got := strings.Join(names, " "); got != c.reduced {
		t.Errorf("the reduced machine has %q, want %q", got, c.reduced)
	}
	for n := int64(2); n < 1<<7 && c.givesOne != nil; n++ {
		input := strconv.FormatInt(n, 2)[1:]
		outputs := must(language.Outputs(a, strings.Split(input, ""), nil))(t)
		if (outputs[len(outputs)-1] == "1") != c.givesOne(input) {
			t.Fatalf("%s gives %v", input, outputs)
		}
	}
}
