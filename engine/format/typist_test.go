package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// A typist types an automaton in one of the many usual ways, and keeps to it.
type typist struct {
	*rand.Rand
	*automaton.Automaton
}

func (ty typist) oneOf(choices ...string) string { return choices[ty.IntN(len(choices))] }

func newTypist(r *rand.Rand) typist {
	ty := typist{r, specimen.DFA(r, 2+r.IntN(4), 1+r.IntN(3), []float64{1, 1, 0.8}[r.IntN(3)])}
	if r.IntN(3) == 0 {
		ty.Automaton = specimen.NFA(r, 2+r.IntN(4), 1+r.IntN(3))
	}
	names := strings.Fields(ty.oneOf("q0 q1 q2 q3 q4", "A B C D E", "S A B F T", "1 2 3 4 5", "0 1 2 3 4", "s0 s1 s2 s3 s4", "p q r s t",
		"a b c d e", "q_1 q_2 q_3 q_4 q_5", "q₀ q₁ q₂ q₃ q₄", "even odd début dead trap", "Q0 Q1 Q2 Q3 Q4"))
	symbols := strings.Fields(ty.oneOf("a b c", "0 1 2", "x y z", "coin push kick"))
	for q := range ty.States {
		ty.States[q].Name = names[q]
	}
	rename := func(symbol string) string {
		if symbol == automaton.Epsilon {
			return symbol
		}
		return symbols[symbol[0]-'a']
	}
	ty.Alphabet = ty.Symbols()
	for i := range ty.Alphabet {
		ty.Alphabet[i] = rename(ty.Alphabet[i])
	}
	ty.Transitions = append(ty.Transitions, automaton.Transition{From: ty.Starts()[0], On: "a", To: 1})
	for i, t := range ty.Transitions {
		ty.Transitions[i].On = rename(t.On)
	}
	ty.States[r.IntN(len(ty.States))].Accepting = true
	return ty
}

func (ty typist) title() string {
	return ty.oneOf("", "", "", "Homework 2\n", "Exercise 3: a DFA, with its table\n\n", "Transition table:\n", "My first DFA\n", "# Problem 1\n\n")
}

func (ty typist) namesWhere(keep func(q int) bool) (names []string) {
	for q, s := range ty.States {
		if keep(q) {
			names = append(names, s.Name)
		}
	}
	return names
}

func (ty typist) targets(from int, on string) []string {
	return ty.namesWhere(func(to int) bool {
		return slices.Contains(ty.Transitions, automaton.Transition{From: from, On: on, To: to})
	})
}

// declarations says in words which states start and accept.
func (ty typist) declarations() string {
	return fmt.Sprintf(ty.oneOf("start: %s\nfinal: %s\n", "Initial state: %s\nAccepting states: {%s}\n", "start = %s\nF = {%s}\n", "START: %s\nACCEPT: %s\n",
		"start: %s // here\nfinal: %s # and there\n", "The start state is %s and the final states are %s.\n"),
		strings.Join(ty.Names(ty.Starts()), ", "), strings.Join(ty.namesWhere(func(q int) bool { return ty.States[q].Accepting }), ty.oneOf(", ", ",", " ")))
}

func (ty typist) columns() []string {
	if slices.ContainsFunc(ty.Transitions, func(t automaton.Transition) bool { return t.On == automaton.Epsilon }) {
		return append(ty.Symbols(), automaton.Epsilon)
	}
	return ty.Symbols()
}

func (ty typist) table() string {
	layout := ty.oneOf("%s\t", "%s,", "%s, ", "%s;", "%s；", "%s | ", "| %s ", "%-32s", "%s ", `%s & `)
	gap, set, comma := ty.oneOf("", " "), ty.oneOf("{%s}", "%s"), ty.oneOf(",", ", ")
	start, accepting, nothing := ty.oneOf("→", "->", ">")+gap, ty.oneOf("*", "@", "←")+gap, ty.oneOf("-", "∅", "{}", "–", "")
	if nothing == "" && !strings.ContainsAny(layout, "\t,;；|&") {
		nothing = "-"
	}
	var marks string
	if ty.IntN(5) == 0 {
		start, accepting, marks = "", "", ty.declarations()
	}
	rows := [][]string{{ty.oneOf("", "δ", "State", "Q", "state")}}
	for _, symbol := range ty.columns() {
		rows[0] = append(rows[0], symbol+when(symbol == "", ty.oneOf("ε", "λ", "eps")))
	}
	for q, s := range ty.States {
		row := []string{when(s.Start, start) + when(s.Accepting, accepting) + s.Name}
		for _, symbol := range ty.columns() {
			cell := nothing
			if targets := ty.targets(q, symbol); targets != nil {
				cell = fmt.Sprintf(set, strings.Join(targets, comma))
			}
			if strings.Contains(layout, ",") && strings.Contains(cell, ",") {
				cell = `"` + cell + `"`
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return ty.title() + ty.set(rows, layout) + marks
}

// set writes each cell by the layout.
func (ty typist) set(rows [][]string, layout string) (text string) {
	end := ty.oneOf("\n", "\n", "\n\n")
	for i, row := range rows {
		line := ""
		for _, cell := range row {
			line += fmt.Sprintf(layout, cell)
		}
		switch layout {
		case "| %s ":
			line += "|" + when(i == 0, "\n"+strings.Repeat("|---", len(row))+"|")
		case "%s & ":
			line = strings.NewReplacer("{", `\{`, "}", `\}`).Replace(strings.TrimSuffix(line, "& ")) + `\\ \hline`
		default:
			line = strings.TrimSuffix(line, strings.TrimPrefix(layout, "%s"))
		}
		text += line + end
	}
	if layout == "%s & " {
		return "\\begin{tabular}{c|ccc}\n" + text + "\\end{tabular}\n"
	}
	return text
}

func (ty typist) list() string {
	layout := ty.oneOf("%s %s %s", "%s,%s,%s", "%s\t%s\t%s", "%s, %s, %s", "δ(%s, %s) = %s", "d(%s,%s)={%s}", "%s, %s -> %s", "%s --%s--> %s", "(%s, %s, %s)", "%s %s → %s",
		"- %s %s %s", "- δ(%s, %s) → %s", "%s，%s，%s", "%s: %s -> %s", "%s,%s => {%s}")
	var moves string
	for q, s := range ty.States {
		for _, symbol := range ty.columns() {
			for _, target := range ty.targets(q, symbol) {
				moves += fmt.Sprintf(layout+"\n", s.Name, symbol+when(symbol == "", "ε"), target)
			}
		}
	}
	if ty.IntN(2) == 0 {
		return ty.title() + ty.declarations() + moves
	}
	return ty.title() + moves + ty.declarations()
}

// Where a symbol is also a state's name the text can be truly ambiguous, and then a note will do.
func TestTypedTextGivesItsLanguage(t *testing.T) {
	r := specimen.Rand(10)
	for i := range 4000 {
		ty := newTypist(r)
		text := []func() string{ty.table, ty.table, ty.list}[i%3]()
		got, err := Read([]byte(text), ReadOptions{}, nil)
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		ambiguous := slices.ContainsFunc(ty.Alphabet, func(symbol string) bool { return ty.Index(symbol) >= 0 })
		if witness, err := language.Compare(got.Automaton, ty.Automaton, nil); err != nil || witness != nil && (!ambiguous || doubts(got) == "") {
			t.Fatalf("read %s from\n%s", summary(got.Automaton), text)
		}
	}
}
