package automaton

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Word is symbols in order. A symbol may be longer than a character.
type Word []string

// Format writes w for people: sign (ε, λ or Λ) if it is empty, its symbols run
// together if each is one character, and otherwise with spaces between them.
func (w Word) Format(sign string) string {
	switch {
	case len(w) == 0:
		return sign
	case slices.ContainsFunc(w, func(s string) bool { return utf8.RuneCountInString(s) > 1 }):
		return strings.Join(w, " ")
	}
	return strings.Join(w, "")
}

// Foreign returns the first symbol of w that the alphabet lacks.
func (w Word) Foreign(alphabet []string) (symbol string, found bool) {
	known := make(map[string]bool, len(alphabet))
	for _, s := range alphabet {
		known[s] = true
	}
	if i := slices.IndexFunc(w, func(s string) bool { return !known[s] }); i >= 0 {
		return w[i], true
	}
	return "", false
}

// IsEpsilon reports whether text is one of the ways that people write the empty word.
func IsEpsilon(text string) bool {
	switch text {
	case "", "ε", "ϵ", "λ", "Λ", "eps", "epsilon", "lambda", `\epsilon`, `\varepsilon`, `\lambda`, `\Lambda`:
		return true
	}
	return false
}

// ParseWord reads a word as a person types it. Text that [SplitWord] can cut
// into symbols means just that. Otherwise it may be a sign for the empty word,
// or have spaces or commas between its symbols.
func ParseWord(text string, alphabet []string) (Word, error) {
	s := newSplitter(alphabet)
	if word, whole, err := s.split(text); whole {
		return word, err
	}
	word := Word{}
	if IsEpsilon(strings.TrimSpace(text)) {
		return word, nil
	}
	separates := func(r rune) bool {
		_, isSymbol := s.symbols[string(r)]
		return !isSymbol && (r == ',' || unicode.IsSpace(r))
	}
	for field := range strings.FieldsFuncSeq(text, separates) {
		if symbol, ok := s.symbols[field]; ok {
			word = append(word, symbol)
			continue
		}
		part, _, err := s.split(field)
		if err != nil {
			return nil, err
		}
		word = append(word, part...)
	}
	return word, nil
}

// SplitWord cuts text into symbols of the alphabet, and fails if that can be
// done in two ways. Where it cannot be done at all, the word comes back with a
// [Word.Foreign] symbol in it, so that every automaton over the alphabet rejects it.
func SplitWord(text string, alphabet []string) (Word, error) {
	word, _, err := newSplitter(alphabet).split(text)
	return word, err
}

type splitter struct {
	symbols map[string]string // by each spelling: as declared, composed and decomposed
	lengths []int             // of those spellings, in bytes, longest first
}

func newSplitter(alphabet []string) splitter {
	s := splitter{symbols: make(map[string]string, len(alphabet))}
	for _, symbol := range alphabet {
		s.symbols[norm.NFD.String(symbol)] = symbol
		s.symbols[norm.NFC.String(symbol)] = symbol
	}
	for _, symbol := range alphabet {
		s.symbols[symbol] = symbol
	}
	for spelling := range s.symbols {
		s.lengths = append(s.lengths, len(spelling))
	}
	slices.Sort(s.lengths)
	s.lengths = slices.Compact(s.lengths)
	slices.Reverse(s.lengths)
	return s
}

// split also reports whether the symbols cover the whole text.
func (s splitter) split(text string) (word Word, whole bool, err error) {
	// ways[i] counts the splittings of text[i:], up to two.
	ways := make([]uint8, len(text)+1)
	ways[len(text)] = 1
	for i := len(text) - 1; i >= 0; i-- {
		for _, n := range s.lengths {
			if s.matches(text, i, n) {
				ways[i] = min(2, ways[i]+ways[i+n])
			}
		}
	}
	word = s.walk(text, ways, s.lengths)
	if ways[0] < 2 {
		return word, ways[0] == 1, nil
	}
	shortestFirst := slices.Clone(s.lengths)
	slices.Reverse(shortestFirst)
	other := s.walk(text, ways, shortestFirst)
	return nil, true,
		Errorf(Invalid, "The word %s is ambiguous: it splits as %s and as %s. Give its symbols separately.",
			Quote(text), Quote(strings.Join(word, " ")), Quote(strings.Join(other, " ")))
}

func (s splitter) matches(text string, i, n int) bool {
	if i+n > len(text) {
		return false
	}
	_, ok := s.symbols[text[i:i+n]]
	return ok
}

// walk cuts the text from left to right. At each place it takes the first of the lengths that gives a symbol, unless
// the rest could then no longer be split. Where no length does, it takes one character.
func (s splitter) walk(text string, ways []uint8, lengths []int) Word {
	word := Word{}
	for i := 0; i < len(text); {
		_, n := utf8.DecodeRuneInString(text[i:])
		symbol := text[i : i+n]
		for _, length := range lengths {
			if s.matches(text, i, length) && (ways[i] == 0 || ways[i+length] > 0) {
				n, symbol = length, s.symbols[text[i:i+length]]
				break
			}
		}
		word = append(word, symbol)
		i += n
	}
	return word
}
