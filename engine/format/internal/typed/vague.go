package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// This file checks the sentences that do not spell out their moves or states, such as "0s are ignored".
// They cannot be read, so each gets a note if the automaton leaves room for what it may say.

const quantifiers = "all every each both any"

func (g glance) says(words string) bool {
	return slices.ContainsFunc(g.words, func(word string) bool { return draft.Among(strings.ToLower(word), words) })
}

// isOfWords reports whether a sentence is about the language, and so not about a state or a move.
func (g glance) isOfWords() bool { return g.says("string strings word words language") }

// newSymbol returns the symbol that a word stands for in "on 0", "a 0" or "0s", though the alphabet may lack it.
func (c *checker) newSymbol(before, word string) (string, bool) {
	if draft.Among(strings.ToLower(word), "zeros zeroes") {
		word = "0s"
	}
	word, before = nameOf(word), strings.ToLower(before)
	symbol, isPlural := strings.CutSuffix(word, "s")
	if len(symbol) != 1 || symbol == "a" && before != "an" || c.names.has(word) {
		return "", false
	}
	isNumbered := before != "" && senseOf(before) == 0 && !draft.Among(before, "a "+quantifiers) // "Figure 1"
	return symbol, senseOf(before)&(onWord|symbolWord) != 0 && !isPlural || c.fits(symbol) && (isPlural || !isNumbered)
}

// fits reports whether a sign is in the alphabet or next to it, as 0 is to 1 and c to b. Other digits count things.
func (c *checker) fits(sign string) bool {
	isNext := c.alphabet[string(sign[0]-1)] || c.alphabet[string(sign[0]+1)]
	return c.alphabet[sign] || isNext && (isBit(sign) || isLetters(sign))
}

// lacks reports whether some state has no move on a symbol.
func (c *checker) lacks(on string) bool { return c.readers[on] < len(c.States) }

// impliesMoves reports whether a sentence may give moves that the automaton lacks.
func (c *checker) impliesMoves(g glance) bool {
	hasVerb := g.senses&stayWord != 0 && g.states == nil || g.says("ignore ignores ignored reset resets")
	isUnused := func(on string) bool {
		if on == automaton.Epsilon {
			return c.readers[on] == 0 && g.senses&goWord != 0 && g.senses&negation == 0
		}
		return c.readers[on] == 0 && (hasVerb || c.fits(on) && g.plain > 0 && !g.isOfWords())
	}
	isLacking := func(on string) bool { return on != "a" && c.lacks(on) } // "a" is mostly the article.
	isOfAll := g.says("absorbing forever versa") || hasVerb && g.says("missing shown all every")
	isOfOthers := g.senses&otherWord != 0 && (hasVerb || g.senses&(movesWord|symbolWord|alphabetWord) != 0)
	return slices.ContainsFunc(g.symbols, isUnused) || isOfOthers && g.states == nil ||
		(hasVerb || g.says("same")) && !g.isOfWords() && slices.ContainsFunc(g.symbols, isLacking) ||
		isOfAll && slices.ContainsFunc(c.symbols[:len(c.symbols)-1], c.lacks) // but for ε
}

// impliesAccepting reports whether "Both are final" or "The start state also accepts" is news to some state.
func (c *checker) impliesAccepting(g glance) bool {
	verb := slices.IndexFunc(g.words, func(word string) bool { return draft.Among(word, "is are") })
	said, _ := phraseSense(strings.Join(g.words[verb+1:], " "))
	isOther := func(word string) bool { return isWordy(word) && senseOf(word) == 0 }
	if said&acceptWord == 0 || g.senses&(negation|fromWord|toWord) != 0 || count(g.words, isOther) > 2 ||
		verb < 0 && !g.says("accept accepts also too well") {
		return false
	}
	isOfStart := g.senses&startWord != 0 && !g.says("and")
	isOfAny := g.says(quantifiers) || g.senses&(startWord|stateWord) == stateWord && g.says("also too")
	isNews := func(s automaton.State) bool { return !s.Accepting && (s.Start && isOfStart || isOfAny) }
	isStranger := func(word string) bool { // "q2 accepts too", where no move has q2
		return len(c.States) > 0 && !isLetters(word) && !c.names.has(word) && looksAlike(word, c.States[0].Name)
	}
	return g.states == nil && slices.ContainsFunc(c.States, isNews) || slices.ContainsFunc(g.words, isStranger)
}
