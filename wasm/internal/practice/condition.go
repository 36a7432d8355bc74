package practice

import (
	"fmt"
	"strings"
)

// A condition is a property of words: one whole sentence, and a DFA that decides it.
// The DFA starts in state 0, and reads the symbols 0 and 1, which are places in the alphabet.
type condition struct {
	sentence string
	next     func(state, symbol int) int
	holds    func(state int) bool
}

// negated returns the opposite of c, which the given sentence says.
func (c condition) negated(sentence string) condition {
	return condition{sentence, c.next, func(state int) bool { return !c.holds(state) }}
}

// An alphabet is two symbols of one byte each.
type alphabet string

const (
	letters alphabet = "ab"
	digits  alphabet = "01"
)

func (a alphabet) symbol(i int) string { return string(a[i : i+1]) }

func (a alphabet) symbols() []string { return []string{a.symbol(0), a.symbol(1)} }

// A family draws the parameters of a condition.
type family func(r random, a alphabet) condition

var (
	// directFamilies have a regex that can be read off their sentence.
	directFamilies = []family{begins, ends, contains, count, fromEnd}
	// hardFamilies can be combined into languages whose regex takes some thought.
	hardFamilies = []family{ends, contains, doesNotContain, countRemainder, lengthRemainder}
	allFamilies  = []family{
		begins, ends, contains, count, fromEnd, doesNotBegin, doesNotEnd, doesNotContain,
		countRemainder, countRemainder, lengthRemainder, valueRemainder,
	}
)

// pattern returns a word of one to four symbols. Two and three are the most likely.
func (r random) pattern(a alphabet) string {
	word := a.symbol(r.below(2))
	for range r.below(3) + r.below(2) {
		word += a.symbol(r.below(2))
	}
	return word
}

func is(wanted int) func(int) bool { return func(state int) bool { return state == wanted } }

func begins(r random, a alphabet) condition   { return beginsWith(r.pattern(a), a) }
func ends(r random, a alphabet) condition     { return endsWith(r.pattern(a), a) }
func contains(r random, a alphabet) condition { return hasSubstring(r.pattern(a), a) }

func doesNotBegin(r random, a alphabet) condition {
	p := r.pattern(a)
	return beginsWith(p, a).negated(fmt.Sprintf("The word does not begin with $%s$.", p))
}

func doesNotEnd(r random, a alphabet) condition {
	p := r.pattern(a)
	return endsWith(p, a).negated(fmt.Sprintf("The word does not end with $%s$.", p))
}

func doesNotContain(r random, a alphabet) condition {
	p := r.pattern(a)
	for len(p) == 1 { // which would leave an alphabet of one symbol
		p = r.pattern(a)
	}
	return hasSubstring(p, a).negated(fmt.Sprintf("The word does not contain $%s$ as a substring.", p))
}

// beginsWith counts the symbols of the pattern that have been read. After a wrong one its state is −1.
func beginsWith(pattern string, a alphabet) condition {
	return condition{fmt.Sprintf("The word begins with $%s$.", pattern), func(matched, symbol int) int {
		switch {
		case matched < 0 || matched == len(pattern):
			return matched
		case pattern[matched] == a[symbol]:
			return matched + 1
		}
		return -1
	}, is(len(pattern))}
}

// endsWith keeps the length of the longest prefix of the pattern that the word ends with.
func endsWith(pattern string, a alphabet) condition {
	return condition{fmt.Sprintf("The word ends with $%s$.", pattern), func(matched, symbol int) int {
		suffix := pattern[:matched] + a.symbol(symbol)
		for !strings.HasPrefix(pattern, suffix) {
			suffix = suffix[1:]
		}
		return len(suffix)
	}, is(len(pattern))}
}

// hasSubstring is endsWith, but stays in the accepting state once it is there.
func hasSubstring(pattern string, a alphabet) condition {
	ending := endsWith(pattern, a)
	return condition{fmt.Sprintf("The word contains $%s$ as a substring.", pattern), func(matched, symbol int) int {
		if ending.holds(matched) {
			return matched
		}
		return ending.next(matched, symbol)
	}, ending.holds}
}

// count bounds how often a symbol occurs. It stops counting once it is past the bound.
func count(r random, a alphabet) condition {
	counted, bound := r.below(2), r.within(span{1, 3})
	format, holds := "The number of $%s$’s in the word is exactly %d.", is(bound)
	switch r.below(3) {
	case 0:
		format, holds = "The number of $%s$’s in the word is at least %d.", func(n int) bool { return n >= bound }
	case 1:
		format, holds = "The number of $%s$’s in the word is at most %d.", func(n int) bool { return n <= bound }
	}
	return condition{fmt.Sprintf(format, a.symbol(counted), bound), func(n, symbol int) int {
		if symbol == counted && n <= bound {
			return n + 1
		}
		return n
	}, holds}
}

func countRemainder(r random, a alphabet) condition {
	counted, divisor := r.below(2), r.within(span{2, 4})
	remainder := r.below(divisor)
	sentence := fmt.Sprintf("The number of $%s$’s in the word leaves remainder %d when divided by %d.",
		a.symbol(counted), remainder, divisor)
	if divisor == 2 {
		formats := [...]string{
			"The number of $%s$’s in the word is even (zero is even).", "The number of $%s$’s in the word is odd.",
		}
		sentence = fmt.Sprintf(formats[remainder], a.symbol(counted))
	}
	return condition{sentence, func(n, symbol int) int {
		if symbol == counted {
			return (n + 1) % divisor
		}
		return n
	}, is(remainder)}
}

func lengthRemainder(r random, _ alphabet) condition {
	divisor := r.within(span{2, 4})
	remainder := r.below(divisor)
	sentence := fmt.Sprintf("The length of the word leaves remainder %d when divided by %d.", remainder, divisor)
	if divisor == 2 {
		sentence = [...]string{
			"The length of the word is even (zero is even).", "The length of the word is odd.",
		}[remainder]
	}
	return condition{sentence, func(n, _ int) int { return (n + 1) % divisor }, is(remainder)}
}

// valueRemainder reads the word as a number. Letters have no value, so for them it takes the length.
func valueRemainder(r random, a alphabet) condition {
	if a != digits {
		return lengthRemainder(r, a)
	}
	divisor := r.within(span{3, 5})
	remainder := r.below(divisor)
	sentence := fmt.Sprintf(
		"Read as a binary number, the word leaves remainder %d when divided by %d (leading zeros are allowed, and the empty word counts as 0).",
		remainder, divisor)
	return condition{sentence, func(n, digit int) int { return (2*n + digit) % divisor }, is(remainder)}
}

// fromEnd fixes the symbol at a position from the end.
// Its state has a bit for each of the last few symbols, which is set where that was the wanted one.
func fromEnd(r random, a alphabet) condition {
	wanted, position := r.below(2), r.within(span{2, 3})
	format := "The word has at least two symbols, and its second-to-last symbol is $%s$."
	if position == 3 {
		format = "The word has at least three symbols, and its third-to-last symbol is $%s$."
	}
	return condition{fmt.Sprintf(format, a.symbol(wanted)), func(bits, symbol int) int {
		if bits = 2 * bits % (1 << position); symbol == wanted {
			bits++
		}
		return bits
	}, func(bits int) bool { return bits>>(position-1) == 1 }}
}
