package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// tupleFacts reads "M = ({p, q}, {a, b}, δ, p, {q})".
// Books order the parts in several ways, so their contents decide.
func tupleFacts(clause string) []fact {
	open := strings.IndexByte(clause, '(')
	if open < 0 || strings.Count(clause, ",") < 4 {
		return nil
	}
	inner, _ := label.Unwrap(label.Split(clause[open:], " .:")[0], "()")
	fields := label.Split(inner, ",")
	isMoves := func(f string) bool { return senseOf(f)&movesWord != 0 || isSet(f) && strings.Contains(f, "(") }
	moves := slices.IndexFunc(fields, isMoves)
	if moves < 0 && len(fields) == 5 && isFunction(fields[2]) {
		moves = 2
	}
	if len(fields) != 5 || moves < 0 {
		return nil
	}
	facts := []fact{{part: movesPart, value: fields[moves]}}
	fields = slices.Delete(fields, moves, moves+1)
	isState := func(i int) bool {
		return !isSet(fields[i]) && !isNothing(fields[i]) && !draft.Among(fields[i], "Q K S V X Z E A F I Σ ∑")
	}
	states, alphabet, first, final := 0, 1, 2, 3
	if isState(1) {
		first, final, alphabet = 1, 2, 3
	} else if isState(3) && !isState(2) {
		first, final = 3, 2
	}
	size := func(i int) int { // of a set that has the start in it
		words := wordsOf(fields[i])
		return len(words) * one(slices.Contains(words, firstWord(fields[first])))
	}
	if size(alphabet) > size(states) {
		states, alphabet = alphabet, states
	}
	facts = append(facts, fact{part: statesPart, value: fields[states]},
		fact{part: alphabetPart, value: fields[alphabet]}, fact{part: acceptingPart, value: fields[final]})
	// With letters for its sets, a tuple only introduces the lines below it.
	facts = slices.DeleteFunc(facts, func(f fact) bool { return !isSet(f.value) && !isNothing(f.value) })
	return append(facts, fact{part: startPart, value: fields[first], aside: len(facts) == 0})
}
