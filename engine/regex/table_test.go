package regex

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"nerode/engine/language"
)

func TestTheTableOverClassesIsThatOfTheAutomaton(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 0))
	widen := strings.NewReplacer("[^a]", "[^a-f]", "[a-b]", "[d-k2]", "c", `[\dx]`, "b", "[e-h]")
	for range 200 {
		text, _ := random(r, 1+r.IntN(3))
		e, err := Parse(Source{Text: widen.Replace(text), Syntax: POSIX}, nil)
		if err != nil {
			t.Fatal(err)
		}
		a, _ := e.Automaton(nil)
		want, _, _ := language.MinimalTable(a, nil)
		if got, err := e.MinimalTable(nil); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%s: got %+v (%v), want %+v", e.Text, got, err, want)
		}
	}
}
