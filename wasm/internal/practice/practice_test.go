package practice

import (
	"fmt"
	"hash/crc32"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
	"nerode/engine/regex"
)

const seeds = 100

// problems returns the first problems of a kind at a level.
func problems(t *testing.T, task exercise.Task, level int) (list []*exercise.Exercise) {
	t.Helper()
	for seed := range seeds {
		e, err := Choice{task, level, strconv.Itoa(seed + 1)}.Exercise()
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, e)
	}
	return list
}

// words returns all words up to a length, shortest first.
func words(alphabet []string, longest int) []string {
	list := []string{""}
	for i := 0; len(list[i]) < longest; i++ {
		list = append(list, list[i]+alphabet[0], list[i]+alphabet[1])
	}
	return list
}

// accepts tries every run from state q. It takes the automaton to have no cycle of empty moves.
func accepts(a *automaton.Automaton, q int, word string) bool {
	return word == "" && a.States[q].Accepting || slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool {
		return t.From == q && strings.HasPrefix(word, t.On) && accepts(a, t.To, word[len(t.On):])
	})
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// meanings reads each sentence as a student would. The generators share nothing with it.
var meanings = map[string]func(w string, arg []string) bool{
	`The word begins with X`: func(w string, x []string) bool {
		return strings.HasPrefix(w, x[0])
	},
	`The word does not begin with X`: func(w string, x []string) bool {
		return !strings.HasPrefix(w, x[0])
	},
	`The word ends with X`: func(w string, x []string) bool {
		return strings.HasSuffix(w, x[0])
	},
	`The word does not end with X`: func(w string, x []string) bool {
		return !strings.HasSuffix(w, x[0])
	},
	`The word contains X as a substring`: func(w string, x []string) bool {
		return strings.Contains(w, x[0])
	},
	`The word does not contain X as a substring`: func(w string, x []string) bool {
		return !strings.Contains(w, x[0])
	},
	`The length of the word is even (zero is even)`: func(w string, _ []string) bool { return len(w)%2 == 0 },
	`The length of the word is odd`:                 func(w string, _ []string) bool { return len(w)%2 == 1 },
	`The length of the word leaves remainder N when divided by N`: func(w string, x []string) bool {
		return len(w)%number(x[1]) == number(x[0])
	},
	`The number of X’s in the word is exactly N`: func(w string, x []string) bool {
		return strings.Count(w, x[0]) == number(x[1])
	},
	`The number of X’s in the word is at least N`: func(w string, x []string) bool {
		return strings.Count(w, x[0]) >= number(x[1])
	},
	`The number of X’s in the word is at most N`: func(w string, x []string) bool {
		return strings.Count(w, x[0]) <= number(x[1])
	},
	`The number of X’s in the word is even (zero is even)`: func(w string, x []string) bool {
		return strings.Count(w, x[0])%2 == 0
	},
	`The number of X’s in the word is odd`: func(w string, x []string) bool { return strings.Count(w, x[0])%2 == 1 },
	`The number of X’s in the word leaves remainder N when divided by N`: func(w string, x []string) bool {
		return strings.Count(w, x[0])%number(x[2]) == number(x[1])
	},
	`Read as a binary number, the word leaves remainder N when divided by N (leading zeros are allowed, and the empty word counts as N)`: func(
		w string, x []string,
	) bool {
		value, err := strconv.ParseInt(x[2]+w, 2, 32)
		return err == nil && int(value)%number(x[1]) == number(x[0])
	},
	`The word has at least two symbols, and its second-to-last symbol is X`: func(w string, x []string) bool {
		return len(w) >= 2 && w[len(w)-2] == x[0][0]
	},
	`The word has at least three symbols, and its third-to-last symbol is X`: func(w string, x []string) bool {
		return len(w) >= 3 && w[len(w)-3] == x[0][0]
	},
}

var argument = regexp.MustCompile(`\$\w+\$|\d+`)

// readSentence returns the key of a sentence in meanings, and its predicate.
func readSentence(t *testing.T, sentence string) (string, func(string) bool) {
	t.Helper()
	var arguments []string
	key := argument.ReplaceAllStringFunc(strings.TrimSuffix(sentence, "."), func(text string) string {
		if arguments = append(arguments, strings.Trim(text, "$")); text[0] == '$' {
			return "X"
		}
		return "N"
	})
	if meanings[key] == nil {
		t.Fatalf("%q has no known meaning", sentence)
	}
	return key, func(w string) bool { return meanings[key](w, arguments) }
}

// enoughMet lists, for each ending of a prompt's first line, how many of the conditions a word may meet.
var enoughMet = map[string][]int{
	"this condition:": {1}, "both of these conditions:": {2},
	"at least one of these conditions:": {1, 2}, "exactly one of these conditions:": {1},
}

func TestEachDescriptionSaysItsReference(t *testing.T) {
	seen := map[string]bool{}
	for _, task := range []exercise.Task{exercise.Build, exercise.Regex} {
		for level := 1; level <= Levels; level++ {
			for _, e := range problems(t, task, level) {
				lines := strings.Split(e.Prompt, "\n• ")
				_, connective, _ := strings.Cut(lines[0], "if and only if it meets ")
				seen[connective] = true
				var conditions []func(string) bool
				for _, sentence := range lines[1:] {
					key, meets := readSentence(t, sentence)
					seen[key], conditions = true, append(conditions, meets)
				}
				checkDescription(t, e, conditions, enoughMet[connective])
			}
		}
	}
	if want := len(meanings) + len(enoughMet); len(seen) != want {
		t.Errorf("only %d of %d sentences were used: %v", len(seen), want, seen)
	}
}

func checkDescription(t *testing.T, e *exercise.Exercise, conditions []func(string) bool, enough []int) {
	t.Helper()
	a, inLanguage := e.Reference.Automaton, map[bool]int{}
	// differs says, for each condition, that the language is not that of the condition alone.
	differs := make([]bool, len(conditions))
	for _, w := range words(a.Alphabet, 9) {
		met := 0
		for _, meets := range conditions {
			if meets(w) {
				met++
			}
		}
		want := slices.Contains(enough, met)
		if accepts(a, 0, w) != want {
			t.Fatalf("the reference is wrong on %q for:\n%s", w, e.Prompt)
		}
		inLanguage[want]++
		for i, meets := range conditions {
			differs[i] = differs[i] || meets(w) != want
		}
	}
	hasIdleCondition := len(conditions) > 1 && slices.Contains(differs, false)
	if inLanguage[true] < 3 || inLanguage[false] < 3 || hasIdleCondition {
		t.Errorf("this is nearly empty, nearly everything, or has an idle condition (%v):\n%s", inLanguage, e.Prompt)
	}
}

func TestProblemsFitTheirLevelAndCanBeSolved(t *testing.T) {
	// The least and most states of the minimal complete DFA, as the manual gives them.
	sizes := map[exercise.Task][Levels]span{
		exercise.Build:       {{2, 4}, {5, 6}, {7, 9}},
		exercise.Determinize: {{3, 4}, {5, 6}, {7, 9}},
		exercise.Minimize:    {{3, 4}, {4, 5}, {5, 8}},
		exercise.Regex:       {{2, 8}, {4, 6}, {4, 5}},
		exercise.Equivalent:  {{3, 3}, {4, 5}, {5, 6}},
	}
	for _, kind := range Kinds {
		for level := 1; level <= Levels; level++ {
			different := map[string]bool{}
			for i, e := range problems(t, kind.Task, level) {
				name := fmt.Sprintf("%s, level %d, problem %d", kind.Title, level, i+1)
				different[string(e.JSON())] = true
				dfa := must(language.Minimize(e.Reference.Automaton, true, nil)).Automaton
				if !sizes[kind.Task][level-1].has(len(dfa.States)) {
					t.Errorf("%s needs %d states", name, len(dfa.States))
				}
				saved := must(exercise.Parse(e.JSON()))
				if r, err := exercise.Grade(saved, solve(e, dfa), nil); err != nil || !r.Correct {
					t.Errorf("%s refuses its solution: %+v, %v", name, r, err)
				}
				if e.Task == exercise.Minimize || e.Task == exercise.Determinize {
					if r, _ := exercise.Grade(e, exercise.Answer{Automaton: e.Reference.Automaton}, nil); r.Correct {
						t.Errorf("%s is solved already", name)
					}
				}
			}
			if len(different) < seeds/3 {
				t.Errorf("%s, level %d: only %d of %d problems differ", kind.Title, level, len(different), seeds)
			}
		}
	}
}

func solve(e *exercise.Exercise, dfa *automaton.Automaton) exercise.Answer {
	if e.Task == exercise.Regex {
		text, _ := regex.From(dfa, regex.Style{}, nil)
		return exercise.Answer{Regex: text}
	}
	if e.Task != exercise.Equivalent {
		return exercise.Answer{Automaton: dfa}
	}
	if word, found := firstDifference(e); found {
		return exercise.Answer{Claim: exercise.Different, Typed: word}
	}
	return exercise.Answer{Claim: exercise.Same}
}

// firstDifference tries all words that are long enough to tell two DFAs of six states apart.
func firstDifference(e *exercise.Exercise) (word string, found bool) {
	for _, w := range words(e.Reference.Automaton.Alphabet, 10) {
		if accepts(e.Reference.Automaton, 0, w) != accepts(e.Other.Automaton, 0, w) {
			return w, true
		}
	}
	return "", false
}

func TestEquivalenceCannotBeGuessed(t *testing.T) {
	for level := 1; level <= Levels; level++ {
		differing := 0
		for _, e := range problems(t, exercise.Equivalent, level) {
			if word, found := firstDifference(e); found {
				if differing++; len(word) <= level {
					t.Errorf("at level %d the short word %q tells them apart", level, word)
				}
			}
		}
		if differing < seeds/3 || differing > 2*seeds/3 {
			t.Errorf("at level %d, %d of %d pairs differ", level, differing, seeds)
		}
	}
}

func TestRegexProblemsHaveShortAnswers(t *testing.T) {
	for i, longest := range [Levels]int{25, 40, 70} {
		for _, e := range problems(t, exercise.Regex, i+1) {
			text, err := regex.From(e.Reference.Automaton, regex.Style{}, nil)
			if err != nil || len([]rune(text)) > longest {
				t.Errorf("level %d needs %s (%v) for:\n%s", i+1, text, err, e.Prompt)
			}
		}
	}
}

// Assignments that were handed out must keep their problems. If this fails, mend the generator and not the test.
func TestAChoiceKeepsItsProblem(t *testing.T) {
	for task, want := range map[exercise.Task]uint32{
		exercise.Build: 0x334f4e11, exercise.Determinize: 0xfdc58c5b, exercise.Minimize: 0x7e72a465,
		exercise.Regex: 0xc449519c, exercise.Equivalent: 0x9a182b7a,
	} {
		sum := crc32.NewIEEE()
		for level := 1; level <= Levels; level++ {
			for _, e := range problems(t, task, level) {
				sum.Write(e.JSON())
			}
		}
		if sum.Sum32() != want {
			t.Errorf("the problems of %s have the checksum %#x, want %#x", task, sum.Sum32(), want)
		}
	}
}

func TestAChoiceSaysWhyItNamesNoProblem(t *testing.T) {
	for c, want := range map[Choice]string{
		{exercise.Build, 0, ""}: "from 1 to 3", {exercise.Build, 4, ""}: "from 1 to 3", {"draw", 1, ""}: "“draw”",
	} {
		if _, err := c.Exercise(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", c, err)
		}
	}
}

func BenchmarkExercise(b *testing.B) {
	for _, kind := range Kinds {
		b.Run(string(kind.Task), func(b *testing.B) {
			for seed := 0; b.Loop(); seed++ {
				must(Choice{kind.Task, Levels, strconv.Itoa(seed)}.Exercise())
			}
		})
	}
}
