package table

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
)

// An edit changes a copy of the document, and may return a sentence on what else it did.
type edit func(a *automaton.Automaton) (remark string, err error)

// setCell makes the moves of state q on a symbol go to the states named in text, adding those that are new.
func setCell(q int, on, text string) edit {
	return func(a *automaton.Automaton) (string, error) {
		var targets []int
		var added []string
		names := parseCell(text, func(name string) bool { return a.Index(name) >= 0 })
		if len(names) > mostInCell {
			return "", automaton.Errorf(automaton.Limit, "A cell takes at most %d states.", mostInCell)
		}
		for _, name := range names {
			if a.Index(name) < 0 {
				a.States, added = append(a.States, automaton.State{Name: name}), append(added, name)
			}
			targets = append(targets, a.Index(name))
		}
		// The column stays when its last move goes.
		a.Alphabet = a.Symbols()
		a.Transitions = slices.DeleteFunc(a.Transitions, func(t automaton.Transition) bool {
			return t.From == q && t.On == on && !slices.Contains(targets, t.To)
		})
		for _, to := range targets {
			isThisMove := func(t automaton.Transition) bool { return t.From == q && t.On == on && t.To == to }
			if !slices.ContainsFunc(a.Transitions, isThisMove) {
				a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: on, To: to})
			}
		}
		if placeNewRows(a, len(a.States)-len(added)); len(added) == 0 {
			return "", nil
		}
		return "Added a row for " + strings.Join(added, " and ") + ".", nil
	}
}

// setAlphabet declares the symbols and their order. If just one symbol is replaced by another, its moves stay.
func setAlphabet(text string) edit {
	return func(a *automaton.Automaton) (string, error) {
		before := a.Symbols()
		a.Alphabet = missing(editor.ParseSymbols(text, before), []string{automaton.Epsilon})
		gone, added := missing(before, a.Alphabet), missing(a.Alphabet, before)
		if len(gone) == 1 && len(added) == 1 {
			for i := range a.Transitions {
				if t := &a.Transitions[i]; t.On == gone[0] {
					t.On = added[0]
				}
			}
			return "The moves on " + gone[0] + " are now on " + added[0] + ".", nil
		}
		moves := len(a.Transitions)
		a.Transitions = slices.DeleteFunc(a.Transitions, func(t automaton.Transition) bool {
			return slices.Contains(gone, t.On)
		})
		if moves == len(a.Transitions) {
			return "", nil
		}
		return "Removed the moves on " + strings.Join(gone, " and ") + ". Undo brings them back.", nil
	}
}

// missing returns those of some that all lacks.
func missing(some, all []string) []string {
	has := setOf(all)
	return slices.DeleteFunc(slices.Clone(some), func(s string) bool { return has[s] })
}

func setOf(symbols []string) map[string]bool {
	set := make(map[string]bool, len(symbols))
	for _, s := range symbols {
		set[s] = true
	}
	return set
}

func rename(q int, text string) edit {
	return func(a *automaton.Automaton) (string, error) {
		name := norm.NFC.String(strings.TrimSpace(text))
		if name == "" {
			return "", automaton.Errorf(automaton.Invalid, "A state needs a name.")
		}
		if p := a.Index(name); p >= 0 && p != q {
			return "", automaton.Errorf(automaton.Invalid, "Another state is named %s already.", automaton.Quote(name))
		}
		a.States[q].Name = name
		return "", nil
	}
}

func addState(a *automaton.Automaton) (string, error) {
	a.States = append(a.States, automaton.State{Name: editor.NextName(a), Start: len(a.States) == 0})
	if len(a.States) == 1 && len(a.Symbols()) == 0 {
		a.Alphabet = []string{"a", "b"} // so that there are cells to fill
		if a.IsMachine() {
			a.Alphabet = []string{"0", "1"}
		}
	}
	placeNewRows(a, len(a.States)-1)
	return "", nil
}

func removeState(q int) edit {
	return func(a *automaton.Automaton) (string, error) {
		symbols := a.Symbols()
		*a = *editor.RemoveStates(a, []int{q})
		a.Alphabet = symbols
		return "", nil
	}
}

func setStart(q int, on bool) edit {
	return func(a *automaton.Automaton) (string, error) {
		if a.States[q].Start = on; len(a.Starts()) > 1 && !a.IsMachine() {
			return "With several start states, this is an NFA.", nil
		}
		return "", nil
	}
}

func setAccepting(q int, on bool) edit {
	return func(a *automaton.Automaton) (string, error) {
		a.States[q].Accepting = on
		return "", nil
	}
}
