// Package editors reads the JSON that two editors on the web save:
// Automatarium's projects, and the backups of Evan Wallace's FSM Designer.
package editors

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/internal/strictjson"
)

// A project's ids are numbers, but text where it was converted from JFLAP.
type project struct {
	Type   string `json:"projectType,omitempty"`
	Config struct {
		Type   string `json:"type,omitempty"`
		Prefix string `json:"statePrefix,omitempty"`
	} `json:"config"`
	Meta struct {
		Name string `json:"name,omitempty"`
	} `json:"meta"`
	Initial any `json:"initialState"`
	States  []struct {
		ID    any      `json:"id"`
		Name  string   `json:"name,omitempty"`
		X     *float64 `json:"x"`
		Y     *float64 `json:"y"`
		Final bool     `json:"isFinal"`
	} `json:"states"`
	Transitions []struct {
		From any     `json:"from"`
		To   any     `json:"to"`
		Read *string `json:"read"`
	} `json:"transitions"`
}

// ReadAutomatarium reads a project.
func ReadAutomatarium(d *draft.Draft) {
	var p project
	d.Check(strictjson.Decode(d.Text, &p, d.Monitor))
	if kind := cmp.Or(p.Type, p.Config.Type); kind != "FSA" {
		others := map[string]string{"PDA": label.Pushdown, "TM": label.Turing, "GRAMMAR": label.Grammar}
		what := cmp.Or(others[kind], "another kind of project")
		d.Refuse(draft.Nowhere, what, "Automatarium gives its type as "+automaton.Quote(kind)+".")
	}
	d.Title = p.Meta.Name
	state := p.addStates(d)
	if p.Initial != nil {
		if q, ok := state[fmt.Sprint(p.Initial)]; ok {
			d.States[q].Start = true
		}
	}
	var exclusions []label.Arrow
	for i, t := range p.Transitions {
		from, okFrom := state[fmt.Sprint(t.From)]
		to, okTo := state[fmt.Sprint(t.To)]
		if !okFrom || !okTo || t.Read == nil {
			d.Fail(draft.Nowhere, automaton.Invalid,
				"transitions[%d] needs “from” and “to”, each the id of a state, and “read”.", i)
		}
		move := automaton.Transition{From: from, On: *t.Read, To: to}
		if len(move.On) > 1 && strings.Contains(move.On, "!") {
			exclusions = append(exclusions, label.Arrow{Transition: move})
		} else {
			addChoices(d, move)
		}
	}
	addExclusions(d, exclusions)
}

// addStates returns the states by their ids.
func (p *project) addStates(d *draft.Draft) map[string]int {
	states := make(map[string]int, len(p.States))
	for i, s := range p.States {
		id := fmt.Sprint(s.ID)
		if _, taken := states[id]; taken || s.ID == nil {
			d.Fail(draft.Nowhere, automaton.Invalid, "states[%d] needs an “id” that no other state has.", i)
		}
		q := d.Add(cmp.Or(strings.TrimSpace(s.Name), cmp.Or(p.Config.Prefix, "q")+id))
		states[id], d.States[q].Accepting = q, s.Final
		if s.X != nil && s.Y != nil {
			d.Place(q, automaton.Point{X: *s.X, Y: *s.Y})
		}
	}
	return states
}

// addChoices adds a move for each character of a label: to Automatarium "ab" is a or b.
func addChoices(d *draft.Draft, t automaton.Transition) {
	symbols := expand(t.On)
	if len(symbols) > 1 && slices.Contains(symbols, ",") &&
		d.Ask(draft.Punctuation, draft.Nowhere, "The label %s has a comma.", automaton.Quote(t.On)) == "separator" {
		symbols = slices.DeleteFunc(symbols, func(s string) bool { return s == "," })
	}
	if len(symbols) == 0 {
		symbols = []string{automaton.Epsilon}
	}
	for _, t.On = range symbols {
		const doubt = "The label %s was typed in, and Automatarium does not take that for the empty word."
		if t.On != "" && label.IsEpsilon(t.On) &&
			d.Ask(draft.Lookalikes, draft.Nowhere, doubt, automaton.Quote(t.On)) == "epsilon" {
			t.On = automaton.Epsilon
		}
		d.Move(t)
	}
}

// rangeOrder is the order of the characters in Automatarium's ranges.
const rangeOrder = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// expand returns the characters of a label such as "ab[3-5]", each once.
func expand(text string) (symbols []string) {
	seen := map[rune]bool{}
	for runes := []rune(text); len(runes) > 0; runes = runes[1:] {
		next := string(runes[0])
		if len(runes) > 4 && runes[0] == '[' && runes[2] == '-' && runes[4] == ']' {
			first, last := strings.IndexRune(rangeOrder, runes[1]), strings.IndexRune(rangeOrder, runes[3])
			if 0 <= first && first <= last {
				next, runes = rangeOrder[first:last+1], runes[4:]
			}
		}
		for _, r := range next {
			if !seen[r] && !unicode.IsSpace(r) {
				seen[r], symbols = true, append(symbols, string(r))
			}
		}
	}
	return symbols
}

// addExclusions adds moves for labels such as "!a", "!(1&2)" and "![a-z]": any symbol but those.
func addExclusions(d *draft.Draft, arrows []label.Arrow) {
	excluded := func(text string) []string {
		text, grouped := label.Unwrap(strings.Replace(text, "!", "", 1), "()")
		if grouped {
			text = strings.ReplaceAll(text, "&", "")
		}
		return expand(text)
	}
	var (
		wild    []label.Arrow
		symbols = d.Symbols()
	)
	for _, a := range arrows {
		const doubt = "The label %s excludes symbols from an alphabet, which the file does not give."
		if d.Ask(draft.Wildcards, draft.Nowhere, doubt, automaton.Quote(a.On)) == "alphabet" {
			wild, symbols = append(wild, a), append(symbols, excluded(a.On)...)
		} else {
			d.Move(a.Transition)
		}
	}
	if wild == nil {
		return
	}
	d.Declare(symbols)
	d.Expect(len(wild) * len(d.Alphabet))
	for _, a := range wild {
		except := draft.Set(excluded(a.On))
		for _, a.On = range d.Alphabet {
			if d.Tick(); !except[a.On] {
				d.Move(a.Transition)
			}
		}
	}
}

// IsAutomatarium reports whether the text is a project of Automatarium's.
func IsAutomatarium(d *draft.Draft) bool {
	return d.HasKey("projectType") || d.HasKey("initialState") && d.HasKey("config")
}
