package format

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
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
	names := strings.Fields(ty.oneOf("q0 q1 q2 q3 q4", "A B C D E", "S A B F T", "1 2 3 4 5", "0 1 2 3 4",
		"s0 s1 s2 s3 s4", "p q r s t", "a b c d e", "q_1 q_2 q_3 q_4 q_5", "q₀ q₁ q₂ q₃ q₄",
		"even odd début dead trap", "Q0 Q1 Q2 Q3 Q4", "10 11 2 30 4"))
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
	return ty.oneOf("", "", "", "Homework 2\n", "Exercise 3: a DFA, with its table\n\n",
		"Transition table:\n", "My first DFA\n", "# Problem 1\n\n")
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
	layout := ty.oneOf("start: %s\nfinal: %s\n", "Initial state: %s\nAccepting states: {%s}\n",
		"start = %s\nF = {%s}\n", "START: %s\nACCEPT: %s\n", "start: %s // here\nfinal: %s # and there\n",
		"The start state is %s and the final states are %s.\n")
	starts := strings.Join(ty.Names(ty.Starts()), ", ")
	return fmt.Sprintf(layout, starts, strings.Join(ty.accepting(), ty.oneOf(", ", ",", " ")))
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
	start, accepting := ty.oneOf("→", "->", ">")+gap, ty.oneOf("*", "@", "←")+gap
	nothing := ty.oneOf("-", "∅", "{}", "–", "")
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

// eachMove calls do for each move, in the order of the states and then of the symbols.
func (ty typist) eachMove(do func(from, on, to string)) {
	for q, s := range ty.States {
		for _, symbol := range ty.columns() {
			for _, target := range ty.targets(q, symbol) {
				do(s.Name, cmp.Or(symbol, "ε"), target)
			}
		}
	}
}

// moves writes a line for each move. The layout takes its state, symbol and target.
func (ty typist) moves(layouts ...string) (text string) {
	layout := ty.oneOf(layouts...) + "\n"
	ty.eachMove(func(from, on, to string) { text += fmt.Sprintf(layout, from, on, to) })
	return text
}

// declared puts a title and the declarations around some moves.
func (ty typist) declared(moves string) string {
	if ty.IntN(2) == 0 {
		return ty.title() + ty.declarations() + moves
	}
	return ty.title() + moves + ty.declarations()
}

func (ty typist) list() string {
	return ty.declared(ty.moves("%s %s %s", "%s,%s,%s", "%s\t%s\t%s", "%s, %s, %s", "δ(%s, %s) = %s", "d(%s,%s)={%s}",
		"%s, %s -> %s", "%s --%s--> %s", "(%s, %s, %s)", "%s %s → %s", "- %s %s %s", "- δ(%s, %s) → %s", "%s，%s，%s",
		"%s: %s -> %s", "%s,%s => {%s}", "%[1]s -> %[3]s : %[2]s"))
}

func (ty typist) symbolLast() string {
	return ty.declared(ty.moves("%[1]s %[3]s %[2]s", "(%[1]s, %[3]s, %[2]s)", "%[1]s,%[3]s,%[2]s"))
}

func (ty typist) sentences() string {
	return ty.declared(ty.moves("From %s on %s go to %s", "In state %s, if the input is %s, move to %s.",
		"- %[1]s goes to %[3]s on %[2]s", "On %[2]s, %[1]s goes to %[3]s."))
}

func (ty typist) grouped() (moves string) {
	heading, layout := ty.oneOf("%s:\n", "From %s:\n", "State %s:\n"), ty.oneOf("  %s -> %s\n", "- on %s go to %s\n")
	last := ""
	ty.eachMove(func(from, on, to string) {
		moves, last = moves+when(from != last, fmt.Sprintf(heading, from))+fmt.Sprintf(layout, on, to), from
	})
	return ty.declared(moves)
}

func (ty typist) rowToAMove() string {
	switch ty.IntN(3) {
	case 0:
		return ty.declared("from,to,symbol\n" + ty.moves("%[1]s,%[3]s,%[2]s"))
	case 1:
		return ty.declared("Estado\tEntrada\tDestino\n" + ty.moves("%s\t%s\t%s"))
	}
	return ty.declared("| Current State | Input | Next State | Why |\n|-|-|-|-|\n" +
		ty.moves("| %s | %s | %s | it must |"))
}

func (ty typist) accepting() []string {
	return ty.namesWhere(func(q int) bool { return ty.States[q].Accepting })
}

func (ty typist) everyState() []string { return ty.namesWhere(func(int) bool { return true }) }

func (ty typist) sections() string {
	layout := ty.oneOf("%s:\n%s\n", "[%s]\n%s\n\n", "#%s\n%s\n", "%s:\n%s\nEnd\n")
	section := func(name string, lines []string) string { return fmt.Sprintf(layout, name, strings.Join(lines, "\n")) }
	states, roles := ty.everyState(), section("Initial", ty.Names(ty.Starts()))+section("Accepting", ty.accepting())
	if separator := ty.oneOf(",", " ", "", ""); separator != "" {
		for q, s := range ty.States {
			states[q] += when(s.Start, separator+"S") + when(s.Accepting, separator+"F")
		}
		roles = ""
	}
	moves := strings.TrimSpace(ty.moves("%s,%s,%s", "%s %s %s", "%s:%s>%s"))
	return section("Sigma", ty.Symbols()) + section("States", states) + roles + section("Transitions", []string{moves})
}

func (ty typist) assistant() string {
	math := ty.oneOf(`\( %s \)`, "$%s$")
	item := func(key, letter string, names []string) string {
		return "- **" + key + ":** " + fmt.Sprintf(math, letter+` = \{`+strings.Join(names, ", ")+`\}`) + "\n"
	}
	return "Sure! Here is the automaton that you asked for.\n\n### Definition\n" +
		item("States", "Q", ty.everyState()) + item("Alphabet", `\Sigma`, ty.Symbols()) +
		item("Start states", "I", ty.Names(ty.Starts())) + item("Accepting states", "F", ty.accepting()) +
		"- **Transitions:**\n" + ty.moves("  - "+fmt.Sprintf(math, `\delta(%s, %s) = %s`)) +
		"\nLet me know if you would like the diagram too!\n"
}

func (ty typist) tuple() string {
	set := func(names []string) string { return "{" + strings.Join(names, ", ") + "}" }
	layout := ty.oneOf("M = (%s, %s, δ, %s, %s)\n", "A = (%[2]s, %[1]s, δ, %[3]s, %[4]s), where\n",
		"(%s, %s, %s, %s, δ)\n")
	starts := ty.Names(ty.Starts())
	start := starts[0]
	if len(starts) > 1 {
		start = set(starts)
	}
	return fmt.Sprintf(layout, set(ty.everyState()), set(ty.Symbols()), start, set(ty.accepting())) +
		ty.moves("δ(%s, %s) = %s")
}

// typings are the ways in which a typist writes.
var typings = map[string]func(typist) string{
	"table": typist.table, "list": typist.list, "symbol last": typist.symbolLast, "sentences": typist.sentences,
	"grouped": typist.grouped, "row to a move": typist.rowToAMove, "sections": typist.sections,
	"assistant": typist.assistant, "tuple": typist.tuple,
}

// isAmbiguous reports whether a symbol is also a state's name, so that a text can have two meanings.
func (ty typist) isAmbiguous() bool {
	return slices.ContainsFunc(ty.Alphabet, func(symbol string) bool { return ty.Index(symbol) >= 0 })
}

func (ty typist) isLanguageOf(r *Result) bool {
	witness, err := language.Compare(r.Automaton, ty.Automaton, nil)
	return err == nil && witness == nil
}

func TestTypedTextGivesItsLanguage(t *testing.T) {
	for name, typing := range typings {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(10)
			for range rounds {
				ty := newTypist(r)
				text := typing(ty)
				got, err := Read([]byte(text), ReadOptions{}, nil)
				if err != nil {
					t.Fatalf("%v\n%s", err, text)
				}
				if !ty.isLanguageOf(got) && (!ty.isAmbiguous() || doubts(got) == "") {
					t.Fatalf("read %s from\n%s", summary(got.Automaton), text)
				}
			}
		})
	}
}

const rounds = 600

var notARow = regexp.MustCompile(`(?i)--\||start|initial|final|accept|F =`)

// slips spoil a text in ways that a reader could notice.
var slips = map[string]func(ty typist, lines []string) []string{
	"a stray sentence": func(ty typist, lines []string) []string {
		return slices.Insert(lines, ty.IntN(len(lines)+1), ty.oneOf("This is due on Monday.", "See the notes",
			"Checked by Ann", "I am not sure about this part, sorry", "Page 7", "TODO", "Note: check again"))
	},
	"a column added": func(ty typist, lines []string) []string {
		cell := ty.oneOf("seen nothing", "ok", "42", "G1")
		for i, line := range lines {
			for _, separator := range [...]string{"|", "\t", ";", ",", " "} {
				if strings.Count(line, separator) > 1 && !notARow.MatchString(line) {
					lines[i] = strings.TrimRight(line, separator) + separator + cell
					break
				}
			}
		}
		return lines
	},
	"a word lost": func(ty typist, lines []string) []string {
		for i, line := range lines {
			words := strings.Fields(line)
			if len(words) == 3 && ty.Index(words[0]) >= 0 && slices.Contains(ty.Alphabet, words[1]) {
				lines[i] = words[0] + " " + words[1]
				break
			}
		}
		return lines
	},
}

func TestDamagedTypingIsNeverSilent(t *testing.T) {
	for name, typing := range typings {
		for harm, damage := range slips {
			t.Run(name+", "+harm, func(t *testing.T) {
				r := specimen.Rand(11)
				for range rounds / 3 {
					ty := newTypist(r)
					text := strings.Join(damage(ty, strings.Split(typing(ty), "\n")), "\n")
					got, err := Read([]byte(text), ReadOptions{}, nil)
					if err == nil && !ty.isLanguageOf(got) && len(got.Notes) == 0 {
						t.Fatalf("read %s from\n%s", summary(got.Automaton), text)
					}
				}
			})
		}
	}
}

// A text that lacks a line may well be another automaton's. But what it
// gives in silence must then be a part of the first, with nothing made up.
func TestADroppedLineAddsNothing(t *testing.T) {
	for name, typing := range typings {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(12)
			for range rounds / 2 {
				ty := newTypist(r)
				lines := strings.Split(typing(ty), "\n")
				i := r.IntN(len(lines))
				// Without its heading, a line rightly belongs to the heading before.
				isHeading := strings.HasSuffix(lines[i], ":") || strings.IndexAny(lines[i], "[#") == 0 ||
					lines[i] == "from,to,symbol"
				text := strings.Join(slices.Delete(lines, i, i+1), "\n")
				got, err := Read([]byte(text), ReadOptions{}, nil)
				if err == nil && len(got.Notes) == 0 && !isHeading && !ty.has(got.Automaton) {
					t.Fatalf("read %s from\n%s", summary(got.Automaton), text)
				}
			}
		})
	}
}

// has reports whether the typist's automaton has every move and mark of a.
func (ty typist) has(a *automaton.Automaton) bool {
	for _, s := range a.States {
		if q := ty.Index(s.Name); q < 0 || s.Start && !ty.States[q].Start || s.Accepting && !ty.States[q].Accepting {
			return false
		}
	}
	return !slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool {
		return !slices.Contains(ty.targets(ty.Index(a.States[t.From].Name), t.On), a.States[t.To].Name)
	})
}
