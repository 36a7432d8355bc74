package assignment

import (
	"bytes"
	"strings"
	"testing"

	"nerode/engine/exercise"
)

func generating(recipe string) (*Assignment, error) {
	return Parse([]byte(`{"nerodeAssignment":1,"problems":[{"generate":`+recipe+`}]}`), nil)
}

func TestEachStudentGetsAPracticeProblemOfTheirOwn(t *testing.T) {
	a, err := generating(`{"task":"build","level":2,"seed":"week 3"}`)
	if err != nil {
		t.Fatal(err)
	}
	saved, err := Parse(a.JSON(), nil)
	if err != nil {
		t.Fatal(err)
	}
	ada, _ := a.Exercise(0, "Ada", nil)
	again, _ := saved.Exercise(0, " ada", nil)
	bob, _ := a.Exercise(0, "Bob", nil)
	if ada.Task != exercise.Build || !bytes.Equal(ada.JSON(), again.JSON()) || ada.Prompt == bob.Prompt {
		t.Errorf("Ada gets %q, then %q, and Bob %q", ada.Prompt, again.Prompt, bob.Prompt)
	}
	if title := a.Problems[0].Title(); title != "Draw a DFA" {
		t.Errorf("the title is %q", title)
	}
}

func TestARecipeNeedsAKnownTaskAndALevel(t *testing.T) {
	for recipe, want := range map[string]string{`{"task":"build"}`: "level", `{"task":"draw","level":1}`: "“draw”"} {
		if _, err := generating(recipe); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", recipe, err)
		}
	}
}
