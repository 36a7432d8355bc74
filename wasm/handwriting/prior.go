package handwriting

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A Prior weighs the character that may follow a text: 1 if it is just what is expected, and less if it is not.
// It is what tells 0 from o and 1 from l, which many people write alike.
type Prior func(before string, next rune) float64

// End stands for the end of the text, in a call of a [Prior].
const End rune = -1

// A kind is a kind of character. An automaton mostly keeps to one for its symbols, and one for its names.
type kind int

const (
	other kind = iota
	digit
	lowerCase
	capital
	kinds
)

func kindOf(char rune) kind {
	switch {
	case '0' <= char && char <= '9':
		return digit
	case 'a' <= char && char <= 'z':
		return lowerCase
	case 'A' <= char && char <= 'Z':
		return capital
	}
	return other
}

func first(text string) rune {
	char, _ := utf8.DecodeRuneInString(text)
	return char
}

// Label returns the prior for symbols with commas between, in an automaton with the
// given alphabet and sign for the empty word.
func Label(alphabet []string, emptyWord string) Prior {
	weight := symbolWeights(alphabet, emptyWord)
	return func(before string, next rune) float64 {
		symbol := before[strings.LastIndexByte(before, ',')+1:] // as far as it has been written
		switch {
		case next == End && symbol == "", next == ',' && before == "":
			return 0.1 // a comma at either end joins the label to what the arrow has, or will have
		case next == End:
			return 1
		case next == ',' && symbol == "":
			return 0
		case next == ',':
			return 0.6
		case symbol == "" && isOddInList(before, next):
			return 0.2 * weight(next)
		case symbol == "":
			return weight(next)
		case slices.ContainsFunc(alphabet, func(s string) bool { return strings.HasPrefix(s, symbol+string(next)) }):
			return 1
		case kindOf(next) == other || kindOf(first(symbol)) == other:
			return 0
		}
		return 0.04 * weight(next)
	}
}

// isOddInList reports whether a symbol is in a list already, or is a letter among digits or a digit among letters.
func isOddInList(list string, symbol rune) bool {
	listed, next := kindOf(first(list)), kindOf(symbol)
	return strings.ContainsRune(list, symbol) || listed != next && listed != other && next != other
}

// symbolWeights weighs the first character of a symbol.
func symbolWeights(alphabet []string, emptyWord string) func(rune) float64 {
	known, used := map[rune]bool{first(emptyWord): true}, [kinds]bool{}
	for _, s := range alphabet {
		known[first(s)], used[kindOf(first(s))] = true, true
	}
	if len(alphabet) == 0 {
		used[digit], used[lowerCase] = true, true
	}
	return func(char rune) float64 {
		usual, kind := strings.ContainsRune("abc01", char), kindOf(char)
		switch {
		case known[char]:
			return 1
		case char == 'ε', usual && used[kind]:
			return 0.6
		case used[digit] && strings.ContainsRune("ol", char), used[lowerCase] && strings.ContainsRune("456789", char):
			return 0.02 // it looks like something likelier
		case char == 'λ', usual, used[kind]:
			return 0.08
		case kind == capital:
			return 0.003
		}
		return 0.015
	}
}

// Name returns the prior for the name of a state, in an automaton whose other states have the given names.
func Name(others []string) Prior {
	var used [kinds]bool
	for _, name := range others {
		if char := first(name); char != 'q' { // which is how states are named until someone names them
			used[kindOf(char)] = true
		}
	}
	return func(before string, next rune) float64 {
		switch {
		case next == End && len(before) == 1 && kindOf(first(before)) == lowerCase && !used[lowerCase]:
			return 0.2
		case before == "" && next != 'q' && !used[kindOf(next)]:
			return 0.4 * initialWeight(next)
		case before == "":
			return initialWeight(next)
		}
		return followingWeight(before, next)
	}
}

// initialWeight weighs the first character of a name.
func initialWeight(char rune) float64 {
	switch {
	case strings.ContainsRune("qsABCDEFS012345", char):
		return 1
	case strings.ContainsRune("pr678", char):
		return 0.4
	case char == ',':
		return 0
	case kindOf(char) == other:
		return 0.02
	}
	return 0.1
}

// followingWeight weighs a later character of a name, which is mostly a letter and a number, a number, or a word.
func followingWeight(before string, next rune) float64 {
	last, _ := utf8.DecodeLastRuneInString(before)
	oneLetter := len(before) == 1 && kindOf(last) != digit
	switch kind := kindOf(next); {
	case next == End && last == ',':
		return 0
	case next == End:
		return 1
	case kind == digit && oneLetter && strings.ContainsRune("qsp", last):
		return 1
	case kind == digit && strings.ContainsRune("QS012", last):
		return 0.15
	case kind == digit:
		return 0.02
	case kind == lowerCase && kindOf(last) == lowerCase && !oneLetter:
		return 0.3
	case kind != other && kindOf(last) != digit && (kind == lowerCase || kindOf(last) == capital):
		return 0.03
	case next == ',' && last == ',':
		return 0
	}
	return 0.002
}
