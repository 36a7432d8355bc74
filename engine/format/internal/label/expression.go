package label

import (
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/regex"
)

// longestExpression is more than fits beside an arrow, even after many states have been eliminated.
const longestExpression = 2000

// Expression returns the automaton for a label such as "a + ab*", or nil if it is no regular expression.
func Expression(d *draft.Draft, text string) *automaton.Automaton {
	text = strings.ReplaceAll(text, "^*", "*")
	foreign := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("()+|∪*∗∅ ", r)
	}
	if len(text) < 2 || len(text) > longestExpression || !strings.ContainsAny(text, "+|∪*∗") || strings.ContainsFunc(text, foreign) {
		return nil
	}
	a, err := regex.Compile(regex.Source{Text: text}, d.Monitor)
	if code := automaton.CodeOf(err); code != automaton.Syntax && code != automaton.Invalid && code != automaton.Unsupported {
		d.Check(err)
	}
	return a
}

// Splice adds a copy of e between the ends of t, joined to them by ε-moves.
func Splice(d *draft.Draft, t automaton.Transition, e *automaton.Automaton) {
	base := len(d.States)
	for _, s := range e.States {
		q := d.Add("")
		if s.Start {
			d.Move(automaton.Transition{From: t.From, To: q})
		}
		if s.Accepting {
			d.Move(automaton.Transition{From: q, To: t.To})
		}
	}
	for _, move := range e.Transitions {
		d.Move(automaton.Transition{From: base + move.From, On: move.On, To: base + move.To})
	}
}
