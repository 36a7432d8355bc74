package format

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// A style is a way to write an automaton, with one statement to a line. In each
// pattern, %[1]s is a state, %[2]s a symbol, and %[3]s the state that a move leads to.
type style struct {
	format Format
	// head may hold %[1]s for the list of states, %[2]s for the alphabet and %[3]s for the start states.
	head, tail             string
	start, accepting, move string
	// between separates the accepting states from the moves.
	between string
	// item is how a list in the head writes each of its items.
	item    string
	epsilon string
}

var styles = map[string]style{
	"state diagram": {
		format: Mermaid, head: "stateDiagram-v2", epsilon: "ε",
		start: "[*] --> %[1]s", accepting: "%[1]s --> [*]", move: "%[1]s --> %[3]s : %[2]s",
	},
	"classes in Markdown": {
		format: Mermaid, head: "# Notes\n```mermaid\nstateDiagram", tail: "```\nThat is all.", epsilon: "λ",
		start: "[*] --> %[1]s", accepting: "class %[1]s accept", move: "%[1]s-->%[3]s: %[2]s",
	},
	"flowchart": {
		format: Mermaid, head: "flowchart LR", epsilon: "ε",
		start: "in%[1]s[ ] --> %[1]s", accepting: "%[1]s(((%[1]s)))", move: "%[1]s -->|%[2]s| %[3]s",
	},
	"flowchart with dashes": {
		format: Mermaid, head: "graph TD;", epsilon: "eps",
		start: "go([start]) --> %[1]s;", accepting: `%[1]s((("%[1]s")));`, move: `%[1]s -- "%[2]s" --> %[3]s;`,
	},
	"PlantUML": {
		format: PlantUML, head: "@startuml", tail: "@enduml", epsilon: "ε",
		start: "[*] -> %[1]s", accepting: "%[1]s -down-> [*]", move: "%[1]s -> %[3]s : %[2]s",
	},
	"Mata": {
		format: Mata, head: "@NFA-explicit\n%%States-enum %[1]s\n%%Alphabet-enum %[2]s", item: "%s ", epsilon: "()",
		start: "%%Initial %[1]s", accepting: "%%Final %[1]s", move: "%[1]s %[2]s %[3]s",
	},
	"JSON triples": {
		format: FiveTuple, item: `"%s",`,
		head:      "{\n\"states\": [%[1]s],\n\"alphabet\": [%[2]s],\n\"start\": [%[3]s],\n\"accept\": [",
		accepting: `"%[1]s",`, between: "],\n\"delta\": [", move: `["%[1]s", "%[2]s", "%[3]s"],`, tail: "]\n}",
	},
	"JSON objects": {
		format: FiveTuple, item: `"%s",`,
		head:      "{\n\"initialStates\": [%[3]s],\n\"finalStates\": [",
		accepting: `"%[1]s",`, between: "],\n\"transitions\": [",
		move: `{"from": "%[1]s", "to": "%[3]s", "symbol": "%[2]s"},`, tail: "]\n}",
	},
	"Python": {
		format: FiveTuple, item: "'%s',",
		head:      "m = NFA(\nstates={%[1]s},\ninput_symbols={%[2]s},\ninitial_states={%[3]s},\nfinal_states={",
		accepting: "'%[1]s',", between: "},\ntransitions={", move: "('%[1]s', '%[2]s'): {'%[3]s'},", tail: "},\n)",
	},
	"YAML": {
		format: FiveTuple, item: "%s,", epsilon: "ε",
		head:      "states: [%[1]s]\nalphabet: [%[2]s]\nstart: [%[3]s]\nfinal:",
		accepting: "  - %[1]s", between: "transitions:", move: "  - {from: %[1]s, on: %[2]s, to: %[3]s}",
	},
}

// A written line comes with what the automaton loses if the line is dropped. For a line of syntax that is nil.
type writtenLine struct {
	text string
	drop func(*automaton.Automaton)
}

func (s style) write(a *automaton.Automaton) (lines []writtenLine) {
	add := func(pattern string, drop func(*automaton.Automaton), args ...any) {
		if pattern == "" {
			return
		}
		// The last verb prints nothing, and keeps Sprintf from complaining of arguments that the pattern leaves out.
		for text := range strings.SplitSeq(fmt.Sprintf(pattern+"%.0[1]s", args...), "\n") {
			lines = append(lines, writtenLine{text, drop})
		}
	}
	var names, symbols, starts strings.Builder
	item := cmp.Or(s.item, "%s")
	for _, state := range a.States {
		fmt.Fprintf(&names, item, state.Name)
		starts.WriteString(when(state.Start, fmt.Sprintf(item, state.Name)))
	}
	for _, symbol := range a.Symbols() {
		fmt.Fprintf(&symbols, item, symbol)
	}
	add(s.head, nil, &names, &symbols, &starts)
	for q, state := range a.States {
		add(when(state.Start, s.start), func(a *automaton.Automaton) { a.States[q].Start = false }, state.Name)
		add(when(state.Accepting, s.accepting), func(a *automaton.Automaton) { a.States[q].Accepting = false },
			state.Name)
	}
	add(s.between, nil, "")
	for i, t := range a.Transitions {
		drop := func(a *automaton.Automaton) { a.Transitions = slices.Delete(a.Transitions, i, i+1) }
		add(s.move, drop, a.States[t.From].Name, cmp.Or(t.On, s.epsilon), a.States[t.To].Name)
	}
	add(s.tail, nil, "")
	return lines
}

// plainAutomaton returns a random automaton with a few moves. Half have numbers for both states and symbols.
func plainAutomaton(r *rand.Rand) *automaton.Automaton {
	a := specimen.NFA(r, 2+r.IntN(4), 2)
	if r.IntN(2) == 0 {
		a = specimen.DFA(r, 2+r.IntN(4), 2, 0.9)
	}
	if len(a.Transitions) < 3 || len(a.Starts()) == 0 {
		return plainAutomaton(r)
	}
	numeric, symbols := r.IntN(2) == 0, a.Symbols()
	for q := range a.States {
		a.States[q].Name = when(!numeric, "q") + strconv.Itoa(q)
	}
	for i, t := range a.Transitions {
		if numeric && t.On != automaton.Epsilon {
			a.Transitions[i].On, a.Alphabet = strconv.Itoa(slices.Index(symbols, t.On)), nil
		}
	}
	return a
}

var straySentences = [...]string{
	"This accepts the words that end in 1.", "Then q0 goes to q1 on a", "TODO: check this", "q1 a",
	"(see the next page)",
}

// A damaged file must give the language of what is left of it, or a note, or a refusal: never another in silence.
func TestDamageIsNeverSilent(t *testing.T) {
	for name, s := range styles {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(11)
			for round := range 600 {
				a := plainAutomaton(r)
				lines, want := s.write(a), a.Clone()
				whole := round%3 == 0
				if i := r.IntN(len(lines)); round%3 == 1 {
					if lines[i].drop != nil {
						lines[i].drop(want)
					}
					lines = slices.Delete(lines, i, i+1)
				} else if !whole {
					lines = slices.Insert(lines, i, writtenLine{text: straySentences[r.IntN(len(straySentences))]})
				}
				var text string
				for _, l := range lines {
					text += l.text + "\n"
				}
				got, err := Read([]byte(text), ReadOptions{}, nil)
				if whole && (err != nil || got.Format != s.format) {
					t.Fatalf("the whole file gives %+v, %v:\n%s", got, err, text)
				}
				if err != nil || !whole && len(got.Notes) > 0 {
					continue
				}
				if witness, err := language.Compare(got.Automaton, want, nil); err != nil || witness != nil {
					t.Fatalf("read %s as %s, with the notes %v, from\n%s", summary(got.Automaton), got.Format,
						got.Notes, text)
				}
			}
		})
	}
}
