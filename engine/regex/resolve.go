package regex

import (
	"maps"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// maxClassTests bounds the comparisons of a symbol with a member of a class. It is about a second's work.
const maxClassTests = 1 << 26

// A resolver finds the alphabet, and replaces each class by its symbols.
type resolver struct {
	*lexer
	alphabet []string
	index    map[string]int
	members  map[string][]string // by the text of the class
	tests    int
	// other is the symbol that stands for all those that the text does not name, if there is one.
	other string
}

// resolve returns the alphabet of the tree whose leaves are l's tokens.
func resolve(l *lexer, root *node) ([]string, error) {
	r := resolver{lexer: l, members: map[string][]string{}}
	if err := r.findAlphabet(); err != nil {
		return nil, err
	}
	for _, token := range r.tokens {
		if token.class == nil {
			continue
		}
		if err := r.list(token); err != nil {
			return nil, err
		}
	}
	_, err := r.size(root)
	return r.alphabet, err
}

func (r *resolver) findAlphabet() error {
	added := map[string]bool{}
	seen := map[string]bool{}
	for _, token := range r.tokens {
		if token.op != opSymbols || seen[r.Text[token.from:token.to]] {
			continue
		}
		seen[r.Text[token.from:token.to]] = true
		if err := r.addNamed(token, added); err != nil {
			return err
		}
	}
	r.alphabet = slices.Concat(r.Alphabet, slices.Sorted(maps.Keys(added)))
	if slices.ContainsFunc(r.tokens, r.needsOther) {
		// The sign for “any other symbol” must be a character that the text does not name.
		sign := '□'
		for added[string(sign)] || !utf8.ValidRune(sign) {
			sign++
		}
		r.other = string(sign)
		r.alphabet = append(r.alphabet, r.other)
	}
	r.index = make(map[string]int, len(r.alphabet))
	for i, symbol := range r.alphabet {
		r.index[symbol] = i
	}
	return nil
}

// needsOther reports whether a token is a program's dot or negated class, with no alphabet to range over.
// An open alphabet with a given syntax gains no symbol, since pages that are written so must keep their language.
func (r *resolver) needsOther(token *node) bool {
	isWildcard := token.class != nil && token.class.unlimited() && r.Syntax == POSIX
	mayAddSymbol := len(r.Alphabet) == 0 && (r.guessed || !r.Open)
	return isWildcard && mayAddSymbol
}

// addNamed adds the symbols that a token names and the given alphabet lacks.
func (r *resolver) addNamed(token *node, added map[string]bool) error {
	symbols := token.symbols
	if token.class != nil && !r.closed() {
		if r.tests += token.class.span(); r.tests > MaxSize {
			return r.tooLarge(token)
		}
		symbols = token.class.named()
		if r.needsOther(token) { // The digits that \D leaves out are not among the others.
			symbols = append(symbols, (&class{ranges: slices.Concat(token.class.others...)}).named()...)
		}
	}
	for _, symbol := range symbols {
		if r.given[symbol] {
			continue
		}
		if r.closed() {
			return r.failAt(token.from, automaton.Invalid, "%s is not in the alphabet %s.",
				automaton.Quote(symbol), braces(r.Alphabet))
		}
		added[symbol] = true
	}
	return r.step(len(symbols))
}

// list gives a token the symbols of its class.
func (r *resolver) list(token *node) error {
	text := r.Text[token.from:token.to]
	members, known := r.members[text]
	if !known {
		err := r.noteRange(token)
		if err == nil {
			members, err = r.search(token)
		}
		if err != nil {
			return err
		}
		r.members[text] = members
	}
	token.symbols = members
	return nil
}

// noteRange says what a class such as the dot ranges over, where no alphabet does.
func (r *resolver) noteRange(token *node) error {
	text := automaton.Quote(r.Text[token.from:token.to])
	switch {
	case !token.class.unlimited() || r.closed():
	case r.other != "":
		r.note("%s also matches characters that the expression does not name. The symbol %s stands for all of those.",
			text, r.other)
	case (r.Open || r.guessed) && len(r.alphabet) > 0:
		r.note("%s ranges over the alphabet, which is taken to be %s.", text, braces(r.alphabet))
	default:
		return r.failAt(token.from, automaton.Invalid,
			"%s ranges over the alphabet, so the alphabet must be given.", text)
	}
	return nil
}

// search returns the members of a token's class in the alphabet's order.
func (r *resolver) search(token *node) ([]string, error) {
	c := token.class
	var members []string
	if !c.unlimited() && c.span() <= len(r.alphabet) {
		members = slices.DeleteFunc(c.named(), func(s string) bool { return r.closed() && !r.given[s] })
		sort.Slice(members, func(i, j int) bool { return r.index[members[i]] < r.index[members[j]] })
		r.tests += c.span()
		return slices.Compact(members), r.step(c.span())
	}
	parts := 1 + len(c.listed) + len(c.ranges) + len(c.others)
	if r.tests += parts * len(r.alphabet); r.tests > maxClassTests {
		return nil, r.tooLarge(token)
	}
	for _, symbol := range r.alphabet {
		if c.contains(symbol) {
			members = append(members, symbol)
		}
		if err := r.step(1 + parts/16); err != nil {
			return nil, err
		}
	}
	return members, nil
}

// span is the length of c.named(), or a little more.
func (c *class) span() int {
	n := len(c.listed)
	for _, x := range c.ranges {
		n += int(x.high-x.low) + 1
	}
	return n
}

// named returns the symbols that c lists or has in its ranges.
func (c *class) named() []string {
	symbols := slices.Clone(c.listed)
	for _, x := range c.ranges {
		for r := x.low; r <= x.high; r++ {
			if utf8.ValidRune(r) {
				symbols = append(symbols, string(r))
			}
		}
	}
	return symbols
}

// size counts the symbols and operators of n with its repeats written out.
func (r *resolver) size(n *node) (int, error) {
	total := max(1, len(n.symbols))
	for _, sub := range n.subs {
		size, err := r.size(sub)
		if err != nil {
			return 0, err
		}
		total += size
	}
	if n.op == opRepeat {
		total = 1 + (total-1)*n.copies()
	}
	if total > MaxSize {
		return 0, r.tooLarge(n)
	}
	return total, nil
}

func (r *resolver) tooLarge(n *node) error {
	return r.failAt(n.from, automaton.Limit,
		"With its repeats and classes written out, %s is over the limit of %s symbols.",
		automaton.Quote(r.Text[n.from:n.to]), automaton.Thousands(MaxSize))
}

// braces writes an alphabet for a message.
func braces(symbols []string) string {
	const shown = 12
	if len(symbols) > shown {
		symbols = append(slices.Clip(symbols[:shown]), "…")
	}
	return "{" + strings.Join(symbols, ", ") + "}"
}
