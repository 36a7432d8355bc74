package practice

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
)

// A connective says how many of a language's conditions its words meet.
type connective int

const (
	single connective = iota // there is just one condition
	both
	either
	exactlyOne
)

func (c connective) of(first, second bool) bool {
	return [...]bool{single: first, both: first && second, either: first || second, exactlyOne: first != second}[c]
}

// A languageLevel says which languages belong to a level.
type languageLevel struct {
	families []family
	// connectives are drawn from evenly, so one that is listed twice is twice as likely.
	connectives []connective
	// states is the size of the minimal complete DFA.
	states span
	// longWords is the fewest words of 9 to 12 symbols. A language with few, such as ab*, is easy however it is said.
	longWords int
}

var drawLevels = [Levels]languageLevel{
	{allFamilies, []connective{single}, span{2, 4}, 1},
	{allFamilies, []connective{single, both, both, either}, span{5, 6}, 20},
	{allFamilies, []connective{both, both, either, exactlyOne}, span{7, 9}, 20},
}

// What makes a regex hard to write is not the size of its DFA, but remainders and what must not occur.
var regexLevels = [Levels]languageLevel{
	{directFamilies, []connective{single}, span{2, 8}, 1},
	{directFamilies, []connective{both, either}, span{4, 6}, 50},
	{hardFamilies, []connective{both}, span{4, 5}, 150},
}

var drawPrompts = [...]string{
	single:     "Draw a DFA that accepts a word if and only if it meets this condition:",
	both:       "Draw a DFA that accepts a word if and only if it meets both of these conditions:",
	either:     "Draw a DFA that accepts a word if and only if it meets at least one of these conditions:",
	exactlyOne: "Draw a DFA that accepts a word if and only if it meets exactly one of these conditions:",
}

var regexPrompts = [...]string{
	single: "Write a regular expression that matches a word if and only if it meets this condition:",
	both:   "Write a regular expression that matches a word if and only if it meets both of these conditions:",
	either: "Write a regular expression that matches a word if and only if it meets at least one of these conditions:",
}

func drawProblem(r random, level int) *exercise.Exercise {
	e := drawLevels[level-1].problem(r, drawPrompts[:])
	e.Require.Deterministic = true
	return e
}

func regexProblem(r random, level int) *exercise.Exercise {
	e := regexLevels[level-1].problem(r, regexPrompts[:])
	e.HideReference = true
	return e
}

// problem returns an exercise whose prompt describes its reference. There is a prompt for each connective.
func (l languageLevel) problem(r random, prompts []string) *exercise.Exercise {
	a, joined := alphabet(r.pick(string(letters), string(digits))), l.connectives[r.below(len(l.connectives))]
	draw := func() condition { return l.families[r.below(len(l.families))](r, a) }
	for {
		first := draw()
		second, prompt := first, prompts[joined]+"\n• "+first.sentence
		if joined != single {
			second = draw()
			prompt += "\n• " + second.sentence
		}
		dfa, independent := product(a, first, second, joined)
		if joined != single && !independent {
			continue
		}
		if dfa = minimal(dfa, "q"); l.states.has(len(dfa.States)) && l.isWorthAsking(dfa) {
			return &exercise.Exercise{Prompt: prompt, Reference: exercise.Source{Automaton: dfa}}
		}
	}
}

// product runs two conditions side by side. They are independent if some word meets both, some word neither, and
// some word each alone. Otherwise one of them is idle or contradicts the other, as in "ends with a, and with ba".
func product(a alphabet, first, second condition, joined connective) (dfa *automaton.Automaton, independent bool) {
	dfa = &automaton.Automaton{Alphabet: a.symbols()}
	pairs := [][2]int{{0, 0}}
	var outcomes [][2]bool
	for q := 0; q < len(pairs); q++ {
		outcome := [2]bool{first.holds(pairs[q][0]), second.holds(pairs[q][1])}
		if !slices.Contains(outcomes, outcome) {
			outcomes = append(outcomes, outcome)
		}
		dfa.States = append(dfa.States,
			automaton.State{Name: stateName("q", q), Start: q == 0, Accepting: joined.of(outcome[0], outcome[1])})
		for symbol, on := range dfa.Alphabet {
			next := [2]int{first.next(pairs[q][0], symbol), second.next(pairs[q][1], symbol)}
			to := slices.Index(pairs, next)
			if to < 0 {
				to, pairs = len(pairs), append(pairs, next)
			}
			dfa.Transitions = append(dfa.Transitions, automaton.Transition{From: q, On: on, To: to})
		}
	}
	return dfa, len(outcomes) == 4
}

// isWorthAsking reports whether a accepts enough long words, and rejects some. No level has a DFA of more states than
// such a word has symbols, so by the pumping lemma both the language and its complement are then infinite.
func (l languageLevel) isWorthAsking(a *automaton.Automaton) bool {
	const shortest, longest = 9, 12
	counts, _ := must(language.Analyze(a, nil)).Counts(longest, nil)
	accepted, all := 0, 0
	for length := shortest; length <= longest; length++ {
		accepted, all = accepted+int(counts[length].Float()), all+1<<length
	}
	return l.longWords <= accepted && accepted < all
}

func stateName(letter string, q int) string { return letter + strconv.Itoa(q) }
