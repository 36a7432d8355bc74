package marking

import (
	"strings"
	"testing"

	"nerode/engine/exercise"
)

func TestARegularExpressionIsNoDrawing(t *testing.T) {
	const twoStates = `<state id="0"><initial/></state><state id="1"><final/></state>`
	for _, file := range []string{
		`<structure><type>re</type><expression>(a+b)*abb</expression></structure>`,
		`<structure><type>fa</type>` + twoStates +
			`<transition><from>0</from><to>1</to><read>(a+b)*abb</read></transition></structure>`,
		`digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label="(a|b)*abb"] }`,
	} {
		_, _, err := ReadAnswer(&exercise.Exercise{Task: exercise.Build}, "", []byte(file), nil)
		if err == nil || !strings.Contains(err.Error(), "regular expression") {
			t.Errorf("%s: got %v", file, err)
		}
	}
}
