package why

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// openMealy opens a machine with no start and a missing move, in which row matching misses that A and B are equivalent.
func openMealy(t *testing.T) *bench {
	a := rows("A 0B 1C; B 0A 1C; C 0D 1A; D 0D 1E; E 0D")
	a.Kind = automaton.Mealy
	for i := range a.Transitions {
		a.Transitions[i].Output = "000010001"[i : i+1]
	}
	b := open(t, lengths)
	b.ws.Open(a)
	return b
}

func TestEveryStepOfAMachineIsShown(t *testing.T) {
	for _, method := range explain.MethodsFor(automaton.Mealy) {
		b := openMealy(t)
		b.ws.Set(workspace.MethodSetting, string(method))
		shown := view.String(b.Render())
		_, steps := b.panel.scene().outline.count(atOverview)
		for range steps {
			b.panel.next()
			shown += view.String(b.Render())
		}
		b.panel.try(true)
		shown += view.String(b.Render())
		wanted := []string{"Implication chart", "Row matching", "a smaller cover may exist", "Draw the reduced machine"}
		switch method {
		case explain.MethodPairs:
			wanted = append(wanted, "notes-implied")
		case explain.MethodRows:
			wanted = append(wanted, "Row matching misses a merge")
		default:
		}
		for _, phrase := range wanted {
			if !strings.Contains(shown, phrase) {
				t.Errorf("%s never shows %q", method, phrase)
			}
		}
		for _, phrase := range []string{"Brzozowski", "accept", "minimal DFA"} {
			if strings.Contains(shown, phrase) {
				t.Errorf("%s shows %q", method, phrase)
			}
		}
	}
}
